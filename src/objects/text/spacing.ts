/** The CSS lengths of `letterSpacing` and `wordSpacing`. */
import { type Kind, REFUSED } from '../../properties/kinds.js';

export const NO_SPACING = '0px';

const LENGTH = /^([+-]?\d*\.?\d+)(px|pt|em|rem)?$/;

function accept(value: unknown): string | typeof REFUSED {
  if (typeof value !== 'string' && typeof value !== 'number') return REFUSED;
  const text = String(value).trim();
  if (text === '' || text === 'normal') return NO_SPACING;
  const match = LENGTH.exec(text);
  return match ? match[1] + (match[2] ?? 'px') : REFUSED;
}

export const spacing: Kind<string> = {
  name: 'string',
  expected: 'a length in px, pt, em or rem',
  accept,
  parse: accept,
};

/** A spacing in pixels, in a font of that size. */
export function pixelsOf(length: string, fontSize: number): number {
  const [, amount, unit] = LENGTH.exec(length)!;
  return Number(amount) * (unit === 'em' ? fontSize : unit === 'rem' ? 16 : unit === 'pt' ? 96 / 72 : 1);
}
