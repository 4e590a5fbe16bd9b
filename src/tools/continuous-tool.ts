import { Tool } from './tool.js';

/** A tool that changes the same properties at each step of a drag. The history keeps only where they began and ended. */
export abstract class ContinuousTool extends Tool {
  override stopTransaction(): boolean {
    const { undoManager } = this.diagram;
    const transaction = undoManager.currentTransaction;
    const isKept = this.transactionResult !== null;
    const result = super.stopTransaction();
    if (isKept && !undoManager.isInTransaction) transaction?.optimize();
    return result;
  }
}
