import type { GoSet } from '../../collections/set.js';
import { LayoutNetwork } from '../network/layout-network.js';
import { TreeEdge } from './tree-edge.js';
import { TreeVertex } from './tree-vertex.js';

/** The graph that a TreeLayout works on. */
export class TreeNetwork extends LayoutNetwork {
  declare readonly vertexes: GoSet<TreeVertex>;
  declare readonly edges: GoSet<TreeEdge>;

  override get [Symbol.toStringTag](): string {
    return 'TreeNetwork';
  }

  override createVertex(): TreeVertex {
    return new TreeVertex(this);
  }

  override createEdge(): TreeEdge {
    return new TreeEdge(this);
  }
}
