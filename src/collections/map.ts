import { GoIterator, holdsItems, valuesOf } from './iterator.js';
import { GoSet } from './set.js';

/** One entry of a map. */
export interface KeyValuePair<K, V> {
  readonly key: K;
  readonly value: V;
}

type Entries<K, V> = Iterable<KeyValuePair<K, V> | readonly [K, V]>;

/** Steps through a map: call `next()`, then read `key` and `value`. */
export class MapIterator<K, V> {
  readonly #map: GoMap<K, V>;
  #steps: Iterator<[K, V]> | null = null;
  /** The key of the entry that the last `next()` came to. */
  key: K = null as K;
  /** The value of that entry. */
  value: V = null as V;

  constructor(map: GoMap<K, V>) {
    this.#map = map;
  }

  /** The number of entries in the whole map. */
  get count(): number {
    return this.#map.count;
  }

  /** This same iterator, so that it can stand for the map. */
  get iterator(): this {
    return this;
  }

  /** Moves to the next entry, and tells whether there is one. */
  next(): boolean {
    const step = (this.#steps ??= this.#map.entries()).next();
    if (!step.done) [this.key, this.value] = step.value;
    return !step.done;
  }

  /** Goes back to before the first entry. */
  reset(): void {
    this.#steps = null;
  }

  /** Moves to the first entry and returns it, or null if there is none. */
  first(): KeyValuePair<K, V> | null {
    this.reset();
    return this.next() ? { key: this.key, value: this.value } : null;
  }

  /** Calls a function with each entry. */
  each(action: (entry: KeyValuePair<K, V>) => void): this {
    this.#map.each(action);
    return this;
  }

  /** Whether some entry passes a test. */
  any(test: (entry: KeyValuePair<K, V>) => boolean): boolean {
    return this.#map.any(test);
  }

  /** Whether every entry passes a test. */
  all(test: (entry: KeyValuePair<K, V>) => boolean): boolean {
    return this.#map.all(test);
  }

  *[Symbol.iterator](): IterableIterator<KeyValuePair<K, V>> {
    for (const [key, value] of this.#map) yield { key, value };
  }
}

/** The keys or the values of a map, as it changes. */
function viewOf<T>(map: Map<unknown, unknown>, walk: () => Iterator<T>): Iterable<T> & { readonly size: number } {
  return {
    [Symbol.iterator]: walk,
    get size() {
      return map.size;
    },
  };
}

function refuseChange(): never {
  throw new TypeError('The key set of a Map is read-only. Change the Map, or a copy of the set.');
}

/** Values by key, in the order in which the keys were added. */
export class GoMap<K, V> {
  readonly #entries = new Map<K, V>();

  /** Takes another map, `{ key, value }` objects or `[key, value]` arrays. */
  constructor(collection?: Entries<K, V>) {
    if (holdsItems(collection)) this.addAll(collection);
  }

  get [Symbol.toStringTag](): string {
    return 'Map';
  }

  /** The number of entries. */
  get count(): number {
    return this.#entries.size;
  }

  /** The same as `count`. */
  get size(): number {
    return this.#entries.size;
  }

  /** A new iterator over the entries. */
  get iterator(): MapIterator<K, V> {
    return new MapIterator(this);
  }

  /** A new iterator over the keys. */
  get iteratorKeys(): GoIterator<K> {
    return new GoIterator(viewOf(this.#entries, () => this.keys()));
  }

  /** A new iterator over the values. */
  get iteratorValues(): GoIterator<V> {
    return new GoIterator(viewOf(this.#entries, () => this.values()));
  }

  [Symbol.iterator](): IterableIterator<[K, V]> {
    return this.#entries.entries();
  }

  /** The `[key, value]` pairs, for `for...of`. */
  entries(): IterableIterator<[K, V]> {
    return this.#entries.entries();
  }

  /** The keys, for `for...of`. */
  keys(): IterableIterator<K> {
    return this.#entries.keys();
  }

  /** The values, for `for...of`. */
  values(): IterableIterator<V> {
    return this.#entries.values();
  }

  /** The value of a key, or null if it has none. */
  get(key: K): V | null {
    return this.#entries.get(key) ?? null;
  }

  /** The same as `get`. */
  getValue(key: K): V | null {
    return this.get(key);
  }

  /** Gives a key a value, in place of any that it had. */
  set(key: K, value: V): this {
    this.#entries.set(key, value);
    return this;
  }

  /** The same as `set`. */
  add(key: K, value: V): this {
    return this.set(key, value);
  }

  /** Sets the entries of another map, `{ key, value }` objects or `[key, value]` arrays. */
  addAll(collection: Entries<K, V> | null): this {
    for (const entry of valuesOf(collection ?? [])) {
      if ('key' in entry) this.set(entry.key, entry.value);
      else this.set(entry[0], entry[1]);
    }
    return this;
  }

  /** Whether it has a key. */
  has(key: K): boolean {
    return this.#entries.has(key);
  }

  /** The same as `has`. */
  contains(key: K): boolean {
    return this.#entries.has(key);
  }

  /** Removes a key with its value, and tells whether it was there. */
  delete(key: K): boolean {
    return this.#entries.delete(key);
  }

  /** The same as `delete`. */
  remove(key: K): boolean {
    return this.#entries.delete(key);
  }

  /** Removes all the entries. */
  clear(): void {
    this.#entries.clear();
  }

  /** The first entry, or null if there is none. */
  first(): KeyValuePair<K, V> | null {
    return this.iterator.first();
  }

  /** Calls a function with each entry. */
  each(action: (entry: KeyValuePair<K, V>) => void): this {
    this.#entries.forEach((value, key) => action({ key, value }));
    return this;
  }

  /** Calls a function with each value and its key, as JavaScript's own maps do. */
  forEach(action: (value: V, key: K, map: this) => void, thisArgument?: unknown): void {
    this.#entries.forEach((value, key) => action.call(thisArgument, value, key, this));
  }

  /** Whether some entry passes a test. */
  any(test: (entry: KeyValuePair<K, V>) => boolean): boolean {
    for (const [key, value] of this.#entries) if (test({ key, value })) return true;
    return false;
  }

  /** Whether every entry passes a test. */
  all(test: (entry: KeyValuePair<K, V>) => boolean): boolean {
    return !this.any((entry) => !test(entry));
  }

  /** A new map of the entries that pass a test. */
  filter(test: (entry: KeyValuePair<K, V>) => boolean): GoMap<K, V> {
    return new GoMap(this.toArray().filter((entry) => test(entry)));
  }

  /** A new map with the same keys, and as values what a function makes of each entry. */
  map<R>(convert: (entry: KeyValuePair<K, V>) => R): GoMap<K, R> {
    return new GoMap(this.toArray().map((entry) => [entry.key, convert(entry)] as const));
  }

  /** A new map of the same entries. */
  copy(): GoMap<K, V> {
    return new GoMap(this.#entries);
  }

  /** The entries in a new array. */
  toArray(): KeyValuePair<K, V>[] {
    return [...this.iterator];
  }

  /** A read-only set of the keys, which follows the map. */
  toKeySet(): GoSet<K> {
    const keys = viewOf(this.#entries, () => this.keys());
    const has = (key: K): boolean => this.has(key);
    return GoSet.over(Object.assign(keys, { has, add: refuseChange, delete: refuseChange, clear: refuseChange }));
  }

  toString(): string {
    return `Map(${this.count})`;
  }
}
