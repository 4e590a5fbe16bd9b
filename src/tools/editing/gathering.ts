/** Which parts go along with others when those are moved, copied or deleted. */
import { GoMap } from '../../collections/map.js';
import { Point } from '../../geometry/point.js';
import { connectedLinks } from '../../objects/internals.js';
import { isAdornment, isGroup, isLink, isNode } from '../../objects/roles.js';
import type { Group } from '../../parts/group.js';
import type { Part } from '../../parts/part.js';
import { labels, members } from '../../parts/part-state.js';
import { childEnd, leadsToChild } from '../../parts/trees.js';
import { DraggingInfo } from '../dragging/dragging-options.js';

export interface Reach {
  /** Whether nodes bring their subtrees. */
  trees?: boolean;
  /** Whether the links between gathered nodes come. */
  links?: boolean;
  /** Whether a group brings its members. By default all do. */
  opens?: (group: Group) => boolean;
  /** Whether a part may come at all. */
  admits?: (part: Part) => boolean;
}

/** Some parts with their members and label nodes, and whatever else the reach takes in. */
export function gather(parts: Iterable<Part>, { trees, links, opens, admits }: Reach = {}): Set<Part> {
  const all = new Set<Part>();
  const take = (part: Part | null): void => {
    if (part && !all.has(part) && !isAdornment(part) && (admits?.(part) ?? true)) all.add(part);
  };
  for (const part of parts) take(part);
  for (const part of all) {
    if (isLink(part)) part[labels].forEach(take);
    if (isGroup(part) && (opens?.(part) ?? true)) part[members].forEach(take);
    if (!isNode(part) || !(trees || links)) continue;
    for (const link of part[connectedLinks]) {
      const isBranch = trees && leadsToChild(link, part);
      if (isBranch) take(childEnd(link));
      if ((links || isBranch) && all.has(link.getOtherNode(part)!)) take(link);
    }
  }
  return all;
}

/** Remembers where parts are, before they are moved. */
export function remember(parts: Iterable<Part>): GoMap<Part, DraggingInfo> {
  const map = new GoMap<Part, DraggingInfo>();
  for (const part of parts) map.set(part, new DraggingInfo(isLink(part) ? new Point() : part.location));
  return map;
}

/** The entries of a map of parts, in an array. */
export function entriesOf<T>(map: GoMap<Part, T>): [Part, T][] {
  const entries: [Part, T][] = [];
  map.each(({ key, value }) => void entries.push([key, value]));
  return entries;
}

/** The keys of a map of parts, in an array. */
export function partsOf<T>(map: GoMap<Part, T>): Part[] {
  return [...map.iteratorKeys];
}

/** The values of a map from parts to their copies, in an array. */
export function copiesIn(map: GoMap<Part, Part>): Part[] {
  return [...map.iteratorValues];
}

/** Parts in an order in which each group comes before its members. */
export function groupsFirst(parts: Iterable<Part>): Part[] {
  const levels: Part[][] = [];
  for (const part of parts) (levels[part.findSubGraphLevel()] ??= []).push(part);
  return levels.flat();
}
