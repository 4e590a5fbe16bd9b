/** Moves, scales and turns geometries. */
import { List } from '../collections/list.js';
import { angleOf, normalAngle } from './angles.js';
import { GeometryType, SegmentType } from './enumerations.js';
import type { Geometry } from './geometry.js';
import { PathFigure } from './path-figure.js';
import { PathSegment } from './path-segment.js';
import { type PathSink, traceFigure, traceGeometry } from './path-sink.js';
import { Point } from './point.js';
import type { Transform } from './transform.js';

/** Copies what is traced into a figure of lines and curves. */
class CurveSink implements PathSink {
  readonly segments = new List<PathSegment>();

  moveTo(x: number, y: number): void {
    this.segments.add(new PathSegment(SegmentType.Move, x, y));
  }

  lineTo(x: number, y: number): void {
    this.segments.add(new PathSegment(SegmentType.Line, x, y));
  }

  quadraticCurveTo(controlX: number, controlY: number, x: number, y: number): void {
    this.segments.add(new PathSegment(SegmentType.QuadraticBezier, x, y, controlX, controlY));
  }

  bezierCurveTo(x1: number, y1: number, x2: number, y2: number, x: number, y: number): void {
    this.segments.add(new PathSegment(SegmentType.Bezier, x, y, x1, y1, x2, y2));
  }

  closePath(): void {
    this.segments.last()!.close();
  }

  /** Makes a figure draw what was traced. */
  fill(figure: PathFigure): PathFigure {
    const move = this.segments.elt(0);
    this.segments.removeAt(0);
    return Object.assign(figure, { startX: move.endX, startY: move.endY, segments: this.segments });
  }
}

/** The figure that draws a line, a rectangle or an ellipse. */
export function simpleFigureOf(geometry: Geometry): PathFigure {
  const sink = new CurveSink();
  traceGeometry(geometry, sink);
  return sink.fill(new PathFigure(0, 0, geometry.type !== GeometryType.Line));
}

/** Whether the image of a segment is a segment of the same type. */
function keepsType(segment: PathSegment, { a, b, c, d }: Transform): boolean {
  if (segment.type !== SegmentType.Arc && segment.type !== SegmentType.SvgArc) return true;
  const isCircular = segment.radiusX === segment.radiusY;
  if (b === 0 && c === 0)
    return segment.type === SegmentType.Arc || isCircular || a === d || segment.xAxisRotation === 0;
  return a === d && b === -c && (isCircular || segment.type === SegmentType.SvgArc);
}

function transformArc(arc: PathSegment, { a, b, c, d }: Transform): void {
  const isUpright = b === 0 && c === 0;
  const isMirrored = a * d < 0;
  const turn = isUpright ? (a < 0 ? 180 : 0) : angleOf(a, b);
  if (arc.type === SegmentType.Arc) {
    if (isMirrored) arc.sweepAngle = -arc.sweepAngle;
    if (isMirrored || turn !== 0) arc.startAngle = normalAngle(turn + (isMirrored ? -arc.startAngle : arc.startAngle));
  } else {
    if (isMirrored) arc.isClockwiseArc = !arc.isClockwiseArc;
    if (a !== d) arc.xAxisRotation = 0;
    else if (!isUpright) arc.xAxisRotation = normalAngle(arc.xAxisRotation + turn);
  }
  arc.radiusX *= Math.hypot(a, b);
  arc.radiusY *= Math.hypot(c, d);
}

const point = new Point();

function transformFigure(figure: PathFigure, transform: Transform): void {
  if (!figure.segments.all((segment) => keepsType(segment, transform))) {
    const sink = new CurveSink();
    traceFigure(figure, sink);
    sink.fill(figure);
  }
  ({ x: figure.startX, y: figure.startY } = transform.apply(point.setTo(figure.startX, figure.startY)));
  for (const segment of figure.segments) {
    const { type, endX, endY, point1X, point1Y, point2X, point2Y } = segment;
    if (type !== SegmentType.Arc) ({ x: segment.endX, y: segment.endY } = transform.apply(point.setTo(endX, endY)));
    if (type === SegmentType.Move || type === SegmentType.Line) continue;
    if (type !== SegmentType.SvgArc) {
      ({ x: segment.point1X, y: segment.point1Y } = transform.apply(point.setTo(point1X, point1Y)));
    }
    if (type === SegmentType.Bezier) {
      ({ x: segment.point2X, y: segment.point2Y } = transform.apply(point.setTo(point2X, point2Y)));
    } else if (type !== SegmentType.QuadraticBezier) {
      transformArc(segment, transform);
    }
  }
}

/** Changes a geometry into its image. A rectangle or an ellipse that is left aslant becomes a path. */
export function transformInPlace(geometry: Geometry, transform: Transform): void {
  const { a, b, c, d } = transform;
  const isAslant = (b !== 0 || c !== 0) && (a !== 0 || d !== 0);
  if (isAslant && (geometry.type === GeometryType.Rectangle || geometry.type === GeometryType.Ellipse)) {
    geometry.figures = new List([simpleFigureOf(geometry)]);
    geometry.type = GeometryType.Path;
  }
  if (geometry.type === GeometryType.Path) {
    for (const figure of geometry.figures) transformFigure(figure, transform);
  } else {
    ({ x: geometry.startX, y: geometry.startY } = transform.apply(point.setTo(geometry.startX, geometry.startY)));
    ({ x: geometry.endX, y: geometry.endY } = transform.apply(point.setTo(geometry.endX, geometry.endY)));
  }
}

/** The image of a geometry, as a new one. */
export function transformGeometry(geometry: Geometry, transform: Transform): Geometry {
  const image = geometry.copy();
  transformInPlace(image, transform);
  return image;
}
