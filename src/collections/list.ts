/** List and Set convert into each other, so they share a module and spare the package a cycle of imports. */
import { describeValue } from '../diagnostics/wording.js';
import { GoIterator, holdsItems, Sequence, valuesOf } from './iterator.js';

/** Gives a list's own array, for loops that are run often. */
export const items = Symbol('items');

class BackwardIterator<T> extends GoIterator<T> {
  override get key(): number {
    return this.count - 1 - super.key;
  }
}

function checkIndex(index: number, length: number): number {
  if (index >= 0 && index < length && Number.isInteger(index)) return index;
  const range = length === 0 ? 'the List is empty' : `it must be from 0 to ${length - 1}`;
  throw new RangeError(`The index ${describeValue(index)} is out of range: ${range}.`);
}

/** Items in order. */
export class List<T> extends Sequence<T> {
  readonly #items: T[];

  constructor(collection?: Iterable<T>) {
    super();
    this.#items = holdsItems(collection) ? [...valuesOf(collection)] : [];
  }

  get [Symbol.toStringTag](): string {
    return 'List';
  }

  /** @internal */
  get [items](): T[] {
    return this.#items;
  }

  /** The number of items. */
  get count(): number {
    return this.#items.length;
  }

  /** The same as `count`. */
  get length(): number {
    return this.#items.length;
  }

