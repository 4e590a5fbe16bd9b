import { type GoIterable, valuesOf } from '../collections/iterator.js';
import { reportProblem } from '../diagnostics/problems.js';
import { describeValue } from '../diagnostics/wording.js';
import { ChangeType } from './changed-event.js';
import { changeField, makeEvent, raise, raiseItem } from './changing.js';
import { isKey, isObject, readField, readKey, requireArray, requireData, requireKey, writeField } from './fields.js';
import { Findings } from './findings.js';
import { tellFollowers } from './followers.js';
import { KeyIndex } from './key-index.js';
import type { Model } from './model.js';
import { OrderedData } from './ordered-data.js';
import type { DataProperty, Key, ObjectData } from './types.js';

/** Several data objects, in an array or any other collection. */
export type DataObjects = Iterable<ObjectData> | GoIterable<ObjectData>;

/** The model's public members for one kind of data. Going through them honours a program's overrides. */
export interface PublicMembers {
  keyProperty(): DataProperty<Key>;
  makeKeyUnique(data: ObjectData): void;
  proposeKey(data: ObjectData): Key;
  add(data: ObjectData): void;
  remove(data: ObjectData): void;
}

export function checkDataArray(array: unknown, name: string): void {
  requireArray(array, name);
  const index = (array as unknown[]).findIndex((each) => !isObject(each));
  if (index >= 0) requireData((array as unknown[])[index], `${name}[${index}]`);
}

/** The node data or the link data of a model: its order, its keys, and the events for its comings and goings. */
export class DataCollection {
  readonly kind: 'node' | 'link';
  /** The model's property that holds the array. */
  readonly name: string;
  readonly members: PublicMembers;
  keyProperty: DataProperty<Key>;
  readonly #model: Model;
  #order = new OrderedData([]);
  #byKey = new KeyIndex();
  /** For a text key that has been given more than once, the number that was last put after it. */
  readonly #lastSuffixes = new Map<string, number>();
  /** Tells what belongs here when there are no keys. It is made on first use. */
  #unkeyed: Set<ObjectData> | null = null;
  #lastGeneratedKey = 0;
  #isInBatch = false;

  constructor(model: Model, kind: 'node' | 'link', members: PublicMembers) {
    this.#model = model;
    this.kind = kind;
    this.name = `${kind}DataArray`;
    this.members = members;
    this.keyProperty = members.keyProperty();
  }

  /** The array, up to date. */
  settle(): ObjectData[] {
    return this.#order.settle();
  }

  isKeptIn(array: unknown): boolean {
    return this.#order.isKeptIn(array);
  }

  /** Puts another array in place. The same array again is taken as word that it was changed directly. */
  replace(array: ObjectData[]): void {
    checkDataArray(array, this.name);
    const model = this.#model;
    const old = this.settle();
    this.#order = new OrderedData(array);
    this.reindex();
    const event = makeEvent(model, ChangeType.Property, this.name, this.name, model, old, array);
    if (old === array) tellFollowers(model, event);
    else raise(model, event);
  }

