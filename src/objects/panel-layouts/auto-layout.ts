import { Rect } from '../../geometry/rect.js';
import { Spot } from '../../geometry/spot.js';
import type { Surface } from '../../surface/surface.js';
import { drawObject, endBackdrop } from '../draw.js';
import { GeometryStretch, Stretch } from '../enumerations.js';
import type { GraphObject } from '../graph-object.js';
import { elements, frame } from '../internals.js';
import { measure, stretchesAcross, stretchOf } from '../measure.js';
import type { Panel } from '../panel.js';
import { isShape } from '../roles.js';
import { type Interior, interiorAt } from '../shape.js';
import {
  alignIn,
  clipTo,
  contentArea,
  definiteSpot,
  mainOf,
  marginOf,
  measureWithMargin,
  outerHeight,
  outerWidth,
} from './arranging.js';
import { drawPanel, keepsMain, PanelLayout } from './panel-layout.js';

const WHOLE: Interior = { spot1: Spot.TopLeft, spot2: Spot.BottomRight, defaultStretch: GeometryStretch.Fill };

/** The size at which a figure is first asked for its interior, before its real size is known. */
const TRIAL_SIZE = 100;

const scratch = new Rect();

function interiorOf(main: GraphObject, width: number, height: number): Interior {
  return isShape(main) ? main[interiorAt](width, height) : WHOLE;
}

/** The room inside a border of that size. */
function inner(outer: number, share: number, inset: number): number {
  return outer === Infinity ? outer : Math.max(0, outer * share - inset);
}

/** The size of the border that has that room inside. */
function outer(content: number, share: number, inset: number): number {
  return Math.max(0, (content + inset) / (share > 0 ? share : 1));
}

/** Fits the main element, usually a Shape, around the others as their border. */
export class AutoLayout extends PanelLayout {
  override name = 'Auto';

  measure(
    _panel: Panel,
    width: number,
    height: number,
    elements: GraphObject[],
    union: Rect,
    minWidth: number,
    minHeight: number,
  ): void {
    const main = mainOf(elements);
    if (!main) return;
    if (elements.length === 1) {
      const margin = marginOf(main);
      measure(
        main,
        width,
        height,
        stretchOf(main),
        minWidth - margin.left - margin.right,
        minHeight - margin.top - margin.bottom,
      );
    } else {
      const trial = interiorOf(main, TRIAL_SIZE, TRIAL_SIZE);
      this.#fit(main, trial, elements, width, height, minWidth, minHeight);
      // The interior of some figures, such as a capsule, depends on their size.
      const actual = interiorOf(main, main[frame].naturalWidth, main[frame].naturalHeight);
      if (actual !== trial && !(actual.spot1.equals(trial.spot1) && actual.spot2.equals(trial.spot2))) {
        this.#fit(main, actual, elements, width, height, minWidth, minHeight);
      }
    }
    union.width = outerWidth(main);
    union.height = outerHeight(main);
  }

  #fit(
    main: GraphObject,
    { spot1, spot2, defaultStretch }: Interior,
    elements: GraphObject[],
    width: number,
    height: number,
    minWidth: number,
    minHeight: number,
  ): void {
    const margin = marginOf(main);
    const outline = main[frame].traits.outline;
    const edgesX = margin.left + margin.right + outline;
    const edgesY = margin.top + margin.bottom + outline;
    const shareX = spot2.x - spot1.x;
    const shareY = spot2.y - spot1.y;
    const insetX = spot1.offsetX - spot2.offsetX;
    const insetY = spot1.offsetY - spot2.offsetY;
    const { desiredSize, maxSize } = main;
    // The border's own `desiredSize` clips the content, and does not limit it.
    const mostWidth = Math.min(width - edgesX, maxSize.width || Infinity);
    const mostHeight = Math.min(height - edgesY, maxSize.height || Infinity);
    const fixedWidth = minWidth - edgesX >= mostWidth ? mostWidth : Math.min(desiredSize.width, mostWidth);

    let contentWidth = 0;
    let contentHeight = 0;
    let hasStretched = false;
    for (let i = 0; i < elements.length; i++) {
      const element = elements[i];
      if (element === main || !element.visible) continue;
      // Where the width is settled, text must wrap to that now, or its height would be for another width.
      const early = fixedWidth >= 0 && stretchesAcross(stretchOf(element)) ? Stretch.Horizontal : Stretch.None;
      const across = inner(early === Stretch.None ? mostWidth : fixedWidth, shareX, insetX);
      measureWithMargin(element, across, inner(mostHeight, shareY, insetY), early);
      contentWidth = Math.max(contentWidth, outerWidth(element));
      contentHeight = Math.max(contentHeight, outerHeight(element));
      hasStretched ||= stretchOf(element) !== Stretch.None;
    }

    let borderWidth = outer(contentWidth, shareX, insetX);
    let borderHeight = outer(contentHeight, shareY, insetY);
    if (defaultStretch === GeometryStretch.Uniform) borderWidth = borderHeight = Math.max(borderWidth, borderHeight);
    borderWidth = Math.max(minWidth - edgesX, Math.min(borderWidth, width - edgesX));
    borderHeight = Math.max(minHeight - edgesY, Math.min(borderHeight, height - edgesY));
    measure(main, borderWidth + outline, borderHeight + outline, Stretch.Fill);

    if (!hasStretched) return;
    const roomWidth = inner(main[frame].width - outline, shareX, insetX);
    const roomHeight = inner(main[frame].height - outline, shareY, insetY);
    for (const element of elements) {
      const asked = stretchOf(element);
      if (element !== main && element.visible && asked !== Stretch.None)
        measureWithMargin(element, roomWidth, roomHeight, asked);
    }
  }

  arrange(panel: Panel, elements: GraphObject[]): void {
    const main = mainOf(elements);
    if (!main) return;
    alignIn(main, contentArea(panel, scratch), Spot.Center);
    const box = main[frame];
    const outline = main[frame].traits.outline;
    const { spot1, spot2 } = interiorOf(main, box.naturalWidth, box.naturalHeight);
    const width = box.width - outline;
    const height = box.height - outline;
    const area = scratch.setTo(
      box.x + outline / 2 + width * spot1.x + spot1.offsetX,
      box.y + outline / 2 + height * spot1.y + spot1.offsetY,
      inner(width, spot2.x - spot1.x, spot1.offsetX - spot2.offsetX),
      inner(height, spot2.y - spot1.y, spot1.offsetY - spot2.offsetY),
    );
    for (let i = 0; i < elements.length; i++) {
      const element = elements[i];
      if (element === main || !element.visible) continue;
      alignIn(element, area, definiteSpot(element.alignment, panel.defaultAlignment));
      clipTo(element, area);
    }
  }

  override get [keepsMain](): boolean {
    return true;
  }

  override [drawPanel](panel: Panel, surface: Surface): void {
    drawOnMain(panel, surface);
  }
}

/** Draws the elements of a panel whose main element is the backdrop of the rest, and so alone casts a shadow. */
export function drawOnMain(panel: Panel, surface: Surface): void {
  const main = mainOf(panel[elements]);
  for (const element of panel[elements]) {
    drawObject(element, surface);
    if (element === main && (!isShape(main) || (main.fill !== null && main.fill !== 'transparent'))) endBackdrop();
  }
}
