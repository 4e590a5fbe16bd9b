import { LayoutEdge } from '../network/layout-edge.js';
import { LayoutNetwork } from '../network/layout-network.js';
import { LayoutVertex } from '../network/layout-vertex.js';

/** A body in a force-directed layout. */
export class ForceDirectedVertex extends LayoutVertex {
  /** Whether it stays where it is. */
  isFixed = false;
  /** How hard it pushes others away. With NaN, the layout's default holds. */
  charge = NaN;
  /** How hard the gravitational field pulls it. With NaN, the layout's default holds. */
  mass = NaN;
  /** The force on it in the current step, for an override of `moveVertex` or `moveFixedVertex`. */
  forceX = 0;
  /** See {@link forceX}. */
  forceY = 0;
}

/** A spring in a force-directed layout. */
export class ForceDirectedEdge extends LayoutEdge {
  declare fromVertex: ForceDirectedVertex | null;
  declare toVertex: ForceDirectedVertex | null;
  /** Its length at rest. With NaN, the layout's default holds. */
  length = NaN;
  /** How hard it resists another length. With NaN, the layout's default holds. */
  stiffness = NaN;
}

/** The network of a force-directed layout. */
export class ForceDirectedNetwork extends LayoutNetwork {
  override createVertex(): ForceDirectedVertex {
    return new ForceDirectedVertex(this);
  }

  override createEdge(): ForceDirectedEdge {
    return new ForceDirectedEdge(this);
  }
}
