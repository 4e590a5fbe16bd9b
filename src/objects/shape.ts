import type { GoMap } from '../collections/map.js';
import type { BrushLike } from '../color/brush.js';
import { describeValue } from '../diagnostics/wording.js';
import { Geometry, GeometryType } from '../geometry/geometry.js';
import { distanceToOutline, fillContains } from '../geometry/hit-testing.js';
import { Point } from '../geometry/point.js';
import { Rect } from '../geometry/rect.js';
import { Spot } from '../geometry/spot.js';
import * as kinds from '../properties/kinds.js';
import { Affects, checked, described, property, propertyChanged, type PropertySpec } from '../properties/property.js';
import { BoundedCache } from '../surface/bounded-cache.js';
import type { Surface } from '../surface/surface.js';
import { GeometryStretch, Orientation } from './enumerations.js';
import { Figure, scaledGeometry, sharedFigure } from './figure-cache.js';
import {
  arrowheadGeometries,
  defineArrowhead,
  defineFigure,
  type FigureGenerator,
  figureGenerators,
  findArrowhead,
  findFigure,
} from './figures/registry.js';
import { PLAIN_TRAITS, type Room } from './frame.js';
import { IN_FRAME } from './frame-fields.js';
import { GraphObject } from './graph-object.js';
import { containsLocal, drawContent, frame, measureContent, notify, parent, takeArgument } from './internals.js';
import { imposedGeometry } from './panel-layouts/panel-layout.js';
import { drawPathPattern } from './path-pattern.js';
import { giveRole, Role } from './roles.js';
import { arrowheadName, figureName } from './shape-names.js';

/** Where the content of an Auto panel goes in its border, and how that border may grow. */
export type Interior = Readonly<Pick<Geometry, 'spot1' | 'spot2' | 'defaultStretch'>>;

/** Gives a shape's Interior at a natural size. */
export const interiorAt = Symbol('interiorAt');

/** A getter that tells whether a shape's geometry may leave its natural bounds, as no built-in figure does. */
export const mayStray = Symbol('mayStray');

/** The size of a figure that nothing else sizes. */
const DEFAULT_SIZE = 100;
const DEFAULT_STROKE_WIDTH = 1;
const STROKED = PLAIN_TRAITS.with('outline', DEFAULT_STROKE_WIDTH);

const geometryOrNull = kinds.satisfying<Geometry | null>(
  'a Geometry or null',
  (value) => value === null || value instanceof Geometry,
);
const parsedPaths = new BoundedCache<string, { geometry: Geometry; position: Point }>(256);

/** A geometric figure, filled and stroked. */
export class Shape extends GraphObject {
  /** The geometry that the program gave, at its own size. */
  #given: Geometry | null = null;
  /** The geometry at the measured size. Built-in figures are not held here but in a bounded cache. */
  #fitted: Geometry | null = null;
  #knownFigure: Figure | null = null;

  /** The name of the figure to draw, in any letter case. `"None"` is a rectangle. */
  @property(figureName, 'None', Affects.Size | Affects.Route | Affects.Overhang) declare figure: string;
  /** Makes it the arrowhead of that name at the "to" end of its link. The empty string shows none. */
  @property(arrowheadName, 'None', Affects.Size | Affects.Overhang) declare toArrow: string;
  /** Makes it the arrowhead of that name at the "from" end of its link. */
  @property(arrowheadName, 'None', Affects.Size | Affects.Overhang) declare fromArrow: string;
  /** A number that the figure interprets, such as a corner radius. */
  @property(kinds.number, NaN, Affects.Size) declare parameter1: number;
  /** A second number that the figure interprets. */
  @property(kinds.number, NaN, Affects.Size) declare parameter2: number;
  /** The top-left corner of the area that an Auto panel's content goes in. By default, the geometry's. */
  @property(kinds.spot, Spot.Default, Affects.Size) declare spot1: Spot;
  /** The bottom-right corner of that area. */
  @property(kinds.spot, Spot.Default, Affects.Size) declare spot2: Spot;
  /** How the geometry follows the shape's size. */
  @property(kinds.enumeration(GeometryStretch), GeometryStretch.Default, Affects.Size)
  declare geometryStretch: GeometryStretch;
  /** Whether `position` places the geometry's origin, and not the corner of the stroke. */
  @property(kinds.boolean, false, Affects.Size) declare isGeometryPositioned: boolean;

