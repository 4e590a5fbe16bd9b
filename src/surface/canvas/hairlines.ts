import { cubicAt } from '../../geometry/path-bounds.js';
import type { PathSink } from '../../geometry/path-sink.js';
import { DrawingState } from '../drawing-state.js';
import type { Raster, Tint } from './raster.js';

const MOST_PIECES = 64;

/** Draws the path that is traced into it on a raster, as hairlines. */
export class Hairlines implements PathSink {
  readonly #raster: Raster;
  #state = new DrawingState();
  #tint: Tint | null = null;
  #opacity = 1;
  #startX = 0;
  #startY = 0;
  #x = 0;
  #y = 0;

  constructor(raster: Raster) {
    this.#raster = raster;
  }

  /** Gets ready for a path. */
  with(state: DrawingState, tint: Tint, opacity: number): this {
    this.#state = state;
    this.#tint = tint;
    this.#opacity = opacity;
    return this;
  }

  moveTo(x: number, y: number): void {
    this.#x = this.#startX = x;
    this.#y = this.#startY = y;
  }

  lineTo(x: number, y: number): void {
    const { a, b, c, d, e, f } = this.#state;
    const fromX = a * this.#x + c * this.#y + e;
    const fromY = b * this.#x + d * this.#y + f;
    this.#raster.line(fromX, fromY, a * x + c * y + e, b * x + d * y + f, this.#tint!, this.#opacity);
    this.#x = x;
    this.#y = y;
  }

  quadraticCurveTo(controlX: number, controlY: number, x: number, y: number): void {
    const [pullX, pullY] = [2 * controlX, 2 * controlY];
    this.bezierCurveTo((this.#x + pullX) / 3, (this.#y + pullY) / 3, (x + pullX) / 3, (y + pullY) / 3, x, y);
  }

  bezierCurveTo(x1: number, y1: number, x2: number, y2: number, x: number, y: number): void {
    const x0 = this.#x;
    const y0 = this.#y;
    // The pieces that keep a curve within a quarter of a pixel grow as the root of how far it bends.
    const bend =
      Math.abs(x0 - 2 * x1 + x2) + Math.abs(y0 - 2 * y1 + y2) + Math.abs(x1 - 2 * x2 + x) + Math.abs(y1 - 2 * y2 + y);
    const pieces = Math.min(MOST_PIECES, Math.ceil(Math.sqrt(2 * bend * this.#state.zoom)));
    for (let piece = 1; piece < pieces; piece++) {
      const t = piece / pieces;
      this.lineTo(cubicAt(t, x0, x1, x2, x), cubicAt(t, y0, y1, y2, y));
    }
    this.lineTo(x, y);
  }

  closePath(): void {
    this.lineTo(this.#startX, this.#startY);
  }
}
