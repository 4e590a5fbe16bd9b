export { TreeAlignment, TreeCompaction } from '../../algorithms/tree/branch.js';

/** Which way links run in a tree. */
export enum TreePath {
  /** As the diagram's `isTreePathToChildren` says. */
  Default = -1,
  /** From parent to child. */
  Destination = 0,
  /** From child to parent. */
  Source = 1,
}

/** The order of a parent's children. */
export enum TreeSorting {
  /** That of their links. */
  Forwards = 0,
  Reverse = 1,
  /** By the `comparer`. */
  Ascending = 2,
  Descending = 3,
}

/** Which vertexes take the layout's alternate settings. */
export enum TreeStyle {
  /** None of them. */
  Layered = 0,
  /** Those that have children but no grandchildren, unless they are roots. */
  LastParents = 1,
  /** Those of every second level. */
  Alternating = 2,
  /** All but the roots. */
  RootOnly = 3,
}

/** Where separate trees go. */
export enum TreeArrangement {
  /** One below another. */
  Vertical = 0,
  /** Side by side. */
  Horizontal = 1,
  /** Each root stays where it is. */
  FixedRoots = 2,
}

/** Which nodes count as equally deep, so that their children line up. */
export enum TreeLayerStyle {
  Individual = 0,
  /** The children of one parent. */
  Siblings = 1,
  /** All the nodes of one level. */
  Uniform = 2,
}
