import type { Diagram } from '../../diagram/diagram.js';
import { type ChangedEvent, ChangeType } from '../../model/changed-event.js';
import { Echoes } from './echoes.js';
import type { GivenGraph } from './graph-data.js';
import { UserEdits } from './user-edits.js';

/**
 * Gathers what the app sets, so that `nodes`, `links` and `modelData` go in together. It holds them back while the
 * user is in the middle of a gesture, and while they look like a late echo.
 */
export class DataQueue {
  readonly echoes = new Echoes();
  readonly #diagram: Diagram;
  #given: GivenGraph | null = null;
  #holds: Partial<Record<keyof GivenGraph, number>> = {};
  /** The changes of the open transaction, and of those that have ended since the data was set. */
  #changes: ChangedEvent[] = [];
  #settledCount = 0;

  constructor(diagram: Diagram) {
    this.#diagram = diagram;
  }

  get isEmpty(): boolean {
    return this.#given === null;
  }

  /** How many milliseconds what is waiting should still be held as an echo. */
  get delay(): number {
    return Math.max(0, Math.max(0, ...Object.values(this.#holds)) - performance.now());
  }

  has(name: keyof GivenGraph): boolean {
    return this.#given?.[name] !== undefined;
  }

  put<Name extends keyof GivenGraph>(name: Name, value: NonNullable<GivenGraph[Name]>): void {
    this.#given = { ...this.#given, [name]: value };
    this.#holds[name] = this.echoes.holdUntil(value);
    // Only the open transaction is still unknown to whoever set this.
    this.#changes.splice(0, this.#settledCount);
    this.#settledCount = 0;
  }

  clear(): void {
    this.#given = null;
    this.#holds = {};
    this.#changes = [];
    this.#settledCount = 0;
  }

  /** What is waiting, with what the user has done meanwhile, or null if there is nothing to take in now. */
  take(): [GivenGraph, UserEdits] | null {
    const given = this.#given;
    if (!given || this.#diagram.undoManager.isInTransaction || this.delay > 0) return null;
    const edits = new UserEdits();
    for (const change of this.#changes) edits.note(change);
    this.clear();
    return [given, edits];
  }

  modelChanged(event: ChangedEvent): void {
    if (event.change !== ChangeType.Transaction) {
      if (this.#given || this.#diagram.undoManager.isInTransaction) this.#changes.push(event);
    } else if (event.propertyName === 'RolledBackTransaction') this.#changes.length = this.#settledCount;
    else if (event.isTransactionFinished && this.#given) this.#settledCount = this.#changes.length;
    else if (event.isTransactionFinished) this.clear();
  }
}
