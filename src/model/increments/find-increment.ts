/** Sums up a transaction as keyed records. */
import { describeValue } from '../../diagnostics/wording.js';
import { type ChangedEvent, ChangeType, journal } from '../changed-event.js';
import type { DataCollection } from '../data-collection.js';
import { isObject, isPlainObject } from '../fields.js';
import { collections } from '../internals.js';
import type { Model } from '../model.js';
import type { IncrementalData, Key, ObjectData } from '../types.js';
import { listNames } from './list-names.js';

/** Whether any of the objects lies within the data. Other nodes and links that it refers to are not part of it. */
function holdsAny(model: Model, data: ObjectData, objects: Set<object>): boolean {
  let inner: Set<ObjectData> | undefined;
  const look = (holder: ObjectData): void => {
    for (const value of Object.values(holder)) if (isObject(value)) (inner ??= new Set()).add(value);
  };
  look(data);
  for (const each of inner ?? []) {
    if (objects.has(each)) return true;
    if (!isPlainObject(each) || !model[collections].some((collection) => collection.has(each))) look(each);
  }
  return false;
}

/** The objects that changed, and the data that holds those of them that are items or nested objects. */
function changedObjects(model: Model, changes: readonly ChangedEvent[]): Set<ObjectData> {
  const changed = new Set<ObjectData>();
  const moved = new Set<unknown>([model.modelData]);
  for (const { object, propertyName, modelChange, oldValue, newValue } of changes) {
    if (object !== model) changed.add(object ?? model.modelData);
    else if (modelChange !== '') moved.add(oldValue ?? newValue);
    else if (propertyName === 'modelData') changed.add(model.modelData);
  }
  const all = model[collections];
  const nested = new Set([...changed].filter((each) => !moved.has(each) && !all.some((own) => own.has(each))));
  if (nested.size === 0) return changed;
  for (const array of [[model.modelData], ...all.map((each) => each.settle())]) {
    for (const data of array) if (holdsAny(model, data, nested)) changed.add(data);
  }
  return changed;
}

function summarize(collection: DataCollection, changes: readonly ChangedEvent[], changed: Set<ObjectData>) {
  const wasPresent = new Map<ObjectData, boolean>();
  const oldKeys = new Map<ObjectData, Key>();
  let isReplaced = false;
  const touch = (data: ObjectData, isPresent: boolean): void => {
    if (!wasPresent.has(data)) wasPresent.set(data, isPresent && !isReplaced);
  };
  for (const { change, modelChange, propertyName, object, oldValue, newValue } of changes) {
    if (modelChange !== collection.name) {
      if (propertyName === collection.keyProperty && !oldKeys.has(object!)) oldKeys.set(object!, oldValue);
    } else if (change === ChangeType.Property) {
      for (const data of oldValue) touch(data, true);
      isReplaced = true;
    } else touch(oldValue ?? newValue, change === ChangeType.Remove);
  }
  for (const data of isReplaced ? collection.settle() : changed) if (collection.has(data)) touch(data, true);

  const keysBefore = new Set<Key>();
  for (const [data, was] of wasPresent) if (was) keysBefore.add(oldKeys.get(data) ?? collection.keyOf(data));
  const modified = [...wasPresent.keys()].filter((data) => collection.has(data));
  const inserted = modified.map((data) => collection.keyOf(data)).filter((key) => !keysBefore.has(key));
  const removed = [...keysBefore].filter((key) => key !== undefined && !collection.find(key));
  return [inserted, modified, removed];
}

/** The net effect of a finished transaction, undo or redo. It holds the model's own data, not copies. */
export function findIncrement(model: Model, event: ChangedEvent): IncrementalData {
  if (!event?.isTransactionFinished) {
    throw new TypeError(
      `An increment needs an event whose isTransactionFinished is true, not ${describeValue(event)}.`,
    );
  }
  if (model[collections][1]?.keyProperty === '') (model as ObjectData).linkKeyProperty = 'key';
  const changes = (event[journal] ?? []).filter((each) => each.model === model);
  const changed = changedObjects(model, changes);
  const increment: ObjectData = changed.has(model.modelData) ? { modelData: model.modelData } : {};
  for (const collection of model[collections]) {
    const lists = summarize(collection, changes, changed);
    listNames(collection).forEach((name, index) => {
      if (lists[index].length > 0) increment[name] = lists[index];
    });
  }
  return increment;
}
