import type { Graph } from '../../algorithms/graph/graph.js';
import type { LayoutEdge } from './layout-edge.js';
import type { LayoutNetwork } from './layout-network.js';
import type { LayoutVertex } from './layout-vertex.js';

/** A network as the algorithms take it, with the objects that the numbers stand for. */
export interface Numbered<Vertex, Edge> {
  readonly vertexes: Vertex[];
  readonly edges: Edge[];
  readonly graph: Graph;
}

/** Numbers a network's vertexes and edges, leaving out loops and edges with a loose end. */
export function numbered<Vertex extends LayoutVertex, Edge extends LayoutEdge>(
  network: LayoutNetwork,
): Numbered<Vertex, Edge> {
  const vertexes = network.vertexes.toArray() as Vertex[];
  const numbers = new Map<LayoutVertex | null, number>();
  vertexes.forEach((vertex, number) => numbers.set(vertex, number));
  const edges = (network.edges.toArray() as Edge[]).filter(
    ({ fromVertex, toVertex }) => fromVertex !== toVertex && numbers.has(fromVertex) && numbers.has(toVertex),
  );
  const from = Int32Array.from(edges, (edge) => numbers.get(edge.fromVertex)!);
  const to = Int32Array.from(edges, (edge) => numbers.get(edge.toVertex)!);
  return { vertexes, edges, graph: { count: vertexes.length, from, to } };
}

/** Asks the program for a number for each item, and throws an error that names `what` if one is not finite. */
export function finiteValues<T>(items: readonly T[], what: string, valueOf: (item: T) => number): Float64Array {
  return Float64Array.from(items, (item) => {
    const value = valueOf(item);
    if (!Number.isFinite(value)) throw new RangeError(`${what} must be a finite number, not ${String(value)}.`);
    return value;
  });
}
