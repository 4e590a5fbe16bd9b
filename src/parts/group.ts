import { type GoIterable, type GoIterator, iterate, valuesOf } from '../collections/iterator.js';
import { GoSet } from '../collections/set.js';
import { guarded } from '../diagnostics/problems.js';
import type { Margin } from '../geometry/margin.js';
import { Point } from '../geometry/point.js';
import { Rect } from '../geometry/rect.js';
import { Layout } from '../layouts/layout.js';
import { localToAncestor, localToBox } from '../objects/coordinates.js';
import type { GraphObject } from '../objects/graph-object.js';
import { connectedLinks, frame, memberBounds, notify, placeholderArea } from '../objects/internals.js';
import { initializePanel } from '../objects/panel.js';
import { unshiftedBounds } from '../objects/panel-layouts/link/labels.js';
import type { PanelLayout } from '../objects/panel-layouts/panel-layout.js';
import type { Placeholder } from '../objects/placeholder.js';
import { giveRole, isGroup, isLink, isNode, Role } from '../objects/roles.js';
import * as kinds from '../properties/kinds.js';
import { Affects, checked, property, propertyChanged, type PropertySpec } from '../properties/property.js';
import { findPlaceholder } from './find-placeholder.js';
import type { Link } from './link/link.js';
import { outermost, partsWithin } from './membership.js';
import { moveTogether } from './moving.js';
import { Node } from './node.js';
import { type Part, permits } from './part.js';
import { Stale } from './part-host.js';
import {
  boundsChanged,
  hostChanged,
  members,
  placeMeasured,
  portsMoved,
  state,
  visibilityChanged,
} from './part-state.js';
import { deriveLocation, invalidateSize, isMeasured } from './placement.js';

const layoutOrNull = kinds.satisfying<Layout | null>(
  'a Layout or null',
  (value) => value === null || value instanceof Layout,
);

/** True while collapseSubGraph or expandSubGraph sets `isSubGraphExpanded`, which must then not call them in turn. */
let isCascading = false;

/** A node that holds other parts, its members. */
export class Group extends Node {
  /** @internal */
  readonly [members] = new Set<Part>();
  #layout: Layout | null = null;
  /** The area of the document that its placeholder last covered. Its position is NaN if no member is shown. */
  readonly #area = new Rect(NaN, NaN, 0, 0);

  /** Whether its members are shown. Setting it collapses or expands the group. */
  @property(kinds.boolean, true, Affects.Size) declare isSubGraphExpanded: boolean;
  /** Whether it was expanded when a group around it collapsed, and so expands again with it. */
  @property(kinds.boolean, false) declare wasSubGraphExpanded: boolean;
  /** Whether the user may dissolve it. */
  @property(kinds.boolean, false) declare ungroupable: boolean;
  /** Whether its placeholder keeps its size while members are dragged, so that they can be dragged out. */
  @property(kinds.boolean, false) declare computesBoundsAfterDrag: boolean;
  /** Whether its placeholder covers its member links. */
  @property(kinds.boolean, true, Affects.Size) declare computesBoundsIncludingLinks: boolean;
  /** Whether its placeholder also covers its location. */
  @property(kinds.boolean, false, Affects.Size) declare computesBoundsIncludingLocation: boolean;
  /** Whether its drag and drop handlers also serve its members. */
  @property(kinds.boolean, false) declare handlesDragDropForMembers: boolean;
  /** Whether links that avoid nodes go around its members, where they may cross the group itself. */
  @property(kinds.boolean, true, Affects.Size) declare avoidableMembers: boolean;
  /** Called after a part became a member. */
  @property(kinds.callback, null) declare memberAdded: ((group: Group, part: Part) => void) | null;
  /** Called after a part ceased to be a member. */
  @property(kinds.callback, null) declare memberRemoved: ((group: Group, part: Part) => void) | null;
  /** Decides whether the user may make a part a member. */
  @property(kinds.callback, null) declare memberValidation: ((group: Group, part: Part) => boolean) | null;
  /** Called after {@link isSubGraphExpanded} changed. */
  @property(kinds.callback, null) declare subGraphExpandedChanged: ((group: Group) => void) | null;

  constructor(type?: string | PanelLayout, init?: Partial<Group>);
  constructor(init?: Partial<Group>);
  constructor(type?: string | PanelLayout | Partial<Group>, init?: Partial<Group>) {
    super();
    this.#useLayout(new Layout());
    initializePanel(this, type, init);
  }

  override get [Symbol.toStringTag](): string {
    return 'Group';
  }

  static {
    giveRole(this, Role.Group);
  }

