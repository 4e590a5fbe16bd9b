import { List } from '../collections/list.js';
import { isNear } from './number-text.js';
import type { PathSegment } from './path-segment.js';

/** A run of segments that is filled as one. It must not change once its Geometry is in use. */
export class PathFigure {
  /** Where the first segment starts. */
  startX: number;
  startY: number;
  /** Whether the Shape's `fill` paints it. */
  isFilled: boolean;
  /** Whether it casts its part's shadow. */
  isShadowed: boolean;
  /** Whether it is filled by the even-odd rule, and not by winding number. */
  isEvenOdd: boolean;
  segments = new List<PathSegment>();

  constructor(startX = 0, startY = 0, isFilled = true, isShadowed = true, isEvenOdd = false) {
    this.startX = startX;
    this.startY = startY;
    this.isFilled = isFilled;
    this.isShadowed = isShadowed;
    this.isEvenOdd = isEvenOdd;
  }

  get [Symbol.toStringTag](): string {
    return 'PathFigure';
  }

  toString(): string {
    return `PathFigure (${this.segments.count} segments from ${this.startX},${this.startY})`;
  }

  /** Appends a segment. */
  add(segment: PathSegment): this {
    this.segments.add(segment);
    return this;
  }

  /** A figure with copies of the segments. */
  copy(): PathFigure {
    const copy = new PathFigure(this.startX, this.startY, this.isFilled, this.isShadowed, this.isEvenOdd);
    for (const segment of this.segments) copy.add(segment.copy());
    return copy;
  }

  /** Whether another figure has the same segments, to within half a unit. */
  equalsApprox(other: PathFigure): boolean {
    return (
      isNear(this.startX, other.startX) &&
      isNear(this.startY, other.startY) &&
      this.segments.count === other.segments.count &&
      this.segments.toArray().every((segment, index) => segment.equalsApprox(other.segments.elt(index)))
    );
  }
}
