import type { ObjectData } from './types.js';

const BLOCK_LENGTH = 512;
/** Shorter arrays are spliced at no cost worth avoiding. */
const LONG_ARRAY = 4096;
/** After this many splices with no look at the array, more are likely to come. */
const SPLICES_BEFORE_BLOCKS = 200;

/**
 * The order of a model's data. That is the program's own array, but splicing it costs its whole length each time.
 * So a long run of insertions and removals works on short blocks, and the array catches up when it is next asked for.
 */
export class OrderedData {
  readonly #array: ObjectData[];
  #blocks: ObjectData[][] | null = null;
  readonly #blockOf = new Map<ObjectData, ObjectData[]>();
  #splices = 0;
  #length = 0;

  constructor(array: ObjectData[]) {
    this.#array = array;
  }

  get length(): number {
    return this.#blocks ? this.#length : this.#array.length;
  }

  isKeptIn(array: unknown): boolean {
    return array === this.#array;
  }

  /** Brings the array up to date, and returns it. */
  settle(): ObjectData[] {
    const array = this.#array;
    this.#splices = 0;
    if (!this.#blocks) return array;
    let length = 0;
    for (const block of this.#blocks) for (const data of block) array[length++] = data;
    array.length = length;
    this.#blocks = null;
    this.#blockOf.clear();
    return array;
  }

  /** The index must be from 0 to the length. */
  insert(index: number, data: ObjectData): void {
    const blocks = this.#blocks;
    if (!blocks) {
      if (index === this.#array.length) return void this.#array.push(data);
      this.#array.splice(index, 0, data);
      return this.#countSplice();
    }
    let place = 0;
    while (index > blocks[place].length) index -= blocks[place++].length;
    const block = blocks[place];
    block.splice(index, 0, data);
    this.#blockOf.set(data, block);
    this.#length++;
    if (block.length > 2 * BLOCK_LENGTH) blocks.splice(place + 1, 0, this.#register(block.splice(BLOCK_LENGTH)));
  }

  /** Returns the index that the data had, or -1. */
  remove(data: ObjectData): number {
    const block = this.#blockOf.get(data);
    if (!block) {
      const array = this.#blocks ? this.settle() : this.#array;
      const index = array.at(-1) === data ? array.length - 1 : array.indexOf(data);
      if (index >= 0) array.splice(index, 1);
      if (index < array.length) this.#countSplice();
      return index;
    }
    let index = block.indexOf(data);
    block.splice(index, 1);
    this.#blockOf.delete(data);
    this.#length--;
    for (const each of this.#blocks!) {
      if (each === block) break;
      index += each.length;
    }
    return index;
  }

  #countSplice(): void {
    const array = this.#array;
    if (array.length < LONG_ARRAY || ++this.#splices < SPLICES_BEFORE_BLOCKS) return;
    this.#length = array.length;
    this.#blocks = [];
    for (let start = 0; start < array.length; start += BLOCK_LENGTH) {
      this.#blocks.push(this.#register(array.slice(start, start + BLOCK_LENGTH)));
    }
  }

  #register(block: ObjectData[]): ObjectData[] {
    for (const data of block) this.#blockOf.set(data, block);
    return block;
  }
}
