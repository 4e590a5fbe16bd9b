/**
 * What the layered and force algorithms share. They run in workers that are made from the text of their functions, so
 * each exported function here and in those folders refers to nothing outside itself: it calls others through a kit.
 */

/** Vertexes are the numbers below `count`, and edge `e` goes from `from[e]` to `to[e]`. */
export interface Graph {
  readonly count: number;
  readonly from: Int32Array;
  readonly to: Int32Array;
}

/** The items with key `k` are `items[start[k]]` up to, but without, `items[start[k + 1]]`. */
export interface Buckets {
  readonly start: Int32Array;
  readonly items: Int32Array;
}

/** Hears how much of a job is done, from 0 to 1. */
export type Report = (fraction: number) => void;

/** Sorts the indexes of `keys` by key, keeping their order otherwise. Given edge ends, that makes adjacency lists. */
export function bucket(keyCount: number, keys: Int32Array): Buckets {
  const start = new Int32Array(keyCount + 1);
  for (let i = 0; i < keys.length; i++) start[keys[i] + 1]++;
  for (let key = 0; key < keyCount; key++) start[key + 1] += start[key];
  const next = start.slice();
  const items = new Int32Array(keys.length);
  for (let i = 0; i < keys.length; i++) items[next[keys[i]]++] = i;
  return { start, items };
}

/** The edges at each vertex, whichever way they point. `others` has the far end of each of the `items`. */
export function edgesAround(
  kit: { bucket: typeof bucket },
  { count, from, to }: Graph,
): Buckets & { readonly others: Int32Array } {
  const ends = new Int32Array(2 * from.length);
  ends.set(from);
  ends.set(to, from.length);
  const { start, items } = kit.bucket(count, ends);
  return {
    start,
    items: items.map((end) => end % from.length),
    others: items.map((end) => ends[(end + from.length) % ends.length]),
  };
}

/** Numbers the connected pieces in the order of their first vertexes. With `joins`, only some edges count. */
export function findPieces(
  { count, from, to }: Graph,
  joins?: (edge: number) => boolean,
): { pieceOf: Int32Array; pieceCount: number } {
  const leader = new Int32Array(count).map((_, vertex) => vertex);
  const find = (vertex: number): number => {
    while (leader[vertex] !== vertex) vertex = leader[vertex] = leader[leader[vertex]];
    return vertex;
  };
  for (let edge = 0; edge < from.length; edge++) {
    if (joins && !joins(edge)) continue;
    const a = find(from[edge]);
    const b = find(to[edge]);
    leader[Math.max(a, b)] = Math.min(a, b);
  }
  const pieceOf = new Int32Array(count);
  let pieceCount = 0;
  for (let vertex = 0; vertex < count; vertex++) {
    pieceOf[vertex] = leader[vertex] === vertex ? pieceCount++ : pieceOf[find(vertex)];
  }
  return { pieceOf, pieceCount };
}

/** A repeatable source of numbers from 0 up to 1. */
export function seededRandom(seed: number): () => number {
  let state = Math.imul(seed + 1, 0x9e3779b1) || 1;
  return () => {
    state ^= state << 13;
    state ^= state >>> 17;
    state ^= state << 5;
    return (state >>> 0) / 2 ** 32;
  };
}

/** The numbers below `count`, in a random order. */
export function shuffled(count: number, random: () => number): Int32Array {
  const order = new Int32Array(count);
  for (let i = 0; i < count; i++) {
    const other = Math.floor(random() * (i + 1));
    order[i] = order[other];
    order[other] = i;
  }
  return order;
}
