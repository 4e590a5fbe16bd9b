import { type GoIterator, iterate } from '../../collections/iterator.js';
import { Point } from '../../geometry/point.js';
import { Rect } from '../../geometry/rect.js';
import { Spot } from '../../geometry/spot.js';
import type { ObjectData } from '../../model/types.js';
import { localToAncestor, localToBox, spotInObject } from '../../objects/coordinates.js';
import type { GraphObject } from '../../objects/graph-object.js';
import { frame } from '../../objects/internals.js';
import { isGroup } from '../../objects/roles.js';
import type { Node } from '../../parts/node.js';
import { compareNaturally } from '../sorting.js';
import type { LayoutEdge } from './layout-edge.js';
import type { LayoutNetwork } from './layout-network.js';

/** A vertex's own array of the edges that enter it, for layouts that cannot afford iterators. */
export const incoming = Symbol('incoming');
/** The same for the edges that leave it. */
export const outgoing = Symbol('outgoing');

const scratch = new Point();

/** The way from a node's position to a spot of an object in it, even before it has a position. The next call reuses the point. */
export function offsetInNode(node: Node, object: GraphObject, spot: Spot): Point {
  return localToBox(node, localToAncestor(object, node, spotInObject(object, spot, scratch)));
}

/** The offset of the middle of a node's location object, if it has one that is not the whole node. */
function iconOffset(node: Node): Point | null {
  const icon = isGroup(node) ? node : node.locationObject;
  const offset = icon === node ? null : offsetInNode(node, icon, Spot.Center);
  return offset?.isReal() ? offset : null;
}

function remove(edges: LayoutEdge[], edge: LayoutEdge): void {
  const index = edges.lastIndexOf(edge);
  if (index >= 0) edges.splice(index, 1);
}

function distinct<T>(items: (T | null)[]): GoIterator<T> {
  return iterate([...new Set(items)].filter((item) => item !== null));
}

/** A node as a layout sees it: a box that the layout moves, and that the node follows on {@link commit}. */
export class LayoutVertex {
  /** The network that it is in. */
  network: LayoutNetwork;
  /** @internal */
  [incoming]: LayoutEdge[] = [];
  /** @internal */
  [outgoing]: LayoutEdge[] = [];
  readonly #bounds = new Rect(0, 0, 10, 10);
  readonly #focus = new Point(5, 5);
  #node: Node | null = null;
  #data: ObjectData | null = null;
  /** The way from its bounds to the node's position, where `getLayoutBounds` sets them apart. */
  #inset: Point | null = null;

  constructor(network: LayoutNetwork) {
    this.network = network;
  }

  /** Orders vertexes by the `text` of their nodes, character by character. */
  static standardComparer(a: LayoutVertex, b: LayoutVertex): number {
    const first = a.node?.text ?? '';
    const second = b.node?.text ?? '';
    return first < second ? -1 : Number(first > second);
  }

  /** Orders vertexes by the `text` of their nodes, whatever the letter case, and with "item 9" before "item 10". */
  static smartComparer(a: LayoutVertex, b: LayoutVertex): number {
    return compareNaturally(a.node?.text ?? '', b.node?.text ?? '');
  }

  get [Symbol.toStringTag](): string {
    return 'LayoutVertex';
  }

