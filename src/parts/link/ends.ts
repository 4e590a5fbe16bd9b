/** Finds the ports at which a link is drawn, and the points and directions in which it meets them. */
import { STEPS } from '../../algorithms/routing/elbows.js';
import { type Box, encloses, inflated, type Polyline, TOLERANCE } from '../../algorithms/routing/polyline.js';
import { angleOf } from '../../geometry/angles.js';
import { Point } from '../../geometry/point.js';
import { Rect } from '../../geometry/rect.js';
import type { Spot } from '../../geometry/spot.js';
import { boundsInDocument, localToAncestor } from '../../objects/coordinates.js';
import type { GraphObject } from '../../objects/graph-object.js';
import { frame, parent } from '../../objects/internals.js';
import type { Area } from '../../surface/surface.js';
import { standIn } from '../connection.js';
import type { Node } from '../node.js';
import { foldedBy, state } from '../part-state.js';
import type { Link } from './link.js';

/** How far outside its port a restored route may end. */
const SLACK = 2;

const scratch = new Rect();

/** The node at which one end is drawn: its own, or the one that stands in while that is hidden. */
export function shownNode(link: Link, isFrom: boolean): Node | null {
  const node = isFrom ? link.fromNode : link.toNode;
  return node && (node[state].group || node[foldedBy] || !node.visible) ? (standIn(node) ?? node) : node;
}

export function shownPort(link: Link, isFrom: boolean, node: Node): GraphObject {
  const isOwn = node === (isFrom ? link.fromNode : link.toNode);
  return node.findVisiblePort(isOwn ? (isFrom ? link.fromPortId : link.toPortId) : '');
}

export function boxOf({ x, y, width, height }: Area): Box {
  return { minX: x, minY: y, maxX: x + width, maxY: y + height };
}

export function areaOf({ minX, minY, maxX, maxY }: Box): Area {
  return { x: minX, y: minY, width: maxX - minX, height: maxY - minY };
}

/** A port's bounds in the document, with its stroke. */
function portBox(port: GraphObject): Box {
  return boxOf(boundsInDocument(port, port[frame].traits.outline / 2, scratch));
}

export function centerOf(port: GraphObject, result = new Point()): Point {
  const { x, y, width, height } = port[frame];
  result.x = x + width / 2;
  result.y = y + height / 2;
  return port[parent] ? localToAncestor(port[parent], null, result) : result;
}

/** Where a spot of a port is in the document. The port's stroke counts as part of it. */
export function spotPoint(
  port: GraphObject,
  x: number,
  y: number,
  offsetX: number,
  offsetY: number,
  result: Point,
): Point {
  const { naturalX, naturalY, naturalWidth, naturalHeight } = port[frame];
  const stroke = port[frame].traits.outline;
  result.x = naturalX - stroke / 2 + x * (naturalWidth + stroke) + offsetX;
  result.y = naturalY - stroke / 2 + y * (naturalHeight + stroke) + offsetY;
  return localToAncestor(port, null, result);
}

/** The point that a link with an undirected spot aims at. */
export function focusOf(port: GraphObject, spot: Spot): Point {
  return spot.isSpot() ? spotPoint(port, spot.x, spot.y, spot.offsetX, spot.offsetY, new Point()) : centerOf(port);
}

/** The nearest of the four headings to an angle. */
export function headingOf(angle: number): number {
  return Math.round(angle / 90) & 3;
}

/** The heading from a port towards a point: along the greater distance, unless only the other leaves room for a link. */
export function headingToward(port: GraphObject, target: Point, otherPort: GraphObject | null): number {
  const own = portBox(port);
  const other = otherPort ? portBox(otherPort) : { minX: target.x, minY: target.y, maxX: target.x, maxY: target.y };
  const across = target.x - (own.minX + own.maxX) / 2;
  const down = target.y - (own.minY + own.maxY) / 2;
  const isApartAcross = other.minX > own.maxX || own.minX > other.maxX;
  const isApartDown = other.minY > own.maxY || own.minY > other.maxY;
  const isLevel = isApartAcross === isApartDown ? Math.abs(across) > Math.abs(down) + TOLERANCE : isApartAcross;
  return isLevel ? (across >= 0 ? 0 : 2) : down >= 0 ? 1 : 3;
}

/** A point one step from another along a heading. */
export function stepFrom(point: Point, heading: number): Point {
  return new Point(point.x + STEPS[0][heading], point.y + STEPS[1][heading]);
}

/** The direction, in the port's own coordinates, in which a link leaves a spot: square to the nearest side. */
export function spotDirection({ x, y }: Spot): number {
  // Most spots are the middles of sides.
  if (x === 0.5) return y > 0.5 ? 90 : y < 0.5 ? 270 : 0;
  if (y === 0.5) return x < 0.5 ? 180 : 0;
  const across = Math.abs(x - 0.5) >= Math.abs(y - 0.5) - 1e-9 ? Math.sign(x - 0.5) : 0;
  const down = Math.abs(y - 0.5) >= Math.abs(x - 0.5) - 1e-9 ? Math.sign(y - 0.5) : 0;
  return angleOf(across, down);
}

/** The right angle at which to leave a corner. Either side will do, so it is the one that faces the other end. */
export function sideOfCorner(angle: number, point: Point, otherEnd: Point): number {
  const turn = (point.directionPoint(otherEnd) - angle + 360) % 360;
  return (angle + (turn < 180 ? 45 : -45)) % 360;
}

/** Whether both ends of a route are still at their ports. */
export function reachesItsPorts(link: Link, line: Polyline): boolean {
  return [true, false].every((isFrom) => {
    const node = shownNode(link, isFrom);
    if (!node) return true;
    node.ensureBounds();
    const port = shownPort(link, isFrom, node);
    const { offsetX, offsetY } = link.computeSpot(isFrom, port);
    const at = isFrom ? 0 : line.length - 2;
    return encloses(inflated(portBox(port), SLACK + (Math.hypot(offsetX, offsetY) || 0)), line[at], line[at + 1]);
  });
}
