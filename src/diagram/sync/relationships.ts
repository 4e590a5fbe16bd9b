import { reportProblem } from '../../diagnostics/problems.js';
import { ChangeType } from '../../model/changed-event.js';
import { asGraph, asTree } from '../../model/model-kinds.js';
import type { Key, ObjectData } from '../../model/types.js';
import { connectedLinks } from '../../objects/internals.js';
import { route } from '../../objects/panel-layouts/link/laid-route.js';
import { isGroup, isLink, isNode } from '../../objects/roles.js';
import type { Link } from '../../parts/link/link.js';
import { Is } from '../../parts/link/route.js';
import { objectionToJoining } from '../../parts/membership.js';
import type { Node } from '../../parts/node.js';
import type { Part } from '../../parts/part.js';
import type { Relationship } from '../../parts/part-host.js';
import { announceEnds, connect, labels, members, relate, state } from '../../parts/part-state.js';
import { childEnd, parentEnd } from '../../parts/trees.js';
import type { Needs } from '../engine.js';
import type { DataParts } from './data-parts.js';

/** Keeps the references among parts the same as the keys in their data, in both directions. */
export class Relationships {
  readonly #engine: Needs<'stage'>;
  readonly #parts: DataParts;
  /** The parts whose data names a key that no part has yet. So data may arrive in any order. */
  readonly #waiting = new Map<Key, Set<Part>>();
  /** The part whose relationship is being written. The model's echo of that is not read back. */
  #writing: Part | null = null;

  constructor(engine: Needs<'stage'>, parts: DataParts) {
    this.#engine = engine;
    this.#parts = parts;
  }

  clear(): void {
    this.#waiting.clear();
  }

  /** Adds the link for link data, or in a TreeModel for a child's data. Its ends come first, so that a saved route stays. */
  addLink(data: ObjectData): void {
    const link = this.#parts.make(data, true) as Link;
    const isBound = link.data !== null;
    this.read(link);
    this.#parts.bind(link);
    if (!isBound) link[announceEnds]();
  }

  /** Takes a part out of the diagram, because its data has left the model. Those that refer to it wait for its return. */
  removePart(part: Part): void {
    const { model } = this.#engine.diagram;
    const data = part[state].source!;
    const treeLink = isLink(part) ? null : asTree(model) && this.#parts.links.get(data);
    if (treeLink) this.removePart(treeLink);
    this.#parts.retire(part);
    const key = isLink(part) ? undefined : model.getKeyForNodeData(data);
    for (const other of this.#referringTo(part)) {
      const child = isLink(other) && asTree(model) && other[state].source ? childEnd(other) : null;
      if (child) this.removePart(other);
      else if (isLink(other)) this.#disconnect(other, part);
      else other[relate](isLink(part) ? 'labeledLink' : 'containingGroup', null);
      if (key !== undefined && (child ?? other)[state].source) this.#wait(key, child ?? other);
    }
    if (isNode(part) && part.labeledLink?.[state].source) this.#wait(key, part.labeledLink);
    if (isLink(part)) part[connect](null, null);
    else {
      part[relate]('labeledLink', null);
      part[relate]('containingGroup', null);
    }
    this.#engine.stage.detach(part);
  }

  /** Connects the parts that waited for a key, which a part now has. */
  keyArrived(key: Key): void {
    const waiting = this.#waiting.get(key);
    this.#waiting.delete(key);
    waiting?.forEach((part) => this.read(part));
  }

