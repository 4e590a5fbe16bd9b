import type { ProperGraph } from '../../algorithms/layered/kit.js';
import { Spot } from '../../geometry/spot.js';
import type { LayoutNetwork } from '../network/layout-network.js';
import { offsetInNode } from '../network/layout-vertex.js';
import { numbered } from '../network/numbering.js';
import type { Flow } from './flow.js';
import type { LayeredDigraphEdge, LayeredDigraphVertex } from './layered-digraph-network.js';

/** The space between a node and each link that goes round it. */
const DETOUR_SPACING = 10;

/** Where an edge meets a real vertex. */
export interface ChainEnd {
  readonly vertex: number;
  /** The segment that ends here. */
  readonly segment: number;
  /** Whether the link leaves away from its other end, and so must go round the node. */
  readonly turns: boolean;
  /** How far along the layer from the vertex's focus it passes the node, if it {@link turns}. */
  detour: number;
}

/** An edge of the network, cut into one segment for each gap between layers. The segments are numbered in a row. */
export interface Chain {
  readonly edge: LayeredDigraphEdge;
  readonly upper: ChainEnd;
  readonly lower: ChainEnd;
}

/**
 * A network whose vertexes have layers, as a proper graph in arrays. Ranks count with the flow, and layers against it.
 * The bends of long edges are mere numbers, unless a program's override needs to see them.
 */
export class Layering {
  /** The real vertexes, followed by those of the bends after {@link addBendVertexes}. */
  readonly vertexes: LayeredDigraphVertex[];
  readonly chains: Chain[] = [];
  readonly graph: ProperGraph;
  /** Each vertex's place in the order of its rank. */
  index: Int32Array;
  /** Where each vertex's focus is along its rank. */
  position: Float64Array;

  constructor(network: LayoutNetwork, flow: Flow, setsPortSpots: boolean) {
    const { vertexes, edges, graph } = numbered<LayeredDigraphVertex, LayeredDigraphEdge>(network);
    const maxLayer = vertexes.reduce((most, { layer }) => Math.max(most, layer), 0);
    const rank = vertexes.map(({ layer }) => maxLayer - layer);
    const [from, to, fromPort, toPort]: number[][] = [[], [], [], []];

    /** Finds the port at an end of an edge, and whether the link turns there. */
    const inspect = (edge: LayeredDigraphEdge, isUpper: boolean): [number, boolean] => {
      const { link } = edge;
      const vertex = (isUpper ? edge.fromVertex : edge.toVertex)!;
      const given = isUpper ? edge.portFromPos : edge.portToPos;
      const isFrom = isUpper !== edge.rev;
      const { node } = vertex;
      if (!link || !node) return [given || 0, false];
      const isOwn = node === (isFrom ? link.fromNode : link.toNode);
      const port = isOwn ? node.findVisiblePort(isFrom ? link.fromPortId : link.toPortId) : node;
      const spot = setsPortSpots ? flow.spotFacing(isFrom ? 1 : -1) : link.computeSpot(isFrom);
      const turns = flow.faces(spot, isUpper ? -1 : 1);
      if (!Number.isNaN(given)) return [given, turns];
      const offset = offsetInNode(node, port, spot.isSpot() ? spot : Spot.Center);
      const { x, y } = node.position;
      const inset = (flow.isLevel ? y - vertex.y : x - vertex.x) || 0;
      const extent = flow.isLevel ? 'height' : 'width';
      const own = node.actualBounds[extent];
      // A program that makes a vertex larger than its node, to stand for several, means links to meet at its focus.
      const isEnlarged = vertex[extent] > own + 1 && vertex[extent] > network.layout.getLayoutBounds(node)[extent] + 1;
      const along =
        (flow.isLevel ? offset.y : offset.x) + (isEnlarged ? -own / 2 : inset - flow.reach(vertex, false, true));
      return [Math.abs(along) > 1e-6 ? along : 0, turns];
    };

    edges.forEach((edge, i) => {
      const [first, last] = [graph.from[i], graph.to[i]];
      edge.valid = rank[first] < rank[last];
      if (!edge.valid) return;
      const [[start, startTurns], [end, endTurns]] = [inspect(edge, true), inspect(edge, false)];
      const upper = { vertex: first, segment: from.length, turns: startTurns, detour: 0 };
      for (let vertex = first; vertex !== last;) {
        const next = rank[vertex] + 1 < rank[last] ? rank.push(rank[vertex] + 1) - 1 : last;
        from.push(vertex);
        to.push(next);
        fromPort.push(vertex === first ? (edge.portFromPos = start) : 0);
        toPort.push(next === last ? (edge.portToPos = end) : 0);
        vertex = next;
      }
      this.chains.push({ edge, upper, lower: { vertex: last, segment: from.length - 1, turns: endTurns, detour: 0 } });
    });
    this.vertexes = vertexes;
    this.graph = {
      count: rank.length,
      realCount: vertexes.length,
      rankCount: maxLayer + 1,
      rank: Int32Array.from(rank),
      from: Int32Array.from(from),
      to: Int32Array.from(to),
      fromPort: Float64Array.from(fromPort),
      toPort: Float64Array.from(toPort),
    };
    this.index = new Int32Array(rank.length);
    this.position = new Float64Array(rank.length);
    this.orderBy((vertex) => vertex);
  }

