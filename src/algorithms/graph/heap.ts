/** A queue that gives out the item of least rank first. */
export class Heap<T extends { readonly rank: number }> {
  readonly #items: T[] = [];

  add(item: T): void {
    const items = this.#items;
    let at = items.length;
    for (; at > 0 && items[(at - 1) >> 1].rank > item.rank; at = (at - 1) >> 1) items[at] = items[(at - 1) >> 1];
    items[at] = item;
  }

  take(): T | undefined {
    const items = this.#items;
    const least = items[0];
    const last = items.pop()!;
    let at = 0;
    for (let child = 1; child < items.length; at = child, child = 2 * child + 1) {
      if (child + 1 < items.length && items[child + 1].rank < items[child].rank) child++;
      if (items[child].rank >= last.rank) break;
      items[at] = items[child];
    }
    if (items.length > 0) items[at] = last;
    return least;
  }
}
