/** Gives each vertex of an acyclic graph a rank, from 0, so that every edge descends by at least its least length. */
import type { Graph, Report } from '../graph/graph.js';
import type { LayeredKit } from './kit.js';

export interface RankingInput extends Graph {
  readonly leastLength: Int32Array;
}

/** Puts each vertex as early as it can be. */
export function rankByLongestPath(kit: LayeredKit, { count, from, to, leastLength }: RankingInput): Int32Array {
  const { start, items } = kit.bucket(count, from);
  const rank = new Int32Array(count);
  const waitsFor = new Int32Array(count);
  for (const vertex of to) waitsFor[vertex]++;
  const ready: number[] = [];
  for (let vertex = 0; vertex < count; vertex++) if (waitsFor[vertex] === 0) ready.push(vertex);
  for (const vertex of ready) {
    for (let i = start[vertex]; i < start[vertex + 1]; i++) {
      const edge = items[i];
      rank[to[edge]] = Math.max(rank[to[edge]], rank[vertex] + leastLength[edge]);
      if (--waitsFor[to[edge]] === 0) ready.push(to[edge]);
    }
  }
  return rank;
}

/**
 * Makes the edges as short as possible in sum, by the network simplex method of Gansner et al. On a graph so large that
 * the work allowed runs out, the ranks are valid but the sum may not be the least.
 */
export function rankBySimplex(kit: LayeredKit, input: RankingInput, report?: Report): Int32Array {
  const MOST_WORK = 1e8;
  const { count, from, to, leastLength } = input;
  const edgeCount = from.length;
  const rank = kit.rankByLongestPath(kit, input);
  const { start, items: edgeAt, others: otherAt } = kit.edgesAround(kit, input);
  const isInTree = new Uint8Array(edgeCount);
  const side = new Int32Array(count);
  const visit = new Int32Array(count);
  let visits = 0;
  let sideSize = 0;
  let work = 0;

  /** Lists the tree around a vertex in `side`, parents first. */
  const gather = (root: number, reachedBy?: Int32Array): void => {
    visit[root] = ++visits;
    side[0] = root;
    sideSize = 1;
    for (let next = 0; next < sideSize; next++) {
      const vertex = side[next];
      work += start[vertex + 1] - start[vertex];
      for (let i = start[vertex]; i < start[vertex + 1]; i++) {
        const other = otherAt[i];
        if (!isInTree[edgeAt[i]] || visit[other] === visits) continue;
        visit[other] = visits;
        side[sideSize++] = other;
        if (reachedBy) reachedBy[other] = edgeAt[i];
      }
    }
  };

  /** Shifts the gathered tree down (1), up (-1) or either way (0) until an edge is tight. That edge joins the tree. */
  const tighten = (way: number): number => {
    let best = -1;
    let leastSlack = Infinity;
    for (let next = 0; next < sideSize && leastSlack > 0; next++) {
      const vertex = side[next];
      for (let i = start[vertex]; i < start[vertex + 1]; i++) {
        const edge = edgeAt[i];
        if (visit[otherAt[i]] === visits || way === (from[edge] === vertex ? -1 : 1)) continue;
        const slack = rank[to[edge]] - rank[from[edge]] - leastLength[edge];
        if (slack >= leastSlack) continue;
        leastSlack = slack;
        best = edge;
      }
    }
    if (best < 0) return best;
    const shift = visit[from[best]] === visits ? leastSlack : -leastSlack;
    if (shift !== 0) for (let next = 0; next < sideSize; next++) rank[side[next]] += shift;
    isInTree[best] = 1;
    return best;
  };

  // Each round joins every tree to a neighbour, which at least halves their number.
  for (let isGrowing = true; isGrowing;) {
    const { pieceOf, pieceCount } = kit.findPieces(input, (edge) => isInTree[edge] === 1);
    const isJoined = new Uint8Array(pieceCount);
    isGrowing = false;
    for (let vertex = 0; vertex < count; vertex++) {
      if (isJoined[pieceOf[vertex]]) continue;
      isJoined[pieceOf[vertex]] = 1;
      gather(vertex);
      const edge = tighten(0);
      if (edge < 0) continue;
      isJoined[pieceOf[from[edge]]] = isJoined[pieceOf[to[edge]]] = 1;
      isGrowing = true;
    }
  }

  const { pieceOf, pieceCount } = kit.findPieces(input);
  const pieceSize = new Int32Array(pieceCount);
  const parentEdge = new Int32Array(count).fill(-1);
  const parentOf = (vertex: number): number =>
    parentEdge[vertex] < 0 ? -1 : from[parentEdge[vertex]] + to[parentEdge[vertex]] - vertex;
  const size = new Int32Array(count).fill(1);
  /** The edges that leave a vertex's subtree less those that enter it: what moving it down one rank would save. */
  const outflow = new Int32Array(count);
  for (let edge = 0; edge < edgeCount; edge++) {
    outflow[from[edge]]++;
    outflow[to[edge]]--;
  }
  for (let root = 0; root < count; root++) {
    if (pieceSize[pieceOf[root]] > 0) continue;
    gather(root, parentEdge);
    pieceSize[pieceOf[root]] = sideSize;
    for (let next = sideSize - 1; next > 0; next--) {
      size[parentOf(side[next])] += size[side[next]];
      outflow[parentOf(side[next])] += outflow[side[next]];
    }
  }

  const addToAncestors = (first: number, moreSize: number, moreOutflow: number): void => {
    for (let vertex = first; vertex >= 0; vertex = parentOf(vertex), work++) {
      size[vertex] += moreSize;
      outflow[vertex] += moreOutflow;
    }
  };

  /** Cuts the subtree of `top` loose, moves it or the rest, whichever is smaller, and hangs it on the edge that stops it. */
  const exchange = (top: number): void => {
    const parent = parentOf(top);
    const subtreeSize = size[top];
    const subtreeOutflow = outflow[top];
    const movesSubtree = 2 * subtreeSize <= pieceSize[pieceOf[top]];
    isInTree[parentEdge[top]] = 0;
    gather(movesSubtree ? top : parent);
    let edge = tighten(Math.sign(movesSubtree ? subtreeOutflow : -subtreeOutflow));
    let vertex = subtreeOutflow > 0 ? from[edge] : to[edge];
    addToAncestors(parent, -subtreeSize, -subtreeOutflow);
    addToAncestors(from[edge] + to[edge] - vertex, subtreeSize, subtreeOutflow);
    parentEdge[top] = -1;
    for (let sizeBelow = 0, outflowBelow = 0; vertex >= 0;) {
      const next = parentOf(vertex);
      [parentEdge[vertex], edge] = [edge, parentEdge[vertex]];
      [size[vertex], sizeBelow] = [subtreeSize - sizeBelow, size[vertex]];
      [outflow[vertex], outflowBelow] = [subtreeOutflow - outflowBelow, outflow[vertex]];
      vertex = next;
    }
  };

  for (let isImproving = true; isImproving && work < MOST_WORK;) {
    isImproving = false;
    for (let vertex = 0; vertex < count && work < MOST_WORK; vertex++) {
      const edge = parentEdge[vertex];
      if (edge < 0 || (to[edge] === vertex ? outflow[vertex] : -outflow[vertex]) <= 0) continue;
      exchange(vertex);
      isImproving = true;
    }
    report?.(Math.min(1, work / MOST_WORK));
  }

  const first = new Float64Array(pieceCount).fill(Infinity);
  rank.forEach((value, vertex) => (first[pieceOf[vertex]] = Math.min(first[pieceOf[vertex]], value)));
  return rank.map((value, vertex) => value - first[pieceOf[vertex]]);
}
