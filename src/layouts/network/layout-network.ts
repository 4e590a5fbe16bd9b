import { grown } from '../../collections/growing.js';
import type { GoIterable } from '../../collections/iterator.js';
import { List } from '../../collections/list.js';
import { GoSet } from '../../collections/set.js';
import { isLink, isNode } from '../../objects/roles.js';
import type { Link } from '../../parts/link/link.js';
import type { Node } from '../../parts/node.js';
import type { Part } from '../../parts/part.js';
import { chooseParts, partsOf } from '../collecting.js';
import type { Layout } from '../layout.js';
import { LayoutEdge } from './layout-edge.js';
import { incoming, LayoutVertex, outgoing } from './layout-vertex.js';

/** The graph that a layout works on. Changing it changes no part. */
export class LayoutNetwork {
  /** The layout that uses it. */
  layout: Layout;
  /** Change this through {@link addVertex} and {@link deleteVertex}. */
  readonly vertexes = new GoSet<LayoutVertex>();
  /** Change this through {@link addEdge} and {@link deleteEdge}. */
  readonly edges = new GoSet<LayoutEdge>();
  readonly #vertexOf = new Map<Node, LayoutVertex>();
  readonly #edgeOf = new Map<Link, LayoutEdge>();

  constructor(layout: Layout) {
    this.layout = layout;
  }

  get [Symbol.toStringTag](): string {
    return 'LayoutNetwork';
  }

  toString(): string {
    return `LayoutNetwork (${this.vertexes.count} vertexes, ${this.edges.count} edges)`;
  }

  /** Makes a vertex of the class that the layout uses, without adding it. */
  createVertex(): LayoutVertex {
    return new LayoutVertex(this);
  }

  /** Makes an edge of the class that the layout uses, without adding it. */
  createEdge(): LayoutEdge {
    return new LayoutEdge(this);
  }

