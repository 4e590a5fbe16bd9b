import { Heap } from '../graph/heap.js';

/** A place beside what has been packed, where something may fit. */
export interface Opening {
  /** How far it is from the middle. The nearest is tried first. */
  readonly rank: number;
  /** How often something has failed to fit. */
  failures: number;
}

/**
 * The openings of a packing, nearest first. One that proves too small is tried again after 1, 2, 4… more things have
 * been placed, so smaller things still fill it, and yet it is tried only log n times.
 */
export class Openings<T extends Opening> {
  readonly #heap = new Heap<T>();
  /** For each turn, the openings that wait for it. */
  readonly #waiting: (T[] | undefined)[] = [];
  #turn = 0;

  add(opening: T): void {
    this.#heap.add(opening);
  }

  /** Offers openings until one is taken, and tells whether one was. Those that are not are kept if they `remain`. */
  offer(take: (opening: T) => boolean, remains: (opening: T) => boolean): boolean {
    for (const opening of this.#waiting[++this.#turn] ?? []) this.add(opening);
    this.#waiting[this.#turn] = undefined;
    for (let opening; (opening = this.#heap.take());) {
      if (take(opening)) return true;
      if (remains(opening)) (this.#waiting[this.#turn + 2 ** opening.failures++] ??= []).push(opening);
    }
    return false;
  }
}
