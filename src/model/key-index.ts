import type { Key, ObjectData } from './types.js';

/** A run of numbers gets an array if at least one in so many is a key. */
const MOST_SPARSENESS = 4;

/** Data by key. Keys are often a run of whole numbers, which an array holds four times as quickly as a Map. */
export class KeyIndex {
  size = 0;
  readonly #start: number = 0;
  readonly #run: (ObjectData | undefined)[] = [];
  readonly #others = new Map<Key, ObjectData>();

  /** The keys of the first and the last of so many objects suggest where the run is. */
  constructor(first?: Key, last?: Key, count = 0) {
    if (!Number.isSafeInteger(first) || !Number.isSafeInteger(last)) return;
    const length = Math.abs((last as number) - (first as number)) + 1;
    this.#start = Math.min(first as number, last as number);
    if (length <= MOST_SPARSENESS * count) this.#run = new Array<undefined>(length).fill(undefined);
  }

  get(key: Key): ObjectData | undefined {
    const place = this.#placeOf(key);
    return place < 0 ? this.#others.get(key) : this.#run[place];
  }

  set(key: Key, data: ObjectData): void {
    const place = this.#placeOf(key);
    if (!this.get(key)) this.size++;
    if (place < 0) this.#others.set(key, data);
    else this.#run[place] = data;
  }

  delete(key: Key): void {
    const place = this.#placeOf(key);
    if (this.get(key)) this.size--;
    if (place < 0) this.#others.delete(key);
    else this.#run[place] = undefined;
  }

  /** The key under which data is filed, which takes a search. */
  keyOf(data: ObjectData): Key {
    const place = this.#run.indexOf(data);
    return place < 0 ? [...this.#others].find(([, each]) => each === data)?.[0] : this.#start + place;
  }

  #placeOf(key: Key): number {
    const place = Number.isInteger(key) ? (key as number) - this.#start : -1;
    return place < this.#run.length ? place : -1;
  }
}
