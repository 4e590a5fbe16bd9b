import { type Brush, type BrushLike, BrushType } from '../../color/brush.js';
import { clamp, readColor } from '../../color/color-text.js';
import { type Geometry, GeometryType } from '../../geometry/geometry.js';
import { traceGeometry } from '../../geometry/path-sink.js';
import { isVisibleBrush } from '../brushes.js';
import { outlinesOf } from '../outlines.js';
import type { BrushBox, Pen } from '../surface.js';
import { type CanvasSettings, CanvasSurface } from './canvas-surface.js';
import { Hairlines } from './hairlines.js';
import { Raster, type Tint } from './raster.js';
import { silhouetteOf } from './silhouette.js';

const CLEAR: Tint = { color: 0, alpha: 0 };

// In square pixels.
/** A shape may be drawn as a box or an oval that differs from it by this much. */
const MOST_ERROR = 4;
/** The canvas is quicker at filling more than this. */
const LARGEST_MARK = 600;
/** A gradient over more than this is not reduced to one colour. */
const LARGEST_BLENDED = 100;

/** Lines stay as visible as if they were this many pixels wide, so that a graph keeps its links from any distance. */
const THINNEST_LINE = 0.1;
/** Dashes that repeat within this many pixels run together. */
const SHORTEST_DASHES = 4;

/** Laying the raster on the canvas costs about as much as this many marks save. */
const MARKS_TO_PAY_OFF = 200;
const FIRST_CREDIT = 4 * MARKS_TO_PAY_OFF;

/**
 * Draws a large diagram from afar. Shapes of a few pixels and thin lines go to a {@link Raster}, and the rest to the
 * canvas, in their true order. Where the two alternate too often for that to pay, all goes to the canvas for a while.
 */
export class SketchSurface extends CanvasSurface {
  readonly #raster: Raster;
  readonly #hairlines: Hairlines;
  /** Null is for a brush that has no one colour. */
  readonly #tints = new Map<BrushLike, Tint | null>();
  /** Each mark earns one. Without any, marks go to the canvas. */
  #credit = FIRST_CREDIT;
  #penalty = MARKS_TO_PAY_OFF;

  constructor(context: CanvasRenderingContext2D, settings: CanvasSettings) {
    super(context, settings);
    this.#raster = new Raster(settings.area);
    this.#hairlines = new Hairlines(this.#raster);
  }

