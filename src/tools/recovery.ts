/** Keeps a diagram usable when a tool, a handler or a validator throws. */
import { guarded, reportFailure } from '../diagnostics/problems.js';
import type { Diagram } from '../diagram/diagram.js';

/** How many transactions were open when each diagram last had input with no tool at work. They are the app's own. */
const restingLevels = new WeakMap<Diagram, number>();

/** Cancels whatever the user is doing, however badly the tool behaves. */
export function abandonGesture(diagram: Diagram): void {
  const tool = diagram.currentTool;
  tool.transactionResult = null;
  guarded(diagram, `Cancelling the tool "${tool.name}"`, () => tool.doCancel());
  if (diagram.currentTool === tool) guarded(diagram, 'Starting the default tool', () => (diagram.currentTool = null));
}

/** Runs a response to input. If it throws, that is reported, the gesture is cancelled and its changes are rolled back. */
export function respond(diagram: Diagram, action: () => void): void {
  const { currentTool, undoManager, skipsUndoManager } = diagram;
  if (currentTool === diagram.defaultTool) restingLevels.set(diagram, undoManager.transactionLevel);
  try {
    action();
  } catch (cause) {
    const { name } = diagram.currentTool;
    diagram.skipsUndoManager = skipsUndoManager;
    abandonGesture(diagram);
    const open = diagram.undoManager.transactionLevel - (restingLevels.get(diagram) ?? 0);
    for (let i = 0; i < open; i++) diagram.rollbackTransaction();
    reportFailure(diagram, `Handling input in the tool "${name}"`, cause);
  }
}