  /** Adds vertexes for nodes, and edges for the links between them. A link into a group counts as a link to that group. */
  addParts(parts: GoIterable<Part> | Iterable<Part>, isTopLevelOnly = false, isWanted?: (part: Part) => boolean): void {
    const all = chooseParts(
      isTopLevelOnly ? partsOf(parts).filter((part) => part.isTopLevel) : partsOf(parts),
      isWanted,
    );
    all.forEach((part) => isNode(part) && this.addNode(part));
    all.forEach((link) => {
      if (!isLink(link) || this.#edgeOf.has(link)) return;
      const from = this.#standIn(link.fromNode);
      const to = this.#standIn(link.toNode);
      if (from && to && (from !== to || link.fromNode === link.toNode)) this.linkVertexes(from, to, link);
    });
  }

  addVertex(vertex: LayoutVertex): void {
    vertex.network = this;
    this.vertexes.add(vertex);
    if (vertex.node) this.#vertexOf.set(vertex.node, vertex);
  }

  /** The vertex of a node, which is added if there is none. */
  addNode(node: Node): LayoutVertex {
    let vertex = this.findVertex(node);
    if (!vertex) {
      vertex = this.createVertex();
      vertex.node = node;
      this.addVertex(vertex);
    }
    return vertex;
  }

  /** Removes a vertex and its edges. */
  deleteVertex(vertex: LayoutVertex): void {
    if (!this.vertexes.has(vertex)) return;
    this.#forgetVertex(vertex);
    for (const edge of [...vertex[incoming], ...vertex[outgoing]].reverse()) this.deleteEdge(edge);
  }

  deleteNode(node: Node): void {
    const vertex = this.findVertex(node);
    if (vertex) this.deleteVertex(vertex);
  }

  findVertex(node: Node | null): LayoutVertex | null {
    return this.#vertexOf.get(node!) ?? null;
  }

  /** Adds an edge, and lists it with its vertexes. */
  addEdge(edge: LayoutEdge): void {
    this.#rememberEdge(edge);
    edge.fromVertex?.addDestinationEdge(edge);
    edge.toVertex?.addSourceEdge(edge);
  }

  /** The edge of a link, which is added if there is none, together with vertexes for its nodes. */
  addLink(link: Link): LayoutEdge {
    let edge = this.findEdge(link);
    if (!edge) {
      edge = this.createEdge();
      edge.link = link;
      edge.fromVertex = link.fromNode && this.addNode(link.fromNode);
      edge.toVertex = link.toNode && this.addNode(link.toNode);
      this.addEdge(edge);
    }
    return edge;
  }

  /** Adds an edge between two of its vertexes. It answers null if either is not in this network. */
  linkVertexes(from: LayoutVertex | null, to: LayoutVertex | null, link: Link | null = null): LayoutEdge | null {
    if (from?.network !== this || to?.network !== this) return null;
    const edge = this.createEdge();
    edge.link = link;
    edge.fromVertex = from;
    edge.toVertex = to;
    this.#rememberEdge(edge);
    from[outgoing] = grown(from[outgoing], edge);
    to[incoming] = grown(to[incoming], edge);
    return edge;
  }

  deleteEdge(edge: LayoutEdge): void {
    this.#forgetEdge(edge);
    edge.fromVertex?.deleteDestinationEdge(edge);
    edge.toVertex?.deleteSourceEdge(edge);
  }

  deleteLink(link: Link): void {
    const edge = this.findEdge(link);
    if (edge) this.deleteEdge(edge);
  }

  findEdge(link: Link | null): LayoutEdge | null {
    return this.#edgeOf.get(link!) ?? null;
  }

  /** Swaps the ends of an edge. Its link stays as it is. */
  reverseEdge(edge: LayoutEdge): void {
    const { fromVertex, toVertex } = edge;
    fromVertex?.deleteDestinationEdge(edge);
    toVertex?.deleteSourceEdge(edge);
    edge.fromVertex = toVertex;
    edge.toVertex = fromVertex;
    toVertex?.[outgoing].push(edge);
    fromVertex?.[incoming].push(edge);
  }

  /** Removes the edges that start and end at the same vertex. */
  deleteSelfEdges(): void {
    this.edges.toArray().forEach((edge) => edge.fromVertex === edge.toVertex && this.deleteEdge(edge));
  }

  /** Removes the vertexes and edges that stand for neither a part nor data. */
  deleteArtificialVertexes(): void {
    for (const vertex of this.vertexes.toArray()) if (!vertex.node && !vertex.data) this.deleteVertex(vertex);
    for (const edge of this.edges.toArray()) if (!edge.link && !edge.data) this.deleteEdge(edge);
  }

  /**
   * Moves each connected piece into a network of its own, and lists those from large to small. Vertexes without edges
   * stay here. With `cleans`, artificial vertexes and edges, loops and loose edges are removed first.
   */
  splitIntoSubNetworks(cleans = true): List<LayoutNetwork> {
    if (cleans) {
      this.deleteArtificialVertexes();
      this.deleteSelfEdges();
      for (const edge of this.edges.toArray()) if (!edge.fromVertex || !edge.toVertex) this.deleteEdge(edge);
    }
    const pieces: LayoutNetwork[] = [];
    for (const start of this.vertexes.toArray()) {
      if (start.network !== this || start.edgesCount === 0) continue;
      const piece = this.layout.createNetwork();
      const reached = new Set([start]);
      for (const vertex of reached) {
        this.#forgetVertex(vertex);
        piece.addVertex(vertex);
        for (const edge of [...vertex[incoming], ...vertex[outgoing]]) {
          this.#forgetEdge(edge);
          piece.#rememberEdge(edge);
          reached.add(edge.getOtherVertex(vertex) ?? vertex);
        }
      }
      pieces.push(piece);
    }
    return new List(pieces.sort((a, b) => b.vertexes.count - a.vertexes.count));
  }

  /** The nodes and links that its vertexes and edges stand for. */
  findAllParts(): GoSet<Part> {
    const parts = new GoSet<Part>();
    for (const { node } of this.vertexes) if (node) parts.add(node);
    for (const { link } of this.edges) if (link) parts.add(link);
    return parts;
  }

  /** The vertex of a node, or else of the nearest group around it that has one. */
  #standIn(node: Node | null): LayoutVertex | null {
    for (let each = node; each; each = each.containingGroup) {
      const vertex = this.findVertex(each);
      if (vertex) return vertex;
    }
    return null;
  }

  #rememberEdge(edge: LayoutEdge): void {
    edge.network = this;
    this.edges.add(edge);
    if (edge.link && !this.#edgeOf.has(edge.link)) this.#edgeOf.set(edge.link, edge);
  }

  #forgetEdge(edge: LayoutEdge): void {
    this.edges.delete(edge);
    if (this.findEdge(edge.link) === edge) this.#edgeOf.delete(edge.link!);
  }

  #forgetVertex(vertex: LayoutVertex): void {
    this.vertexes.delete(vertex);
    if (this.findVertex(vertex.node) === vertex) this.#vertexOf.delete(vertex.node!);
  }
}
