/** Orders vertexes around a circle so that few chords cross. */

/** Sifting stops after this many comparisons of two edges, so that its time is bounded. */
const MOST_COMPARISONS = 2e7;
const MOST_ROUNDS = 8;

type Neighbours = readonly (readonly number[])[];

/** Depth first, which leaves a forest without any crossing. Going to the least connected first follows rings. */
function depthFirst(neighbours: Neighbours): number[] {
  const order = new Set<number>();
  const unvisited = neighbours.map((others) => others.length);
  for (let start = 0; start < neighbours.length; start++) {
    for (const pending = [start]; pending.length > 0;) {
      const vertex = pending.pop()!;
      if (order.has(vertex)) continue;
      order.add(vertex);
      const ahead = neighbours[vertex].filter((other) => !order.has(other));
      for (const other of neighbours[vertex]) unvisited[other]--;
      for (const other of ahead.sort((a, b) => unvisited[a] - unvisited[b]).reverse()) pending.push(other);
    }
  }
  return [...order];
}

/** A depth-first order, improved by carrying each vertex around the circle to its best place (Baur and Brandes). */
export function orderAroundCircle(neighbours: Neighbours): number[] {
  const order = depthFirst(neighbours);
  const count = order.length;
  const places = new Int32Array(count);
  order.forEach((vertex, place) => (places[vertex] = place));
  let budget = MOST_COMPARISONS;

  /** Swaps a vertex with the next one, and tells how many more crossings there are for it. */
  const advance = (vertex: number): number => {
    const place = places[vertex];
    const next = order[(place + 1) % count];
    let change = 0;
    for (const own of neighbours[vertex]) {
      if (own === next) continue;
      const ownDistance = (places[own] - place + count) % count;
      for (const other of neighbours[next]) {
        if (other !== vertex) change += Math.sign(ownDistance - ((places[other] - place + count) % count));
      }
    }
    budget -= 4 + neighbours[vertex].length * neighbours[next].length;
    order[(places[next] = place)] = next;
    order[(places[vertex] = (place + 1) % count)] = vertex;
    return change;
  };

  for (let round = 0, isBetter = count > 3; isBetter && round < MOST_ROUNDS; round++) {
    isBetter = false;
    for (let vertex = 0; vertex < count && budget > 0; vertex++) {
      let bestSteps = 0;
      for (let steps = 1, change = 0, least = 0; steps < count; steps++) {
        change += advance(vertex);
        if (change < least) [least, bestSteps] = [change, steps];
      }
      // Having passed all the others, it is back between its first neighbours.
      for (let step = 0; step < bestSteps; step++) advance(vertex);
      isBetter ||= bestSteps > 0;
    }
  }
  return [...order.slice(places[0]), ...order.slice(0, places[0])];
}
