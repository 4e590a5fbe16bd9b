import { findPieces } from '../../algorithms/graph/graph.js';
import type { AligningInput } from '../../algorithms/layered/aligning.js';
import { layeredKit } from '../../algorithms/layered/kit.js';
import type { OrderingInput } from '../../algorithms/layered/ordering.js';
import type { PackingInput } from '../../algorithms/layered/packing.js';
import { Point } from '../../geometry/point.js';
import { Rect } from '../../geometry/rect.js';
import { assignProperties } from '../../properties/assign-properties.js';
import * as kinds from '../../properties/kinds.js';
import { Affects, property } from '../../properties/property.js';
import { backgroundSteps, cancellers, inherits, perform, runNow, type Steps } from '../background/steps.js';
import { Layout, type LayoutSubject } from '../layout.js';
import { finiteValues, type Numbered, numbered } from '../network/numbering.js';
import { Bands } from './bands.js';
import {
  LayeredDigraphAggressive,
  LayeredDigraphAlign,
  LayeredDigraphCycleRemove,
  LayeredDigraphInit,
  LayeredDigraphLayering,
  LayeredDigraphPack,
} from './enumerations.js';
import { Flow } from './flow.js';
import {
  type LayeredDigraphEdge,
  LayeredDigraphNetwork,
  type LayeredDigraphVertex,
} from './layered-digraph-network.js';
import { Layering } from './layering.js';
import { LinkRouter } from './routing.js';

/** The step that orders the ranks. SwimLaneLayout has its own. */
export const orderRanks = Symbol('orderRanks');
/** The step that gives each vertex a position along its rank, from zero, and answers those and the whole breadth. */
export const placeRanks = Symbol('placeRanks');

export const ORDERING_SPAN = [0.2, 0.9] as const;
export const PLACING_SPAN = [0.9, 1] as const;

const rightAngle: kinds.Kind<number> = {
  ...kinds.numberWhere('0, 90, 180 or 270', () => true),
  accept(value) {
    const angle = kinds.finite.accept(value);
    return angle === kinds.REFUSED || angle % 90 !== 0 ? kinds.REFUSED : ((angle % 360) + 360) % 360;
  },
};

/** The methods whose overrides expect to find the bends of long edges in the network, as vertexes without nodes. */
const SEE_BENDS = [
  'initializeIndices',
  'reduceCrossings',
  'straightenAndPack',
  'nodeMinLayerSpace',
  'nodeMinColumnSpace',
];

