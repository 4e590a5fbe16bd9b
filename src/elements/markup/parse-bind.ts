import { describeValue, didYouMean } from '../../diagnostics/wording.js';
import { isForbiddenName } from '../../properties/assign-properties.js';
import { camelCase } from '../foundation/attributes.js';
import { splitOnce } from './clauses.js';

/** One clause of a `bind` attribute: `target[: source] [| converter] [two-way]`. */
export interface BindClause {
  /** The property to set, in camel case. */
  readonly target: string;
  /** What the path starts from. */
  readonly scope: 'data' | 'part' | 'model';
  /** Names joined by dots, or nothing for the whole of the scope. */
  readonly path: string;
  readonly converter: string | null;
  readonly isTwoWay: boolean;
}

const TWO_WAY = 'two-way';
const SCOPES = ['$data', '$part', '$model'];
const WORD = /^[A-Za-z_][\w-]*$/;
const FIELD = /^[\p{L}\p{M}\p{N}_$@#-]+$/u;

function readSource(source: string, refuse: (reason: string) => never): Pick<BindClause, 'scope' | 'path'> {
  const names = source.split('.');
  if (!names.every((name) => FIELD.test(name))) {
    const last = source.split(/\s/).at(-1)!;
    const hint = last === source ? '' : didYouMean(last, [TWO_WAY]);
    refuse(
      `${describeValue(source)} is not a field or a dotted path. There are no expressions; use a converter.${hint}`,
    );
  }
  const forbidden = names.find(isForbiddenName);
  if (forbidden) refuse(`"${forbidden}" cannot be part of a path.`);
  if (!names[0].startsWith('$')) return { scope: 'data', path: source };
  if (!SCOPES.includes(names[0])) {
    refuse(`${describeValue(names[0])} is none of ${SCOPES.join(', ')}.${didYouMean(names[0], SCOPES)}`);
  }
  return { scope: names[0].slice(1) as BindClause['scope'], path: names.slice(1).join('.') };
}

/** Reads one clause, or throws a SyntaxError that says what is wrong with it. */
export function parseBindClause(clause: string): BindClause {
  const refuse = (reason: string): never => {
    throw new SyntaxError(`In ${describeValue(clause)}, ${reason}`);
  };
  const word = (text: string, role: string): string => {
    if (WORD.test(text) && !isForbiddenName(text)) return text;
    const last = text.split(/\s/).at(-1)!;
    const hint = last === text ? '' : didYouMean(last, [TWO_WAY]);
    return refuse(`${describeValue(text)} is not the name of a ${role}.${hint}`);
  };
  const isTwoWay = /\stwo-way$/.test(clause);
  const [head, converter] = splitOnce(isTwoWay ? clause.slice(0, -TWO_WAY.length) : clause, '|');
  const [name, source] = splitOnce(head, ':');
  const target = camelCase(word(name, 'property'));
  const { scope, path } = readSource(source ?? target, refuse);
  if (isTwoWay && path === '' && scope !== 'data') refuse(`the whole of $${scope} cannot be written.`);
  return { target, scope, path, converter: converter === undefined ? null : word(converter, 'converter'), isTwoWay };
}