  /** Places its members. With null, they are placed together with the parts around the group. */
  get layout(): Layout | null {
    return this.#layout;
  }
  set layout(value: Layout | null) {
    const old = this.#layout;
    const layout = checked(this, 'layout', layoutOrNull, value ?? null);
    if (layout === old) return;
    this.#useLayout(layout);
    this[notify]('layout', layout ? Affects.Nothing : Affects.Layout, old, layout);
  }

  /** Its direct members. */
  get memberParts(): GoIterator<Part> {
    return iterate([...this[members]]);
  }

  /** The object in it that stands for the area of its members. */
  get placeholder(): Placeholder | null {
    return findPlaceholder(this);
  }

  override get locationObject(): GraphObject {
    return this.hasPlaceholder() ? this.placeholder! : super.locationObject;
  }

  /** Whether the user may dissolve it. */
  canUngroup(): boolean {
    return permits(this, this.ungroupable, 'allowUngroup');
  }

  /** Whether all these parts are valid members of it. */
  canAddMembers(parts: GoIterable<Part> | Iterable<Part>): boolean {
    const commands = this.diagram?.commandHandler;
    return !!commands && outermost(valuesOf(parts)).every((part) => commands.isValidMember(this, part));
  }

  /** Makes parts its members, with `check` only the valid ones. It answers whether it took them all. */
  addMembers(parts: GoIterable<Part> | Iterable<Part>, check = false): boolean {
    const all = outermost(valuesOf(parts));
    const taken = all.filter(
      (part) => part !== this && (!check || this.diagram?.commandHandler.isValidMember(this, part)),
    );
    for (const part of taken) part.containingGroup = this;
    return taken.length === all.length;
  }

  /** Its members at every depth, with the label nodes of its links. */
  findSubGraphParts(): GoSet<Part> {
    return new GoSet<Part>(partsWithin(this));
  }

  /** The links that join it, or anything in it, to something outside. */
  findExternalLinksConnected(): GoIterator<Link> {
    return iterate([...this.#externalLinks(partsWithin(this))]);
  }

  /** The nodes at the outer ends of its external links. */
  findExternalNodesConnected(): GoIterator<Node> {
    const inside = partsWithin(this);
    const ends = [...this.#externalLinks(inside)].flatMap(({ fromNode, toNode }) =>
      [fromNode, toNode].filter(
        (node): node is Node => !!node && !inside.has(node) && (node !== this || fromNode === toNode),
      ),
    );
    return iterate([...new Set(ends)]);
  }

  /** Hides its members, and collapses the groups among them. */
  collapseSubGraph(): void {
    this.#cascade((group) => {
      if (group !== this && !group.isSubGraphExpanded) return false;
      if (group !== this) group.wasSubGraphExpanded = true;
      group.isSubGraphExpanded = false;
      return true;
    });
  }

