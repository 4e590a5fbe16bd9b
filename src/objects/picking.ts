/** Hit tests within one visual tree. Each visits objects front to back, and stops when the visitor answers true. */
import { distanceToOutline, fillContains, geometryIntersectsRect } from '../geometry/hit-testing.js';
import { transformGeometry } from '../geometry/path-transforming.js';
import { Point } from '../geometry/point.js';
import { Rect } from '../geometry/rect.js';
import { Transform } from '../geometry/transform.js';
import { boundsInDocument, documentToLocal, localToAncestor, panelToLocal } from './coordinates.js';
import { type GraphObject, isInNaturalBox } from './graph-object.js';
import { containsLocal, frame } from './internals.js';
import { pickableElements } from './panel-layouts/panel-layout.js';
import { isBand } from './panel-layouts/table/cells.js';
import { isPanel, isShape } from './roles.js';

export type Visitor = (object: GraphObject) => boolean;

const scratch = new Point();

/** Visits the objects at a point, which is in the coordinates of the object's panel, as is the tolerance for thin lines. */
export function visitAt(object: GraphObject, x: number, y: number, tolerance: number, visit: Visitor): boolean {
  const box = object[frame];
  const isNear =
    x >= box.x - tolerance &&
    y >= box.y - tolerance &&
    x <= box.x + box.width + tolerance &&
    y <= box.y + box.height + tolerance;
  // An element of a table's row may span beyond it.
  if ((!isNear && !isBand(object)) || !object.visible || !object.pickable || (box.clip && !box.clip.contains(x, y)))
    return false;
  scratch.x = x;
  scratch.y = y;
  const { x: localX, y: localY } = panelToLocal(object, scratch);
  const localTolerance = tolerance / object.scale;
  if (isPanel(object)) {
    const inside = object.type[pickableElements](object);
    for (let i = inside.length - 1; i >= 0; i--)
      if (visitAt(inside[i], localX, localY, localTolerance, visit)) return true;
  }
  const isHit =
    (object.background !== null && isInNaturalBox(object, localX, localY)) ||
    object[containsLocal](localX, localY, localTolerance);
  return isHit && visit(object);
}

/** Visits the objects that pass a test. A panel is among them if it has a background or, when whole ones are wanted, always. */
function visitWhere(object: GraphObject, isPartial: boolean, test: Visitor, visit: Visitor): boolean {
  if (!object.visible || !object.pickable || !Number.isFinite(object[frame].x + object[frame].width)) return false;
  if (isPanel(object)) {
    const inside = object.type[pickableElements](object);
    for (let i = inside.length - 1; i >= 0; i--) if (visitWhere(inside[i], isPartial, test, visit)) return true;
    if (isPartial && object.background === null) return false;
  }
  return test(object) && visit(object);
}

function strokedBounds(object: GraphObject): Rect {
  return boundsInDocument(object, object[frame].traits.outline / 2, new Rect());
}

/** Visits the objects that are wholly in a rectangle of the document or, if `isPartial`, that touch it. */
export function visitIn(root: GraphObject, area: Rect, isPartial: boolean, visit: Visitor): boolean {
  const touches = (object: GraphObject): boolean => {
    if (!area.intersectsRect(strokedBounds(object))) return false;
    if (!isShape(object) || !object.geometry || object.background !== null) return true;
    const origin = localToAncestor(object, null, new Point());
    const scale = object.getDocumentScale();
    const toDocument = new Transform();
    toDocument.translate(origin.x, origin.y);
    toDocument.rotate(object.getDocumentAngle());
    toDocument.scale(scale, scale);
    const spread = (object.strokeWidth * scale) / 2;
    return geometryIntersectsRect(
      transformGeometry(object.geometry, toDocument),
      area.copy().inflate(spread, spread),
      object.fill !== null,
    );
  };
  return visitWhere(root, isPartial, isPartial ? touches : (object) => area.containsRect(strokedBounds(object)), visit);
}

/** Visits the objects that are wholly within a distance of a point of the document or, if `isPartial`, partly so. */
export function visitNear(
  root: GraphObject,
  center: Point,
  distance: number,
  isPartial: boolean,
  visit: Visitor,
): boolean {
  const isNear = (object: GraphObject): boolean => {
    const { x, y } = documentToLocal(object, center.copy());
    const reach = distance / object.getDocumentScale();
    if (isPartial && isShape(object) && object.geometry && object.background === null) {
      return (
        (object.fill !== null && fillContains(object.geometry, x, y)) ||
        distanceToOutline(object.geometry, x, y) <= reach + object.strokeWidth / 2
      );
    }
    const box = object[frame];
    const side = isPartial ? -0.5 : 0.5;
    const across = Math.abs(x - box.naturalX - box.naturalWidth / 2) + side * box.naturalWidth;
    const down = Math.abs(y - box.naturalY - box.naturalHeight / 2) + side * box.naturalHeight;
    return Math.hypot(Math.max(0, across), Math.max(0, down)) <= reach;
  };
  return visitWhere(root, isPartial, isNear, visit);
}
