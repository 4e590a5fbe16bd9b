import { DEVELOPMENT } from '../diagnostics/development.js';
import { guarded } from '../diagnostics/problems.js';
import { ChangedEvent, ChangeType } from '../model/changed-event.js';
import { warnOfStrayChange } from '../model/stray-changes.js';
import type { Transaction } from '../model/transaction.js';
import type { ObjectData } from '../model/types.js';
import { isRecording } from '../model/undo-manager.js';
import type { Bindable } from '../objects/binding/bindable.js';
import type { GraphObject } from '../objects/graph-object.js';
import { attachments } from '../objects/internals.js';
import type { Panel } from '../objects/panel.js';
import type { RowColumnDefinition } from '../objects/panel-layouts/table/row-column-definition.js';
import type { Part } from '../parts/part.js';
import type { Needs } from './engine.js';

/** Listens for a ChangedEvent. */
export type ChangeListener = (event: ChangedEvent) => void;

/**
 * Whether a change to a part, or its coming or going, escapes the history. Setting up a diagram or a handler does not count, nor
 * does what follows from other changes: routes, the panels of items, and the targets of bindings.
 */
function isStrayChange({ diagram, cycle }: Needs<'cycle'>, object: object, name: string): boolean {
  const { isEnabled, isInTransaction, isUndoingRedoing } = diagram.undoManager;
  if (!isEnabled || isInTransaction || isUndoingRedoing || diagram.skipsUndoManager || cycle.isInitial) return false;
  if (name === 'parts') return true;
  const { layer, itemArray } = object as Partial<Panel>;
  if (!layer || layer.isTemporary || name === 'points' || (name === 'elements' && itemArray)) return false;
  return !(object as Bindable)[attachments].bindings.some(({ targetProperty }) => targetProperty === name);
}

/** Announces and records the changes to a diagram's own objects, plays them back, and knows whether it is modified. */
export class ChangeLog {
  readonly listeners = new Set<ChangeListener>();
  readonly #engine: Needs<'stage' | 'cycle'>;
  /** The last step of the history when the diagram was declared unmodified. */
  #savedStep: Transaction | null = null;
  /** Whether there are changes that no undo can take back. */
  #isModifiedForGood = false;
  #wasModified = false;

  constructor(engine: Needs<'stage' | 'cycle'>) {
    this.#engine = engine;
  }

  get isModified(): boolean {
    const { undoManager } = this.#engine.diagram;
    return this.#isModifiedForGood || (undoManager.isEnabled && undoManager.transactionToUndo !== this.#savedStep);
  }
  set isModified(value: boolean) {
    this.#isModifiedForGood = Boolean(value);
    if (!value) this.#savedStep = this.#engine.diagram.undoManager.transactionToUndo;
    this.announceModified();
  }

  /** Raises "Modified" if {@link isModified} has changed since it was last raised, and for each newly loaded model. */
  announceModified(isLoaded = false): void {
    if (this.isModified === this.#wasModified && !isLoaded) return;
    this.#wasModified = this.isModified;
    this.#engine.diagram.raiseDiagramEvent('Modified');
  }

  /** Whether the history or a listener hears of the changes that are made now. */
  get isHeard(): boolean {
    return !this.#engine.diagram.skipsUndoManager || this.listeners.size > 0;
  }

  /** Notes a change to the model or to an object, which the history may not hold. */
  noteChange(): void {
    const { undoManager, skipsUndoManager } = this.#engine.diagram;
    if (!undoManager.isEnabled && !skipsUndoManager) this.#isModifiedForGood = true;
  }

  raise(
    change: ChangeType,
    propertyName: string,
    object: object,
    oldValue: unknown,
    newValue: unknown,
    oldParam: unknown = null,
    newParam: unknown = null,
  ): void {
    if (!this.isHeard) return;
    const { diagram } = this.#engine;
    const { undoManager } = diagram;
    // A change outside a transaction, such as a hover effect, is nothing that the user would want to undo.
    const counts =
      !diagram.skipsUndoManager &&
      undoManager.isInTransaction &&
      object !== diagram &&
      !(object as Partial<GraphObject>).layer?.isTemporary;
    const records = counts && undoManager[isRecording];
    if (counts) this.noteChange();
    const isStray = DEVELOPMENT && typeof newValue !== 'function' && isStrayChange(this.#engine, object, propertyName);
    if (!records && !isStray && this.listeners.size === 0) return;
    const event = new ChangedEvent();
    Object.assign(event, { diagram, change, propertyName, object, oldValue, newValue, oldParam, newParam });
    if (records) undoManager.handleChanged(event);
    if (DEVELOPMENT && isStray) warnOfStrayChange(undoManager, event);
    if (this.listeners.size > 0) this.#tell(event);
  }

  #tell(event: ChangedEvent): void {
    for (const listener of [...this.listeners])
      guarded(this.#engine.diagram, 'A Changed listener', () => listener(event));
  }

  /** Undoes or redoes a change that {@link raise} recorded. */
  replay(event: ChangedEvent, isUndo: boolean): void {
    const { change, propertyName } = event;
    if (change === ChangeType.Property) {
      (event.object as ObjectData)[propertyName as string] = isUndo ? event.oldValue : event.newValue;
      return;
    }
    const wasInserted = change === ChangeType.Insert;
    const adds = wasInserted !== isUndo;
    const item: unknown = wasInserted ? event.newValue : event.oldValue;
    const index = (wasInserted ? event.newParam : event.oldParam) as number;
    const panel = event.object as Panel;
    if (propertyName === 'parts') {
      if (adds) this.#engine.stage.attach(item as Part);
      else this.#engine.stage.detach(item as Part);
    } else if (propertyName === 'elements') {
      if (adds) panel.insertAt(index, item as GraphObject);
      else panel.remove(item as GraphObject);
    } else if (propertyName === 'definitions') {
      const definition = item as RowColumnDefinition;
      if (adds) panel.addRowColumnDefinition(definition);
      else panel[definition.isRow ? 'removeRowDefinition' : 'removeColumnDefinition'](index);
    }
  }
}
