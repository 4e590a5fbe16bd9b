import type { Diagram } from '../../diagram/diagram.js';
import type { Part } from '../../parts/part.js';

/** Whether the user may change the diagram at all. */
export function isEditable(diagram: Diagram): boolean {
  return !diagram.isReadOnly && !diagram.isModelReadOnly;
}

/** Whether the user may add parts. */
export function isInsertable(diagram: Diagram): boolean {
  return isEditable(diagram) && diagram.allowInsert;
}

/** Runs an action whose changes are no part of the undo history. */
export function unrecorded<T, S = void>(diagram: Diagram, action: (subject: S) => T, subject?: S): T {
  const { model } = diagram;
  const skipped = model.skipsUndoManager;
  model.skipsUndoManager = true;
  try {
    return action(subject as S);
  } finally {
    model.skipsUndoManager = skipped;
  }
}

/** Runs an action between the events "ChangingSelection" and "ChangedSelection". */
export function changingSelection<T>(diagram: Diagram, action: () => T): T {
  diagram.raiseDiagramEvent('ChangingSelection', diagram.selection);
  try {
    return action();
  } finally {
    diagram.raiseDiagramEvent('ChangedSelection', diagram.selection);
  }
}

/** Runs an action that changes the selection as one transaction, with the selection's events around that. */
export function commitSelecting(diagram: Diagram, name: string, action: () => void): void {
  changingSelection(diagram, () => diagram.commit(action, name));
}

/** Makes parts the selection, and raises no event. */
export function selectQuietly(diagram: Diagram, parts: Iterable<Part>): void {
  diagram.clearSelection(true);
  for (const part of parts) part.isSelected = true;
}
