import { Point } from '../../geometry/point.js';
import { Size } from '../../geometry/size.js';
import { Spot } from '../../geometry/spot.js';
import type { Node } from '../../parts/node.js';
import { LayoutVertex } from '../network/layout-vertex.js';
import { TreeAlignment, TreeCompaction, TreeSorting } from './enumerations.js';

export type TreeComparer = (a: TreeVertex, b: TreeVertex) => number;

/** A vertex's index among its parent's children. */
export const siblingIndex = Symbol('siblingIndex');

/** A node as a TreeLayout sees it. Its settings say how it arranges its own children. */
export class TreeVertex extends LayoutVertex {
  /** Whether it has been given its place in a tree. */
  initialized = false;
  parent: TreeVertex | null = null;
  children: TreeVertex[] = [];
  /** @internal */
  [siblingIndex] = 0;
  /** How many ancestors it has. */
  level = 0;
  descendantCount = 0;
  /** The most children that it or any descendant has. */
  maxChildrenCount = 0;
  /** How many levels there are below it. */
  maxGenerationCount = 0;
  /** The nodes that are placed beside it, and have no vertexes of their own. */
  comments: Node[] | null = null;
  /** Its top-left corner, from that of its parent. */
  relativePosition = new Point();
  /** Its top-left corner, from that of the box around its subtree. */
  subtreeOffset = new Point();
  /** The size of that box. */
  subtreeSize = new Size();

  /** The order of the children. */
  sorting = TreeSorting.Forwards;
  /** Compares children for sorting. By default, it goes by their nodes' `text`. */
  comparer: TreeComparer = LayoutVertex.standardComparer;
  /** Which way the children are: 0 right, 90 down, 180 left or 270 up. */
  angle = 0;
  /** Where a parent stands among its children. */
  alignment = TreeAlignment.CenterChildren;
  /** The room before the first child with Start alignment, or after the last with End. */
  nodeIndent = 0;
  /** The fraction of the parent's breadth that is added to that room. */
  nodeIndentPastParent = 0;
  /** The room between siblings. */
  nodeSpacing = 20;
  /** The room between a parent and its children. */
  layerSpacing = 50;
  /** The fraction of the parent's depth that is taken off that room. */
  layerSpacingParentOverlap = 0;
  /** How closely the children's subtrees are put together. */
  compaction = TreeCompaction.Block;
  /** The breadth beyond which the children go on in another row. Zero is no limit. */
  breadthLimit = 0;
  /** The room between rows of children, and between children along a bus. */
  rowSpacing = 25;
  /** The room beside rows for the links to later ones, with Start or End alignment. */
  rowIndent = 10;
  /** The room between comments. */
  commentSpacing = 10;
  /** The room between a node and its comments. */
  commentMargin = 20;
  /** Whether links are given a spot at the parent's end. */
  setsPortSpot = true;
  /** That spot. By default, it faces the children. */
  portSpot = Spot.Default;
  /** Whether links are given a spot at the child's end. */
  setsChildPortSpot = true;
  /** That spot. By default, it faces the parent. */
  childPortSpot = Spot.Default;

  override get [Symbol.toStringTag](): string {
    return 'TreeVertex';
  }

  get childrenCount(): number {
    return this.children.length;
  }

  /** Takes the settings of another vertex. */
  copyInheritedPropertiesFrom(source: TreeVertex | null): void {
    if (!source) return;
    this.sorting = source.sorting;
    this.comparer = source.comparer;
    this.angle = source.angle;
    this.alignment = source.alignment;
    this.nodeIndent = source.nodeIndent;
    this.nodeIndentPastParent = source.nodeIndentPastParent;
    this.nodeSpacing = source.nodeSpacing;
    this.layerSpacing = source.layerSpacing;
    this.layerSpacingParentOverlap = source.layerSpacingParentOverlap;
    this.compaction = source.compaction;
    this.breadthLimit = source.breadthLimit;
    this.rowSpacing = source.rowSpacing;
    this.rowIndent = source.rowIndent;
    this.commentSpacing = source.commentSpacing;
    this.commentMargin = source.commentMargin;
    this.setsPortSpot = source.setsPortSpot;
    this.portSpot = source.portSpot;
    this.setsChildPortSpot = source.setsChildPortSpot;
    this.childPortSpot = source.childPortSpot;
  }
}
