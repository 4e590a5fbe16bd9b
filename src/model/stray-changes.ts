import { reportProblem } from '../diagnostics/problems.js';
import type { ChangedEvent } from './changed-event.js';
import type { UndoManager } from './undo-manager.js';

const warned = new WeakSet<UndoManager>();

/** For development: tells of the first change that a history has missed because no transaction was open. */
export function warnOfStrayChange(manager: UndoManager, event: ChangedEvent): void {
  if (!manager.isEnabled || warned.has(manager)) return;
  warned.add(manager);
  const message =
    `A change outside a transaction cannot be undone (${event}). ` +
    'Make it within commit(), whose name is null if it is not meant to be undone.';
  reportProblem(event.model ?? event.diagram, { message, severity: 'warning' });
}
