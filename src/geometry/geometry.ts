import { List } from '../collections/list.js';
import { GeometryStretch, GeometryType } from './enumerations.js';
import { Flattening, flattening } from './flattening.js';
import { distanceToOutline, fillContains } from './hit-testing.js';
import { fixedWriter, isNear, toStringify } from './number-text.js';
import { boundsOf } from './path-bounds.js';
import type { PathFigure } from './path-figure.js';
import { readPath } from './path-reading.js';
import { transformInPlace } from './path-transforming.js';
import { writePath } from './path-writing.js';
import { Point } from './point.js';
import type { Rect } from './rect.js';
import { savedClasses } from './saved-classes.js';
import { Spot } from './spot.js';
import { Transform } from './transform.js';

export { GeometryStretch, GeometryType };

/** What a Shape draws: a line, a rectangle, an ellipse or a path. Shapes freeze and share the ones they are given. */
export class Geometry {
  static {
    savedClasses.Geometry = this;
  }

  type: GeometryType;
  /** One end of a line, or one corner of a rectangle or of the box around an ellipse. */
  startX = 0;
  startY = 0;
  /** The other end, or the opposite corner. */
  endX = 0;
  endY = 0;
  /** The top-left corner of the area that an Auto panel's content goes in. */
  spot1 = Spot.TopLeft;
  /** The bottom-right corner of that area. */
  spot2 = Spot.BottomRight;
  /** How it follows the size of a Shape that does not say. */
  defaultStretch = GeometryStretch.Fill;

  #figures: List<PathFigure> | null = null;
  #isFrozen = false;
  #bounds: Rect | null = null;
  #flattening: Flattening | null = null;

  constructor(type = GeometryType.Path, init?: Partial<Geometry>) {
    this.type = type;
    if (init) Object.assign(this, init);
  }

  get [Symbol.toStringTag](): string {
    return 'Geometry';
  }

