/** The kinds of Shape's `figure`, `toArrow` and `fromArrow`: a defined name in any letter case, stored as it was defined. */
import { type Kind, REFUSED } from '../properties/kinds.js';
import { arrowheadNames, figureNames } from './figures/registry.js';

function definedName(expected: string, names: () => Iterable<string>, blank: string): Kind<string> {
  const spellings = new Map<string, string>();
  const accept = (value: unknown): string | typeof REFUSED => {
    if (value === '' || value === null) return blank;
    if (typeof value !== 'string') return REFUSED;
    const plain = value.toLowerCase();
    if (!spellings.has(plain)) for (const name of ['None', ...names()]) spellings.set(name.toLowerCase(), name);
    return spellings.get(plain) ?? REFUSED;
  };
  return {
    name: 'choice',
    expected,
    accept,
    parse: accept,
    get choices() {
      return [...new Set(['None', ...names()])];
    },
  };
}

export const figureName = definedName('the name of a figure', figureNames, 'None');
export const arrowheadName = definedName('the name of an arrowhead', arrowheadNames, '');
