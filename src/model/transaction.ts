import { List } from '../collections/list.js';
import { guarded } from '../diagnostics/problems.js';
import { type ChangedEvent, ChangeType } from './changed-event.js';

/** Undoes or redoes changes, given in the order in which they were made. One that fails does not stop the others. */
export function replayAll(changes: ChangedEvent[], isUndo: boolean): void {
  for (const event of isUndo ? changes.reverse() : changes) {
    guarded(event.model ?? event.diagram, isUndo ? 'Undoing a change' : 'Redoing a change', () =>
      isUndo ? event.undo() : event.redo(),
    );
  }
}

/** The changes that one undo takes back together. */
export class Transaction {
  /** The changes, oldest first. Do not modify the list. */
  readonly changes = new List<ChangedEvent>();
  /** The name given when it was committed, or else when it was started. */
  name = '';
  /** Whether it has been committed or rolled back. */
  isComplete = false;

  get [Symbol.toStringTag](): string {
    return 'Transaction';
  }

  clear(): void {
    this.changes.clear();
  }

  canUndo(): boolean {
    return this.isComplete;
  }

  canRedo(): boolean {
    return this.isComplete;
  }

  /** Takes back all the changes. Programs call UndoManager.undo instead. */
  undo(): void {
    if (this.canUndo()) replayAll(this.changes.toArray(), true);
  }

  /** Makes all the changes again. Programs call UndoManager.redo instead. */
  redo(): void {
    if (this.canRedo()) replayAll(this.changes.toArray(), false);
  }

  /** Keeps only the first and the last change to each property of each object, as suits a long drag. */
  optimize(): void {
    const changes = this.changes.toArray();
    const latest = new Map<unknown, Map<unknown, number>>();
    const dropped = new Set<number>();
    changes.forEach(({ change, object, propertyName, modelChange, oldParam }, index) => {
      // Other changes depend on the keys and the arrays of their own moment.
      if (change !== ChangeType.Property || oldParam !== null || /^(node|link)(Key|DataArray)$/.test(modelChange))
        return;
      const own = latest.get(object) ?? new Map<unknown, number>();
      const previous = own.get(propertyName);
      if (previous !== undefined) dropped.add(previous);
      latest.set(object, own.set(propertyName, previous === undefined ? -1 : index));
    });
    this.changes.clear();
    this.changes.addAll(changes.filter((_, index) => !dropped.has(index)));
  }

  toString(): string {
    return `Transaction "${this.name}" (${this.changes.count} changes${this.isComplete ? '' : ', open'})`;
  }
}
