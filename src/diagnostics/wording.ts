const LONGEST_QUOTE = 60;

/** Any value as a short phrase for a message. */
export function describeValue(value: unknown): string {
  if (typeof value === 'function') return 'a function';
  if (Array.isArray(value)) return 'an array';
  const isBare = typeof value === 'object' && value !== null && typeof value.toString !== 'function';
  const text = isBare ? '[object Object]' : String(value);
  if (text === '[object Object]') return 'an object';
  const short = text.length > LONGEST_QUOTE ? `${text.slice(0, LONGEST_QUOTE)}…` : text;
  return typeof value === 'string' ? JSON.stringify(short) : short;
}

/** The name of an engine object's class. It comes from the object's tag, which a minifier leaves alone. */
export function classNameOf(object: object): string {
  return Object.prototype.toString.call(object).slice('[object '.length, -1);
}

function editDistance(a: string, b: string): number {
  let previous = Array.from({ length: b.length + 1 }, (_, index) => index);
  for (let i = 1; i <= a.length; i++) {
    const row = [i];
    for (let j = 1; j <= b.length; j++) {
      row[j] = Math.min(previous[j] + 1, row[j - 1] + 1, previous[j - 1] + (a[i - 1] === b[j - 1] ? 0 : 1));
    }
    previous = row;
  }
  return previous[b.length];
}

/** The known word that a misspelt one most likely stands for, if any is close. */
export function nearestSpelling(word: string, known: Iterable<string>): string | undefined {
  const typed = word.slice(0, LONGEST_QUOTE).toLowerCase();
  let nearest: string | undefined;
  let least = Math.max(2, typed.length / 2) + 1;
  for (const candidate of known) {
    const distance = editDistance(typed, candidate.toLowerCase());
    if (distance < least) [nearest, least] = [candidate, distance];
  }
  return nearest;
}

/** A sentence to append to a message, with a leading space, or nothing when no known word is close. */
export function didYouMean(word: string, known: Iterable<string>): string {
  const nearest = nearestSpelling(word, known);
  return nearest === undefined ? '' : ` Did you mean "${nearest}"?`;
}
