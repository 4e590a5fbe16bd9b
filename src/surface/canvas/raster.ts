import { createContext } from '../platform.js';
import type { Area } from '../surface.js';

export interface Tint {
  /** Red in the lowest byte, then green and blue, as in the memory of an ImageData. */
  readonly color: number;
  /** From 0 to 1. */
  readonly alpha: number;
}

/** The memory that marks are made in, and the canvas through which they reach another. */
interface Scratch {
  readonly context: CanvasRenderingContext2D;
  readonly image: ImageData;
}

/** The last one used, wiped. The first touch of fresh memory takes as long as all the marks. */
let spare: WeakRef<Scratch> | undefined;

function takeScratch({ width, height }: Area): Scratch {
  const last = spare?.deref();
  spare = undefined;
  if (last?.image.width === width && last.image.height === height) return last;
  const context = createContext(width, height);
  return { context, image: context.createImageData(width, height) };
}

const RED_AND_BLUE = 0xff00ff;
const GREEN = 0xff00;

/** Lays a colour over a pixel. `alpha` is a whole number up to 255. */
function blend(pixels: Int32Array, index: number, color: number, alpha: number): void {
  if (alpha <= 0) return;
  const old = pixels[index];
  if (old === 0 || alpha === 255) {
    pixels[index] = color | (alpha << 24);
    return;
  }
  const total = alpha + (((old >>> 24) * (255 - alpha) * 257 + 0x8000) >> 16);
  const share = ((alpha << 8) / total) | 0;
  const rest = 256 - share;
  // Red and blue are far enough apart to be mixed in one multiplication.
  const redAndBlue = (Math.imul(color & RED_AND_BLUE, share) + Math.imul(old & RED_AND_BLUE, rest) + 0x800080) >>> 8;
  const green = ((color & GREEN) * share + (old & GREEN) * rest + 0x8000) >>> 8;
  pixels[index] = (redAndBlue & RED_AND_BLUE) | (green & GREEN) | (total << 24);
}

/** How much of the pixel that starts at `pixel` lies between two places. */
function coverage(pixel: number, from: number, to: number): number {
  const covered = (to < pixel + 1 ? to : pixel + 1) - (from > pixel ? from : pixel);
  return covered > 0 ? covered : 0;
}

/** How much of a pixel, whose centre is at x and y from an ellipse's, the ellipse covers. */
function coverageOfOval(x: number, y: number, radiusX: number, radiusY: number): number {
  if (radiusX <= 0 || radiusY <= 0) return 0;
  const outside = (Math.sqrt((x / radiusX) ** 2 + (y / radiusY) ** 2) - 1) * Math.min(radiusX, radiusY);
  return Math.max(0, Math.min(0.5 - outside, 1));
}

/**
 * Paints smoothed boxes, ovals and hairlines into memory, and lays them on a canvas all at once. For marks of a few
 * pixels this is many times as fast as a call to the canvas for each. Places are in the canvas's pixels.
 */
export class Raster {
  readonly #area: Area;
  #scratch: Scratch | null = null;
  #pixels = new Int32Array(0);
  // The pixels that have been marked, from the area's corner.
  #left = Infinity;
  #top = Infinity;
  #right = 0;
  #bottom = 0;

  /** The area is in whole pixels. Marks are cut off at its edges. */
  constructor(area: Area) {
    this.#area = area;
  }

  get isBlank(): boolean {
    return this.#right === 0;
  }

