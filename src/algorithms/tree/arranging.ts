/** Tidy trees with boxes of any size, in linear time. Each branch may grow its own way and have its own settings. */
import { type Branch, busSide, TreeAlignment, TreeCompaction } from './branch.js';
import { Contour } from './contour.js';

/** Children side by side. Breadths are from the row's own start. */
interface Row {
  /** The index after that of its last child. */
  readonly next: number;
  readonly breadth: number;
  readonly depth: number;
  readonly start: Contour | null;
  readonly end: Contour | null;
}

function isUpright(branch: Branch): boolean {
  return branch.style.angle % 180 !== 0;
}

/** The breadth of a child's focus, once its box has been placed. */
function focusOf({ breadthAt, left, top, style }: Branch, upright: boolean): number {
  return breadthAt + (upright ? left + style.focusX : top + style.focusY);
}

/** Puts children side by side from the one at `first`, as many as the breadth limit allows. */
function fillRow(parent: Branch, first: number, limit: number): Row {
  const { angle, compaction, nodeSpacing } = parent.style;
  const isCompact = compaction === TreeCompaction.Block;
  const { children } = parent;
  let start: Contour | null = null;
  let end: Contour | null = null;
  let least = 0;
  let most = 0;
  let depth = 0;
  let next = first;
  for (; next < children.length; next++) {
    const child = children[next];
    const { boxDepth, boxBreadth } = child;
    const hasContours = child.start !== null && child.style.angle === angle;
    const childStart = !isCompact ? null : hasContours ? child.start : new Contour(boxDepth, 0);
    const at: number = next === first ? 0 : (childStart ? end!.clearance(childStart) : most) + nodeSpacing;
    if (next > first && Math.max(most, at + boxBreadth) - Math.min(least, at) > limit) break;
    child.breadthAt = at;
    least = Math.min(least, at);
    most = Math.max(most, at + boxBreadth);
    depth = Math.max(depth, boxDepth);
    if (!childStart) continue;
    const childEnd: Contour = (hasContours ? child.end! : new Contour(boxDepth, boxBreadth)).shift(0, at);
    childStart.shift(0, -at);
    start = start ? start.over(childStart) : childStart;
    end = end ? childEnd.over(end) : childEnd;
  }
  for (let i = first; i < next; i++) children[i].breadthAt -= least;
  start?.shift(0, least);
  end?.shift(0, -least);
  return { next, breadth: most - least, depth, start, end };
}

/** The breadth, from the parent's start, at which a row starts. */
function rowStart(parent: Branch, row: Row, isAlone: boolean): number {
  const { alignment, width, height, focusX, focusY, rowIndent } = parent.style;
  const upright = isUpright(parent);
  const indent = parent.indent + (isAlone ? 0 : rowIndent);
  if (alignment === TreeAlignment.Start) return indent;
  if (alignment === TreeAlignment.End) return (upright ? width : height) - indent - row.breadth;
  const middle =
    alignment === TreeAlignment.CenterChildren && isAlone
      ? (focusOf(parent.children[0], upright) + focusOf(parent.children[row.next - 1], upright)) / 2
      : row.breadth / 2;
  return (upright ? focusX : focusY) - middle;
}

/** Places the children's boxes in rows. If one row holds them all, its contours are left on the parent. */
function placeInRows(parent: Branch): void {
  const { alignment, breadthLimit, rowSpacing, rowIndent } = parent.style;
  const isCentered = alignment !== TreeAlignment.Start && alignment !== TreeAlignment.End;
  const limit = breadthLimit > 0 ? breadthLimit - (isCentered ? 0 : parent.indent + rowIndent) : Infinity;
  let depth = parent.reach;
  for (let first = 0; first < parent.children.length;) {
    const row = fillRow(parent, first, limit);
    const isAlone = first === 0 && row.next === parent.children.length;
    const start = rowStart(parent, row, isAlone);
    const lane = alignment === TreeAlignment.Start ? start - rowIndent / 2 : start + row.breadth + rowIndent / 2;
    for (let i = first; i < row.next; i++) {
      const child = parent.children[i];
      child.breadthAt += start;
      child.depthAt = depth;
      if (first > 0) child.turn = depth - rowSpacing / 2;
      if (first > 0 && !isCentered) child.lane = lane;
    }
    if (isAlone && row.start && row.end) {
      parent.start = row.start.shift(depth, -start);
      parent.end = row.end.shift(depth, start);
    }
    first = row.next;
    depth += row.depth + rowSpacing;
  }
}

