import RBush, { type BBox } from 'rbush';
import { GoMap } from '../collections/map.js';
import { Point } from './point.js';
import { Rect } from './rect.js';
import type { Size } from './size.js';

/** Rectangles that overlap by no more than this only touch. */
const SLACK = 1e-7;

interface Entry<T> extends BBox {
  readonly item: T;
  readonly rect: Rect;
}

type Place =
  [rect: Rect] | [corner: Point, other: Point | Size] | [x: number, y: number, width: number, height: number];

function rectOf(area: Rect | Point): Rect {
  return area instanceof Point ? new Rect(area.x, area.y) : area;
}

/** Finds items by their rectangles, in logarithmic time. In spite of its name it is an R-tree, and shows no nodes. */
export class Quadtree<T> {
  readonly #tree = new RBush<Entry<T>>();
  readonly #entries = new Map<T, Entry<T>>();

  get [Symbol.toStringTag](): string {
    return 'Quadtree';
  }

  /** The least rectangle around all the items. */
  get bounds(): Rect {
    const { minX, minY, maxX, maxY } = this.#tree.toJSON() as BBox;
    return this.#entries.size > 0 ? new Rect(minX, minY, maxX - minX, maxY - minY) : new Rect();
  }

  /** Enters an item with a rectangle, or the arguments of one, in place of any that it had. */
  add(item: T, ...place: Place): void {
    const rect = place.length === 1 ? place[0].copy() : new Rect(...(place as ConstructorParameters<typeof Rect>));
    if (!rect.isReal()) throw new RangeError(`A Quadtree takes finite rectangles, not ${String(rect)}.`);
    this.remove(item);
    const entry = { minX: rect.x, minY: rect.y, maxX: rect.right, maxY: rect.bottom, item, rect: rect.freeze() };
    this.#entries.set(item, entry);
    this.#tree.insert(entry);
  }

  /** Gives an item another rectangle, and tells whether the item is there. */
  setTo(item: T, ...place: Place): boolean {
    if (this.has(item)) this.add(item, ...place);
    return this.has(item);
  }

  /** The same as {@link setTo}. */
  set(item: T, ...place: Place): boolean {
    return this.setTo(item, ...place);
  }

  /** The same as {@link move}. */
  moveTo(item: T, x: number, y: number): boolean {
    return this.move(item, x, y);
  }

  /** Moves an item's top-left corner to a place, and tells whether the item is there. */
  move(item: T, x: number | Point, y = 0): boolean {
    const rect = this.#entries.get(item)?.rect;
    return rect !== undefined && this.setTo(item, typeof x === 'number' ? new Point(x, y) : x, rect.size);
  }

  /** Gives an item another size, and tells whether the item is there. */
  resize(item: T, width: number | Size, height = 0): boolean {
    const rect = this.#entries.get(item)?.rect;
    const size = typeof width === 'number' ? { width, height } : width;
    return rect !== undefined && this.setTo(item, rect.x, rect.y, size.width, size.height);
  }

  /** Takes out an item, and tells whether it was there. */
  remove(item: T): boolean {
    const entry = this.#entries.get(item);
    if (entry) this.#tree.remove(entry);
    return this.#entries.delete(item);
  }

  /** The same as `remove`. */
  delete(item: T): boolean {
    return this.remove(item);
  }

  /** Takes out all the items. */
  clear(): void {
    this.#tree.clear();
    this.#entries.clear();
  }

  /** Whether an item is there. */
  has(item: T): boolean {
    return this.#entries.has(item);
  }

  /** Calls a function with each item. */
  forEach(action: (item: T) => void): void {
    for (const item of [...this.#entries.keys()]) action(item);
  }

  /** The items that overlap an area. Those that only touch it are left out. */
  intersecting(area: Rect | Point): T[] {
    const { x, y, right, bottom } = rectOf(area);
    const overlaps = (rect: Rect): boolean =>
      Math.min(rect.right - x, right - rect.x, rect.bottom - y, bottom - rect.y) > SLACK;
    return this.#search(area, overlaps);
  }

  /** The items that hold all of an area. */
  containing(area: Rect | Point): T[] {
    return this.#search(area, (rect) => rect.containsRect(rectOf(area)));
  }

  /** Each item with its rectangle. */
  toMap(): GoMap<T, Rect> {
    return new GoMap([...this.#entries].map(([item, { rect }]) => [item, rect] as const));
  }

  #search(area: Rect | Point, test: (rect: Rect) => boolean): T[] {
    const { x, y, right, bottom } = rectOf(area);
    const near = this.#tree.search({ minX: x, minY: y, maxX: right, maxY: bottom });
    return near.filter(({ rect }) => test(rect)).map(({ item }) => item);
  }
}
