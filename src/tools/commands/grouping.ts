import { List } from '../../collections/list.js';
import type { Diagram } from '../../diagram/diagram.js';
import { isGroup, isLink } from '../../objects/roles.js';
import type { Group } from '../../parts/group.js';
import type { Part } from '../../parts/part.js';
import { outermost } from '../../parts/membership.js';
import { commitSelecting, selectQuietly } from '../editing/transactions.js';

/** The innermost group that holds all of some parts. */
function groupAround(parts: Part[]): Group | null {
  let group = parts[0].containingGroup;
  for (const part of parts) while (group && !part.isMemberOf(group)) group = group.containingGroup;
  return group;
}

export function groupParts(diagram: Diagram, selected: Part[]): void {
  const { model, commandHandler: commands } = diagram;
  const parts = outermost(selected.filter((part) => part.canGroup()));
  if (!commands.archetypeGroupData || parts.length === 0) return;
  commitSelecting(diagram, 'Group', () => {
    const around = groupAround(parts);
    const data = model.copyNodeData(commands.archetypeGroupData!)!;
    model.makeNodeDataKeyUnique(data);
    model.addNodeData(data);
    const group = diagram.findPartForData(data);
    if (!isGroup(group))
      throw new TypeError('The archetypeGroupData must be the data of a group, as with isGroup: true.');
    if (around && commands.isValidMember(around, group)) group.containingGroup = around;
    for (const part of parts) if (commands.isValidMember(group, part)) part.containingGroup = group;
    // A group that has no Placeholder does not find its members by itself.
    const bounds = diagram.computePartsBounds(parts);
    if (!group.hasPlaceholder() && !group.location.isReal() && bounds.isReal()) group.position = bounds.position;
    selectQuietly(diagram, [group]);
    diagram.raiseDiagramEvent('SelectionGrouped', group);
  });
}

export function ungroupParts(diagram: Diagram, groups: Group[]): void {
  if (groups.length === 0) return;
  commitSelecting(diagram, 'Ungroup', () => {
    const freed = new Set<Part>();
    for (const group of groups) {
      group.expandSubGraph();
      for (const member of [...group.memberParts]) {
        freed.add(member);
        if (!isLink(member)) member.containingGroup = group.containingGroup;
      }
      diagram.remove(group);
    }
    const remaining = [...freed].filter((part) => part.diagram);
    selectQuietly(diagram, remaining);
    diagram.raiseDiagramEvent('SelectionUngrouped', new List<Part>(groups), new List<Part>(remaining));
  });
}
