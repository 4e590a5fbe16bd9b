import { NO_POINT, NO_SIZE } from '../../geometry/constants.js';
import { GeometryStretch } from '../../geometry/index.js';
import { Point } from '../../geometry/point.js';
import { Rect } from '../../geometry/rect.js';
import { Size } from '../../geometry/size.js';
import { Spot } from '../../geometry/spot.js';
import type { GraphObject } from '../../objects/graph-object.js';
import { Placeholder } from '../../objects/placeholder.js';
import { isGroup, isLink, isPanel, isShape } from '../../objects/roles.js';
import { Adornment } from '../../parts/adornment.js';
import type { Part } from '../../parts/part.js';
import { assignProperties } from '../../properties/assign-properties.js';
import * as kinds from '../../properties/kinds.js';
import { property } from '../../properties/property.js';
import { handle } from '../looks.js';
import { leastSize, type Limiting } from '../limits.js';
import { adorn, showsHandles } from './adorning.js';
import { announce, follow, grasp, HandleTool } from './handle-tool.js';

const SPOTS = [
  Spot.TopLeft,
  Spot.TopRight,
  Spot.BottomRight,
  Spot.BottomLeft,
  Spot.Top,
  Spot.Right,
  Spot.Bottom,
  Spot.Left,
];
/** The cursor for each eighth of a turn, clockwise from the right. */
const COMPASS = ['e', 'se', 's', 'sw', 'w', 'nw', 'n', 'ne'];

/** Resizes a part's `resizeObject` as the user drags one of the handles around it. */
export class ResizingTool extends HandleTool {
  /** The least size, besides the object's own `minSize`. */
  @property(kinds.size, new Size(1, 1).freeze()) declare minSize: Size;
  /** The greatest size, besides the object's own `maxSize`. */
  @property(kinds.size, new Size(9999, 9999).freeze()) declare maxSize: Size;
  /** The steps of the size, where the part has no `resizeCellSize`. */
  @property(kinds.size, NO_SIZE) declare cellSize: Size;
  /** Whether the steps are otherwise those of the diagram's grid. */
  @property(kinds.boolean, false) declare isGridSnapEnabled: boolean;
  /** Whether the members of a group that has no Placeholder move with its top-left corner. */
  @property(kinds.boolean, true) declare dragsMembers: boolean;
  /** Copied for each handle, unless the part has a `resizeAdornmentTemplate`. */
  handleArchetype: GraphObject | null = handle('RoundedRectangle', 7, { parameter1: 1.5 });
  /** The object that is being resized. */
  adornedObject: GraphObject | null = null;
  /** The point of the document across from the handle, which stays put. */
  oppositePoint: Point = NO_POINT;
  /** The object's `desiredSize` when the gesture began. */
  originalDesiredSize: Size = NO_SIZE;
  /** The part's location when the gesture began. */
  originalLocation: Point = NO_POINT;
  #originalSize: Size = NO_SIZE;
  #limits: [Size, Size, Size] = [NO_SIZE, NO_SIZE, NO_SIZE];
  /** From where the handle was grasped to the edge that it stands for. */
  #grip = new Point();

  constructor(init?: Partial<ResizingTool>) {
    super();
    this.name = 'Resizing';
    assignProperties(this, init);
  }

  override updateAdornments(part: Part): void {
    const object = part.canResize() && showsHandles(part) ? part.resizeObject : null;
    const adornment = adorn(part, this.name, isLink(object) ? null : object, (each) => this.makeAdornment(each));
    if (adornment) this.updateResizeHandles(adornment, object!.getDocumentAngle());
  }

  /** Makes the adornment that holds the handles. The `alignment` of each says which edges it moves. */
  makeAdornment(object: GraphObject): Adornment | null {
    const handles = (): GraphObject[] => SPOTS.flatMap((spot) => this.makeHandle(object, spot) ?? []);
    const adornment =
      object.part?.resizeAdornmentTemplate?.copy() ??
      new Adornment('Spot', { locationSpot: Spot.Center }).add(new Placeholder({ isPanelMain: true }), ...handles());
    return adornment.set({ adornedObject: object });
  }

  /** Makes the handle for a corner or a side. */
  makeHandle(_object: GraphObject, alignment: Spot): GraphObject | null {
    return this.handleArchetype?.copy().set({ alignment }) ?? null;
  }

  /** Gives the handles the cursors that suit them at an angle. */
  updateResizeHandles(object: GraphObject, angle: number): void {
    if (isPanel(object)) for (const element of object.elements) this.updateResizeHandles(element, angle);
    const { alignment: spot, cursor } = object;
    if (!/^(pointer|[nsew]+-resize)$/.test(cursor) || !spot.isSpot()) return;
    const eighths = (Math.atan2(spot.y - 0.5, spot.x - 0.5) / Math.PI) * 4 + angle / 45;
    object.cursor = `${COMPASS[Math.round(eighths + 8) % 8]}-resize`;
  }

  override canStart(): boolean {
    return this.diagram.allowResize && super.canStart();
  }

