import type { AligningInput } from '../../algorithms/layered/aligning.js';
import { layeredKit } from '../../algorithms/layered/kit.js';
import type { OrderingInput } from '../../algorithms/layered/ordering.js';
import type { PackingInput } from '../../algorithms/layered/packing.js';
import { GoMap } from '../../collections/map.js';
import type { ObjectData } from '../../model/types.js';
import { assignProperties } from '../../properties/assign-properties.js';
import * as kinds from '../../properties/kinds.js';
import { Affects, checked, described, property } from '../../properties/property.js';
import { perform, type Steps } from '../background/steps.js';
import {
  LayeredDigraphLayout,
  ORDERING_SPAN,
  orderRanks,
  placeRanks,
  PLACING_SPAN,
} from '../layered/layered-digraph-layout.js';
import type { LayeredDigraphVertex } from '../layered/layered-digraph-network.js';
import type { Layering } from '../layered/layering.js';
import type { LayoutNetwork } from '../network/layout-network.js';
import { incoming } from '../network/layout-vertex.js';
import { finiteValues } from '../network/numbering.js';

/** The columns between a lane's border and its contents. */
const LANE_PADDING = 1.5;

interface Lanes {
  readonly layering: Layering;
  readonly names: string[];
  lane: Int32Array;
}

type LaneProperty = string | ((data: ObjectData) => string);

const nameOrFunction: kinds.Kind<LaneProperty> = {
  ...kinds.string,
  expected: 'the name of a property, or a function',
  accept: (value) => (typeof value === 'function' ? (value as LaneProperty) : kinds.string.accept(value)),
};

const names: kinds.Kind<string[]> = {
  ...kinds.satisfying('an array of lane names', Array.isArray),
  name: 'strings',
  parse: (text) =>
    text
      .split(',')
      .map((name) => name.trim())
      .filter(Boolean),
};

/** A layered layout that keeps each node in its lane. Lanes run with the flow, side by side. */
export class SwimLaneLayout extends LayeredDigraphLayout {
  /** Where each lane starts, from the `arrangementOrigin`, in columns of `columnSpacing`. */
  readonly lanePositions = new GoMap<string, number>();
  /** The breadth of each lane, in columns of `columnSpacing`. */
  readonly laneBreadths = new GoMap<string, number>();
  #givenNames: string[] = [];
  /** The lanes of the network that is being laid out: all their names, and the number of each vertex's and bend's. */
  readonly #lanes = new WeakMap<LayoutNetwork, Lanes>();

  /** The data property that names a node's lane, or a function that finds the name in the data. */
  @property(nameOrFunction, 'lane', Affects.Layout) declare laneProperty: LaneProperty;
  /** Sorts the lanes by their names. */
  @property(kinds.callback, null, Affects.Layout) declare laneComparer: ((a: string, b: string) => number) | null;
  /** The space between lanes, in columns of `columnSpacing`. */
  @property(kinds.nonNegative, 0, Affects.Layout) declare laneSpacing: number;

  constructor(init?: Partial<SwimLaneLayout>) {
    super();
    assignProperties(this, init);
  }

  override get [Symbol.toStringTag](): string {
    return 'SwimLaneLayout';
  }

  /** The lanes that come first, in order, even if they are empty. While the layout commits, it lists all the lanes. */
  @described(names, [])
  get laneNames(): string[] {
    return this.#lanes.get(this.network!)?.names ?? this.#givenNames;
  }
  set laneNames(value: string[]) {
    this.#givenNames = [...checked(this, 'laneNames', names, value ?? [])];
    this.invalidateLayout();
  }

  /** The least breadth of a lane, in columns. */
  computeMinLaneWidth(_lane: string): number {
    return 0;
  }

  /** The name of a vertex's lane: empty if its data has none, and null for an artificial vertex. */
  protected getLane(vertex: LayeredDigraphVertex): string | null {
    if (!vertex.node && !vertex.data) return null;
    const data = vertex.node?.data ?? vertex.data;
    const { laneProperty } = this;
    return (data && (typeof laneProperty === 'function' ? laneProperty(data) : (data[laneProperty] as string))) ?? '';
  }

  /** Like {@link getLane}, but an artificial vertex takes the lane of the vertex that its edge comes from. */
  protected findLane(vertex: LayeredDigraphVertex): string {
    for (
      let each: LayeredDigraphVertex | undefined = vertex;
      each;
      each = each[incoming][0]?.fromVertex as LayeredDigraphVertex
    ) {
      const lane = this.getLane(each);
      if (lane !== null) return lane;
    }
    return '';
  }

  protected override cloneProtected(copy: this): void {
    super.cloneProtected(copy);
    copy.#givenNames = [...this.#givenNames];
  }

  #lanesOf(layering: Layering): Lanes {
    const known = this.#lanes.get(this.network!);
    if (known?.layering === layering) return known;
    const { vertexes, graph } = layering;
    const own = vertexes.slice(0, graph.realCount).map((vertex) => this.findLane(vertex));
    const all = [...new Set([...this.#givenNames, ...own])];
    if (this.laneComparer) all.sort(this.laneComparer);
    const numbers = new Map(all.map((name, number) => [name, number]));
    const lane = new Int32Array(graph.count);
    own.forEach((name, vertex) => (lane[vertex] = numbers.get(name)!));
    graph.to.forEach((vertex, segment) => {
      if (vertex >= graph.realCount) lane[vertex] = lane[graph.from[segment]];
    });
    const lanes = { layering, names: all, lane };
    this.#lanes.set(this.network!, lanes);
    return lanes;
  }

  /** @internal */
  override *[orderRanks](layering: Layering, input: OrderingInput): Steps<Int32Array> {
    const lanes = this.#lanesOf(layering);
    const { index, lane } = yield* perform(
      layeredKit,
      'reduceCrossings',
      { ...input, lane: lanes.lane },
      ORDERING_SPAN,
    );
    lanes.lane = lane!;
    return index;
  }

  /** @internal */
  override *[placeRanks](layering: Layering, input: AligningInput & PackingInput): Steps<[Float64Array, number]> {
    const { names: all, lane } = this.#lanesOf(layering);
    const column = this.columnSpacing || 1;
    // Whatever an override has made of the order, the lanes come first.
    layering.orderBy((vertex) => lane[vertex] * input.count + input.index[vertex]);
    const lanes = {
      lane,
      index: layering.index,
      leastBreadths: [...finiteValues(all, 'computeMinLaneWidth', (name) => this.computeMinLaneWidth(name) * column)],
      padding: LANE_PADDING * column,
      spacing: this.laneSpacing * column,
    };
    const { position, starts, breadths } = yield* perform(
      layeredKit,
      'placeInLanes',
      { ...input, ...lanes },
      PLACING_SPAN,
    );
    this.lanePositions.clear();
    this.laneBreadths.clear();
    all.forEach((name, i) => {
      this.lanePositions.set(name, starts[i] / column);
      this.laneBreadths.set(name, breadths[i] / column);
    });
    return [position, starts.at(-1)! + breadths.at(-1)!];
  }
}
