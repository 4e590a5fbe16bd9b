import type { LayeredKit, SizedGraph } from './kit.js';

export interface PackingInput extends SizedGraph {
  /** Whether vertexes are drawn to the median of their neighbours. */
  readonly centers: boolean;
  /** Whether the bends of an edge are drawn into line. */
  readonly straightens: boolean;
  /** Whether the ranks start spread over the whole breadth, and get more rounds to settle. */
  readonly expands: boolean;
}

/**
 * Gives each vertex a position along its rank, in whole columns as broad as the gap. Each rank in turn moves as near to
 * where its neighbours want it as its order allows, which is an isotonic regression. The result is compact.
 */
export function packColumns(kit: LayeredKit, input: PackingInput): Float64Array {
  const { count, realCount, rank, rankCount, from, to, fromPort, toPort, index, before, after } = input;
  const column = input.gap || 1;
  const { start: ranks, items: inOrder } = kit.sortByPlace(kit, input);
  const entering = kit.bucket(count, to);
  const leaving = kit.bucket(count, from);
  const packed = new Float64Array(count);
  const breadth = new Float64Array(rankCount);
  inOrder.forEach((vertex, at) => {
    if (index[vertex] === 0) return;
    const left = inOrder[at - 1];
    packed[vertex] = packed[left] + Math.ceil((after[left] + before[vertex] + input.gap) / column - 1e-9);
    breadth[rank[vertex]] = packed[vertex];
  });
  const broadest = breadth.reduce((a, b) => Math.max(a, b), 0);
  const position = packed.map((at, vertex) => {
    const own = breadth[rank[vertex]];
    return Math.round((at - own / 2) * (input.expands && own > 0 ? (1.5 * broadest) / own : 1));
  });

  const settle = (level: number, isDownward: boolean): void => {
    const pools: { first: number; sum: number; weight: number }[] = [];
    for (let at = ranks[level]; at < ranks[level + 1]; at++) {
      const vertex = inOrder[at];
      const isStraightened = input.straightens && vertex >= realCount;
      const wishes: number[] = [];
      if (isStraightened ? isDownward : input.centers) {
        for (const edge of entering.items.subarray(entering.start[vertex], entering.start[vertex + 1])) {
          wishes.push(position[from[edge]] + (fromPort[edge] - toPort[edge]) / column);
        }
      }
      if (isStraightened ? !isDownward : input.centers) {
        for (const edge of leaving.items.subarray(leaving.start[vertex], leaving.start[vertex + 1])) {
          wishes.push(position[to[edge]] + (toPort[edge] - fromPort[edge]) / column);
        }
      }
      wishes.sort((a, b) => a - b);
      const wish = wishes.length
        ? (wishes[(wishes.length - 1) >> 1] + wishes[wishes.length >> 1]) / 2
        : position[vertex];
      const weight = isStraightened ? 16 : wishes.length || 0.01;
      const pool = { first: at, sum: weight * (wish - packed[vertex]), weight };
      for (let last; (last = pools.at(-1)) && last.sum / last.weight > pool.sum / pool.weight; pools.pop()) {
        pool.first = last.first;
        pool.sum += last.sum;
        pool.weight += last.weight;
      }
      pools.push(pool);
    }
    pools.forEach(({ first, sum, weight }, i) => {
      const end = pools[i + 1]?.first ?? ranks[level + 1];
      for (let at = first; at < end; at++) position[inOrder[at]] = packed[inOrder[at]] + Math.round(sum / weight);
    });
  };
  for (let round = 0; round < (input.expands ? 12 : 4); round++) {
    for (let level = rankCount - 1; level >= 0; level--) settle(level, false);
    for (let level = 0; level < rankCount; level++) settle(level, true);
  }
  return position.map((at) => at * column);
}
