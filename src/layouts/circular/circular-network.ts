import type { GoSet } from '../../collections/set.js';
import { LayoutEdge } from '../network/layout-edge.js';
import { LayoutNetwork } from '../network/layout-network.js';
import { LayoutVertex } from '../network/layout-vertex.js';

/** A node as a CircularLayout sees it. */
export class CircularVertex extends LayoutVertex {
  /** The size of the disc that it is taken for. The layout works it out, unless it has been set. */
  diameter = NaN;
  /** Its direction from the ring's centre, in degrees, once it has been placed. */
  actualAngle = NaN;

  override get [Symbol.toStringTag](): string {
    return 'CircularVertex';
  }
}

/** A link as a CircularLayout sees it. */
export class CircularEdge extends LayoutEdge {
  override get [Symbol.toStringTag](): string {
    return 'CircularEdge';
  }
}

/** The graph that a CircularLayout works on. */
export class CircularNetwork extends LayoutNetwork {
  declare readonly vertexes: GoSet<CircularVertex>;

  override get [Symbol.toStringTag](): string {
    return 'CircularNetwork';
  }

  override createVertex(): CircularVertex {
    return new CircularVertex(this);
  }

  override createEdge(): CircularEdge {
    return new CircularEdge(this);
  }
}
