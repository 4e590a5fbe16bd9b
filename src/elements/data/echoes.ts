/** A snapshot that comes back later than this after its event is the app's own choice, and no echo. */
const LONGEST_LAG = 2000;
/** Allows for a lag that varies. */
const SLACK = 250;

interface Sent {
  readonly at: number;
  supersededAt: number;
}

/**
 * Recognises an app that writes each `go-model-change` back late, when the user has made another edit already. To take
 * such a snapshot at once would undo that edit until the next one arrives. It is held instead, for as long as the next
 * one should take, so an app that does mean to go back still gets its way.
 */
export class Echoes {
  readonly #sent = new WeakMap<object, Sent>();
  #latest: readonly object[] = [];

  /** Notes the snapshots of an event. */
  noteSent(snapshots: readonly object[]): void {
    const now = performance.now();
    for (const old of this.#latest) {
      const sent = this.#sent.get(old);
      if (sent && !snapshots.includes(old)) sent.supersededAt = now;
    }
    for (const each of snapshots)
      if (!this.#latest.includes(each)) this.#sent.set(each, { at: now, supersededAt: NaN });
    this.#latest = snapshots;
  }

  /** Until when to hold a value that the app has just set, on the clock of `performance.now()`. Each echoes once. */
  holdUntil(value: object): number {
    const sent = this.#sent.get(value);
    this.#sent.delete(value);
    const lag = performance.now() - (sent?.at ?? NaN);
    return sent && sent.supersededAt >= 0 && lag < LONGEST_LAG ? sent.supersededAt + lag + SLACK : 0;
  }
}
