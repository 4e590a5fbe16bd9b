/** Copies parts: into a diagram's model, into none, or as a preview that the model never hears of. */
import { valuesOf } from '../../collections/iterator.js';
import { GoMap } from '../../collections/map.js';
import type { Diagram } from '../../diagram/diagram.js';
import type { Parts } from '../../diagram/markings.js';
import type { Point } from '../../geometry/point.js';
import { asGraph, asTree } from '../../model/model-kinds.js';
import type { Key, ObjectData } from '../../model/types.js';
import { mutedParts } from '../../objects/binding/evaluate.js';
import { route as laidRoute } from '../../objects/panel-layouts/link/laid-route.js';
import { isGroup, isLink, isNode } from '../../objects/roles.js';
import type { Group } from '../../parts/group.js';
import type { Link } from '../../parts/link/link.js';
import { Is } from '../../parts/link/route.js';
import type { Node } from '../../parts/node.js';
import type { Part } from '../../parts/part.js';
import { hasRoute, labels } from '../../parts/part-state.js';
import { TEMPORARY } from '../looks.js';
import { gather, groupsFirst } from './gathering.js';
import { unrecorded } from './transactions.js';

type Copies = Map<Part | null, Part>;

/** For a copy that is in no diagram, the key of the group or the tree parent that its original had. */
const holderKeys = new WeakMap<Part, Key>();
/** For a link that is in no diagram, and so is never routed, the route that its original had. */
export const keptRoutes = new WeakMap<Part, Point[]>();

function dataOf({ data }: Part): ObjectData | null {
  return typeof data === 'object' ? data : null;
}

function holderKeyOf(part: Part): Key {
  if (!part.diagram) return holderKeys.get(part);
  return (asTree(part.diagram.model) && isNode(part) ? part.findTreeParentNode() : part.containingGroup)?.key;
}

/** The parts to copy, each after those that it refers to. A link needs its nodes, unless links may be loose. */
function copyable(parts: Parts, check: boolean, { toolManager }: Diagram): Part[] {
  const all = gather(valuesOf(parts), { admits: (part) => !check || part.canCopy() });
  const hasEnd = (node: Node | null): boolean => !node || all.has(node) || !!toolManager.draggingTool?.dragsLink;
  const links = [...all].filter(isLink).filter((link) => hasEnd(link.fromNode) && hasEnd(link.toNode));
  const kept = new Set(links.filter((link) => link.isLabeledLink));
  const isStray = (part: Part): boolean => isNode(part) && part.isLinkLabel && !kept.has(part.labeledLink!);
  return [...groupsFirst([...all].filter((part) => !isLink(part) && !isStray(part))), ...links];
}

/** Gives a copy that no model knows the relationships of its original. */
function relate(original: Part, copy: Part, copies: Copies): void {
  if (isLink(original) && isLink(copy)) {
    copy.fromPortId = original.fromPortId;
    copy.toPortId = original.toPortId;
    copy.fromNode = (copies.get(original.fromNode) as Node) ?? null;
    copy.toNode = (copies.get(original.toNode) as Node) ?? null;
    for (const label of original[labels]) if (copies.has(label)) (copies.get(label) as Node).labeledLink = copy;
  } else if (isGroup(copies.get(original.containingGroup))) {
    copy.containingGroup = copies.get(original.containingGroup) as Group;
  }
}

/** Puts a copy where its original is. A route that the user cannot have shaped is worked out afresh. */
function place(original: Part, copy: Part): void {
  if (!isLink(copy) || !isLink(original)) {
    if (original.location.isReal()) copy.location = original.location;
    return;
  }
  const route = keptRoutes.get(original) ?? (original[hasRoute] ? original.points.toArray() : null);
  if (route && !copy.diagram) keptRoutes.set(copy, route);
  else if (route && (copy.reshapable || !copy.fromNode || !copy.toNode)) copy.points = route;
  // The route, whether from here or from the data, may end at a collapsed group that was not copied, or be out of date.
  if (copy.diagram) copy[laidRoute].note(Is.Doubted);
}

