/** Copies and compares users' data. */
import { List } from '../collections/list.js';
import { GoMap } from '../collections/map.js';
import { GoSet } from '../collections/set.js';
import { classNameOf } from '../diagnostics/wording.js';
import { isObject, isPlainObject, readField, writeField } from './fields.js';
import { checkDepth, DEEPEST_DATA } from './limits.js';
import type { Model } from './model.js';
import type { DataValue, ObjectData } from './types.js';

function isGeometric(value: object): boolean {
  return /^(Point|Size|Rect|Margin|Spot)$/.test(classNameOf(value));
}

/** The copy that Model.copyNodeData makes by default. */
export function copyData(data: ObjectData, model: Model, depth = 0): ObjectData {
  checkDepth(depth);
  const copyValue = (value: DataValue, isItem: boolean, level: number): unknown => {
    checkDepth(level);
    if (!isObject(value)) return value;
    if (Array.isArray(value)) return model.copiesArrays ? value.map((item) => copyValue(item, true, level + 1)) : value;
    if (isGeometric(value)) return value.copy();
    return isItem && model.copiesArrayObjects && classNameOf(value) === 'Object'
      ? copyData(value, model, level)
      : value;
  };
  const copy: ObjectData = isPlainObject(data) ? {} : new (Object.getPrototypeOf(data).constructor)();
  for (const name of Object.keys(data)) writeField(copy, name, copyValue(data[name], false, depth + 1));
  return copy;
}

/** An object of the same kind for the contents to be copied into, if the value is a container. */
function emptyLike(value: object): ObjectData | null {
  if (Array.isArray(value)) return [];
  if (isPlainObject(value)) return typeof value.copy === 'function' ? null : {};
  for (const Container of [List, GoSet, GoMap, Set, Map] as (new () => object)[])
    if (value instanceof Container) return new Container();
  const isOrdinary = classNameOf(value) === 'Object' && typeof (value as ObjectData).copy !== 'function';
  return isOrdinary ? Object.create(Object.getPrototypeOf(value)) : null;
}

/** What cannot be copied, such as a DOM element, is shared. */
function copyWhole(value: ObjectData): ObjectData {
  if (value instanceof Date) return new Date(value);
  if (value instanceof RegExp) return new RegExp(value);
  if (ArrayBuffer.isView(value)) return structuredClone(value);
  return typeof value.copy === 'function' ? value.copy() : value;
}

/** See Model.cloneDeep. */
export function cloneDeep<T>(original: T): T {
  if (!isObject(original)) return original;
  const clones = new Map<ObjectData, ObjectData>();
  const unfilled: ObjectData[] = [];
  const cloneOf = (value: DataValue): DataValue => {
    if (!isObject(value)) return value;
    let clone = clones.get(value) ?? null;
    if (clone) return clone;
    clone = emptyLike(value);
    if (clone) unfilled.push(value);
    clones.set(value, (clone ??= copyWhole(value)));
    return clone;
  };
  const result: T = cloneOf(original);
  for (const source of unfilled) {
    const clone = clones.get(source)!;
    if (Array.isArray(source)) for (const item of source) clone.push(cloneOf(item));
    else if (classNameOf(source) === 'Object') {
      for (const name of Object.keys(source)) writeField(clone, name, cloneOf(source[name]));
    } else if (source instanceof Map) source.forEach((value, key) => clone.set(cloneOf(key), cloneOf(value)));
    else if (source instanceof GoMap) source.each(({ key, value }) => clone.set(cloneOf(key), cloneOf(value)));
    else for (const item of source as Iterable<unknown>) clone.add(cloneOf(item));
  }
  return result;
}

/** Whether two values hold the same data. When in doubt, as with circular data, the answer is no. */
export function isSameData(a: DataValue, b: DataValue, depth = 0): boolean {
  if (Object.is(a, b)) return true;
  if (!isObject(a) || !isObject(b) || depth > DEEPEST_DATA || classNameOf(a) !== classNameOf(b)) return false;
  if (a instanceof Date) return Object.is(a.getTime(), b.getTime());
  if (a instanceof List) return isSameData(a.toArray(), b.toArray(), depth);
  if (Array.isArray(a)) return a.length === b.length && a.every((item, index) => isSameData(item, b[index], depth + 1));
  if (isGeometric(a)) return a.equals(b);
  return (
    isPlainObject(a) &&
    isPlainObject(b) &&
    Object.keys(b).every((name) => Object.hasOwn(a, name) || b[name] === undefined) &&
    Object.keys(a).every((name) => isSameData(a[name], readField(b, name), depth + 1))
  );
}
