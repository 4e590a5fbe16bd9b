/** Copies the app's data, which may be frozen or behind a proxy. */
import { List } from '../../collections/list.js';
import { Point } from '../../geometry/point.js';
import { isSameData } from '../../model/copying.js';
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

/** A link's route is a List in the model, which JSON would lose. The app sees it as it is saved: x and y in turn. */
export function plainValue(value: unknown): unknown {
  if (!(value instanceof List)) return value;
  return value.toArray().flatMap((each: unknown) => (each instanceof Point ? [each.x, each.y] : [each]));
}

/** A copy for the app. The model keeps a field that was removed, as undefined, and this leaves it out. */
export function snapshotOf(data: ObjectData, model: Model): ObjectData {
  const copy = copyItem(data, model);
  for (const name in copy) {
    if (copy[name] === undefined) Reflect.deleteProperty(copy, name);
    else copy[name] = plainValue(copy[name]);
  }
  return copy;
}

/** Whether an item of the app's still stands for an object of the model. */
export function isSnapshotOf(item: ObjectData, data: ObjectData, model: Model): boolean {
  return isSameData(item, data) || isSameData(item, snapshotOf(data, model));
}
