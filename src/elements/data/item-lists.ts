/** The nodes and the links of a model behind one interface, so that merging is written once. */
import type { Diagram } from '../../diagram/diagram.js';
import { asGraph } from '../../model/model-kinds.js';
import type { Key, ObjectData } from '../../model/types.js';
import type { Part } from '../../parts/part.js';

export interface ItemList {
  readonly noun: 'node' | 'link';
  readonly all: readonly ObjectData[];
  readonly keyField: unknown;
  keyOf(item: ObjectData): Key;
  find(key: Key): ObjectData | null;
  partFor(data: ObjectData): Part | null;
  add(data: ObjectData): void;
  remove(data: ObjectData[]): void;
  /** What identifies an item that has no key. Without this, only the same object is the same item. */
  likenessOf?(item: ObjectData): string;
}

export function nodeList(diagram: Diagram): ItemList {
  const { model } = diagram;
  return {
    noun: 'node',
    all: model.nodeDataArray,
    keyField: model.nodeKeyProperty,
    keyOf: (item) => model.getKeyForNodeData(item),
    find: (key) => model.findNodeDataForKey(key),
    partFor: (data) => diagram.findPartForData(data),
    add: (data) => model.addNodeData(data),
    remove: (data) => model.removeNodeDataCollection(data),
  };
}

/** Null for a model that has no link data. */
export function linkList(diagram: Diagram): ItemList | null {
  const model = asGraph(diagram.model);
  if (!model) return null;
  return {
    noun: 'link',
    all: model.linkDataArray,
    keyField: model.linkKeyProperty,
    keyOf: (item) => model.getKeyForLinkData(item),
    find: (key) => model.findLinkDataForKey(key),
    partFor: (data) => diagram.findLinkForData(data),
    add: (data) => model.addLinkData(data),
    remove: (data) => model.removeLinkDataCollection(data),
    likenessOf: (item) => JSON.stringify([model.getFromKeyForLinkData(item), model.getToKeyForLinkData(item)]),
  };
}
