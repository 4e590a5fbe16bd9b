import { transformGeometry } from '../../geometry/path-transforming.js';
import { Point } from '../../geometry/point.js';
import { Rect } from '../../geometry/rect.js';
import { Transform } from '../../geometry/transform.js';
import type { Surface } from '../../surface/surface.js';
import { localToAncestor, localToBox, spotInObject } from '../coordinates.js';
import { drawObject } from '../draw.js';
import { Stretch } from '../enumerations.js';
import type { GraphObject } from '../graph-object.js';
import { elements, frame } from '../internals.js';
import { measure, stretchesAcross, stretchesDown, stretchOf } from '../measure.js';
import type { Panel } from '../panel.js';
import { isPanel, isShape } from '../roles.js';
import { definiteSpot, mainOf, marginOf, measureWithMargin, outerHeight, outerWidth, place } from './arranging.js';
import { drawOnMain } from './auto-layout.js';
import { drawPanel, keepsMain, PanelLayout, pickableElements } from './panel-layout.js';
import { shiftIntoPanel } from './position-layout.js';

/** The point of an element that is put on its spot, from the top-left corner of its margin. */
function focusOf(element: GraphObject): Point {
  const spot = definiteSpot(element.alignmentFocus);
  const named = isPanel(element) && element.alignmentFocusName ? element.findObject(element.alignmentFocusName) : null;
  if (!named)
    return new Point(outerWidth(element) * spot.x + spot.offsetX, outerHeight(element) * spot.y + spot.offsetY);
  const point = localToAncestor(named, element, spotInObject(named, spot, new Point()));
  return localToBox(element, point).offset(marginOf(element).left, marginOf(element).top);
}

function outerBounds(element: GraphObject): Rect {
  const { left, top } = marginOf(element);
  return new Rect(element[frame].x - left, element[frame].y - top, outerWidth(element), outerHeight(element));
}

function filling(across: boolean, down: boolean): Stretch {
  return across && down ? Stretch.Fill : across ? Stretch.Horizontal : down ? Stretch.Vertical : Stretch.None;
}

/** A panel whose content cannot shrink to the room keeps the size of that content, and sticks out. */
function stretchInto(element: GraphObject, width: number, height: number): void {
  if (isPanel(element)) {
    measureWithMargin(element, width, height);
    width = Math.max(width, outerWidth(element));
    height = Math.max(height, outerHeight(element));
  }
  measureWithMargin(element, width, height, stretchOf(element));
}

/** Places elements at spots of the main element, which fills a panel that is given a size. They may reach beyond it. */
export class SpotLayout extends PanelLayout {
  override name = 'Spot';

  measure(
    panel: Panel,
    width: number,
    height: number,
    elements: GraphObject[],
    union: Rect,
    minWidth: number,
    minHeight: number,
  ): void {
    const main = mainOf(elements);
    if (!main) return;
    const stretch =
      stretchOf(main) ||
      (main.stretch === Stretch.None ? Stretch.None : filling(minWidth >= width, minHeight >= height));
    this.#placeAround(panel, main, stretch, elements, width, height, union);
    // A main element that fills the panel leaves room for what sticks out around it.
    const excessWidth = stretchesAcross(stretch) ? Math.max(0, union.width - width) : 0;
    const excessHeight = stretchesDown(stretch) ? Math.max(0, union.height - height) : 0;
    if (excessWidth + excessHeight > 0)
      this.#placeAround(panel, main, stretch, elements, width - excessWidth, height - excessHeight, union);
  }

  #placeAround(
    panel: Panel,
    main: GraphObject,
    mainStretch: Stretch,
    elements: GraphObject[],
    width: number,
    height: number,
    union: Rect,
  ): void {
    measureWithMargin(main, width, height, mainStretch);
    place(main, 0, 0);
    const box = main[frame];
    let others: Rect | null = null;
    for (const element of elements) {
      if (element === main || !element.visible) continue;
      const stretch = stretchOf(element);
      if (stretch === Stretch.None) measure(element, width, height);
      else
        stretchInto(
          element,
          stretchesAcross(stretch) ? box.width : width,
          stretchesDown(stretch) ? box.height : height,
        );
      const spot = definiteSpot(element.alignment, panel.defaultAlignment);
      const focus = focusOf(element);
      const { left, top } = marginOf(element);
      place(
        element,
        box.width * spot.x + spot.offsetX - focus.x + left,
        box.height * spot.y + spot.offsetY - focus.y + top,
      );
      if (others) others.unionRect(outerBounds(element));
      else others = outerBounds(element);
    }
    union.set(outerBounds(main));
    if (others && panel.isClipping) union.intersectRect(others);
    else if (others) union.unionRect(others);
  }

  arrange(panel: Panel, elements: GraphObject[], union: Rect): void {
    shiftIntoPanel(panel, elements, union);
  }

  override get [keepsMain](): boolean {
    return true;
  }

  override [pickableElements](panel: Panel): readonly GraphObject[] {
    const main = panel.isClipping ? mainOf(panel[elements]) : null;
    return main ? panel[elements].filter((element) => element !== main) : panel[elements];
  }

  override [drawPanel](panel: Panel, surface: Surface): void {
    const main = panel.isClipping ? mainOf(panel[elements]) : null;
    if (!isShape(main) || !main.geometry) {
      drawOnMain(panel, surface);
      return;
    }
    const origin = localToAncestor(main, panel, new Point());
    const toPanel = new Transform();
    toPanel.translate(origin.x, origin.y);
    toPanel.rotate(main.angle);
    toPanel.scale(main.scale, main.scale);
    surface.clipGeometry(transformGeometry(main.geometry, toPanel));
    for (const element of panel[elements]) if (element !== main) drawObject(element, surface);
  }
}
