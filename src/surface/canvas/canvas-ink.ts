import type { Brush } from '../../color/brush.js';
import { gradientOf, solidColorOf } from '../brushes.js';
import type { DrawingState } from '../drawing-state.js';
import { sizeOfImage } from '../images.js';
import type { BrushBox, Pen, Shadow, TextStyle } from '../surface.js';
import type { Tokens } from '../tokens.js';
import type { CanvasSettings } from './canvas-surface.js';

type Style = string | CanvasGradient | CanvasPattern;

/** Stands for an image that may not be drawn. */
export const PLACEHOLDER = '#ccc';

const NO_DASHES: readonly number[] = [];
/** A shadow that reaches less than this many pixels is left out. */
const LEAST_SHADOW = 1;

/** Sets the styles of a canvas. Each setting is costly, so it remembers them, and sets only what differs. */
export class CanvasInk {
  readonly #context: CanvasRenderingContext2D;
  readonly #tokens: Tokens;
  readonly #shadowScale: number;
  readonly #admits: CanvasSettings['admits'];
  #fill: Style | undefined;
  #stroke: Style | undefined;
  #opacity = NaN;
  #shadow: Shadow | null | undefined;
  #lineWidth = NaN;
  #cap = '';
  #join = '';
  #miterLimit = NaN;
  #dashes: readonly number[] | undefined;
  #font = '';
  #letterSpacing = '';
  #wordSpacing = '';
  #direction = '';

  constructor(context: CanvasRenderingContext2D, { tokens, shadowScale, admits }: CanvasSettings) {
    this.#admits = admits;
    this.#context = context;
    this.#tokens = tokens;
    this.#shadowScale = shadowScale;
  }

  /** To be called when the canvas has restored its own state. */
  forget(): void {
    this.#fill = this.#stroke = this.#shadow = this.#dashes = undefined;
    this.#opacity = this.#lineWidth = this.#miterLimit = NaN;
    this.#cap = this.#join = this.#font = this.#letterSpacing = this.#wordSpacing = this.#direction = '';
  }

  /** Takes on the transform and the opacity of a state. */
  place({ a, b, c, d, e, f, opacity }: DrawingState): void {
    this.#context.setTransform(a, b, c, d, e, f);
    if (opacity !== this.#opacity) this.#context.globalAlpha = this.#opacity = opacity;
  }

  /** Whether a shadow is large enough to see. */
  shows(shadow: Shadow | null): boolean {
    if (!shadow) return false;
    const reach = Math.max(Math.abs(shadow.offsetX), Math.abs(shadow.offsetY)) + shadow.blur / 2;
    return reach * this.#shadowScale >= LEAST_SHADOW;
  }

  shade(shadow: Shadow | null): void {
    if (shadow === this.#shadow) return;
    this.#shadow = shadow;
    const context = this.#context;
    const scale = this.#shadowScale;
    if (!shadow || !this.shows(shadow)) {
      context.shadowColor = 'transparent';
      return;
    }
    context.shadowColor = this.#tokens.color(shadow.color);
    context.shadowOffsetX = shadow.offsetX * scale;
    context.shadowOffsetY = shadow.offsetY * scale;
    context.shadowBlur = shadow.blur * scale;
  }

  fillWith(brush: Brush | string, box: BrushBox): void {
    const style = this.#styleOf(brush, box);
    if (style !== this.#fill) this.#context.fillStyle = this.#fill = style;
  }

  strokeWith(brush: Brush | string, pen: Pen, box: BrushBox): void {
    const context = this.#context;
    const style = this.#styleOf(brush, box);
    const { strokeWidth, strokeCap, strokeJoin, strokeMiterLimit } = pen;
    const dashes = pen.strokeDashArray ?? NO_DASHES;
    if (style !== this.#stroke) context.strokeStyle = this.#stroke = style;
    if (strokeWidth !== this.#lineWidth) context.lineWidth = this.#lineWidth = strokeWidth;
    if (strokeCap !== this.#cap) this.#cap = context.lineCap = strokeCap;
    if (strokeJoin !== this.#join) this.#join = context.lineJoin = strokeJoin;
    if (strokeMiterLimit !== this.#miterLimit) context.miterLimit = this.#miterLimit = strokeMiterLimit;
    if (dashes !== this.#dashes) context.setLineDash((this.#dashes = dashes) as number[]);
    if (dashes !== NO_DASHES) context.lineDashOffset = pen.strokeDashOffset;
  }

  typeset({ font, letterSpacing, wordSpacing, direction }: TextStyle): void {
    const context = this.#context;
    if (font !== this.#font) context.font = this.#font = font;
    if (letterSpacing !== this.#letterSpacing) context.letterSpacing = this.#letterSpacing = letterSpacing;
    if (wordSpacing !== this.#wordSpacing) context.wordSpacing = this.#wordSpacing = wordSpacing;
    if (direction === this.#direction) return;
    this.#direction = context.direction = direction;
    context.textAlign = 'left';
  }

  #styleOf(brush: Brush | string, box: BrushBox): Style {
    const color = solidColorOf(brush, this.#tokens);
    if (color !== null) return color;
    const context = this.#context;
    const gradient = gradientOf(brush as Brush, box, this.#tokens);
    if (!gradient) {
      const { pattern } = brush as Brush;
      if (!pattern || sizeOfImage(pattern).width === 0) return 'transparent';
      return this.#admits?.(pattern) === false
        ? PLACEHOLDER
        : (context.createPattern(pattern, 'repeat') ?? 'transparent');
    }
    const { x1, y1, radius1, x2, y2, radius2, stops } = gradient;
    const style = Number.isNaN(radius1)
      ? context.createLinearGradient(x1, y1, x2, y2)
      : context.createRadialGradient(x1, y1, radius1, x2, y2, radius2);
    for (const [offset, stop] of stops) style.addColorStop(offset, stop);
    return style;
  }
}
