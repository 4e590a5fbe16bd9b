/** Reads and writes the fields of users' data, whatever they are called. */
import { describeValue } from '../diagnostics/wording.js';
import type { DataProperty, DataValue, Key, ObjectData } from './types.js';

export function isObject(value: unknown): value is ObjectData {
  return typeof value === 'object' && value !== null;
}

/** Whether the value is an object of no class, as a literal or JSON makes, in this realm or another. */
export function isPlainObject(value: unknown): value is ObjectData {
  if (!isObject(value)) return false;
  const prototype: unknown = Object.getPrototypeOf(value);
  return prototype === Object.prototype || prototype === null || Object.getPrototypeOf(prototype) === null;
}

export function isKey(value: unknown): value is string | number {
  return typeof value === 'string' || typeof value === 'number';
}

export function requireData(value: unknown, what: string): void {
  if (!isObject(value)) throw new TypeError(`${what} must be an object, not ${describeValue(value)}.`);
}

export function requireArray(value: unknown, what: string): void {
  if (!Array.isArray(value)) throw new TypeError(`${what} must be an array, not ${describeValue(value)}.`);
}

/** Lets null and undefined pass, which both mean no key. */
export function requireKey(value: unknown): void {
  if (!isKey(value ?? '')) throw new TypeError(`A key must be a string or a number, not ${describeValue(value)}.`);
}

/** What every object inherits, such as `constructor`, counts as absent. */
export function readField(data: ObjectData, property: DataProperty<DataValue>): DataValue {
  if (typeof property === 'function') return property(data);
  if (property === '') return undefined;
  const value: unknown = data[property];
  const mayBeInherited = typeof value === 'function' || property === '__proto__';
  return mayBeInherited && property in Object.prototype && !Object.hasOwn(data, property) ? undefined : value;
}

/** A field called `__proto__` is a field like any other. */
export function writeField(data: ObjectData, property: DataProperty<DataValue>, value: unknown): void {
  if (typeof property === 'function') property(data, value);
  else if (property !== '__proto__') data[property] = value;
  else Object.defineProperty(data, property, { value, writable: true, enumerable: true, configurable: true });
}

/** Leaves a field without a value, but does not create it. */
export function emptyField(data: ObjectData, property: DataProperty<DataValue>): void {
  if (readField(data, property) !== undefined) writeField(data, property, undefined);
}

export function readKey(data: ObjectData | null, property: DataProperty<Key>): Key {
  const value: unknown = data && readField(data, property);
  return isKey(value) ? value : undefined;
}

/** Reads a category or a port id. Files also hold these as numbers. */
export function readName(data: ObjectData | null, property: DataProperty<string>): string {
  return String(readKey(data, property as DataProperty<Key>) ?? '');
}