/** Lays out a directed graph in layers, so that links point one way and few of them cross. */
export class LayeredDigraphLayout extends Layout {
  /** @deprecated Use {@link LayeredDigraphCycleRemove.DepthFirst}. */
  static readonly CycleDepthFirst = LayeredDigraphCycleRemove.DepthFirst;
  /** @deprecated Use {@link LayeredDigraphCycleRemove.Greedy}. */
  static readonly CycleGreedy = LayeredDigraphCycleRemove.Greedy;
  /** @deprecated Use {@link LayeredDigraphCycleRemove.FromLayers}. */
  static readonly CycleFromLayers = LayeredDigraphCycleRemove.FromLayers;
  /** @deprecated Use {@link LayeredDigraphLayering.OptimalLinkLength}. */
  static readonly LayerOptimalLinkLength = LayeredDigraphLayering.OptimalLinkLength;
  /** @deprecated Use {@link LayeredDigraphLayering.LongestPathSink}. */
  static readonly LayerLongestPathSink = LayeredDigraphLayering.LongestPathSink;
  /** @deprecated Use {@link LayeredDigraphLayering.LongestPathSource}. */
  static readonly LayerLongestPathSource = LayeredDigraphLayering.LongestPathSource;
  /** @deprecated Use {@link LayeredDigraphInit.DepthFirstOut}. */
  static readonly InitDepthFirstOut = LayeredDigraphInit.DepthFirstOut;
  /** @deprecated Use {@link LayeredDigraphInit.DepthFirstIn}. */
  static readonly InitDepthFirstIn = LayeredDigraphInit.DepthFirstIn;
  /** @deprecated Use {@link LayeredDigraphInit.Naive}. */
  static readonly InitNaive = LayeredDigraphInit.Naive;
  /** @deprecated Use {@link LayeredDigraphAggressive.None}. */
  static readonly AggressiveNone = LayeredDigraphAggressive.None;
  /** @deprecated Use {@link LayeredDigraphAggressive.Less}. */
  static readonly AggressiveLess = LayeredDigraphAggressive.Less;
  /** @deprecated Use {@link LayeredDigraphAggressive.More}. */
  static readonly AggressiveMore = LayeredDigraphAggressive.More;
  /** @deprecated Use {@link LayeredDigraphPack.None}. */
  static readonly PackNone = LayeredDigraphPack.None;
  /** @deprecated Use {@link LayeredDigraphPack.Expand}. */
  static readonly PackExpand = LayeredDigraphPack.Expand;
  /** @deprecated Use {@link LayeredDigraphPack.Straighten}. */
  static readonly PackStraighten = LayeredDigraphPack.Straighten;
  /** @deprecated Use {@link LayeredDigraphPack.Median}. */
  static readonly PackMedian = LayeredDigraphPack.Median;
  /** @deprecated Use {@link LayeredDigraphPack.All}. */
  static readonly PackAll = LayeredDigraphPack.All;
  /** @deprecated Use {@link LayeredDigraphAlign.None}. */
  static readonly AlignNone = LayeredDigraphAlign.None;
  /** @deprecated Use {@link LayeredDigraphAlign.UpperLeft}. */
  static readonly AlignUpperLeft = LayeredDigraphAlign.UpperLeft;
  /** @deprecated Use {@link LayeredDigraphAlign.UpperRight}. */
  static readonly AlignUpperRight = LayeredDigraphAlign.UpperRight;
  /** @deprecated Use {@link LayeredDigraphAlign.LowerLeft}. */
  static readonly AlignLowerLeft = LayeredDigraphAlign.LowerLeft;
  /** @deprecated Use {@link LayeredDigraphAlign.LowerRight}. */
  static readonly AlignLowerRight = LayeredDigraphAlign.LowerRight;
  /** @deprecated Use {@link LayeredDigraphAlign.All}. */
  static readonly AlignAll = LayeredDigraphAlign.All;

  #flow = new Flow(0);
  #layering: Layering | null = null;
  #bands: Bands | null = null;
  #breadth = 0;
  #maxLayer = 0;
  #maxColumn = 0;
  /** The number of vertexes and bends in each layer. */
  #layerSizes: number[] = [];