  /** The figures of a path. */
  get figures(): List<PathFigure> {
    return (this.#figures ??= new List());
  }
  set figures(figures: List<PathFigure>) {
    this.#refuseIfFrozen();
    this.#figures = figures instanceof List ? figures : new List(figures);
  }

  /** The tightest rectangle around it and the origin. */
  get bounds(): Rect {
    if (this.#bounds) return this.#bounds;
    const bounds = boundsOf(this).union(0, 0);
    return this.#isFrozen ? (this.#bounds = bounds.freeze()) : bounds;
  }

  /** @internal */
  get [flattening](): Flattening {
    return this.#isFrozen ? (this.#flattening ??= new Flattening(this)) : new Flattening(this);
  }

  /** Each subpath as straight lines, in the form `[x, y, x, y, …]`. */
  get flattenedSegments(): number[][] {
    return this[flattening].lines;
  }

  /** For each subpath, the lengths of those lines. */
  get flattenedLengths(): number[][] {
    return this[flattening].lengths;
  }

  /** The length of all the subpaths together. */
  get flattenedTotalLength(): number {
    return this[flattening].totalLength;
  }

  /** Promises that it will not change, so that it can be shared and keep its measurements. */
  freeze(): this {
    this.#isFrozen = true;
    return this;
  }

  /** A geometry with copies of the figures, which may be changed. */
  copy(): Geometry {
    const { startX, startY, endX, endY, spot1, spot2, defaultStretch } = this;
    const copy = new Geometry(this.type, { startX, startY, endX, endY, spot1, spot2, defaultStretch });
    copy.#figures = this.#figures?.map((figure) => figure.copy()) ?? null;
    return copy;
  }

  /** Appends a figure. */
  add(figure: PathFigure): this {
    this.#refuseIfFrozen();
    this.figures.add(figure);
    return this;
  }

  /** Sets `spot1` and `spot2`: the fractions of both, then the offsets of both. */
  setSpots(
    x1: number,
    y1: number,
    x2: number,
    y2: number,
    offsetX1 = 0,
    offsetY1 = 0,
    offsetX2 = 0,
    offsetY2 = 0,
  ): this {
    this.#refuseIfFrozen();
    this.spot1 = new Spot(x1, y1, offsetX1, offsetY1).freeze();
    this.spot2 = new Spot(x2, y2, offsetX2, offsetY2).freeze();
    return this;
  }

  /** The tightest rectangle around it, as a new one. */
  computeBoundsWithoutOrigin(): Rect {
    return boundsOf(this);
  }

  /** Moves it so that its top-left corner is at the origin, and returns how far that was. */
  normalize(): Point {
    const { x, y } = boundsOf(this);
    this.offset(-x, -y);
    return new Point(0 - x, 0 - y);
  }

  /** Moves it. */
  offset(dx: number, dy: number): this {
    return this.#transform(new Transform().translate(dx, dy));
  }

  /** Scales it about the origin. A negative factor mirrors it. */
  scale(scaleX: number, scaleY: number): this {
    return this.#transform(new Transform().scale(scaleX, scaleY));
  }

  /** Turns it clockwise, by degrees, about a place. */
  rotate(angle: number, x = 0, y = 0): this {
    return this.#transform(new Transform().translate(x, y).rotate(angle).translate(-x, -y));
  }

  /** Whether a point is in a filled figure, or within a distance of the outline. */
  containsPoint({ x, y }: Point, distance = 0): boolean {
    return fillContains(this, x, y) || distanceToOutline(this, x, y) <= distance;
  }

  /** The point at a fraction of its length. */
  getPointAlongPath(fraction: number, result = new Point()): Point {
    this[flattening].locate(fraction, result);
    return result;
  }

  /** Its direction at a fraction of its length, in degrees from 0 up to 360. */
  getAngleAlongPath(fraction: number): number {
    return this[flattening].locate(fraction, new Point());
  }

  /** The fraction of its length at which it comes nearest to a point. */
  getFractionForPoint({ x, y }: Point): number {
    return this[flattening].fractionNearest(x, y);
  }

  /** Whether another geometry is of the same type and has the same points, to within half a unit. */
  equalsApprox(other: Geometry): boolean {
    if (this.type !== other.type) return false;
    if (this.type !== GeometryType.Path) {
      return (['startX', 'startY', 'endX', 'endY'] as const).every((name) => isNear(this[name], other[name]));
    }
    return (
      this.figures.count === other.figures.count &&
      this.figures.toArray().every((figure, index) => figure.equalsApprox(other.figures.elt(index)))
    );
  }

  /** Its path syntax. */
  toString(): string {
    return writePath(this, String);
  }

  #transform(transform: Transform): this {
    this.#refuseIfFrozen();
    transformInPlace(this, transform);
    return this;
  }

  #refuseIfFrozen(): void {
    if (this.#isFrozen) throw new TypeError('This Geometry is in use by a Shape and cannot change. Change a copy().');
  }

  /**
   * Reads SVG path syntax. In addition, `B` is an Arc segment, `X` starts another figure, `F` fills the figure, `F0`
   * does so by the even-odd rule, and `U` takes away its shadow. With `isFilled`, every figure is filled.
   */
  static parse(text: string, isFilled = false): Geometry {
    // As a binding's converter it is given the target as well, which must not pass for the flag.
    return new Geometry(GeometryType.Path, { figures: new List(readPath(text, isFilled === true)) });
  }

  /** Writes the syntax that `parse` reads. */
  static stringify(geometry: Geometry): string {
    return writePath(toStringify(geometry, Geometry, 'Geometry'), String);
  }

  /** Makes a function like `stringify` that writes so many decimals. */
  static stringifyFixed(digits: number): (geometry: Geometry) => string {
    const write = fixedWriter(digits);
    return (geometry) => writePath(geometry, write);
  }

  /** Adds `F` to each figure of a path that lacks it. */
  static fillPath(text: string): string {
    const figures = text.split(/x/i).map((figure) => figure.trim());
    return figures.map((figure) => (/f/i.test(figure) ? figure : `F ${figure}`)).join(' X ');
  }

  /** @deprecated Use `GeometryType.Line`. */
  static readonly Line = GeometryType.Line;
  /** @deprecated Use `GeometryType.Rectangle`. */
  static readonly Rectangle = GeometryType.Rectangle;
  /** @deprecated Use `GeometryType.Ellipse`. */
  static readonly Ellipse = GeometryType.Ellipse;
  /** @deprecated Use `GeometryType.Path`. */
  static readonly Path = GeometryType.Path;
}
