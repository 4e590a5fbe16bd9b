/** Walks the tree that a diagram's tree links form. Every walk is a loop, and ends on a graph that has cycles. */
import { connectedLinks } from '../objects/internals.js';
import type { Link } from './link/link.js';
import type { Node } from './node.js';
import type { Part } from './part.js';
import { state } from './part-state.js';

function pointsToChildren(part: Part): boolean {
  return part[state].host?.diagram.isTreePathToChildren ?? true;
}

type Ends = Part & Pick<Link, 'fromNode' | 'toNode'>;

export function parentEnd(link: Ends): Node | null {
  return pointsToChildren(link) ? link.fromNode : link.toNode;
}

export function childEnd(link: Ends): Node | null {
  return pointsToChildren(link) ? link.toNode : link.fromNode;
}

export function leadsToParent(link: Link, node: Node): boolean {
  return childEnd(link) === node && parentEnd(link) !== node && link.isTreeLink;
}

export function leadsToChild(link: Link, node: Node): boolean {
  return parentEnd(link) === node && childEnd(link) !== node && link.isTreeLink;
}

export function childLinks(node: Node): Link[] {
  return node[connectedLinks].filter((link) => leadsToChild(link, node));
}

export function childNodes(node: Node): Set<Node> {
  const children = new Set<Node>();
  for (const link of node[connectedLinks]) {
    const child = leadsToChild(link, node) ? childEnd(link) : null;
    if (child) children.add(child);
  }
  return children;
}

/** A node and its ancestors, nearest first. */
export function lineage(node: Node): Set<Node> {
  const line = new Set([node]);
  for (const each of line) line.add(each.findTreeParentNode() ?? each);
  return line;
}

/** Visits a node at level 1 and then, level by level, the children of each node for which `visit` answers true. */
export function descend(root: Node, visit: (node: Node, level: number) => boolean, follows = childNodes): void {
  const levels = new Map([[root, 1]]);
  for (const [node, level] of levels) {
    if (!visit(node, level)) continue;
    for (const child of follows(node)) if (!levels.has(child)) levels.set(child, level + 1);
  }
}

/** The nodes and links of a subtree, down to a level. */
export function subtree(root: Node, depth: number): Set<Part> {
  const parts = new Set<Part>();
  descend(root, (node, level) => {
    parts.add(node);
    if (level >= depth) return false;
    for (const link of childLinks(node)) parts.add(link);
    return true;
  });
  return parts;
}
