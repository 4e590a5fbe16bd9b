import type { Key, ObjectData } from '../../model/types.js';

/** Parts by their keys. In a tree, a link has the key of its child. */
export interface SelectionKeys {
  /** Nodes and groups. */
  nodes: Key[];
  links: Key[];
}

/** A point of the document. */
export interface DocumentPoint {
  x: number;
  y: number;
}

/** The part that an event is about. */
export interface PartDetail {
  /** What sort of part it is. `part` is one that links cannot reach, such as a legend. */
  kind: 'node' | 'link' | 'group' | 'part';
  key: Key;
  /** A snapshot of its data, or null if it has none. */
  data: ObjectData | null;
}

/** What a link connects. The key of an end that is not connected is undefined. */
export interface LinkEnds {
  from: Key;
  to: Key;
  fromPort: string;
  toPort: string;
}

/** How most events travel. */
export const BUBBLING: EventInit = { bubbles: true, composed: true };
/** How events travel that a listener may cancel. */
export const CANCELABLE: EventInit = { bubbles: true, composed: true, cancelable: true };
