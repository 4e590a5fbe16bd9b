/** Brings a model's data into line with data from elsewhere, changing no more than differs. */
import { isSameData } from './copying.js';
import { checkDataArray, type DataCollection } from './data-collection.js';
import { readField } from './fields.js';
import type { Model } from './model.js';
import type { ObjectData } from './types.js';

/** Sets the fields that differ to copies of the source's, so that the model never shares or changes the source. */
export function mergeFields(model: Model, data: ObjectData, source: ObjectData): void {
  for (const name of Object.keys(source)) {
    if (name !== '' && !isSameData(readField(data, name), source[name])) {
      model.setDataProperty(data, name, model.cloneDeep(source[name]));
    }
  }
}

export function requireKeys(collection: DataCollection, purpose: string): void {
  if (collection.keyProperty === '') throw new Error(`${purpose} needs keys on links: set linkKeyProperty first.`);
}

/** See Model.mergeNodeDataArray. */
export function mergeArray(model: Model, collection: DataCollection, array: readonly ObjectData[]): void {
  requireKeys(collection, 'Merging');
  checkDataArray(array, `The ${collection.kind} data to merge`);
  const sources = new Map<ObjectData, ObjectData>();
  const added: ObjectData[] = [];
  const addedKeys = new Set<unknown>([undefined]);
  const keyless: ObjectData[] = [];
  for (const source of array) {
    const key = collection.keyOf(source);
    const data = collection.find(key);
    if (data && !sources.has(data)) sources.set(data, source);
    // A generated key must not be one that later data brings along.
    else (data || addedKeys.has(key) ? keyless : added).push(source);
    if (!data) addedKeys.add(key);
  }
  const gone = collection.settle().filter((data) => !sources.has(data));
  collection.changeAll('add', model.cloneDeep(added.concat(keyless)));
  for (const [data, source] of sources) if (data !== source) mergeFields(model, data, source);
  collection.changeAll('remove', gone);
}
