import { Point } from '../../geometry/point.js';

const SPAN = 100;

/**
 * Converts points of the browser's window to those of an element. Three empty markers in the element show where its
 * axes have gone, so any CSS transform or zoom around it is accounted for, rotation and skew too.
 */
export class ClientPoints {
  readonly #markers: HTMLElement[];

  constructor(element: HTMLElement) {
    this.#markers = [0, 1, 2].map((index) => {
      const marker = element.ownerDocument.createElement('i');
      marker.style.cssText = `all:initial;position:absolute;left:${index === 1 ? SPAN : 0}px;top:${index === 2 ? SPAN : 0}px`;
      return element.appendChild(marker);
    });
  }

  toView({ clientX, clientY }: MouseEvent): Point {
    const [origin, across, down] = this.#markers.map((marker) => marker.getBoundingClientRect());
    const [x, y] = [clientX - origin.x, clientY - origin.y];
    const [a, b, c, d] = [across.x - origin.x, across.y - origin.y, down.x - origin.x, down.y - origin.y];
    const area = (a * d - b * c) / SPAN;
    return area === 0 ? new Point(x, y) : new Point((x * d - y * c) / area, (y * a - x * b) / area);
  }
}

/** The element at a point of the window and those around it, innermost first, through open shadow roots and those that `from` is in. */
export function elementsAt(from: Element, { clientX, clientY }: MouseEvent): Element[] {
  let inner: Element | null = null;
  // In Firefox a shadow root knows only of its own contents, so each root around it is asked in turn.
  for (let host: Element | undefined = from; host && !inner; host = (host.getRootNode() as ShadowRoot).host) {
    inner = (host.getRootNode() as Partial<Document>).elementFromPoint?.(clientX, clientY) ?? null;
  }
  for (let outer: Element | null = null; inner?.shadowRoot && inner !== outer;) {
    outer = inner;
    inner = inner.shadowRoot.elementFromPoint(clientX, clientY) ?? inner;
  }
  const chain: Element[] = [];
  for (let each = inner; each; each = each.assignedSlot ?? each.parentElement ?? (each.parentNode as ShadowRoot).host) {
    chain.push(each);
  }
  return chain;
}
