import { freezeValue } from './freezing.js';
import type { Margin } from './margin.js';
import { boxNumbersOnce } from './number-fields.js';
import { fixedWriter, isNear, readNumbers, toStringify } from './number-text.js';
import { Point } from './point.js';
import { Size } from './size.js';
import type { Spot } from './spot.js';

function numbersOf({ x, y, width, height }: Rect): number[] {
  return [x, y, width, height];
}

/** Whether two closed intervals meet. One of infinite length is the whole axis, wherever it starts. */
function overlaps(start: number, length: number, otherStart: number, otherLength: number): boolean {
  if (length === Infinity || otherLength === Infinity) return true;
  return start <= otherStart + otherLength && otherStart <= start + length;
}

/** An upright rectangle. Most methods change it and return it. Rectangles that properties give are frozen. */
export class Rect {
  x: number;
  y: number;
  width: number;
  height: number;

  /** Takes four numbers, two opposite corners, or the top-left corner and a size. */
  constructor(x: number | Point = 0, y: number | Point | Size = 0, width = 0, height = 0) {
    if (x instanceof Point) {
      const corner = x;
      const other = y as Point | Size;
      width = 'width' in other ? other.width : Math.abs(other.x - corner.x);
      height = 'width' in other ? other.height : Math.abs(other.y - corner.y);
      x = 'width' in other ? corner.x : Math.min(corner.x, other.x);
      y = 'width' in other ? corner.y : Math.min(corner.y, other.y);
    }
    this.x = x;
    this.y = y as number;
    this.width = width;
    this.height = height;
  }

  static {
    boxNumbersOnce(new Rect());
  }

  get [Symbol.toStringTag](): string {
    return 'Rect';
  }

  /** The same as `x`. */
  get left(): number {
    return this.x;
  }
  set left(value: number) {
    this.x = value;
  }

  /** The same as `y`. */
  get top(): number {
    return this.y;
  }
  set top(value: number) {
    this.y = value;
  }

  /** The x of the right side. Setting it moves the rectangle. */
  get right(): number {
    return this.x + this.width;
  }
  set right(value: number) {
    this.x = value - this.width;
  }

  /** The y of the bottom side. Setting it moves the rectangle. */
  get bottom(): number {
    return this.y + this.height;
  }
  set bottom(value: number) {
    this.y = value - this.height;
  }

  /** The x of the centre. Setting it moves the rectangle. */
  get centerX(): number {
    return this.x + this.width / 2;
  }
  set centerX(value: number) {
    this.x = value - this.width / 2;
  }

  /** The y of the centre. Setting it moves the rectangle. */
  get centerY(): number {
    return this.y + this.height / 2;
  }
  set centerY(value: number) {
    this.y = value - this.height / 2;
  }

  /** The centre, as a new point. Setting it moves the rectangle. */
  get center(): Point {
    return new Point(this.centerX, this.centerY);
  }
  set center(point: Point) {
    this.centerX = point.x;
    this.centerY = point.y;
  }

  /** The top-left corner, as a new point. */
  get position(): Point {
    return new Point(this.x, this.y);
  }
  set position(point: Point) {
    this.setPoint(point);
  }

  /** The width and the height, as a new size. */
  get size(): Size {
    return new Size(this.width, this.height);
  }
  set size(size: Size) {
    this.setSize(size);
  }

  /** A rectangle with the same values, which may be changed. */
  copy(): Rect {
    return new Rect(this.x, this.y, this.width, this.height);
  }

  /** Makes it read-only, so that it can be shared. */
  freeze(): this {
    return freezeValue(this);
  }

  /** Takes the values of another rectangle. */
  set(rect: Rect): this {
    return this.setTo(rect.x, rect.y, rect.width, rect.height);
  }

  /** Takes new values. */
  setTo(x: number, y: number, width: number, height: number): this {
    this.x = x;
    this.y = y;
    this.width = width;
    this.height = height;
    return this;
  }

