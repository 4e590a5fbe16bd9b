import type { BrushLike } from '../../color/brush.js';
import type { Geometry } from '../../geometry/geometry.js';
import { isVisibleBrush } from '../brushes.js';
import { DrawingState } from '../drawing-state.js';
import { outlinesOf, traceOutline } from '../outlines.js';
import type { Area, BrushBox, Pen, Shadow, Surface, TextStyle } from '../surface.js';
import type { Tokens } from '../tokens.js';
import { CanvasInk, PLACEHOLDER } from './canvas-ink.js';

export interface CanvasSettings {
  readonly tokens: Tokens;
  /** The pixels that are being painted. */
  readonly area: Area;
  /** Pixels of the canvas for each unit of a shadow's lengths. */
  readonly shadowScale: number;
  /** Whether to draw even what is too small to see. */
  readonly isExact: boolean;
  /** Says whether an image may be drawn. One that may not is replaced by grey. */
  readonly admits?: (image: CanvasImageSource) => boolean;
}

/** Text whose font is smaller than this many pixels cannot be read, and is drawn as a faint bar. */
const SMALLEST_LEGIBLE = 3;
// The bar stands on the baseline, as high as small letters and as dark as their ink.
const BAR_HEIGHT = 0.6;
const BAR_OPACITY = 0.4;

/** Draws on a canvas, whose own transform it takes over. It saves the canvas's state only for a clip or a filter. */
export class CanvasSurface implements Surface {
  /** How many objects it has been given. */
  objectCount = 0;
  protected readonly settings: CanvasSettings;
  protected state = new DrawingState();
  readonly #context: CanvasRenderingContext2D;
  readonly #ink: CanvasInk;
  readonly #states = [this.state];
  #depth = 0;
  /** The depths at which the canvas's state was saved. */
  readonly #saves = [-1];

  constructor(context: CanvasRenderingContext2D, settings: CanvasSettings) {
    this.#context = context;
    this.settings = settings;
    this.#ink = new CanvasInk(context, settings);
  }

  get detail(): number {
    return this.settings.isExact ? Infinity : this.state.zoom;
  }

  visibleArea(): Area {
    return this.state.toLocal(this.settings.area);
  }

  enter(): void {
    const state = (this.#states[++this.#depth] ??= new DrawingState());
    state.copyFrom(this.state);
    this.state = state;
    this.objectCount++;
  }

  leave(): void {
    if (this.#saves[this.#saves.length - 1] === this.#depth) {
      this.#saves.pop();
      this.#context.restore();
      this.#ink.forget();
    }
    this.state = this.#states[--this.#depth];
  }

  translate(x: number, y: number): void {
    this.state.translate(x, y);
  }

  transform(a: number, b: number, c: number, d: number, e: number, f: number): void {
    this.state.transform(a, b, c, d, e, f);
  }

  fade(opacity: number): void {
    this.state.opacity *= opacity;
  }

  filter(css: string): void {
    this.#save();
    const outer = this.#context.filter;
    this.#context.filter = outer && outer !== 'none' ? `${css} ${outer}` : css;
  }

  castShadow(shadow: Shadow | null): void {
    this.state.shadow = shadow;
  }

  clipRect(x: number, y: number, width: number, height: number): void {
    this.#save();
    this.#begin();
    this.#context.rect(x, y, width, height);
    this.#context.clip();
  }

  clipGeometry(geometry: Geometry): void {
    this.#save();
    this.#begin();
    const outlines = outlinesOf(geometry);
    for (const outline of outlines) traceOutline(geometry, outline, this.#context);
    this.#context.clip(outlines[0]?.isEvenOdd ? 'evenodd' : 'nonzero');
  }

  fillRect(x: number, y: number, width: number, height: number, brush: BrushLike, box: BrushBox): void {
    if (!isVisibleBrush(brush)) return;
    this.#prepare();
    this.#ink.fillWith(brush, box);
    this.#context.fillRect(x, y, width, height);
  }

  drawGeometry(geometry: Geometry, fill: BrushLike, pen: Pen | null, box: BrushBox): void {
    const context = this.#context;
    const ink = this.#ink;
    const stroke = pen && pen.strokeWidth > 0 ? pen.stroke : null;
    const fills = isVisibleBrush(fill);
    const strokes = isVisibleBrush(stroke);
    if (!fills && !strokes) return;
    this.flush();
    ink.place(this.state);
    if (fills) ink.fillWith(fill, box);
    if (strokes) ink.strokeWith(stroke, pen!, box);
    for (const outline of outlinesOf(geometry)) {
      context.beginPath();
      traceOutline(geometry, outline, context);
      ink.shade(outline.isShadowed ? this.state.shadow : null);
      if (fills && outline.isFilled) {
        context.fill(outline.isEvenOdd ? 'evenodd' : 'nonzero');
        ink.shade(null);
      }
      if (strokes) context.stroke();
    }
  }

  drawLine(x1: number, y1: number, x2: number, y2: number, pen: Pen, box: BrushBox): void {
    const context = this.#context;
    const { stroke } = pen;
    if (!isVisibleBrush(stroke) || !(pen.strokeWidth > 0)) return;
    this.#prepare();
    this.#ink.strokeWith(stroke, pen, box);
    context.beginPath();
    context.moveTo(x1, y1);
    context.lineTo(x2, y2);
    context.stroke();
  }

  drawText(text: string, x: number, y: number, width: number, style: TextStyle, box: BrushBox): void {
    const { brush, fontSize } = style;
    if (!isVisibleBrush(brush)) return;
    if (fontSize * this.detail < SMALLEST_LEGIBLE) {
      const { opacity } = this.state;
      this.fade(BAR_OPACITY);
      this.fillRect(x, y - fontSize * BAR_HEIGHT, width, fontSize * BAR_HEIGHT, brush, box);
      this.state.opacity = opacity;
      return;
    }
    this.#prepare();
    this.#ink.fillWith(brush, box);
    this.#ink.typeset(style);
    this.#context.fillText(text, x, y);
  }

  drawImage(image: CanvasImageSource, source: Area, target: Area): void {
    const { x, y, width, height } = target;
    if (this.settings.admits?.(image) === false) {
      this.fillRect(x, y, width, height, PLACEHOLDER, { naturalWidth: width, naturalHeight: height });
      return;
    }
    this.#prepare();
    this.#context.drawImage(image, source.x, source.y, source.width, source.height, x, y, width, height);
  }

  /** Finishes what it has put off. Call it when all is drawn. */
  flush(): void {
    // This class puts nothing off.
  }

  /** Whether no clip, filter or shadow would show in what is drawn now. */
  protected get isPlain(): boolean {
    return this.#saves.length === 1 && !this.#ink.shows(this.state.shadow);
  }

  /** The canvas, with no transform, fading or shadow. */
  protected plainContext(): CanvasRenderingContext2D {
    this.#ink.place(new DrawingState());
    this.#ink.shade(null);
    return this.#context;
  }

  #prepare(): void {
    this.flush();
    this.#ink.place(this.state);
    this.#ink.shade(this.state.shadow);
  }

  #begin(): void {
    this.#ink.place(this.state);
    this.#context.beginPath();
  }

  #save(): void {
    if (this.#saves[this.#saves.length - 1] === this.#depth) return;
    this.flush();
    this.#saves.push(this.#depth);
    this.#context.save();
  }
}