  override flush(): void {
    if (this.#raster.isBlank) return;
    this.#raster.layOn(this.plainContext());
    this.#credit -= MARKS_TO_PAY_OFF;
    if (this.#credit <= 0) this.#credit = -(this.#penalty *= 2);
  }

  override fillRect(x: number, y: number, width: number, height: number, brush: BrushLike, box: BrushBox): void {
    const { zoom, opacity } = this.state;
    const size = width * height * zoom * zoom;
    const tint = this.#tintOf(brush, size);
    if (tint === CLEAR) return;
    if (tint && this.#suits(size) && this.#mayMark()) this.#fill(x, y, width, height, false, Infinity, tint, opacity);
    else super.fillRect(x, y, width, height, brush, box);
  }

  override drawGeometry(geometry: Geometry, fill: BrushLike, pen: Pen | null, box: BrushBox): void {
    const isFilled = isVisibleBrush(fill) && geometry.type !== GeometryType.Line && hasInside(geometry);
    if (!isFilled) {
      const hairlines = pen && this.#hairlinesFor(pen);
      if (hairlines) traceGeometry(geometry, hairlines);
      else super.drawGeometry(geometry, null, pen, box);
    } else if (!this.#sketch(geometry, fill, pen)) super.drawGeometry(geometry, fill, pen, box);
  }

  override drawLine(x1: number, y1: number, x2: number, y2: number, pen: Pen, box: BrushBox): void {
    const hairlines = this.#hairlinesFor(pen);
    hairlines?.moveTo(x1, y1);
    if (hairlines) hairlines.lineTo(x2, y2);
    else super.drawLine(x1, y1, x2, y2, pen, box);
  }

  /** Draws a filled geometry as its silhouette, and answers whether it could. */
  #sketch(geometry: Geometry, fill: BrushLike, pen: Pen | null): boolean {
    const { zoom, opacity } = this.state;
    const { x, y, width, height, isOval, density, error } = silhouetteOf(geometry);
    const size = width * height * zoom * zoom;
    if (error * zoom * zoom > MOST_ERROR || !this.#suits(size)) return false;
    const rim = pen?.strokeWidth ?? 0;
    const inside = this.#tintOf(fill, size);
    const edge = rim > 0 ? this.#tintOf(pen!.stroke, size) : CLEAR;
    if (!inside || !edge || !this.#mayMark()) return false;
    // An oval of a pixel or two is a paler box.
    const isRound = isOval && Math.min(width, height) * zoom > 2;
    const strength = opacity * (isOval && !isRound ? Math.PI / 4 : density);
    this.#fill(x, y, width, height, isRound, Infinity, inside, strength);
    if (edge !== CLEAR) this.#fill(x - rim / 2, y - rim / 2, width + rim, height + rim, isRound, rim, edge, strength);
    return true;
  }

  #hairlinesFor(pen: Pen): Hairlines | null {
    const { state } = this;
    const width = pen.strokeWidth * state.zoom;
    const tint = this.#tintOf(pen.stroke, 0);
    if (!(width > 0 && width <= 1) || !tint || tint === CLEAR) return null;
    const dashes = pen.strokeDashArray;
    let inked = 1;
    if (dashes) {
      const period = dashes.reduce((sum, length) => sum + length, 0);
      if (period * state.zoom > SHORTEST_DASHES) return null;
      const ink = dashes.reduce((sum, length, index) => (index % 2 === 0 ? sum + length : sum), 0);
      inked = dashes.length % 2 === 0 ? ink / period || 1 : 0.5;
    }
    if (!this.#mayMark()) return null;
    return this.#hairlines.with(state, tint, state.opacity * inked * Math.max(width, THINNEST_LINE));
  }

  /** Whether a box of so many square pixels can be a mark. A turned one can only if it is too small to tell. */
  #suits(size: number): boolean {
    const { a, b } = this.state;
    return size <= (a === 0 || b === 0 ? LARGEST_MARK : 2 * MOST_ERROR);
  }

  #mayMark(): boolean {
    return this.isPlain && ++this.#credit > 0;
  }

  #fill(
    x: number,
    y: number,
    width: number,
    height: number,
    isOval: boolean,
    rim: number,
    tint: Tint,
    opacity: number,
  ): void {
    const { a, b, c, d, e, f, zoom } = this.state;
    const isUpright = Math.abs(a) >= Math.abs(b);
    const across = (isUpright ? width : height) * zoom;
    const down = (isUpright ? height : width) * zoom;
    const left = a * (x + width / 2) + c * (y + height / 2) + e - across / 2;
    const top = b * (x + width / 2) + d * (y + height / 2) + f - down / 2;
    this.#raster.fill(left, top, across, down, isOval, rim * zoom, tint, opacity);
  }

  /** The one colour that stands for a brush over so many square pixels, if there is one. */
  #tintOf(brush: BrushLike, size: number): Tint | null {
    if (typeof brush !== 'string' && brush && brush.type !== BrushType.Solid && size > LARGEST_BLENDED) return null;
    let tint = this.#tints.get(brush);
    if (tint === undefined) this.#tints.set(brush, (tint = isVisibleBrush(brush) ? this.#average(brush) : CLEAR));
    return tint;
  }

  #average(brush: Brush | string): Tint | null {
    const texts = typeof brush === 'string' ? [brush] : colorsOf(brush);
    const colors = texts.flatMap((css) => readColor(this.settings.tokens.color(css)) ?? []);
    if (colors.length === 0) return null;
    const weight = colors.reduce((sum, { alpha }) => sum + alpha, 0);
    const [red, green, blue] = [0, 1, 2].map((channel) =>
      Math.round(255 * clamp(colors.reduce((sum, { rgb, alpha }) => sum + rgb[channel] * alpha, 0) / weight)),
    );
    return weight === 0 ? CLEAR : { color: red | (green << 8) | (blue << 16), alpha: weight / colors.length };
  }
}

function colorsOf({ type, color, colorStops }: Brush): string[] {
  if (type === BrushType.Solid) return [color];
  return type === BrushType.Pattern ? [] : [...(colorStops ?? [])].map(([, stop]) => stop);
}

function hasInside(geometry: Geometry): boolean {
  for (const outline of outlinesOf(geometry)) if (outline.isFilled) return true;
  return false;
}
