/** Shows tooltips and context menus. */
import type { Diagram } from '../../diagram/diagram.js';
import { Point } from '../../geometry/point.js';
import type { GraphObject } from '../../objects/graph-object.js';
import type { Adornment } from '../../parts/adornment.js';
import { MENU_BACKGROUND } from '../../parts/builders/index.js';
import { unrecorded } from '../editing/transactions.js';
import { hideInfo, HTMLInfo } from '../html-info.js';
import type { Tool } from '../tool.js';

export type Popup = Adornment | HTMLInfo;

/** Shows a popup for an object or the background. An adornment gets its data, and keeps its size at any zoom. */
export function showPopup(
  tool: Tool,
  popup: Popup,
  object: GraphObject | null,
  category: 'ToolTip' | 'ContextMenu',
  position: (adornment: Adornment) => void,
): void {
  const { diagram } = tool;
  if (popup instanceof HTMLInfo) return popup.show?.(object!, diagram, tool);
  unrecorded(diagram, () => {
    popup.diagram?.remove(popup);
    popup.set({ layerName: 'Tool', isInDocumentBounds: false });
    popup.category = category;
    if (popup.background === MENU_BACKGROUND && popup.hasPlaceholder()) popup.background = null;
    popup.scale = popup.hasPlaceholder() ? 1 : 1 / diagram.scale;
    popup.adornedObject = object;
    if (object?.part) object.part.addAdornment(category, popup);
    else diagram.add(popup);
    popup.data = object ? (object.findBindingPanel()?.data ?? null) : diagram.model;
    popup.updateTargetBindings();
    popup.ensureBounds();
    position(popup);
  });
  diagram.maybeUpdate();
}

export function hidePopup(tool: Tool, popup: Popup | null): void {
  if (popup instanceof HTMLInfo) hideInfo(popup, tool);
  else popup?.diagram?.remove(popup);
}

/** Puts an adornment some pixels below the pointer, or on its other side where the viewport has no room. */
export function placeAtPointer(diagram: Diagram, popup: Adornment, gap: number): void {
  if (popup.hasPlaceholder()) return;
  const { x, y } = diagram.lastInput.documentPoint;
  const { width, height } = popup.measuredBounds;
  const view = diagram.viewportBounds;
  const below = y + gap / diagram.scale;
  const top = below + height > view.bottom ? y - height - gap / diagram.scale / 2 : below;
  popup.position = new Point(Math.max(view.x, x + width > view.right ? x - width : x), Math.max(view.y, top));
}
