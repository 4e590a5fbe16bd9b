/** The one place that knows what each kind of segment draws. Painting, bounds and hit tests all trace through it. */
import { items } from '../collections/list.js';
import { angleOf, cosine, normalAngle, RADIANS_PER_DEGREE, sine } from './angles.js';
import { GeometryType, SegmentType } from './enumerations.js';
import type { Geometry } from './geometry.js';
import type { PathFigure } from './path-figure.js';
import type { PathSegment } from './path-segment.js';

/** Takes a path, as a Path2D or a canvas context does. Arcs come as curves, and every subpath starts with a move. */
export interface PathSink {
  moveTo(x: number, y: number): void;
  lineTo(x: number, y: number): void;
  quadraticCurveTo(controlX: number, controlY: number, x: number, y: number): void;
  bezierCurveTo(x1: number, y1: number, x2: number, y2: number, x: number, y: number): void;
  closePath(): void;
}

interface Ellipse {
  readonly centerX: number;
  readonly centerY: number;
  readonly radiusX: number;
  readonly radiusY: number;
}

/** Traces from the point at `start`. The curves break at the ellipse's axes, which keeps its bounds exact. */
function traceArc(ellipse: Ellipse, tilt: number, start: number, sweep: number, sink: PathSink): void {
  const { centerX, centerY, radiusX, radiusY } = ellipse;
  const tiltCos = cosine(tilt);
  const tiltSin = sine(tilt);
  const xOf = (u: number, v: number): number => centerX + u * radiusX * tiltCos - v * radiusY * tiltSin;
  const yOf = (u: number, v: number): number => centerY + u * radiusX * tiltSin + v * radiusY * tiltCos;
  let from = normalAngle(start);
  const end = from + sweep;
  while (sweep > 0 ? from < end : from > end) {
    const to = sweep > 0 ? Math.min(end, Math.floor(from / 90 + 1) * 90) : Math.max(end, Math.ceil(from / 90 - 1) * 90);
    const reach = (4 / 3) * Math.tan(((to - from) * RADIANS_PER_DEGREE) / 4);
    const [cos1, sin1, cos2, sin2] = [cosine(from), sine(from), cosine(to), sine(to)];
    const [u1, v1, u2, v2] = [cos1 - reach * sin1, sin1 + reach * cos1, cos2 + reach * sin2, sin2 - reach * cos2];
    sink.bezierCurveTo(xOf(u1, v1), yOf(u1, v1), xOf(u2, v2), yOf(u2, v2), xOf(cos2, sin2), yOf(cos2, sin2));
    from = to;
  }
}

/** Finds the centre as the SVG specification's notes on implementing arcs do. */
function traceSvgArc(x: number, y: number, arc: PathSegment, sink: PathSink): void {
  const cos = cosine(arc.xAxisRotation);
  const sin = sine(arc.xAxisRotation);
  const halfX = (x - arc.endX) / 2;
  const halfY = (y - arc.endY) / 2;
  // Half the chord, in a frame where the ellipse is the unit circle.
  let u = (cos * halfX + sin * halfY) / Math.abs(arc.radiusX);
  let v = (cos * halfY - sin * halfX) / Math.abs(arc.radiusY);
  const chord = Math.hypot(u, v);
  if (!(chord > 1e-9 && chord < Infinity)) {
    sink.lineTo(arc.endX, arc.endY);
    return;
  }
  const growth = Math.max(1, chord);
  u /= growth;
  v /= growth;
  const side = arc.isLargeArc === arc.isClockwiseArc ? -1 : 1;
  const distance = chord >= 1 ? 0 : side * Math.sqrt(1 / (chord * chord) - 1);
  const centerU = distance * v;
  const centerV = -distance * u;
  const radiusX = Math.abs(arc.radiusX) * growth;
  const radiusY = Math.abs(arc.radiusY) * growth;
  const centerX = x - halfX + cos * centerU * radiusX - sin * centerV * radiusY;
  const centerY = y - halfY + sin * centerU * radiusX + cos * centerV * radiusY;
  const start = angleOf(u - centerU, v - centerV);
  const turn = normalAngle(angleOf(-u - centerU, -v - centerV) - start);
  const sweep = arc.isClockwiseArc ? turn : turn - 360;
  traceArc({ centerX, centerY, radiusX, radiusY }, arc.xAxisRotation, start, sweep, sink);
}

/** Sends one figure to a sink. */
export function traceFigure(figure: PathFigure, sink: PathSink): void {
  let { startX, startY } = figure;
  let x = startX;
  let y = startY;
  let isOpen = false;
  for (const segment of figure.segments[items]) {
    const { type, point1X, point1Y, point2X, point2Y } = segment;
    let { endX, endY } = segment;
    if (type !== SegmentType.Move && !isOpen) sink.moveTo(x, y);
    isOpen = type !== SegmentType.Move;
    if (type === SegmentType.Line) sink.lineTo(endX, endY);
    else if (type === SegmentType.Bezier) sink.bezierCurveTo(point1X, point1Y, point2X, point2Y, endX, endY);
    else if (type === SegmentType.QuadraticBezier) sink.quadraticCurveTo(point1X, point1Y, endX, endY);
    else if (type === SegmentType.SvgArc) traceSvgArc(x, y, segment, sink);
    else if (type === SegmentType.Arc) {
      const { startAngle, centerX, centerY, radiusX, radiusY } = segment;
      const sweep = Math.max(-360, Math.min(segment.sweepAngle, 360));
      const arcX = centerX + radiusX * cosine(startAngle);
      const arcY = centerY + radiusY * sine(startAngle);
      if (Math.abs(arcX - x) + Math.abs(arcY - y) > 1e-9) sink.lineTo(arcX, arcY);
      traceArc(segment, 0, startAngle, sweep, sink);
      endX = centerX + radiusX * cosine(startAngle + sweep);
      endY = centerY + radiusY * sine(startAngle + sweep);
    } else {
      startX = endX;
      startY = endY;
    }
    if (segment.isClosed && isOpen) sink.closePath();
    x = segment.isClosed ? startX : endX;
    y = segment.isClosed ? startY : endY;
    isOpen &&= !segment.isClosed;
  }
}

/** Sends a geometry of any type to a sink, with all its figures. */
export function traceGeometry(geometry: Geometry, sink: PathSink): void {
  const { type, startX, startY, endX, endY } = geometry;
  if (type === GeometryType.Path) {
    for (const figure of geometry.figures[items]) traceFigure(figure, sink);
  } else if (type === GeometryType.Ellipse) {
    const radiusX = Math.abs(endX - startX) / 2;
    const radiusY = Math.abs(endY - startY) / 2;
    const centerX = (startX + endX) / 2;
    const centerY = (startY + endY) / 2;
    sink.moveTo(centerX + radiusX, centerY);
    traceArc({ centerX, centerY, radiusX, radiusY }, 0, 0, 360, sink);
    sink.closePath();
  } else {
    sink.moveTo(startX, startY);
    if (type === GeometryType.Rectangle) sink.lineTo(endX, startY);
    sink.lineTo(endX, endY);
    if (type === GeometryType.Line) return;
    sink.lineTo(startX, endY);
    sink.closePath();
  }
}
