/** Which group a part is in. */
import { guarded } from '../diagnostics/problems.js';
import { propagateChange } from '../objects/binding/evaluate.js';
import { connectedLinks } from '../objects/internals.js';
import { isGroup, isLink, isNode } from '../objects/roles.js';
import type { Connection } from './connection.js';
import { LayoutConditions } from './enumerations.js';
import type { Group } from './group.js';
import type { Part } from './part.js';
import { Stale } from './part-host.js';
import { labels, members, state } from './part-state.js';
import { invalidateSize } from './placement.js';

/** Groups nest no deeper than this, since many questions about a part walk up through them. */
export const DEEPEST_GROUPING = 1000;

/** What a part belongs to: its group or, for a label node, its link. */
export function holderOf(part: Part): Part | null {
  return (isNode(part) ? part.labeledLink : null) ?? part[state].group;
}

/** Everything that belongs to a part, at any depth, outermost first: members of groups and label nodes of links. */
export function partsWithin(root: Part): Set<Part> {
  const found = new Set<Part>([root]);
  for (const part of found) {
    const held: Iterable<Part> = isGroup(part) ? part[members] : ((part as Connection)[labels] ?? []);
    for (const each of held) found.add(each);
  }
  found.delete(root);
  return found;
}

/** Those of some parts that are neither links, nor labels, nor within a group that is among them. */
export function outermost(parts: Iterable<Part>): Part[] {
  const all = new Set(parts);
  return [...all].filter((part) => {
    for (let group = part.containingGroup; group; group = group.containingGroup) if (all.has(group)) return false;
    return !isLink(part) && !(isNode(part) && part.isLinkLabel);
  });
}

/** The innermost group that is, or contains, each of two parts. */
export function commonGroup(one: Part | null, other: Part | null): Group | null {
  if (one === null || other === null) return null;
  if (one[state].group === other[state].group && one[state].group !== null) return one[state].group;
  if (holderOf(one) === null && holderOf(other) === null) return null;
  const around = new Set<Part>();
  for (let each: Part | null = one; each && !around.has(each); each = holderOf(each)) around.add(each);
  let steps = 2 * DEEPEST_GROUPING;
  for (let each: Part | null = other; each && steps-- > 0; each = holderOf(each)) {
    if (around.has(each) && isGroup(each)) return each;
  }
  return null;
}

/** Why a part cannot be a member of a group, or null if it can. */
export function objectionToJoining(part: Part, group: Group): string | null {
  let depth = 0;
  // The groups within it go deeper too.
  for (let level = isGroup(part) ? [part] : []; level.length > 0; depth += Number(level.length > 0)) {
    level = level.flatMap((each) => [...each[members]].filter(isGroup));
  }
  for (let each: Part | null = group; each; each = holderOf(each)) {
    if (each === part) return `${String(part)} cannot be a member of ${String(group)}: it would contain itself.`;
    if (++depth > DEEPEST_GROUPING) return `Groups can be nested ${DEEPEST_GROUPING} deep at most.`;
  }
  return null;
}

/** Puts a part's groups behind it, where no zOrder says otherwise. Parts of equal sequence are ordered by depth. */
export function pushGroupsBehind(part: Part): void {
  const { sequence } = part[state];
  for (let group = part[state].group; group && group[state].sequence > sequence; group = group[state].group) {
    group[state].sequence = sequence;
    group[state].host?.restack(group);
  }
}

/** Makes a link a member of the innermost group that holds both its ends. */
export function regroupLink(link: Connection): void {
  const group = commonGroup(link.fromNode, link.toNode);
  if (group !== link[state].group) setGroup(link, group);
}

export function setGroup(part: Part, group: Group | null): void {
  const own = part[state];
  const old = own.group;
  if (group === old) return;
  part.invalidateLayout(LayoutConditions.Removed);
  own.group = group;
  old?.[members].delete(part);
  group?.[members].add(part);
  if (old) invalidateSize(old);
  if (group) invalidateSize(group);
  if (own.host) pushGroupsBehind(part);
  own.host?.mark(part, Stale.Visibility);
  part.invalidateLayout(LayoutConditions.Added);
  if (isNode(part)) {
    for (const each of isGroup(part) ? [part, ...partsWithin(part)] : [part]) {
      if (!isNode(each)) continue;
      for (const link of each[connectedLinks]) {
        regroupLink(link);
        link[state].host?.mark(link, Stale.Visibility);
        // The end of a link to a hidden member is the group that hides it.
        if (old?.isSubGraphExpanded === false || group?.isSubGraphExpanded === false) link.invalidateRoute();
      }
    }
  }
  propagateChange(part, 'containingGroup');
  if (old?.memberRemoved) guarded(part.diagram, 'memberRemoved', () => old.memberRemoved!(old, part));
  if (group?.memberAdded) guarded(part.diagram, 'memberAdded', () => group.memberAdded!(group, part));
  const { containingGroupChanged } = part;
  if (containingGroupChanged)
    guarded(part.diagram, 'containingGroupChanged', () => containingGroupChanged(part, old, group));
}
