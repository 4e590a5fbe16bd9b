/** The one canvas context that measures text, and an estimate for where there is no canvas. */
import { reportProblem } from '../diagnostics/problems.js';
import { graphemesOf } from './graphemes.js';
import { canDraw, createContext } from './platform.js';

/** What decides the width of a text. Spacings are in pixels. */
export interface Typeface {
  readonly css: string;
  readonly size: number;
  readonly letterSpacing: number;
  readonly wordSpacing: number;
}

const SIZE = /(?:^|\s)(\d*\.?\d+(?:e[+-]?\d+)?)(px|pt|pc|in|cm|mm|r?em|%)(?:\s*\/\s*\S+)?\s+\S/i;
/** A canvas outside the document takes 10 pixels for an em. */
const PIXELS_PER_UNIT: Record<string, number> = {
  px: 1,
  pt: 96 / 72,
  pc: 16,
  in: 96,
  cm: 96 / 2.54,
  mm: 96 / 25.4,
  em: 10,
  rem: 16,
  '%': 0.1,
};

let context: CanvasRenderingContext2D | null | undefined;
let current: Typeface | null = null;

function measuringContext(): CanvasRenderingContext2D | null {
  if (context !== undefined) return context;
  context = canDraw() ? createContext(1, 1) : null;
  if (!context) {
    const message = 'Text sizes are estimates, as there is no canvas here. In Node, install @napi-rs/canvas.';
    reportProblem(null, { message, severity: 'warning' });
  }
  return context;
}

/** Starts afresh, since a context may hold on to the fallback that it chose for a font that had not yet arrived. */
export function resetMeasuring(): void {
  if (context) context = undefined;
  current = null;
}

/** The size in pixels that a CSS font gives, or NaN. */
export function sizeOfFont(css: string): number {
  const match = SIZE.exec(css);
  return match ? Number(match[1]) * PIXELS_PER_UNIT[match[2].toLowerCase()] : NaN;
}

/** The font as the canvas understands it, with its size in pixels, or null if it is not a CSS font. */
export function normalizeFont(css: string): string | null {
  const target = measuringContext();
  if (!target) return Number.isNaN(sizeOfFont(css)) ? null : css;
  current = null;
  // A canvas ignores a bad font, and keeps the one that it had.
  target.font = '1px unchanged';
  const before = target.font;
  target.font = css;
  return target.font === before ? null : target.font;
}

function estimateWidth(text: string, { size, letterSpacing, wordSpacing }: Typeface): number {
  let width = 0;
  for (const grapheme of graphemesOf(text)) {
    const isWide = grapheme.codePointAt(0)! >= 0x2e80;
    const ems = isWide ? 1 : /[MWmw]/.test(grapheme) ? 0.83 : /[ fijlt.,:;!'|]/.test(grapheme) ? 0.27 : 0.57;
    width += ems * size + letterSpacing + (grapheme === ' ' ? wordSpacing : 0);
  }
  return width;
}

/** The width of one line of text, straight from the canvas. */
export function measureWidth(text: string, typeface: Typeface): number {
  const target = measuringContext();
  if (!target) return estimateWidth(text, typeface);
  if (current !== typeface) {
    current = typeface;
    target.font = typeface.css;
    target.letterSpacing = `${typeface.letterSpacing}px`;
    target.wordSpacing = `${typeface.wordSpacing}px`;
  }
  return target.measureText(text).width;
}
