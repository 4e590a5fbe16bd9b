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
  readonly #heap: T[] = [];
  /** For each turn, the openings that wait for it. */
  readonly #waiting: (T[] | undefined)[] = [];
  #turn = 0;

  add(opening: T): void {
    const heap = this.#heap;
    let index = heap.length;
    for (; index > 0 && heap[(index - 1) >> 1].rank > opening.rank; index = (index - 1) >> 1) {
      heap[index] = heap[(index - 1) >> 1];
    }
    heap[index] = opening;
  }

  /** Offers openings until one is taken, and tells whether one was. Those that are not are kept if they `remain`. */
  offer(take: (opening: T) => boolean, remains: (opening: T) => boolean): boolean {
    for (const opening of this.#waiting[++this.#turn] ?? []) this.add(opening);
    this.#waiting[this.#turn] = undefined;
    while (this.#heap.length > 0) {
      const opening = this.#takeNearest();
      if (take(opening)) return true;
      if (remains(opening)) (this.#waiting[this.#turn + 2 ** opening.failures++] ??= []).push(opening);
    }
    return false;
  }

  #takeNearest(): T {
    const heap = this.#heap;
    const nearest = heap[0];
    const last = heap.pop()!;
    let index = 0;
    for (let child = 1; child < heap.length; index = child, child = 2 * child + 1) {
      if (child + 1 < heap.length && heap[child + 1].rank < heap[child].rank) child++;
      if (heap[child].rank >= last.rank) break;
      heap[index] = heap[child];
    }
    if (heap.length > 0) heap[index] = last;
    return nearest;
  }
}
