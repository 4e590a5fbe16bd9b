/** The text form of points, sizes and their kin: numbers with spaces between them, whatever the locale. */
import { describeValue } from '../diagnostics/wording.js';

/** The most characters that the text of a Point, Size, Rect, Margin or Spot may have. */
const LONGEST_VALUE_TEXT = 1000;

/** Turns a number into text. */
export type NumberWriter = (value: number) => string;

function toNumbers(words: string[]): number[] | null {
  const numbers = words.map(Number);
  const isSound = words.every((word, index) => (word !== '' && !Number.isNaN(numbers[index])) || word === 'NaN');
  return isSound ? numbers : null;
}

/**
 * Reads as many numbers as one of `counts` says, or none from empty text. A comma may separate numbers or start
 * decimals, provided that only one of those readings fits. `isLikely` decides where both do.
 */
export function readNumbers(
  text: unknown,
  kind: string,
  counts: readonly number[],
  isLikely: (numbers: number[]) => boolean = () => true,
): number[] {
  if (text === null || text === undefined) return [];
  let reason = `It takes ${counts.join(' or ')} numbers with spaces between them.`;
  if (typeof text === 'string' && text.length <= LONGEST_VALUE_TEXT) {
    const trimmed = text.trim();
    if (trimmed === '') return [];
    let readings = [toNumbers(trimmed.split(/\s*[,;]\s*|\s+/))];
    if (/\d,\d/.test(trimmed) && /[\s;]/.test(trimmed)) {
      readings.push(toNumbers(trimmed.replace(/(\d),(?=\d)/g, '$1.').split(/\s*[,;]\s*|\s+/)));
    }
    readings = readings.filter((numbers) => numbers && counts.includes(numbers.length));
    if (readings.length > 1) {
      readings = readings.filter((numbers) => isLikely(numbers!));
      reason = 'Its commas could separate numbers or start decimals. Write decimals with a point.';
    }
    if (readings.length === 1) return readings[0]!;
  }
  throw new SyntaxError(`${describeValue(text)} is not a ${kind}. ${reason}`);
}

/** Writes numbers with a fixed number of decimals. */
export function fixedWriter(digits: number): NumberWriter {
  if (!(Number.isInteger(digits) && digits >= 0 && digits <= 100)) {
    throw new RangeError(`stringifyFixed takes a whole number of digits from 0 to 100, not ${describeValue(digits)}.`);
  }
  return (value) => value.toFixed(digits).replace(/^-(?=[0.]+$)/, '');
}

/** Whether two coordinates differ by less than half a unit. */
export function isNear(a: number, b: number): boolean {
  return Math.abs(a - b) < 0.5;
}

/** Returns a value if it is of a class, and otherwise says what `stringify` was given. */
export function toStringify<T>(value: T, type: abstract new () => T, kind: string): T {
  if (value instanceof type) return value;
  throw new TypeError(`${kind}.stringify takes a ${kind}, not ${describeValue(value)}.`);
}
