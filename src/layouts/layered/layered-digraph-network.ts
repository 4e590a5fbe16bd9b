import { LayoutEdge } from '../network/layout-edge.js';
import { LayoutNetwork } from '../network/layout-network.js';
import { LayoutVertex } from '../network/layout-vertex.js';

/** A vertex in a layered layout. */
export class LayeredDigraphVertex extends LayoutVertex {
  /** Its layer. Edges go from higher layers to lower ones, and the last is 0. */
  layer = -1;
  /** Its place in the order of its layer. */
  index = -1;
  /** Where its focus is along its layer, in whole `columnSpacing`s. An override of `straightenAndPack` may set it. */
  column = -1;
  /** The number of the connected piece that it is in. */
  component = NaN;
  /** A vertex of the same layer that it must follow directly. */
  near: LayeredDigraphVertex | null = null;
  /** Overrides the layout's `centered` for this vertex, unless it is null. */
  centered: boolean | null = null;
}

/** An edge in a layered layout. */
export class LayeredDigraphEdge extends LayoutEdge {
  declare fromVertex: LayeredDigraphVertex | null;
  declare toVertex: LayeredDigraphVertex | null;
  /** Whether it has been turned round to break a cycle. */
  rev = false;
  /** Whether the depth-first search for cycles went along it. */
  forest = false;
  /** Whether it goes from one layer to a later one, and so takes part in the ordering. */
  valid = false;
  /** How far along the layer from the focus of its {@link fromVertex} it starts. With NaN, the link's port decides. */
  portFromPos = NaN;
  /** Like {@link portFromPos}, at the other end. */
  portToPos = NaN;
  /** Columns that are added to {@link portFromPos} when edges are straightened. */
  portFromColOffset = 0;
  /** Like {@link portFromColOffset}, at the other end. */
  portToColOffset = 0;
}

/** The network of a layered layout. */
export class LayeredDigraphNetwork extends LayoutNetwork {
  override createVertex(): LayeredDigraphVertex {
    return new LayeredDigraphVertex(this);
  }

  override createEdge(): LayeredDigraphEdge {
    return new LayeredDigraphEdge(this);
  }
}
