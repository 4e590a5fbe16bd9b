/** Turns a text into the lines that are drawn. Work stops at the last line that is wanted. */
import { graphemesOf } from '../../surface/graphemes.js';
import { unbreakablePieces } from './break-opportunities.js';

/** The part of a font that line breaking needs. */
export interface Ruler {
  readonly size: number;
  widthOf(text: string): number;
}

export interface LineRules {
  /** The room across. It may be Infinity. */
  readonly width: number;
  readonly maxLines: number;
  readonly breaks: 'nowhere' | 'between words' | 'anywhere';
  /** Whether white space is dropped from the ends of each line. */
  readonly trims: boolean;
  /** What marks text that was cut off, or null to leave it to be clipped. */
  readonly ellipsis: string | null;
}

export interface Lines {
  readonly texts: readonly string[];
  /** That of the longest line. */
  readonly width: number;
  /** Whether some of the text is left out, or is wider than the room. */
  readonly isCut: boolean;
}

/** Text that fits exactly must still fit after a panel has added and subtracted its margins. */
export const ROUNDING = 0.01;
export const LINE_END = /\r\n|[\n\r\u2028\u2029]/;
/** A longer paragraph is not first tried whole, since only its beginning may be wanted. */
const LONGEST_TRIED_WHOLE = 2000;

function* paragraphsOf(text: string): Iterable<string> {
  let start = 0;
  for (const end of text.matchAll(new RegExp(LINE_END, 'g'))) {
    yield text.slice(start, end.index);
    start = end.index + end[0].length;
  }
  yield text.slice(start);
}

/** Joins pieces into lines that are as full as can be. A piece that is too wide by itself gets a line of its own. */
function* fillLines(pieces: Iterable<string>, room: number, ruler: Ruler): Generator<string, void> {
  let line = '';
  let width = 0;
  for (const piece of pieces) {
    const advance = ruler.widthOf(piece);
    width += advance;
    // Kerning and joined letters make the sum inexact, so the line itself is measured once the end is near.
    if (line !== '' && advance !== 0 && width > room - ruler.size && piece.trim() !== '') {
      const ink = piece.trimEnd();
      const exact = ruler.widthOf(line + ink);
      if (exact > room) {
        yield line;
        line = '';
        width = advance;
      } else width = exact + advance - ruler.widthOf(ink);
    }
    line += piece;
  }
  yield line;
}

function piecesOf(text: string, breaks: LineRules['breaks']): Iterable<string> {
  return breaks === 'between words' ? unbreakablePieces(text) : graphemesOf(text);
}

/** As much of the text as fits with the ellipsis after it: whole words where lines break so, if one fits at all. */
function shorten(text: string, ellipsis: string, rules: LineRules, ruler: Ruler): string {
  const room = rules.width + ROUNDING - ruler.widthOf(ellipsis);
  for (const breaks of [rules.breaks, 'anywhere'] as const) {
    const [first] = fillLines(piecesOf(text, breaks), room, ruler);
    const kept = first.trimEnd();
    if (ruler.widthOf(kept) <= room) return kept + ellipsis;
  }
  return ellipsis;
}

/** Breaks within a word that is too long for any line, unless there is not even room for a letter. */
function* breakingLongWords(words: Iterable<string>, room: number, ruler: Ruler): Iterable<string> {
  for (const word of words) {
    if (room < ruler.size || ruler.widthOf(word) <= room) yield word;
    else yield* fillLines(graphemesOf(word), room, ruler);
  }
}

function wrap(paragraph: string, rules: LineRules, ruler: Ruler): Iterable<string> {
  const room = rules.width + ROUNDING;
  if (rules.breaks === 'nowhere' || room === Infinity) return [paragraph];
  if (paragraph.length <= LONGEST_TRIED_WHOLE && ruler.widthOf(paragraph) <= room) return [paragraph];
  return fillLines(breakingLongWords(piecesOf(paragraph, rules.breaks), room, ruler), room, ruler);
}

/** There is always at least one line. */
export function breakIntoLines(text: string, rules: LineRules, ruler: Ruler): Lines {
  const texts: string[] = [];
  let hasMore = false;
  for (const paragraph of paragraphsOf(text)) {
    const first = texts.length;
    for (const line of wrap(rules.trims ? paragraph.trim() : paragraph, rules, ruler)) {
      if (texts.length > first) texts.push(texts.pop()!.trimEnd());
      hasMore = texts.length >= Math.max(1, rules.maxLines);
      if (hasMore) break;
      texts.push(line);
    }
    if (hasMore) break;
  }

  let width = 0;
  let isCut = hasMore;
  texts.forEach((line, index) => {
    let own = ruler.widthOf(line);
    const isTooWide = own > rules.width + ROUNDING;
    if (rules.ellipsis !== null && (isTooWide || (hasMore && index === texts.length - 1))) {
      texts[index] = shorten(line, rules.ellipsis, rules, ruler);
      own = ruler.widthOf(texts[index]);
    }
    isCut ||= isTooWide;
    width = Math.max(width, own);
  });
  return { texts, width, isCut };
}
