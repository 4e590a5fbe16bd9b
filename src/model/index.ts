export { ChangedEvent, type ChangedEventHandler, ChangeType } from './changed-event.js';
export { GraphLinksModel } from './graph-links-model.js';
export { Model } from './public-model.js';
export { Transaction } from './transaction.js';
export { TreeModel } from './tree-model.js';
export type { IncrementalData, Key, ObjectData } from './types.js';
export { UndoManager } from './undo-manager.js';