function placeOnBus(parent: Branch): void {
  const { alignment, focusX, focusY, rowSpacing } = parent.style;
  const upright = isUpright(parent);
  const middle = upright ? focusX : focusY;
  const next = [parent.reach, parent.reach];
  parent.children.forEach((child, index, { length }) => {
    const side = busSide(alignment, index, length);
    if (side === 0) {
      child.depthAt = Math.max(next[0], next[1]);
      child.breadthAt = middle - focusOf(child, upright);
      return;
    }
    child.breadthAt = middle + (side * child.aisle) / 2 - (side < 0 ? child.boxBreadth : 0);
    child.depthAt = next[Number(side > 0)];
    next[Number(side > 0)] += child.boxDepth + rowSpacing;
  });
}

/** Puts the parent's own step on one contour of its children. */
function capWithParent(contour: Contour, parent: Branch, ownDepth: number, ownReach: number): Contour {
  // The gap below the parent is as broad as the children, since their links run there.
  if (parent.reach >= ownDepth) return contour.cap(ownDepth, ownReach);
  return contour.cap(ownDepth, Math.max(ownReach, contour.reachWithin(ownDepth))).cap(parent.reach, ownReach);
}

/** Places the children of a branch, each of which has been arranged, and measures its subtree. */
function arrange(parent: Branch): void {
  const { width, height, angle, alignment } = parent.style;
  if (parent.children.length === 0) {
    parent.subtreeWidth = width;
    parent.subtreeHeight = height;
    return;
  }
  const upright = isUpright(parent);
  const isReversed = angle >= 180;
  const ownDepth = upright ? height : width;
  const ownBreadth = upright ? width : height;
  for (let i = 0; i < parent.children.length; i++) {
    const child = parent.children[i];
    child.boxDepth = upright ? child.subtreeHeight : child.subtreeWidth;
    child.boxBreadth = upright ? child.subtreeWidth : child.subtreeHeight;
  }
  const isBus = alignment >= TreeAlignment.Bus;
  if (isBus) placeOnBus(parent);
  else placeInRows(parent);

  let near = 0;
  let far = ownDepth;
  let least = 0;
  let most = ownBreadth;
  let blockStart = Infinity;
  let blockEnd = -Infinity;
  for (let i = 0; i < parent.children.length; i++) {
    const child = parent.children[i];
    const { depthAt, breadthAt, boxDepth, boxBreadth } = child;
    near = Math.min(near, depthAt);
    far = Math.max(far, depthAt + boxDepth);
    least = Math.min(least, (blockStart = Math.min(blockStart, breadthAt)));
    most = Math.max(most, (blockEnd = Math.max(blockEnd, breadthAt + boxBreadth)));
    const along = isReversed ? ownDepth - depthAt - boxDepth : depthAt;
    child.x = (upright ? breadthAt : along) + child.left;
    child.y = (upright ? along : breadthAt) + child.top;
    child.start = child.end = null;
    const childAlong = upright ? child.y : child.x;
    const childDepth = upright ? child.style.height : child.style.width;
    const distance = isReversed ? -childAlong - childDepth : childAlong - ownDepth;
    if (!isBus && Number.isNaN(child.turn) && distance > parent.gap + 0.5) child.turn = parent.reach - parent.gap / 2;
  }
  const ownAlong = isReversed ? far - ownDepth : -near;
  parent.left = upright ? -least : ownAlong;
  parent.top = upright ? ownAlong : -least;
  parent.subtreeWidth = upright ? most - least : far - near;
  parent.subtreeHeight = upright ? far - near : most - least;
  if (near < 0 || far <= ownDepth) {
    parent.start = parent.end = null;
    return;
  }
  parent.start = capWithParent(parent.start ?? new Contour(far, -blockStart), parent, ownDepth, 0).shift(0, least);
  parent.end = capWithParent(parent.end ?? new Contour(far, blockEnd), parent, ownDepth, ownBreadth).shift(0, -least);
}

/** Arranges whole trees, given all their branches with each one before its children. */
export function arrangeBranches(branches: readonly Branch[]): void {
  for (let index = branches.length - 1; index >= 0; index--) arrange(branches[index]);
}
