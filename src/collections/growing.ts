/** The array with one more item, which may be another array. A first push would leave room for sixteen more. */
export function grown<T>(items: T[], item: T): T[] {
  if (items.length === 0) return [item];
  if (items.length === 1) return [items[0], item];
  items.push(item);
  return items;
}
