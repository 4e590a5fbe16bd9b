import type { Model } from '../../model/model.js';
import type { ObjectData } from '../../model/types.js';
import { isSnapshotOf, snapshotOf } from './plain-data.js';

/** Gives the app copies of one of the model's arrays. Each shares its unchanged items with the one before. */
export class Snapshots {
  /** The model's objects at the last reading, and in step with them the items that stood for them. */
  #sources: readonly ObjectData[] = [];
  #items: readonly ObjectData[] = [];
  #last: ObjectData[] | null = null;
  #isStale = true;
  /** The objects that have changed since, each with the app's own item if the change came from one. */
  readonly #changed = new Map<ObjectData, ObjectData | undefined>();
  #doubtsAll = false;

  /** Starts over. The app's own items will stand for the objects that were made from them, as long as they are equal. */
  reset(sources: readonly ObjectData[] = [], given: readonly ObjectData[] = []): void {
    this.#sources = sources.slice();
    this.#items = given.slice();
    this.#changed.clear();
    this.doubtAll();
  }

  noteChange(data: ObjectData, given?: ObjectData): void {
    this.#changed.set(data, given ?? this.#changed.get(data));
    this.#isStale = true;
  }

  /** Notes a change that may be in any of the objects. */
  doubtAll(): void {
    this.#doubtsAll = true;
    this.#isStale = true;
  }

  read(all: readonly ObjectData[], model: Model): ObjectData[] {
    if (!this.#isStale) return this.#last!;
    const [sources, items] = [this.#sources, this.#items];
    let moved: Map<ObjectData, ObjectData> | undefined;
    const fresh = all.map((data, index) => {
      const isChanged = this.#changed.has(data);
      let old: ObjectData | undefined;
      if (sources[index] === data) old = items[index];
      else if (!isChanged) old = (moved ??= new Map(sources.map((each, at) => [each, items[at]]))).get(data);
      if (old && ((!isChanged && !this.#doubtsAll) || isSnapshotOf(old, data, model))) return old;
      const given = this.#changed.get(data);
      return given && isSnapshotOf(given, data, model) ? given : snapshotOf(data, model);
    });
    const isSame = this.#last?.length === fresh.length && this.#last.every((item, index) => item === fresh[index]);
    this.#sources = all.slice();
    this.#items = fresh;
    this.#changed.clear();
    this.#doubtsAll = this.#isStale = false;
    // The app gets an array of its own, which it may sort or add to.
    if (!isSame) this.#last = fresh.slice();
    return this.#last!;
  }
}
