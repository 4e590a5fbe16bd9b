import { arrangeBranches } from '../../algorithms/tree/arranging.js';
import { Branch } from '../../algorithms/tree/branch.js';
import { grown } from '../../collections/growing.js';
import { GoSet } from '../../collections/set.js';
import { normalAngle } from '../../geometry/angles.js';
import { NO_POINT } from '../../geometry/constants.js';
import { Point } from '../../geometry/point.js';
import { Rect } from '../../geometry/rect.js';
import type { Node } from '../../parts/node.js';
import { assignProperties } from '../../properties/assign-properties.js';
import type { LayoutSubject } from '../layout.js';
import type { LayoutNetwork } from '../network/layout-network.js';
import { sortInPlace } from '../sorting.js';
import { gatherComments, isComment, placeComments } from './comments.js';
import { TreeAlignment, TreeArrangement, TreeLayerStyle, TreePath, TreeStyle } from './enumerations.js';
import { angleToChild, setPortSpots } from './port-spots.js';
import { childEdges, countDescendants, growTrees, walkTrees } from './structure.js';
import { TreeNetwork } from './tree-network.js';
import { TreeSettings } from './tree-settings.js';
import { TreeVertex } from './tree-vertex.js';

function depthOf(vertex: TreeVertex): number {
  return vertex.angle % 180 === 0 ? vertex.width : vertex.height;
}

function sortChildren({ children, sorting, comparer }: TreeVertex): void {
  sortInPlace(children, sorting, comparer);
}

function isLastParent({ children }: TreeVertex): boolean {
  return children.length > 0 && children.every((child) => child.children.length === 0);
}

/** Puts each node's children in a layer beside it. Any graph will do: links that fit no tree are left to run across. */
export class TreeLayout extends TreeSettings {
  /** Nodes or vertexes to make roots in the next run, whatever links to them. During a run, it holds all the roots. */
  roots = new GoSet<TreeVertex | Node>();
  /** The depth from each level to the next, where those are uniform. */
  #layerDepths: number[] = [];

  constructor(init?: Partial<TreeLayout>) {
    super();
    assignProperties(this, init);
  }

  override get [Symbol.toStringTag](): string {
    return 'TreeLayout';
  }

  override createNetwork(): TreeNetwork {
    return new TreeNetwork(this);
  }

  /** Makes the network without the comments. */
  override makeNetwork(subject: LayoutSubject): LayoutNetwork {
    const network = super.makeNetwork(subject);
    network.vertexes
      .toArray()
      .forEach((vertex) => vertex.node && isComment(vertex.node) && network.deleteVertex(vertex));
    return network;
  }

  override doLayout(subject: LayoutSubject): void {
    const network = (this.network ??= this.makeNetwork(subject)) as TreeNetwork;
    try {
      const isFixed = this.arrangement === TreeArrangement.FixedRoots;
      if (!isFixed) this.arrangementOrigin = this.initialOrigin(this.arrangementOrigin);
      network.deleteSelfEdges();
      this.#arrange(this.#prepare(network));
      this.arrangeTrees();
      this.updateParts();
    } finally {
      this.network = null;
      this.roots = new GoSet();
    }
    this.isValidLayout = true;
  }

