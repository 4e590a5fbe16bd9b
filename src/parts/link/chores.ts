import type { Box } from '../../algorithms/routing/polyline.js';
import type { Node } from '../node.js';
import type { PartHost } from '../part-host.js';
import type { Link } from './link.js';

/** What changed links leave for the routing phase to do about other links. */
class Chores {
  /** The nodes whose sides must be shared out again. */
  readonly crowdedNodes = new Set<Node>();
  /** Where links that jump have come or gone. */
  readonly crossingAreas: Box[] = [];
  /** The links that found no free route, with the area of the obstacles that they met. */
  readonly stranded = new Map<Link, Box>();
  /** Whether any link has worked out its jumps. Until then there are none to put right. */
  hasJumps = false;
  /** Whether any link avoids nodes. Until then nodes come and go unwatched. */
  hasAvoiders = false;
  /** Whether a router moves labels, and so must see the links whose labels or surroundings change. */
  movesLabels = false;
  /** Whether the routing phase is running. */
  isRouting = false;
}

const byHost = new WeakMap<PartHost, Chores>();

export function choresOf(host: PartHost): Chores {
  let chores = byHost.get(host);
  if (!chores) byHost.set(host, (chores = new Chores()));
  return chores;
}
