import type { ReactiveController, ReactiveElement } from 'lit';
import type { Diagram } from '../../diagram/diagram.js';
import { viewElement } from '../../tools/view-element.js';
import { TokenWatcher } from '../foundation/token-watcher.js';

/** Shows a diagram in an element for as long as that is in the page. The diagram keeps its state in between. */
export class StageController implements ReactiveController {
  readonly #host: ReactiveElement;
  readonly #diagram: Diagram;
  readonly #div = document.createElement('div');
  readonly #tokens: TokenWatcher;
  readonly #describe: () => Record<string, string | null>;

  /** `describe` gives the attributes of the focusable surface, such as its role and its name. */
  constructor(host: ReactiveElement, diagram: Diagram, describe: () => Record<string, string | null>) {
    this.#host = host;
    this.#diagram = diagram;
    this.#describe = describe;
    this.#tokens = new TokenWatcher(diagram);
    this.#div.className = 'stage';
    this.#div.part.add('canvas');
    // The engine focuses the canvas from script on a press, which a browser may take for a reason to show the ring.
    this.#div.addEventListener('pointerdown', () => this.#div.classList.add('pointed'), { capture: true });
    // So does a drop from a palette.
    diagram.addDiagramListener('ExternalObjectsDropped', () => {
      if (diagram.currentTool === diagram.toolManager.draggingTool) this.#div.classList.add('pointed');
    });
    this.#div.addEventListener('focusout', ({ relatedTarget }) => {
      const staysInside = relatedTarget === null ? !document.hasFocus() : this.#div.contains(relatedTarget as Node);
      if (!staysInside) this.#div.classList.remove('pointed');
    });
    host.addController(this);
  }

  hostConnected(): void {
    // These lie outside what Lit renders, so that the diagram has its size and its tokens before any data comes.
    if (!this.#div.parentNode) this.#host.renderRoot.prepend(this.#div, this.#tokens.element);
    this.#diagram.div = this.#div;
    this.#tokens.start();
    this.hostUpdated();
  }

  hostUpdated(): void {
    const surface = this.#diagram[viewElement];
    for (const [name, value] of Object.entries(this.#describe())) {
      if (value === null) surface?.removeAttribute(name);
      else surface?.setAttribute(name, value);
    }
  }

  hostDisconnected(): void {
    this.#tokens.stop();
    this.#diagram.div = null;
  }
}
