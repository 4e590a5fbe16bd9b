import type { GraphObject } from '../../objects/graph-object.js';
import { elements, frame } from '../../objects/internals.js';
import { isLink, isPanel, isShape } from '../../objects/roles.js';
import type { Shape } from '../../objects/shape.js';
import { TextBlock } from '../../objects/text/text-block.js';
import type { Part } from '../../parts/part.js';

/** A blur fades to nothing within this many times its nominal size. */
const BLUR_REACH = 1.5;
/** Accents, descenders and slanted letters stay within this share of a line's height outside their box. */
const GLYPH_REACH = 0.35;
/** A blur() filter names its standard deviation, and fades to nothing within three of those. */
const FILTER_REACH = 3;

/** How far a part may paint outside its bounds, in units of the document. */
export function overhangOf(part: Part): number {
  let reach = reachOf(part, isLink(part));
  if (part.isShadowed) {
    const { x, y } = part.shadowOffset;
    reach += Math.max(Math.abs(x), Math.abs(y)) + part.shadowBlur * BLUR_REACH;
  }
  return Number.isFinite(reach) ? reach : 0;
}

function reachOf(object: GraphObject, isInLink: boolean): number {
  let reach = 0;
  if (isPanel(object)) {
    const inside = object[elements];
    for (let i = 0; i < inside.length; i++) reach = Math.max(reach, reachOf(inside[i], isInLink));
  } else if (isShape(object)) reach = reachOfShape(object, isInLink);
  else if (object instanceof TextBlock && object.lineCount > 0) reach = object.lineHeight * GLYPH_REACH;
  const { filter } = object;
  if (filter) for (const [length] of filter.matchAll(/[\d.]+(?=px)/g)) reach += Number(length) * FILTER_REACH;
  return reach * object.scale;
}

function reachOfShape(shape: Shape, isInLink: boolean): number {
  const { strokeWidth, pathPattern } = shape;
  let reach = (strokeWidth * (shape.strokeJoin === 'miter' ? shape.strokeMiterLimit : 1)) / 2;
  if (pathPattern) {
    const { width, height } = pathPattern.naturalBounds;
    reach += ((width || 0) + (height || 0)) * pathPattern.scale + reachOf(pathPattern, false);
  }
  // A link's bounds are made from its geometry, which need not be built for this.
  const bounds = isInLink ? null : shape.geometry?.bounds;
  if (!bounds) return reach;
  const { naturalX, naturalY, naturalWidth, naturalHeight } = shape[frame];
  const across = Math.max(naturalX - bounds.x, bounds.x + bounds.width - naturalX - naturalWidth);
  const down = Math.max(naturalY - bounds.y, bounds.y + bounds.height - naturalY - naturalHeight);
  return reach + (Math.max(0, across, down) || 0);
}
