import { freezeValue } from './freezing.js';
import { angleOf, cosine, sine } from './angles.js';
import { fixedWriter, isNear, readNumbers, toStringify } from './number-text.js';
import type { Rect } from './rect.js';
import type { Size } from './size.js';
import type { Spot } from './spot.js';

const COUNTS = [2];

/** How far from A to B, from 0 to 1, that segment comes nearest to P. */
export function nearestFraction(px: number, py: number, ax: number, ay: number, bx: number, by: number): number {
  const dx = bx - ax;
  const dy = by - ay;
  const along = (px - ax) * dx + (py - ay) * dy;
  return along > 0 ? Math.min(1, along / (dx * dx + dy * dy)) : 0;
}

/** A place in the plane. Most methods change the point and return it. Points that properties give are frozen. */
export class Point {
  x: number;
  y: number;

  constructor(x = 0, y = 0) {
    this.x = x;
    this.y = y;
  }

  get [Symbol.toStringTag](): string {
    return 'Point';
  }

  /** A point with the same values, which may be changed. */
  copy(): Point {
    return new Point(this.x, this.y);
  }

  /** Makes it read-only, so that it can be shared. */
  freeze(): this {
    return freezeValue(this);
  }

  /** Takes the values of another point. */
  set(point: Point): this {
    return this.setTo(point.x, point.y);
  }

  /** Takes new values. */
  setTo(x: number, y: number): this {
    this.x = x;
    this.y = y;
    return this;
  }

  /** Moves to a spot of a rectangle. */
  setRectSpot(rect: Rect, spot: Spot): this {
    return this.setSpot(rect.x, rect.y, rect.width, rect.height, spot);
  }

  /** Moves to a spot of a rectangle that is given as numbers. */
  setSpot(x: number, y: number, width: number, height: number, spot: Spot): this {
    return this.setTo(x + spot.x * width + spot.offsetX, y + spot.y * height + spot.offsetY);
  }

  /** Adds another point's values. */
  add(point: Point): this {
    return this.offset(point.x, point.y);
  }

  /** Subtracts another point's values. */
  subtract(point: Point): this {
    return this.offset(-point.x, -point.y);
  }

  /** Moves by a distance along each axis. */
  offset(dx: number, dy: number): this {
    return this.setTo(this.x + dx, this.y + dy);
  }

  /** Multiplies each value by a factor. */
  scale(scaleX: number, scaleY: number): this {
    return this.setTo(this.x * scaleX, this.y * scaleY);
  }

  /** Turns clockwise about the origin, by degrees. */
  rotate(angle: number): this {
    const cos = cosine(angle);
    const sin = sine(angle);
    return this.setTo(this.x * cos - this.y * sin + 0, this.x * sin + this.y * cos + 0);
  }

  /** Moves to a distance of 1 from the origin, unless it is at the origin. */
  normalize(): this {
    const length = Math.hypot(this.x, this.y);
    return length > 0 ? this.setTo(this.x / length, this.y / length) : this;
  }

  /** Moves to the nearest point of the segment from P to Q. */
  projectOntoLineSegment(px: number, py: number, qx: number, qy: number): this {
    const fraction = nearestFraction(this.x, this.y, px, py, qx, qy);
    return this.setTo(px + (qx - px) * fraction, py + (qy - py) * fraction);
  }

  /** Moves to the nearest point of the segment between two points. */
  projectOntoLineSegmentPoint(p: Point, q: Point): this {
    return this.projectOntoLineSegment(p.x, p.y, q.x, q.y);
  }

  /** Moves to the nearest corner of a grid's cells. */
  snapToGrid(originX: number, originY: number, cellWidth: number, cellHeight: number): this {
    return this.setTo(
      originX + Math.round((this.x - originX) / cellWidth) * cellWidth,
      originY + Math.round((this.y - originY) / cellHeight) * cellHeight,
    );
  }

  /** Moves to the nearest corner of a grid's cells. */
  snapToGridPoint(origin: Point, cellSize: Size): this {
    return this.snapToGrid(origin.x, origin.y, cellSize.width, cellSize.height);
  }

  /** The angle towards a place, in degrees from 0 up to 360. */
  direction(x: number, y: number): number {
    return Point.direction(this.x, this.y, x, y);
  }

  /** The angle towards another point, in degrees from 0 up to 360. */
  directionPoint(point: Point): number {
    return this.direction(point.x, point.y);
  }

  /** The square of the distance to a place. */
  distanceSquared(x: number, y: number): number {
    return Point.distanceSquared(this.x, this.y, x, y);
  }

