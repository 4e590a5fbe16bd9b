/** The changes to a part that make its layout run again. Combine them with `|`. */
export enum LayoutConditions {
  None = 0,
  Added = 1,
  Removed = 2,
  Shown = 4,
  Hidden = 8,
  NodeSized = 16,
  /** The group's own layout has run. */
  GroupLayout = 32,
  /** The node has got another template. */
  NodeReplaced = 64,
  Standard = 127,
}

/** How the links at a side spot share that side. */
export enum PortSpreading {
  /** All meet at its middle. */
  None = 0,
  Evenly = 1,
  /** Side by side, as close as their thickness allows. */
  Packed = 2,
}

/** Which of a node's parents must be collapsed to hide it. */
export enum CollapsePolicy {
  /** The one that `findTreeParentNode` gives. */
  TreeParent = 1,
  AllParents = 2,
  AnyParents = 3,
}
