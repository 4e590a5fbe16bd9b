import type { GoIterable } from '../collections/iterator.js';
import { GoSet } from '../collections/set.js';
import type { Diagram } from '../diagram/diagram.js';
import type { Margin } from '../geometry/margin.js';
import { Point } from '../geometry/point.js';
import { Rect } from '../geometry/rect.js';
import { isGroup, isLink } from '../objects/roles.js';
import type { Group } from '../parts/group.js';
import type { Part } from '../parts/part.js';
import { assignProperties } from '../properties/assign-properties.js';
import * as kinds from '../properties/kinds.js';
import {
  Affects,
  property,
  propertyChanged,
  PropertyOwner,
  type PropertySpec,
  shareProperties,
} from '../properties/property.js';
import { diagramOf, isDiagram, partsOf, partsToLayOut } from './collecting.js';
import { LayoutNetwork } from './network/layout-network.js';
import { inLayoutTransaction, placeInRows } from './placing.js';

/** What a layout works on: a diagram's top-level parts, a group's members, or any parts. */
export type LayoutSubject = Diagram | Group | GoIterable<Part> | Iterable<Part>;

/** The method by which a diagram hears that one of its layouts has become invalid. */
export const layoutInvalidated = Symbol('layoutInvalidated');

/** Whether a layout leaves alone the parts that have a place, as the base class does. */
export const placesOnlyUnplaced = Symbol('placesOnlyUnplaced');

/** Whether a layout was made invalid outright, and not by a change to its parts. */
export const isDemanded = Symbol('isDemanded');

/** Groups whose members were laid out at the origin for want of a place. The default layout around them gives them one. */
const homeless = new WeakSet<Part>();

/** The base of all layouts. By itself it puts the parts that have no place in rows, and leaves the others alone. */
export class Layout extends PropertyOwner {
  /** The diagram that it lays out, or that its group is in. */
  diagram: Diagram | null = null;
  /** The group whose members it lays out. */
  group: Group | null = null;
  #validity: 'valid' | 'invalid' | 'demanded' = 'invalid';
  #network: LayoutNetwork | null = null;

  /** The top left corner of the result. */
  @property(kinds.point, new Point().freeze(), Affects.Layout) declare arrangementOrigin: Point;
  /** Gives the bounds that the layout assumes for a part, by setting and returning `rect`. */
  @property(kinds.callback, null, Affects.Layout)
  declare boundsComputation: ((part: Part, layout: Layout, rect: Rect) => Rect) | null;
  /** Whether it runs for a new model. If not, saved locations are kept. */
  @property(kinds.boolean, true) declare isInitial: boolean;
  /** Whether changes to the parts, or to its own properties, make it run again. */
  @property(kinds.boolean, true) declare isOngoing: boolean;
  /** Whether it runs in the middle of a gesture. Null means yes for a diagram and no for a group. */
  @property(kinds.nullable(kinds.boolean), null) declare isRealtime: boolean | null;
  /** Whether it gives links their points, where it knows how. */
  @property(kinds.boolean, true) declare isRouting: boolean;
  /** Whether it runs again when the viewport changes size. */
  @property(kinds.boolean, false) declare isViewportSized: boolean;

  constructor(init?: Partial<Layout>) {
    super();
    assignProperties(this, init);
  }

  get [Symbol.toStringTag](): string {
    return 'Layout';
  }

  override toString(): string {
    return `${this[Symbol.toStringTag]}${this.group ? ` of ${String(this.group)}` : ''}`;
  }

  /** @internal */
  get [placesOnlyUnplaced](): boolean {
    return this.doLayout === Layout.prototype.doLayout;
  }

  /** False while it waits to run. Setting that has it run, even if it is not {@link isInitial} or {@link isOngoing}. */
  get isValidLayout(): boolean {
    return this.#validity === 'valid';
  }
  set isValidLayout(value: boolean) {
    this.#validity = value ? 'valid' : 'demanded';
    if (!value) this.diagram?.[layoutInvalidated](this);
  }

  /** @internal */
  get [isDemanded](): boolean {
    return this.#validity === 'demanded';
  }

  /** The graph that it is working on. Set it before {@link doLayout} to lay out a network of your own. */
  get network(): LayoutNetwork | null {
    return this.#network;
  }
  set network(network: LayoutNetwork | null) {
    this.#network = network;
    if (network) network.layout = this;
  }

  /** A layout of the same class with the same settings, which belongs to no diagram. */
  copy(): this {
    const copy = new (this.constructor as new () => this)();
    this.cloneProtected(copy);
    return copy;
  }