  /** Fills the geometry. With null, the inside is also not hit; with `"transparent"` it is. */
  @property(kinds.brush, 'black', Affects.Paint) declare fill: BrushLike;
  /** Outlines the geometry. */
  @property(kinds.brush, 'black', Affects.Paint) declare stroke: BrushLike;
  /** The thickness of the outline, which adds to the shape's size. */
  @property(
    kinds.numberWhere('a finite number that is not negative', (value) => value >= 0 && value < Infinity),
    DEFAULT_STROKE_WIDTH,
    Affects.Size | Affects.Overhang,
    IN_FRAME.outline,
  )
  declare strokeWidth: number;
  /** How the ends of lines look. */
  @property(kinds.oneOf('butt', 'round', 'square'), 'butt', Affects.Paint) declare strokeCap: CanvasLineCap;
  /** How corners look. */
  @property(kinds.oneOf('miter', 'bevel', 'round'), 'miter', Affects.Paint | Affects.Overhang)
  declare strokeJoin: CanvasLineJoin;
  /** How far a mitred corner may stick out, in stroke widths, before it is bevelled. */
  @property(kinds.positive, 10, Affects.Paint | Affects.Overhang) declare strokeMiterLimit: number;
  /** The lengths of dashes and gaps, or null for a solid line. */
  @property(kinds.dashes, null, Affects.Paint) declare strokeDashArray: number[] | null;
  /** How far into its dashes the line starts. */
  @property(kinds.finite, 0, Affects.Paint) declare strokeDashOffset: number;
  /** An object to repeat along the outline. Copies share it. */
  @property(kinds.object, null, Affects.Paint | Affects.Overhang) declare pathPattern: GraphObject | null;

  /** In a Grid or Graduated panel, it is drawn at every so many cells or ticks. */
  @property(kinds.counting, 1, Affects.Size) declare interval: number;
  /** In a Graduated panel, the fraction of the path at which its ticks start. */
  @property(kinds.fraction, 0, Affects.Size) declare graduatedStart: number;
  /** In a Graduated panel, the fraction of the path at which its ticks end. */
  @property(kinds.fraction, 1, Affects.Size) declare graduatedEnd: number;
  /** In a Graduated panel, tells which values get no tick. */
  @property(kinds.callback, null, Affects.Size) declare graduatedSkip:
    ((value: number, shape: Shape) => boolean) | null;

  constructor(figure?: string, init?: Partial<Shape>);
  constructor(init?: Partial<Shape>);
  constructor(figure?: string | Partial<Shape>, init?: Partial<Shape>) {
    super();
    this[frame].traits = STROKED;
    if (typeof figure === 'string') this.figure = figure;
    else if (figure) this.attach(figure);
    if (init) this.attach(init);
  }

  override get [Symbol.toStringTag](): string {
    return 'Shape';
  }

  static {
    giveRole(this, Role.Shape);
  }

  /** What it draws, at its measured size. A geometry that is set here is frozen, and takes the place of the figure. */
  get geometry(): Geometry | null {
    const imposed = this[parent]?.type[imposedGeometry]?.(this[parent], this);
    if (imposed !== undefined) return imposed;
    const { naturalWidth, naturalHeight } = this[frame];
    return (
      this.#fitted ?? this.#ownGeometry ?? (naturalWidth >= 0 ? this.#figureAt(naturalWidth, naturalHeight) : null)
    );
  }
  set geometry(value: Geometry | null) {
    const old = this.#given;
    const geometry = checked(this, 'geometry', geometryOrNull, value ?? null);
    if (geometry === old) return;
    this.#given = geometry?.freeze() ?? null;
    this.#fitted = null;
    this[notify]('geometry', Affects.Size | Affects.Route | Affects.Overhang, old, geometry);
  }

  /** The geometry in path syntax. Setting it moves the path to the origin, and sets `position` to where it was. */
  @described(kinds.string, '')
  get geometryString(): string {
    return this.geometry?.toString() ?? '';
  }
  set geometryString(path: string) {
    const text = checked(this, 'geometryString', kinds.string, path ?? '');
    if (text === '') {
      this.geometry = null;
      return;
    }
    let parsed = parsedPaths.get(text);
    if (!parsed) {
      const geometry = Geometry.parse(text);
      const shift = geometry.normalize();
      parsedPaths.set(text, (parsed = { geometry, position: new Point(0 - shift.x, 0 - shift.y).freeze() }));
    }
    this.geometry = parsed.geometry;
    this.position = parsed.position;
  }

