/** Makes trees of a network's vertexes, whatever its edges are. */
import { chooseParents } from '../../algorithms/tree/spanning.js';
import { grown } from '../../collections/growing.js';
import { incoming, outgoing } from '../network/layout-vertex.js';
import type { TreeEdge } from './tree-edge.js';
import type { TreeNetwork } from './tree-network.js';
import { siblingIndex, type TreeVertex } from './tree-vertex.js';

/** The edges that lead from a vertex towards children. */
export function childEdges(vertex: TreeVertex, isDownward: boolean): TreeEdge[] {
  return vertex[isDownward ? outgoing : incoming] as TreeEdge[];
}

/** Gives each vertex its parent and children, and returns the roots, the given ones first. */
export function growTrees(network: TreeNetwork, givenRoots: TreeVertex[], isDownward: boolean): TreeVertex[] {
  const vertexes = network.vertexes.toArray();
  vertexes.forEach((vertex, index) => {
    vertex.parent = null;
    if (vertex.children.length > 0) vertex.children = [];
    vertex.initialized = true;
    // Until the trees are built, this numbers the vertexes without a map.
    vertex[siblingIndex] = index;
  });
  const targets = vertexes.map((vertex) => {
    let indexes: number[] = [];
    const edges = childEdges(vertex, isDownward);
    for (let i = 0; i < edges.length; i++) {
      const other = isDownward ? edges[i].toVertex : edges[i].fromVertex;
      if (other && other !== vertex && vertexes[other[siblingIndex]] === other)
        indexes = grown(indexes, other[siblingIndex]);
    }
    return indexes;
  });
  const rootIndexes = givenRoots.map((root) => root[siblingIndex]);
  const parents = chooseParents(targets, rootIndexes);
  vertexes.forEach((vertex, index) => {
    for (let i = 0; i < targets[index].length; i++) {
      const target = targets[index][i];
      const child = vertexes[target];
      if (parents[target] !== index || child.parent) continue;
      child.parent = vertex;
      vertex.children = grown(vertex.children, child);
    }
  });
  return [...new Set([...givenRoots, ...vertexes.filter((vertex) => !vertex.parent)])];
}

/** Lists trees depth first, each vertex before its children. `visit` may reorder the children of the vertex it gets. */
export function walkTrees(roots: readonly TreeVertex[], visit?: (vertex: TreeVertex) => void): TreeVertex[] {
  const order: TreeVertex[] = [];
  const pending = roots.toReversed();
  for (let vertex = pending.pop(); vertex; vertex = pending.pop()) {
    order.push(vertex);
    visit?.(vertex);
    for (let index = vertex.children.length - 1; index >= 0; index--) {
      const child = vertex.children[index];
      child[siblingIndex] = index;
      child.level = vertex.level + 1;
      pending.push(child);
    }
  }
  return order;
}

/** Works out the counts of vertexes that are listed each before its children. */
export function countDescendants(order: readonly TreeVertex[]): void {
  order.forEach((vertex) => {
    vertex.descendantCount = vertex.maxChildrenCount = vertex.children.length;
    vertex.maxGenerationCount = 0;
  });
  order.toReversed().forEach(({ parent, descendantCount, maxChildrenCount, maxGenerationCount }) => {
    if (!parent) return;
    parent.descendantCount += descendantCount;
    parent.maxChildrenCount = Math.max(parent.maxChildrenCount, maxChildrenCount);
    parent.maxGenerationCount = Math.max(parent.maxGenerationCount, maxGenerationCount + 1);
  });
}
