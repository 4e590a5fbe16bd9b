import type { ReactiveController, ReactiveElement } from 'lit';
import type { GoDiagram } from '../diagram/go-diagram.js';

/** Starts to follow a diagram. The function that it returns stops that. */
export type Follow = (target: GoDiagram) => (() => void) | void;

const connected = new Set<TargetController>();

/** Tells the controllers that a `<go-diagram>` has come, gone or changed its id. */
export function announceDiagram(): void {
  for (const controller of [...connected]) controller.resolve();
}

/** The nearest `<go-diagram>` that an element is in, through shadow roots too. */
function diagramAround(element: Element): Element | null {
  const { host } = element.getRootNode() as Partial<ShadowRoot>;
  return element.closest('go-diagram') ?? (host ? diagramAround(host) : null);
}

/**
 * Finds the `<go-diagram>` that an element serves: the one in its `target` property, or else the one that its `for`
 * attribute names, or else the one that it is in. It is followed only while the element is connected.
 */
export class TargetController implements ReactiveController {
  readonly #host: ReactiveElement;
  readonly #follow: Follow | undefined;
  #given: GoDiagram | null = null;
  #current: GoDiagram | null = null;
  #stop: (() => void) | void = undefined;

  /** The host passes its `target` property on to {@link target}, and requests an update when `for` changes. */
  constructor(host: ReactiveElement, follow?: Follow) {
    this.#host = host;
    this.#follow = follow;
    host.addController(this);
  }

  get target(): GoDiagram | null {
    return this.#given ?? this.#current;
  }
  set target(element: GoDiagram | null) {
    this.#given = element ?? null;
    this.resolve();
  }

  hostConnected(): void {
    connected.add(this);
    this.#host.requestUpdate();
  }

  hostUpdate(): void {
    this.resolve();
  }

  hostDisconnected(): void {
    connected.delete(this);
    this.resolve();
  }

  /** Looks for the target again. One that is not upgraded yet announces itself when it is. */
  resolve(): void {
    const found = connected.has(this) ? (this.#given ?? this.#search()) : null;
    const target = found?.localName === 'go-diagram' && 'diagram' in found ? (found as GoDiagram) : null;
    if (target === this.#current) return;
    this.#stop?.();
    this.#current = target;
    this.#stop = target ? this.#follow?.(target) : undefined;
    this.#host.requestUpdate();
  }

  #search(): Element | null {
    const id = this.#host.getAttribute('for');
    if (!id) return diagramAround(this.#host);
    return (this.#host.getRootNode() as Partial<Document>).getElementById?.(id) ?? null;
  }
}
