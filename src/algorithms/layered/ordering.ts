/** Orders the vertexes of each rank so that few edges cross. An order is each vertex's index in its rank. */
import type { Buckets, Report } from '../graph/graph.js';
import type { LayeredKit, ProperGraph } from './kit.js';

export interface OrderingInput extends ProperGraph {
  readonly index: Int32Array;
  /** The lane of each vertex, if there are lanes. All the bends of an edge are in one. */
  readonly lane: Int32Array | null;
  /** Scales the work that is spent. */
  readonly effort: number;
}

export interface Ordering {
  readonly index: Int32Array;
  /** Bends may have changed to another lane between those of their edge's ends. */
  readonly lane: Int32Array | null;
}

/** The order in which a depth-first search along the edges, or against them, meets the vertexes. */
export function initialOrder(
  kit: LayeredKit,
  graph: ProperGraph & { readonly isUpward: boolean; readonly roots?: Int32Array },
): Int32Array {
  const { count, rank, isUpward } = graph;
  const [near, far, port] = isUpward ? [graph.to, graph.from, graph.toPort] : [graph.from, graph.to, graph.fromPort];
  const { start, items } = kit.bucket(count, near);
  const index = new Int32Array(count).fill(-1);
  const filled = new Int32Array(graph.rankCount);
  const isReached = new Uint8Array(count);
  for (const vertex of far) isReached[vertex] = 1;
  for (const root of graph.roots ?? index.keys()) {
    for (const stack = isReached[root] ? [] : [root]; stack.length > 0;) {
      const vertex = stack.pop()!;
      if (index[vertex] >= 0) continue;
      index[vertex] = filled[rank[vertex]]++;
      const first = start[vertex];
      if (start[vertex + 1] - first > 1) items.subarray(first, start[vertex + 1]).sort((a, b) => port[a] - port[b]);
      for (let i = start[vertex + 1] - 1; i >= first; i--) stack.push(far[items[i]]);
    }
  }
  return index;
}

/**
 * Improves an order by barycentre sweeps and then by sifting. While work is left, it tries again from other orders.
 * The work is counted, not timed, so the result is the same on every machine.
 */
export function reduceCrossings(kit: LayeredKit, input: OrderingInput, report?: Report): Ordering {
  const { count, rank, rankCount, from, to, effort, lane } = input;
  const countCrossings = kit.crossingCounter(kit, input);
  const ranks = kit.bucket(rankCount, rank);
  const leaving = kit.bucket(count, from);
  const entering = kit.bucket(count, to);
  // Without lanes, the connected pieces are kept apart in the same way.
  const band = lane ?? kit.findPieces(input).pieceOf;
  const asFraction = (port: number): number => port / (2 * Math.abs(port) + 100);
  const fromShift = input.fromPort.map(asFraction);
  const toShift = input.toPort.map(asFraction);
  const key = new Float64Array(count);
  const row = new Int32Array(count);
  const random = kit.seededRandom(count);

  /** Sorts one rank by where its neighbours are. Vertexes that have none keep their places. */
  const sortRank = (index: Int32Array, level: number, edges: Buckets, far: Int32Array, shift: Float64Array): void => {
    const { start, items } = edges;
    const size = ranks.start[level + 1] - ranks.start[level];
    for (let i = ranks.start[level]; i < ranks.start[level + 1]; i++) row[index[ranks.items[i]]] = ranks.items[i];
    const movable: number[] = [];
    for (let i = 0; i < size; i++) {
      const vertex = row[i];
      const degree = start[vertex + 1] - start[vertex];
      let sum = 0;
      for (let j = start[vertex]; j < start[vertex + 1]; j++) sum += index[far[items[j]]] + shift[items[j]];
      key[vertex] = sum / degree;
      if (degree > 0) movable.push(vertex);
    }
    movable.sort((a, b) => band[a] - band[b] || key[a] - key[b]);
    for (let i = 0, next = 0; i < size; i++) if (start[row[i] + 1] > start[row[i]]) index[movable[next++]] = i;
  };

  const sortByBand = (index: Int32Array): Int32Array => {
    const sorted = new Int32Array(count);
    for (let level = 0; level < rankCount; level++) {
      const vertexes = ranks.items.slice(ranks.start[level], ranks.start[level + 1]);
      vertexes.sort((a, b) => band[a] - band[b] || index[a] - index[b]).forEach((vertex, i) => (sorted[vertex] = i));
    }
    return sorted;
  };

  let best: Ordering = { index: lane ? sortByBand(input.index) : input.index, lane };
  if (effort === 0) return best;
  // With lanes even an order without crossings is sifted, which draws vertexes towards the lanes that they link to.
  let fewest = lane ? Infinity : countCrossings(best.index);
  const size = count + from.length;
  const allowed = effort * Math.min(size * 1500, 6e6 + size * 150);
  // Effort beyond the usual goes into going on for longer, so that it retraces the usual search and cannot do worse.
  const pace = Math.min(effort, 4);
  let work = 0;
  for (let attempt = 0; fewest > 0 && work < allowed && attempt < 4 * effort; attempt++) {
    const isUpward = attempt % 2 === 1;
    const roots = kit.shuffled(attempt === 0 ? 0 : count, random);
    const index = sortByBand(attempt === 0 ? input.index : kit.initialOrder(kit, { ...input, isUpward, roots }));
    let swept = index;
    let crossings = Infinity;
    for (let sweep = 0, idle = 0; sweep < 6 * pace && idle < 4 && crossings > 0 && work < allowed; sweep++) {
      if ((sweep + attempt) % 2 === 0) {
        for (let level = 1; level < rankCount; level++) sortRank(index, level, entering, from, fromShift);
      } else for (let level = rankCount - 2; level >= 0; level--) sortRank(index, level, leaving, to, toShift);
      const now = countCrossings(index);
      idle = now < crossings * 0.995 ? 0 : idle + 1;
      if (now < crossings) [swept, crossings] = [index.slice(), now];
      work += size * 10;
      report?.(Math.min(1, work / allowed));
    }
    const sifter = kit.siftBlocks(kit, { ...input, fromPort: fromShift, toPort: toShift, index: swept }, band, random);
    for (let idle = 0, round = 0; idle < 3 && (round === 0 || (crossings > 0 && work < allowed)); round++) {
      const result = sifter.sift((allowed * pace) / effort / 6);
      idle = result.saved > crossings * 0.002 ? 0 : idle + 1;
      crossings -= result.saved;
      work += result.work;
      report?.(Math.min(1, work / allowed));
    }
    const ordering = sifter.finish();
    crossings = countCrossings(ordering.index);
    if (crossings < fewest) [best, fewest] = [ordering, crossings];
  }
  return best;
}

/** The vertexes of each rank, in the order of their indexes. */
export function sortByPlace(kit: LayeredKit, { rankCount, rank, index }: ProperGraph & { index: Int32Array }): Buckets {
  const ranks = kit.bucket(rankCount, rank);
  for (let vertex = 0; vertex < rank.length; vertex++) ranks.items[ranks.start[rank[vertex]] + index[vertex]] = vertex;
  return ranks;
}
