import type { DataCollection } from '../data-collection.js';

/** The members of an increment that tell of one kind of data. */
export function listNames({ kind }: DataCollection): readonly [inserted: string, modified: string, removed: string] {
  const noun = kind === 'node' ? 'Node' : 'Link';
  return [`inserted${noun}Keys`, `modified${noun}Data`, `removed${noun}Keys`];
}
