import { packEnclose } from 'd3-hierarchy';
import { packBoxes, packDiscs, packSpiral, type Piece } from '../../algorithms/packing/packing.js';
import type { Margin } from '../../geometry/margin.js';
import { Rect } from '../../geometry/rect.js';
import { Size } from '../../geometry/size.js';
import { isLink } from '../../objects/roles.js';
import type { Node } from '../../parts/node.js';
import type { Part } from '../../parts/part.js';
import { assignProperties } from '../../properties/assign-properties.js';
import * as kinds from '../../properties/kinds.js';
import { Affects, property, propertyChanged, type PropertySpec } from '../../properties/property.js';
import { diagramOf } from '../collecting.js';
import { Layout, type LayoutSubject } from '../layout.js';
import { inLayoutTransaction, placePart } from '../placing.js';
import { PackMode, PackShape, SortMode, SortOrder } from './enumerations.js';

/** The least width and height that a node is taken to have. */
const LEAST_SIDE = 0.1;
const DEFAULT_SIZE = new Size(500, 500).freeze();
/** How many packings are tried in search of the most spacing that fits. */
const SPACING_TRIES = 4;

interface Item extends Piece {
  readonly part: Part;
  readonly bounds: Rect;
}

/** The bounds of pieces whose centres are spread from the origin by a factor along each axis. */
function boundsOf(pieces: readonly Piece[], scaleX = 1, scaleY = 1): Rect {
  const bounds = new Rect(pieces[0].x * scaleX, pieces[0].y * scaleY);
  for (const { x, y, width, height } of pieces)
    bounds.union(x * scaleX - width / 2, y * scaleY - height / 2, width, height);
  return bounds;
}

/** The square about the least circle that holds the pieces, spread by a factor. */
function circleAround(pieces: readonly Piece[], isRound: boolean, scale = 1): Rect {
  // Coordinates near zero keep the search for the circle exact.
  const { centerX, centerY } = boundsOf(pieces, scale, scale);
  const circles = pieces.flatMap(({ x, y, width, height }) => {
    const center = { x: x * scale - centerX, y: y * scale - centerY, r: width / 2 };
    if (isRound) return center;
    return [-0.5, 0.5].flatMap((u) =>
      [-0.5, 0.5].map((v) => ({ x: center.x + u * width, y: center.y + v * height, r: 0 })),
    );
  });
  const { x, y, r } = packEnclose(circles);
  return new Rect(centerX + x - r, centerY + y - r, 2 * r, 2 * r);
}

/** The factor at which a length, which grows with it in nearly a straight line, is the wanted one. */
function scaleFor(wanted: number, lengthAt: (scale: number) => number): number {
  const least = lengthAt(0);
  let scale = 1;
  for (let tries = 0; tries < 12 && scale > 0; tries++) {
    const length = lengthAt(scale);
    if (length - least < 1e-9 || Math.abs(length - wanted) < 1e-6) break;
    scale *= Math.max(0, wanted - least) / (length - least);
  }
  return scale;
}

/** Packs nodes as closely as it can, as boxes or as discs, and pays no heed to links. */
export class PackedLayout extends Layout {
  #items: Item[] = [];
  #bounds = new Rect();
  #circle: Rect | null = null;
  #spacing = 0;

