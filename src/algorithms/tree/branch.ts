import { boxNumbersOnce } from '../../geometry/number-fields.js';
import type { Contour } from './contour.js';

/** Where a parent stands among its children. */
export enum TreeAlignment {
  /** In the middle of all its descendants. */
  CenterSubtrees = 0,
  /** Halfway between its first and last child. */
  CenterChildren = 1,
  /** At its first child. */
  Start = 2,
  /** At its last child. */
  End = 3,
  /** At the head of an aisle with children on both sides. An odd one goes at the end. */
  Bus = 4,
  /** Like Bus, and the children's subtrees grow away from the aisle. */
  BusBranching = 5,
  /** At the head of an aisle with children only above it or to its left. */
  TopLeftBus = 6,
  /** At the head of an aisle with children only below it or to its right. */
  BottomRightBus = 7,
}

/** How closely subtrees are put together. */
export enum TreeCompaction {
  /** Their bounding boxes stay apart. */
  None = 0,
  /** A shallow subtree may sit over the deeper parts of its neighbour. */
  Block = 1,
}

/** A box, and the settings by which it arranges its children. */
export interface BranchStyle {
  readonly width: number;
  readonly height: number;
  readonly focusX: number;
  readonly focusY: number;
  /** 0, 90, 180 or 270. */
  readonly angle: number;
  readonly alignment: TreeAlignment;
  readonly compaction: TreeCompaction;
  readonly nodeSpacing: number;
  readonly breadthLimit: number;
  readonly rowSpacing: number;
  readonly rowIndent: number;
}

/** Which side of a bus's aisle a child is on: -1 above or left, 1 below or right, and 0 at its end or if there is no bus. */
export function busSide(alignment: TreeAlignment, index: number, count: number): number {
  if (alignment === TreeAlignment.TopLeftBus) return -1;
  if (alignment === TreeAlignment.BottomRightBus) return 1;
  if (alignment !== TreeAlignment.Bus && alignment !== TreeAlignment.BusBranching) return 0;
  return index % 2 === 1 ? 1 : index === count - 1 ? 0 : -1;
}

/**
 * A node of a tree that is being arranged. Depth runs the way that a branch grows, and breadth across that, towards
 * greater x or y.
 */
export class Branch {
  children: Branch[] = [];
  /** The depth from its own near side to where its children start. */
  reach = 0;
  /** The last part of that depth, through which the links run. */
  gap = 0;
  /** The room before its first child, with Start alignment, or after its last, with End. */
  indent = 0;
  /** The breadth of the aisle beside it, if its parent has a bus. */
  aisle = 0;

  /** Its top-left corner, from that of its parent. */
  x = 0;
  y = 0;
  /** Its top-left corner, from that of its subtree's box. */
  left = 0;
  top = 0;
  subtreeWidth = 0;
  subtreeHeight = 0;
  /** The depth from its parent's near side at which their link should turn, or NaN if halfway will do. */
  turn = NaN;
  /** The breadth from its parent's start along which their link passes earlier rows, or NaN. */
  lane = NaN;

  /** Its subtree's box as its parent sees it, while the parent is being arranged. */
  boxDepth = 0;
  boxBreadth = 0;
  depthAt = 0;
  breadthAt = 0;
  /** Its subtree's two sides, from the corner of the box. They are null where the box itself will do. */
  start: Contour | null = null;
  end: Contour | null = null;

  constructor(readonly style: BranchStyle) {}

  static {
    boxNumbersOnce(new Branch(null!));
  }
}
