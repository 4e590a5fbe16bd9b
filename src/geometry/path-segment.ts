import { SegmentType } from './enumerations.js';
import { isNear } from './number-text.js';

export { SegmentType };

const NUMBERS = ['endX', 'endY', 'point1X', 'point1Y', 'point2X', 'point2Y'] as const;

/**
 * One step of a PathFigure, from where the step before it ended. Arcs keep their numbers in the fields of the points
 * that they do not have, so read only the properties that belong to the `type`.
 */
export class PathSegment {
  type: SegmentType;
  /** The end point, of all types but Arc. */
  endX: number;
  endY: number;
  /** The first control point of a Bezier, or the only one of a QuadraticBezier. */
  point1X: number;
  point1Y: number;
  /** The second control point of a Bezier. */
  point2X: number;
  point2Y: number;
  /** Whether a line leads from its end back to where the subpath began. */
  isClosed = false;
  /** Whether an SvgArc takes the long way round. */
  isLargeArc = false;
  /** Whether an SvgArc turns clockwise. */
  isClockwiseArc = false;

  /**
   * After the type come, for
   * - Move and Line: `endX, endY`
   * - QuadraticBezier: `endX, endY, point1X, point1Y`
   * - Bezier: `endX, endY, point1X, point1Y, point2X, point2Y`
   * - Arc: `startAngle, sweepAngle, centerX, centerY, radiusX, radiusY`
   * - SvgArc: `endX, endY, radiusX, radiusY, xAxisRotation, isLargeArc, isClockwiseArc`
   */
  constructor(
    type = SegmentType.Line,
    endX = 0,
    endY = 0,
    x1 = 0,
    y1 = 0,
    x2 = 0,
    y2: number | boolean = type === SegmentType.Arc ? x2 : 0,
    isClockwise: boolean | number = false,
  ) {
    const isSvgArc = type === SegmentType.SvgArc;
    this.type = type;
    this.endX = endX;
    this.endY = endY;
    this.point1X = isSvgArc ? x2 : x1;
    this.point1Y = isSvgArc ? 0 : y1;
    this.point2X = isSvgArc ? x1 : x2;
    this.point2Y = isSvgArc ? y1 : Number(y2);
    if (isSvgArc) {
      this.isLargeArc = Boolean(y2);
      this.isClockwiseArc = Boolean(isClockwise);
    }
  }

  get [Symbol.toStringTag](): string {
    return 'PathSegment';
  }

  toString(): string {
    return `PathSegment (${SegmentType[this.type]} to ${this.endX},${this.endY})`;
  }

  /** Where an Arc starts, in degrees clockwise from the right. */
  get startAngle(): number {
    return this.endX;
  }
  set startAngle(value: number) {
    this.endX = value;
  }

  /** How far an Arc turns, in degrees from -360 to 360. */
  get sweepAngle(): number {
    return this.endY;
  }
  set sweepAngle(value: number) {
    this.endY = value;
  }

  /** The x of an Arc's centre. */
  get centerX(): number {
    return this.point1X;
  }
  set centerX(value: number) {
    this.point1X = value;
  }

  /** The y of an Arc's centre. */
  get centerY(): number {
    return this.point1Y;
  }
  set centerY(value: number) {
    this.point1Y = value;
  }

  /** The horizontal radius of an Arc or an SvgArc. */
  get radiusX(): number {
    return this.point2X;
  }
  set radiusX(value: number) {
    this.point2X = value;
  }

  /** The vertical radius of an Arc or an SvgArc. */
  get radiusY(): number {
    return this.point2Y;
  }
  set radiusY(value: number) {
    this.point2Y = value;
  }

  /** How far an SvgArc's ellipse is turned, in degrees. */
  get xAxisRotation(): number {
    return this.point1X;
  }
  set xAxisRotation(value: number) {
    this.point1X = value;
  }

  /** Closes the subpath after this segment. */
  close(): this {
    this.isClosed = true;
    return this;
  }

  /** A segment with the same values. */
  copy(): PathSegment {
    const copy = new PathSegment(
      SegmentType.Bezier,
      this.endX,
      this.endY,
      this.point1X,
      this.point1Y,
      this.point2X,
      this.point2Y,
    );
    copy.type = this.type;
    copy.isClosed = this.isClosed;
    copy.isLargeArc = this.isLargeArc;
    copy.isClockwiseArc = this.isClockwiseArc;
    return copy;
  }

  /** Whether another segment is of the same kind, and its numbers differ by less than a half. */
  equalsApprox(other: PathSegment): boolean {
    return (
      this.type === other.type &&
      this.isClosed === other.isClosed &&
      this.isLargeArc === other.isLargeArc &&
      this.isClockwiseArc === other.isClockwiseArc &&
      NUMBERS.every((name) => isNear(this[name], other[name]))
    );
  }

  /** @deprecated Use `SegmentType.Move`. */
  static readonly Move = SegmentType.Move;
  /** @deprecated Use `SegmentType.Line`. */
  static readonly Line = SegmentType.Line;
  /** @deprecated Use `SegmentType.Bezier`. */
  static readonly Bezier = SegmentType.Bezier;
  /** @deprecated Use `SegmentType.QuadraticBezier`. */
  static readonly QuadraticBezier = SegmentType.QuadraticBezier;
  /** @deprecated Use `SegmentType.Arc`. */
  static readonly Arc = SegmentType.Arc;
  /** @deprecated Use `SegmentType.SvgArc`. */
  static readonly SvgArc = SegmentType.SvgArc;
}
