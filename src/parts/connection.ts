import { grown } from '../collections/growing.js';
import { type GoIterator, iterate } from '../collections/iterator.js';
import { guarded } from '../diagnostics/problems.js';
import type { GraphLinksModel } from '../model/graph-links-model.js';
import type { Key } from '../model/types.js';
import { propagateChange } from '../objects/binding/evaluate.js';
import type { GraphObject } from '../objects/graph-object.js';
import { connectedLinks } from '../objects/internals.js';
import { giveRole, isGroup, isNode, Role } from '../objects/roles.js';
import * as kinds from '../properties/kinds.js';
import {
  Affects,
  checked,
  property,
  propertyChanged,
  type PropertySpec,
  writeSilently,
} from '../properties/property.js';
import { LayoutConditions } from './enumerations.js';
import { mayHide } from './folding.js';
import type { Link } from './link/link.js';
import { regroupLink } from './membership.js';
import type { Node } from './node.js';
import { Part, permits } from './part.js';
import { type Relationship, Stale } from './part-host.js';
import {
  announceEnds,
  awaitsFirstRoute,
  connect,
  endChanged,
  foldedBy,
  hasRoute,
  labels,
  relate,
  state,
  takeTemplate,
  visibilityChanged,
} from './part-state.js';
import { childEnd, parentEnd } from './trees.js';

type PortHandler = (link: Link, oldPort: GraphObject | null, newPort: GraphObject | null) => void;

const NO_LABELS: Node[] = [];
const nodeOrNull = kinds.satisfying<Node | null>('a Node or null', (value) => value === null || isNode(value));

/** A short array is replaced when it grows, since growing in place would leave spare capacity at every node. */
const SHORT_ARRAY = 8;

/** A node's links are in the order in which they joined the diagram, so an undo does not change which is its first parent. */
function enlist(node: Node, link: Link): void {
  const links = node[connectedLinks];
  const { sequence } = link[state];
  let index = links.length;
  while (sequence > 0 && index > 0 && links[index - 1][state].sequence > sequence) index--;
  if (index === links.length && index < 2) node[connectedLinks] = grown(links, link);
  else if (links.length < SHORT_ARRAY) node[connectedLinks] = links.toSpliced(index, 0, link);
  else links.splice(index, 0, link);
}

function delist(node: Node, link: Link): void {
  node[connectedLinks].splice(node[connectedLinks].lastIndexOf(link), 1);
}

/** The base of Link: what a link joins, as opposed to how it runs and looks. */
export abstract class Connection extends Part {
  /** @internal */
  [labels]: Node[] = NO_LABELS;
  #fromNode: Node | null = null;
  #toNode: Node | null = null;

  /** The id of the port that it leaves. */
  @property(kinds.string, '') declare fromPortId: string;
  /** The id of the port that it reaches. */
  @property(kinds.string, '') declare toPortId: string;
  /** Whether it joins a tree parent to a child. */
  @property(kinds.boolean, true) declare isTreeLink: boolean;
  /** Whether the user may connect its start elsewhere. */
  @property(kinds.boolean, false, Affects.Adornments) declare relinkableFrom: boolean;
  /** Whether the user may connect its end elsewhere. */
  @property(kinds.boolean, false, Affects.Adornments) declare relinkableTo: boolean;
  /** Called after {@link fromPort} changed. */
  @property(kinds.callback, null) declare fromPortChanged: PortHandler | null;
  /** Called after {@link toPort} changed. */
  @property(kinds.callback, null) declare toPortChanged: PortHandler | null;

  /** Has its route computed again. */
  abstract invalidateRoute(): void;

  /** @internal */
  abstract get [hasRoute](): boolean;
  /** @internal */
  abstract get [awaitsFirstRoute](): boolean;

  static {
    giveRole(this, Role.Link);
  }

  override get key(): Key {
    const model = this.diagram?.model as Partial<GraphLinksModel> | undefined;
    return this[state].source && model?.getKeyForLinkData ? model.getKeyForLinkData(this[state].source) : super.key;
  }

  /** The node that it leaves. */
  get fromNode(): Node | null {
    return this.#fromNode;
  }
  set fromNode(node: Node | null) {
    this.#setEnd('fromNode', node);
  }

