import { orderAroundCircle } from '../../algorithms/circular/ordering.js';
import { placeOnRing, type RingPlaces } from '../../algorithms/circular/ring.js';
import { angleOf } from '../../geometry/angles.js';
import { ORIGIN } from '../../geometry/constants.js';
import { Point } from '../../geometry/point.js';
import { assignProperties } from '../../properties/assign-properties.js';
import * as kinds from '../../properties/kinds.js';
import { Affects, property } from '../../properties/property.js';
import { Layout, type LayoutSubject } from '../layout.js';
import { LayoutVertex } from '../network/layout-vertex.js';
import { sortInPlace } from '../sorting.js';
import { CircularNetwork, type CircularVertex } from './circular-network.js';
import {
  CircularArrangement,
  CircularDirection,
  CircularNodeDiameterFormula,
  CircularSorting,
} from './enumerations.js';

const DEFAULT_SPACING = 6;

const radiusOrNaN = kinds.numberWhere(
  'a finite number above zero, or NaN',
  (value) => !(value <= 0) && value !== Infinity,
);
const finiteOrNaN = kinds.numberWhere('a finite number or NaN', (value) => Math.abs(value) !== Infinity);

function withFewCrossings(vertexes: readonly CircularVertex[]): CircularVertex[] {
  const indexes = new Map<LayoutVertex, number>(vertexes.map((vertex, index) => [vertex, index]));
  const neighbours = vertexes.map((vertex) =>
    [...vertex.vertexes].flatMap((other) => (other === vertex ? [] : (indexes.get(other) ?? []))),
  );
  return orderAroundCircle(neighbours).map((index) => vertexes[index]);
}

/** The size of the least box about a vertex's focus that holds it. */
function sizeAboutFocus({ width, height, focusX, focusY }: LayoutVertex): { width: number; height: number } {
  return { width: 2 * Math.max(focusX, width - focusX), height: 2 * Math.max(focusY, height - focusY) };
}

/** Puts the nodes on a circle, an ellipse or an arc of one. */
export class CircularLayout extends Layout {
  #center = ORIGIN;
  #xRadius = 0;
  #yRadius = 0;
  #spacing = NaN;

  /** The least horizontal radius. With NaN, the ring is as small as the `spacing` allows. */
  @property(radiusOrNaN, NaN, Affects.Layout) declare radius: number;
  /** The ring's height over its width. */
  @property(kinds.positive, 1, Affects.Layout) declare aspectRatio: number;
  /** Where the first node goes, in degrees clockwise from the right. */
  @property(kinds.finite, 0, Affects.Layout) declare startAngle: number;
  /** The degrees from the first node to the last. Anything but a number between 0 and 360 is a whole ring. */
  @property(kinds.number, 360, Affects.Layout) declare sweepAngle: number;
  /** The least room between nodes. With NaN they keep to the `radius`, even if they overlap. */
  @property(finiteOrNaN, DEFAULT_SPACING, Affects.Layout) declare spacing: number;
  /** What is equal all around the ring. */
  @property(kinds.enumeration(CircularArrangement), CircularArrangement.ConstantSpacing, Affects.Layout)
  declare arrangement: CircularArrangement;
  /** Which way the ring is filled. */
  @property(kinds.enumeration(CircularDirection), CircularDirection.Clockwise, Affects.Layout)
  declare direction: CircularDirection;
  /** The order of the nodes. */
  @property(kinds.enumeration(CircularSorting), CircularSorting.Optimized, Affects.Layout)
  declare sorting: CircularSorting;
  /** Compares vertexes for sorting. By default, it goes by their nodes' `text`. */
  @property(kinds.callback, LayoutVertex.standardComparer as never, Affects.Layout)
  declare comparer: (a: CircularVertex, b: CircularVertex) => number;
  /** How large a disc a node is taken for. */
  @property(kinds.enumeration(CircularNodeDiameterFormula), CircularNodeDiameterFormula.Pythagorean, Affects.Layout)
  declare nodeDiameterFormula: CircularNodeDiameterFormula;

  constructor(init?: Partial<CircularLayout>) {
    super();
    assignProperties(this, init);
  }

  override get [Symbol.toStringTag](): string {
    return 'CircularLayout';
  }

  /** The ring's centre in the last run. */
  get actualCenter(): Point {
    return this.#center;
  }

  /** The ring's horizontal radius in the last run. */
  get actualXRadius(): number {
    return this.#xRadius;
  }

  /** The ring's vertical radius in the last run. */
  get actualYRadius(): number {
    return this.#yRadius;
  }

  /** The least room between neighbours in the last run. */
  get actualSpacing(): number {
    return this.#spacing;
  }

  override createNetwork(): CircularNetwork {
    return new CircularNetwork(this);
  }

  override doLayout(subject: LayoutSubject): void {
    const network = (this.network ??= this.makeNetwork(subject)) as CircularNetwork;
    try {
      const vertexes = this.#ordered(network.vertexes.toArray());
      if (vertexes.length > 0) this.#place(vertexes, this.#findPlaces(vertexes));
      this.updateParts();
    } finally {
      this.network = null;
    }
    this.isValidLayout = true;
  }

  /** Calls `commitNodes` and, if it `isRouting`, `commitLinks`. */
  protected override commitLayout(): void {
    this.commitNodes();
    if (this.isRouting) this.commitLinks();
  }

  /** Moves the nodes to their vertexes. */
  protected commitNodes(): void {
    for (const vertex of this.network?.vertexes ?? []) vertex.commit();
  }

  /** Lets each edge route its link. */
  protected commitLinks(): void {
    for (const edge of this.network?.edges ?? []) edge.commit();
  }

