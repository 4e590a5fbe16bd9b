export type { GoIterable as Iterable, GoIterator as Iterator } from './iterator.js';
export { List } from './list.js';
export { type KeyValuePair as IKeyValuePair, type MapIterator as IMapIterator, GoMap as Map } from './map.js';
export { GoSet as Set } from './set.js';