function addNodeData(source: Diagram, target: Diagram, original: Part, copies: Copies): Part | null {
  const { model } = target;
  const { copiesGroupKey, copiesParentKey } = source.commandHandler;
  const data = model.copyNodeData(original.data)!;
  const groupKey = copies.get(original.containingGroup)?.key ?? (copiesGroupKey ? holderKeyOf(original) : undefined);
  model.makeNodeDataKeyUnique(data);
  asGraph(model)?.setGroupKeyForNodeData(data, groupKey);
  asTree(model)?.setParentKeyForNodeData(data, copiesParentKey ? holderKeyOf(original) : undefined);
  model.addNodeData(data);
  return target.findPartForData(data);
}

function addLinkData(target: Diagram, original: Link, copies: Copies): Part | null {
  const graph = asGraph(target.model);
  const ends = [copies.get(original.fromNode), copies.get(original.toNode)];
  if (!graph) {
    const [parent, child] = target.isTreePathToChildren ? ends : ends.reverse();
    if (!parent || !child) return null;
    asTree(target.model)?.setParentKeyForNodeData(child.data, parent.key);
    return target.findLinkForData(child.data);
  }
  const data = graph.copyLinkData(original.data)!;
  if (graph.linkKeyProperty) graph.makeLinkDataKeyUnique(data);
  graph.setFromKeyForLinkData(data, ends[0]?.key);
  graph.setToKeyForLinkData(data, ends[1]?.key);
  const labelKeys = original[labels].flatMap((label) => copies.get(label)?.key ?? []);
  if (graph.linkLabelKeysProperty && original.isLabeledLink) graph.setLabelKeysForLinkData(data, labelKeys);
  graph.addLinkData(data);
  return target.findLinkForData(data);
}

function copyData({ model }: Diagram, part: Part): ObjectData | null {
  const data = dataOf(part);
  const graph = isLink(part) ? asGraph(model) : null;
  return data && (graph ? graph.copyLinkData(data) : model.copyNodeData(data));
}

export function copyParts(source: Diagram, parts: Parts, target: Diagram | null, check: boolean): GoMap<Part, Part> {
  const copies: Copies = new Map();
  const result = new GoMap<Part, Part>();
  for (const original of copyable(parts, check, target ?? source)) {
    let copy: Part | null;
    if (target && dataOf(original)) {
      copy = isLink(original) ? addLinkData(target, original, copies) : addNodeData(source, target, original, copies);
    } else {
      copy = original.copy();
      if (dataOf(original)) copy.data = copyData(source, original);
      const holderKey = isLink(original) ? undefined : holderKeyOf(original);
      if (holderKey !== undefined) holderKeys.set(copy, holderKey);
      relate(original, copy, copies);
      target?.add(copy);
    }
    if (!copy) continue;
    place(original, copy);
    copies.set(original, copy);
    result.set(original, copy);
  }
  return result;
}

/** Shows a part in a diagram's Tool layer, made from its templates, for data that stays outside the model. */
export function showPreview(diagram: Diagram, data: ObjectData, isForLink: boolean): Part {
  const { model } = diagram;
  const graph = asGraph(model);
  const kind = isForLink ? 'link' : graph?.isGroupForNodeData(data) ? 'group' : 'node';
  const category = isForLink
    ? (graph?.getCategoryForLinkData(data) ?? asTree(model)?.getParentLinkCategoryForNodeData(data) ?? '')
    : model.getCategoryForNodeData(data);
  const part: Part = (diagram[`${kind}TemplateMap`].get(category) ?? diagram[`${kind}Template`]).copy();
  part.category = category;
  addTemporarily(diagram, part).data = data;
  // Its bindings may have chosen another layer.
  return part.set(TEMPORARY);
}

function addTemporarily(diagram: Diagram, part: Part): Part {
  mutedParts.add(part);
  if (isGroup(part)) part.layout = null;
  diagram.add(part.set(TEMPORARY));
  return part;
}

/** Shows what copies of parts would look like in a diagram, and leaves its model alone. */
export function previewParts(parts: Parts, target: Diagram): Part[] {
  const copies: Copies = new Map();
  unrecorded(target, () => {
    for (const original of copyable(parts, true, target)) {
      const data = copyData(target, original);
      const copy = data ? showPreview(target, data, isLink(original)) : addTemporarily(target, original.copy());
      relate(original, copy, copies);
      place(original, copy);
      copies.set(original, copy);
    }
  });
  return [...copies.values()];
}

/** Takes previews away again. */
export function removePreviews(diagram: Diagram, previews: Part[]): void {
  unrecorded(diagram, () => {
    for (const part of previews.toReversed()) diagram.remove(part);
  });
}
