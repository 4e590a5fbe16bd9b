/** Some engines take time for each segment in proportion to the whole string, so long ones are segmented in windows. */
const WINDOW = 256;

const PLAIN = /^[\x20-\x7e]*$/;

const segmenters: Partial<Record<'grapheme' | 'word', Intl.Segmenter>> = {};

/** Splits text into characters as a reader counts them, or into words, in time that is linear in its length. */
export function* segmentsOf(text: string, granularity: 'grapheme' | 'word'): Generator<string, void> {
  const segmenter = (segmenters[granularity] ??= new Intl.Segmenter(undefined, { granularity }));
  for (let start = 0; start < text.length;) {
    let end = start + WINDOW;
    if (text.codePointAt(end - 1)! > 0xffff) end++;
    const segments = Array.from(segmenter.segment(text.slice(start, end)), ({ segment }) => segment);
    // The window may have cut the last one short. The next window starts with it.
    if (end < text.length && segments.length > 1) segments.pop();
    for (const segment of segments) {
      start += segment.length;
      yield segment;
    }
  }
}

/** The characters of a text as a reader counts them: a flag, a family or a letter with its accents is one. */
export function graphemesOf(text: string): Iterable<string> {
  return PLAIN.test(text) ? text : segmentsOf(text, 'grapheme');
}

/** Cuts text into runs of about `length` code units: after a space if there is one, and never inside a character. */
export function* runsOf(text: string, length: number): Generator<string, void> {
  let start = 0;
  while (text.length - start > length) {
    const window = text.slice(start, start + length);
    const size = window.lastIndexOf(' ') + 1 || startOfLastGrapheme(text.slice(start, start + length + 2));
    yield text.slice(start, start + size);
    start += size;
  }
  if (start < text.length) yield text.slice(start);
}

function startOfLastGrapheme(text: string): number {
  segmenters.grapheme ??= new Intl.Segmenter();
  // The very last unit may be half of a pair, which would pass for a character of its own.
  return segmenters.grapheme.segment(text).containing(text.length - 2)!.index || text.length - 2;
}