  /** The shape that the nodes are packed into. */
  @property(kinds.enumeration(PackShape), PackShape.Elliptical, Affects.Layout) declare packShape: PackShape;
  /** What decides the size of that shape. */
  @property(kinds.enumeration(PackMode), PackMode.AspectOnly, Affects.Layout) declare packMode: PackMode;
  /** What the nodes are sorted by. */
  @property(kinds.enumeration(SortMode), SortMode.None, Affects.Layout) declare sortMode: SortMode;
  /** Which way they are sorted. */
  @property(kinds.enumeration(SortOrder), SortOrder.Descending, Affects.Layout) declare sortOrder: SortOrder;
  /** Sorts the nodes in place of `sortMode` and `sortOrder`, unless `sortMode` is None. */
  @property(kinds.callback, null, Affects.Layout) declare comparer: ((a: Node, b: Node) => number) | null;
  /** The shape's width over its height, in the AspectOnly mode. */
  @property(kinds.positive, 1, Affects.Layout) declare aspectRatio: number;
  /** The shape's size in the other modes. NaN for both means that of the viewport. */
  @property(kinds.size, DEFAULT_SIZE, Affects.Layout) declare size: Size;
  /** The room between nodes. It may be negative. Fit gives up as much of it as it must, and ExpandToFit finds its own. */
  @property(kinds.finite, 0, Affects.Layout) declare spacing: number;
  /** Whether each node is taken for a disc as broad as its width. */
  @property(kinds.boolean, false, Affects.Layout) declare hasCircularNodes: boolean;
  /** Whether the result starts at `arrangementOrigin`. If not, the first node is centred on the document's origin. */
  @property(kinds.boolean, true, Affects.Layout) declare arrangesToOrigin: boolean;

  constructor(init?: Partial<PackedLayout>) {
    super();
    assignProperties(this, init);
  }

  override get [Symbol.toStringTag](): string {
    return 'PackedLayout';
  }

  /** The bounds of the nodes in the last run. */
  get actualBounds(): Rect {
    return this.#bounds;
  }

  /** The room between nodes in the last run, with the mean of what fitting added or took away. */
  get actualSpacing(): number {
    return this.#spacing;
  }

  /** The square about the least circle that holds the nodes of the last run. */
  get enclosingCircle(): Rect {
    return (this.#circle ??= this.#items.length > 0 ? circleAround(this.#items, this.#isRound) : new Rect());
  }

  override doLayout(subject: LayoutSubject): void {
    const parts = [...this.collectParts(subject)].filter((part) => !isLink(part));
    const items = this.#sorted(parts.map((part) => this.#itemOf(part)));
    this.#items = items;
    this.#circle = null;
    this.#bounds = new Rect();
    this.#spacing = this.spacing;
    if (items.length > 0) {
      const origin = this.initialOrigin(this.arrangementOrigin);
      if (this.packMode === PackMode.AspectOnly) this.#pack(items, this.spacing, this.aspectRatio);
      else this.#fit(items);
      const bounds = boundsOf(items);
      const shift = this.arrangesToOrigin ? origin.copy().subtract(bounds.position) : { x: 0, y: 0 };
      this.#bounds = bounds.offset(shift.x, shift.y);
      for (const item of items) [item.x, item.y] = [item.x + shift.x, item.y + shift.y];
    }
    inLayoutTransaction(this.diagram ?? diagramOf(parts), () => {
      for (const { part, bounds, x, y } of items) placePart(part, bounds, x - bounds.width / 2, y - bounds.height / 2);
      this.commitLayout();
    });
    this.isValidLayout = true;
  }

  /** @internal */
  override [propertyChanged](spec: PropertySpec, oldValue: unknown, newValue: unknown): void {
    if (spec.name === 'size') this.isViewportSized = Number.isNaN(this.size.width + this.size.height);
    super[propertyChanged](spec, oldValue, newValue);
  }

  get #isRound(): boolean {
    return this.hasCircularNodes || this.packShape === PackShape.Spiral;
  }

