/** The `name: value` pairs of the `options` and `layout` attributes. */
import { messageOf } from '../../diagnostics/problems.js';
import { classNameOf, describeValue, didYouMean } from '../../diagnostics/wording.js';
import type { ObjectData } from '../../model/types.js';
import { isForbiddenName } from '../../properties/assign-properties.js';
import { callback } from '../../properties/kinds.js';
import { propertiesOf } from '../../properties/property.js';
import { camelCase, hasSetter, kebabCase } from '../foundation/attributes.js';
import { splitOnce } from './clauses.js';
import { kindOfValue, parseAs } from './property-text.js';

/** A value for a property of an object. */
export interface Assignment {
  readonly owner: ObjectData;
  readonly name: string;
  readonly value: unknown;
}

function* optionNames(objects: readonly object[]): Iterable<string> {
  for (const object of objects) {
    for (let each: object | null = object; each && each !== Object.prototype; each = Object.getPrototypeOf(each)) {
      for (const [name, { value }] of Object.entries(Object.getOwnPropertyDescriptors(each))) {
        if (typeof value !== 'function') yield kebabCase(name);
      }
    }
  }
}

/** The first of the objects that has a property of that name. */
function holderOf(objects: readonly object[], written: string): ObjectData {
  const name = camelCase(written);
  const holder = isForbiddenName(name) || name in Object.prototype ? undefined : objects.find((each) => name in each);
  if (holder) return holder;
  const hint = didYouMean(written, optionNames(objects));
  throw new RangeError(`${classNameOf(objects[0])} has no option ${describeValue(written)}.${hint}`);
}

function parseJson(text: string): unknown {
  try {
    return JSON.parse(text);
  } catch (cause) {
    throw new SyntaxError(`${describeValue(text)} is not JSON: ${messageOf(cause)}`, { cause });
  }
}

function valueFor(owner: ObjectData, name: string, text: string): unknown {
  const current: unknown = owner[name];
  const isField = Object.hasOwn(owner, name) && typeof current !== 'function';
  if (!isField && !hasSetter(owner, name)) throw new TypeError(`"${kebabCase(name)}" cannot be set.`);
  const declared = propertiesOf(owner).get(name)?.kind;
  const kind = declared?.parse ? declared : kindOfValue(classNameOf(current as object));
  if (kind) return parseAs(kind, text.startsWith('"') ? String(parseJson(text)) : text);
  const takesData = declared !== callback && (current == null || ['Object', 'Array'].includes(classNameOf(current)));
  if (takesData) return /^[[{"]|^null$/.test(text) ? parseJson(text) : text;
  throw new TypeError(`"${kebabCase(name)}" has no text form. Set it from a script.`);
}

/**
 * Reads `path: value`. The path starts at the first of `roots` that has its first name, and stays among the engine's
 * objects. A name with no value is `true`.
 */
export function parseOption(clause: string, roots: readonly object[]): Assignment {
  const [path, text = 'true'] = splitOnce(clause, ':');
  const names = path.split('.');
  const last = names.pop()!;
  let objects = roots;
  for (const written of names) {
    const next: unknown = holderOf(objects, written)[camelCase(written)];
    if (typeof next !== 'object' || next === null || next instanceof EventTarget) {
      throw new TypeError(`${describeValue(written)} has no options.`);
    }
    objects = [next];
  }
  const owner = holderOf(objects, last);
  const name = camelCase(last);
  try {
    return { owner, name, value: valueFor(owner, name, text) };
  } catch (cause) {
    throw new RangeError(`In ${describeValue(clause)}, ${messageOf(cause)}`, { cause });
  }
}
