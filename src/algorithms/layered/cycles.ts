/** Chooses the edges to turn round so that no cycle is left. */
import type { Graph } from '../graph/graph.js';
import type { LayeredKit } from './kit.js';

/** Searches depth first, from the sources before other vertexes. It marks the edges that lead back, and those of its forest. */
export function findBackEdges(
  kit: LayeredKit,
  { count, from, to }: Graph,
): { isBack: Uint8Array; isForest: Uint8Array } {
  const { start, items } = kit.bucket(count, from);
  const next = start.slice();
  const isBack = new Uint8Array(from.length);
  const isForest = new Uint8Array(from.length);
  const isEntered = new Uint8Array(count);
  const isSeen = new Uint8Array(count);
  const isOnPath = new Uint8Array(count);
  for (const vertex of to) isEntered[vertex] = 1;
  for (const entered of [0, 1]) {
    for (let root = 0; root < count; root++) {
      if (isSeen[root] || isEntered[root] !== entered) continue;
      for (const path = [root]; path.length > 0;) {
        const vertex = path[path.length - 1];
        isSeen[vertex] = isOnPath[vertex] = 1;
        if (next[vertex] === start[vertex + 1]) {
          isOnPath[path.pop()!] = 0;
          continue;
        }
        const edge = items[next[vertex]++];
        isBack[edge] = isOnPath[to[edge]];
        if (isSeen[to[edge]]) continue;
        isForest[edge] = 1;
        path.push(to[edge]);
      }
    }
  }
  return { isBack, isForest };
}

/** The method of Eades, Lin and Smyth: peel off sinks and sources, and else the vertex that is most like a source. */
export function findGreedyBackEdges(kit: LayeredKit, { count, from, to }: Graph): { isBack: Uint8Array } {
  const leaving = kit.bucket(count, from);
  const entering = kit.bucket(count, to);
  const outDegree = new Int32Array(count).map((_, vertex) => leaving.start[vertex + 1] - leaving.start[vertex]);
  const inDegree = new Int32Array(count).map((_, vertex) => entering.start[vertex + 1] - entering.start[vertex]);
  const isGone = new Uint8Array(count);
  const isBack = new Uint8Array(from.length);
  const ends = 2 * from.length + 1;
  const priority = (vertex: number): number =>
    outDegree[vertex] && inDegree[vertex] ? from.length + outDegree[vertex] - inDegree[vertex] : ends;
  // A vertex is queued again whenever its priority changes, and its stale entries are skipped.
  const queues = new Map<number, number[]>([[ends, []]]);
  let highest = 0;
  const enqueue = (vertex: number): void => {
    const key = priority(vertex);
    if (!queues.get(key)?.push(vertex)) queues.set(key, [vertex]);
    if (key < ends) highest = Math.max(highest, key);
  };
  for (let vertex = count - 1; vertex >= 0; vertex--) enqueue(vertex);
  for (let left = count; left > 0;) {
    const key = queues.get(ends)!.length > 0 ? ends : highest;
    const vertex = queues.get(key)?.pop();
    if (vertex === undefined) highest--;
    if (vertex === undefined || isGone[vertex] || priority(vertex) !== key) continue;
    isGone[vertex] = 1;
    left--;
    for (let i = entering.start[vertex]; i < entering.start[vertex + 1]; i++) {
      const edge = entering.items[i];
      if (isGone[from[edge]]) continue;
      if (key < ends) isBack[edge] = 1;
      outDegree[from[edge]]--;
      enqueue(from[edge]);
    }
    for (let i = leaving.start[vertex]; i < leaving.start[vertex + 1]; i++) {
      const target = to[leaving.items[i]];
      if (isGone[target]) continue;
      inDegree[target]--;
      enqueue(target);
    }
  }
  return { isBack };
}
