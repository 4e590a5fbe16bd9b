import { List } from '../../collections/list.js';
import { GoMap } from '../../collections/map.js';
import { GoSet } from '../../collections/set.js';
import { Point } from '../../geometry/point.js';
import { isObject, isPlainObject, writeField } from '../fields.js';
import { checkDepth } from '../limits.js';
import type { Model } from '../model.js';
import { toTagged } from '../tagged-values.js';
import type { DataValue, ObjectData } from '../types.js';
import { isSaved } from './saved-names.js';

function writeNumber(value: number): string {
  if (Number.isFinite(value)) return String(value);
  // A number too large for a double is valid JSON, and reads back as infinity.
  return Number.isNaN(value) ? '{"class":"NaN"}' : value > 0 ? '9e9999' : '-9e9999';
}

/** A route is saved as a flat array of its coordinates. */
function flattenRoute(model: Model, value: unknown): unknown {
  if (!(value instanceof List)) return value;
  const points: unknown[] = value.toArray();
  if (!points.every((point) => point instanceof Point)) return value;
  const digits = model.pointsDigits;
  const coordinates = points.flatMap(({ x, y }) => [x, y]);
  return digits > 16 ? coordinates : coordinates.map((each) => Number(each.toFixed(digits)));
}

/** Most data is no more than text and finite numbers, which the platform writes much faster. */
function isSimple(data: ObjectData): boolean {
  for (const name in data) {
    const value: unknown = data[name];
    if (name[0] === '_' || !(typeof value === 'string' || typeof value === 'boolean' || Number.isFinite(value)))
      return false;
  }
  return true;
}

/** The object whose fields, or the array whose items, stand for an instance of a class. */
function plainForm(value: ObjectData): unknown {
  if (value instanceof List || value instanceof GoSet || value instanceof Set) return [...value];
  if (value instanceof Map) return Object.fromEntries(value);
  if (!(value instanceof GoMap)) return toTagged(value) ?? value;
  const fields = {};
  value.each((entry) => writeField(fields, String(entry.key), entry.value));
  return fields;
}

/** Any value of the model's data as JSON text. */
export function writeValue(model: Model, value: DataValue, depth = 0): string {
  if (typeof value === 'number') return writeNumber(value);
  if (typeof value === 'bigint') return String(value);
  if (!isObject(value)) return JSON.stringify(value) ?? 'null';
  checkDepth(depth);
  if (Array.isArray(value)) return `[${Array.from(value, (item) => writeValue(model, item, depth + 1)).join(',')}]`;
  const isPlain = isPlainObject(value) as boolean;
  if (isPlain && isSimple(value)) return JSON.stringify(value);
  let form = isPlain ? value : plainForm(value);
  if (form === value && typeof value.toJSON === 'function') form = value.toJSON();
  if (form !== value) return writeValue(model, form, depth + 1);
  const fields: string[] = [];
  for (const name of Object.keys(value)) {
    const field = name === 'points' ? flattenRoute(model, value[name]) : value[name];
    if (isSaved(model, name, field)) fields.push(`${JSON.stringify(name)}:${writeValue(model, field, depth + 1)}`);
  }
  return `{${fields.join(',')}}`;
}
