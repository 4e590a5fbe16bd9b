/** The kinds of Shape's `figure`, `toArrow` and `fromArrow`: a defined name in any letter case, stored as it was defined. */
import type { GoMap } from '../collections/map.js';
import { type Kind, REFUSED } from '../properties/kinds.js';
import { arrowheadGeometries, figureGenerators } from './figures/registry.js';

function definedName(expected: string, table: () => GoMap<string, unknown>, blank: string): Kind<string> {
  const spellings = new Map<string, string>();
  const accept = (value: unknown): string | typeof REFUSED => {
    if (value === '' || value === null) return blank;
    if (typeof value !== 'string') return REFUSED;
    const plain = value.toLowerCase();
    if (!spellings.has(plain)) for (const name of ['None', ...table().keys()]) spellings.set(name.toLowerCase(), name);
    return spellings.get(plain) ?? REFUSED;
  };
  return {
    name: 'choice',
    expected,
    accept,
    parse: accept,
    get choices() {
      return [...new Set(['None', ...table().keys()])];
    },
  };
}

export const figureName = definedName('the name of a figure', figureGenerators, 'None');
export const arrowheadName = definedName('the name of an arrowhead', arrowheadGeometries, '');
