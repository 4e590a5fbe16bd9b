import type { Transaction } from '../../model/transaction.js';
import type { ObjectData } from '../../model/types.js';
import { isUndoing, type UndoManager } from '../../model/undo-manager.js';
import type { Part } from '../../parts/part.js';

/** The same data seldom comes and goes more often than this, except as the link to a node of a tree. */
export const MOST_KEPT = 20;

/** A part, the step of the history in which it left, and whether that step was being undone. */
type Departure = [part: Part, step: Transaction | null, isUndo: boolean];

function stepOf(history: UndoManager): Transaction | null {
  if (history.isInTransaction) return history.currentTransaction;
  return history[isUndoing] ? history.transactionToRedo : history.transactionToUndo;
}

/**
 * Removed parts, kept for the undo or the redo that brings their data back, which so restores what no binding holds.
 * The same data may have had several parts in turn.
 */
export class RetiredParts {
  readonly #departures = new WeakMap<ObjectData, Departure[]>();

  put(data: ObjectData, part: Part, history: UndoManager): void {
    const departure: Departure = [part, stepOf(history), history[isUndoing]];
    this.#departures.set(
      data,
      this.#departures
        .get(data)
        ?.slice(1 - MOST_KEPT)
        .concat([departure]) ?? [departure],
    );
  }

  /** The part that left by the change that is now being reversed, or else the last that left. */
  take(data: ObjectData, history: UndoManager): Part | undefined {
    const all = this.#departures.get(data);
    const index = all?.findLastIndex(([, step, isUndo]) => step === stepOf(history) && isUndo !== history[isUndoing]);
    return all?.splice(index!, 1)[0]?.[0];
  }

  forget(data: ObjectData): void {
    this.#departures.delete(data);
  }
}