  /** Reads all the keys afresh. Data without a key of its own gets one after all the others have claimed theirs. */
  reindex(): void {
    this.#unkeyed = null;
    this.#lastGeneratedKey = 0;
    this.keyProperty = this.members.keyProperty();
    const array = this.keyProperty === '' ? [] : this.settle();
    const byKey = (this.#byKey = new KeyIndex(this.keyOf(array[0]), this.keyOf(array[array.length - 1]), array.length));
    const waiting: number[] = [];
    for (let index = 0; index < array.length; index++) {
      const key = this.keyOf(array[index]);
      if (key === undefined || byKey.get(key)) waiting.push(index);
      else byKey.set(key, array[index]);
    }
    const repairs = new Findings();
    for (const index of waiting) {
      const data = array[index];
      const old: unknown = readField(data, this.keyProperty) ?? undefined;
      this.members.makeKeyUnique(data);
      const key = this.keyOf(data);
      byKey.set(key, data);
      if (old === undefined || old === key) continue;
      const fault = isKey(old) ? 'the duplicate key' : 'a key that is neither string nor number,';
      repairs.add(
        () => `${this.name}[${index}] had ${fault} ${describeValue(old)}, and now has ${describeValue(key)}.`,
      );
    }
    repairs.report(this.#model);
  }

  keyOf(data: ObjectData | null): Key {
    return readKey(data, this.keyProperty);
  }

  find(key: Key | null): ObjectData | null {
    return this.#byKey.get(key as Key) ?? null;
  }

  has(data: ObjectData | null): boolean {
    if (!isObject(data)) return false;
    if (this.keyProperty === '') return (this.#unkeyed ??= new Set(this.settle())).has(data);
    return this.#byKey.get(this.keyOf(data)) === data;
  }

  /** Adds data that is not here yet, at the end unless an index is given. */
  add(data: ObjectData, index = Infinity): void {
    requireData(data, `The ${this.kind} data to add`);
    if (this.has(data)) return;
    if (!this.#isFree(this.keyOf(data))) this.members.makeKeyUnique(data);
    index = Math.min(index, this.#order.length);
    this.#order.insert(index, data);
    if (this.keyProperty === '') this.#unkeyed?.add(data);
    else this.#byKey.set(this.keyOf(data), data);
    this.#raise(true, data, index);
  }

  remove(data: ObjectData): void {
    // Asking for what has gone suggests a loop over the array itself, which must then be shown the truth.
    if (!this.has(data) && !this.settle().includes(data)) return;
    const index = this.#order.remove(data);
    if (this.keyProperty === '') this.#unkeyed?.delete(data);
    else this.#forgetKey(data);
    if (index >= 0) this.#raise(false, data, index);
  }

  /** Adds or removes many. The collection may be the model's own array. */
  changeAll(verb: 'add' | 'remove', collection: DataObjects): void {
    const all = [...valuesOf(collection)];
    checkDataArray(all, `The ${this.kind} data to ${verb}`);
    this.#isInBatch = true;
    try {
      for (const data of all) this.members[verb](data);
    } finally {
      this.#isInBatch = false;
      if (!this.#model.undoManager.isInTransaction) this.settle();
    }
  }

  /** Gives data a key that nothing else here has, unless it has such a key already. */
  makeKeyUnique(data: ObjectData): void {
    requireData(data, `The ${this.kind} data`);
    if (this.#isFree(this.keyOf(data)) || this.has(data)) return;
    let key = this.members.proposeKey(data);
    const taken = this.keyOf(data);
    if (!this.#isFree(key) && typeof taken === 'string') {
      let suffix = this.#lastSuffixes.get(taken) ?? 1;
      do key = `${taken}${++suffix}`;
      while (this.#byKey.get(key));
      this.#lastSuffixes.set(taken, suffix);
    } else if (!this.#isFree(key)) {
      key = Math.min(this.#lastGeneratedKey, -this.#byKey.size) - 1;
      while (this.#byKey.get(key)) key--;
      this.#lastGeneratedKey = key;
    }
    // Data that had a key may have been in the model under it, so an undo must be able to give it back.
    if (this.keyOf(data) === undefined) writeField(data, this.keyProperty, key);
    else changeField(this.#model, `${this.kind}Key`, data, this.keyProperty, key);
  }

  /** Answers whether data that is here now has the new key. A key that is taken is refused with a warning. */
  setKey(data: ObjectData, key: Key): boolean {
    requireKey(key);
    const isMember = this.has(data);
    if (this.keyProperty === '' || key === this.keyOf(data)) return false;
    if (isMember && !this.#isFree(key)) {
      const cause = isKey(key) ? `another has the key ${describeValue(key)}` : 'it must have one';
      const message = `The ${this.kind} ${describeValue(this.keyOf(data))} keeps its key, because ${cause}.`;
      reportProblem(this.#model, { message, severity: 'warning' });
      return false;
    }
    changeField(this.#model, `${this.kind}Key`, data, this.keyProperty, key);
    return isMember;
  }

  /** Files data under the key that has just been written to it. */
  rekey(data: ObjectData, oldKey: Key): void {
    this.#byKey.delete(oldKey);
    // An undo can bring back a key that has since been taken behind the history's back.
    if (!this.#isFree(this.keyOf(data))) this.members.makeKeyUnique(data);
    this.#byKey.set(this.keyOf(data), data);
  }

  #isFree(key: Key): boolean {
    return this.keyProperty === '' || (isKey(key) && !this.#byKey.get(key));
  }

  #forgetKey(data: ObjectData): void {
    // The program may have written another key straight into the data.
    this.#byKey.delete(this.has(data) ? this.keyOf(data) : this.#byKey.keyOf(data));
  }

  #raise(isInsert: boolean, data: ObjectData, index: number): void {
    const model = this.#model;
    const { isInTransaction, isUndoingRedoing } = model.undoManager;
    if (!isInTransaction && !isUndoingRedoing && !this.#isInBatch) this.settle();
    raiseItem(model, isInsert, this.name, this.name, model, data, index);
  }
}