  override get naturalBounds(): Rect {
    const bounds = super.naturalBounds;
    const own = this.#ownGeometry?.bounds;
    if (own && !(this[frame].naturalWidth >= 0)) bounds.set(own).union(0, 0, 0, 0);
    if (this.width >= 0 && !(this[frame].naturalWidth >= 0)) bounds.width = this.width;
    if (this.height >= 0 && !(this[frame].naturalHeight >= 0)) bounds.height = this.height;
    return bounds;
  }

  /** Whether a rectangle in its own coordinates lies wholly within the filled area of its geometry. */
  polygonContainsRect({ x, y, right, bottom, width, height }: Rect): boolean {
    const { geometry } = this;
    if (!geometry) return false;
    const isCrossed = (line: number[]): boolean =>
      line.some(
        (_, i) =>
          i % 2 === 0 &&
          i + 3 < line.length &&
          Rect.intersectsLineSegment(x, y, width, height, line[i], line[i + 1], line[i + 2], line[i + 3]),
      );
    return (
      fillContains(geometry, x, y) &&
      fillContains(geometry, right, bottom) &&
      !geometry.flattenedSegments.some(isCrossed)
    );
  }

  override toString(): string {
    return `${super.toString()} (${[this.toArrow, this.fromArrow].find((name) => name !== 'None') ?? this.figure})`;
  }

  protected override cloneProtected(copy: this): void {
    super.cloneProtected(copy);
    copy.#given = this.#given;
    copy.#knownFigure = this.#figure;
  }

