import { valuesOf } from '../../collections/iterator.js';
import type { Diagram } from '../../diagram/diagram.js';
import type { Parts } from '../../diagram/markings.js';
import { connectedLinks } from '../../objects/internals.js';
import { isAdornment, isGroup, isLink, isNode } from '../../objects/roles.js';
import type { Part } from '../../parts/part.js';
import { members } from '../../parts/part-state.js';
import { gather, groupsFirst } from './gathering.js';

export function removeParts(diagram: Diagram, parts: Parts, check: boolean): void {
  const given = [...valuesOf(parts)];
  const doomed = gather(given, { admits: (part) => part.diagram === diagram && (!check || part.canDelete()) });
  const keepsLinks = !diagram.commandHandler.deletesConnectedLinks;
  const links = new Set<Part>();
  const innermostFirst = groupsFirst(doomed).reverse();
  for (const part of innermostFirst) {
    // A member that may not be deleted outlives its group.
    for (const member of isGroup(part) ? [...part[members]] : []) {
      if (!doomed.has(member) && !isLink(member)) member.containingGroup = part.containingGroup;
    }
    if (isLink(part)) links.add(part);
    for (const link of isNode(part) ? part[connectedLinks].toReversed() : []) {
      if (!keepsLinks || doomed.has(link)) links.add(link);
      else link[link.fromNode === part ? 'fromNode' : 'toNode'] = null;
    }
  }
  for (const part of [...links, ...innermostFirst, ...given.filter(isAdornment)]) diagram.remove(part);
}
