import { type GoIterator, iterate } from '../collections/iterator.js';
import { GoSet } from '../collections/set.js';
import { guarded } from '../diagnostics/problems.js';
import { Margin } from '../geometry/margin.js';
import { Rect } from '../geometry/rect.js';
import { propagateChange } from '../objects/binding/evaluate.js';
import type { GraphObject, MarginLike } from '../objects/graph-object.js';
import { absorbs, connectedLinks, hasPorts, objectChanged } from '../objects/internals.js';
import { initializePanel } from '../objects/panel.js';
import type { PanelLayout } from '../objects/panel-layouts/panel-layout.js';
import { giveRole, isGroup, isLink, Role } from '../objects/roles.js';
import * as kinds from '../properties/kinds.js';
import {
  Affects,
  checked,
  property,
  propertyChanged,
  type PropertySpec,
  writeSilently,
} from '../properties/property.js';
import { CollapsePolicy, PortSpreading } from './enumerations.js';
import { decidingParents } from './folding.js';
import type { Link } from './link/link.js';
import { regroupLink } from './membership.js';
import { Part } from './part.js';
import { type Relationship, Stale } from './part-host.js';
import {
  awaitsFirstRoute,
  boundsChanged,
  foldedBy,
  hostChanged,
  labels,
  portsMoved,
  relate,
  remeasure,
  state,
  takeTemplate,
  visibilityChanged,
} from './part-state.js';
import { invalidateSize, isMeasured } from './placement.js';
import { invalidateLinksAt, lookUpPort, makePortTable, portsIn, type PortTable, watchPorts } from './ports.js';
import { childLinks, childNodes, descend, leadsToChild, leadsToParent, lineage, parentEnd, subtree } from './trees.js';

/** The properties that say whether a node's subtree, or a group, is folded. */
const FOLDS = ['isTreeExpanded', 'wasTreeExpanded', 'isSubGraphExpanded', 'wasSubGraphExpanded'] as 'isTreeExpanded'[];

/** Decides whether a link may join two ports. `link` is the one being reconnected, or null for a new one. */
export type LinkValidation = (
  fromNode: Node,
  fromPort: GraphObject,
  toNode: Node,
  toPort: GraphObject,
  link: Link,
) => boolean;
type ConnectionHandler = (node: Node, link: Link, port: GraphObject) => void;

const NO_LINKS: Link[] = [];
const linkOrNull = kinds.satisfying<Link | null>('a Link or null', (value) => value === null || isLink(value));

/** True while collapseTree or expandTree sets `isTreeExpanded`, which must then not call them in turn. */
let isCascading = false;

function cascade(action: () => void): void {
  const outer = isCascading;
  isCascading = true;
  try {
    action();
  } finally {
    isCascading = outer;
  }
}

const matches = (id: string, wanted: string | null | undefined): boolean => wanted == null || id === wanted;

/** A part that links can connect to. */
export class Node extends Part {
  /** @deprecated Use {@link PortSpreading.None}. */
  static readonly SpreadingNone = PortSpreading.None;
  /** @deprecated Use {@link PortSpreading.Evenly}. */
  static readonly SpreadingEvenly = PortSpreading.Evenly;
  /** @deprecated Use {@link PortSpreading.Packed}. */
  static readonly SpreadingPacked = PortSpreading.Packed;

  /** @internal */
  [connectedLinks]: Link[] = NO_LINKS;
  /** @internal */
  [foldedBy]: Node | null = null;
  #ports: PortTable | null = null;
  #labeledLink: Link | null = null;

