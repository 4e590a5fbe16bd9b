/** Copies the app's data, which may be frozen or behind a proxy. */
import type { Model } from '../../model/model.js';
import type { ObjectData } from '../../model/types.js';

/** A copy that shares nothing with the item. Most items are flat, and cost one spread. */
export function copyItem(item: ObjectData, model: Model): ObjectData {
  const copy = { ...item };
  for (const name in copy) {
    const value: unknown = copy[name];
    if (typeof value === 'object' && value !== null) copy[name] = model.cloneDeep(value);
  }
  return copy;
}

/** A copy for the app. The model keeps a field that was removed, as undefined, and this leaves it out. */
export function snapshotOf(data: ObjectData, model: Model): ObjectData {
  const copy = copyItem(data, model);
  for (const name in copy) if (copy[name] === undefined) Reflect.deleteProperty(copy, name);
  return copy;
}
