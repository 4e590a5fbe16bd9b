import { connectedLinks } from '../../objects/internals.js';
import { CycleMode } from '../enumerations.js';
import type { Link } from '../../parts/link/link.js';
import type { Node } from '../../parts/node.js';

function reaches(start: Node, goal: Node, follows: (link: Link, node: Node) => boolean): boolean {
  const seen = new Set([start]);
  for (const node of seen) {
    if (node === goal) return true;
    for (const link of node[connectedLinks]) if (follows(link, node)) seen.add(link.getOtherNode(node) ?? node);
  }
  return false;
}

/** Whether a graph would still be of that kind with a link between two nodes, and without the ignored one. */
export function keepsKind(mode: CycleMode, from: Node, to: Node, ignored: Link | null): boolean {
  const isTree = mode === CycleMode.DestinationTree || mode === CycleMode.SourceTree;
  if (mode === CycleMode.All || (isTree && ignored?.isTreeLink === false)) return true;
  const counts = (link: Link): boolean => link !== ignored && (!isTree || link.isTreeLink);
  if (mode === CycleMode.DestinationTree && [...to.findLinksInto()].some(counts)) return false;
  if (mode === CycleMode.SourceTree && [...from.findLinksOutOf()].some(counts)) return false;
  return !reaches(
    to,
    from,
    (link, node) => counts(link) && (mode === CycleMode.NotUndirected || link.fromNode === node),
  );
}