  /** Shows its members, and expands those groups among them that were expanded before. */
  expandSubGraph(): void {
    this.#cascade((group) => {
      if (group !== this && !group.wasSubGraphExpanded) return false;
      group.wasSubGraphExpanded = false;
      group.isSubGraphExpanded = true;
      return true;
    });
  }

  override move(point: Point, useLocation = false): void {
    this.ensureBounds();
    const from = useLocation ? this.location : this.position;
    // A group that has no place yet stands at the origin, where its layout has put the members.
    const across = point.x - (from.x || 0);
    const down = point.y - (from.y || 0);
    moveTogether(partsWithin(this), across, down, () => super.move(point, useLocation));
  }

  override ensureBounds(): void {
    if (!this[state].needsMeasuring) return;
    const stale = new Set<Group>([this]);
    for (const group of stale) {
      for (const member of group[members]) if (isGroup(member) && member[state].needsMeasuring) stale.add(member);
    }
    stale.delete(this);
    for (const group of [...stale].reverse()) group.ensureBounds();
    for (const member of this.#enclosed()) if (!isLink(member)) member.ensureBounds();
    for (const member of this.#enclosed()) if (isLink(member)) member.ensureBounds();
    super.ensureBounds();
  }

  protected override cloneProtected(copy: this): void {
    super.cloneProtected(copy);
    copy.#useLayout(this.#layout?.copy() ?? null);
  }

  #useLayout(layout: Layout | null): void {
    if (this.#layout) this.#layout.diagram = this.#layout.group = null;
    this.#layout = layout;
    if (!layout) return;
    layout.group = this;
    layout.diagram = this.diagram;
    this[state].host?.layoutAttached(layout);
  }

  #externalLinks(inside: ReadonlySet<Part>): Set<Link> {
    const links = new Set<Link>();
    for (const part of [this, ...inside]) {
      if (isNode(part)) for (const link of part[connectedLinks]) if (!inside.has(link)) links.add(link);
    }
    return links;
  }

  /** The members that its placeholder covers. A link to the group itself is left out, as it would grow without end. */
  #enclosed(): Part[] {
    if (!this.isSubGraphExpanded) return [];
    const includesLinks = this.computesBoundsIncludingLinks;
    return [...this[members]].filter(
      (part) =>
        part.isVisible() && (!isLink(part) || (includesLinks && part.fromNode !== this && part.toNode !== this)),
    );
  }

  #cascade(visit: (group: Group) => boolean): void {
    const outer = isCascading;
    const groups = new Set<Group>([this]);
    isCascading = true;
    try {
      for (const group of groups) {
        if (visit(group)) for (const member of group[members]) if (isGroup(member)) groups.add(member);
      }
    } finally {
      isCascading = outer;
    }
  }

  /** Has the links routed again that end at it in place of a member. */
  #invalidateStandInLinks(): void {
    for (const link of this.#externalLinks(partsWithin(this))) {
      link[state].host?.mark(link, Stale.Visibility);
      link.invalidateRoute();
    }
  }

  get #waitsForDrop(): boolean {
    const tool = this.diagram?.toolManager.draggingTool;
    if (!this.computesBoundsAfterDrag || !tool?.isActive || this.layer?.isTemporary) return false;
    return tool.draggedParts !== null && isMeasured(this);
  }

  /** @internal */
  [memberBounds](): Rect[] {
    const all = this.#enclosed().map((part) => (isLink(part) ? unshiftedBounds(part) : part.actualBounds));
    const real = all.filter((bounds) => bounds.isReal());
    const { location } = this;
    if (this.computesBoundsIncludingLocation && real.length > 0 && location.isReal()) {
      const { left, top } = this.placeholder!.padding as Margin;
      const spot = this.locationSpot;
      real.push(new Rect(location.x + (spot.x === 0 ? left : 0), location.y + (spot.y === 0 ? top : 0), 0, 0));
    }
    return real;
  }

  /** @internal */
  [placeholderArea](placeholder: Placeholder): Rect {
    if (!this.#waitsForDrop) return this.#area.set(placeholder.computeBorder(new Rect()));
    this[state].host?.remeasureAfterGesture(this);
    this.#area.x = this.#area.y = NaN;
    return this.#area;
  }

  /** @internal */
  override [placeMeasured](): void {
    if (!this.hasPlaceholder() || Number.isNaN(this.#area.x + this.#area.y)) return super[placeMeasured]();
    const corner = localToBox(this, localToAncestor(this.placeholder!, this, new Point()));
    this[frame].x = this.#area.x - corner.x;
    this[frame].y = this.#area.y - corner.y;
    deriveLocation(this);
  }

  /** @internal */
  override [propertyChanged](spec: PropertySpec, oldValue: unknown, newValue: unknown): void {
    super[propertyChanged](spec, oldValue, newValue);
    if (spec.name === 'isClipping') for (const part of partsWithin(this)) part[state].host?.repaint(part);
    if (spec.name !== 'isSubGraphExpanded') return;
    const { host } = this[state];
    for (const member of this[members]) host?.mark(member, Stale.Visibility);
    this.#invalidateStandInLinks();
    if (host && !host.isReplaying && !isCascading) {
      if (newValue) this.expandSubGraph();
      else this.collapseSubGraph();
    }
    const { subGraphExpandedChanged } = this;
    if (subGraphExpandedChanged) guarded(this.diagram, 'subGraphExpandedChanged', () => subGraphExpandedChanged(this));
  }

  /** @internal */
  override [portsMoved](moved: ReadonlySet<GraphObject>): void {
    super[portsMoved](moved);
    if (!this.isSubGraphExpanded && this[state].isShown) this.#invalidateStandInLinks();
  }

  /** @internal */
  override [boundsChanged](isMoved: boolean): void {
    super[boundsChanged](isMoved);
    if (!isMoved) return;
    if (!this.isSubGraphExpanded && this[state].isShown) this.#invalidateStandInLinks();
    else if (this[members].size > 0) invalidateSize(this);
  }

  /** @internal */
  override [visibilityChanged](): void {
    super[visibilityChanged]();
    invalidateSize(this);
    for (const member of this[members]) member[state].host?.mark(member, Stale.Visibility);
    if (!this.isSubGraphExpanded)
      for (const link of this.#externalLinks(partsWithin(this))) link[state].host?.mark(link, Stale.Visibility);
  }

  /** @internal */
  override [hostChanged](): void {
    super[hostChanged]();
    this.#useLayout(this.#layout);
  }
}
