import type { ObjectData } from 'graph-objects';

/** Frozen, as the state of many apps is. */
export const NODES: readonly ObjectData[] = Object.freeze([
  Object.freeze({ key: 1, text: 'Order', loc: '0 0' }),
  Object.freeze({ key: 2, text: 'Ship', loc: '240 0' }),
]);

export const EXTRA: ObjectData = Object.freeze({ key: 3, text: 'Bill', loc: '120 120' });