  /** Moves the top-left corner to a point. */
  setPoint(point: Point): this {
    return this.setTo(point.x, point.y, this.width, this.height);
  }

  /** Takes a new size. */
  setSize(size: Size): this {
    return this.setTo(this.x, this.y, size.width, size.height);
  }

  /** Moves so that one of its spots is at a place. */
  setSpot(x: number, y: number, spot: Spot): this {
    const { width, height } = this;
    return this.setTo(x - spot.offsetX - spot.x * width, y - spot.offsetY - spot.y * height, width, height);
  }

  /** Moves by a distance along each axis. */
  offset(dx: number, dy: number): this {
    return this.setTo(this.x + dx, this.y + dy, this.width, this.height);
  }

  /** Moves each side outwards by its own distance. Sides that would cross meet halfway instead. */
  grow(top: number, right: number, bottom: number, left: number): this {
    const width = this.width + left + right;
    const height = this.height + top + bottom;
    const x = this.x - left + (width < 0 ? width / 2 : 0);
    const y = this.y - top + (height < 0 ? height / 2 : 0);
    return this.setTo(x, y, Math.max(0, width), Math.max(0, height));
  }

  /** Moves the left and right sides outwards by one distance, and the top and bottom by another. */
  inflate(horizontal: number, vertical: number): this {
    return this.grow(vertical, horizontal, vertical, horizontal);
  }

  /** Grows by a margin. */
  addMargin(margin: Margin): this {
    return this.grow(margin.top, margin.right, margin.bottom, margin.left);
  }

  /** Shrinks by a margin. */
  subtractMargin(margin: Margin): this {
    return this.grow(-margin.top, -margin.right, -margin.bottom, -margin.left);
  }

  /** Grows to hold a place or a rectangle. */
  union(x: number, y: number, width = 0, height = 0): this {
    const left = Math.min(this.x, x);
    const top = Math.min(this.y, y);
    return this.setTo(left, top, Math.max(this.right, x + width) - left, Math.max(this.bottom, y + height) - top);
  }

  /** Grows to hold a point. */
  unionPoint(point: Point): this {
    return this.union(point.x, point.y);
  }

  /** Grows to hold another rectangle. */
  unionRect(rect: Rect): this {
    return this.union(rect.x, rect.y, rect.width, rect.height);
  }

  /** Shrinks to what it has in common with a rectangle. If that is nothing, it is left without an area. */
  intersect(x: number, y: number, width: number, height: number): this {
    const left = Math.max(this.x, x);
    const top = Math.max(this.y, y);
    const right = Math.min(this.right, x + width);
    const bottom = Math.min(this.bottom, y + height);
    return this.setTo(left, top, Math.max(0, right - left), Math.max(0, bottom - top));
  }

  /** Shrinks to what it has in common with another rectangle. */
  intersectRect(rect: Rect): this {
    return this.intersect(rect.x, rect.y, rect.width, rect.height);
  }

  /** Whether it overlaps or touches a rectangle. */
  intersects(x: number, y: number, width: number, height: number): boolean {
    return Rect.intersects(this.x, this.y, this.width, this.height, x, y, width, height);
  }

  /** Whether it overlaps or touches another rectangle. */
  intersectsRect(rect: Rect): boolean {
    return this.intersects(rect.x, rect.y, rect.width, rect.height);
  }

  /** Whether it holds a place or a rectangle. Its sides count as inside. */
  contains(x: number, y: number, width = 0, height = 0): boolean {
    return Rect.contains(this.x, this.y, this.width, this.height, x, y, width, height);
  }

  /** Whether it holds a point. */
  containsPoint(point: Point): boolean {
    return this.contains(point.x, point.y);
  }

  /** Whether it holds all of another rectangle. */
  containsRect(rect: Rect): boolean {
    return this.contains(rect.x, rect.y, rect.width, rect.height);
  }

