/** Turns JSON, as text or parsed, into the live values of a model's fields. */
import { List } from '../../collections/list.js';
import { messageOf } from '../../diagnostics/problems.js';
import { describeValue } from '../../diagnostics/wording.js';
import { Point } from '../../geometry/point.js';
import { isObject, isPlainObject, writeField } from '../fields.js';
import { checkDepth, checkFileSize } from '../limits.js';
import { fromTagged } from '../tagged-values.js';
import type { DataValue, ObjectData } from '../types.js';
import { parseJson } from './parse-json.js';

export interface SavedDocument {
  /** It shares no array or plain object with the input. */
  readonly fields: ObjectData;
  /** The names in it that start with an underscore. */
  readonly privateNames: Set<string>;
}

/** A database column may hold the document as a JSON string, and an export of that column may wrap it again. */
const MOST_ENCODINGS = 3;
/** An id from the memory of another program, which some files have caught by accident. */
const STRAY_ID = '__gohashid';

function toRoute(value: unknown): unknown {
  const isRoute = Array.isArray(value) && value.length > 0 && value.length % 2 === 0;
  if (!isRoute || !value.every((each) => typeof each === 'number')) return value;
  const route = new List<Point>();
  for (let index = 0; index < value.length; index += 2) route.add(new Point(value[index], value[index + 1]));
  return route;
}

/** Most data is no more than text and numbers under ordinary names, and is taken as it was parsed. */
function isFlat(data: ObjectData): boolean {
  for (const name in data) if (typeof data[name] === 'object' || name[0] === '_') return false;
  return true;
}

class Reviver {
  readonly privateNames = new Set<string>();
  /** What was parsed here is changed in place. What the program handed in is copied. */
  readonly #isOwn: boolean;

  constructor(isOwn: boolean) {
    this.#isOwn = isOwn;
  }

  /** An object at depth 0 is a node, a link or the model's data, and its "class" is the user's own. */
  revive(value: DataValue, depth: number): unknown {
    if (!isObject(value)) return value;
    checkDepth(depth);
    if (Array.isArray(value)) return Array.from(value, (item) => this.revive(item, depth + 1));
    if (this.#isOwn ? depth === 0 && isFlat(value) : !isPlainObject(value)) return value;
    const data: ObjectData = this.#isOwn && !(STRAY_ID in value) ? value : {};
    for (const name of Object.keys(value)) {
      if (name === STRAY_ID) continue;
      if (name[0] === '_') this.privateNames.add(name);
      if (data === value && !isObject(value[name])) continue;
      const field = this.revive(value[name], depth + 1);
      writeField(data, name, name === 'points' ? toRoute(field) : field);
    }
    return depth > 0 && typeof data.class === 'string' ? fromTagged(data) : data;
  }

  reviveAt(value: unknown, name: string, index?: number): unknown {
    try {
      return this.revive(value, 0);
    } catch (cause) {
      throw new RangeError(`${name}${index === undefined ? '' : `[${index}]`} cannot be read. ${messageOf(cause)}`, {
        cause,
      });
    }
  }
}

/** An array on its own is taken as the node data. */
export function readDocument(input: unknown): SavedDocument {
  let parsed = input;
  for (let round = 0; round < MOST_ENCODINGS && typeof parsed === 'string'; round++) {
    checkFileSize(parsed.length);
    if (round > 0 && !/^\s*[[{"]/.test(parsed)) break;
    parsed = parseJson(parsed.replace(/^\uFEFF/, ''));
  }
  if (!isObject(parsed)) {
    throw new TypeError(`This is not a model: ${describeValue(parsed)} is not an object with a nodeDataArray.`);
  }
  if (ArrayBuffer.isView(parsed) || parsed instanceof ArrayBuffer) {
    throw new TypeError('These are the bytes of a file. Decode them to text first.');
  }
  const reviver = new Reviver(parsed !== input);
  const fields: ObjectData = {};
  for (const [name, value] of Object.entries(Array.isArray(parsed) ? { nodeDataArray: parsed } : parsed)) {
    if (name === STRAY_ID) continue;
    const revived = Array.isArray(value)
      ? [...value].map((data, index) => reviver.reviveAt(data, name, index))
      : reviver.reviveAt(value, name);
    writeField(fields, name, revived);
  }
  return { fields, privateNames: reviver.privateNames };
}
