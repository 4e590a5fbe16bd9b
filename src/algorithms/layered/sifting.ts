import type { LayeredKit } from './kit.js';
import type { Ordering, OrderingInput } from './ordering.js';

export interface Sifter {
  /** Moves each block once, looking as far as the work allows. It answers the crossings saved and the work done. */
  sift(workAllowed: number): { saved: number; work: number };
  finish(): Ordering;
}

/**
 * Global sifting, after Bachmaier, Brandenburg, Brunner and Hübner. A block is a real vertex, or all the bends of one
 * edge. The blocks stand in one list, from which each rank takes its order, and each in turn moves to its best place.
 * So a long edge moves as a whole, which no method that works on one rank at a time can do.
 *
 * In the given order, bands are contiguous and no two edges cross between bends. Ports are fractions of a place.
 */
export function siftBlocks(kit: LayeredKit, input: OrderingInput, bandOf: Int32Array, random: () => number): Sifter {
  const { count, realCount, rank, rankCount, from, to, index } = input;
  const hasLanes = input.lane !== null;
  const continues = new Uint8Array(count);
  for (let edge = 0; edge < from.length; edge++) if (from[edge] >= realCount) continues[to[edge]] = 1;
  const blockOf = new Int32Array(count);
  let blockCount = 0;
  for (let vertex = 0; vertex < count; vertex++) {
    blockOf[vertex] = vertex >= realCount && continues[vertex] ? blockCount - 1 : blockCount++;
  }
  const top = new Int32Array(blockCount);
  const bottom = new Int32Array(blockCount);
  const band = new Int32Array(blockCount);
  for (let vertex = count - 1; vertex >= 0; vertex--) top[blockOf[vertex]] = rank[vertex];
  for (let vertex = 0; vertex < count; vertex++) {
    bottom[blockOf[vertex]] = rank[vertex];
    band[blockOf[vertex]] = bandOf[vertex];
  }

  const outer = from.map((_, edge) => edge).filter((edge) => blockOf[from[edge]] !== blockOf[to[edge]]);
  const [above, below] = [
    { near: to, far: from, port: input.fromPort },
    { near: from, far: to, port: input.toPort },
  ].map(({ near, far, port }) => {
    const { start, items } = kit.bucket(
      blockCount,
      outer.map((edge) => blockOf[near[edge]]),
    );
    return {
      start,
      block: items.map((i) => blockOf[far[outer[i]]]),
      port: Float64Array.from(items, (i) => port[outer[i]]),
    };
  });

  // The list starts as a topological order of "is left of", which keeps blocks at a like share of their ranks together.
  const { start: ranks, items: inOrder } = kit.sortByPlace(kit, input);
  const members = kit.bucket(blockCount, blockOf);
  const waitsFor = new Int32Array(blockCount);
  const share = new Float64Array(blockCount);
  for (let vertex = 0; vertex < count; vertex++) {
    const block = blockOf[vertex];
    if (index[vertex] > 0) waitsFor[block]++;
    const width = ranks[rank[vertex] + 1] - ranks[rank[vertex]];
    share[block] += (index[vertex] + 0.5) / width / (bottom[block] - top[block] + 1);
  }
  const ready: number[] = [];
  for (let block = 0; block < blockCount; block++) if (waitsFor[block] === 0) ready.push(block);
  for (const block of ready) {
    for (let vertex = members.start[block]; vertex < members.start[block + 1]; vertex++) {
      const at = ranks[rank[vertex]] + index[vertex] + 1;
      if (at === ranks[rank[vertex] + 1]) continue;
      const right = blockOf[inOrder[at]];
      share[right] = Math.max(share[right], share[block]);
      if (--waitsFor[right] === 0) ready.push(right);
    }
  }
  const list = Int32Array.from(ready.sort((a, b) => band[a] - band[b] || share[a] - share[b]));
  const place = new Int32Array(blockCount);
  list.forEach((block, at) => (place[block] = at));

  // A little credit for standing towards the lanes that a block links to. It only breaks ties.
  const pull = new Float64Array(blockCount);
  const firstBand = band.slice();
  const lastBand = band.slice();
  for (const edge of hasLanes ? outer : []) {
    const ends = [blockOf[from[edge]], blockOf[to[edge]]];
    ends.forEach((block, i) => {
      const other = band[ends[1 - i]];
      if (block < realCount) pull[block] += Math.sign(other - band[block]) / count / 16;
      else [firstBand[block], lastBand[block]] = [Math.min(firstBand[block], other), Math.max(lastBand[block], other)];
    });
  }

  let work = 0;
  /** The crossings on one side that are gained when `a` passes `b` to the right. A block that goes on past the other is its own neighbour. */
  const gained = (side: typeof above, a: number, b: number, aGoesOn: boolean, bGoesOn: boolean): number => {
    const { start, block, port } = side;
    let sum = 0;
    if (aGoesOn || bGoesOn) {
      const here = place[b];
      const ending = aGoesOn ? b : a;
      for (let i = start[ending]; i < start[ending + 1]; i++) sum += place[block[i]] > here ? 1 : -1;
      work += 2;
      return aGoesOn ? sum : -sum;
    }
    for (let i = start[a]; i < start[a + 1]; i++) {
      const own = place[block[i]] + port[i];
      for (let j = start[b]; j < start[b + 1]; j++) sum += Math.sign(place[block[j]] + port[j] - own);
      work += 2 + start[b + 1] - start[b];
    }
    return sum;
  };

  const siftOne = (a: number, workAllowed: number): number => {
    const origin = place[a];
    const first = top[a];
    const last = bottom[a];
    let least = 0;
    let target = origin;
    let ties = 1;
    for (let way = -1; way <= 1; way += 2) {
      const limit = work + workAllowed / 2;
      let cost = 0;
      for (let at = origin + way; at >= 0 && at < blockCount && work < limit; at += way) {
        const b = list[at];
        work += 0.5;
        if (band[b] < firstBand[a] || band[b] > lastBand[a]) break;
        if (top[b] > last || bottom[b] < first) continue;
        const change =
          gained(above, a, b, first < top[b], first > top[b]) + gained(below, a, b, last > bottom[b], last < bottom[b]);
        cost += way * (change + pull[b] - pull[a]);
        if (cost > least + 1e-12) continue;
        // A fair choice among equal places lets the order drift off a plateau.
        ties = cost < least - 1e-12 ? 1 : ties + 1;
        if (random() * ties < 1) [least, target] = [cost, at];
      }
    }
    band[a] = band[list[target]];
    const way = Math.sign(target - origin);
    for (let at = origin; at !== target; at += way) place[(list[at] = list[at + way])] = at;
    place[(list[target] = a)] = target;
    return -Math.round(least);
  };

  return {
    sift(workAllowed) {
      let saved = 0;
      work = 0;
      for (const block of kit.shuffled(blockCount, random)) saved += siftOne(block, workAllowed / blockCount);
      return { saved, work };
    },
    finish() {
      const filled = new Int32Array(rankCount);
      const sifted = new Int32Array(count);
      for (const block of list) {
        for (let vertex = members.start[block]; vertex < members.start[block + 1]; vertex++) {
          sifted[vertex] = filled[rank[vertex]]++;
        }
      }
      return { index: sifted, lane: hasLanes ? blockOf.map((block) => band[block]) : null };
    },
  };
}
