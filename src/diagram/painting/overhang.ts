import type { GraphObject } from '../../objects/graph-object.js';
import { elements, frame } from '../../objects/internals.js';
import { Panel } from '../../objects/panel.js';
import { isAdornment, isLink, isPanel, isShape } from '../../objects/roles.js';
import { mayStray, type Shape } from '../../objects/shape.js';
import { TextBlock } from '../../objects/text/text-block.js';
import type { Part } from '../../parts/part.js';
import { state } from '../../parts/part-state.js';

/** A blur fades to nothing within this many times its nominal size. */
const BLUR_REACH = 1.5;
/** Accents, descenders and slanted letters stay within this share of a line's height outside their box. */
const GLYPH_REACH = 0.35;
/** A blur() filter names its standard deviation, and fades to nothing within three of those. */
const FILTER_REACH = 3;

/** Whether the last overhang that was worked out depends on the size of anything. */
let followsSize = false;

/** The farthest that any of these parts may paint outside its bounds. Of those that are styled alike, one tells for all. */
export function greatestOverhang(parts: readonly Part[]): number {
  const known = new Set<symbol | null>();
  let greatest = 0;
  for (let i = 0; i < parts.length; i++) {
    const { styling, isShown } = parts[i][state];
    if (!isShown || known.has(styling)) continue;
    greatest = Math.max(greatest, overhangOf(parts[i]));
    if (styling && !followsSize) known.add(styling);
  }
  return greatest;
}

/** How far a part may paint outside its bounds, in units of the document. */
function overhangOf(part: Part): number {
  followsSize = isAdornment(part);
  let reach = reachOf(part, isLink(part));
  if (part.isShadowed) {
    const { x, y } = part.shadowOffset;
    reach += Math.max(Math.abs(x), Math.abs(y)) + part.shadowBlur * BLUR_REACH;
  }
  return Number.isFinite(reach) ? reach : 0;
}

function reachOf(object: GraphObject, isInLink: boolean): number {
  let reach = 0;
  if (isShape(object)) {
    const { strokeWidth, pathPattern } = object;
    reach = (strokeWidth * (object.strokeJoin === 'miter' ? object.strokeMiterLimit : 1)) / 2;
    if (pathPattern) reach += reachOfPattern(pathPattern);
    // A link's bounds are made from its geometry, which need not be built for this.
    if (!isInLink && object[mayStray]) reach += strayOf(object);
  } else if (isPanel(object)) {
    followsSize ||= object.type === Panel.Viewbox;
    const inside = object[elements];
    for (let i = 0; i < inside.length; i++) reach = Math.max(reach, reachOf(inside[i], isInLink));
  } else if (object instanceof TextBlock) reach = object.lineHeight * GLYPH_REACH;
  const { filter } = object;
  return (filter ? reach + reachOfFilter(filter) : reach) * object.scale;
}

function reachOfFilter(filter: string): number {
  return (filter.match(/[\d.]+(?=px)/g) ?? []).reduce((sum, length) => sum + Number(length) * FILTER_REACH, 0);
}

function reachOfPattern(pattern: GraphObject): number {
  const { width, height } = pattern.naturalBounds;
  return ((width || 0) + (height || 0)) * pattern.scale + reachOf(pattern, false);
}

/** How far a shape's geometry is outside its natural bounds. */
function strayOf(shape: Shape): number {
  followsSize = true;
  const bounds = shape.geometry?.bounds;
  if (!bounds) return 0;
  const { naturalX, naturalY, naturalWidth, naturalHeight } = shape[frame];
  const across = Math.max(naturalX - bounds.x, bounds.x + bounds.width - naturalX - naturalWidth);
  const down = Math.max(naturalY - bounds.y, bounds.y + bounds.height - naturalY - naturalHeight);
  return Math.max(0, across, down) || 0;
}
