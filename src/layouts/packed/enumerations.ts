/** The shape that nodes are packed into. */
export enum PackShape {
  Elliptical = 0,
  Rectangular = 1,
  /** One after another around the first, as discs. */
  Spiral = 2,
}

/** What decides the size of a packing. */
export enum PackMode {
  /** It has the `aspectRatio`, and is as large as it needs to be. */
  AspectOnly = 10,
  /** It is no larger than the `size`, even if nodes have to overlap. */
  Fit = 11,
  /** It is spread or squeezed to the `size`. */
  ExpandToFit = 12,
}

/** What nodes are sorted by before they are packed. */
export enum SortMode {
  None = 20,
  /** Their longer side. */
  MaxSide = 21,
  Area = 22,
}

/** Which nodes are packed first, and so in the middle. */
export enum SortOrder {
  /** The largest. */
  Descending = 30,
  /** The smallest. */
  Ascending = 31,
}
