import { type ChangedEvent, ChangeType } from '../../model/changed-event.js';
import type { Key, ObjectData } from '../../model/types.js';
import type { ItemList } from './item-lists.js';

/** What the user has changed while data that the app set was waiting. That data knows nothing of it, so it must not undo it. */
export class UserEdits {
  readonly #fields = new Map<object, Set<unknown>>();
  readonly #added = new Set<ObjectData>();
  readonly #removed = { node: new Set<ObjectData>(), link: new Set<ObjectData>() };
  readonly #removedKeys: Partial<Record<ItemList['noun'], Set<Key>>> = {};

  note({ change, modelChange, object, propertyName, oldValue, newValue }: ChangedEvent): void {
    const noun = modelChange === 'nodeDataArray' ? 'node' : modelChange === 'linkDataArray' ? 'link' : null;
    if (noun && change === ChangeType.Insert) this.#added.add(newValue as ObjectData);
    else if (noun && change === ChangeType.Remove) this.#removed[noun].add(oldValue as ObjectData);
    else if (object) this.#fields.set(object, (this.#fields.get(object) ?? new Set()).add(propertyName));
  }

  hasAdded(data: ObjectData): boolean {
    return this.#added.has(data);
  }

  hasRemoved(list: ItemList, key: Key): boolean {
    return (this.#removedKeys[list.noun] ??= new Set(
      [...this.#removed[list.noun]].map((data) => list.keyOf(data)),
    )).has(key);
  }

  hasChanged(data: ObjectData, field: string): boolean {
    return this.#fields.get(data)?.has(field) ?? false;
  }
}