  /** The side that a place is towards, with the diagonals as borders: 0 right, 90 bottom, 180 left or 270 top. */
  nearestSideDirection(x: number, y: number): number {
    const dx = x - this.centerX;
    const dy = y - this.centerY;
    if (Math.abs(dx) * (this.height || 1) >= Math.abs(dy) * (this.width || 1)) return dx < 0 ? 180 : 0;
    return dy < 0 ? 270 : 90;
  }

  /** The side that a point is towards: 0 right, 90 bottom, 180 left or 270 top. */
  nearestSideDirectionPoint(point: Point): number {
    return this.nearestSideDirection(point.x, point.y);
  }

  /** Whether another rectangle has the same values. */
  equals(rect: Rect): boolean {
    return rect instanceof Rect && this.equalTo(rect.x, rect.y, rect.width, rect.height);
  }

  /** Whether it has these values. */
  equalTo(x: number, y: number, width: number, height: number): boolean {
    return this.x === x && this.y === y && this.width === width && this.height === height;
  }

  /** Whether each value of another rectangle differs by less than half a unit. */
  equalsApprox({ x, y, width, height }: Rect): boolean {
    return isNear(this.x, x) && isNear(this.y, y) && isNear(this.width, width) && isNear(this.height, height);
  }

  /** Whether both the width and the height are zero. */
  isEmpty(): boolean {
    return this.width === 0 && this.height === 0;
  }

  /** Whether all the values are finite. */
  isReal(): boolean {
    const { isFinite } = Number;
    return isFinite(this.x) && isFinite(this.y) && isFinite(this.width) && isFinite(this.height);
  }

  toString(): string {
    return `Rect(${numbersOf(this).join()})`;
  }

  /** Reads x, y, width and height, with commas as `Point.parse` takes them. */
  static parse(text: string): Rect {
    if ((text as unknown) instanceof Rect) return (text as unknown as Rect).copy();
    return new Rect(...readNumbers(text, 'Rect', [4]));
  }

  /** Writes x, y, width and height, as in `"1 2 3 4"`. */
  static stringify(rect: Rect): string {
    return numbersOf(toStringify(rect, Rect, 'Rect')).join(' ');
  }

  /** Makes a function like `stringify` that writes so many decimals. */
  static stringifyFixed(digits: number): (rect: Rect) => string {
    const write = fixedWriter(digits);
    return (rect) => numbersOf(rect).map(write).join(' ');
  }

  /** Whether the first rectangle holds a place or a second rectangle. */
  static contains(
    outerX: number,
    outerY: number,
    outerWidth: number,
    outerHeight: number,
    x: number,
    y: number,
    width = 0,
    height = 0,
  ): boolean {
    return outerX <= x && outerY <= y && x + width <= outerX + outerWidth && y + height <= outerY + outerHeight;
  }

  /** Whether two rectangles overlap or touch. */
  static intersects(
    x: number,
    y: number,
    width: number,
    height: number,
    otherX: number,
    otherY: number,
    otherWidth: number,
    otherHeight: number,
  ): boolean {
    return overlaps(x, width, otherX, otherWidth) && overlaps(y, height, otherY, otherHeight);
  }

  /** Whether some point of the segment from A to B is in a rectangle. */
  static intersectsLineSegment(
    x: number,
    y: number,
    width: number,
    height: number,
    ax: number,
    ay: number,
    bx: number,
    by: number,
  ): boolean {
    const dx = bx - ax;
    const dy = by - ay;
    if (!Rect.intersects(x, y, width, height, Math.min(ax, bx), Math.min(ay, by), Math.abs(dx), Math.abs(dy))) {
      return false;
    }
    // The only other axis that could separate them is the one at right angles to the segment.
    const fromCenter = dx * (2 * (y - ay) + height) - dy * (2 * (x - ax) + width);
    return Math.abs(fromCenter) <= Math.abs(dx) * height + Math.abs(dy) * width;
  }
}
