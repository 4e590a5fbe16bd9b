/** Where a line may end: the rules of Unicode's line breaking annex that matter in labels. */
import { graphemesOf, segmentsOf } from '../../surface/graphemes.js';

/** A word with the spaces that follow it. No-break spaces are part of the word, and so is a zero-width indent. */
const WORD = /(?:^\u200b?[ \t\u3000]*)?[^ \t\u3000\u2000-\u2006\u2008-\u200b]*[ \t\u3000\u2000-\u2006\u2008-\u200b]*/g;
const UNBREAKABLE = /^[^\-\u0e00-\uffff]*$/;

/** Scripts in which a line may end after any character. */
const STANDS_ALONE =
  /^(?:[\p{sc=Han}\p{scx=Hiragana}\p{scx=Katakana}\p{sc=Hangul}\p{sc=Bopomofo}\p{sc=Yi}\uff01-\uff60\p{Emoji_Presentation}]|.+[\ufe0f\u200d])/u;
/** Scripts that have words but no spaces, so that it takes a dictionary to find the breaks. */
const NEEDS_DICTIONARY = /[\p{sc=Thai}\p{sc=Lao}\p{sc=Khmer}\p{sc=Myanmar}]/u;
const CANNOT_START_LINE =
  /^[\s\u200b\u2060\p{Pe}\p{Pf}!"%',.:;?\-‐–…‥、。，．：；！？％・ー〜～々ゝゞヽヾぁぃぅぇぉっゃゅょゎァィゥェォッャュョヮヵヶๆฯ]/u;
const CANNOT_END_LINE = /[\u00a0\u202f\u2060\p{Ps}\p{Pi}\p{Sc}"']$/u;
const ENDS_IN_DASH = /[\p{L}\p{M}][-‐–—]$/u;
const STARTS_WITH_LETTER = /^\p{L}/u;

/** `piece` is all that has come since the last opportunity, and `before` is its last unit. */
function mayBreak(piece: string, before: string, after: string): boolean {
  if (CANNOT_START_LINE.test(after) || CANNOT_END_LINE.test(before) || /^[\s\u200b]/.test(before)) return false;
  if (STANDS_ALONE.test(before) || STANDS_ALONE.test(after)) return true;
  if (NEEDS_DICTIONARY.test(before) || NEEDS_DICTIONARY.test(after)) return true;
  return before.length === 1 && '-‐–—'.includes(before) && STARTS_WITH_LETTER.test(after) && ENDS_IN_DASH.test(piece);
}

/** Graphemes, except that the scripts that need a dictionary come in whole words. */
function* unitsOf(word: string): Iterable<string> {
  if (!NEEDS_DICTIONARY.test(word)) return yield* graphemesOf(word);
  for (const segment of segmentsOf(word, 'word')) {
    if (NEEDS_DICTIONARY.test(segment)) yield segment;
    else yield* graphemesOf(segment);
  }
}

/** Cuts a paragraph into the pieces after each of which a line may end. Spaces stay with the piece before them. */
export function* unbreakablePieces(paragraph: string): Iterable<string> {
  for (const [word] of paragraph.matchAll(WORD)) {
    if (UNBREAKABLE.test(word)) {
      if (word !== '') yield word;
      continue;
    }
    let piece = '';
    let before = '';
    for (const unit of unitsOf(word)) {
      if (before !== '' && mayBreak(piece, before, unit)) {
        yield piece;
        piece = '';
      }
      piece += unit;
      before = unit;
    }
    yield piece;
  }
}
