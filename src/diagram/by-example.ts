import type { ObjectData } from '../model/types.js';

/** Whether a value fits an example: see Diagram.findNodesByExample. */
export function matchesExample(value: unknown, example: unknown): boolean {
  if (example === undefined) return true;
  if (typeof example === 'function') return Boolean(example(value));
  if (example instanceof RegExp) return value !== undefined && value !== null && String(value).search(example) >= 0;
  if (typeof example !== 'object' || example === null) return value === example;
  if (typeof value !== 'object' || value === null) return false;
  if (Array.isArray(example) && !(Array.isArray(value) && value.length >= example.length)) return false;
  return Object.entries(example).every(([name, each]) => matchesExample((value as ObjectData)[name], each));
}
