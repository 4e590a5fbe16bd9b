import { computePosition, flip, offset, type Placement, shift } from '@floating-ui/dom';
import type { Diagram } from '../../diagram/diagram.js';
import type { Rect } from '../../geometry/rect.js';

/** Shows a popover beside an area of the window, and within that. */
export async function showAt(popover: HTMLElement, anchor: DOMRect, placement: Placement, gap: number): Promise<void> {
  popover.showPopover();
  const place = await computePosition({ getBoundingClientRect: () => anchor }, popover, {
    strategy: 'fixed',
    placement,
    middleware: [offset(gap), flip(), shift({ padding: 6, crossAxis: true })],
  });
  popover.style.inset = `${place.y}px auto auto ${place.x}px`;
}

/** Shows a popover beside an area of a diagram's document, and within the window. */
export function showBeside(
  popover: HTMLElement,
  diagram: Diagram,
  area: Rect,
  placement: Placement,
  gap: number,
): Promise<void> {
  const div = diagram.div!;
  const box = div.getBoundingClientRect();
  const pageScale = box.width / div.offsetWidth;
  const scale = pageScale * diagram.scale;
  const { x, y } = diagram.transformDocToView(area.position);
  const anchor = new DOMRect(box.x + x * pageScale, box.y + y * pageScale, area.width * scale, area.height * scale);
  return showAt(popover, anchor, placement, gap);
}
