import type { Diagram } from '../../diagram/diagram.js';
import type { Point } from '../../geometry/point.js';
import type { Part } from '../../parts/part.js';

/** Room for strokes and shadows, in pixels. */
const PADDING = 8;
/** More parts than this are not worth a picture that must follow the pointer. */
const MOST_PARTS = 200;

/** A picture of dragged parts that follows the pointer over the page, while it is in no diagram that shows them. */
export class Ghost {
  readonly #element: HTMLElement;

  constructor(diagram: Diagram, parts: Part[], grip: Point) {
    const { div, scale } = diagram;
    const shown = parts.slice(0, MOST_PARTS);
    const { x, y } = diagram.computePartsBounds(shown, true);
    const element = (this.#element = div!.ownerDocument.createElement('div'));
    element.className = 'goDragGhost';
    element.ariaHidden = 'true';
    element.style.cssText =
      'all:initial;position:fixed;z-index:2147483647;pointer-events:none;opacity:.85;line-height:0;' +
      `left:${(x - grip.x) * scale - PADDING}px;top:${(y - grip.y) * scale - PADDING}px`;
    element.append(diagram.makeSvg({ parts: shown, scale, padding: PADDING }) ?? '');
    div!.ownerDocument.body.append(element);
    // The top layer is above dialogs too.
    element.popover = 'manual';
    element.showPopover?.();
  }

  moveTo({ clientX, clientY }: MouseEvent): void {
    this.#element.style.translate = `${clientX}px ${clientY}px`;
  }

  remove(): void {
    this.#element.remove();
  }
}