  /** Whether links that avoid nodes go around it. */
  @property(kinds.boolean, true, Affects.Size) declare avoidable: boolean;
  /** The distance that such links keep. */
  @property(kinds.margin, new Margin(2).freeze(), Affects.Size) declare avoidableMargin: MarginLike;
  /** How links share a side of a port. */
  @property(kinds.enumeration(PortSpreading), PortSpreading.Evenly) declare portSpreading: PortSpreading;
  /** Whether its tree children are shown. Setting it collapses or expands the subtree. */
  @property(kinds.boolean, true) declare isTreeExpanded: boolean;
  /** Whether it was expanded when an ancestor collapsed, and so expands again with it. */
  @property(kinds.boolean, false) declare wasTreeExpanded: boolean;
  /** Called after {@link isTreeExpanded} changed. */
  @property(kinds.callback, null) declare treeExpandedChanged: ((node: Node) => void) | null;
  /** Called after a link was connected to it. */
  @property(kinds.callback, null) declare linkConnected: ConnectionHandler | null;
  /** Called after a link was disconnected from it. */
  @property(kinds.callback, null) declare linkDisconnected: ConnectionHandler | null;
  /** Decides whether the user may connect a link to it. */
  @property(kinds.callback, null) declare linkValidation: LinkValidation | null;

  constructor(type?: string | PanelLayout, init?: Partial<Node>);
  constructor(init?: Partial<Node>);
  constructor(type?: string | PanelLayout | Partial<Node>, init?: Partial<Node>) {
    super();
    initializePanel(this, type, init);
  }

  override get [Symbol.toStringTag](): string {
    return 'Node';
  }

  static {
    giveRole(this, Role.Node);
  }

  /** Its default port: the object whose `portId` is the empty string, or else itself. */
  get port(): GraphObject {
    return this.findPort('');
  }

  /** The objects in it that have a `portId`, or else itself. */
  get ports(): GoIterator<GraphObject> {
    const ports = portsIn(this);
    return iterate(ports.length > 0 ? ports : [this]);
  }

  /** The links that leave or reach it. */
  get linksConnected(): GoIterator<Link> {
    return iterate(this[connectedLinks].slice());
  }

  /** The link that it is a label of. */
  get labeledLink(): Link | null {
    return this.#labeledLink;
  }
  set labeledLink(value: Link | null) {
    const old = this.#labeledLink;
    const link = checked(this, 'labeledLink', linkOrNull, value ?? null);
    if (link === old) return;
    this[relate]('labeledLink', link);
    this[state].host?.relationshipChanged(this, 'labeledLink', old, link);
  }

  /** Whether it is a label of a link. */
  get isLinkLabel(): boolean {
    return this.#labeledLink !== null;
  }

  /** Whether it has no tree children. */
  get isTreeLeaf(): boolean {
    return !this[connectedLinks].some((link) => leadsToChild(link, this));
  }

  /** Whether it has no tree parent. */
  get isTreeRoot(): boolean {
    return this.findTreeParentLink() === null;
  }

