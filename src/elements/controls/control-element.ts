import type { CSSResultGroup } from 'lit';
import type { GoDiagram } from '../diagram/go-diagram.js';
import type { GoDiagramEvent } from '../events/diagram-events.js';
import { textAttribute } from '../foundation/attributes.js';
import { NamedElement } from '../foundation/named-element.js';
import { TargetController } from '../foundation/target-controller.js';
import { tokenStyles } from '../foundation/tokens.js';
import { graph } from '../graph/graph-element.js';
import { controlStyles } from './control-element.styles.js';

/** The control that an element is in, or that has rendered it. */
function controlAround(element: Element): ControlElement | null {
  const around =
    element.parentElement?.closest('go-toolbar, go-zoom, go-menu') ?? (element.getRootNode() as ShadowRoot).host;
  return around instanceof ControlElement ? around : null;
}

/** What the controls share: each serves one diagram, and is rendered again when that has changed. */
export abstract class ControlElement extends NamedElement {
  static override styles: CSSResultGroup = [tokenStyles, controlStyles];

  static override get observedAttributes(): string[] {
    return [...super.observedAttributes, 'for'];
  }

  readonly #targets = new TargetController(this, (target) => this.follow(target));
  readonly #members = new Set<ControlElement>();
  #owner: ControlElement | null = null;
  #given: GoDiagram | null = null;

  /**
   * The id of the `<go-diagram>` that it serves. Without one, it serves that of the toolbar or menu that it is in, or
   * the diagram that it is in.
   * @attribute for
   */
  @textAttribute() declare htmlFor: string;

  /** The `<go-diagram>` that it serves. Setting this overrides `for`. */
  get target(): GoDiagram | null {
    return this.#targets.target;
  }
  set target(element: GoDiagram | null) {
    this.#targets.target = this.#given = element ?? null;
  }

  /** @internal */
  protected get owner(): ControlElement | null {
    return this.#owner;
  }

  override connectedCallback(): void {
    super.connectedCallback();
    this.#join(controlAround(this));
  }

  override disconnectedCallback(): void {
    super.disconnectedCallback();
    this.#join(null);
  }

  protected override willUpdate(): void {
    // The owner may have been upgraded after this element was.
    if (this.isConnected) this.#join(controlAround(this));
    this.#targets.target = this.#given ?? (this.htmlFor ? null : (this.#owner?.target ?? null));
  }

  protected override updated(): void {
    for (const member of this.#members) member.requestUpdate();
  }

  protected override async getUpdateComplete(): Promise<boolean> {
    const isDone = await super.getUpdateComplete();
    await Promise.all([...this.#members].map((member) => member.updateComplete));
    return isDone;
  }

  /**
   * Starts to follow a diagram, and gives the function that stops that.
   * @internal
   */
  protected follow(target: GoDiagram): () => void {
    const changed = (): void => this.requestUpdate();
    const hear = ({ detail }: GoDiagramEvent): void => {
      if (this.heeds(detail.name)) changed();
    };
    target.addEventListener('go-diagram-event', hear);
    const attributes = new MutationObserver(changed);
    attributes.observe(target, { attributes: true });
    const stop = target[graph].addHooks({
      ready: changed,
      modelChanged: (event) => event.isTransactionFinished && changed(),
    });
    return () => {
      target.removeEventListener('go-diagram-event', hear);
      attributes.disconnect();
      stop();
    };
  }

  /**
   * Whether a DiagramEvent may change what it shows.
   * @internal
   */
  protected heeds(_eventName: string): boolean {
    return true;
  }

  #join(owner: ControlElement | null): void {
    const old = this.#owner;
    if (owner === old) return;
    this.#owner = owner;
    if (old) old.#members.delete(this);
    if (owner) owner.#members.add(this);
    for (const each of [old, owner]) each?.requestUpdate();
  }
}
