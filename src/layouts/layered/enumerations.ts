/** How a layered layout chooses the links that point backwards. */
export enum LayeredDigraphCycleRemove {
  /** Those that close a cycle in a depth-first search from the sources. */
  DepthFirst,
  /** Few of them, by a greedy method. */
  Greedy,
  /** Those that `assignLayers`, which must then cope with cycles, has made point backwards. */
  FromLayers,
}

/** How a layered layout assigns layers. */
export enum LayeredDigraphLayering {
  /** So that the links are as short as possible in sum. */
  OptimalLinkLength,
  /** Each node as late as possible, so all sinks are in the last layer. */
  LongestPathSink,
  /** Each node as early as possible, so all sources are in the first layer. */
  LongestPathSource,
}

/** The order within layers from which a layered layout starts. */
export enum LayeredDigraphInit {
  /** That of a depth-first search from the sources. */
  DepthFirstOut,
  /** That of a depth-first search from the sinks. */
  DepthFirstIn,
  /** That of the data. */
  Naive,
}

/** How hard a layered layout works to reduce crossings. */
export enum LayeredDigraphAggressive {
  /** Not at all: the first order is kept. */
  None,
  Less,
  /** Four times as hard as Less. */
  More,
}

/** What a layered layout does when it packs nodes into columns. These are bits. */
export enum LayeredDigraphPack {
  None = 0,
  /** Starts with the layers spread out, and takes more rounds. */
  Expand = 1,
  /** Straightens long links. */
  Straighten = 2,
  /** Moves nodes to the middle of their neighbours. */
  Median = 4,
  All = 7,
}

/** The neighbours with which a layered layout lines nodes up. These are bits, and several are averaged. */
export enum LayeredDigraphAlign {
  /** Packs nodes into columns instead. */
  None = 0,
  UpperLeft = 1,
  UpperRight = 2,
  LowerLeft = 4,
  LowerRight = 8,
  All = 15,
}
