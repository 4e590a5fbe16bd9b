import type { Part } from '../../parts/part.js';
import type { PartHost, Stale } from '../../parts/part-host.js';
import { state } from '../../parts/part-state.js';

/** The parts that wait for each sort of work. A part is in a queue at most once. */
export class WorkQueues {
  /** The Stale bits of the queues that may hold parts. */
  waiting = 0;
  readonly #queues: Part[][] = [];

  add(part: Part, work: Stale): void {
    const own = part[state];
    let fresh = work & ~own.queued;
    own.queued |= work;
    this.waiting |= fresh;
    for (; fresh !== 0; fresh &= fresh - 1) (this.#queues[31 - Math.clz32(fresh & -fresh)] ??= []).push(part);
  }

  /** Empties one queue. Parts that have left `host` since they were queued are dropped. */
  take(work: Stale, host: PartHost): Part[] {
    const slot = 31 - Math.clz32(work);
    const queue = this.#queues[slot] ?? [];
    this.#queues[slot] = [];
    this.waiting &= ~work;
    let count = 0;
    for (let i = 0; i < queue.length; i++) {
      const own = queue[i][state];
      if (own.host !== host || (own.queued & work) === 0) continue;
      own.queued &= ~work;
      queue[count++] = queue[i];
    }
    queue.length = count;
    return queue;
  }
}
