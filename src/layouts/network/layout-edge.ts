import type { ObjectData } from '../../model/types.js';
import type { Link } from '../../parts/link/link.js';
import type { LayoutNetwork } from './layout-network.js';
import type { LayoutVertex } from './layout-vertex.js';

/** A link as a layout sees it. */
export class LayoutEdge {
  /** The network that it is in. */
  network: LayoutNetwork;
  /** The vertex that it leaves. Setting it does not change that vertex's lists. */
  fromVertex: LayoutVertex | null = null;
  /** The vertex that it enters. Setting it does not change that vertex's lists. */
  toVertex: LayoutVertex | null = null;
  /** The link that it stands for, or null for an artificial edge. */
  link: Link | null = null;
  /** The link data that it stands for, in a layout that runs without parts. */
  data: ObjectData | null = null;

  constructor(network: LayoutNetwork) {
    this.network = network;
  }

  get [Symbol.toStringTag](): string {
    return 'LayoutEdge';
  }

  /** Gives the link its route. Here it does nothing, and the link routes itself. */
  commit(): void {}

  /** The vertex at its other end, or null if `vertex` is at neither. */
  getOtherVertex(vertex: LayoutVertex): LayoutVertex | null {
    if (vertex === this.toVertex) return this.fromVertex;
    return vertex === this.fromVertex ? this.toVertex : null;
  }
}
