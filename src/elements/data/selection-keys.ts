import { valuesOf } from '../../collections/iterator.js';
import { describeValue } from '../../diagnostics/wording.js';
import type { Diagram } from '../../diagram/diagram.js';
import { isGroup, isLink, isNode } from '../../objects/roles.js';
import type { Part } from '../../parts/part.js';
import type { PartDetail, SelectionKeys } from '../events/details.js';
import { snapshotOf } from './plain-data.js';

/** The keys of those parts that have one. */
export function keysOf(parts: Iterable<Part>): SelectionKeys {
  const keys: SelectionKeys = { nodes: [], links: [] };
  for (const part of valuesOf(parts)) if (part.key !== undefined) keys[isLink(part) ? 'links' : 'nodes'].push(part.key);
  return keys;
}

/** The parts that have those keys. A key that no part has is passed over. */
export function partsFor(diagram: Diagram, keys: Partial<SelectionKeys>): Part[] {
  const { nodes = [], links = [] } = keys;
  if (Array.isArray(keys) || typeof keys !== 'object' || !Array.isArray(nodes) || !Array.isArray(links)) {
    throw new TypeError(`"selection" must be { nodes: Key[], links: Key[] }, not ${describeValue(keys)}.`);
  }
  const { model } = diagram;
  return [
    ...nodes.map((key) => diagram.findPartForData(model.findNodeDataForKey(key))),
    ...links.map((key) => diagram.findLinkForKey(key) ?? diagram.findLinkForData(model.findNodeDataForKey(key))),
  ].filter((part) => part !== null);
}

export function isSameSelection(a: SelectionKeys, b: SelectionKeys): boolean {
  return (['nodes', 'links'] as const).every((sort) => {
    const keys = new Set(a[sort]);
    return keys.size === b[sort].length && b[sort].every((key) => keys.has(key));
  });
}

export function kindOf(part: Part): PartDetail['kind'] {
  return isLink(part) ? 'link' : isGroup(part) ? 'group' : isNode(part) ? 'node' : 'part';
}

/** A part as events tell of it. */
export function describePart(part: Part): PartDetail {
  const { key, diagram } = part;
  return { kind: kindOf(part), key, data: key === undefined || !diagram ? null : snapshotOf(part.data, diagram.model) };
}