  get #sweep(): number {
    return this.sweepAngle > 0 && this.sweepAngle < 360 ? this.sweepAngle : 360;
  }

  get #isBidirectional(): boolean {
    return this.direction >= CircularDirection.BidirectionalLeft;
  }

  /** The vertexes in the order in which they follow each other on the ring. */
  #ordered(vertexes: CircularVertex[]): CircularVertex[] {
    if (this.sorting === CircularSorting.Optimized) return withFewCrossings(vertexes);
    sortInPlace(vertexes, this.sorting, this.comparer ?? LayoutVertex.standardComparer);
    if (!this.#isBidirectional) return vertexes;
    const ahead = vertexes.filter((_, index) => index === 0 || index % 2 === 1);
    const behind = vertexes.filter((_, index) => index > 0 && index % 2 === 0).reverse();
    return this.#sweep === 360 ? [...ahead, ...behind] : [...behind, ...ahead];
  }

  #findPlaces(vertexes: readonly CircularVertex[]): RingPlaces {
    const { arrangement, direction, aspectRatio } = this;
    const isBoxes = arrangement === CircularArrangement.Packed;
    const radius = isBoxes ? NaN : this.radius;
    const spacing = Number.isNaN(radius) && Number.isNaN(this.spacing) ? DEFAULT_SPACING : this.spacing;
    const measure = this.nodeDiameterFormula === CircularNodeDiameterFormula.Circular ? Math.max : Math.hypot;
    for (const vertex of vertexes)
      if (Number.isNaN(vertex.diameter)) vertex.diameter = measure(vertex.width, vertex.height);
    if (vertexes.length === 1) return { xs: [0], ys: [0], radius: 0, spacing };
    const largest = vertexes.reduce((most, { diameter }) => Math.max(most, diameter), 0);
    const sizes = vertexes.map((vertex) => {
      const diameter = arrangement === CircularArrangement.ConstantDistance ? largest : vertex.diameter;
      return isBoxes ? sizeAboutFocus(vertex) : { width: diameter, height: diameter };
    });
    const isClockwise = direction === CircularDirection.Clockwise || direction === CircularDirection.BidirectionalRight;
    const sweepAngle = isClockwise ? this.#sweep : -this.#sweep;
    // An arc that is filled both ways spreads to both sides of the start.
    const startAngle = this.startAngle - (this.#isBidirectional && this.#sweep < 360 ? sweepAngle / 2 : 0);
    const hasEqualAngles = arrangement === CircularArrangement.ConstantAngle;
    return placeOnRing({ sizes, isBoxes, hasEqualAngles, aspectRatio, startAngle, sweepAngle, radius, spacing });
  }

  #place(vertexes: readonly CircularVertex[], { xs, ys, radius, spacing }: RingPlaces): void {
    const origin = (this.arrangementOrigin = this.initialOrigin(this.arrangementOrigin));
    const left = vertexes.reduce((least, { focusX }, index) => Math.min(least, xs[index] - focusX), Infinity);
    const top = vertexes.reduce((least, { focusY }, index) => Math.min(least, ys[index] - focusY), Infinity);
    this.#center = new Point(origin.x - left, origin.y - top).freeze();
    this.#xRadius = radius;
    this.#yRadius = radius * this.aspectRatio;
    this.#spacing = spacing;
    vertexes.forEach((vertex, index) => {
      vertex.centerX = this.#center.x + xs[index];
      vertex.centerY = this.#center.y + ys[index];
      vertex.actualAngle = angleOf(xs[index], ys[index]);
    });
  }

  /** @deprecated Use `CircularArrangement.ConstantSpacing`. */
  static readonly ConstantSpacing = CircularArrangement.ConstantSpacing;
  /** @deprecated Use `CircularArrangement.ConstantDistance`. */
  static readonly ConstantDistance = CircularArrangement.ConstantDistance;
  /** @deprecated Use `CircularArrangement.ConstantAngle`. */
  static readonly ConstantAngle = CircularArrangement.ConstantAngle;
  /** @deprecated Use `CircularArrangement.Packed`. */
  static readonly Packed = CircularArrangement.Packed;
  /** @deprecated Use `CircularDirection.Clockwise`. */
  static readonly Clockwise = CircularDirection.Clockwise;
  /** @deprecated Use `CircularDirection.Counterclockwise`. */
  static readonly Counterclockwise = CircularDirection.Counterclockwise;
  /** @deprecated Use `CircularDirection.BidirectionalLeft`. */
  static readonly BidirectionalLeft = CircularDirection.BidirectionalLeft;
  /** @deprecated Use `CircularDirection.BidirectionalRight`. */
  static readonly BidirectionalRight = CircularDirection.BidirectionalRight;
  /** @deprecated Use `CircularSorting.Forwards`. */
  static readonly Forwards = CircularSorting.Forwards;
  /** @deprecated Use `CircularSorting.Reverse`. */
  static readonly Reverse = CircularSorting.Reverse;
  /** @deprecated Use `CircularSorting.Ascending`. */
  static readonly Ascending = CircularSorting.Ascending;
  /** @deprecated Use `CircularSorting.Descending`. */
  static readonly Descending = CircularSorting.Descending;
  /** @deprecated Use `CircularSorting.Optimized`. */
  static readonly Optimized = CircularSorting.Optimized;
  /** @deprecated Use `CircularNodeDiameterFormula.Pythagorean`. */
  static readonly Pythagorean = CircularNodeDiameterFormula.Pythagorean;
  /** @deprecated Use `CircularNodeDiameterFormula.Circular`. */
  static readonly Circular = CircularNodeDiameterFormula.Circular;
}