  /** The port of that id, or else the default {@link port}. */
  findPort(id: string): GraphObject {
    return lookUpPort((this.#ports ??= makePortTable(this)), id);
  }

  /** Like {@link findPort}, but for a hidden port the nearest panel around it that is shown. */
  findVisiblePort(id: string): GraphObject {
    let port = this.findPort(id);
    while (port.panel && !port.isVisibleObject()) port = port.panel;
    return port;
  }

  /** Itself if it is visible, and otherwise the nearest group around it that is. */
  findVisibleNode(): Node | null {
    if (this.isVisible()) return this;
    let group = this.containingGroup;
    while (group && !group.isVisible()) group = group.containingGroup;
    return group;
  }

  /** The links that leave or reach it, or one of its ports. */
  findLinksConnected(portId?: string | null): GoIterator<Link> {
    return this.#linksWhere((link) => this.#leaves(link, portId) || this.#reaches(link, portId));
  }

  /** The links that leave it, or one of its ports. */
  findLinksOutOf(portId?: string | null): GoIterator<Link> {
    return this.#linksWhere((link) => this.#leaves(link, portId));
  }

  /** The links that reach it, or one of its ports. */
  findLinksInto(portId?: string | null): GoIterator<Link> {
    return this.#linksWhere((link) => this.#reaches(link, portId));
  }

  /** The links from it to another node. */
  findLinksTo(other: Node, portId?: string | null, otherPortId?: string | null): GoIterator<Link> {
    return this.#linksWith(other, (link) => this.#leaves(link, portId) && other.#reaches(link, otherPortId));
  }

  /** The links between it and another node, in either direction. */
  findLinksBetween(other: Node, portId?: string | null, otherPortId?: string | null): GoIterator<Link> {
    return this.#linksWith(
      other,
      (link) =>
        (this.#leaves(link, portId) && other.#reaches(link, otherPortId)) ||
        (this.#reaches(link, portId) && other.#leaves(link, otherPortId)),
    );
  }

  /** The nodes at the other ends of its links. */
  findNodesConnected(portId?: string | null): GoIterator<Node> {
    return this.#otherEnds(this.findLinksConnected(portId));
  }

  /** The nodes that its links lead to. */
  findNodesOutOf(portId?: string | null): GoIterator<Node> {
    return this.#otherEnds(this.findLinksOutOf(portId));
  }

  /** The nodes whose links lead to it. */
  findNodesInto(portId?: string | null): GoIterator<Node> {
    return this.#otherEnds(this.findLinksInto(portId));
  }

  /** The nodes and links that can be reached from it along links. */
  findSuccessorParts(): GoSet<Part> {
    return this.#reachable((node) => node.findLinksOutOf());
  }

  /** The nodes and links from which it can be reached along links. */
  findPredecessorParts(): GoSet<Part> {
    return this.#reachable((node) => node.findLinksInto());
  }

  /** The link to its tree parent. */
  findTreeParentLink(): Link | null {
    return this[connectedLinks].find((link) => leadsToParent(link, this)) ?? null;
  }

  /** Its tree parent. */
  findTreeParentNode(): Node | null {
    const link = this.findTreeParentLink();
    return link && parentEnd(link);
  }

  /** The links to its tree children. */
  findTreeChildrenLinks(): GoIterator<Link> {
    return iterate(childLinks(this));
  }

  /** Its tree children. */
  findTreeChildrenNodes(): GoIterator<Node> {
    return iterate([...childNodes(this)]);
  }

  /** Itself, and the links and nodes up to its root. */
  findTreeParentChain(): GoSet<Part> {
    return new GoSet<Part>([...lineage(this)].flatMap((node): Part[] => [node, node.findTreeParentLink() ?? node]));
  }

  /** The root of its tree. */
  findTreeRoot(): Node {
    return [...lineage(this)].pop()!;
  }

  /** How many ancestors it has. */
  findTreeLevel(): number {
    return lineage(this).size - 1;
  }

  /** Whether that node is one of its ancestors. */
  isInTreeOf(node: Node | null): boolean {
    return node !== null && node !== this && lineage(this).has(node);
  }

  /** The nearest node that is, or is an ancestor of, both it and another. */
  findCommonTreeParent(other: Node | null): Node | null {
    const own = lineage(this);
    return (other && [...lineage(other)].find((node) => own.has(node))) ?? null;
  }

  /** The nodes and links of its subtree, itself included, for so many levels. */
  findTreeParts(level = Infinity): GoSet<Part> {
    return new GoSet<Part>(subtree(this, level));
  }

  /** The links at the nodes of its subtree that are not tree links. */
  findExternalTreeLinksConnected(): GoIterator<Link> {
    const found = new Set<Link>();
    descend(this, (node) => {
      for (const link of node[connectedLinks]) if (!link.isTreeLink) found.add(link);
      return true;
    });
    return iterate([...found]);
  }

  /** Hides its subtree below so many levels. */
  collapseTree(level = 1): void {
    const first = Math.max(1, level);
    const hiddenWith = (node: Node): Set<Node> => {
      const children = childNodes(node);
      const needsAll = this.diagram?.treeCollapsePolicy === CollapsePolicy.AllParents && !node.isTreeExpanded;
      for (const child of children) {
        const parents = decidingParents(child);
        if (!parents.includes(node) || (needsAll && parents.some((each) => each.isTreeExpanded)))
          children.delete(child);
      }
      return children;
    };
    const collapse = (node: Node, depth: number): boolean => {
      if (depth < first) return node.isTreeExpanded;
      if (depth > first && !node.isTreeExpanded) return false;
      if (depth > first) node.wasTreeExpanded = true;
      node.isTreeExpanded = false;
      return true;
    };
    cascade(() => descend(this, collapse, hiddenWith));
  }

  /** Shows its subtree for so many levels, and below that as it was before it collapsed. */
  expandTree(level = 2): void {
    const expand = (node: Node, depth: number): boolean => {
      if (depth >= Math.max(2, level) && !node.wasTreeExpanded) return false;
      node.wasTreeExpanded = false;
      node.isTreeExpanded = true;
      return true;
    };
    cascade(() => descend(this, expand));
  }

  /** Sets `result` to the area that links avoid: its bounds and its {@link avoidableMargin}. */
  getAvoidableRect(result: Rect = new Rect()): Rect {
    return this.getDocumentBounds(result).addMargin(this.avoidableMargin as Margin);
  }

  /** Has its links routed again, except those in `ignore`. */
  invalidateConnectedLinks(ignore?: { has(part: Part): boolean } | null): void {
    const links = this[connectedLinks];
    for (let i = 0; i < links.length; i++)
      if (!links[i][awaitsFirstRoute] && !ignore?.has(links[i])) links[i].invalidateRoute();
  }

  /** Has the links between it and another node routed again. */
  invalidateLinkBundle(other: Node, portId?: string | null, otherPortId?: string | null): void {
    for (const link of this.findLinksBetween(other, portId, otherPortId)) link.invalidateRoute();
  }

  override isVisible(): boolean {
    return super.isVisible() && this[foldedBy] === null && (this.#labeledLink?.[state].isShown ?? true);
  }

  override canLayout(): boolean {
    return super.canLayout() && this.#labeledLink === null;
  }

  protected override cloneProtected(copy: this): void {
    super.cloneProtected(copy);
    // Searching a template for ports once spares its copies the search.
    copy.#ports = this[hasPorts] ? null : copy;
  }

  #leaves(link: Link, portId: string | null | undefined): boolean {
    return link.fromNode === this && matches(link.fromPortId, portId);
  }

  #reaches(link: Link, portId: string | null | undefined): boolean {
    return link.toNode === this && matches(link.toPortId, portId);
  }

  #linksWhere(test: (link: Link) => boolean): GoIterator<Link> {
    return iterate(this[connectedLinks].filter(test));
  }

  /** Searches from the node that has fewer links, since the other may be a hub. */
  #linksWith(other: Node, test: (link: Link) => boolean): GoIterator<Link> {
    return (other[connectedLinks].length < this[connectedLinks].length ? other : this).#linksWhere(test);
  }