  /** Gives a part the relationships that its data states. */
  read(part: Part): void {
    const data = part[state].source;
    const { model } = this.#engine.diagram;
    if (!data || part === this.#writing) return;
    const graph = asGraph(model);
    if (asTree(model)) this.#readParent(part, data);
    else if (graph && isLink(part)) {
      if (graph.linkFromPortIdProperty !== '') part[relate]('fromPortId', graph.getFromPortIdForLinkData(data));
      if (graph.linkToPortIdProperty !== '') part[relate]('toPortId', graph.getToPortIdForLinkData(data));
      const from = this.#nodeFor(graph.getFromKeyForLinkData(data), part);
      this.#setEnds(part, from, this.#nodeFor(graph.getToKeyForLinkData(data), part));
      if (graph.linkLabelKeysProperty !== '') this.#readLabels(part, graph.getLabelKeysForLinkData(data));
    } else if (graph) this.#readGroup(part, graph.getGroupKeyForNodeData(data));
  }

  /** Writes a relationship that a program has set. It answers whether the model now holds it. */
  write(part: Part, name: Relationship, oldValue: unknown): boolean {
    const { stage, diagram } = this.#engine;
    const data = part[state].source;
    if (!data) return false;
    if (!stage.writesBack) return true;
    const outer = this.#writing;
    this.#writing = part;
    try {
      const isWritten = asTree(diagram.model)
        ? this.#writeToTree(part, name)
        : this.#writeToGraph(part, data, name, oldValue);
      const target: unknown = (part as Link & Node)[name];
      return isWritten && (!isNode(target) || target[state].source !== null);
    } finally {
      this.#writing = outer;
    }
  }

  #writeToGraph(part: Part, data: ObjectData, name: Relationship, oldValue: unknown): boolean {
    const model = asGraph(this.#engine.diagram.model);
    if (!model) return false;
    const link = part as Link;
    if (name === 'containingGroup') model.setGroupKeyForNodeData(data, part.containingGroup?.key);
    else if (name === 'fromNode') model.setFromKeyForLinkData(data, link.fromNode?.key);
    else if (name === 'toNode') model.setToKeyForLinkData(data, link.toNode?.key);
    else if (name === 'fromPortId' && model.linkFromPortIdProperty)
      model.setFromPortIdForLinkData(data, link.fromPortId);
    else if (name === 'toPortId' && model.linkToPortIdProperty) model.setToPortIdForLinkData(data, link.toPortId);
    else if (name === 'labeledLink' && model.linkLabelKeysProperty) {
      const from = (oldValue as Link | null)?.[state].source;
      const to = (part as Node).labeledLink?.[state].source;
      if (from) model.removeLabelKeyForLinkData(from, part.key);
      if (to) model.addLabelKeyForLinkData(to, part.key);
    } else return false;
    return true;
  }

  #writeToTree(part: Part, name: Relationship): boolean {
    if (!isLink(part) || (name !== 'fromNode' && name !== 'toNode')) return false;
    const model = asTree(this.#engine.diagram.model)!;
    const old = part[state].source!;
    const data = childEnd(part)?.[state].source;
    if (!data || !parentEnd(part)) {
      this.#writing = null;
      model.setParentKeyForNodeData(old, undefined);
      return true;
    }
    if (data !== old) {
      // The link now leads to another child, and so becomes the link of that child's data.
      // Each of the two loses its link by a change of its own, which an undo reverses.
      // Binding it anew may reset the spots that a layout gave it, so the history is told of them first.
      for (const spot of ['fromSpot', 'toSpot'] as const)
        this.#engine.stage.raiseChange(ChangeType.Property, spot, part, part[spot], part[spot]);
      model.setParentKeyForNodeData(data, undefined);
      if (this.#parts.categoryOf(data, true) !== part.category)
        model.setParentLinkCategoryForNodeData(data, part.category);
      this.#parts.retire(part);
      model.setParentKeyForNodeData(old, undefined);
      this.#parts.register(part, data);
      this.#parts.bind(part);
    }
    model.setParentKeyForNodeData(data, parentEnd(part)!.key);
    return true;
  }

  #readParent(part: Part, data: ObjectData): void {
    const { diagram } = this.#engine;
    const child = this.#parts.nodes.get(data);
    const parent = isNode(child) ? this.#nodeFor(asTree(diagram.model)!.getParentKeyForNodeData(data), child) : null;
    const link = isLink(part) ? part : this.#parts.links.get(data);
    if (!parent) return link && this.removePart(link);
    if (!link) {
      this.addLink(data);
      // The data of a node that was there before may still hold the route to an earlier parent.
      if (!child![state].isNew) this.#parts.links.get(data)![route].note(Is.Doubted);
      return;
    }
    if (diagram.isTreePathToChildren) link[connect](parent, child as Node);
    else link[connect](child as Node, parent);
  }

  #readGroup(part: Part, key: Key): void {
    const found = this.#nodeFor(key, part);
    const group = isGroup(found) ? found : null;
    const objection = group && group !== part.containingGroup && objectionToJoining(part, group);
    if (objection) reportProblem(this.#engine.diagram, { message: objection, severity: 'warning' });
    part[relate]('containingGroup', objection ? null : group);
  }

  #readLabels(link: Link, keys: readonly Key[]): void {
    const wanted = keys.flatMap((key) => this.#nodeFor(key, link) ?? []);
    for (const node of link[labels])
      if (!wanted.includes(node) && node[state].source) node[relate]('labeledLink', null);
    for (const node of wanted) node[relate]('labeledLink', link);
  }

  #nodeFor(key: Key, asker: Part): Node | null {
    const part = this.#parts.forKey(key);
    if (!part && key !== undefined) this.#wait(key, asker);
    return isNode(part) ? part : null;
  }

  #wait(key: Key, part: Part): void {
    this.#waiting.set(key, (this.#waiting.get(key) ?? new Set()).add(part));
  }

  #referringTo(part: Part): Part[] {
    if (isLink(part)) return [...part[labels]];
    const inside = isGroup(part) ? [...part[members]].filter((member) => !isLink(member)) : [];
    return isNode(part) ? [...part[connectedLinks].toReversed(), ...inside] : [];
  }

  #disconnect(link: Link, node: Part): void {
    this.#setEnds(link, link.fromNode === node ? null : link.fromNode, link.toNode === node ? null : link.toNode);
  }

  /** An end that loses its node stays where it is, so a link that was not kept up to date is routed first. */
  #setEnds(link: Link, from: Node | null, to: Node | null): void {
    const losesNode = (!from && link.fromNode) || (!to && link.toNode);
    if (losesNode && !this.#engine.stage.isReplaying && !link[state].isShown) link.updateRoute();
    link[connect](from, to);
  }
}