  /** Where links point, in degrees: 0 is to the right, and 90 downwards. */
  @property(rightAngle, 0, Affects.Layout) declare direction: number;
  /** The least space between layers, besides 10 at each side for the ends of links. Links that run far along a gap may widen it. */
  @property(kinds.nonNegative, 25, Affects.Layout) declare layerSpacing: number;
  /** The space between the nodes of a layer, and the breadth of a column. */
  @property(kinds.nonNegative, 25, Affects.Layout) declare columnSpacing: number;
  /** Whether the nodes of a layer line up by their foci. If not, they line up at the side where links enter. */
  @property(kinds.boolean, true, Affects.Layout) declare centered: boolean;
  /** Whether it sets the spots of the links to suit the {@link direction}. */
  @property(kinds.boolean, true, Affects.Layout) declare setsPortSpots: boolean;
  /** Scales the work that is spent on reducing crossings. */
  @property(kinds.numberWhere('a finite number that is not negative', (n) => n >= 0 && n < Infinity), 4, Affects.Layout)
  declare iterations: number;
  /** How cycles are broken. */
  @property(kinds.enumeration(LayeredDigraphCycleRemove), LayeredDigraphCycleRemove.DepthFirst, Affects.Layout)
  declare cycleRemoveOption: LayeredDigraphCycleRemove;
  /** How layers are assigned. */
  @property(kinds.enumeration(LayeredDigraphLayering), LayeredDigraphLayering.OptimalLinkLength, Affects.Layout)
  declare layeringOption: LayeredDigraphLayering;
  /** The order within layers to start from. It is kept unless one with fewer crossings is found. */
  @property(kinds.enumeration(LayeredDigraphInit), LayeredDigraphInit.DepthFirstOut, Affects.Layout)
  declare initializeOption: LayeredDigraphInit;
  /** How hard crossings are reduced. */
  @property(kinds.enumeration(LayeredDigraphAggressive), LayeredDigraphAggressive.Less, Affects.Layout)
  declare aggressiveOption: LayeredDigraphAggressive;
  /** The {@link LayeredDigraphAlign} bits by which nodes are lined up. */
  @property(kinds.flags(LayeredDigraphAlign), LayeredDigraphAlign.All, Affects.Layout) declare alignOption: number;
  /** The {@link LayeredDigraphPack} bits by which nodes are packed into columns, if {@link alignOption} is None. */
  @property(kinds.flags(LayeredDigraphPack), LayeredDigraphPack.All, Affects.Layout) declare packOption: number;

  constructor(init?: Partial<LayeredDigraphLayout>) {
    super();
    assignProperties(this, init);
  }

  override get [Symbol.toStringTag](): string {
    return 'LayeredDigraphLayout';
  }

  /** The number of the first layer. The last is 0. */
  get maxLayer(): number {
    return this.#maxLayer;
  }

  /** The highest `column` of a vertex. */
  get maxColumn(): number {
    return this.#maxColumn;
  }

