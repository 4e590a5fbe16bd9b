// Wrap.None aside, the numbers differ from those of other enumerations, so that GraphObject.make can tell them apart.

/** How a TextBlock breaks text that is too wide. */
export enum Wrap {
  /** Only at newlines. */
  None = 0,
  /** Between words, and the block is as wide as its longest line. */
  Fit = 41,
  /** Between words, and the block keeps its desired width, if it has one. */
  DesiredSize = 42,
  /** Between any two characters. */
  BreakAll = 43,
}

/** What a TextBlock does with text that has no room. */
export enum TextOverflow {
  /** Cuts it off at the block's edge. */
  Clip = 44,
  /** Ends what fits with an ellipsis. */
  Ellipsis = 45,
}

/** What a TextBlock does with white space at the ends of a line. */
export enum TextFormat {
  /** Keeps it, as preformatted text needs. */
  None = 0,
  /** Drops it. */
  Trim = 46,
}
