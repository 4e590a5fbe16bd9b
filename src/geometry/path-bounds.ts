import { items } from '../collections/list.js';
import { GeometryType, SegmentType } from './enumerations.js';
import type { Geometry } from './geometry.js';
import { type PathSink, traceGeometry } from './path-sink.js';
import { Rect } from './rect.js';

/** One coordinate of a cubic Bézier curve. */
export function cubicAt(t: number, from: number, first: number, second: number, to: number): number {
  const rest = 1 - t;
  return rest * rest * (rest * from + 3 * t * first) + t * t * (3 * rest * second + t * to);
}

/** How far a path reaches along one axis. */
class Extent {
  least = Infinity;
  most = -Infinity;
  last = NaN;

  add(value: number): void {
    if (value < this.least) this.least = value;
    if (value > this.most) this.most = value;
    this.last = value;
  }

  addCubic(first: number, second: number, to: number): void {
    const from = this.last;
    this.add(to);
    if (Math.min(first, second) >= this.least - 1e-9 && Math.max(first, second) <= this.most + 1e-9) return;
    // The roots of the derivative, in the form that stays exact as the quadratic term vanishes.
    const a = to - from + 3 * (first - second);
    const b = from - 2 * first + second;
    const c = first - from;
    const q = -(b + (b < 0 ? -1 : 1) * Math.sqrt(b * b - a * c));
    for (const t of [q / a, c / q]) if (t > 0 && t < 1) this.add(cubicAt(t, from, first, second, to));
    this.last = to;
  }

  addQuadratic(control: number, to: number): void {
    this.addCubic((this.last + 2 * control) / 3, (to + 2 * control) / 3, to);
  }
}

class BoundsSink implements PathSink {
  readonly across = new Extent();
  readonly down = new Extent();

  moveTo(x: number, y: number): void {
    this.across.add(x);
    this.down.add(y);
  }

  lineTo(x: number, y: number): void {
    this.moveTo(x, y);
  }

  quadraticCurveTo(controlX: number, controlY: number, x: number, y: number): void {
    this.across.addQuadratic(controlX, x);
    this.down.addQuadratic(controlY, y);
  }

  bezierCurveTo(x1: number, y1: number, x2: number, y2: number, x: number, y: number): void {
    this.across.addCubic(x1, x2, x);
    this.down.addCubic(y1, y2, y);
  }

  closePath(): void {
    // The line back to the start reaches nowhere new.
  }
}

/** The tightest rectangle around a geometry. Bare moves count, since paths use them to claim space. */
export function boundsOf(geometry: Geometry): Rect {
  const sink = new BoundsSink();
  if (geometry.type === GeometryType.Path) {
    for (const figure of geometry.figures[items]) {
      sink.moveTo(figure.startX, figure.startY);
      for (const { type, endX, endY } of figure.segments[items]) if (type === SegmentType.Move) sink.moveTo(endX, endY);
    }
    traceGeometry(geometry, sink);
  } else {
    sink.moveTo(geometry.startX, geometry.startY);
    sink.moveTo(geometry.endX, geometry.endY);
  }
  const { across, down } = sink;
  if (across.least > across.most || down.least > down.most) return new Rect();
  return new Rect(across.least, down.least, across.most - across.least, down.most - down.least);
}
