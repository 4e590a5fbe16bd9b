import { AdvanceTable } from './advance-table.js';
import { BoundedCache } from './bounded-cache.js';
import { runsOf } from './graphemes.js';
import { measureWidth, sizeOfFont, type Typeface } from './text-measuring.js';

/** A line is this many times as high as an M is wide, which is the rule that existing templates were sized by. */
const LINE_HEIGHT_PER_M = 1.3;
const MOST_WIDTHS = 2000;
/** Longer texts seldom recur, and would weigh on the cache. */
const LONGEST_CACHED = 200;

/** Text is measured and drawn in runs no longer than this, since shaping slows down on longer ones. */
export const LONGEST_RUN = 1000;

/** A CSS font with its spacings, and its measurements. Get one from `fontFor`, and do not keep it. */
export class Font implements Typeface {
  readonly css: string;
  /** In pixels. */
  readonly size: number;
  readonly letterSpacing: number;
  readonly wordSpacing: number;
  readonly lineHeight: number;
  readonly #advances: AdvanceTable | null;
  readonly #widths = new BoundedCache<string, number>(MOST_WIDTHS);

  constructor(css: string, letterSpacing: number, wordSpacing: number) {
    this.css = css;
    this.letterSpacing = letterSpacing;
    this.wordSpacing = wordSpacing;
    const size = sizeOfFont(css);
    const widthOfM = measureWidth('M', { css, size, letterSpacing: 0, wordSpacing: 0 });
    this.size = Number.isNaN(size) ? widthOfM : size;
    // Lines of monospaced and condensed fonts would overlap by the M alone.
    this.lineHeight = Math.max(widthOfM * LINE_HEIGHT_PER_M, this.size);
    this.#advances = AdvanceTable.of((text) => measureWidth(text, this));
  }

  /** The width of one line of text. */
  widthOf(text: string): number {
    const summed = this.#advances?.widthOf(text) ?? NaN;
    if (!Number.isNaN(summed)) return summed;
    if (text.length <= LONGEST_CACHED)
      return this.#widths.get(text) ?? this.#widths.set(text, measureWidth(text, this));
    let width = 0;
    for (const run of runsOf(text, LONGEST_RUN)) width += measureWidth(run, this);
    return width;
  }
}