  /** Gives a vertex the settings that it inherits, which its descendants then inherit from it. */
  initializeTreeVertexValues(vertex: TreeVertex): void {
    const { parent } = vertex;
    vertex.copyInheritedPropertiesFrom(parent ? this.#sourceOfSettings(vertex, parent) : this.rootDefaults);
    if (parent?.alignment === TreeAlignment.BusBranching) vertex.angle = angleToChild(parent, vertex);
  }

  /** Override it to change the settings of one vertex alone. By then, all the counts of descendants are known. */
  assignTreeVertexValues(_vertex: TreeVertex): void {}

  /** Finds a vertex's comments, and enlarges it to hold them. */
  addComments(vertex: TreeVertex): void {
    gatherComments(vertex);
  }

  /** Places a vertex's comments, once its node has been moved. */
  layoutComments(vertex: TreeVertex): void {
    placeComments(vertex);
  }

  /** The room between a vertex and its children. */
  computeLayerSpacing(vertex: TreeVertex): number {
    return vertex.layerSpacing - vertex.layerSpacingParentOverlap * depthOf(vertex);
  }

  /** The room before a vertex's first child with Start alignment, or after its last with End. */
  computeNodeIndent(vertex: TreeVertex): number {
    return vertex.nodeIndent + vertex.nodeIndentPastParent * (vertex.angle % 180 === 0 ? vertex.height : vertex.width);
  }

  /** The breadth of the aisle of the bus that a child is on. */
  computeBusNodeSpacing(child: TreeVertex): number {
    return child.parent?.nodeSpacing ?? 0;
  }

  /** Gives every vertex its place in the document, now that each subtree has its shape. */
  arrangeTrees(): void {
    const roots = this.#rootVertexes;
    if (this.arrangement !== TreeArrangement.FixedRoots) {
      const isStacked = this.arrangement === TreeArrangement.Vertical;
      const across = ({ subtreeSize }: TreeVertex): number => (isStacked ? subtreeSize.width : subtreeSize.height);
      const most = roots.reduce((greatest, root) => Math.max(greatest, across(root)), 0);
      const corner = this.arrangementOrigin.copy();
      for (const root of roots) {
        // Trees that grow left or up line up at their roots too.
        const shift = root.angle === (isStacked ? 180 : 270) ? most - across(root) : 0;
        root.x = corner.x + root.subtreeOffset.x + (isStacked ? shift : 0);
        root.y = corner.y + root.subtreeOffset.y + (isStacked ? 0 : shift);
        if (isStacked) corner.y += root.subtreeSize.height + this.arrangementSpacing.height;
        else corner.x += root.subtreeSize.width + this.arrangementSpacing.width;
      }
    }
    walkTrees(roots, (vertex) => {
      if (!vertex.parent) return;
      vertex.x = vertex.parent.x + vertex.relativePosition.x;
      vertex.y = vertex.parent.y + vertex.relativePosition.y;
    });
  }

  /** Sets the links' spots, then calls `commitNodes`, `commitLayers` and `commitLinks`. */
  protected override commitLayout(): void {
    const isDownward = this.#isDownward;
    this.#vertexes.forEach((vertex) => setPortSpots(vertex, isDownward));
    this.commitNodes();
    if (this.layerStyle === TreeLayerStyle.Uniform) this.#announceLayers();
    if (this.isRouting) this.commitLinks();
  }

  /** Moves the nodes to their vertexes, and the comments to their nodes. */
  protected commitNodes(): void {
    const vertexes = this.#vertexes;
    vertexes.forEach((vertex) => vertex.commit());
    if (this.comments) vertexes.forEach((vertex) => this.layoutComments(vertex));
  }

  /**
   * With uniform layers, this is told where they are, for drawing bands. The rectangles touch, the roots' comes first,
   * and their origin is at `arrangementOrigin` plus `offset`.
   */
  protected commitLayers(_layerRects: Rect[], _offset: Point): void {}

  /** Routes the links. */
  protected commitLinks(): void {
    this.network?.edges.toArray().forEach((edge) => edge.commit());
  }

  get #vertexes(): TreeVertex[] {
    return (this.network as TreeNetwork | null)?.vertexes.toArray() ?? [];
  }

