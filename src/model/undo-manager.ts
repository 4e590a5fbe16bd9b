import { type GoIterator, iterate } from '../collections/iterator.js';
import { List } from '../collections/list.js';
import { DEVELOPMENT } from '../diagnostics/development.js';
import { describeValue } from '../diagnostics/wording.js';
import { assignProperties } from '../properties/assign-properties.js';
import { ChangedEvent, ChangeType, journal } from './changed-event.js';
import { announce, noteChange } from './internals.js';
import type { Model } from './model.js';
import { warnOfStrayChange } from './stray-changes.js';
import { replayAll, Transaction } from './transaction.js';

/** Whether a change made now would be kept, for an undo or only for a rollback. */
export const isRecording = Symbol('isRecording');

/** Whether the replay under way takes changes back, as an undo and a rollback do. */
export const isUndoing = Symbol('isUndoing');

/** How things stood when a transaction started, which is where its rollback returns to. */
interface Level {
  readonly changeCount: number;
  readonly journalLength: number;
  /** A transaction that was itself started with skipsUndoManager on can still roll its changes back. */
  readonly isSkipped: boolean;
}

/** Groups the changes of one or more models into transactions, and keeps these as a history to undo and redo. */
export class UndoManager {
  /** Whether committed transactions are kept for undo. Rollbacks and increments work without it. */
  isEnabled = false;
  /** The transactions that can be undone or redone, oldest first. Do not modify the list. */
  readonly history = new List<Transaction>();
  /** The names of the open transactions, outermost first. Do not modify the list. */
  readonly nestedTransactionNames = new List<string>();
  /** @internal */
  [isUndoing] = false;
  readonly #models = new Set<Model>();
  #levels: Level[] = [];
  #current: Transaction | null = null;
  /** Every change to a model in the open transaction, or in the undo or redo under way. */
  #journal: ChangedEvent[] = [];
  #historyIndex = -1;
  #maxHistoryLength = 999;
  #isReplaying = false;
  #isCommitting = false;
  #hasStarted = false;

  constructor(init?: Partial<UndoManager>) {
    assignProperties(this, init);
  }

  get [Symbol.toStringTag](): string {
    return 'UndoManager';
  }

  /** How many transactions the history keeps: 999 at first, and all of them if negative. */
  get maxHistoryLength(): number {
    return this.#maxHistoryLength;
  }
  set maxHistoryLength(value: number) {
    if (Math.floor(value) !== value) {
      throw new RangeError(`UndoManager.maxHistoryLength must be a whole number, not ${describeValue(value)}.`);
    }
    this.#maxHistoryLength = value;
  }

