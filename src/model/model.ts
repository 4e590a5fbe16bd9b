import { reportFailure } from '../diagnostics/problems.js';
import { classNameOf, describeValue } from '../diagnostics/wording.js';
import { assignProperties } from '../properties/assign-properties.js';
import { type ChangedEvent, type ChangedEventHandler, ChangeType } from './changed-event.js';
import { changeField, changeName, checkIndex, makeEvent, raise, raiseItem, replay } from './changing.js';
import { cloneDeep, copyData } from './copying.js';
import { DataCollection, type DataObjects } from './data-collection.js';
import { emptyField, readName, requireData } from './fields.js';
import { tellFollowers } from './followers.js';
import { applyIncrement } from './increments/apply-increment.js';
import { findIncrement } from './increments/find-increment.js';
import { announce, collections, leftovers, references } from './internals.js';
import { MOST_ECHOES } from './limits.js';
import { mergeArray } from './merging.js';
import { loadModel, registerClasses } from './reading/load-model.js';
import { redirect, type Reference } from './references.js';
import { CALLBACK, DIGITS, FIELD, FLAG, OPTIONAL_FIELD, setting, settingValues, TEXT } from './settings.js';
import type { DataProperty, DataValue, IncrementalData, Key, ObjectData } from './types.js';
import { UndoManager } from './undo-manager.js';
import { writeIncrement, writeModel } from './writing/write-model.js';

/** Applies a constructor's arguments. The settings come first, since they say how the arrays are to be read. */
export function initialize(model: Model, init: ObjectData | undefined, nodes: unknown, links?: unknown): void {
  const { nodeDataArray = nodes, linkDataArray = links, ...settings } = init ?? {};
  assignProperties(model, settings);
  if (nodeDataArray) model.nodeDataArray = nodeDataArray;
  if (linkDataArray) (model as ObjectData).linkDataArray = linkDataArray;
}

/**
 * The data of a diagram: plain objects, each with a unique key. Change them through the model's methods, within a
 * transaction, so that diagrams follow and the change can be undone. This class has nodes only; GraphLinksModel and
 * TreeModel add relationships.
 */
export class Model<NodeData extends ObjectData = ObjectData> {
  static {
    registerClasses(this);
  }

  /** A name for the program's own use. It is saved. */
  @setting(TEXT, '') name!: string;
  /** Parts are pasted and dropped only between models with the same format. */
  @setting(TEXT, '') dataFormat!: string;
  /** Tells tools and commands to leave the model alone. The model's own methods ignore it. */
  @setting(FLAG, false) isReadOnly!: boolean;
  /** Whether a copy of data gets arrays of its own. */
  @setting(FLAG, false) copiesArrays!: boolean;
  /** Whether the objects in arrays are copied too, when {@link copiesArrays} is on. */
  @setting(FLAG, false) copiesArrayObjects!: boolean;
  /** Whether a copy of data keeps its key, for as long as that is unique. */
  @setting(FLAG, false) copiesKey!: boolean;
  /** How many decimals are saved of the points of a route. Above 16, all are. */
  @setting(DIGITS, 100) pointsDigits!: number;
  /** Where node data holds its key. Set it before the data. */
  @setting(FIELD, 'key') nodeKeyProperty!: DataProperty<Key>;
  /** Where node data holds the name of its template. */
  @setting(OPTIONAL_FIELD, 'category') nodeCategoryProperty!: DataProperty<string>;
  /** Proposes a key for node data that lacks a unique one. Without it, keys are negative numbers. */
  @setting(CALLBACK, null) makeUniqueKeyFunction!: ((model: Model, data: ObjectData) => Key) | null;
  /** Replaces the way in which {@link copyNodeData} copies. */
  @setting(CALLBACK, null) copyNodeDataFunction!: ((data: ObjectData, model: Model) => ObjectData) | null;

