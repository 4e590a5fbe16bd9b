/** The few primitive changes of which every edit, undo and redo of a model is made. Each announces itself when done. */
import { describeValue } from '../diagnostics/wording.js';
import { ChangedEvent, ChangeType, createsField } from './changed-event.js';
import { readField, requireArray, requireData, requireKey, writeField } from './fields.js';
import { announce, collections, noteChange } from './internals.js';
import type { Model } from './model.js';
import type { DataProperty, DataValue, Key, ObjectData } from './types.js';

type Property = DataProperty<DataValue>;

/** Stands for the value of a field that does not exist. */
const ABSENT = Symbol('absent');

export function makeEvent(
  model: Model,
  change: ChangeType,
  modelChange: string,
  propertyName: Property,
  object: ObjectData | null,
  oldValue: unknown,
  newValue: unknown,
): ChangedEvent {
  const event = new ChangedEvent();
  event.model = model;
  event.change = change;
  event.modelChange = modelChange;
  event.propertyName = propertyName;
  event.object = object;
  event.oldValue = oldValue;
  event.newValue = newValue;
  return event;
}

/** Records a change and announces it, in that order, so that what listeners do about it is recorded after it. */
export function raise(model: Model, event: ChangedEvent): void {
  if (event.change !== ChangeType.Transaction) model.undoManager[noteChange](event, model);
  model[announce](event);
}

/** Raises the Insert or the Remove event for an item of a collection. */
export function raiseItem(
  model: Model,
  isInsert: boolean,
  modelChange: string,
  property: Property,
  object: ObjectData,
  item: unknown,
  index: number,
): void {
  const change = isInsert ? ChangeType.Insert : ChangeType.Remove;
  const event = makeEvent(model, change, modelChange, property, object, isInsert ? null : item, isInsert ? item : null);
  event[isInsert ? 'newParam' : 'oldParam'] = index;
  raise(model, event);
}

function write(model: Model, modelChange: string, data: ObjectData, property: Property, value: unknown): ChangedEvent {
  const old: unknown = readField(data, property);
  const newValue = value === ABSENT ? undefined : value;
  const event = makeEvent(model, ChangeType.Property, modelChange, property, data, old, newValue);
  event[createsField] = old === undefined && typeof property === 'string' && !Object.hasOwn(data, property);
  const keyed = model[collections].find((each) => each.keyProperty === property && each.has(data));
  // A setter that the data's class defines leaves no field to delete.
  if (value === ABSENT && Object.hasOwn(data, property as string)) delete data[property as string];
  else writeField(data, property, newValue);
  keyed?.rekey(data, old as Key);
  return event;
}

/** Sets a field of data, unless it has that value already or the model has no name for the field. */
export function changeField(
  model: Model,
  modelChange: string,
  data: ObjectData,
  property: Property,
  value: unknown,
): void {
  requireData(data, 'The data to change');
  if (property === '' || Object.is(readField(data, property), value)) return;
  raise(model, write(model, modelChange, data, property, value));
}

/** Sets a field that holds the key of a node. */
export function changeReference(
  model: Model,
  modelChange: string,
  data: ObjectData,
  property: Property,
  key: Key,
): void {
  requireKey(key);
  changeField(model, modelChange, data, property, key);
}

/** Sets a field that holds a category or a port id, where an absent field already means the empty one. */
export function changeName(
  model: Model,
  modelChange: string,
  data: ObjectData,
  property: Property,
  name: string,
): void {
  if (name !== '' || readField(data, property) !== undefined) changeField(model, modelChange, data, property, name);
}

export function checkIndex(array: unknown[], index: number, isInsert: boolean): void {
  requireArray(array, 'The collection to change');
  if (Number.isInteger(index) && index >= 0 && index < array.length + Number(isInsert)) return;
  throw new RangeError(`${describeValue(index)} is not an index for an array of ${array.length} items.`);
}

function replayProperty(model: Model, event: ChangedEvent, isUndo: boolean): void {
  const { modelChange, propertyName, object } = event;
  const value: unknown = event.getValue(isUndo);
  if (object === model) return writeField(model, propertyName, value);
  const replayed = write(model, modelChange, object!, propertyName, isUndo && event[createsField] ? ABSENT : value);
  replayed.oldParam = event.getParam(!isUndo);
  replayed.newParam = event.getParam(isUndo);
  raise(model, replayed);
}

/**
 * Undoes or redoes a recorded change. Changes that the history did not see may have moved things since,
 * so a recorded index is only the first place to look.
 */
export function replay(model: Model, event: ChangedEvent, isUndo: boolean): void {
  const { change, modelChange, propertyName, object } = event;
  if (change === ChangeType.Transaction || !object) return;
  if (change === ChangeType.Property) return replayProperty(model, event, isUndo);
  const wasRemoved = change === ChangeType.Remove;
  const item: DataValue = event.getValue(wasRemoved);
  let index: number = event.getParam(wasRemoved);
  const inserts = wasRemoved === isUndo;
  const collection = model[collections].find((each) => each.name === modelChange);
  if (collection) return inserts ? collection.add(item, index) : collection.remove(item);
  const array: unknown[] = Array.isArray(object) ? object : readField(object, propertyName);
  requireArray(array, 'The collection to change');
  if (inserts) index = Math.min(index ?? Infinity, array.length);
  else if (!Object.is(array[index], item)) index = array.indexOf(item);
  if (index < 0) return;
  if (inserts) array.splice(index, 0, item);
  else array.splice(index, 1);
  raiseItem(model, inserts, modelChange, propertyName, object, item, index);
}
