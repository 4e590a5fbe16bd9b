import { classNameOf, describeValue } from '../diagnostics/wording.js';
import type { Diagram } from '../diagram/diagram.js';
import type { Model } from './model.js';
import type { DataProperty, DataValue, ObjectData } from './types.js';

/** The method by which a diagram undoes or redoes a change to its own objects. */
export const replayChange = Symbol('replayChange');
/** Marks the change that created a field, so that an undo removes the field again. */
export const createsField = Symbol('createsField');
/** On the event that finishes a transaction, an undo or a redo: every change to a model in it, recorded or not. */
export const journal = Symbol('journal');

/** The kinds of {@link ChangedEvent}. */
export enum ChangeType {
  /** A stage of a transaction, an undo or a redo, which `propertyName` names. */
  Transaction = 1,
  /** A property went from `oldValue` to `newValue`. */
  Property = 2,
  /** `newValue` entered a collection at the index `newParam`. */
  Insert = 3,
  /** `oldValue` left a collection at the index `oldParam`. */
  Remove = 4,
}

/** Listens for changes. */
export type ChangedEventHandler = (event: ChangedEvent) => void;

/** One change to a model or a diagram, with all that is needed to undo and redo it. */
export class ChangedEvent {
  /** @deprecated Use {@link ChangeType.Transaction}. */
  static readonly Transaction = ChangeType.Transaction;
  /** @deprecated Use {@link ChangeType.Property}. */
  static readonly Property = ChangeType.Property;
  /** @deprecated Use {@link ChangeType.Insert}. */
  static readonly Insert = ChangeType.Insert;
  /** @deprecated Use {@link ChangeType.Remove}. */
  static readonly Remove = ChangeType.Remove;

  /** The model that changed, or null for a change to a diagram. */
  model: Model | null = null;
  /** The diagram that changed, or null for a change to a model. */
  diagram: Diagram | null = null;
  change: ChangeType = ChangeType.Property;
  /** What the change means to the graph, such as "linkToKey" or "nodeDataArray". It is empty for ordinary data. */
  modelChange = '';
  /** The property or collection that changed, or the stage of a transaction. */
  propertyName: DataProperty<DataValue> = '';
  /** What changed. At a stage of a transaction it is the Transaction, or null if nothing was recorded. */
  object: ObjectData | null = null;
  oldValue: DataValue = null;
  oldParam: DataValue = null;
  newValue: DataValue = null;
  newParam: DataValue = null;
  /** @internal */
  [createsField] = false;
  /** @internal */
  declare [journal]?: readonly ChangedEvent[];

  get [Symbol.toStringTag](): string {
    return 'ChangedEvent';
  }

  /** Whether this is the end of a committed transaction, an undo or a redo: the moment to save. */
  get isTransactionFinished(): boolean {
    const stage = this.propertyName;
    return (
      this.change === ChangeType.Transaction &&
      (stage === 'CommittedTransaction' || stage === 'FinishedUndo' || stage === 'FinishedRedo')
    );
  }

  /** Lets go of every object that the event refers to. */
  clear(): void {
    this.model = this.diagram = this.object = null;
    this.oldValue = this.oldParam = this.newValue = this.newParam = null;
    delete this[journal];
  }

  copy(): ChangedEvent {
    return Object.assign(new ChangedEvent(), this);
  }

  /** The value that an undo, or else a redo, restores. */
  getValue(undo: boolean): DataValue {
    return undo ? this.oldValue : this.newValue;
  }

  /** The parameter that belongs to {@link getValue}. */
  getParam(undo: boolean): DataValue {
    return undo ? this.oldParam : this.newParam;
  }

  canUndo(): boolean {
    return this.model !== null || this.diagram !== null;
  }

  canRedo(): boolean {
    return this.model !== null || this.diagram !== null;
  }

  /** Takes the change back. */
  undo(): void {
    if (this.canUndo()) this.#replay(true);
  }

  /** Makes the change again. */
  redo(): void {
    if (this.canRedo()) this.#replay(false);
  }

  toString(): string {
    const name = typeof this.propertyName === 'string' ? this.propertyName : this.modelChange;
    if (this.change === ChangeType.Transaction) return `${name} ${describeValue(this.oldValue)}`;
    const subject = `${ChangeType[this.change]} ${name} of ${this.object ? classNameOf(this.object) : 'nothing'}`;
    return `${subject}: ${describeValue(this.oldValue)} to ${describeValue(this.newValue)}`;
  }

  #replay(undo: boolean): void {
    if (this.model) this.model.changeState(this, undo);
    else this.diagram![replayChange](this, undo);
  }
}
