const RIGHT_TO_LEFT = /[\u0590-\u08ff\u200f\ufb1d-\ufdff\ufe70-\ufefc\u{10800}-\u{10fff}\u{1e800}-\u{1efff}]/u;
const STRONG = /[\p{L}\u200e\u200f]/u;

/** Whether a text reads from right to left. Its first letter decides, as with `dir="auto"`. */
export function isRightToLeft(text: string): boolean {
  // Most texts start with a Latin letter, and are spared the search.
  const lowered = text.charCodeAt(0) | 0x20;
  if (lowered >= 0x61 && lowered <= 0x7a) return false;
  const first = STRONG.exec(text);
  return first !== null && RIGHT_TO_LEFT.test(first[0]);
}
