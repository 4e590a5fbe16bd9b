/** Finds the parts that a layout works on. */
import { valuesOf } from '../collections/iterator.js';
import { describeValue } from '../diagnostics/wording.js';
import type { Diagram } from '../diagram/diagram.js';
import { frame } from '../objects/internals.js';
import { isGroup, isLink } from '../objects/roles.js';
import type { Group } from '../parts/group.js';
import type { Part } from '../parts/part.js';
import type { LayoutSubject } from './layout.js';

export function isDiagram(subject: LayoutSubject): subject is Diagram {
  return 'undoManager' in subject;
}

/** The diagram of the first part that is in one. */
export function diagramOf(parts: Iterable<Part>): Diagram | null {
  for (const part of parts) if (part.diagram) return part.diagram;
  return null;
}

/** Whether a part is a group that leaves its members to the layout around it. */
function isTransparent(part: Part): part is Group {
  return isGroup(part) && part.layout === null && part.isSubGraphExpanded;
}

/** Beyond this, arithmetic on a part's size would leave the parts around it no places of their own. */
const LARGEST_PART = 1e15;

const isTooLarge = (part: Part): boolean => !isLink(part) && part[frame].width + part[frame].height > LARGEST_PART;

/** The parts that a subject stands for. */
export function partsOf(subject: LayoutSubject): Part[] {
  if (typeof subject !== 'object' || subject === null) {
    throw new TypeError(
      `A layout works on a Diagram, a Group or a collection of parts, not ${describeValue(subject)}.`,
    );
  }
  if (isGroup(subject)) return subject.memberParts.toArray();
  if (!isDiagram(subject)) return [...valuesOf(subject)];
  const [nodes, links, parts] = [subject.nodes, subject.links, subject.parts].map((each): Part[] => each.toArray());
  return nodes.concat(links, parts).filter((part) => part.containingGroup === null);
}

/** The parts that can be laid out and are wanted, in order, with the members of groups that have no layout in their stead. */
export function partsToLayOut(subject: LayoutSubject, isWanted?: (part: Part) => boolean): Part[] {
  const found = chooseParts(partsOf(subject), isWanted);
  return isGroup(subject) || isDiagram(subject) ? found : [...new Set(found)];
}

/** The same, but a part that is given twice, or also by its group, is listed twice. */
export function chooseParts(parts: readonly Part[], isWanted?: (part: Part) => boolean): Part[] {
  const found: Part[] = [];
  const take = (part: Part): void => {
    if ((!isWanted || isWanted(part)) && part.canLayout() && !isTooLarge(part)) found.push(part);
  };
  const open = (group: Part): void => {
    const pending = [group];
    for (let next = pending.pop(); next; next = pending.pop()) {
      const members = isTransparent(next) ? [...valuesOf(next.memberParts)] : [];
      // An empty group has nothing to take its place from.
      if (members.length === 0) take(next);
      for (const member of members.reverse()) pending.push(member);
    }
  };
  parts.forEach((part) => (isTransparent(part) ? open(part) : take(part)));
  return found;
}