  /** Has it run again soon, if it {@link isOngoing}. */
  invalidateLayout(): void {
    const { diagram } = this;
    if (!this.isOngoing || !this.isValidLayout || diagram?.undoManager.isUndoingRedoing) return;
    this.#validity = 'invalid';
    diagram?.[layoutInvalidated](this);
  }

  /** Places the parts. Subclasses override this. */
  doLayout(subject: LayoutSubject): void {
    const isUnplaced = (part: Part): boolean =>
      !isLink(part) && (homeless.has(part) || !(part.location.isReal() || part.position.isReal()));
    // A group that stands at the origin for want of a place would take along members that have places of their own.
    for (const part of partsToLayOut(subject, (each) => isGroup(each) && isUnplaced(each) && !homeless.has(each))) {
      if ((part as Group).memberParts.any((member) => !isLink(member) && member.location.isReal())) part.moveTo(0, 0);
    }
    const unplaced = partsToLayOut(subject, isUnplaced);
    if (unplaced.length === 0) return;
    const placed = partsToLayOut(subject, (part) => !isLink(part) && !isUnplaced(part));
    const origin = this.initialOrigin(this.arrangementOrigin);
    for (const part of unplaced) homeless.delete(part);
    inLayoutTransaction(this.diagram ?? diagramOf(unplaced), () => placeInRows(this, unplaced, placed, origin));
  }

  /** Makes an empty network of the class that this layout uses. */
  createNetwork(): LayoutNetwork {
    return new LayoutNetwork(this);
  }

  /** Makes a network with a vertex for each node that it should place, and an edge for each link between those. */
  makeNetwork(subject: LayoutSubject): LayoutNetwork {
    const network = this.createNetwork();
    network.layout = this;
    network.addParts(partsOf(subject));
    if (!this.group && isDiagram(subject)) this.diagram ??= subject;
    return network;
  }

  /** Calls {@link commitLayout} in a transaction. */
  updateParts(): void {
    const diagram = this.diagram ?? diagramOf(this.network?.findAllParts() ?? []);
    inLayoutTransaction(diagram, () => this.commitLayout());
  }

  /** The bounds that it assumes for a part: those with its `margin`, unless there is a {@link boundsComputation}. */
  getLayoutBounds(part: Part, rect: Rect = new Rect()): Rect {
    part.ensureBounds();
    const { boundsComputation } = this;
    if (!boundsComputation) return part.getDocumentBounds(rect).addMargin(part.margin as Margin);
    // The function answers in document coordinates, which a part lacks until it stands somewhere.
    if (!part.position.isReal()) part.moveTo(0, 0);
    return boundsComputation(part, this, rect.set(part.actualBounds));
  }

  /** The parts to lay out. An expanded group that has no layout is replaced by its members. */
  protected collectParts(subject: LayoutSubject): GoSet<Part> {
    return new GoSet<Part>(partsToLayOut(subject));
  }

  /** Where the result should start: for a group's layout, where the group has its members now, and otherwise `origin`. */
  protected initialOrigin(origin: Point): Point {
    const { group } = this;
    if (!group) return origin;
    const placeholder = group.hasPlaceholder() ? group.placeholder : null;
    if (!group.position.isReal()) {
      // The groups around it take their place from these members too, and so have none of their own.
      for (let each: Group | null = group; each && !each.location.isReal(); each = each.containingGroup) {
        let outer = each.containingGroup;
        while (outer && !outer.layout) outer = outer.containingGroup;
        if ((outer?.layout ?? this.diagram?.layout)?.[placesOnlyUnplaced]) homeless.add(each);
      }
      return origin;
    }
    if (!placeholder) return group.position.copy();
    const { x, y } = placeholder.getDocumentBounds();
    const { left, top } = placeholder.padding as Margin;
    return Number.isNaN(x + y) ? origin : new Point(x + left, y + top);
  }

  /** Moves the nodes to their vertexes and, if it {@link isRouting}, routes the links. */
  protected commitLayout(): void {
    const { network } = this;
    if (!network) return;
    for (const vertex of network.vertexes) vertex.commit();
    if (this.isRouting) for (const edge of network.edges) edge.commit();
  }

  /** Copies the settings to a new layout. A subclass that adds settings overrides this. */
  protected cloneProtected(copy: this): void {
    shareProperties(this, copy);
  }

  /** @internal */
  override [propertyChanged](spec: PropertySpec, _oldValue: unknown, newValue: unknown): void {
    if (spec.name === 'isInitial' && !newValue) this.isValidLayout = true;
    else if (spec.affects & Affects.Layout || (spec.name === 'isViewportSized' && newValue)) this.invalidateLayout();
  }
}
