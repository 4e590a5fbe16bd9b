import type { Rect } from '../../geometry/rect.js';
import type { GraphObject } from '../graph-object.js';
import { frame } from '../internals.js';
import { stretchOf } from '../measure.js';
import type { Panel } from '../panel.js';
import { isShape } from '../roles.js';
import { marginOf, measureWithMargin, outerHeight, outerWidth, paddingOf, place } from './arranging.js';
import { PanelLayout } from './panel-layout.js';

/** Puts each element at its `position`. The panel always includes the origin. */
export class PositionLayout extends PanelLayout {
  override name = 'Position';

  measure(_panel: Panel, width: number, height: number, elements: GraphObject[], union: Rect): void {
    let right = 0;
    let bottom = 0;
    for (const element of elements) {
      if (!element.visible) continue;
      measureWithMargin(element, width, height, stretchOf(element));
      const box = element[frame];
      const margin = marginOf(element);
      let x = element.position.x || 0;
      let y = element.position.y || 0;
      if (isShape(element) && element.isGeometryPositioned) {
        x += box.naturalX - element[frame].traits.outline / 2;
        y += box.naturalY - element[frame].traits.outline / 2;
      }
      place(element, x + margin.left, y + margin.top);
      union.x = Math.min(union.x, x);
      union.y = Math.min(union.y, y);
      right = Math.max(right, x + outerWidth(element));
      bottom = Math.max(bottom, y + outerHeight(element));
    }
    union.width = right - union.x;
    union.height = bottom - union.y;
  }

  arrange(panel: Panel, elements: GraphObject[], union: Rect): void {
    shiftIntoPanel(panel, elements, union);
  }
}

/** Moves elements that were placed around any origin, so that their union starts inside the panel's padding. */
export function shiftIntoPanel(panel: Panel, elements: readonly GraphObject[], union: Rect): void {
  const { left, top } = paddingOf(panel);
  for (const element of elements) {
    element[frame].x += left - union.x;
    element[frame].y += top - union.y;
  }
}
