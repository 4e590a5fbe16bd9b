import { describeValue } from '../../diagnostics/wording.js';
import { paintDiv } from '../../objects/themes/theme-manager.js';
import type { Diagram } from '../diagram.js';
import type { Needs } from '../engine.js';
import { DiagramInput } from '../input/diagram-input.js';
import { createView, type View } from '../painting/view.js';
import { ScrollBar } from './scroll-bar.js';

type Collaborators = Needs<'viewport' | 'stage' | 'damage' | 'cycle'>;

const diagrams = new WeakMap<Element, Diagram>();

/** Whether diagrams may enter the page. */
export const pageUse = { isAllowed: true };

/** The element that a program means by an element or an id, if there is one. */
export function elementFor(div: Element | string | null): Element | null {
  return typeof div === 'string' ? (globalThis.document?.getElementById(div) ?? null) : div;
}

export function diagramIn(element: Element | null): Diagram | null {
  return (element && diagrams.get(element)) ?? null;
}

/** A diagram's presence in the page: the elements inside its div, and their size. A diagram also works with none. */
export class Display {
  div: HTMLDivElement | null = null;
  /** Covers the viewport, and takes the focus and the input. */
  surface: HTMLElement | null = null;
  view: View | null = null;
  readonly input: DiagramInput;
  /** Called after each paint, for elements that lie over the picture and must keep in step with it. */
  readonly afterPaint = new Set<() => void>();
  readonly #engine: Collaborators;
  #bars: ScrollBar[] = [];
  #observer: ResizeObserver | null = null;

  constructor(engine: Collaborators) {
    this.#engine = engine;
    this.input = new DiagramInput(engine.diagram);
  }

  setDiv(given: Element | string | null): void {
    const value = pageUse.isAllowed && given !== '' ? given : null;
    const div = elementFor(value);
    if (div === this.div && (div !== null || value === null)) return;
    if (value !== null && div?.nodeType !== 1) {
      const what =
        typeof value === 'string'
          ? `There is no element with the id "${value}"`
          : `${describeValue(value)} is not an element`;
      throw new TypeError(`${what}, so the diagram has nowhere to go.`);
    }
    if (diagramIn(div))
      throw new Error('That element shows another diagram already. Set the `div` of that one to null first.');
    this.#leave();
    if (div) this.#enter(div as HTMLDivElement);
  }

  /** Makes the view afresh, for another renderer. */
  replaceView(): void {
    this.view?.dispose();
    this.view?.element.remove();
    this.view = this.surface && createView(this.#engine.diagram);
    if (!this.view) return;
    this.surface!.prepend(this.view.element);
    this.measure();
    this.#engine.damage.addAll();
  }

  /** Reads the size of the div. */
  measure(): void {
    if (!this.div) return;
    const { clientWidth, clientHeight } = this.div;
    // A div that is hidden for now keeps the viewport that it had.
    if (clientWidth === 0 && clientHeight === 0) return;
    this.view?.resize(clientWidth, clientHeight);
    this.#engine.viewport.resize(clientWidth, clientHeight);
  }

  /** Reads the tokens that colours and fonts refer to again. */
  refreshTokens(): void {
    const { stage, damage } = this.#engine;
    if (stage.tokens.refresh().fonts) stage.remeasureAll();
    damage.addAll();
  }

  paint(): void {
    this.view?.paint();
    for (const bar of this.#bars) bar.update();
    for (const follow of this.afterPaint) follow();
  }

  #enter(div: HTMLDivElement): void {
    const { diagram, stage, cycle } = this.#engine;
    const page = div.ownerDocument;
    const surface = page.createElement('div');
    const probe = page.createElement('span');
    probe.hidden = true;
    surface.tabIndex = 0;
    surface.style.cssText =
      'position:absolute;inset:0;overflow:hidden;outline:none;touch-action:none;direction:ltr;' +
      'user-select:none;-webkit-user-select:none;-webkit-tap-highlight-color:transparent';
    surface.style.cursor = diagram.currentCursor;
    if (['', 'static'].includes(page.defaultView?.getComputedStyle(div).position ?? ''))
      div.style.position = 'relative';
    this.#bars = [new ScrollBar(this.#engine, page, 'horizontal'), new ScrollBar(this.#engine, page, 'vertical')];
    div.replaceChildren(surface, probe, ...this.#bars.map((bar) => bar.element));
    diagrams.set(div, diagram);
    this.div = div;
    this.surface = surface;
    stage.tokens.probe = probe;
    this.replaceView();
    this.refreshTokens();
    diagram.themeManager[paintDiv](diagram);
    this.input.attach(surface);
    this.#observer = new ResizeObserver(() => {
      // Painting now keeps the picture in step with its element, which a frame later it would not be.
      this.measure();
      if (cycle.isInitial) return;
      cycle.update();
      this.paint();
    });
    this.#observer.observe(div);
  }

  #leave(): void {
    if (!this.div) return;
    this.input.detach();
    this.#observer?.disconnect();
    this.#engine.stage.tokens.probe = null;
    diagrams.delete(this.div);
    this.div.replaceChildren();
    this.div = this.surface = this.#observer = null;
    this.#bars = [];
    this.replaceView();
  }
}