  /** While this is true, changes stay out of the undo history. Restore the earlier value afterwards. */
  skipsUndoManager = false;
  /** @internal */
  readonly [settingValues]: Record<string, unknown> = {};
  /** @internal */
  readonly [leftovers] = { fields: {} as ObjectData, privateNames: new Set<string>() };
  readonly #nodes = new DataCollection(this, 'node', {
    keyProperty: () => this.nodeKeyProperty,
    makeKeyUnique: (data) => this.makeNodeDataKeyUnique(data),
    proposeKey: (data) => this.makeUniqueKeyFunction?.(this, data),
    add: (data) => this.addNodeData(data as NodeData),
    remove: (data) => this.removeNodeData(data),
  });
  /** @internal */
  readonly [collections]: DataCollection[] = [this.#nodes];
  /** @internal */
  readonly [references]: Reference[] = [];
  #modelData: ObjectData = {};
  #undoManager = new UndoManager();
  /** Replaced, never changed, so that a listener may add and remove listeners. */
  #listeners: readonly ChangedEventHandler[] = [];
  /** How many calls of listeners are under way, one within the other. */
  #echoes = 0;

  constructor(init?: Partial<Model>);
  constructor(nodeDataArray?: NoInfer<NodeData>[], init?: Partial<Model>);
  constructor(first?: ObjectData[] | Partial<Model>, init?: Partial<Model>) {
    this.#undoManager.addModel(this);
    if (Array.isArray(first)) initialize(this, init, first);
    else initialize(this, first ?? init, null);
  }

  /**
   * Reads what {@link toJson} wrote, as text or already parsed, into a new model or the given one. Repairs are reported
   * as warnings. Input that is not a model throws an error that names the cause and the place, and changes nothing.
   */
  static fromJson<T extends Model = Model>(json: string | ObjectData, model?: T | null): T {
    return loadModel(json, model ?? null) as T;
  }

  /** @deprecated Use {@link Model.fromJson}. */
  static fromJSON<T extends Model = Model>(json: string | ObjectData, model?: T | null): T {
    return Model.fromJson(json, model);
  }

  get [Symbol.toStringTag](): string {
    return 'Model';
  }

  /** The data of the nodes, groups and simple parts. The model uses the given array itself, and gives each object a key. */
  get nodeDataArray(): NodeData[] {
    return this.#nodes.settle() as NodeData[];
  }
  set nodeDataArray(array: NodeData[]) {
    this.#nodes.replace(array);
  }

  /** Data about the model as a whole, which is saved with it. */
  get modelData(): ObjectData {
    return this.#modelData;
  }
  set modelData(data: ObjectData) {
    requireData(data, 'modelData');
    const old = this.#modelData;
    this.#modelData = data;
    if (data !== old) this.raiseChangedEvent(ChangeType.Property, 'modelData', this, old, data);
  }

  /** Keeps the transactions and the history. Several models may share one. */
  get undoManager(): UndoManager {
    return this.#undoManager;
  }
  set undoManager(manager: UndoManager) {
    if (!(manager instanceof UndoManager)) throw new TypeError(`${describeValue(manager)} is not an UndoManager.`);
    this.#undoManager.removeModel(this);
    this.#undoManager = manager;
    manager.addModel(this);
  }

  /** The listener hears every change, also those that an undo makes, and each stage of a transaction. */
  addChangedListener(listener: ChangedEventHandler): this {
    if (typeof listener !== 'function')
      throw new TypeError(`A listener must be a function, not ${describeValue(listener)}.`);
    this.#listeners = [...this.#listeners, listener];
    return this;
  }

  removeChangedListener(listener: ChangedEventHandler): void {
    const index = this.#listeners.indexOf(listener);
    this.#listeners = this.#listeners.filter((_, each) => each !== index);
  }

  /** Records and announces a change that the program has made itself. */
  raiseChangedEvent(
    change: ChangeType,
    propertyName: DataProperty<DataValue>,
    object: ObjectData,
    oldValue: DataValue,
    newValue: DataValue,
    oldParam: DataValue = null,
    newParam: DataValue = null,
  ): void {
    const event = makeEvent(this, change, '', propertyName, object, oldValue, newValue);
    raise(this, Object.assign(event, { oldParam, newParam }));
  }

  /** Records and announces that the program has itself set a field of data. */
  raiseDataChanged(
    data: ObjectData,
    propertyName: DataProperty<DataValue>,
    oldValue: DataValue,
    newValue: DataValue,
    oldParam?: DataValue,
    newParam?: DataValue,
  ): void {
    this.raiseChangedEvent(ChangeType.Property, propertyName, data, oldValue, newValue, oldParam, newParam);
  }

  /** Undoes or redoes one change. Override it to replay changes of your own that {@link raiseChangedEvent} recorded. */
  changeState(event: ChangedEvent, undo: boolean): void {
    replay(this, event, undo);
  }

  /** Has each diagram evaluate the bindings of data that was changed directly. Nothing is recorded. */
  updateTargetBindings(data: ObjectData, sourceProperty = ''): void {
    tellFollowers(this, makeEvent(this, ChangeType.Property, 'SourceChanged', sourceProperty, data, null, null));
  }

  /** See UndoManager.startTransaction. */
  startTransaction(name?: string | null): boolean {
    return this.undoManager.startTransaction(name);
  }

  /** See UndoManager.commitTransaction. */
  commitTransaction(name?: string | null): boolean {
    return this.undoManager.commitTransaction(name);
  }

  /** See UndoManager.rollbackTransaction. */
  rollbackTransaction(): boolean {
    return this.undoManager.rollbackTransaction();
  }

  /**
   * Runs a function in a transaction. If it throws, its changes are rolled back and the error is thrown on.
   * A name of null keeps the changes out of the undo history.
   */
  commit(action: (model: this) => void, name?: string | null): void {
    const { skipsUndoManager, undoManager } = this;
    const level = undoManager.transactionLevel;
    if (name === null) this.skipsUndoManager = true;
    try {
      this.startTransaction(name);
      action(this);
      this.commitTransaction(name);
    } catch (error) {
      for (let open = undoManager.transactionLevel; open > level; open--) this.rollbackTransaction();
      throw error;
    } finally {
      if (name === null) this.skipsUndoManager = skipsUndoManager;
    }
  }

  /** Sets a field of any data in the model, so that bindings follow and it can be undone. */
  setDataProperty(data: ObjectData, name: string, value: DataValue): void {
    if (typeof name !== 'string' || name === '')
      throw new TypeError(`${describeValue(name)} is not the name of a field.`);
    if (name === this.nodeKeyProperty && this.containsNodeData(data)) this.setKeyForNodeData(data, value);
    else if (name === this.nodeCategoryProperty && this.containsNodeData(data))
      this.setCategoryForNodeData(data, value);
    else changeField(this, '', data, name, value);
  }

  /** Short for {@link setDataProperty}. */
  set(data: ObjectData, name: string, value: DataValue): void {
    this.setDataProperty(data, name, value);
  }

  /** Calls {@link setDataProperty} for each of the values, except the key of a node or a link. */
  assignAllDataProperties(data: ObjectData, values: ObjectData): void {
    const keyProperty = this[collections].find((each) => each.has(data))?.keyProperty;
    for (const name of Object.keys(values)) if (name !== keyProperty) this.setDataProperty(data, name, values[name]);
  }

  /** Appends to an array within the data, such as the items of a panel. */
  addArrayItem(array: DataValue[], value: DataValue): void {
    this.insertArrayItem(array, -1, value);
  }

  /** Inserts into an array within the data. An index of -1 appends. */
  insertArrayItem(array: DataValue[], index: number, value: DataValue): void {
    if (index < 0) index = array?.length;
    this.#checkItemArray(array, index, true);
    array.splice(index, 0, value);
    raiseItem(this, true, '', '', array, value, index);
  }

  /** Removes from an array within the data: the last item, unless an index is given. */
  removeArrayItem(array: DataValue[], index = -1): void {
    if (index === -1 && array?.length === 0) return;
    if (index === -1) index = array?.length - 1;
    this.#checkItemArray(array, index, false);
    raiseItem(this, false, '', '', array, array.splice(index, 1)[0], index);
  }

  getKeyForNodeData(data: ObjectData | null): Key {
    return this.#nodes.keyOf(data);
  }

  /** Gives a node another key, and changes every reference to it. A key that is in use is refused with a warning. */
  setKeyForNodeData(data: ObjectData, key: Key): void {
    const old = this.getKeyForNodeData(data);
    if (!this.#nodes.setKey(data, key)) return;
    for (const reference of this[references]) redirect(reference, old, key);
  }

  findNodeDataForKey(key: Key | null): NodeData | null {
    return this.#nodes.find(key) as NodeData | null;
  }

  /** Whether this very object is in {@link nodeDataArray}. */
  containsNodeData(data: ObjectData | null): boolean {
    return this.#nodes.has(data);
  }

  /** Gives node data an unused key, unless its own is unused. Adding data calls this. */
  makeNodeDataKeyUnique(data: ObjectData): void {
    this.#nodes.makeKeyUnique(data);
  }

  getCategoryForNodeData(data: ObjectData | null): string {
    return readName(data, this.nodeCategoryProperty);
  }

  /** Changes the template with which a node is shown. */
  setCategoryForNodeData(data: ObjectData, category: string): void {
    changeName(this, 'nodeCategory', data, this.nodeCategoryProperty, category);
  }

  /** Adds a node, with a new key if it lacks a unique one. */
  addNodeData(data: NodeData): void {
    this.#nodes.add(data);
  }

  addNodeDataCollection(collection: DataObjects): void {
    this.#nodes.changeAll('add', collection);
  }

  /** Removes a node. The data of its links and members stays. */
  removeNodeData(data: ObjectData): void {
    this.#nodes.remove(data);
  }

  removeNodeDataCollection(collection: DataObjects): void {
    this.#nodes.changeAll('remove', collection);
  }

  /**
   * Adds, updates and removes nodes, matched by key, until they agree with the array. The model takes copies, and leaves
   * alone a field that the new data does not mention. Call it within a transaction.
   */
  mergeNodeDataArray(array: readonly ObjectData[]): void {
    mergeArray(this, this.#nodes, array);
  }

  /** Copies node data, without adding the copy. See {@link copiesArrays} and {@link copiesKey}. */
  copyNodeData(data: ObjectData): ObjectData {
    requireData(data, 'The node data to copy');
    if (this.copyNodeDataFunction) return this.copyNodeDataFunction(data, this);
    const copy = copyData(data, this);
    if (!this.copiesKey) emptyField(copy, this.nodeKeyProperty);
    return copy;
  }

  /** Copies data to any depth. What is shared or circular in the original is so in the copy. */
  cloneDeep<T>(value: T): T {
    return cloneDeep(value);
  }

  /** A model of the same class with the same settings, but with no data, listeners or history. */
  copy(): this {
    const copy = new (this.constructor as new () => this)();
    this.cloneProtected(copy);
    return copy;
  }

  /** Removes all nodes and links, and forgets the history. */
  clear(): void {
    const skipped = this.skipsUndoManager;
    this.skipsUndoManager = true;
    for (const collection of [...this[collections]].reverse()) collection.replace([]);
    this.skipsUndoManager = skipped;
    this.undoManager.clear();
  }

  /** The model as JSON text, which {@link Model.fromJson} reads. */
  toJson(className?: string): string {
    return writeModel(this, className);
  }

  /** @deprecated Use {@link toJson}. */
  toJSON(): string {
    return this.toJson();
  }

  /** Deep copies of what a transaction, an undo or a redo changed, or null if that is nothing. Links are given keys. */
  toIncrementalData(event: ChangedEvent): IncrementalData | null {
    const increment = findIncrement(this, event);
    return Object.keys(increment).length > 0 ? this.cloneDeep(increment) : null;
  }

  /** Like {@link toIncrementalData}, as JSON text for {@link applyIncrementalJson}. */
  toIncrementalJson(event: ChangedEvent, className?: string): string {
    return writeIncrement(this, findIncrement(this, event), className);
  }

  /** Makes the changes that {@link toIncrementalJson} wrote, in one transaction: all of them, or none. */
  applyIncrementalJson(json: string | ObjectData): void {
    applyIncrement(this, json);
  }

  toString(): string {
    const counts = this[collections].map((each) => `${each.settle().length} ${each.kind}s`);
    return `${classNameOf(this)}${this.name && ` "${this.name}"`} (${counts.join(', ')})`;
  }

  /** Gives a new model this one's settings. A subclass overrides it to pass on fields of its own. */
  protected cloneProtected(copy: this): void {
    for (const [name, value] of Object.entries(this[settingValues])) {
      if (name !== 'archetypeNodeData') (copy as ObjectData)[name] = value;
    }
  }

  /** @internal */
  [announce](event: ChangedEvent): void {
    if (event.change === ChangeType.Transaction) for (const each of this[collections]) each.settle();
    tellFollowers(this, event);
    for (const listener of this.#listeners) {
      try {
        if (++this.#echoes > MOST_ECHOES)
          throw new RangeError('It keeps changing the model in answer to its own changes.');
        listener(event);
      } catch (cause) {
        reportFailure(this, 'A listener to the model', cause);
      }
      this.#echoes--;
    }
  }

  #checkItemArray(array: unknown[], index: number, isInsert: boolean): void {
    checkIndex(array, index, isInsert);
    const own = this[collections].find((each) => each.isKeptIn(array));
    if (own)
      throw new Error(`Change ${own.name} with the methods for ${own.kind} data, not with those for array items.`);
  }
}
