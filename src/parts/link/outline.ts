/** Finds where a ray leaves a port. */
import { GeometryType } from '../../geometry/geometry.js';
import { Point } from '../../geometry/point.js';
import { documentToLocal } from '../../objects/coordinates.js';
import type { GraphObject } from '../../objects/graph-object.js';
import { elements, frame } from '../../objects/internals.js';
import { Panel } from '../../objects/panel.js';
import { isPanel, isShape } from '../../objects/roles.js';
import type { Shape } from '../../objects/shape.js';
import type { Area } from '../../surface/surface.js';
import { isSame } from '../placement.js';

/** At a glancing angle, a stroke moves the end out by no more than this many half widths. */
const MOST_SLANT = 3;

const origin = new Point();
const way = new Point();

/** The object that gives a port its outline: the port, or the border that it is built around if no background shows. */
function outlineOf(port: GraphObject): GraphObject {
  let object = port;
  while (isPanel(object) && (object.type === Panel.Auto || object.type === Panel.Spot)) {
    const main = object.findMainElement();
    if (!main?.visible || !(main[frame].width >= 0) || (object.background ?? 'transparent') !== 'transparent') break;
    object = main;
  }
  return object;
}

// Each of the following tells after how many times `way` the ray from `origin` leaves for good, or NaN if it misses.

function leaveBox(object: GraphObject, spread: number): number {
  const { naturalX, naturalY, naturalWidth, naturalHeight } = object[frame];
  const across = (way.x > 0 ? naturalX + naturalWidth + spread : naturalX - spread) - origin.x;
  const down = (way.y > 0 ? naturalY + naturalHeight + spread : naturalY - spread) - origin.y;
  return Math.min(way.x === 0 ? Infinity : across / way.x, way.y === 0 ? Infinity : down / way.y);
}

function leaveEllipse({ x, y, width, height }: Area, spread: number): number {
  const fromX = (origin.x - x - width / 2) / (width / 2 + spread);
  const fromY = (origin.y - y - height / 2) / (height / 2 + spread);
  const wayX = way.x / (width / 2 + spread);
  const wayY = way.y / (height / 2 + spread);
  const square = wayX * wayX + wayY * wayY;
  const product = fromX * wayX + fromY * wayY;
  return (Math.sqrt(product * product - square * (fromX * fromX + fromY * fromY - 1)) - product) / square;
}

function leaveLines(lines: readonly (readonly number[])[], spread: number): number {
  const { x: wayX, y: wayY } = way;
  const { x: fromX, y: fromY } = origin;
  let furthest = -1;
  let slant = 0;
  for (let index = 0; index < lines.length; index++) {
    const line = lines[index];
    let side = (line[0] - fromX) * wayY - (line[1] - fromY) * wayX;
    for (let i = 2; i < line.length; i += 2) {
      const before = side;
      side = (line[i] - fromX) * wayY - (line[i + 1] - fromY) * wayX;
      if (before * side > 0 || before === side) continue;
      const across = line[i] - line[i - 2];
      const down = line[i + 1] - line[i - 1];
      const reach = ((line[i] - fromX) * down - (line[i + 1] - fromY) * across) / (before - side);
      if (reach <= furthest) continue;
      furthest = reach;
      slant = Math.sqrt(across * across + down * down) / Math.abs(side - before);
    }
  }
  return furthest < 0 ? NaN : furthest + spread * Math.min(slant, MOST_SLANT / Math.sqrt(wayX * wayX + wayY * wayY));
}

function leaveShape(shape: Shape): number {
  const { geometry } = shape;
  const spread = shape.strokeWidth / 2;
  if (!geometry || geometry.type === GeometryType.Rectangle) return leaveBox(shape, spread);
  const reach =
    geometry.type === GeometryType.Ellipse
      ? leaveEllipse(geometry.bounds, spread)
      : leaveLines(geometry.flattenedSegments, spread);
  // The ray may pass through an opening, or start outside a hollow figure.
  return reach >= 0 ? reach : leaveBox(shape, spread);
}

/** Whether the ray, which leaves an object's box after `reach`, was in that box at all. */
function meetsBox(object: GraphObject, reach: number): boolean {
  const { naturalX, naturalY, naturalWidth, naturalHeight } = object[frame];
  const slack = object[frame].traits.outline + 1e-6;
  const x = origin.x + way.x * reach - naturalX;
  const y = origin.y + way.y * reach - naturalY;
  return reach >= 0 && x >= -slack && y >= -slack && x <= naturalWidth + slack && y <= naturalHeight + slack;
}

/** A row or a column that has no background has only its elements for an outline. */
function leave(port: GraphObject, focus: Point, toward: Point, mustMeet: boolean): number {
  const object = outlineOf(port);
  if (
    isPanel(object) &&
    object.background === null &&
    (object.type === Panel.Vertical || object.type === Panel.Horizontal)
  ) {
    let furthest = 0;
    for (const each of object[elements])
      if (each.visible) furthest = Math.max(furthest, leave(each, focus, toward, true) || 0);
    if (furthest > 0 || mustMeet) return furthest;
  }
  documentToLocal(object, origin.set(focus));
  documentToLocal(object, way.set(toward));
  way.x -= origin.x;
  way.y -= origin.y;
  const reach = isShape(object) ? leaveShape(object) : leaveBox(object, 0);
  return mustMeet && !meetsBox(object, reach) ? NaN : reach;
}

/** Sets `result` to the furthest point of a port's outline on the ray from `focus` through `toward`. */
export function outlinePoint(port: GraphObject, focus: Point, toward: Point, result: Point): Point {
  // Between points that differ by rounding alone there is no direction.
  if (isSame(focus.x, toward.x) && isSame(focus.y, toward.y)) return result.set(focus);
  const reach = leave(port, focus, toward, false);
  if (!(reach >= 0 && reach < Infinity)) return result.set(focus);
  return result.setTo(focus.x + (toward.x - focus.x) * reach, focus.y + (toward.y - focus.y) * reach);
}
