import type { LayeredKit, SizedGraph } from './kit.js';

export interface AligningInput extends SizedGraph {
  /** The alignments to average, as bits: upper left 1, upper right 2, lower left 4, lower right 8. */
  readonly alignments: number;
}

/**
 * Gives each vertex a position along its rank, by the method of Brandes and Köpf: vertexes are lined up with a median
 * neighbour, port to port, into blocks, and the blocks are pushed together. Long edges come out straight.
 */
export function alignBlocks(kit: LayeredKit, input: AligningInput): Float64Array {
  const { count, realCount, rank, rankCount, from, to, index, before, after, gap } = input;
  const { start: ranks, items: inOrder } = kit.sortByPlace(kit, input);
  const [upper, lower] = [
    { near: to, far: from, nearPort: input.toPort, farPort: input.fromPort },
    { near: from, far: to, nearPort: input.fromPort, farPort: input.toPort },
  ].map((side) => {
    const { start, items } = kit.bucket(count, side.near);
    const { far, farPort } = side;
    for (let vertex = 0; vertex < realCount; vertex++) {
      if (start[vertex + 1] - start[vertex] < 2) continue;
      items
        .subarray(start[vertex], start[vertex + 1])
        .sort((a, b) => index[far[a]] - index[far[b]] || farPort[a] - farPort[b]);
    }
    return { ...side, start, items };
  });

  // An edge that crosses the middle of a long edge gives way to it.
  const givesWay = new Uint8Array(from.length);
  for (const way of [1, -1]) {
    for (let level = 1; level < rankCount; level++) {
      let limit = -Infinity;
      for (let i = ranks[level]; i < ranks[level + 1]; i++) {
        const vertex = inOrder[way > 0 ? i : ranks[level] + ranks[level + 1] - 1 - i];
        for (let j = upper.start[vertex]; j < upper.start[vertex + 1]; j++) {
          const edge = upper.items[j];
          const at = way * index[from[edge]];
          if (vertex >= realCount && from[edge] >= realCount) limit = Math.max(limit, at);
          else if (at < limit) givesWay[edge] = 1;
        }
      }
    }
  }

  /** One of the four layouts. With `way` -1 it works in a mirror. */
  const align = (side: typeof upper, way: number): Float64Array => {
    const { start, items, far, nearPort, farPort } = side;
    const root = index.map((_, vertex) => vertex);
    const offset = new Float64Array(count);
    for (let step = 0; step < rankCount; step++) {
      const level = side === upper ? step : rankCount - 1 - step;
      let taken = -Infinity;
      for (let i = ranks[level]; i < ranks[level + 1]; i++) {
        const vertex = inOrder[way > 0 ? i : ranks[level] + ranks[level + 1] - 1 - i];
        const degree = start[vertex + 1] - start[vertex];
        for (let choice = 0; choice < 2 && degree > 0; choice++) {
          const edge = items[start[vertex] + ((degree - 1 + (way > 0 ? choice : 1 - choice)) >> 1)];
          if (givesWay[edge] || way * index[far[edge]] <= taken) continue;
          taken = way * index[far[edge]];
          root[vertex] = root[far[edge]];
          offset[vertex] = offset[far[edge]] + farPort[edge] - nearPort[edge];
          break;
        }
      }
    }

    /** The vertex beside this one, further from the side that the blocks are pushed to, or -1. */
    const beyond = (vertex: number): number => {
      const at = ranks[rank[vertex]] + index[vertex] + way;
      return at >= ranks[rank[vertex]] && at < ranks[rank[vertex] + 1] ? inOrder[at] : -1;
    };
    const separation = (vertex: number, next: number): number =>
      (way > 0 ? after[vertex] + before[next] : before[vertex] + after[next]) +
      (vertex >= realCount && next >= realCount ? gap / 2 : gap) +
      way * (offset[vertex] - offset[next]);
    const members = kit.bucket(count, root);
    const waitsFor = new Int32Array(count);
    for (let vertex = 0; vertex < count; vertex++) if (beyond(vertex) >= 0) waitsFor[root[beyond(vertex)]]++;
    const position = new Float64Array(count);
    const blocks: number[] = [];
    for (let vertex = 0; vertex < count; vertex++)
      if (root[vertex] === vertex && !waitsFor[vertex]) blocks.push(vertex);
    for (const block of blocks) {
      for (let i = members.start[block]; i < members.start[block + 1]; i++) {
        const next = beyond(members.items[i]);
        if (next < 0) continue;
        position[root[next]] = Math.max(position[root[next]], position[block] + separation(members.items[i], next));
        if (--waitsFor[root[next]] === 0) blocks.push(root[next]);
      }
    }
    // A block that has been pushed away from all its neighbours comes back towards them, as far as there is room.
    for (const block of blocks.reverse()) {
      let room = Infinity;
      let wanted = Infinity;
      for (let i = members.start[block]; i < members.start[block + 1]; i++) {
        const vertex = members.items[i];
        const next = beyond(vertex);
        if (next >= 0) room = Math.min(room, position[root[next]] - separation(vertex, next));
        for (const each of [upper, lower]) {
          for (let j = each.start[vertex]; j < each.start[vertex + 1]; j++) {
            const edge = each.items[j];
            const other = each.far[edge];
            const apart = offset[other] + each.farPort[edge] - offset[vertex] - each.nearPort[edge];
            if (root[other] !== block) wanted = Math.min(wanted, position[root[other]] + way * apart);
          }
        }
      }
      if (wanted < Infinity) position[block] = Math.max(position[block], Math.min(room, wanted));
    }
    return offset.map((within, vertex) => way * position[root[vertex]] + within);
  };

  const layouts = [0, 1, 2, 3]
    .filter((bit) => input.alignments & (1 << bit))
    .map((bit) => {
      const way = bit % 2 === 0 ? 1 : -1;
      const positions = align(bit < 2 ? upper : lower, way);
      const low = positions.reduce((least, at, vertex) => Math.min(least, at - before[vertex]), Infinity);
      const high = positions.reduce((most, at, vertex) => Math.max(most, at + after[vertex]), -Infinity);
      return { way, positions, low, high };
    });
  const narrowest = layouts.reduce((a, b) => (b.high - b.low < a.high - a.low ? b : a));
  const shifts = layouts.map(({ way, low, high }) => (way > 0 ? narrowest.low - low : narrowest.high - high));
  // The median of layouts that each keep the separations keeps them too.
  return new Float64Array(count).map((_, vertex) => {
    let [sum, least, most] = [0, Infinity, -Infinity];
    for (let i = 0; i < layouts.length; i++) {
      const at = layouts[i].positions[vertex] + shifts[i];
      sum += at;
      least = Math.min(least, at);
      most = Math.max(most, at);
    }
    return layouts.length > 2 ? (sum - least - most) / (layouts.length - 2) : sum / layouts.length;
  });
}