  /** A new iterator, whose keys are the indexes. */
  get iterator(): GoIterator<T> {
    return new GoIterator(this.#items);
  }

  /** A new iterator from the last item to the first. */
  get iteratorBackwards(): GoIterator<T> {
    return new BackwardIterator(this.#items.toReversed());
  }

  [Symbol.iterator](): IterableIterator<T> {
    return this.#items.values();
  }

  /** Appends an item. */
  add(item: T): this {
    this.#items.push(item);
    return this;
  }

  /** Appends an item. */
  push(item: T): void {
    this.add(item);
  }

  /** Appends the items of a collection. */
  addAll(collection: Iterable<T> | null): this {
    if (collection) for (const item of [...valuesOf(collection)]) this.#items.push(item);
    return this;
  }

  /** Puts an item before the one at an index, or last if the index is past the end. */
  insertAt(index: number, item: T): void {
    const { length } = this.#items;
    this.#items.splice(checkIndex(Math.min(index, length), length + 1), 0, item);
  }

  /** The item at an index, which must be in range. */
  elt(index: number): T {
    return this.#items[checkIndex(index, this.#items.length)];
  }

  /** The same as `elt`. */
  get(index: number): T {
    return this.elt(index);
  }

  /** Replaces the item at an index, which must be in range. */
  setElt(index: number, item: T): void {
    this.#items[checkIndex(index, this.#items.length)] = item;
  }

  /** The same as `setElt`. */
  set(index: number, item: T): void {
    this.setElt(index, item);
  }

  override first(): T | null {
    return this.#items.length > 0 ? this.#items[0] : null;
  }

  /** The last item, or null if there is none. */
  last(): T | null {
    return this.#items.length > 0 ? this.#items[this.#items.length - 1] : null;
  }

  /** Removes and returns the last item, or null if there is none. */
  pop(): T | null {
    return this.#items.length > 0 ? (this.#items.pop() as T) : null;
  }

  /** Where an item first occurs, or -1. */
  indexOf(item: T): number {
    return this.#items.indexOf(item);
  }

  /** Whether it holds an item. */
  has(item: T): boolean {
    return this.#items.includes(item);
  }

  /** The same as `has`. */
  contains(item: T): boolean {
    return this.has(item);
  }

  /** Removes the first occurrence of an item, and tells whether there was one. */
  delete(item: T): boolean {
    const index = this.#items.indexOf(item);
    if (index >= 0) this.#items.splice(index, 1);
    return index >= 0;
  }

  /** The same as `delete`. */
  remove(item: T): boolean {
    return this.delete(item);
  }

  /** Removes the item at an index, which must be in range. */
  removeAt(index: number): void {
    this.#items.splice(checkIndex(index, this.#items.length), 1);
  }

  /** Removes whatever items there are from one index to another, both included. */
  removeRange(from: number, to: number): this {
    const start = Math.max(0, from);
    this.#items.splice(start, to - start + 1);
    return this;
  }

  /** Removes all the items. */
  clear(): void {
    this.#items.length = 0;
  }

  /** Reverses the order, in place. */
  reverse(): this {
    this.#items.reverse();
    return this;
  }

  /** Sorts in place. Equal items keep their order. */
  sort(compare: (a: T, b: T) => number): this {
    this.#items.sort(compare);
    return this;
  }

  /** Sorts the items from the index `from` up to, but not including, `to`. */
  sortRange(compare: (a: T, b: T) => number, from = 0, to = this.count): this {
    const start = Math.max(0, from);
    const sorted = this.#items.slice(start, Math.max(0, to)).sort(compare);
    sorted.forEach((item, index) => (this.#items[start + index] = item));
    return this;
  }

  /** A new list of the items that pass a test. */
  filter(test: (item: T) => boolean): List<T> {
    return new List(this.#items.filter((item) => test(item)));
  }

  /** A new list of what a function makes of each item. */
  map<R>(convert: (item: T) => R): List<R> {
    return new List(this.#items.map((item) => convert(item)));
  }

  /** A new list of the same items. */
  copy(): List<T> {
    return new List(this.#items);
  }

  override toArray(): T[] {
    return this.#items.slice();
  }

  /** A new set of the items. */
  toSet(): GoSet<T> {
    return new GoSet(this.#items);
  }
}

interface Store<T> extends Iterable<T> {
  readonly size: number;
  has(item: T): boolean;
  add(item: T): unknown;
  delete(item: T): boolean;
  clear(): void;
}

/** Items that each occur once, in the order in which they were added. */
export class GoSet<T> extends Sequence<T> {
  #items: Store<T>;

  constructor(collection?: Iterable<T>) {
    super();
    this.#items = new Set(holdsItems(collection) ? valuesOf(collection) : null);
  }

  /** @internal A set that reads, and passes its changes on to, another store. */
  static over<T>(store: Store<T>): GoSet<T> {
    const view = new GoSet<T>();
    view.#items = store;
    return view;
  }

  get [Symbol.toStringTag](): string {
    return 'Set';
  }

  /** The number of items. */
  get count(): number {
    return this.#items.size;
  }

  /** A new iterator. */
  get iterator(): GoIterator<T> {
    return new GoIterator(this.#items);
  }

  [Symbol.iterator](): IterableIterator<T> {
    return this.#items[Symbol.iterator]() as IterableIterator<T>;
  }

  /** The items, for `for...of`. */
  values(): IterableIterator<T> {
    return this[Symbol.iterator]();
  }

  /** The same as `values`. */
  keys(): IterableIterator<T> {
    return this[Symbol.iterator]();
  }

  /** Each item twice, as JavaScript's own sets give them. */
  *entries(): IterableIterator<[T, T]> {
    for (const item of this) yield [item, item];
  }

  /** Calls a function with each item, as JavaScript's own sets do. */
  forEach(action: (item: T, key: T, set: this) => void, thisArgument?: unknown): void {
    for (const item of this) action.call(thisArgument, item, item, this);
  }

  /** Adds an item, unless it is there already. */
  add(item: T): this {
    this.#items.add(item);
    return this;
  }

  /** Adds the items of a collection. */
  addAll(collection: Iterable<T> | null): this {
    if (collection) for (const item of valuesOf(collection)) this.#items.add(item);
    return this;
  }

  /** Whether it holds an item. */
  has(item: T): boolean {
    return this.#items.has(item);
  }

  /** The same as `has`. */
  contains(item: T): boolean {
    return this.#items.has(item);
  }

  /** Whether it holds every item of a collection. */
  containsAll(collection: Iterable<T>): boolean {
    return [...valuesOf(collection)].every((item) => this.has(item));
  }

  /** Whether it holds some item of a collection. */
  containsAny(collection: Iterable<T>): boolean {
    return [...valuesOf(collection)].some((item) => this.has(item));
  }

  /** Removes an item, and tells whether it was there. */
  delete(item: T): boolean {
    return this.#items.delete(item);
  }

  /** The same as `delete`. */
  remove(item: T): boolean {
    return this.#items.delete(item);
  }

  /** Removes the items of a collection. */
  removeAll(collection: Iterable<T> | null): this {
    if (collection) for (const item of valuesOf(collection)) this.#items.delete(item);
    return this;
  }

  /** Removes the items that are not in a collection. */
  retainAll(collection: Iterable<T>): this {
    const kept = new Set(valuesOf(collection));
    for (const item of this.#items) if (!kept.has(item)) this.#items.delete(item);
    return this;
  }

  /** Removes all the items. */
  clear(): void {
    this.#items.clear();
  }

  /** A new set of the items that pass a test. */
  filter(test: (item: T) => boolean): GoSet<T> {
    return new GoSet(this.toArray().filter((item) => test(item)));
  }

  /** A new set of what a function makes of each item. */
  map<R>(convert: (item: T) => R): GoSet<R> {
    return new GoSet(Array.from(this, (item) => convert(item)));
  }

  /** A new set of the same items. */
  copy(): GoSet<T> {
    return new GoSet(this.#items);
  }

  /** A new list of the items. */
  toList(): List<T> {
    return new List(this.#items);
  }
}
