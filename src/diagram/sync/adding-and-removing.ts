/** Diagram.add and Diagram.remove. A part that has data goes through the model; any other is recorded by itself. */
import { describeValue } from '../../diagnostics/wording.js';
import { ChangeType } from '../../model/changed-event.js';
import { asGraph, asTree } from '../../model/model-kinds.js';
import type { ObjectData } from '../../model/types.js';
import { connectedLinks } from '../../objects/internals.js';
import { isAdornment, isGroup, isLink, isNode, isPart } from '../../objects/roles.js';
import type { Link } from '../../parts/link/link.js';
import type { Part } from '../../parts/part.js';
import { labels, members, state } from '../../parts/part-state.js';
import { childEnd, parentEnd } from '../../parts/trees.js';
import type { Needs } from '../engine.js';

type Collaborators = Needs<'stage' | 'sync' | 'layers'>;

function addLinkData({ sync }: Collaborators, link: Link, data: ObjectData): void {
  const model = asGraph(sync.model)!;
  if (link.fromNode?.[state].source) model.setFromKeyForLinkData(data, link.fromNode.key);
  if (link.toNode?.[state].source) model.setToKeyForLinkData(data, link.toNode.key);
  if (link.fromPortId && model.linkFromPortIdProperty) model.setFromPortIdForLinkData(data, link.fromPortId);
  if (link.toPortId && model.linkToPortIdProperty) model.setToPortIdForLinkData(data, link.toPortId);
  const labelKeys = link[labels].flatMap((node) => (node[state].source ? [node.key] : []));
  if (labelKeys.length > 0 && model.linkLabelKeysProperty) model.setLabelKeysForLinkData(data, labelKeys);
  model.addLinkData(data);
  if (!link.fromNode || !link.toNode) sync.readRelationships(link);
}

/** The data by which a part would enter the model, or null if it stays outside. */
function dataFor({ sync, layers }: Collaborators, part: Part): ObjectData | null {
  const data: unknown =
    isLink(part) && asTree(sync.model) ? parentEnd(part) && childEnd(part)?.[state].source : part.data;
  if (typeof data !== 'object' || data === null || isAdornment(part) || layers.find(part.layerName)?.isTemporary)
    return null;
  if (isLink(part) && !asGraph(sync.model) && (!asTree(sync.model) || part.data === null)) return null;
  return (isLink(part) ? sync.parts.links : sync.parts.nodes).has(data) ? null : data;
}

/** Records the relationships that a part came with too, so that an undo leaves no other part referring to it. */
function recordAdding({ stage }: Collaborators, part: Part): void {
  const related = isLink(part)
    ? { fromNode: part.fromNode, toNode: part.toNode }
    : { containingGroup: part.containingGroup };
  for (const [name, other] of Object.entries(related))
    if (other) stage.raiseChange(ChangeType.Property, name, part, null, other);
  stage.raiseChange(ChangeType.Insert, 'parts', part.layer!, null, part);
}

export function addPart(engine: Collaborators, part: Part): void {
  const { diagram, stage, sync } = engine;
  if (!isPart(part)) throw new TypeError(`Diagram.add needs a Part, not ${describeValue(part)}.`);
  if (part.diagram === diagram) return;
  if (part.diagram) throw new Error(`${String(part)} is in another diagram already.`);
  const data = dataFor(engine, part);
  if (data) sync.parts.register(part, data);
  stage.attach(part);
  const { model } = sync;
  if (!data) {
    if (!part.layer!.isTemporary) recordAdding(engine, part);
  } else if (!isLink(part)) {
    const group = part.containingGroup;
    if (group?.[state].source) asGraph(model)?.setGroupKeyForNodeData(data, group.key);
    model.addNodeData(data);
  } else if (asGraph(model)) addLinkData(engine, part, data);
  else {
    sync.parts.bind(part);
    asTree(model)!.setParentKeyForNodeData(data, parentEnd(part)!.key);
  }
  // Members and labels that were given to the part beforehand come with it.
  const held = isGroup(part) ? part[members] : isLink(part) ? part[labels] : [];
  for (const each of [...held]) if (!each.diagram && !isLink(each)) addPart(engine, each);
}

function removeOne({ diagram, stage, sync }: Collaborators, part: Part): void {
  const { source, adorned, layer } = part[state];
  const { model } = sync;
  if (part.diagram !== diagram) return;
  if (adorned) return adorned.removeAdornment(part.category);
  if (isNode(part)) part.labeledLink = null;
  if (source && !isLink(part)) model.removeNodeData(source);
  else if (source && asGraph(model)) asGraph(model)!.removeLinkData(source);
  else if (source) asTree(model)?.setParentKeyForNodeData(source, undefined);
  else {
    // A tool's temporary link keeps its ends, as it is used again.
    if (isLink(part) && !layer!.isTemporary) part.fromNode = part.toNode = null;
    else if (!isLink(part) && !isAdornment(part)) part.containingGroup = null;
    stage.detach(part);
    if (!layer!.isTemporary) stage.raiseChange(ChangeType.Remove, 'parts', layer!, part, null);
  }
}

/** Removes a part with its links, members and labels: the links first, and each group after its members. */
export function removePart(engine: Collaborators, part: Part): void {
  if (!isPart(part)) throw new TypeError(`Diagram.remove needs a Part, not ${describeValue(part)}.`);
  if (part.diagram !== engine.diagram) return;
  const doomed = new Set([part]);
  for (const each of doomed) {
    if (isGroup(each)) for (const member of each[members]) doomed.add(member);
    if (isNode(each)) for (const link of each[connectedLinks]) doomed.add(link);
    if (isLink(each)) for (const node of each[labels]) doomed.add(node);
  }
  const innermostFirst = [...doomed].reverse();
  for (const each of innermostFirst) if (isLink(each)) removeOne(engine, each);
  for (const each of innermostFirst) removeOne(engine, each);
}