  get #figure(): Figure {
    return this.#knownFigure?.isCurrent ? this.#knownFigure : (this.#knownFigure = new Figure(this));
  }

  /** The given geometry or the arrowhead, which have a size of their own, unlike a figure. */
  get #ownGeometry(): Geometry | null {
    return this.#given ?? this.#figure.arrowhead;
  }

  #figureAt(width: number, height: number): Geometry {
    const figure = this.#figure;
    if (figure.isBuiltIn) return sharedFigure(figure, this, width, height);
    const geometry: unknown = figure.generator.call(undefined, this, width, height);
    if (geometry instanceof Geometry) return geometry.freeze();
    throw new TypeError(
      `The generator of the figure "${this.figure}" gave ${describeValue(geometry)}, not a Geometry.`,
    );
  }

  #stretchOf(geometry: Geometry): GeometryStretch {
    const own = this.geometryStretch;
    return own === GeometryStretch.Default ? geometry.defaultStretch : own;
  }

  #measureFigure(room: Room, figure: Figure): void {
    const box = this[frame];
    box.naturalX = box.naturalY = 0;
    room.settle(box, DEFAULT_SIZE, DEFAULT_SIZE);
    let geometry = figure.sample ?? this.#figureAt(box.naturalWidth, box.naturalHeight);
    if (this.#stretchOf(geometry) === GeometryStretch.Uniform && box.naturalWidth !== box.naturalHeight) {
      const side =
        room.hasFixedWidth === room.hasFixedHeight
          ? Math.min(box.naturalWidth, box.naturalHeight)
          : room.hasFixedWidth
            ? box.naturalWidth
            : box.naturalHeight;
      if (!(this.width >= 0)) box.naturalWidth = side;
      if (!(this.height >= 0)) box.naturalHeight = side;
      this.#fitted = geometry = this.#figureAt(side, side);
    }
    if (!figure.isBuiltIn) this.#fitted = geometry;
  }

  #measureGeometry(room: Room, geometry: Geometry): void {
    const box = this[frame];
    const { bounds } = geometry;
    const left = Math.min(0, bounds.x);
    const top = Math.min(0, bounds.y);
    const width = Math.max(0, bounds.x + bounds.width) - left;
    const height = Math.max(0, bounds.y + bounds.height) - top;
    room.settle(box, width, height);
    const stretch = this.#stretchOf(geometry);
    let scaleX = stretch === GeometryStretch.None || width === 0 ? 1 : box.naturalWidth / width;
    let scaleY = stretch === GeometryStretch.None || height === 0 ? 1 : box.naturalHeight / height;
    if (stretch === GeometryStretch.Uniform) {
      scaleX = scaleY =
        room.hasFixedWidth === room.hasFixedHeight ? Math.min(scaleX, scaleY) : room.hasFixedWidth ? scaleX : scaleY;
      if (!(this.width >= 0)) box.naturalWidth = width * scaleX;
      if (!(this.height >= 0)) box.naturalHeight = height * scaleY;
    }
    box.naturalX = left * scaleX;
    box.naturalY = top * scaleY;
    this.#fitted = scaledGeometry(geometry, scaleX, scaleY);
  }

  /** @internal */
  get [mayStray](): boolean {
    return this.#ownGeometry !== null || !this.#figure.isBuiltIn;
  }

  /** @internal */
  [interiorAt](width: number, height: number): Interior {
    const figure = this.#figure;
    const geometry = this.#given ?? figure.arrowhead ?? figure.sample ?? this.#figureAt(width, height);
    const { spot1, spot2 } = this;
    const isUnset =
      spot1 === Spot.Default && spot2 === Spot.Default && this.geometryStretch === GeometryStretch.Default;
    if (isUnset && geometry.spot1.isSpot() && geometry.spot2.isSpot()) return geometry;
    return {
      spot1: spot1.isSpot() ? spot1 : geometry.spot1.isSpot() ? geometry.spot1 : Spot.TopLeft,
      spot2: spot2.isSpot() ? spot2 : geometry.spot2.isSpot() ? geometry.spot2 : Spot.BottomRight,
      defaultStretch: this.#stretchOf(geometry),
    };
  }

  /** @internal */
  override [propertyChanged](spec: PropertySpec, oldValue: unknown, newValue: unknown): void {
    const isArrow = spec.name === 'toArrow' || spec.name === 'fromArrow';
    if (isArrow || spec.name === 'figure') this.#given = this.#fitted = this.#knownFigure = null;
    else if (spec.name === 'parameter1' || spec.name === 'parameter2') this.#knownFigure = null;
    super[propertyChanged](spec, oldValue, newValue);
    if (!isArrow || oldValue !== 'None') return;
    const isAtEnd = spec.name === 'toArrow';
    if (this.segmentIndex === -Infinity) this.segmentIndex = isAtEnd ? -1 : 0;
    if (this.segmentOrientation === Orientation.None) this.segmentOrientation = Orientation.Along;
    if (this.alignmentFocus.isDefault()) this.alignmentFocus = isAtEnd ? Spot.Right : Spot.Left;
  }

  /** @internal */
  override [takeArgument](value: string | number): boolean {
    if (typeof value !== 'string') return super[takeArgument](value);
    this.figure = value;
    return true;
  }

  /** @internal */
  override [measureContent](room: Room): void {
    const figure = this.#figure;
    const own = this.#given ?? figure.arrowhead;
    this.#fitted = null;
    if (own) this.#measureGeometry(room, own);
    else this.#measureFigure(room, figure);
  }

  /** @internal */
  override [drawContent](surface: Surface): void {
    const { geometry, pathPattern } = this;
    if (!geometry) return;
    surface.drawGeometry(geometry, this.fill, this, this[frame]);
    if (pathPattern) drawPathPattern(pathPattern, geometry, surface);
  }

  /** @internal */
  override [containsLocal](x: number, y: number, tolerance: number): boolean {
    const { geometry } = this;
    if (!geometry) return false;
    if (this.fill !== null && fillContains(geometry, x, y)) return true;
    if (this.stroke === null) return false;
    // The tolerance makes thin lines easier to hit. An area needs no such help, and must not steal hits from its neighbours.
    const isArea = this.fill !== null && enclosesArea(geometry);
    return distanceToOutline(geometry, x, y) <= Math.max(this.strokeWidth / 2, isArea ? 0 : tolerance);
  }

  /** Defines a figure by a function of the shape and its size, or as another name for a figure. */
  static defineFigureGenerator(
    name: string,
    generator: string | ((shape: Shape, width: number, height: number) => Geometry),
  ): void {
    defineFigure(name, generator as string | FigureGenerator);
  }

  /** All the figures, by name. */
  static getFigureGenerators(): GoMap<string, FigureGenerator> {
    return figureGenerators();
  }

  /** Whether there is a figure of that name. */
  static isFigureDefined(name: string): boolean {
    return findFigure(name) !== undefined;
  }

  /** Defines an arrowhead, drawn pointing to the right. */
  static defineArrowheadGeometry(name: string, geometry: Geometry | string): void {
    defineArrowhead(name, geometry);
  }

  /** All the arrowheads, by name. */
  static getArrowheadGeometries(): GoMap<string, Geometry> {
    return arrowheadGeometries();
  }

  /** Whether there is an arrowhead of that name. */
  static isArrowheadDefined(name: string): boolean {
    return findArrowhead(name) !== undefined;
  }
}

function enclosesArea(geometry: Geometry): boolean {
  return geometry.type === GeometryType.Path
    ? geometry.figures.any((figure) => figure.isFilled)
    : geometry.type !== GeometryType.Line;
}
