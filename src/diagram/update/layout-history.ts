import type { Layout } from '../../layouts/layout.js';
import type { Diagram } from '../diagram.js';

/** What the undo history does not record about layouts: which were valid, and which ran after their step had ended. */
export class LayoutHistory {
  readonly #diagram: Diagram;
  /** The steps of the history whose layout ran in the background, and so is not recorded in them. */
  readonly #unrecorded = new WeakSet<object>();
  /** The layouts that were valid when the outermost transaction began, and that it has invalidated. */
  readonly #spoiled = new Set<Layout>();
  /** For a step of the history, the layouts that it invalidated and did not run: those of collapsed and removed groups. */
  readonly #leftWaiting = new WeakMap<object, Layout[]>();

  constructor(diagram: Diagram) {
    this.#diagram = diagram;
  }

  /** Notes a layout that was valid until now. */
  noteInvalidated(layout: Layout): void {
    if (this.#diagram.undoManager.isInTransaction) this.#spoiled.add(layout);
  }

  /** Notes that the present step's layout has started in the background. */
  noteBackgroundLayout(): void {
    const step = this.#diagram.undoManager.currentTransaction;
    if (step) this.#unrecorded.add(step);
  }

  /** Whether a step lacks the result of its layout. */
  lacksLayout(step: object | null): boolean {
    return step !== null && this.#unrecorded.has(step);
  }

  /**
   * Hears the stages of transactions. What is rolled back or undone must leave a layout as valid as it was. Otherwise
   * the layout would move parts later, where no undo reaches.
   */
  follow(stage: string, step: object | null): void {
    if (stage === 'FinishedUndo' || stage === 'FinishedRedo') {
      for (const layout of (step && this.#leftWaiting.get(step)) ?? []) layout.isValidLayout = stage === 'FinishedUndo';
    } else if (stage === 'RolledBackTransaction') {
      for (const layout of this.#spoiled) layout.isValidLayout = true;
    } else if (stage === 'CommittedTransaction') {
      const waiting = [...this.#spoiled].filter((layout) => layout.group && !layout.isValidLayout);
      // A transaction that has changed nothing else is no step, and so counts with the one before.
      const owner = step ?? this.#diagram.undoManager.transactionToUndo;
      if (owner && waiting.length > 0) this.#leftWaiting.set(owner, waiting.concat(this.#leftWaiting.get(owner) ?? []));
    } else return;
    this.#spoiled.clear();
  }
}