  #otherEnds(links: Iterable<Link>): GoIterator<Node> {
    return iterate([...new Set([...links].flatMap((link) => link.getOtherNode(this) ?? []))]);
  }

  #reachable(linksOf: (node: Node) => Iterable<Link>): GoSet<Part> {
    const found = new GoSet<Part>();
    const nodes = new Set<Node>([this]);
    for (const node of nodes) {
      for (const link of linksOf(node)) {
        const next = link.getOtherNode(node);
        found.add(link);
        if (next) found.add(next);
        if (next) nodes.add(next);
      }
    }
    return found;
  }

  #invalidateLinksAt(ports: ReadonlySet<GraphObject>): void {
    if (ports.size > 0) invalidateLinksAt(this, (id) => ports.has(this.findPort(id)));
  }

  /** Has the links routed again whose port is another object than it was. */
  #portsChanged(): void {
    const old = this.#ports;
    this.#ports = null;
    if (old) invalidateLinksAt(this, (id) => lookUpPort(old, id) !== this.findPort(id));
  }

  /** @internal */
  override [propertyChanged](spec: PropertySpec, oldValue: unknown, newValue: unknown): void {
    super[propertyChanged](spec, oldValue, newValue);
    if (spec.name === 'portSpreading') this.invalidateConnectedLinks();
    if (spec.name !== 'isTreeExpanded') return;
    const { host } = this[state];
    for (const child of childNodes(this)) host?.mark(child, Stale.Folding);
    for (const link of childLinks(this)) host?.mark(link, Stale.Visibility);
    if (host && !host.isReplaying && !isCascading) {
      if (newValue) this.expandTree();
      else this.collapseTree();
    }
    if (this.treeExpandedChanged) guarded(this.diagram, 'treeExpandedChanged', () => this.treeExpandedChanged!(this));
  }

  /** @internal */
  get [hasPorts](): boolean {
    return (this.#ports ??= makePortTable(this)) !== this;
  }

  /** @internal */
  override [absorbs](_object: GraphObject, affects: number): boolean {
    const { host, isNew, needsMeasuring } = this[state];
    const isLooks = affects === Affects.Size || affects === Affects.Paint;
    return isLooks && isNew && needsMeasuring && this[connectedLinks].length === 0 && host?.isHeard === false;
  }

  /** @internal */
  override [objectChanged](
    object: object,
    name: string | null,
    affects: number,
    oldValue: unknown,
    newValue: unknown,
  ): void {
    super[objectChanged](object, name, affects, oldValue, newValue);
    if (this.#labeledLink && object === this && /^(segment|alignmentFocus)/.test(name ?? ''))
      invalidateSize(this.#labeledLink);
    if (name === null || name === 'portId') {
      if (affects & Affects.Route) this.#portsChanged();
    } else if (this.#ports && this[connectedLinks].length > 0) {
      if (affects & Affects.Route) this.#invalidateLinksAt(new Set([object as GraphObject]));
      // An angle or a scale counts at once, so the next measuring would not see the ports move.
      else if (name === 'angle' || name === 'scale' || (name === 'visible' && object !== this))
        this.#invalidateLinksAt(new Set([object as GraphObject, ...portsIn(object as GraphObject)]));
    }
  }

  /** @internal */
  override [remeasure](): void {
    // A first measuring leaves the routes alone, as they may be saved ones.
    const isWatched = isMeasured(this) && (this[connectedLinks].length > 0 || isGroup(this));
    const movedPorts = isWatched ? watchPorts((this.#ports ??= makePortTable(this))) : null;
    super[remeasure]();
    const moved = movedPorts?.();
    if (moved?.size) this[portsMoved](moved);
  }

  /** @internal */
  [portsMoved](moved: ReadonlySet<GraphObject>): void {
    this.#invalidateLinksAt(moved);
  }

  /** @internal */
  override [boundsChanged](isMoved: boolean): void {
    super[boundsChanged](isMoved);
    if (isMoved) this.invalidateConnectedLinks();
    else if (this.#labeledLink) invalidateSize(this.#labeledLink);
  }

  /** @internal */
  override [hostChanged](): void {
    super[hostChanged]();
    this[foldedBy] = null;
  }

  /** @internal */
  override [visibilityChanged](): void {
    super[visibilityChanged]();
    const links = this[connectedLinks];
    // A new link is yet to be looked at anyway.
    for (let i = 0; i < links.length; i++)
      if (!links[i][state].isNew) links[i][state].host?.mark(links[i], Stale.Visibility);
    // An override may keep the links in view, and have them end at another node.
    if (isMeasured(this) && this.findVisibleNode !== Node.prototype.findVisibleNode) this.invalidateConnectedLinks();
  }

  /** @internal */
  override [relate](name: Relationship, value: unknown): void {
    if (name !== 'labeledLink') return super[relate](name, value);
    const old = this.#labeledLink;
    const link = value as Link | null;
    if (link === old) return;
    this.#labeledLink = link;
    if (old) old[labels] = old[labels].filter((node) => node !== this);
    if (link) link[labels] = [...link[labels], this];
    for (const each of [old, link]) if (each) invalidateSize(each);
    for (const each of this[connectedLinks]) regroupLink(each);
    this[state].host?.mark(this, Stale.Visibility);
    propagateChange(this, 'labeledLink');
  }

  /** @internal */
  override [takeTemplate](template: this): void {
    // It stays folded. A binding that folded it again would fold the nodes below it where no undo reaches.
    const folds = FOLDS.filter((name) => name in this).map((name) => [name, (this as Node)[name]] as const);
    super[takeTemplate](template);
    for (const [name, value] of folds) writeSilently<Node, typeof name>(this, name, value);
    this.#ports = null;
    this.invalidateConnectedLinks();
    for (const child of childNodes(this)) this[state].host?.mark(child, Stale.Folding);
  }
}
