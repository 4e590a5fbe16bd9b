/** How a diagram scales its document to its viewport. */
export enum AutoScale {
  None = 0,
  /** All of it is in view. */
  Uniform = 6,
  /** It fills the viewport one way, and scrolls the other. */
  UniformToFill = 7,
}

/** Which links the user may draw, by the cycles that they would close. */
export enum CycleMode {
  All = 1,
  NotDirected = 2,
  NotUndirected = 4,
  /** Each node has at most one link into it. */
  DestinationTree = 5,
  /** Each node has at most one link out of it. */
  SourceTree = 6,
}

/** How far a diagram scrolls. */
export enum ScrollMode {
  /** To the document's bounds and the scroll margin. */
  Document = 1,
  Infinite = 2,
}
