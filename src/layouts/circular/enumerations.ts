/** What is equal all around the ring. */
export enum CircularArrangement {
  /** The room between neighbours, taken as discs. */
  ConstantSpacing = 0,
  /** The distance between neighbours' centres. */
  ConstantDistance = 1,
  /** The angle between neighbours. */
  ConstantAngle = 2,
  /** The room between neighbours, taken as boxes, on as small a ring as will hold them. */
  Packed = 3,
}

/** Which way the ring is filled. */
export enum CircularDirection {
  Clockwise = 0,
  Counterclockwise = 1,
  /** Both ways in turn, anticlockwise first. */
  BidirectionalLeft = 2,
  /** Both ways in turn, clockwise first. */
  BidirectionalRight = 3,
}

/** The order of the nodes. */
export enum CircularSorting {
  /** As they were found. */
  Forwards = 0,
  Reverse = 1,
  /** By the `comparer`. */
  Ascending = 2,
  Descending = 3,
  /** So that few links cross. */
  Optimized = 4,
}

/** How large a disc a node is taken for. */
export enum CircularNodeDiameterFormula {
  /** Its diagonal, which suits boxes. */
  Pythagorean = 0,
  /** Its longer side, which suits round nodes. */
  Circular = 1,
}
