import { describeValue } from '../diagnostics/wording.js';

/** A collection that can be stepped through with `next()` and `value`, as well as with `for...of`. */
export interface GoIterable<T> extends Iterable<T> {
  readonly count: number;
  readonly iterator: GoIterator<T>;
  first(): T | null;
}

/** What the stepping, the lists and the sets all do by looping over their items. */
export abstract class Sequence<T> implements GoIterable<T> {
  abstract get count(): number;
  abstract get iterator(): GoIterator<T>;
  abstract [Symbol.iterator](): IterableIterator<T>;

  /** The same as `count`. */
  get size(): number {
    return this.count;
  }

  /** The first item, or null if there is none. */
  first(): T | null {
    const { done, value } = this[Symbol.iterator]().next();
    return done ? null : value;
  }

  /** Calls a function with each item. */
  each(action: (item: T) => void): this {
    for (const item of this) action(item);
    return this;
  }

  /** Whether some item passes a test. */
  any(test: (item: T) => boolean): boolean {
    for (const item of this) if (test(item)) return true;
    return false;
  }

  /** Whether every item passes a test. */
  all(test: (item: T) => boolean): boolean {
    for (const item of this) if (!test(item)) return false;
    return true;
  }

  /** The items in a new array. */
  toArray(): T[] {
    // V8 copies from a native iterator in one step.
    return [...this[Symbol.iterator]()];
  }

  abstract get [Symbol.toStringTag](): string;

  toString(): string {
    return `${this[Symbol.toStringTag]}(${this.count})`;
  }
}

type Countable<T> = readonly T[] | (Iterable<T> & { readonly size: number });

/** Steps through a collection: call `next()`, then read `value`. It sees changes to the collection as it goes. */
export class GoIterator<T> extends Sequence<T> {
  readonly #source: Countable<T>;
  #steps: Iterator<T> | null = null;
  #index = -1;
  /** The item that the last `next()` came to. */
  value: T = null as T;

  constructor(source: Countable<T>) {
    super();
    this.#source = source;
  }

  get [Symbol.toStringTag](): string {
    return 'Iterator';
  }

  /** The number of items in the whole collection. */
  get count(): number {
    const source = this.#source;
    return 'size' in source ? source.size : source.length;
  }

  /** This same iterator, so that it can stand for a collection. */
  get iterator(): this {
    return this;
  }

  /** The index of the current item. */
  get key(): number {
    return this.#index;
  }

  /** Moves to the next item, and tells whether there is one. */
  next(): boolean {
    const source = this.#source;
    if (Array.isArray(source)) {
      if (this.#index + 1 >= source.length) return false;
      this.value = source[++this.#index] as T;
      return true;
    }
    const step = (this.#steps ??= source[Symbol.iterator]()).next();
    if (step.done) return false;
    this.value = step.value;
    this.#index++;
    return true;
  }

  /** Goes back to before the first item. */
  reset(): void {
    this.#steps = null;
    this.#index = -1;
  }

  /** Moves to the first item and returns it, or null if there is none. */
  override first(): T | null {
    this.reset();
    return this.next() ? this.value : null;
  }

  /** The items that pass a test. */
  filter(test: (item: T) => boolean): GoIterator<T> {
    return new GoIterator(this.toArray().filter((item) => test(item)));
  }

  /** What a function makes of each item. */
  map<R>(convert: (item: T) => R): GoIterator<R> {
    return new GoIterator(Array.from(this, (item) => convert(item)));
  }

  /** Goes through all the items, wherever `next()` has got to. */
  [Symbol.iterator](): IterableIterator<T> {
    return this.#source[Symbol.iterator]() as IterableIterator<T>;
  }
}

/** An iterator over arrays and sets as they are, and over a copy of what may only be read once. */
export function iterate<T>(items: Iterable<T>): GoIterator<T> {
  return new GoIterator(Array.isArray(items) || 'size' in items ? (items as Countable<T>) : [...items]);
}

interface Stepping<T> {
  readonly iterator: { next(): boolean; readonly value: T };
}

/** Makes any collection fit for `for...of`, also one that only has an `iterator` with `next()` and `value`. */
export function valuesOf<T>(collection: Iterable<T> | Stepping<T>): Iterable<T> {
  if (typeof collection === 'object' && collection !== null) {
    if (Symbol.iterator in collection) return collection;
    const { iterator } = collection;
    if (typeof iterator?.next === 'function') {
      const items: T[] = [];
      while (iterator.next()) items.push(iterator.value);
      return items;
    }
  }
  throw new TypeError(`Expected a collection or an array, not ${describeValue(collection)}.`);
}

/** Whether a constructor's argument holds items. Old programs pass the items' class or type name instead. */
export function holdsItems<T>(argument: T): argument is NonNullable<T> {
  return typeof argument === 'object' && argument !== null;
}
