/** Works out which nodes collapsed trees hide. */
import { connectedLinks } from '../objects/internals.js';
import { CollapsePolicy } from './enumerations.js';
import type { Node } from './node.js';
import { Stale } from './part-host.js';
import { foldedBy, state } from './part-state.js';
import { childNodes, leadsToParent, parentEnd } from './trees.js';

/** The parents that have a say in whether a node is hidden. */
export function decidingParents(node: Node): Node[] {
  const policy = node.diagram?.treeCollapsePolicy ?? CollapsePolicy.TreeParent;
  const links =
    policy === CollapsePolicy.TreeParent
      ? [node.findTreeParentLink()]
      : node[connectedLinks].filter((link) => leadsToParent(link, node));
  return links.flatMap((link) => (link && parentEnd(link)) ?? []);
}

/** Whether a node is collapsed or hidden, and so may hide its children. */
export function mayHide(node: Node | null): boolean {
  return node !== null && (!node.isTreeExpanded || node[foldedBy] !== null);
}

/** The collapsed node that hides this one. On a cycle, a node does not hide itself. */
function findHider(node: Node): Node | null {
  const hiders = decidingParents(node).map((parent) => {
    const hider = parent[foldedBy] ?? (parent.isTreeExpanded ? null : parent);
    return hider === node ? null : hider;
  });
  if (node.diagram?.treeCollapsePolicy === CollapsePolicy.AllParents && hiders.includes(null)) return null;
  return hiders.find(Boolean) ?? null;
}

/**
 * Decides afresh about these nodes and the hidden ones below them. All are first taken as shown, so that the nodes
 * of a cycle cannot keep each other hidden.
 */
export function refold(nodes: readonly Node[]): void {
  const region = new Set(
    nodes.filter((node) => node[foldedBy] || node[connectedLinks].some((link) => mayHide(parentEnd(link)))),
  );
  for (const node of region) {
    for (const child of childNodes(node)) if (node[foldedBy] || child[foldedBy]) region.add(child);
    if (node[foldedBy]) node[state].host?.mark(node, Stale.Visibility);
    node[foldedBy] = null;
  }
  // On a cycle the first node to be judged is hidden, so the order must not depend on which change came first.
  const rank = (node: Node): number => Number(node.findTreeParentNode()?.wasTreeExpanded ?? false);
  const pending = [...region].sort(
    (one, other) => rank(other) - rank(one) || one[state].sequence - other[state].sequence,
  );
  for (let node = pending.pop(); node; node = pending.pop()) {
    if (node[foldedBy] || !(node[foldedBy] = findHider(node))) continue;
    node[state].host?.mark(node, Stale.Visibility);
    for (const child of childNodes(node)) pending.push(child);
  }
}