  /** The square of the distance to another point. */
  distanceSquaredPoint(point: Point): number {
    return this.distanceSquared(point.x, point.y);
  }

  /** Which side of the segment from P to Q it is on. See {@link Point.compareWithLineSegment}. */
  compareWithLineSegmentPoint(p: Point, q: Point): number {
    return Point.compareWithLineSegment(p.x, p.y, q.x, q.y, this.x, this.y);
  }

  /** Whether another point has the same values. */
  equals(point: Point): boolean {
    return point instanceof Point && this.equalTo(point.x, point.y);
  }

  /** Whether it has these values. */
  equalTo(x: number, y: number): boolean {
    return this.x === x && this.y === y;
  }

  /** Whether another point is less than half a unit away along each axis. */
  equalsApprox(point: Point): boolean {
    return isNear(this.x, point.x) && isNear(this.y, point.y);
  }

  /** Whether both values are finite. */
  isReal(): boolean {
    return Number.isFinite(this.x) && Number.isFinite(this.y);
  }

  toString(): string {
    return `Point(${this.x},${this.y})`;
  }

  /** Reads `"10 20"`, and also `"10, 20"` and `"10,5 20,5"`. Empty text is the origin, and other text an error. */
  static parse(text: string): Point {
    if (typeof text === 'string') {
      // Loading a model reads one of these for each node, nearly always in the form that `stringify` writes.
      const space = text.indexOf(' ');
      const x = Number(text.slice(0, space));
      const y = Number(text.slice(space + 1));
      if (space > 0 && (x || text[0] === '0') && (y || text[space + 1] === '0') && !Number.isNaN(x + y))
        return new Point(x, y);
    } else if ((text as unknown) instanceof Point) {
      return (text as Point).copy();
    }
    const [x, y] = readNumbers(text, 'Point', COUNTS);
    return new Point(x, y);
  }

  /** Writes `"10 20"`. */
  static stringify(point: Point): string {
    return `${toStringify(point, Point, 'Point').x} ${point.y}`;
  }

  /** Makes a function like `stringify` that writes so many decimals. */
  static stringifyFixed(digits: number): (point: Point) => string {
    const write = fixedWriter(digits);
    return ({ x, y }) => [x, y].map(write).join(' ');
  }

  /** The angle from P towards Q, in degrees from 0 up to 360. */
  static direction(px: number, py: number, qx: number, qy: number): number {
    return angleOf(qx - px, qy - py) || 0;
  }

  /** The square of the distance from P to Q. */
  static distanceSquared(px: number, py: number, qx: number, qy: number): number {
    return (qx - px) * (qx - px) + (qy - py) * (qy - py);
  }

  /** The square of the distance from P to the segment from A to B. */
  static distanceLineSegmentSquared(px: number, py: number, ax: number, ay: number, bx: number, by: number): number {
    const fraction = nearestFraction(px, py, ax, ay, bx, by);
    return Point.distanceSquared(px, py, ax + (bx - ax) * fraction, ay + (by - ay) * fraction);
  }

  /**
   * Which side of the segment from A to B the point P is on, as seen on screen from A: 1 for left and -1 for right.
   * In line with the segment, it is 0 on it, 1 beyond B and -1 before A.
   */
  static compareWithLineSegment(ax: number, ay: number, bx: number, by: number, px: number, py: number): number {
    const dx = bx - ax;
    const dy = by - ay;
    const side = (px - ax) * dy - (py - ay) * dx;
    if (side !== 0) return Math.sign(side);
    if (dx === 0 && dy === 0) return px === ax && py === ay ? 0 : 1;
    if ((px - ax) * dx + (py - ay) * dy < 0) return -1;
    return (px - bx) * dx + (py - by) * dy > 0 ? 1 : 0;
  }

  /** Whether the segment from A to B and the one from C to D have a point in common. */
  static intersectingLineSegments(
    ax: number,
    ay: number,
    bx: number,
    by: number,
    cx: number,
    cy: number,
    dx: number,
    dy: number,
  ): boolean {
    const side = Point.compareWithLineSegment;
    const ofFirst = side(ax, ay, bx, by, cx, cy) * side(ax, ay, bx, by, dx, dy);
    const ofSecond = side(cx, cy, dx, dy, ax, ay) * side(cx, cy, dx, dy, bx, by);
    return ofFirst === 0 || ofSecond === 0 || (ofFirst < 0 && ofSecond < 0);
  }
}
