/** Comments are nodes that stand in a stack beside the node that they are linked to. */
import { Spot } from '../../geometry/spot.js';
import { connectedLinks } from '../../objects/internals.js';
import type { Node } from '../../parts/node.js';
import type { Part } from '../../parts/part.js';
import { placePart } from '../placing.js';
import type { TreeVertex } from './tree-vertex.js';

export function isComment(part: Part): boolean {
  return part.category === 'Comment';
}

/** Whether the stack is on the right, and not below. It keeps out of the way of the links to parent and children. */
function isOnRight({ angle, parent, children }: TreeVertex): boolean {
  const growth = children.length === 0 && parent ? parent.angle : angle;
  return children.length === 0 && growth < 180 ? growth === 0 : growth % 180 !== 0;
}

/** Gives a vertex its node's comments, and makes room for them. */
export function gatherComments(vertex: TreeVertex): void {
  const { node, network } = vertex;
  if (!node) return;
  const links = node[connectedLinks];
  for (let i = 0; i < links.length; i++) {
    const other = links[i].getOtherNode(node);
    if (!other || !isComment(other) || network.findVertex(other) || !other.canLayout()) continue;
    if (!vertex.comments?.includes(other)) (vertex.comments ??= []).push(other);
  }
  if (!vertex.comments) return;
  const onRight = isOnRight(vertex);
  let thickness = 0;
  let length = -vertex.commentSpacing;
  for (const comment of vertex.comments) {
    const { width, height } = network.layout.getLayoutBounds(comment);
    thickness = Math.max(thickness, onRight ? width : height);
    length += (onRight ? height : width) + vertex.commentSpacing;
  }
  thickness += vertex.commentMargin;
  vertex.width = onRight ? vertex.width + thickness : Math.max(vertex.width, length);
  vertex.height = onRight ? Math.max(vertex.height, length) : vertex.height + thickness;
}

function faceEachOther(node: Node, comment: Node, side: Spot): void {
  for (const link of comment.findLinksBetween(node)) {
    link.fromSpot = link.fromNode === node ? side : side.opposite();
    link.toSpot = link.fromNode === node ? side.opposite() : side;
  }
}

/** Moves a vertex's comments into the room that was made for them. */
export function placeComments(vertex: TreeVertex): void {
  const { node, comments, commentMargin, commentSpacing } = vertex;
  if (!node || !comments) return;
  const { layout } = vertex.network;
  const onRight = isOnRight(vertex);
  const own = layout.getLayoutBounds(node);
  let x = onRight ? own.right + commentMargin : own.x;
  let y = onRight ? own.y : own.bottom + commentMargin;
  for (const comment of comments) {
    const bounds = layout.getLayoutBounds(comment);
    placePart(comment, bounds, x, y);
    if (onRight) y += bounds.height + commentSpacing;
    else x += bounds.width + commentSpacing;
    faceEachOther(node, comment, onRight ? Spot.Right : Spot.Bottom);
  }
}
