import type { AligningInput } from './aligning.js';
import type { LayeredKit } from './kit.js';
import type { PackingInput } from './packing.js';

export interface LanesInput extends AligningInput, PackingInput {
  /** The lane of each vertex. Each rank is sorted by it. */
  readonly lane: Int32Array;
  readonly leastBreadths: readonly number[];
  /** The space inside a lane on either side of its contents. */
  readonly padding: number;
  readonly spacing: number;
}

export interface Lanes {
  readonly position: Float64Array;
  readonly starts: number[];
  readonly breadths: number[];
}

/** Lays out each lane as a graph of its own, side by side. Then what has room slides towards the lanes that it links to. */
export function placeInLanes(kit: LayeredKit, input: LanesInput): Lanes {
  const { count, realCount, rank, from, to, index, lane, before, after, gap, padding, leastBreadths } = input;
  const laneCount = leastBreadths.length;
  const vertexesOf = kit.bucket(laneCount, lane);
  const edgesOf = kit.bucket(
    laneCount + 1,
    from.map((source, edge) => (lane[source] === lane[to[edge]] ? lane[source] : laneCount)),
  );
  const position = new Float64Array(count);
  const local = new Int32Array(count);
  const filled = new Int32Array(input.rankCount);
  const starts: number[] = [];
  let end = 0;
  const breadths = leastBreadths.map((leastBreadth, number) => {
    const vertexes = vertexesOf.items.subarray(vertexesOf.start[number], vertexesOf.start[number + 1]);
    const edges = edgesOf.items.subarray(edgesOf.start[number], edgesOf.start[number + 1]);
    vertexes.forEach((vertex, i) => (local[vertex] = i));
    const own = {
      ...input,
      count: vertexes.length,
      realCount: vertexes.filter((vertex) => vertex < realCount).length,
      rank: vertexes.map((vertex) => rank[vertex]),
      index: vertexes.map((vertex) => index[vertex] - filled[rank[vertex]]),
      before: Float64Array.from(vertexes, (vertex) => before[vertex]),
      after: Float64Array.from(vertexes, (vertex) => after[vertex]),
      from: edges.map((edge) => local[from[edge]]),
      to: edges.map((edge) => local[to[edge]]),
      fromPort: Float64Array.from(edges, (edge) => input.fromPort[edge]),
      toPort: Float64Array.from(edges, (edge) => input.toPort[edge]),
    };
    for (const level of own.rank) filled[level]++;
    const placed = input.alignments ? kit.alignBlocks(kit, own) : kit.packColumns(kit, own);
    const low = placed.reduce((least, at, i) => Math.min(least, at - own.before[i]), Infinity);
    const used = placed.reduce((most, at, i) => Math.max(most, at + own.after[i] - low), 0);
    const breadth = Math.max(leastBreadth, used + 2 * padding);
    vertexes.forEach((vertex, i) => (position[vertex] = end + (breadth - used) / 2 + placed[i] - low));
    starts.push(end);
    end += breadth + input.spacing;
    return breadth;
  });

  const { start: ranks, items: inOrder } = kit.sortByPlace(kit, input);
  const { pieceOf, pieceCount } = kit.findPieces(input, (edge) => lane[from[edge]] === lane[to[edge]]);
  const pieces = kit.bucket(pieceCount, pieceOf);
  const pull = new Int32Array(pieceCount);
  from.forEach((source, edge) => {
    const way = Math.sign(lane[to[edge]] - lane[source]);
    pull[pieceOf[source]] += way;
    pull[pieceOf[to[edge]]] -= way;
  });
  const lead = (piece: number): number => Math.sign(pull[piece]) * position[pieces.items[pieces.start[piece]]];
  for (const piece of pull.map((_, each) => each).sort((a, b) => lead(b) - lead(a))) {
    const way = Math.sign(pull[piece]);
    const vertexes = pieces.items.subarray(pieces.start[piece], pieces.start[piece + 1]);
    const [ahead, behind] = way > 0 ? [after, before] : [before, after];
    let room = Infinity;
    for (const vertex of vertexes) {
      const own = lane[vertex];
      const border = way > 0 ? starts[own] + breadths[own] : starts[own];
      room = Math.min(room, way * (border - position[vertex]) - ahead[vertex] - padding);
      const next = inOrder[ranks[rank[vertex]] + index[vertex] + way];
      if (rank[next] !== rank[vertex] || lane[next] !== own || pieceOf[next] === piece) continue;
      room = Math.min(room, way * (position[next] - position[vertex]) - ahead[vertex] - behind[next] - gap);
    }
    if (room > 0) for (const vertex of vertexes) position[vertex] += way * room;
  }
  return { position, starts, breadths };
}
