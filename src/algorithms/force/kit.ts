import { bucket, edgesAround, findPieces, type Graph, seededRandom, shuffled } from '../graph/graph.js';
import { arrangeByForces } from './arranging.js';
import { coarsen, unfold } from './multilevel.js';
import { relax } from './relaxing.js';
import { repulsion } from './repulsion.js';
import { separate } from './separating.js';
import { untangle } from './untangling.js';

/** Boxes, by their centres, joined by springs. The algorithms change `x` and `y` in place. */
export interface Bodies extends Graph {
  readonly x: Float64Array;
  readonly y: Float64Array;
  readonly halfWidth: Float64Array;
  readonly halfHeight: Float64Array;
  readonly charge: Float64Array;
  readonly isFixed: Uint8Array;
  readonly length: Float64Array;
  readonly stiffness: Float64Array;
}

/** The program's own code, which takes part in each step. A job that has any cannot run in a worker. */
export interface ForceHooks {
  readonly interacts?: (a: number, b: number) => boolean;
  /** May add to the forces, and move bodies. If it moves them all itself, it answers the longest move. */
  readonly step: (iteration: number, forceX: Float64Array, forceY: Float64Array) => number | undefined;
}

/** The functions of the force-directed layout, through which they call each other. */
export const forceKit = {
  bucket,
  edgesAround,
  findPieces,
  seededRandom,
  shuffled,
  arrangeByForces,
  coarsen,
  unfold,
  relax,
  repulsion,
  separate,
  untangle,
};

export type ForceKit = typeof forceKit;
