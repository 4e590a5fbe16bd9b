const FIRST = 0x20;
const LAST = 0x7e;
const COUNT = LAST - FIRST + 1;
const LETTER_F = 0x66;
/** After an f, these make ligatures, whose kerning cannot be told from pairs. */
const JOINS_F = new Set([...'fil'].map((letter) => letter.charCodeAt(0)));

/** Full of kerning, and of the sequences that fonts replace. A font that the table gets wrong here goes without. */
const TRIAL = 'AVATAR To. "Yes," attitude, native 1/2 3x4 10:30 a->b (c) 111 www';
/** In pixels, over the whole trial. Less than this cannot be seen. */
const TOLERANCE = 0.1;

/**
 * Finds the width of ASCII text without the canvas, which takes about a hundred times as long. It adds up how far
 * each character advances after the one before it, and so includes kerning. Pairs are measured as they first occur.
 */
export class AdvanceTable {
  readonly #measure: (text: string) => number;
  /** A row for each preceding character, and a last one for none. Pairs that have not occurred have zero. */
  readonly #advances = new Float32Array((COUNT + 1) * COUNT);

  private constructor(measure: (text: string) => number) {
    this.#measure = measure;
  }

  /** A table for the font that `measure` measures in, or null if its glyphs depend on more than their neighbour. */
  static of(measure: (text: string) => number): AdvanceTable | null {
    const table = new AdvanceTable(measure);
    return Math.abs(table.widthOf(TRIAL) - measure(TRIAL)) <= TOLERANCE ? table : null;
  }

  /** NaN for text that the table does not cover. */
  widthOf(text: string): number {
    let width = 0;
    let previous = COUNT;
    for (let i = 0; i < text.length; i++) {
      const code = text.charCodeAt(i);
      if (code < FIRST || code > LAST || (previous === LETTER_F - FIRST && JOINS_F.has(code))) return NaN;
      width += this.#advances[previous * COUNT + code - FIRST] || this.#learn(previous, code - FIRST);
      previous = code - FIRST;
    }
    return width;
  }

  /** Measures how far a character advances after another. */
  #learn(previous: number, next: number): number {
    const index = previous * COUNT + next;
    this.#advances[index] ||=
      previous === COUNT
        ? this.#measure(String.fromCharCode(next + FIRST))
        : this.#measure(String.fromCharCode(previous + FIRST, next + FIRST)) - this.#learn(COUNT, previous);
    return this.#advances[index];
  }
}