  get #rootVertexes(): TreeVertex[] {
    const { network } = this;
    return [...this.roots]
      .map((root) => (root instanceof TreeVertex ? root : (network?.findVertex(root) as TreeVertex)))
      .filter((root) => network?.vertexes.has(root));
  }

  get #isDownward(): boolean {
    return this.path === TreePath.Default
      ? (this.diagram?.isTreePathToChildren ?? true)
      : this.path !== TreePath.Source;
  }

  #sourceOfSettings(vertex: TreeVertex, parent: TreeVertex): TreeVertex {
    switch (this.treeStyle) {
      case TreeStyle.Alternating:
        return parent.parent ?? this.alternateDefaults;
      case TreeStyle.RootOnly:
        return parent.parent ? parent : this.alternateDefaults;
      case TreeStyle.LastParents:
        return isLastParent(vertex) ? this.alternateDefaults : parent;
      default:
        return parent;
    }
  }

  /** Builds the trees and settles each vertex's settings. It lists the vertexes, each before its children. */
  #prepare(network: TreeNetwork): TreeVertex[] {
    const roots = growTrees(network, this.#rootVertexes, this.#isDownward);
    this.roots = new GoSet(roots);
    for (const root of roots) root.level = 0;
    // A child's side of a branching bus decides its angle, so those children are sorted before they inherit.
    const sorted = new Set<TreeVertex>();
    const order = walkTrees(roots, (vertex) => {
      this.initializeTreeVertexValues(vertex);
      if (vertex.alignment !== TreeAlignment.BusBranching) return;
      sortChildren(vertex);
      sorted.add(vertex);
    });
    countDescendants(order);
    order.forEach((vertex) => this.assignTreeVertexValues(vertex));
    return walkTrees(roots, (vertex) => {
      vertex.angle = normalAngle(Math.round(vertex.angle / 90) * 90) || 0;
      if (!sorted.has(vertex)) sortChildren(vertex);
      if (this.comments) this.addComments(vertex);
    });
  }

  #arrange(order: readonly TreeVertex[]): void {
    const { layerStyle } = this;
    const layerDepths: number[] = (this.#layerDepths = []);
    /** The last branch of each level, which in this order is the parent of the next one below. */
    const lineage: Branch[] = [];
    const branches = order.map((vertex) => {
      const { level } = vertex;
      const branch = (lineage[level] = new Branch(vertex));
      branch.gap = this.computeLayerSpacing(vertex);
      branch.reach = depthOf(vertex) + branch.gap;
      branch.indent = this.computeNodeIndent(vertex);
      if (vertex.parent && vertex.parent.alignment >= TreeAlignment.Bus)
        branch.aisle = this.computeBusNodeSpacing(vertex);
      if (level > 0) lineage[level - 1].children = grown(lineage[level - 1].children, branch);
      layerDepths[level] = Math.max(layerDepths[level] ?? 0, branch.reach);
      return branch;
    });
    if (layerStyle === TreeLayerStyle.Uniform)
      branches.forEach((branch, index) => (branch.reach = layerDepths[order[index].level]));
    if (layerStyle === TreeLayerStyle.Siblings)
      branches.forEach((branch, index) => {
        const deepest = order[index].children.reduce((most, child) => Math.max(most, depthOf(child)), 0);
        for (const child of branch.children) child.reach = deepest + child.gap;
      });
    arrangeBranches(branches);
    const isDownward = this.#isDownward;
    branches.forEach((branch, index) => this.#takeResult(order[index], branch, isDownward));
  }

  #takeResult(
    vertex: TreeVertex,
    { x, y, left, top, subtreeWidth, subtreeHeight, turn, lane }: Branch,
    isDownward: boolean,
  ): void {
    vertex.relativePosition.setTo(x, y);
    vertex.subtreeOffset.setTo(left, top);
    vertex.subtreeSize.setTo(subtreeWidth, subtreeHeight);
    const { parent } = vertex;
    if (!parent) return;
    let point = NO_POINT;
    if (!Number.isNaN(turn)) {
      const along = parent.angle < 180 ? turn : depthOf(parent) - turn;
      point = parent.angle % 180 === 0 ? new Point(along, lane) : new Point(lane, along);
    }
    const edges = childEdges(vertex, !isDownward);
    for (let i = 0; i < edges.length; i++)
      if (edges[i].getOtherVertex(vertex) === parent) edges[i].relativePoint = point;
  }

  #announceLayers(): void {
    const [first, ...others] = this.#vertexes.map((vertex) => vertex.bounds);
    if (!first) return;
    const all = others.reduce((union, bounds) => union.unionRect(bounds), first.copy());
    const { angle, layerSpacing, nodeSpacing } = this;
    const isUpright = angle % 180 !== 0;
    all.inflate(isUpright ? nodeSpacing / 2 : 0, isUpright ? 0 : nodeSpacing / 2);
    const total = this.#layerDepths.reduce((sum, depth) => sum + depth);
    let done = 0;
    const rects = this.#layerDepths.map((depth) => {
      const start = angle < 180 ? done : total - done - depth;
      done += depth;
      return isUpright ? new Rect(0, start, all.width, depth) : new Rect(start, 0, depth, all.height);
    });
    const lead = angle < 180 ? -layerSpacing / 2 : (isUpright ? all.height : all.width) + layerSpacing / 2 - total;
    const corner = all.position.offset(isUpright ? 0 : lead, isUpright ? lead : 0);
    this.commitLayers(rects, corner.subtract(this.arrangementOrigin));
  }
}
