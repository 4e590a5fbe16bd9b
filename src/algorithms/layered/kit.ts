import { bucket, edgesAround, findPieces, type Graph, seededRandom, shuffled } from '../graph/graph.js';
import { alignBlocks } from './aligning.js';
import { crossingCounter } from './counting.js';
import { findBackEdges, findGreedyBackEdges } from './cycles.js';
import { placeInLanes } from './lanes.js';
import { initialOrder, reduceCrossings, sortByPlace } from './ordering.js';
import { packColumns } from './packing.js';
import { rankByLongestPath, rankBySimplex } from './ranking.js';
import { siftBlocks } from './sifting.js';

/**
 * A graph whose every edge goes from one rank to the next. The vertexes from `realCount` on are bends of long edges,
 * and the bends of one edge are numbered in a row.
 */
export interface ProperGraph extends Graph {
  readonly realCount: number;
  readonly rankCount: number;
  readonly rank: Int32Array;
  /** How far along its rank from the vertex's focus each edge starts. */
  readonly fromPort: Float64Array;
  readonly toPort: Float64Array;
}

/** A proper graph with an order, and the room that each vertex needs along its rank on either side of its focus. */
export interface SizedGraph extends ProperGraph {
  readonly index: Int32Array;
  readonly before: Float64Array;
  readonly after: Float64Array;
  /** The space between neighbours. */
  readonly gap: number;
}

/** The functions of the layered layout, through which they call each other. */
export const layeredKit = {
  bucket,
  edgesAround,
  findPieces,
  seededRandom,
  shuffled,
  findBackEdges,
  findGreedyBackEdges,
  rankByLongestPath,
  rankBySimplex,
  initialOrder,
  reduceCrossings,
  sortByPlace,
  crossingCounter,
  siftBlocks,
  alignBlocks,
  packColumns,
  placeInLanes,
};

export type LayeredKit = typeof layeredKit;
