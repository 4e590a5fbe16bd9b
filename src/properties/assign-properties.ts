import { classNameOf, didYouMean } from '../diagnostics/wording.js';

/** Lets an object give a meaning to names that are not its properties. It answers whether it took the value. */
export const assignSpecial = Symbol('assignSpecial');
/** Lets an object resolve the first name of a dotted path that is not its property, as a Panel finds an element. */
export const findNamed = Symbol('findNamed');

interface Target {
  [name: string]: unknown;
  [assignSpecial]?(name: string, value: unknown): boolean;
  [findNamed]?(name: string): object | null;
}

/** Whether following or setting this name could reach a prototype. */
export function isForbiddenName(name: string): boolean {
  return name === '__proto__' || name === 'constructor' || name === 'prototype';
}

function* memberNames(object: object): Iterable<string> {
  for (let each: object | null = object; each && each !== Object.prototype; each = Object.getPrototypeOf(each)) {
    yield* Object.getOwnPropertyNames(each);
  }
}

/** An error that says that `object` has no such property, and suggests one. */
export function unknownProperty(object: object, name: string): Error {
  return new Error(`${classNameOf(object)} has no property "${name}".${didYouMean(name, memberNames(object))}`);
}

function assign(object: object, path: string, value: unknown, allowsNew: boolean): void {
  const names = path.split('.');
  if (names.some(isForbiddenName)) throw new Error(`"${path}" cannot be set on ${classNameOf(object)}.`);
  const last = names.pop()!;
  let target = object as Target;
  for (const name of names) {
    const next = target[name] ?? target[findNamed]?.(name);
    if (typeof next !== 'object' || next === null) throw unknownProperty(target, name);
    target = next as Target;
  }
  if (last in target) target[last] = value;
  else if (target[assignSpecial]?.(last, value)) return;
  else if (allowsNew || last.startsWith('_')) target[last] = value;
  else throw unknownProperty(target, last);
}

/**
 * Applies a constructor's `init` object. A name may be a dotted path, such as `"undoManager.isEnabled"`. As with
 * `Object.assign`, a name that the class lacks becomes a field: a subclass's own fields do not exist yet at this point.
 */
export function assignProperties<T extends object>(object: T, values: object | null | undefined): T {
  if (values) for (const [path, value] of Object.entries(values)) assign(object, path, value, true);
  return object;
}

/** Like {@link assignProperties}, but a name that the object lacks is an error, unless it starts with an underscore. */
export function assignKnownProperties<T extends object>(object: T, values: object | null | undefined): T {
  if (values) for (const [path, value] of Object.entries(values)) assign(object, path, value, false);
  return object;
}
