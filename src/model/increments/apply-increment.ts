/** Makes in one model the changes that a transaction made in another. */
import { describeValue } from '../../diagnostics/wording.js';
import { checkDataArray } from '../data-collection.js';
import { requireArray, requireData } from '../fields.js';
import { collections } from '../internals.js';
import { mergeFields, requireKeys } from '../merging.js';
import type { Model } from '../model.js';
import { readDocument } from '../reading/read-document.js';
import { settingsOf } from '../settings.js';
import type { Key, ObjectData } from '../types.js';
import { isSaved, keepNames } from '../writing/saved-names.js';
import { listNames } from './list-names.js';

function checkIncrement(model: Model, increment: ObjectData): void {
  if (typeof increment.incremental !== 'number') {
    throw new TypeError('This is not an increment: it lacks the number "incremental" that toIncrementalJson writes.');
  }
  for (const { name } of settingsOf(model)) {
    const own: unknown = (model as ObjectData)[name];
    if (!name.endsWith('Property') || typeof own !== 'string' || (increment[name] ?? own) === own) continue;
    throw new Error(`The increment's ${name} is ${describeValue(increment[name])}, but the model's is "${own}".`);
  }
  requireData(increment.modelData ?? {}, 'modelData');
  for (const collection of model[collections]) {
    const [inserted, modified, removed] = listNames(collection);
    if (increment[modified] ?? increment[removed]) requireKeys(collection, 'An increment');
    checkDataArray(increment[modified] ?? [], modified);
    for (const name of [inserted, removed]) requireArray(increment[name] ?? [], name);
  }
}

/** A saved field that the source lacks has lost its value. */
function replaceFields(model: Model, data: ObjectData, source: ObjectData): void {
  mergeFields(model, data, source);
  for (const name of Object.keys(data)) {
    if (name === '' || Object.hasOwn(source, name) || !isSaved(model, name, data[name])) continue;
    model.setDataProperty(data, name, undefined);
  }
}

/** See Model.applyIncrementalJson. */
export function applyIncrement(model: Model, input: string | ObjectData): void {
  const { fields: increment, privateNames } = readDocument(input);
  checkIncrement(model, increment);
  keepNames(model, privateNames);
  model.commit(() => {
    if (increment.modelData) replaceFields(model, model.modelData, increment.modelData);
    for (const collection of model[collections]) {
      for (const source of increment[listNames(collection)[1]] ?? []) {
        const data = collection.find(collection.keyOf(source));
        if (data) replaceFields(model, data, source);
        else collection.members.add(source);
      }
    }
    for (const collection of [...model[collections]].reverse()) {
      const keys: Key[] = increment[listNames(collection)[2]] ?? [];
      collection.changeAll(
        'remove',
        keys.flatMap((key) => collection.find(key) ?? []),
      );
    }
  }, 'applyIncrementalJson');
}