  /** The node that it reaches. */
  get toNode(): Node | null {
    return this.#toNode;
  }
  set toNode(node: Node | null) {
    this.#setEnd('toNode', node);
  }

  /** The port that it leaves. */
  get fromPort(): GraphObject | null {
    return this.#fromNode?.findPort(this.fromPortId) ?? null;
  }

  /** The port that it reaches. */
  get toPort(): GraphObject | null {
    return this.#toNode?.findPort(this.toPortId) ?? null;
  }

  /** The nodes that are its labels. */
  get labelNodes(): GoIterator<Node> {
    return iterate(this[labels]);
  }

  /** Whether it has label nodes. */
  get isLabeledLink(): boolean {
    return this[labels].length > 0;
  }

  /** The node at its other end. */
  getOtherNode(node: Node | null): Node | null {
    return node === this.#fromNode ? this.#toNode : this.#fromNode;
  }

  /** The port at its other end. */
  getOtherPort(port: GraphObject | null): GraphObject | null {
    return port === this.fromPort ? this.toPort : this.fromPort;
  }

  /** Whether the user may connect its start elsewhere. */
  canRelinkFrom(): boolean {
    return permits(this, this.relinkableFrom, 'allowRelink');
  }

  /** Whether the user may connect its end elsewhere. */
  canRelinkTo(): boolean {
    return permits(this, this.relinkableTo, 'allowRelink');
  }

  /** A link is seen if each end is, or is in a collapsed group that stands in for it. */
  override isVisible(): boolean {
    if (!super.isVisible()) return false;
    const from = this.#fromNode;
    const to = this.#toNode;
    if (parentEnd(this)?.isTreeExpanded === false && this.isTreeLink && from !== to) return false;
    const shownFrom = from && standIn(from);
    const shownTo = to && standIn(to);
    if ((from && !shownFrom) || (to && !shownTo)) return false;
    return shownFrom !== shownTo || (shownFrom === from && shownTo === to);
  }

