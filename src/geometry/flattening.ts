/** A geometry as straight lines, for hit tests and for measuring along it. */
import { angleOf } from './angles.js';
import { GeometryType } from './enumerations.js';
import type { Geometry } from './geometry.js';
import { cubicAt } from './path-bounds.js';
import { type PathSink, traceFigure, traceGeometry } from './path-sink.js';
import { nearestFraction, Point } from './point.js';

/** How far the lines may stray from a curve. */
const TOLERANCE = 0.05;
const MOST_LINES_A_CURVE = 128;

/** Subpaths that are filled together, each as `[x, y, x, y, …]`. */
export interface Region {
  readonly lines: number[][];
  readonly isEvenOdd: boolean;
}

/** The straight lines of a geometry. A closed subpath ends with its first point again. */
export class Flattening implements PathSink {
  /** Each subpath as `[x, y, x, y, …]`. */
  readonly lines: number[][] = [];
  readonly regions: Region[] = [];
  #line: number[] = [];
  #lengths: number[][] | undefined;
  #totalLength = 0;

  constructor(geometry: Geometry) {
    if (geometry.type !== GeometryType.Path) {
      traceGeometry(geometry, this);
      if (geometry.type !== GeometryType.Line) this.regions.push({ lines: this.lines, isEvenOdd: false });
      return;
    }
    for (const figure of geometry.figures) {
      const first = this.lines.length;
      traceFigure(figure, this);
      if (figure.isFilled) this.regions.push({ lines: this.lines.slice(first), isEvenOdd: figure.isEvenOdd });
    }
  }

  /** For each subpath, the length of each of its lines. */
  get lengths(): number[][] {
    return (this.#lengths ??= this.lines.map((line) => {
      const lengths: number[] = [];
      for (let i = 2; i < line.length; i += 2) {
        const length = Math.hypot(line[i] - line[i - 2], line[i + 1] - line[i - 1]);
        lengths.push(length);
        this.#totalLength += length;
      }
      return lengths;
    }));
  }

  get totalLength(): number {
    return this.lengths.length > 0 ? this.#totalLength : 0;
  }

  /** Sets `result` to the point at a fraction of the whole length, and gives the path's direction there. */
  locate(fraction: number, result: Point): number {
    let ahead = Math.max(0, Math.min(fraction, 1)) * this.totalLength;
    let line = this.lines[0] ?? [0, 0];
    let start = 0;
    let share = NaN;
    // An arc that starts a hair from the point before it leaves a line that points anywhere.
    const negligible = Math.min(this.totalLength * 1e-6, 1e-3);
    search: for (const [subpath, lengths] of this.lengths.entries()) {
      for (let index = 0; index < lengths.length; index++) {
        if (lengths[index] <= negligible) continue;
        line = this.lines[subpath];
        start = 2 * index;
        share = Math.min(1, ahead / lengths[index]);
        ahead -= lengths[index];
        if (ahead <= 0) break search;
      }
    }
    result.setTo(line[start], line[start + 1]);
    if (Number.isNaN(share)) return 0;
    const dx = line[start + 2] - result.x;
    const dy = line[start + 3] - result.y;
    result.offset(dx * share, dy * share);
    return angleOf(dx, dy);
  }

  /** The fraction of the whole length at which the path comes nearest to a place. */
  fractionNearest(x: number, y: number): number {
    let least = Infinity;
    let found = 0;
    let travelled = 0;
    this.lines.forEach((line, subpath) => {
      this.lengths[subpath].forEach((length, index) => {
        const i = 2 * index;
        const distance = Point.distanceLineSegmentSquared(x, y, line[i], line[i + 1], line[i + 2], line[i + 3]);
        if (distance < least) {
          least = distance;
          found = travelled + length * nearestFraction(x, y, line[i], line[i + 1], line[i + 2], line[i + 3]);
        }
        travelled += length;
      });
    });
    return travelled > 0 ? found / travelled : 0;
  }

  moveTo(x: number, y: number): void {
    this.lines.push((this.#line = [x, y]));
  }

  lineTo(x: number, y: number): void {
    this.#line.push(x, y);
  }

  quadraticCurveTo(controlX: number, controlY: number, x: number, y: number): void {
    const [x0, y0] = this.#line.slice(-2);
    const [twiceX, twiceY] = [2 * controlX, 2 * controlY];
    this.bezierCurveTo((x0 + twiceX) / 3, (y0 + twiceY) / 3, (x + twiceX) / 3, (y + twiceY) / 3, x, y);
  }

  bezierCurveTo(x1: number, y1: number, x2: number, y2: number, x: number, y: number): void {
    const [x0, y0] = this.#line.slice(-2);
    // Wang's bound on how many equal steps keep within the tolerance.
    const bend = Math.max(Math.hypot(x0 - 2 * x1 + x2, y0 - 2 * y1 + y2), Math.hypot(x1 - 2 * x2 + x, y1 - 2 * y2 + y));
    const steps = Math.min(MOST_LINES_A_CURVE, Math.ceil(Math.sqrt((0.75 * bend) / TOLERANCE)));
    for (let step = 1; step < steps; step++) {
      this.lineTo(cubicAt(step / steps, x0, x1, x2, x), cubicAt(step / steps, y0, y1, y2, y));
    }
    this.lineTo(x, y);
  }

  closePath(): void {
    const line = this.#line;
    if (line.at(-2) !== line[0] || line.at(-1) !== line[1]) line.push(line[0], line[1]);
  }
}

/** Gives a geometry's Flattening, which a frozen one keeps. */
export const flattening = Symbol('flattening');
