/** Works out the least change that makes one of the model's arrays equal to the app's. */
import { describeValue } from '../../diagnostics/wording.js';
import { isSameData } from '../../model/copying.js';
import type { Model } from '../../model/model.js';
import type { Key, ObjectData } from '../../model/types.js';
import { attachments } from '../../objects/internals.js';
import type { Part } from '../../parts/part.js';
import type { ItemList } from './item-lists.js';
import { copyItem, plainValue } from './plain-data.js';
import type { UserEdits } from './user-edits.js';

/** What a merge will do to one array. */
export interface MergePlan {
  /** The app's items that are new. */
  readonly added: ObjectData[];
  readonly changed: { data: ObjectData; item: ObjectData; fields: ObjectData }[];
  readonly removed: ObjectData[];
  readonly duplicateKeys: Key[];
}

const PLACES = ['location', 'position', 'points'];

/** Whether a field says where its part is. An item that omits it leaves the part there, so the field stays too. */
function isPlaceField(part: Part | null, name: string): boolean {
  const bindings = part?.[attachments].bindings ?? [];
  return bindings.some((each) => each.isToData && each.sourceProperty === name && PLACES.includes(each.targetProperty));
}

/** The fields in which an item differs from the model's object, with undefined for those that it omits, or null. */
export function differingFields(
  data: ObjectData,
  item: ObjectData,
  isKept: (name: string, isOmitted: boolean) => boolean,
): ObjectData | null {
  let fields: ObjectData | null = null;
  const differ = (name: string, value: unknown): void => {
    if (!isKept(name, value === undefined)) (fields ??= Object.create(null) as ObjectData)[name] = value;
  };
  for (const name of Object.keys(item)) {
    const [value, known] = [item[name] as unknown, Object.hasOwn(data, name) ? (data[name] as unknown) : undefined];
    if (value !== known && !isSameData(plainValue(value), plainValue(known))) differ(name, value);
  }
  for (const name of Object.keys(data))
    if (!Object.hasOwn(item, name) && data[name] !== undefined) differ(name, undefined);
  return fields;
}

/** Pairs each item that has no key with an object that no key has claimed. It gives those that are left over. */
function pairKeyless(
  list: ItemList,
  items: ObjectData[],
  madeFrom: WeakMap<ObjectData, ObjectData>,
  pairs: Map<ObjectData, ObjectData>,
): ObjectData[] {
  const spare = new Map<unknown, ObjectData[]>();
  for (const data of list.all.toReversed()) {
    if (pairs.has(data)) continue;
    const likeness = list.likenessOf?.(data) ?? madeFrom.get(data);
    if (!spare.get(likeness)?.push(data)) spare.set(likeness, [data]);
  }
  return items.filter((item) => {
    const data = spare.get(list.likenessOf?.(item) ?? item)?.pop();
    if (data) pairs.set(data, item);
    return !data;
  });
}

/** `madeFrom` knows the item of each object that was given a key. What the user has changed meanwhile is left alone. */
export function planMerge(
  list: ItemList,
  items: readonly ObjectData[],
  madeFrom: WeakMap<ObjectData, ObjectData>,
  edits: UserEdits,
): MergePlan {
  const plan: MergePlan = { added: [], changed: [], removed: [], duplicateKeys: [] };
  const pairs = new Map<ObjectData, ObjectData>();
  const newKeys = new Set<Key>();
  const keyless: ObjectData[] = [];
  for (const item of items) {
    const key = list.keyOf(item) ?? undefined;
    const data = key === undefined ? null : list.find(key);
    const isDuplicate = data ? pairs.has(data) : newKeys.has(key);
    if (isDuplicate) plan.duplicateKeys.push(key);
    if (key === undefined || isDuplicate) keyless.push(item);
    else if (data) pairs.set(data, item);
    else if (!edits.hasRemoved(list, key)) {
      newKeys.add(key);
      plan.added.push(item);
    }
  }
  // These come last, so that the keys that they are given cannot be those of other new items.
  if (keyless.length > 0) for (const item of pairKeyless(list, keyless, madeFrom, pairs)) plan.added.push(item);
  for (const data of list.all) {
    const item = pairs.get(data);
    if (edits.hasAdded(data)) continue;
    const isKept = (name: string, isOmitted: boolean): boolean =>
      name === list.keyField || edits.hasChanged(data, name) || (isOmitted && isPlaceField(list.partFor(data), name));
    const fields = item && differingFields(data, item, isKept);
    if (!item) plan.removed.push(data);
    else if (fields) plan.changed.push({ data, item, fields });
  }
  return plan;
}

export function isEmptyPlan({ added, changed, removed }: MergePlan): boolean {
  return added.length + changed.length + removed.length === 0;
}

/** Adds and changes items. `note` hears of each object with the item that it now stands for. */
export function applyPlan(
  plan: MergePlan,
  list: ItemList,
  model: Model,
  note: (data: ObjectData, item: ObjectData) => void,
): void {
  for (const item of plan.added) {
    const data = copyItem(item, model);
    list.add(data);
    note(data, item);
  }
  for (const { data, item, fields } of plan.changed) {
    model.assignAllDataProperties(data, copyItem(fields, model));
    note(data, item);
  }
}

export function duplicateWarning(noun: string, keys: readonly Key[]): string {
  const more = keys.length > 1 ? ` So do ${keys.length - 1} more.` : '';
  return `A ${noun} repeats the key ${describeValue(keys[0])}, and was given a new one.${more}`;
}
