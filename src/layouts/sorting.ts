/** The numbers that the sorting enumerations of the grid, tree and circular layouts have in common. */
const REVERSE = 1;
const ASCENDING = 2;
const DESCENDING = 3;

/** Puts items in the order that a member of one of those enumerations names. Equal items keep their order. */
export function sortInPlace<T>(items: T[], sorting: number, compare: (a: T, b: T) => number): T[] {
  if (sorting === REVERSE) items.reverse();
  else if (sorting === ASCENDING) items.sort(compare);
  else if (sorting === DESCENDING) items.sort((a, b) => compare(b, a));
  return items;
}

let collator: Intl.Collator | undefined;

/** Orders texts whatever the letter case, and with "item 9" before "item 10". */
export function compareNaturally(a: string, b: string): number {
  collator ??= new Intl.Collator('en', { numeric: true, sensitivity: 'accent' });
  return Math.sign(collator.compare(a, b));
}