  /** Fills a box or the oval within it: wholly, or only as far in from its edge as `rim`. */
  fill(
    x: number,
    y: number,
    width: number,
    height: number,
    isOval: boolean,
    rim: number,
    tint: Tint,
    opacity: number,
  ): void {
    const area = this.#area;
    const left = x - area.x;
    const top = y - area.y;
    const right = left + width;
    const bottom = top + height;
    const firstColumn = Math.max(0, Math.floor(left));
    const firstRow = Math.max(0, Math.floor(top));
    const endColumn = Math.min(area.width, Math.ceil(right));
    const endRow = Math.min(area.height, Math.ceil(bottom));
    if (!this.#mark(firstColumn, firstRow, endColumn, endRow)) return;
    const pixels = this.#pixels;
    const alpha = 255 * tint.alpha * opacity;
    for (let row = firstRow; row < endRow; row++) {
      const down = coverage(row, top, bottom);
      const innerDown = coverage(row, top + rim, bottom - rim);
      for (let column = firstColumn; column < endColumn; column++) {
        let outer = down * coverage(column, left, right);
        let inner = innerDown * coverage(column, left + rim, right - rim);
        if (isOval) {
          const fromX = column + 0.5 - left - width / 2;
          const fromY = row + 0.5 - top - height / 2;
          outer = Math.min(outer, coverageOfOval(fromX, fromY, width / 2, height / 2));
          inner = Math.min(inner, coverageOfOval(fromX, fromY, width / 2 - rim, height / 2 - rim));
        }
        blend(pixels, row * area.width + column, tint.color, ((outer - inner) * alpha + 0.5) | 0);
      }
    }
  }

  /** Draws a line that is one pixel wide. A thinner one is this with less opacity. */
  line(x1: number, y1: number, x2: number, y2: number, tint: Tint, opacity: number): void {
    const { x, y, width, height } = this.#area;
    const isMarked = this.#mark(
      Math.max(0, Math.floor(Math.min(x1, x2) - x) - 1),
      Math.max(0, Math.floor(Math.min(y1, y2) - y) - 1),
      Math.min(width, Math.ceil(Math.max(x1, x2) - x) + 1),
      Math.min(height, Math.ceil(Math.max(y1, y2) - y) + 1),
    );
    if (!isMarked) return;
    // It steps along the main axis, and shares each step between the two nearest pixels across it.
    const isSteep = Math.abs(y2 - y1) > Math.abs(x2 - x1);
    const start = isSteep ? y1 - y : x1 - x;
    const end = isSteep ? y2 - y : x2 - x;
    const side = (isSteep ? x1 - x : y1 - y) - 0.5;
    const slope = (isSteep ? x2 - x1 : y2 - y1) / (end - start);
    const from = Math.min(start, end);
    const to = Math.max(start, end);
    const breadth = isSteep ? width : height;
    const stride = isSteep ? width : 1;
    const sideStride = isSteep ? 1 : width;
    const pixels = this.#pixels;
    const last = Math.min(to, isSteep ? height : width);
    for (let step = Math.max(0, Math.floor(from)); step < last && from < to; step++) {
      const alpha = coverage(step, from, to) * 255 * tint.alpha * opacity;
      const across = side + (step + 0.5 - start) * slope;
      const near = Math.floor(across);
      const index = step * stride + near * sideStride;
      if (near >= 0 && near < breadth) blend(pixels, index, tint.color, (alpha * (near + 1 - across) + 0.5) | 0);
      if (near >= -1 && near + 1 < breadth)
        blend(pixels, index + sideStride, tint.color, (alpha * (across - near) + 0.5) | 0);
    }
  }

  /** Lays the marks on a canvas that has no transform, and forgets them. */
  layOn(target: CanvasRenderingContext2D): void {
    const left = this.#left;
    const top = this.#top;
    const width = this.#right - left;
    const height = this.#bottom - top;
    const area = this.#area;
    const { context, image } = this.#scratch!;
    context.putImageData(image, 0, 0, left, top, width, height);
    target.drawImage(context.canvas, left, top, width, height, area.x + left, area.y + top, width, height);
    for (let row = top; row < this.#bottom; row++) {
      this.#pixels.fill(0, row * area.width + left, row * area.width + this.#right);
    }
    this.#left = this.#top = Infinity;
    this.#right = this.#bottom = 0;
    spare = new WeakRef(this.#scratch!);
    this.#scratch = null;
  }

  /** Answers whether there are any such pixels. */
  #mark(left: number, top: number, right: number, bottom: number): boolean {
    if (!(left < right && top < bottom)) return false;
    if (!this.#scratch) {
      this.#scratch = takeScratch(this.#area);
      this.#pixels = new Int32Array(this.#scratch.image.data.buffer);
    }
    if (left < this.#left) this.#left = left;
    if (top < this.#top) this.#top = top;
    if (right > this.#right) this.#right = right;
    if (bottom > this.#bottom) this.#bottom = bottom;
    return true;
  }
}