  /** The node that it stands for, or null for an artificial vertex. Setting it sets the bounds and the focus. */
  get node(): Node | null {
    return this.#node;
  }
  set node(node: Node | null) {
    this.#node = node;
    if (!node) return;
    const { x, y, width, height } = this.network.layout.getLayoutBounds(node, this.#bounds);
    const actual = node[frame];
    const left = actual.x - x || 0;
    const top = actual.y - y || 0;
    this.#inset = left === 0 && top === 0 ? null : new Point(left, top);
    this.#take(x, y, width, height);
    const icon = iconOffset(node);
    if (icon) this.#focus.setTo(icon.x + left, icon.y + top);
  }

  /** The node data that it stands for, in a layout that runs without parts. Setting it takes the data's `bounds`. */
  get data(): ObjectData | null {
    return this.#data;
  }
  set data(data: ObjectData | null) {
    this.#data = data;
    const bounds = data?.bounds as Rect | undefined;
    if (bounds) this.#take(bounds.x, bounds.y, bounds.width, bounds.height);
  }

  /** Its box in the document. */
  get bounds(): Rect {
    return this.#bounds;
  }
  set bounds(bounds: Rect) {
    this.#bounds.set(bounds);
  }

  /** The point that the layout lines up, measured from the corner of the box. */
  get focus(): Point {
    return this.#focus;
  }
  set focus(focus: Point) {
    this.#focus.set(focus);
  }

  get x(): number {
    return this.#bounds.x;
  }
  set x(x: number) {
    this.#bounds.x = x;
  }

  get y(): number {
    return this.#bounds.y;
  }
  set y(y: number) {
    this.#bounds.y = y;
  }

  get width(): number {
    return this.#bounds.width;
  }
  set width(width: number) {
    this.#bounds.width = width;
  }

  get height(): number {
    return this.#bounds.height;
  }
  set height(height: number) {
    this.#bounds.height = height;
  }

  get focusX(): number {
    return this.#focus.x;
  }
  set focusX(x: number) {
    this.#focus.x = x;
  }

  get focusY(): number {
    return this.#focus.y;
  }
  set focusY(y: number) {
    this.#focus.y = y;
  }

  /** Where its focus is in the document. Setting it moves the box. */
  get centerX(): number {
    return this.#bounds.x + this.#focus.x;
  }
  set centerX(x: number) {
    this.#bounds.x = x - this.#focus.x;
  }

  /** Where its focus is in the document. Setting it moves the box. */
  get centerY(): number {
    return this.#bounds.y + this.#focus.y;
  }
  set centerY(y: number) {
    this.#bounds.y = y - this.#focus.y;
  }

  /** The edges that enter it. */
  get sourceEdges(): GoIterator<LayoutEdge> {
    return iterate(this[incoming].slice());
  }

  /** The edges that leave it. */
  get destinationEdges(): GoIterator<LayoutEdge> {
    return iterate(this[outgoing].slice());
  }

  /** The edges that enter or leave it. */
  get edges(): GoIterator<LayoutEdge> {
    return distinct([...this[incoming], ...this[outgoing]]);
  }

  get edgesCount(): number {
    return this[incoming].length + this[outgoing].length;
  }

  /** The vertexes from which edges come, each once. */
  get sourceVertexes(): GoIterator<LayoutVertex> {
    return distinct(this[incoming].map((edge) => edge.fromVertex));
  }

  /** The vertexes to which edges go, each once. */
  get destinationVertexes(): GoIterator<LayoutVertex> {
    return distinct(this[outgoing].map((edge) => edge.toVertex));
  }

  /** Its neighbours in either direction, each once. */
  get vertexes(): GoIterator<LayoutVertex> {
    return distinct([...this[incoming], ...this[outgoing]].map((edge) => edge.getOtherVertex(this)));
  }

  /** Lists an edge as entering it, without changing the edge. */
  addSourceEdge(edge: LayoutEdge): void {
    if (!this[incoming].includes(edge)) this[incoming].push(edge);
  }

  deleteSourceEdge(edge: LayoutEdge): void {
    remove(this[incoming], edge);
  }

  /** Lists an edge as leaving it, without changing the edge. */
  addDestinationEdge(edge: LayoutEdge): void {
    if (!this[outgoing].includes(edge)) this[outgoing].push(edge);
  }

  deleteDestinationEdge(edge: LayoutEdge): void {
    remove(this[outgoing], edge);
  }

  /** Moves the node to the box, with the middle of its location object at the focus. Data gets the box as its `bounds`. */
  commit(): void {
    const node = this.#node;
    const { x, y, width, height } = this.#bounds;
    if (this.#data?.bounds) Object.assign(this.#data.bounds as object, { x, y, width, height });
    if (!node) return;
    const icon = iconOffset(node);
    if (icon) node.moveTo(this.centerX - icon.x, this.centerY - icon.y);
    else node.moveTo(x + (this.#inset?.x ?? 0), y + (this.#inset?.y ?? 0));
  }

  #take(x: number, y: number, width: number, height: number): void {
    this.#bounds.setTo(x || 0, y || 0, width || 0, height || 0);
    this.#focus.setTo(this.width / 2, this.height / 2);
  }
}
