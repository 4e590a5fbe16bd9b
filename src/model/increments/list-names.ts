import type { DataCollection } from '../data-collection.js';

/** The members of an increment that tell of one kind of data. */
export function listNames({ kind }: DataCollection) {
  const noun = kind === 'node' ? 'Node' : 'Link';
  return [`inserted${noun}Keys`, `modified${noun}Data`, `removed${noun}Keys`] as const;
}