  override doActivate(): void {
    const isByPointer = this.handle === null;
    const object = (this.adornedObject = this[grasp]());
    if (!object) return this.stopTool();
    const { x, y } = this.#spot;
    this.oppositePoint = object.getDocumentPoint(new Spot(1 - x, 1 - y));
    this.originalDesiredSize = object.desiredSize;
    this.originalLocation = object.part!.location;
    this.#originalSize = object.naturalBounds.size;
    this.#limits = [this.computeMinSize(), this.computeMaxSize(), this.computeCellSize()];
    const edge = object.getDocumentPoint(new Spot(x, y));
    this.#grip = isByPointer ? edge.subtract(this.diagram.firstInput.documentPoint) : new Point();
    super.doActivate();
  }

  override doStop(): void {
    super.doStop();
    this.adornedObject = null;
  }

  /** The least size for this gesture. */
  computeMinSize(): Size {
    const size = this.#combined('minSize', (one, other) => Math.max(one || 0, other || 0));
    const least = (this.adornedObject?.part as Limiting | null | undefined)?.[leastSize] ?? size;
    return new Size(Math.max(size.width, least.width), Math.max(size.height, least.height));
  }

  /** The greatest size for this gesture. */
  computeMaxSize(): Size {
    return this.#combined('maxSize', (...both) => Math.min(...both.filter((each) => each >= 0)));
  }

  /** The steps of the size for this gesture. */
  computeCellSize(): Size {
    const own = this.adornedObject?.part?.resizeCellSize ?? NO_SIZE;
    const grid = this.isGridSnapEnabled ? this.diagram.grid.gridCellSize : NO_SIZE;
    const step = (extent: 'width' | 'height'): number => own[extent] || this.cellSize[extent] || grid[extent] || 1;
    return new Size(step('width'), step('height'));
  }

  /** Whether the proportions may change: not with Shift held, nor for a shape that stretches uniformly. */
  computeReshape(): boolean {
    const object = this.adornedObject;
    return !this.diagram.lastInput.shift && !(isShape(object) && object.geometryStretch === GeometryStretch.Uniform);
  }

  /** The object's new bounds, in its own coordinates, with the handle at a spot dragged to a point. */
  computeResize(point: Point, spot: Spot, min: Size, max: Size, cell: Size, mayReshape: boolean): Rect {
    const bounds = this.adornedObject!.naturalBounds;
    const limit = (length: number, extent: 'width' | 'height'): number =>
      Math.max(min[extent], Math.min(length, max[extent]));
    const pulled = (axis: 'x' | 'y', extent: 'width' | 'height'): number => {
      if (spot[axis] > 0 && spot[axis] < 1) return NaN;
      const length = spot[axis] >= 1 ? point[axis] - bounds[axis] : bounds[axis] + bounds[extent] - point[axis];
      const step = cell[extent] || 1;
      return limit(Math.max(step, Math.round(length / step) * step), extent);
    };
    let [width, height] = [pulled('x', 'width'), pulled('y', 'height')];
    const original = this.#originalSize.isReal() ? this.#originalSize : bounds;
    const ratio = original.height / original.width;
    if (!mayReshape && ratio > 0 && ratio < Infinity) {
      height = limit(limit(Math.max(width || 0, height / ratio || 0), 'width') * ratio, 'height');
      width = height / ratio;
    }
    width ||= bounds.width;
    height ||= bounds.height;
    const [x, y] = [(bounds.width - width) * (1 - spot.x), (bounds.height - height) * (1 - spot.y)];
    return new Rect(bounds.x + x, bounds.y + y, width, height);
  }

  /** Gives the object new bounds, in its own coordinates, and moves its part so that the far side stays put. */
  resize(bounds: Rect): void {
    const object = this.adornedObject!;
    const part = object.part!;
    const far = new Spot(1 - this.#spot.x, 1 - this.#spot.y);
    const anchor = this.isActive ? this.oppositePoint : object.getDocumentPoint(new Point().setRectSpot(bounds, far));
    object.desiredSize = bounds.size;
    part.ensureBounds();
    const shift = anchor.copy().subtract(object.getDocumentPoint(far));
    if (isLink(part) || !(Math.hypot(shift.x, shift.y) > 1e-6)) return;
    if (isGroup(part) && !this.dragsMembers && !part.hasPlaceholder()) part.location = shift.add(part.location);
    else part.move(shift.add(part.location), true);
  }

  /** @internal */
  [follow](): void {
    const point = this.adornedObject!.getLocalPoint(this.#grip.copy().add(this.diagram.lastInput.documentPoint));
    this.resize(this.computeResize(point, this.#spot, ...this.#limits, this.computeReshape()));
  }

  /** @internal */
  [announce](): void {
    this.diagram.raiseDiagramEvent('PartResized', this.adornedObject, this.#originalSize);
  }

  get #spot(): Spot {
    return this.handle?.alignment.isSpot() ? this.handle.alignment : Spot.BottomRight;
  }

  #combined(name: 'minSize' | 'maxSize', combine: (one: number, other: number) => number): Size {
    const [own, other] = [this[name], this.adornedObject?.[name] ?? this[name]];
    return new Size(combine(own.width, other.width), combine(own.height, other.height));
  }
}