  /** Replaces each long edge in the network by a chain of edges through artificial vertexes. */
  addBendVertexes(network: LayoutNetwork): void {
    const { rank, rankCount, from, to, fromPort, toPort } = this.graph;
    for (const { edge, upper, lower } of this.chains) {
      if (upper.segment === lower.segment) continue;
      network.deleteEdge(edge);
      for (let segment = upper.segment; segment <= lower.segment; segment++) {
        if (segment < lower.segment) {
          const bend = network.createVertex() as LayeredDigraphVertex;
          bend.width = bend.height = bend.focusX = bend.focusY = 0;
          bend.layer = rankCount - 1 - rank[to[segment]];
          bend.index = this.index[to[segment]];
          bend.component = edge.fromVertex!.component;
          network.addVertex(bend);
          this.vertexes.push(bend);
        }
        const piece = network.linkVertexes(this.vertexes[from[segment]], this.vertexes[to[segment]], edge.link)!;
        Object.assign(piece, {
          rev: edge.rev,
          valid: true,
          portFromPos: fromPort[segment],
          portToPos: toPort[segment],
        });
      }
    }
  }

  /** Takes an order, and tells the vertexes. */
  setOrder(index: Int32Array): void {
    this.index = index;
    this.vertexes.forEach((vertex, i) => (vertex.index = index[i]));
  }

  /** Orders each rank by a key. */
  orderBy(keyOf: (vertex: number) => number): void {
    const { rank, rankCount, count } = this.graph;
    const keys = new Float64Array(count).map((_, vertex) => keyOf(vertex));
    const filled = new Int32Array(rankCount);
    const index = new Int32Array(count);
    for (const vertex of [...keys.keys()].sort((a, b) => keys[a] - keys[b])) index[vertex] = filled[rank[vertex]]++;
    this.setOrder(index);
  }

  /** Takes over the order that a program's override has given the vertexes. */
  readOrder(): void {
    const { vertexes, index } = this;
    if (vertexes.some((vertex, i) => vertex.index !== index[i])) this.orderBy((i) => vertexes[i].index);
  }

  /** Moves each vertex that must be `near` another to just after it. */
  joinNeighbours(): void {
    const { vertexes, index } = this;
    if (!vertexes.some(({ near }) => near)) return;
    this.orderBy((i) => {
      let vertex = vertexes[i] as LayeredDigraphVertex | undefined;
      const seen = new Set([vertex]);
      while (vertex?.near?.layer === vertex?.layer && vertex?.near && !seen.has(vertex.near))
        seen.add((vertex = vertex.near));
      return (vertex?.index ?? index[i]) + 1 - 1 / seen.size;
    });
  }

  /**
   * Takes each link that turns round its node on the side where it crosses fewer of the node's other links. That adds
   * to the node's room, and the answer has the ports at which such links pass their nodes.
   */
  planDetours(before: Float64Array, after: Float64Array, column: number): Pick<ProperGraph, 'fromPort' | 'toPort'> {
    const { graph, index } = this;
    const ports = { fromPort: graph.fromPort.slice(), toPort: graph.toPort.slice() };
    for (const isUpper of [true, false]) {
      const [port, far] = isUpper ? [ports.fromPort, graph.to] : [ports.toPort, graph.from];
      const endsAt = new Map<number, ChainEnd[]>();
      for (const { edge, upper, lower } of this.chains) {
        const end = isUpper ? upper : lower;
        port[end.segment] += column * (isUpper ? edge.portFromColOffset : edge.portToColOffset);
        if (end.turns) endsAt.set(end.vertex, []);
      }
      for (const { upper, lower } of this.chains)
        endsAt.get((isUpper ? upper : lower).vertex)?.push(isUpper ? upper : lower);
      for (const [vertex, ends] of endsAt) {
        ends.sort((a, b) => index[far[a.segment]] - index[far[b.segment]]);
        const half = (ends.length - 1) / 2;
        for (const end of ends.filter((each, i) => each.turns && i < half).reverse()) {
          port[end.segment] = end.detour = -(before[vertex] += DETOUR_SPACING);
        }
        for (const end of ends.filter((each, i) => each.turns && i >= half)) {
          port[end.segment] = end.detour = after[vertex] += DETOUR_SPACING;
        }
      }
    }
    return ports;
  }
}