  /** The models whose changes this manages. */
  get models(): GoIterator<Model> {
    return iterate(this.#models);
  }

  /** The place in the history of the transaction to undo next, or -1. */
  get historyIndex(): number {
    return this.#historyIndex;
  }

  get transactionToUndo(): Transaction | null {
    return this.#historyIndex < 0 ? null : this.history.elt(this.#historyIndex);
  }

  get transactionToRedo(): Transaction | null {
    return this.#historyIndex + 1 < this.history.count ? this.history.elt(this.#historyIndex + 1) : null;
  }

  /** The open transaction, once it has recorded a change. */
  get currentTransaction(): Transaction | null {
    return this.#current;
  }

  /** How many transactions are open, one within the other. */
  get transactionLevel(): number {
    return this.#levels.length;
  }

  get isInTransaction(): boolean {
    return this.#levels.length > 0;
  }

  /** True while changes are being undone, redone or rolled back. */
  get isUndoingRedoing(): boolean {
    return this.#isReplaying;
  }

  /** @internal */
  get [isRecording](): boolean {
    return this.#levels.length > 0 && !this.#isReplaying;
  }

  /** Setting Model.undoManager calls this. */
  addModel(model: Model): void {
    this.#models.add(model);
  }

  removeModel(model: Model): void {
    this.#models.delete(model);
  }

  /** Takes over the settings of another manager, but not its history. */
  copyProperties(old: UndoManager): void {
    this.isEnabled = old.isEnabled;
    this.maxHistoryLength = old.maxHistoryLength;
  }

  /** Forgets the history, and any open transaction without rolling it back. */
  clear(): void {
    this.history.clear();
    this.#historyIndex = -1;
    this.nestedTransactionNames.clear();
    this.#levels = [];
    this.#current = null;
    this.#journal = [];
    this.#hasStarted = false;
  }

  /** Forgets the transactions that could be redone. */
  discardHistoryAfterIndex(): void {
    while (this.history.count > this.#historyIndex + 1) this.history.pop();
  }

  /** Opens a transaction, and answers whether it is the outermost. During an undo or a redo it does nothing. */
  startTransaction(name?: string | null): boolean {
    if (this.#isReplaying) return false;
    const isSkipped = [...this.#models].some((model) => model.skipsUndoManager);
    if (!this.#hasStarted) {
      this.#hasStarted = true;
      this.#raise('StartingFirstTransaction', null, name ?? '');
    }
    this.nestedTransactionNames.add(name ?? '');
    const changeCount = this.#current?.changes.count ?? 0;
    if (this.#levels.push({ changeCount, journalLength: this.#journal.length, isSkipped }) > 1) return false;
    this.#raise('StartedTransaction', null, name ?? '');
    return true;
  }

  /** Closes the innermost transaction, and answers whether it was the outermost, which then enters the history. */
  commitTransaction(name?: string | null): boolean {
    if (!this[isRecording]) return false;
    const finalName = name || this.nestedTransactionNames.first()!;
    if (this.#levels.length === 1 && !this.#isCommitting) {
      // Diagrams lay themselves out at this stage, so that one undo takes back the edit and its consequences.
      this.#isCommitting = true;
      this.#raise('CommittingTransaction', this.#current, finalName);
      this.#isCommitting = false;
      // A listener that failed may have left a transaction of its own open.
      while (this.#levels.length > 1) this.#closeLevel();
    }
    if (!this.#closeLevel()) return false;
    const transaction = this.#complete(finalName);
    if (this.isEnabled && transaction?.changes.count) this.#remember(transaction);
    this.#raise('CommittedTransaction', transaction, finalName, this.#takeJournal());
    return true;
  }

  /** Takes back the changes of the innermost transaction and closes it. It answers whether that was the outermost. */
  rollbackTransaction(): boolean {
    if (!this[isRecording]) return false;
    const name = this.nestedTransactionNames.first()!;
    const { changeCount, journalLength, isSkipped } = this.#levels.at(-1)!;
    const recorded: ChangedEvent[] = [];
    const changes = this.#current?.changes;
    while (changes && changes.count > changeCount) recorded.push(changes.pop()!);
    const noted = this.#journal.splice(journalLength);
    const undone = new Set([...(isSkipped ? noted : []), ...recorded.reverse()]);
    const earlier = this.#takeJournal();
    this.#replay(true, () => replayAll([...undone], true));
    this.#journal = earlier.concat(noted.filter((event) => !undone.has(event)));
    if (!this.#closeLevel()) return false;
    this.#journal = [];
    this.#raise('RolledBackTransaction', this.#complete(name), name);
    return true;
  }

  canUndo(): boolean {
    return this.#isAtRest() && (this.transactionToUndo?.canUndo() ?? false);
  }

  canRedo(): boolean {
    return this.#isAtRest() && (this.transactionToRedo?.canRedo() ?? false);
  }

  /** Takes back the latest transaction, if {@link canUndo}. */
  undo(): void {
    if (this.canUndo()) this.#step('Undo', this.transactionToUndo!);
  }

  /** Makes again the transaction that was undone last, if {@link canRedo}. */
  redo(): void {
    if (this.canRedo()) this.#step('Redo', this.transactionToRedo!);
  }

  /** Adds a change to the open transaction, unless {@link skipsEvent} declines it. */
  handleChanged(event: ChangedEvent): void {
    if (this[isRecording] && !this.skipsEvent(event)) (this.#current ??= new Transaction()).changes.add(event);
  }

  /** Whether a change is not worth recording, as is one to an object in a temporary layer. It may be overridden. */
  skipsEvent(event: ChangedEvent): boolean {
    const { change, diagram, object } = event;
    return change === ChangeType.Transaction || (diagram !== null && Boolean(object?.layer?.isTemporary));
  }

  toString(): string {
    return `UndoManager (${this.#historyIndex + 1} of ${this.history.count} done, ${this.#levels.length} open)`;
  }

  /** @internal */
  [noteChange](event: ChangedEvent, model: Model): void {
    if (this.#levels.length > 0 || this.#isReplaying) this.#journal.push(event);
    else if (DEVELOPMENT) {
      const isSetUp = event.object === model && (!this.#hasStarted || event.modelChange === '');
      if (!isSetUp && !model.skipsUndoManager) warnOfStrayChange(this, event);
    }
    if (!model.skipsUndoManager) this.handleChanged(event);
  }

  #isAtRest(): boolean {
    return this.isEnabled && this.#levels.length === 0 && !this.#isReplaying;
  }

  /** Answers whether the level was the outermost. */
  #closeLevel(): boolean {
    this.nestedTransactionNames.pop();
    return this.#levels.pop() !== undefined && this.#levels.length === 0;
  }

  #complete(name: string): Transaction | null {
    const transaction = this.#current;
    this.#current = null;
    return transaction && Object.assign(transaction, { name, isComplete: true });
  }

  #takeJournal(): ChangedEvent[] {
    const taken = this.#journal;
    this.#journal = [];
    return taken;
  }

  #remember(transaction: Transaction): void {
    const { history } = this;
    this.discardHistoryAfterIndex();
    history.add(transaction);
    while (this.#maxHistoryLength >= 0 && history.count > this.#maxHistoryLength) history.removeAt(0);
    this.#historyIndex = history.count - 1;
  }

  #replay(isUndo: boolean, action: () => void): void {
    this[isUndoing] = isUndo;
    this.#isReplaying = true;
    try {
      action();
    } finally {
      this.#isReplaying = this[isUndoing] = false;
    }
  }

  #step(direction: 'Undo' | 'Redo', transaction: Transaction): void {
    this.#replay(direction === 'Undo', () => {
      this.#historyIndex += direction === 'Undo' ? -1 : 1;
      this.#raise(`Starting${direction}`, transaction, direction);
      if (direction === 'Undo') transaction.undo();
      else transaction.redo();
    });
    this.#raise(`Finished${direction}`, transaction, direction, this.#takeJournal());
  }

  #raise(stage: string, transaction: Transaction | null, name: string, changes?: ChangedEvent[]): void {
    for (const model of [...this.#models]) {
      const event = new ChangedEvent();
      event.model = model;
      event.change = ChangeType.Transaction;
      event.propertyName = stage;
      event.object = transaction;
      event.oldValue = name;
      if (changes) event[journal] = changes;
      model[announce](event);
    }
  }
}