  /** The highest `index` in any layer. */
  get maxIndex(): number {
    return (this.#layerSizes[this.maxIndexLayer] ?? 0) - 1;
  }

  /** The fullest layer. */
  get maxIndexLayer(): number {
    return this.#layerSizes.reduce((best, size, layer, sizes) => (size > sizes[best] ? layer : best), 0);
  }

  /** The emptiest layer. */
  get minIndexLayer(): number {
    return this.#layerSizes.reduce((best, size, layer, sizes) => (size < sizes[best] ? layer : best), 0);
  }

  override createNetwork(): LayeredDigraphNetwork {
    return new LayeredDigraphNetwork(this);
  }

  override doLayout(subject: LayoutSubject): void {
    cancellers.get(this)?.();
    runNow(this.#steps(subject));
  }

  /** The least number of layers that an edge descends. */
  protected linkMinLength(_edge: LayeredDigraphEdge): number {
    return 1;
  }

  /** The distance that a vertex needs from its focus towards the next layer, on its top or left side or else the other. */
  protected nodeMinLayerSpace(vertex: LayeredDigraphVertex, isTopLeft: boolean): number {
    return this.#flow.reach(vertex, true, isTopLeft);
  }

  /** The columns that a vertex needs from its focus along its layer, on its top or left side or else the other. */
  protected nodeMinColumnSpace(vertex: LayeredDigraphVertex, isTopLeft: boolean): number {
    return this.#flow.reach(vertex, false, isTopLeft) / this.#column;
  }

  /** Step 1: turns edges round until there is no cycle. */
  protected removeCycles(): void {
    if (this.cycleRemoveOption !== LayeredDigraphCycleRemove.FromLayers) this.#breakCycles();
  }

  /** Step 2: sets the `layer` of each vertex. Edges that then point backwards are turned round. */
  protected assignLayers(): void {
    runNow(this.#assignLayers());
  }

  /** Step 3: sets the `index` of each vertex, to the order to start from. */
  protected initializeIndices(): void {
    const layering = this.#layering!;
    const isUpward = this.initializeOption === LayeredDigraphInit.DepthFirstIn;
    if (this.initializeOption === LayeredDigraphInit.Naive) layering.orderBy((vertex) => vertex);
    else layering.setOrder(layeredKit.initialOrder(layeredKit, { ...layering.graph, isUpward }));
  }

  /** Step 4: changes the `index` of vertexes, so that fewer edges cross. */
  protected reduceCrossings(): void {
    runNow(this.#reduceCrossings());
  }

  /** Step 5: places the vertexes along their layers, and sets their `column`. */
  protected straightenAndPack(): void {
    runNow(this.#straightenAndPack());
  }

  protected override commitLayout(): void {
    const flow = this.#flow;
    for (const { link } of this.setsPortSpots ? this.network!.edges : []) {
      if (!link) continue;
      link.fromSpot = flow.spotFacing(1);
      link.toSpot = flow.spotFacing(-1);
    }
    this.commitNodes();
    if (!this.#bands) return;
    const { starts, ends } = this.#bands;
    const margin = this.layerSpacing / 2;
    const length = ends.at(-1)!;
    const rects = starts.map((start, rank) => {
      const near = rank > 0 ? (ends[rank - 1] + start) / 2 : -margin;
      const far = rank + 1 < starts.length ? (ends[rank] + starts[rank + 1]) / 2 : length + margin;
      const main = margin + (flow.sign > 0 ? near : length - far);
      return flow.isLevel ? new Rect(main, 0, far - near, this.#breadth) : new Rect(0, main, this.#breadth, far - near);
    });
    this.commitLayers(rects, flow.isLevel ? new Point(-margin, 0) : new Point(0, -margin));
    if (this.isRouting) this.commitLinks();
  }

  /** Moves the nodes to their vertexes. */
  protected commitNodes(): void {
    for (const vertex of this.network!.vertexes) vertex.commit();
  }

  /**
   * Lets an override draw bands behind the layers. The rectangles adjoin, in the order in which links pass them. Add
   * `offset` and the {@link arrangementOrigin} to get document coordinates.
   */
  protected commitLayers(_layerRects: Rect[], _offset: Point): void {}

  /** Routes the links between the nodes of the layers that they cross. */
  protected commitLinks(): void {
    const layering = this.#layering!;
    const router = new LinkRouter(layering, this.#bands!, this.#flow, this.columnSpacing);
    for (const chain of layering.chains) router.route(chain);
    for (const edge of this.network!.edges) edge.commit();
  }

  get #column(): number {
    return this.columnSpacing || 1;
  }

  #numbered(): Numbered<LayeredDigraphVertex, LayeredDigraphEdge> {
    return numbered(this.network!);
  }

  #isStandard(...methods: string[]): boolean {
    return inherits(this, LayeredDigraphLayout.prototype, ...methods);
  }

  #reverse(edge: LayeredDigraphEdge): void {
    this.network!.reverseEdge(edge);
    edge.rev = !edge.rev;
    [edge.portFromPos, edge.portToPos] = [edge.portToPos, edge.portFromPos];
    [edge.portFromColOffset, edge.portToColOffset] = [edge.portToColOffset, edge.portFromColOffset];
  }

  #breakCycles(): void {
    const { edges, graph } = this.#numbered();
    const isGreedy = this.cycleRemoveOption === LayeredDigraphCycleRemove.Greedy;
    const found: { isBack: Uint8Array; isForest?: Uint8Array } = isGreedy
      ? layeredKit.findGreedyBackEdges(layeredKit, graph)
      : layeredKit.findBackEdges(layeredKit, graph);
    edges.forEach((edge, i) => {
      edge.forest = found.isForest?.[i] === 1;
      if (found.isBack[i]) this.#reverse(edge);
    });
  }

  /** A step that no program has overridden yields its jobs, and so can run in the background. */
  *#steps(subject: LayoutSubject): Steps {
    try {
      const network = (this.network ??= this.makeNetwork(subject));
      network.deleteSelfEdges();
      this.#flow = new Flow(this.direction);
      this.#layerSizes = [];
      this.#maxLayer = this.#maxColumn = 0;
      if (network.vertexes.count === 0) return;
      this.removeCycles();
      if (this.#isStandard('assignLayers')) yield* this.#assignLayers();
      else this.assignLayers();
      const layering = this.#takeLayers();
      this.initializeIndices();
      layering.readOrder();
      if (this.#isStandard('reduceCrossings')) yield* this.#reduceCrossings();
      else this.reduceCrossings();
      layering.readOrder();
      if (this.#isStandard('straightenAndPack')) yield* this.#straightenAndPack();
      else this.straightenAndPack();
      yield null;
      this.arrangementOrigin = this.initialOrigin(this.arrangementOrigin);
      this.#placeVertexes();
      this.updateParts();
    } finally {
      this.network = this.#layering = this.#bands = null;
    }
  }

  *#assignLayers(): Steps {
    if (this.cycleRemoveOption === LayeredDigraphCycleRemove.FromLayers || !this.#isStandard('removeCycles'))
      this.#breakCycles();
    const { vertexes, edges, graph } = this.#numbered();
    const lengths = finiteValues(edges, 'linkMinLength', (edge) => this.linkMinLength(edge));
    const leastLength = Int32Array.from(lengths, (length) => Math.max(0, Math.ceil(length)));
    const isFromSinks = this.layeringOption === LayeredDigraphLayering.LongestPathSink;
    const input = isFromSinks ? { ...graph, from: graph.to, to: graph.from, leastLength } : { ...graph, leastLength };
    const isOptimal = this.layeringOption === LayeredDigraphLayering.OptimalLinkLength;
    const rank = yield* perform(layeredKit, isOptimal ? 'rankBySimplex' : 'rankByLongestPath', input, [
      0,
      ORDERING_SPAN[0],
    ]);
    this.#maxLayer = rank.reduce((a, b) => Math.max(a, b));
    vertexes.forEach((vertex, i) => {
      const isAlone = isOptimal && vertex.edgesCount === 0;
      vertex.layer = isAlone ? 0 : isFromSinks ? rank[i] : this.#maxLayer - rank[i];
    });
  }

  /** Makes sense of whatever layers an override has assigned, and cuts the edges at them. */
  #takeLayers(): Layering {
    const network = this.network!;
    const { vertexes, edges, graph } = this.#numbered();
    const layers = finiteValues(vertexes, "A vertex's layer", ({ layer }) => Math.round(layer));
    const lowest = layers.reduce((a, b) => Math.min(a, b), 0);
    const { pieceOf } = findPieces(graph);
    vertexes.forEach((vertex, i) => {
      vertex.layer = layers[i] - lowest;
      vertex.component = pieceOf[i];
    });
    for (const edge of edges) if (edge.fromVertex!.layer < edge.toVertex!.layer) this.#reverse(edge);
    const layering = (this.#layering = new Layering(network, this.#flow, this.setsPortSpots));
    this.#maxLayer = layering.graph.rankCount - 1;
    this.#layerSizes = new Array<number>(this.#maxLayer + 1).fill(0);
    for (const rank of layering.graph.rank) this.#layerSizes[this.#maxLayer - rank]++;
    if (!this.#isStandard(...SEE_BENDS)) layering.addBendVertexes(network);
    return layering;
  }

  *#reduceCrossings(): Steps {
    const layering = this.#layering!;
    layering.readOrder();
    const effort = this.iterations * this.aggressiveOption ** 2;
    layering.setOrder(
      yield* this[orderRanks](layering, { ...layering.graph, index: layering.index, lane: null, effort }),
    );
    layering.joinNeighbours();
  }

  *#straightenAndPack(): Steps {
    const layering = this.#layering!;
    const { graph, vertexes } = layering;
    layering.readOrder();
    const [before, after] = [true, false].map((isTopLeft) => {
      const room = new Float64Array(graph.count);
      room.set(
        finiteValues(vertexes, 'nodeMinColumnSpace', (each) => this.nodeMinColumnSpace(each, isTopLeft) * this.#column),
      );
      return room;
    });
    [layering.position, this.#breadth] = yield* this[placeRanks](layering, {
      ...graph,
      ...layering.planDetours(before, after, this.#column),
      index: layering.index,
      before,
      after,
      gap: this.columnSpacing,
      alignments: this.alignOption & LayeredDigraphAlign.All,
      centers: (this.packOption & LayeredDigraphPack.Median) !== 0,
      straightens: (this.packOption & LayeredDigraphPack.Straighten) !== 0,
      expands: (this.packOption & LayeredDigraphPack.Expand) !== 0,
    });
    vertexes.forEach((vertex, i) => (vertex.column = Math.round(layering.position[i] / this.#column)));
    this.#maxColumn = Math.round(layering.position.reduce((a, b) => Math.max(a, b)) / this.#column);
  }

  /** Spaces the layers, and moves the vertexes to their places in the document. */
  #placeVertexes(): void {
    const layering = this.#layering!;
    const flow = this.#flow;
    const { vertexes, graph, position } = layering;
    const [back, front] = [flow.sign > 0, flow.sign < 0].map((isTopLeft) =>
      finiteValues(vertexes, 'nodeMinLayerSpace', (vertex) => this.nodeMinLayerSpace(vertex, isTopLeft)),
    );
    const behind = new Float64Array(graph.rankCount);
    const ahead = new Float64Array(graph.rankCount);
    const isCentered = (vertex: LayeredDigraphVertex): boolean => vertex.centered ?? this.centered;
    vertexes.forEach((vertex, i) => {
      if (isCentered(vertex)) behind[graph.rank[i]] = Math.max(behind[graph.rank[i]], back[i]);
      // A column that differs from ours was set by an override.
      if (vertex.column === Math.round(position[i] / this.#column)) return;
      position[i] = vertex.column * this.#column;
      this.#maxColumn = Math.max(this.#maxColumn, vertex.column);
      this.#breadth = Math.max(this.#breadth, position[i] + flow.reach(vertex, false, false));
    });
    const shifts = vertexes.map((vertex, i) => (isCentered(vertex) ? 0 : back[i] - behind[graph.rank[i]]));
    shifts.forEach((shift, i) => (ahead[graph.rank[i]] = Math.max(ahead[graph.rank[i]], shift + front[i])));
    const { lines, ends } = (this.#bands = new Bands(layering, behind, ahead, this.layerSpacing));
    flow.zero.set(this.arrangementOrigin);
    if (flow.sign < 0) flow.zero[flow.isLevel ? 'x' : 'y'] += ends.at(-1)!;
    vertexes.forEach((vertex, i) => {
      [vertex.centerX, vertex.centerY] = flow.toDocument([lines[graph.rank[i]] + shifts[i], position[i]]);
    });
  }

  /** @internal */
  *[orderRanks](_layering: Layering, input: OrderingInput): Steps<Int32Array> {
    return (yield* perform(layeredKit, 'reduceCrossings', input, ORDERING_SPAN)).index;
  }

  /** @internal */
  *[placeRanks](_layering: Layering, input: AligningInput & PackingInput): Steps<[Float64Array, number]> {
    const placed = yield* perform(layeredKit, input.alignments ? 'alignBlocks' : 'packColumns', input, PLACING_SPAN);
    const low = placed.reduce((least, at, i) => Math.min(least, at - input.before[i]), Infinity);
    return [placed.map((at) => at - low), placed.reduce((most, at, i) => Math.max(most, at + input.after[i] - low), 0)];
  }

  /** @internal */
  [backgroundSteps](subject: LayoutSubject): Steps | null {
    return this.#isStandard('doLayout') ? this.#steps(subject) : null;
  }
}