  #setEnd(name: 'fromNode' | 'toNode', value: Node | null): void {
    const old = this[name];
    const node = checked(this, name, nodeOrNull, value ?? null);
    if (node === old) return;
    this[relate](name, node);
    this[state].host?.relationshipChanged(this, name, old, node);
  }

  /** Has the tree looked at again where this link is, or is about to stop being, part of it. */
  #treeChanged(): void {
    const child = childEnd(this);
    child?.[state].host?.mark(child, Stale.Folding);
  }

  #portChanged(isFrom: boolean, oldNode: Node | null, oldPortId: string): void {
    this[state].host?.mark(this, Stale.Visibility);
    this[endChanged](oldNode);
    this.invalidateLayout(LayoutConditions.Added);
    if (this.data !== null || this[state].source === null) this.#announceEnd(isFrom, oldNode, oldPortId);
  }

  #announceEnd(isFrom: boolean, oldNode: Node | null, oldPortId: string): void {
    const node = isFrom ? this.#fromNode : this.#toNode;
    const changed = isFrom ? this.fromPortChanged : this.toPortChanged;
    if (changed || oldNode?.linkDisconnected || node?.linkConnected) this.#callHandlers(isFrom, oldNode, oldPortId);
  }

  #callHandlers(isFrom: boolean, oldNode: Node | null, oldPortId: string): void {
    const link = this as unknown as Link;
    const node = isFrom ? this.#fromNode : this.#toNode;
    const changed = isFrom ? this.fromPortChanged : this.toPortChanged;
    const oldPort = oldNode?.findPort(oldPortId) ?? null;
    const port = isFrom ? this.fromPort : this.toPort;
    guarded(this.diagram, `A connection handler of ${String(this)}`, () => {
      if (oldPort !== port) oldNode?.linkDisconnected?.(oldNode, link, oldPort!);
      if (oldPort !== port) node?.linkConnected?.(node, link, port!);
      changed?.(link, oldPort, port);
    });
  }

  /** @internal */
  [connect](from: Node | null, to: Node | null): void {
    const link = this as unknown as Link;
    const oldFrom = this.#fromNode;
    const oldTo = this.#toNode;
    if (from === oldFrom && to === oldTo) return;
    const oldParent = parentEnd(this);
    const leaves = (oldFrom !== null && oldFrom !== from) || (oldTo !== null && oldTo !== to);
    if (leaves) this.#treeChanged();
    this.#fromNode = from;
    this.#toNode = to;
    if (oldFrom && oldFrom !== from && oldFrom !== to) delist(oldFrom, link);
    if (oldTo && oldTo !== oldFrom && oldTo !== from && oldTo !== to) delist(oldTo, link);
    if (from && from !== oldFrom && from !== oldTo) enlist(from, link);
    if (to && to !== from && to !== oldFrom && to !== oldTo) enlist(to, link);
    // It has become a loop, which is curved even if its points stay as they are.
    if (from && from === to) link.invalidateGeometry();
    const parent = parentEnd(this);
    // A new end matters to the tree only where something is hidden.
    if (leaves || mayHide(parent) || this.getOtherNode(parent)?.[foldedBy]) this.#treeChanged();
    regroupLink(this);
    if (oldParent && oldParent !== parent) propagateChange(oldParent, 'isTreeLeaf');
    if (parent) propagateChange(parent, 'isTreeLeaf');
    // A link that was made for data a moment ago waits for all its work as it is, and has no bindings at work yet.
    if (this.data === null && this[state].source !== null && this[awaitsFirstRoute] && this[state].isNew) return;
    if (from !== oldFrom) this.#portChanged(true, oldFrom, this.fromPortId);
    if (from !== oldFrom) propagateChange(this, 'fromNode');
    if (to !== oldTo) this.#portChanged(false, oldTo, this.toPortId);
    if (to !== oldTo) propagateChange(this, 'toNode');
  }

  /** @internal */
  [announceEnds](): void {
    if (this.#fromNode && (this.fromPortChanged || this.#fromNode.linkConnected)) this.#callHandlers(true, null, '');
    if (this.#toNode && (this.toPortChanged || this.#toNode.linkConnected)) this.#callHandlers(false, null, '');
  }

  /** @internal */
  [endChanged](_oldNode: Node | null): void {
    this.invalidateRoute();
  }

  /** @internal */
  override [relate](name: Relationship, value: unknown): void {
    if (name === 'fromNode') return this[connect](value as Node | null, this.#toNode);
    if (name === 'toNode') return this[connect](this.#fromNode, value as Node | null);
    if (name !== 'fromPortId' && name !== 'toPortId') return super[relate](name, value);
    const old = this[name];
    if (old === value) return;
    writeSilently<Connection, typeof name>(this, name, value as string);
    this.#portChanged(name === 'fromPortId', name === 'fromPortId' ? this.#fromNode : this.#toNode, old);
  }

  /** @internal */
  override [propertyChanged](spec: PropertySpec, oldValue: unknown, newValue: unknown): void {
    const { name } = spec;
    if (name === 'fromPortId' || name === 'toPortId') {
      this.#portChanged(
        name === 'fromPortId',
        name === 'fromPortId' ? this.#fromNode : this.#toNode,
        oldValue as string,
      );
      this[state].host?.relationshipChanged(this, name, oldValue, newValue);
      return propagateChange(this, name);
    }
    super[propertyChanged](spec, oldValue, newValue);
    if (name !== 'isTreeLink') return;
    this.#treeChanged();
    this[state].host?.mark(this, Stale.Visibility);
    for (const node of [this.#fromNode, this.#toNode]) if (node) propagateChange(node, 'isTreeLeaf');
  }

  /** @internal */
  override [visibilityChanged](): void {
    super[visibilityChanged]();
    if (!this[hasRoute]) this[state].host?.mark(this, Stale.Route);
    if (this.isLabeledLink) for (const node of this[labels]) node[state].host?.mark(node, Stale.Visibility);
  }

  /** @internal */
  override [takeTemplate](template: this): void {
    const { fromPortId, toPortId } = this;
    super[takeTemplate](template);
    writeSilently<Connection, 'fromPortId'>(this, 'fromPortId', fromPortId);
    writeSilently<Connection, 'toPortId'>(this, 'toPortId', toPortId);
    this.#treeChanged();
    this.invalidateRoute();
  }
}

/** The node at which a link to this one is drawn, or null if it is not drawn. */
export function standIn(node: Node): Node | null {
  const shown = node.findVisibleNode();
  return shown !== node && isGroup(shown) && shown.isSubGraphExpanded && node.isMemberOf(shown) ? null : shown;
}
