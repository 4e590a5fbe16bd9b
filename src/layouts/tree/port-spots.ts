import { busSide } from '../../algorithms/tree/branch.js';
import { Spot } from '../../geometry/spot.js';
import { hasPorts } from '../../objects/internals.js';
import type { Link } from '../../parts/link/link.js';
import { childEdges } from './structure.js';
import { siblingIndex, type TreeVertex } from './tree-vertex.js';

/** The middles of the sides, by the quarter turn that they face. */
const FACING = [Spot.Right, Spot.Bottom, Spot.Left, Spot.Top];

/** The angle from a parent's aisle to a child beside it, or the parent's own angle for any other child. */
export function angleToChild(parent: TreeVertex, child: TreeVertex): number {
  const side = child.parent === parent ? busSide(parent.alignment, child[siblingIndex], parent.children.length) : 0;
  return side === 0 ? parent.angle : (parent.angle % 180 === 0 ? 90 : 0) + (side < 0 ? 180 : 0);
}

/** Where a node has several ports, each was put on its side for a reason. */
function keepsOwnSpot(link: Link, isFrom: boolean): boolean {
  const own = isFrom ? link.fromPort!.fromSpot : link.toPort!.toSpot;
  return !own.isNone() && !own.isDefault() && (isFrom ? link.fromNode : link.toNode)!.ports.count > 1;
}

function spotAtParent({ setsPortSpot, portSpot, angle }: TreeVertex): Spot | null {
  if (!setsPortSpot) return null;
  return portSpot.isDefault() ? FACING[angle / 90] : portSpot;
}

function spotAtChild(parent: TreeVertex, child: TreeVertex): Spot | null {
  const { setsChildPortSpot, childPortSpot } = parent;
  if (!setsChildPortSpot) return null;
  return childPortSpot.isDefault() ? FACING[(angleToChild(parent, child) / 90 + 2) % 4] : childPortSpot;
}

/** Gives the links from a parent to its children the spots that its settings ask for. */
export function setPortSpots(parent: TreeVertex, isDownward: boolean): void {
  const edges = childEdges(parent, isDownward);
  for (let i = 0; i < edges.length; i++) {
    const { link, fromVertex, toVertex } = edges[i];
    const child = isDownward ? toVertex : fromVertex;
    if (!link || !child || child === parent) continue;
    const from = isDownward ? spotAtParent(parent) : spotAtChild(parent, child);
    const to = isDownward ? spotAtChild(parent, child) : spotAtParent(parent);
    if (from && !(link.fromNode?.[hasPorts] && keepsOwnSpot(link, true))) link.fromSpot = from;
    if (to && !(link.toNode?.[hasPorts] && keepsOwnSpot(link, false))) link.toSpot = to;
  }
}
