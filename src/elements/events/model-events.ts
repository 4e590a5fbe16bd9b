import type { IncrementalData, ObjectData } from '../../model/types.js';
import { BUBBLING } from './details.js';

/** `go-ready`: a model that was loaded has been laid out and painted. */
export class GoReadyEvent extends CustomEvent<null> {
  constructor() {
    super('go-ready', BUBBLING);
  }
}

/** `go-model-change`: a transaction, an undo or a redo has changed the data. What the app sets is not echoed. */
export class GoModelChangeEvent extends CustomEvent<{
  /** What changed, as incremental data. */
  changes: IncrementalData;
  nodes: ObjectData[];
  links: ObjectData[];
  modelData: ObjectData;
}> {
  constructor(detail: GoModelChangeEvent['detail']) {
    super('go-model-change', { ...BUBBLING, detail });
  }
}

/** `go-transaction`: a step of the history has started or ended, or was undone or redone. */
export class GoTransactionEvent extends CustomEvent<{
  phase: 'start' | 'commit' | 'rollback' | 'undo' | 'redo';
  name: string;
  canUndo: boolean;
  canRedo: boolean;
}> {
  constructor(detail: GoTransactionEvent['detail']) {
    super('go-transaction', { ...BUBBLING, detail });
  }
}
