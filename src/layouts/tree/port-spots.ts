import { busSide } from '../../algorithms/tree/branch.js';
import { Spot } from '../../geometry/spot.js';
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

function setSpot(link: Link, isFrom: boolean, spot: Spot): void {
  if ((isFrom ? link.fromSpot : link.toSpot) === spot) return;
  const own = isFrom ? link.fromPort?.fromSpot : link.toPort?.toSpot;
  // Where a node has several ports, each was put on its side for a reason.
  if (own && !own.isNone() && !own.isDefault() && (isFrom ? link.fromNode : link.toNode)!.ports.count > 1) return;
  if (isFrom) link.fromSpot = spot;
  else link.toSpot = spot;
}

/** Gives the links from a parent to its children the spots that its settings ask for. */
export function setPortSpots(parent: TreeVertex, isDownward: boolean): void {
  const { portSpot, childPortSpot } = parent;
  const edges = childEdges(parent, isDownward);
  for (let i = 0; i < edges.length; i++) {
    const { link, fromVertex, toVertex } = edges[i];
    const child = isDownward ? toVertex : fromVertex;
    if (!link || !child || child === parent) continue;
    if (parent.setsPortSpot) setSpot(link, isDownward, portSpot.isDefault() ? FACING[parent.angle / 90] : portSpot);
    if (!parent.setsChildPortSpot) continue;
    const facing = FACING[(angleToChild(parent, child) / 90 + 2) % 4];
    setSpot(link, !isDownward, childPortSpot.isDefault() ? facing : childPortSpot);
  }
}
