import type { LayeredKit, ProperGraph } from './kit.js';

/**
 * Makes a function that counts the crossings for an order, given as each vertex's index in its rank. It uses the
 * accumulator tree of Barth, Jünger and Mutzel, in which each port has a place of its own.
 */
export function crossingCounter(kit: LayeredKit, graph: ProperGraph): (index: Int32Array) => number {
  const { count, realCount, rank, rankCount, from, to, fromPort, toPort } = graph;
  const ranks = kit.bucket(rankCount, rank).start;
  const leaving = kit.bucket(count, from);
  const entering = kit.bucket(count, to);
  const portNumber = new Int32Array(from.length);
  const portCount = new Int32Array(count).fill(1);
  for (let vertex = 0; vertex < realCount; vertex++) {
    leaving.items.subarray(leaving.start[vertex], leaving.start[vertex + 1]).sort((a, b) => fromPort[a] - fromPort[b]);
    const edges = entering.items.subarray(entering.start[vertex], entering.start[vertex + 1]);
    edges.sort((a, b) => toPort[a] - toPort[b]);
    for (let i = 1; i < edges.length; i++) {
      if (toPort[edges[i]] !== toPort[edges[i - 1]]) portCount[vertex]++;
      portNumber[edges[i]] = portCount[vertex] - 1;
    }
  }
  const { start, items } = leaving;
  const inOrder = new Int32Array(count);
  const firstPlace = new Int32Array(count);
  const tree = new Int32Array(count + from.length + 1);

  return (index) => {
    for (let vertex = 0; vertex < count; vertex++) inOrder[ranks[rank[vertex]] + index[vertex]] = vertex;
    let crossings = 0;
    for (let upper = 0; upper + 1 < rankCount; upper++) {
      let places = 1;
      for (let i = ranks[upper + 1]; i < ranks[upper + 2]; i++) {
        firstPlace[inOrder[i]] = places;
        places += portCount[inOrder[i]];
      }
      tree.fill(0, 0, places);
      let entered = 0;
      for (let i = ranks[upper]; i < ranks[upper + 1]; i++) {
        const end = start[inOrder[i] + 1];
        for (let next = start[inOrder[i]], waiting = next; next < end; next++) {
          const edge = items[next];
          crossings += entered;
          for (let at = firstPlace[to[edge]] + portNumber[edge]; at > 0; at -= at & -at) crossings -= tree[at];
          // Edges from one port do not cross each other, so they enter the tree together.
          if (next + 1 < end && fromPort[items[next + 1]] === fromPort[edge]) continue;
          for (; waiting <= next; waiting++, entered++) {
            const done = items[waiting];
            for (let at = firstPlace[to[done]] + portNumber[done]; at < places; at += at & -at) tree[at]++;
          }
        }
      }
    }
    return crossings;
  };
}
