import { busSide, TreeAlignment } from '../../algorithms/tree/branch.js';
import { NO_POINT } from '../../geometry/constants.js';
import { Point } from '../../geometry/point.js';
import type { Link } from '../../parts/link/link.js';
import { LayoutEdge } from '../network/layout-edge.js';
import { siblingIndex, type TreeVertex } from './tree-vertex.js';

/** A point as its depth and its breadth in a tree, which swaps x and y if the tree is upright. Swapping again undoes it. */
function swapped({ x, y }: Point, isUpright: boolean): Point {
  return isUpright ? new Point(y, x) : new Point(x, y);
}

/** The points of a link from the parent to the child, as depths and breadths, with those at its ends apart. */
interface Way {
  readonly start: Point;
  readonly startStub: Point;
  readonly endStub: Point;
  readonly end: Point;
}

/** Down the aisle, and off to one side. */
function busRoute({ start, startStub, endStub, end }: Way, side: number): Point[] | null {
  if (startStub.y !== start.y || endStub.x !== end.x || (end.y - start.y) * side <= 0) return null;
  const corner = new Point(end.x, start.y);
  const stub = (startStub.x - start.x) * (end.x - startStub.x) > 0 ? startStub : corner;
  return [start, stub, corner, corner, (endStub.y - start.y) * side > 0 ? endStub : corner, end];
}

/** Across at the depth `turn`. If there is a lane, the way there leads along it from the depth `entry`. */
function rowRoute({ start, startStub, endStub, end }: Way, turn: number, lane: number, entry: number): Point[] | null {
  if (startStub.y !== start.y || endStub.y !== end.y || (turn - start.x) * (end.x - turn) <= 0) return null;
  const first = Number.isNaN(lane) ? turn : entry;
  const middle = Number.isNaN(lane) ? [] : [new Point(entry, lane), new Point(turn, lane)];
  const shortened = (from: Point, stub: Point, depth: number): Point =>
    Math.abs(stub.x - from.x) > Math.abs(depth - from.x) ? new Point(depth, from.y) : stub;
  const [head, tail] = [shortened(start, startStub, first), shortened(end, endStub, turn)];
  return [start, head, new Point(first, start.y), ...middle, new Point(turn, end.y), tail, end];
}

/** A link as a TreeLayout sees it. */
export class TreeEdge extends LayoutEdge {
  declare fromVertex: TreeVertex | null;
  declare toVertex: TreeVertex | null;
  /**
   * Where the link turns towards its child's row, from the parent's top-left corner. It is NaN where the link's own
   * route will do, and NaN across the tree unless the link has to go around earlier rows.
   */
  relativePoint: Point = NO_POINT;

  override get [Symbol.toStringTag](): string {
    return 'TreeEdge';
  }

  /** Routes the link along a bus, around earlier rows, or in line with its siblings. Others route themselves. */
  override commit(): void {
    const { link, fromVertex, toVertex } = this;
    const isDownward = toVertex?.parent === fromVertex;
    const parent = isDownward ? fromVertex : toVertex;
    const child = isDownward ? toVertex : fromVertex;
    if (!link || !parent || child?.parent !== parent) return;
    const side = busSide(parent.alignment, child[siblingIndex], parent.children.length);
    if (side !== 0 || this.relativePoint !== NO_POINT) this.#route(link, parent, side);
  }

  #route(link: Link, parent: TreeVertex, side: number): void {
    const isDownward = parent === this.fromVertex;
    const isUpright = parent.angle % 180 !== 0;
    const { x: turn, y: lane } = swapped(this.relativePoint.copy().offset(parent.x, parent.y), isUpright);
    if (link.isAvoiding || (!link.isOrthogonal && (side !== 0 || Number.isNaN(lane)))) return;
    const way = wayOf(link, isDownward, isUpright);
    if (!way) return;
    const entry = way.start.x + (Math.sign(turn - way.start.x) * firstRowDistance(parent, way.start.x)) / 2;
    const points = parent.alignment >= TreeAlignment.Bus ? busRoute(way, side) : rowRoute(way, turn, lane, entry);
    if (points) link.points = (isDownward ? points : points.reverse()).map((point) => swapped(point, isUpright));
  }
}

/** How far it is from a depth to the nearest side of a parent's first child. */
function firstRowDistance({ angle, children: [{ bounds }] }: TreeVertex, depth: number): number {
  return Math.abs([bounds.x, bounds.y, bounds.right, bounds.bottom][angle / 90] - depth);
}

/** The ends of a link's own route, if it has an end segment at each. */
function wayOf(link: Link, isDownward: boolean, isUpright: boolean): Way | null {
  link.invalidateRoute();
  link.updateRoute();
  const count = link.pointsCount;
  if (count < 4) return null;
  const points = [0, 1, count - 2, count - 1].map((index) => swapped(link.getPoint(index), isUpright));
  const [start, startStub, endStub, end] = isDownward ? points : points.reverse();
  return { start, startStub, endStub, end };
}
