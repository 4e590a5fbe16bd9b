import { type Box, boundsOf } from '../../../algorithms/routing/polyline.js';
import type { Geometry } from '../../../geometry/geometry.js';
import type { Rect } from '../../../geometry/rect.js';
import type { Link } from '../../../parts/link/link.js';
import { writeSilently } from '../../../properties/property.js';
import type { GraphObject } from '../../graph-object.js';
import { elements, frame } from '../../internals.js';
import { fitFrame, measure } from '../../measure.js';
import type { Panel } from '../../panel.js';
import { isAdornment, isLink, isShape } from '../../roles.js';
import type { Shape } from '../../shape.js';
import { paddingOf, place } from '../arranging.js';
import { imposedGeometry, keepsMain, PanelLayout } from '../panel-layout.js';
import { placeLabel, placeLabelNode } from './labels.js';
import { route } from './laid-route.js';

/** The link whose route a panel follows: itself, or the one that it adorns. */
function linkOf(panel: Panel): Link | null {
  const part = isAdornment(panel) ? panel.adornedPart : panel;
  return isLink(part) ? part : null;
}

/** The first shape that is marked as main, or else the first shape. An adornment's unmarked shapes are handles. */
export function pathOf(panel: Panel): Shape | null {
  let first: Shape | null = null;
  const all = panel[elements];
  for (let i = 0; i < all.length; i++) {
    const element = all[i];
    if (!isShape(element)) continue;
    if (element.isPanelMain) return element;
    first ??= element;
  }
  return first && (isLink(panel) || first.segmentIndex === -Infinity) ? first : null;
}

/** Whether an element is drawn along the route, as opposed to placed on it. */
export function isPath(element: GraphObject, panel: Panel): element is Shape {
  return isShape(element) && (element.isPanelMain || element === pathOf(panel));
}

/** The paths of adornments that were given no `strokeWidth`, and so take that of the link's own. */
const asWideAsLink = new WeakSet<Shape>();

function matchWidth(shape: Shape, link: Link): void {
  if (shape.strokeWidth === 0) asWideAsLink.add(shape);
  if (asWideAsLink.has(shape)) writeSilently(shape, 'strokeWidth', link.path?.strokeWidth ?? 0);
}

/** Gives a path shape its frame, in document coordinates. */
function placePath(shape: Shape, link: Link, bounds: Box): void {
  const box = shape[frame];
  const laid = link[route];
  if (shape.panel !== link) matchWidth(shape, link);
  if (laid.mayStray) {
    const { x, y, width, height } = laid.geometry.bounds;
    Object.assign(box, { naturalX: x, naturalY: y, naturalWidth: width, naturalHeight: height });
  } else {
    const spread = laid.jumpHeight;
    box.naturalX = box.naturalY = 0 - spread;
    box.naturalWidth = bounds.maxX - bounds.minX + 2 * spread;
    box.naturalHeight = bounds.maxY - bounds.minY + 2 * spread;
  }
  fitFrame(shape);
  const x = bounds.minX + box.naturalX + (box.naturalWidth - box.width) / 2;
  place(shape, x, bounds.minY + box.naturalY + (box.naturalHeight - box.height) / 2);
}

/** Lays paths along a link's route and puts labels on it. It also places the panel itself, since the route decides that. */
export class LinkPanelLayout extends PanelLayout {
  override name = 'Link';

  measure(panel: Panel, _width: number, _height: number, all: GraphObject[], union: Rect): void {
    const link = linkOf(panel);
    if (!link || link.pointsCount < 2) {
      for (const element of all) {
        if (!isPath(element, panel)) measure(element, Infinity, Infinity);
        place(element, NaN, NaN);
      }
      if (link) place(panel, NaN, NaN);
      return;
    }
    const bounds = boundsOf(link[route].line);
    const path = pathOf(panel);
    const spread = link === panel ? 0 : -Infinity;
    let minX = bounds.minX - spread;
    let minY = bounds.minY - spread;
    let maxX = bounds.maxX + spread;
    let maxY = bounds.maxY + spread;
    for (let i = 0; i < all.length; i++) {
      const element = all[i];
      const box = element[frame];
      if (element === path || (box.traits.isPanelMain && isShape(element))) placePath(element as Shape, link, bounds);
      else if (box.traits.visible) placeLabel(element, link);
      if (!box.traits.visible) continue;
      minX = Math.min(minX, box.x);
      minY = Math.min(minY, box.y);
      maxX = Math.max(maxX, box.x + box.width);
      maxY = Math.max(maxY, box.y + box.height);
    }
    if (!(minX <= maxX)) ({ minX, minY, maxX, maxY } = bounds);
    const { left, top } = paddingOf(panel);
    place(panel, minX - left, minY - top);
    union.width = maxX - minX;
    union.height = maxY - minY;
    for (let i = 0; i < all.length; i++) place(all[i], all[i][frame].x - minX + left, all[i][frame].y - minY + top);
  }

  arrange(panel: Panel): void {
    if (!isLink(panel) || !panel.isLabeledLink || panel.pointsCount < 2) return;
    for (const node of panel.labelNodes) placeLabelNode(node, panel);
  }

  /** @internal */
  override [imposedGeometry](panel: Panel, shape: Shape): Geometry | null | undefined {
    return isPath(shape, panel) ? (linkOf(panel)?.geometry ?? null) : undefined;
  }

  /** @internal */
  override get [keepsMain](): boolean {
    return true;
  }
}
