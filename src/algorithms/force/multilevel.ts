/** Finds a graph's overall shape, by laying out ever finer versions of it. */
import type { Graph, Report } from '../graph/graph.js';
import type { Bodies, ForceKit } from './kit.js';

export interface Level extends Graph {
  /** How many of the original vertexes each one stands for. */
  readonly weight: Float64Array;
}

/** Merges each vertex of a connected graph with its lightest free neighbour, or else joins it to a neighbour's cluster. */
export function coarsen(kit: ForceKit, level: Level, random: () => number): Level & { clusterOf: Int32Array } {
  const { count, from, to, weight } = level;
  const { start, others: neighbours } = kit.edgesAround(kit, level);
  const clusterOf = new Int32Array(count).fill(-1);
  const weights: number[] = [];
  const degree = (vertex: number): number => start[vertex + 1] - start[vertex];
  // Ends of branches merge first, so that a branch shrinks towards its root.
  for (const vertex of kit.shuffled(count, random).sort((a, b) => degree(a) - degree(b))) {
    if (clusterOf[vertex] >= 0) continue;
    let partner = -1;
    let least = Infinity;
    for (let i = start[vertex]; i < start[vertex + 1]; i++) {
      const cluster = clusterOf[neighbours[i]];
      const cost = cluster < 0 ? weight[neighbours[i]] : 1e9 + weights[cluster];
      if (cost < least) [partner, least] = [neighbours[i], cost];
    }
    if (clusterOf[partner] < 0) clusterOf[partner] = weights.push(weight[partner]) - 1;
    weights[(clusterOf[vertex] = clusterOf[partner])] += weight[vertex];
  }
  const pairs = new Set<number>();
  from.forEach((source, edge) => {
    const [a, b] = [clusterOf[source], clusterOf[to[edge]]];
    if (a !== b) pairs.add(Math.min(a, b) * count + Math.max(a, b));
  });
  return {
    count: weights.length,
    from: Int32Array.from(pairs, (pair) => pair / count),
    to: Int32Array.from(pairs, (pair) => pair % count),
    weight: Float64Array.from(weights),
    clusterOf,
  };
}

/**
 * Lays out a connected graph from nothing, at no particular scale. The coarse levels are laid out `attempts` times,
 * and the attempt with the fewest crossings is refined.
 */
export function unfold(
  kit: ForceKit,
  graph: Graph,
  { attempts, iterations }: { attempts: number; iterations: number },
  random: () => number,
  report?: Report,
): { x: Float64Array; y: Float64Array } {
  const MOST_EDGES_TO_COMPARE = 400;
  type Drawing = { x: Float64Array; y: Float64Array };
  type Chain = (Level & { clusterOf?: Int32Array })[];

  const coarsenWhile = (level: Level, isTooLarge: (level: Level) => boolean): Chain => {
    const chain: Chain = [level];
    while (chain[0].count > 2 && isTooLarge(chain[0])) chain.unshift(kit.coarsen(kit, chain[0], random));
    return chain;
  };

  /** Takes a drawing of the first level of a chain to the last. */
  const refine = (chain: Chain, coarsest: Drawing, onProgress?: Report): Drawing =>
    chain.slice(1).reduce((coarse, level, i) => {
      const { count, from, to, weight } = level;
      const scale = Math.sqrt(count / chain[i].count);
      const [x, y] = [coarse.x, coarse.y].map((at) =>
        Float64Array.from(chain[i].clusterOf!, (cluster) => at[cluster] * scale + (random() - 0.5) * 0.2),
      );
      const charge = weight.map((own) => Math.sqrt((own * count) / graph.count));
      const none = new Float64Array(count);
      const isFixed = new Uint8Array(count);
      const bodies: Bodies = {
        count,
        from,
        to,
        x,
        y,
        charge,
        isFixed,
        halfWidth: none,
        halfHeight: none,
        length: none,
        stiffness: none,
      };
      const options = {
        iterations: Math.ceil(iterations * Math.min(1, Math.sqrt(4000 / count))),
        isLongRange: true,
        theta: 0.9,
        reach: Infinity,
        moveLimit: 2 + Math.sqrt(count) / 8,
        epsilon: 0.02,
      };
      kit.relax(kit, bodies, options, random, (done) => onProgress?.((count * (1 + done)) / (2 * graph.count)));
      return { x, y };
    }, coarsest);

  const countCrossings = ({ from, to }: Graph, { x, y }: Drawing): number => {
    const side = (a: number, b: number, c: number): number =>
      (x[b] - x[a]) * (y[c] - y[a]) - (y[b] - y[a]) * (x[c] - x[a]);
    const straddles = (e: number, f: number): boolean =>
      side(from[e], to[e], from[f]) * side(from[e], to[e], to[f]) < 0;
    let crossings = 0;
    for (let e = 0; e < from.length; e++)
      for (let f = 0; f < e; f++) if (straddles(e, f) && straddles(f, e)) crossings++;
    return crossings;
  };

  const finest = { ...graph, weight: new Float64Array(graph.count).fill(1) };
  const fine = coarsenWhile(finest, ({ from }) => from.length > MOST_EDGES_TO_COMPARE);
  let best!: Drawing;
  for (let attempt = 0, fewest = Infinity; attempt < attempts && fewest > 0; attempt++) {
    const coarse = coarsenWhile({ ...fine[0] }, () => true);
    const x = new Float64Array(coarse[0].count).map((_, vertex) => vertex);
    const drawing = refine(coarse, { x, y: new Float64Array(x.length) });
    const crossings = attempts > 1 && x.length < fine[0].count ? countCrossings(fine[0], drawing) : 0;
    if (crossings < fewest) [best, fewest] = [drawing, crossings];
  }
  return refine(fine, best, report);
}
