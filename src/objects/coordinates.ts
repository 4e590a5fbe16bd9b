/** Conversions between the coordinates of an object, of its panels and of the document. Points change in place. */
import { cosine, sine } from '../geometry/angles.js';
import { Point } from '../geometry/point.js';
import type { Rect } from '../geometry/rect.js';
import type { Spot } from '../geometry/spot.js';
import type { GraphObject } from './graph-object.js';
import { frame, parent } from './internals.js';

/** From an object's own coordinates to an offset from the top-left corner of its box in its panel. */
export function localToBox(object: GraphObject, point: Point): Point {
  const box = object[frame];
  const { angle } = box;
  const { scale } = box.traits;
  let x = (point.x - box.naturalX - box.naturalWidth / 2) * scale;
  let y = (point.y - box.naturalY - box.naturalHeight / 2) * scale;
  if (angle !== 0) {
    const cos = cosine(angle);
    const sin = sine(angle);
    const turnedX = x * cos - y * sin;
    y = x * sin + y * cos;
    x = turnedX;
  }
  point.x = x + box.width / 2;
  point.y = y + box.height / 2;
  return point;
}

/** From an object's own coordinates to those of its panel, or of the document for a part. */
export function localToPanel(object: GraphObject, point: Point): Point {
  const box = object[frame];
  localToBox(object, point);
  point.x += box.x;
  point.y += box.y;
  return point;
}

/** The inverse of {@link localToPanel}. */
export function panelToLocal(object: GraphObject, point: Point): Point {
  const box = object[frame];
  const { angle } = box;
  const { scale } = box.traits;
  let x = (point.x - box.x - box.width / 2) / scale;
  let y = (point.y - box.y - box.height / 2) / scale;
  if (angle !== 0) {
    const cos = cosine(angle);
    const sin = sine(angle);
    const turnedX = x * cos + y * sin;
    y = y * cos - x * sin;
    x = turnedX;
  }
  point.x = x + box.naturalX + box.naturalWidth / 2;
  point.y = y + box.naturalY + box.naturalHeight / 2;
  return point;
}

/** From an object's own coordinates to those of a panel that it is in. With null, to the document's. */
export function localToAncestor(object: GraphObject, ancestor: GraphObject | null, point: Point): Point {
  for (let each: GraphObject | null = object; each && each !== ancestor; each = each[parent]) localToPanel(each, point);
  return point;
}

export function documentToLocal(object: GraphObject, point: Point): Point {
  const panel = object[parent];
  return panelToLocal(object, panel ? documentToLocal(panel, point) : point);
}

/** Sets `point` to a spot of the object's natural box, in its own coordinates. */
export function spotInObject(object: GraphObject, spot: Spot, point: Point): Point {
  const box = object[frame];
  point.x = box.naturalX + spot.x * box.naturalWidth + spot.offsetX;
  point.y = box.naturalY + spot.y * box.naturalHeight + spot.offsetY;
  return point;
}

const scratch = new Point();

/** Sets `result` to the upright bounds in the document of the object's natural box, widened by `spread` on each side. */
export function boundsInDocument(object: GraphObject, spread: number, result: Rect): Rect {
  const box = object[frame];
  scratch.x = box.naturalX + box.naturalWidth / 2;
  scratch.y = box.naturalY + box.naturalHeight / 2;
  localToAncestor(object, null, scratch);
  const angle = object.getDocumentAngle();
  const scale = object.getDocumentScale();
  const cos = angle === 0 ? scale : Math.abs(cosine(angle)) * scale;
  const sin = angle === 0 ? 0 : Math.abs(sine(angle)) * scale;
  const width = box.naturalWidth + 2 * spread;
  const height = box.naturalHeight + 2 * spread;
  result.width = width * cos + height * sin;
  result.height = width * sin + height * cos;
  result.x = scratch.x - result.width / 2;
  result.y = scratch.y - result.height / 2;
  return result;
}