  #itemOf(part: Part): Item {
    const bounds = this.getLayoutBounds(part);
    const width = Math.max(bounds.width || 0, LEAST_SIDE);
    return {
      part,
      bounds,
      x: 0,
      y: 0,
      width,
      height: this.#isRound ? width : Math.max(bounds.height || 0, LEAST_SIDE),
    };
  }

  #sorted(items: Item[]): Item[] {
    const { sortMode, comparer } = this;
    if (sortMode === SortMode.None) return items;
    if (comparer) return items.sort((a, b) => comparer(a.part as Node, b.part as Node));
    const sign = this.sortOrder === SortOrder.Ascending ? 1 : -1;
    const sizeOf = ({ width, height }: Item): number =>
      sortMode === SortMode.Area ? width * height : Math.max(width, height);
    return items.sort((a, b) => sign * (sizeOf(a) - sizeOf(b)));
  }

  #pack(items: readonly Item[], spacing: number, aspectRatio: number): void {
    const spaced = (side: number): number => Math.max(side + spacing, LEAST_SIDE);
    const pieces = items.map(({ width, height }) => ({ x: 0, y: 0, width: spaced(width), height: spaced(height) }));
    const norm = this.packShape === PackShape.Rectangular ? Math.max : Math.hypot;
    const distance = (x: number, y: number): number => norm(Math.abs(x) / aspectRatio, Math.abs(y));
    if (this.packShape === PackShape.Spiral) packSpiral(pieces);
    else (this.#isRound ? packDiscs : packBoxes)(pieces, distance);
    items.forEach((item, index) => ({ x: item.x, y: item.y } = pieces[index]));
    this.#spacing = spacing;
  }

  #fit(items: readonly Item[]): void {
    const viewport = this.diagram?.viewportBounds.copy().subtractMargin(this.diagram.padding as Margin);
    const size = this.size.isReal() ? this.size : viewport && viewport.width > 0 ? viewport : DEFAULT_SIZE;
    const width = Math.max(1, size.width);
    const height = Math.max(1, size.height);
    const scalesWith = (spacing: number): number[] => {
      this.#pack(items, spacing, width / height);
      if (this.packShape === PackShape.Spiral) {
        const scale = scaleFor(Math.max(width, height), (tried) => circleAround(items, true, tried).width);
        return [scale, scale];
      }
      return [
        scaleFor(width, (tried) => boundsOf(items, tried, 1).width),
        scaleFor(height, (tried) => boundsOf(items, 1, tried).height),
      ];
    };
    const isFit = this.packMode === PackMode.Fit;
    let scales = scalesWith(isFit ? this.spacing : 0);
    if (isFit && this.spacing > 0 && Math.min(...scales) < 1) {
      // Squeezing a spaced packing would make large nodes overlap while small ones still had room.
      let fitting = 0;
      for (let step = this.spacing / 2, tries = 0; tries < SPACING_TRIES; tries++, step /= 2) {
        if (Math.min(...scalesWith(fitting + step)) >= 1) fitting += step;
      }
      scales = scalesWith(fitting);
    }
    const [scaleX, scaleY] = isFit ? scales.map((scale) => Math.min(1, scale)) : scales;
    for (const item of items) {
      item.x *= scaleX;
      item.y *= scaleY;
      this.#spacing += ((scaleX - 1) * item.width + (scaleY - 1) * item.height) / (2 * items.length);
    }
  }

  /** @deprecated Use `PackShape.Elliptical`. */
  static readonly Elliptical = PackShape.Elliptical;
  /** @deprecated Use `PackShape.Rectangular`. */
  static readonly Rectangular = PackShape.Rectangular;
  /** @deprecated Use `PackShape.Spiral`. */
  static readonly Spiral = PackShape.Spiral;
  /** @deprecated Use `PackMode.AspectOnly`. */
  static readonly AspectOnly = PackMode.AspectOnly;
  /** @deprecated Use `PackMode.Fit`. */
  static readonly Fit = PackMode.Fit;
  /** @deprecated Use `PackMode.ExpandToFit`. */
  static readonly ExpandToFit = PackMode.ExpandToFit;
  /** @deprecated Use `SortMode.None`. */
  static readonly None = SortMode.None;
  /** @deprecated Use `SortMode.MaxSide`. */
  static readonly MaxSide = SortMode.MaxSide;
  /** @deprecated Use `SortMode.Area`. */
  static readonly Area = SortMode.Area;
  /** @deprecated Use `SortOrder.Descending`. */
  static readonly Descending = SortOrder.Descending;
  /** @deprecated Use `SortOrder.Ascending`. */
  static readonly Ascending = SortOrder.Ascending;
}
