import type { BrushLike } from '../color/brush.js';
import type { Diagram } from '../diagram/diagram.js';
import { NO_MARGIN, NO_POINT, NO_SIZE, ORIGIN, UNLIMITED_SIZE, ZERO_SIZE } from '../geometry/constants.js';
import type { Margin } from '../geometry/margin.js';
import { Point } from '../geometry/point.js';
import { Rect } from '../geometry/rect.js';
import { Size } from '../geometry/size.js';
import { Spot } from '../geometry/spot.js';
import type { ChangeType } from '../model/changed-event.js';
import type { ObjectData } from '../model/types.js';
import type { Adornment } from '../parts/adornment.js';
import type { Layer } from '../parts/layer.js';
import type { Part } from '../parts/part.js';
import * as kinds from '../properties/kinds.js';
import { Affects, checked, described, property, propertyChanged, type PropertySpec } from '../properties/property.js';
import type { Surface } from '../surface/surface.js';
import { NO_TOKENS, type Tokens } from '../surface/tokens.js';
import type { HTMLInfo } from '../tools/html-info.js';
import type { InputEvent } from '../tools/input-event.js';
import { type AnimationSettings, AnimationTrigger, type TriggerStart } from './animation/animation-trigger.js';
import { Bindable } from './binding/bindable.js';
import { propagateChange } from './binding/evaluate.js';
import { boundsInDocument, documentToLocal, localToAncestor, spotInObject } from './coordinates.js';
import { Flip, GeometryStretch, ImageStretch, Orientation, Stretch } from './enumerations.js';
import { Frame, type Room } from './frame.js';
import { IN_FRAME } from './frame-fields.js';
import {
  absorbs,
  attachments,
  containsLocal,
  drawContent,
  frame,
  invalidate,
  measureContent,
  notify,
  objectChanged,
  owner,
  parent,
  takeArgument,
} from './internals.js';
import {
  build,
  type Builder,
  builders,
  defineBuilder,
  type Made,
  make,
  type MakeArgument,
  takeBuilderArgument,
  takeObject,
} from './make.js';
import type { Panel } from './panel.js';
import { isPanel, isPart } from './roles.js';

/** A Margin, or one number for all four sides. */
export type MarginLike = Margin | number;
/** Handles an input event on an object. */
export type ObjectHandler = (event: InputEvent, object: GraphObject) => void;
/** Handles the pointer's crossing between an object and another, which is null for the background. */
export type CrossingHandler = (event: InputEvent, object: GraphObject, other: GraphObject | null) => void;

/** Rows and columns beyond this are refused, since a table allocates all those before the last. */
const MOST_TRACKS = 100_000;

export const trackIndex = kinds.numberWhere(
  `a whole number from 0 to ${MOST_TRACKS}`,
  (value) => Number.isInteger(value) && value >= 0 && value <= MOST_TRACKS,
);
const span = kinds.numberWhere('a number of 1 or more', (value) => value >= 1);
const scaleFactor = kinds.numberWhere('a finite number above zero', (value) => value > 0 && value < Infinity);
const degrees: kinds.Kind<number> = {
  ...kinds.finite,
  accept(value) {
    const read = kinds.finite.accept(value);
    return read === kinds.REFUSED || (read >= 0 && read < 360) ? read : ((read % 360) + 360) % 360;
  },
};
const maybe = kinds.nullable(kinds.boolean);

/** The base of everything that a diagram shows: shapes, text, pictures, panels and so parts. */
export abstract class GraphObject extends Bindable {
  /** @deprecated Use the `None` of {@link Stretch}, {@link Flip}, {@link GeometryStretch} or {@link ImageStretch}. */
  static readonly None = 0 as const;
  /** @deprecated Use {@link Stretch.Default}. */
  static readonly Default: number = Stretch.Default;
  /** @deprecated Use {@link Stretch.Fill}. */
  static readonly Fill: number = Stretch.Fill;
  // Panel gives these two names another meaning, so their type must admit both.
  /** @deprecated Use {@link Stretch.Vertical}. */
  static readonly Vertical: Stretch & Panel['type'] = Stretch.Vertical as never;
  /** @deprecated Use {@link Stretch.Horizontal}. */
  static readonly Horizontal: Stretch & Panel['type'] = Stretch.Horizontal as never;
  /** @deprecated Use {@link GeometryStretch.Uniform} or {@link ImageStretch.Uniform}. */
  static readonly Uniform: number = GeometryStretch.Uniform;
  /** @deprecated Use {@link ImageStretch.UniformToFill}. */
  static readonly UniformToFill: number = ImageStretch.UniformToFill;
  /** @deprecated Use {@link Flip.Vertical}. */
  static readonly FlipVertical = Flip.Vertical;
  /** @deprecated Use {@link Flip.Horizontal}. */
  static readonly FlipHorizontal = Flip.Horizontal;
  /** @deprecated Use {@link Flip.Both}. */
  static readonly FlipBoth = Flip.Both;

  /** @internal */
  readonly [frame] = new Frame();
  #position: Point = NO_POINT;

  /** The name by which {@link Panel.findObject} finds it. */
  @property(kinds.string, '') declare name: string;
  /** Whether it is shown and takes up room. */
  @property(kinds.boolean, true, Affects.Size, IN_FRAME.visible) declare visible: boolean;
  /** From 0, transparent, to 1. It multiplies with that of its panels. */
  @property(kinds.fraction, 1, Affects.Paint) declare opacity: number;
  /** Fills its natural bounds, which also makes all of that area respond to the pointer. */
  @property(kinds.brush, null, Affects.Paint) declare background: BrushLike;
  /** A CSS filter to draw it through, such as `"blur(2px)"`. */
  @property(kinds.string, '', Affects.Paint | Affects.Overhang) declare filter: string;
  /** Whether it casts its part's shadow. With null, those objects do that form the part's backdrop. */
  @property(maybe, null, Affects.Paint) declare shadowVisible: boolean | null;
  /** Whether hit tests can find it, and anything in it. */
  @property(kinds.boolean, true) declare pickable: boolean;
  /** The CSS cursor over it. If empty, that of its panel. */
  @property(kinds.string, '') declare cursor: string;

  /** Its size in its own coordinates, without the stroke. NaN leaves a dimension to its content or its panel. */
  @property(kinds.size, NO_SIZE, Affects.Size, IN_FRAME.desiredSize) declare desiredSize: Size;
  /** The least natural size. It wins over all other sizing. */
  @property(kinds.size, ZERO_SIZE, Affects.Size, IN_FRAME.minSize) declare minSize: Size;
  /** The greatest natural size. */
  @property(kinds.size, UNLIMITED_SIZE, Affects.Size, IN_FRAME.maxSize) declare maxSize: Size;
  /** The space that its panel leaves around it. */
  @property(kinds.margin, NO_MARGIN, Affects.Size, IN_FRAME.margin) declare margin: MarginLike;
  /** Its rotation in degrees, clockwise, from 0 up to 360. */
  @property(degrees, 0, Affects.Size, IN_FRAME.angle) declare angle: number;
  /** Its magnification. */
  @property(scaleFactor, 1, Affects.Size | Affects.Overhang, IN_FRAME.scale) declare scale: number;
  /** Along which axes it fills the room that its panel offers. */
  @property(kinds.enumeration(Stretch), Stretch.Default, Affects.Size) declare stretch: Stretch;
  /** Where it goes within the room that its panel offers. */
  @property(kinds.spot, Spot.Default, Affects.Size) declare alignment: Spot;
  /** The spot of it that a Spot, Graduated or Link panel puts in place. */
  @property(kinds.spot, Spot.Default, Affects.Size) declare alignmentFocus: Spot;
  /** Whether it is the element that an Auto, Spot, Graduated or Link panel is built around. */
  @property(kinds.boolean, false, Affects.Size, IN_FRAME.isPanelMain) declare isPanelMain: boolean;

  /** Its row in a Table panel. */
  @property(trackIndex, 0, Affects.Size) declare row: number;
  /** Its column in a Table panel. */
  @property(trackIndex, 0, Affects.Size) declare column: number;
  /** How many rows it covers. */
  @property(span, 1, Affects.Size) declare rowSpan: number;
  /** How many columns it covers. */
  @property(span, 1, Affects.Size) declare columnSpan: number;
  /** Given a row or column that it spans and the room that it still lacks, says how much of that to add there. */
  @property(kinds.callback, null, Affects.Size) declare spanAllocation:
    ((object: GraphObject, track: ReturnType<Panel['getRowDefinition']>, lacking: number) => number) | null;

  /** The link segment that a label is on, from the end if negative. NaN measures along the whole route; the default is the middle. */
  @property(kinds.number, -Infinity, Affects.Size) declare segmentIndex: number;
  /** How far along its segment a label is, from 0 to 1. */
  @property(kinds.number, 0, Affects.Size) declare segmentFraction: number;
  /** A label's shift along and across its segment. NaN shifts it by half its size. */
  @property(kinds.point, ORIGIN, Affects.Size) declare segmentOffset: Point;
  /** How a label turns with its segment. */
  @property(kinds.enumeration(Orientation), Orientation.None, Affects.Size) declare segmentOrientation: Orientation;

  /** Makes it a port of its node. The empty string names the default port. */
  @property(kinds.nullable(kinds.string), null, Affects.Route) declare portId: string | null;
  /** Where links leave this port. With None they aim at its middle and stop at its outline. */
  @property(kinds.spot, Spot.None, Affects.Route) declare fromSpot: Spot;
  /** Where links reach this port. */
  @property(kinds.spot, Spot.None, Affects.Route) declare toSpot: Spot;
  /** The length of the first segment of links that leave from a spot. */
  @property(kinds.length, 10, Affects.Route) declare fromEndSegmentLength: number;
  /** The length of the last segment of links that arrive at a spot. */
  @property(kinds.length, 10, Affects.Route) declare toEndSegmentLength: number;
  /** How far from this port the stroke of a leaving link starts. */
  @property(kinds.number, 0, Affects.Route) declare fromShortLength: number;
  /** How far before this port the stroke of an arriving link stops. */
  @property(kinds.number, 0, Affects.Route) declare toShortLength: number;
  /** Whether the user may draw a link from here. With null, its panel decides. */
  @property(maybe, null) declare fromLinkable: boolean | null;
  /** Whether the user may draw a link to here. With null, its panel decides. */
  @property(maybe, null) declare toLinkable: boolean | null;
  /** Whether the user may draw a second link from this port to the same one. */
  @property(kinds.boolean, false) declare fromLinkableDuplicates: boolean;
  /** Whether the user may draw a second link to this port from the same one. */
  @property(kinds.boolean, false) declare toLinkableDuplicates: boolean;
  /** Whether the user may draw a link from this port to its own node. */
  @property(kinds.boolean, false) declare fromLinkableSelfNode: boolean;
  /** Whether the user may draw a link to this port from its own node. */
  @property(kinds.boolean, false) declare toLinkableSelfNode: boolean;
  /** How many links the user may draw from this port. */
  @property(kinds.nonNegative, Infinity) declare fromMaxLinks: number;
  /** How many links the user may draw to this port. */
  @property(kinds.nonNegative, Infinity) declare toMaxLinks: number;

  /** Called on a click. */
  @property(kinds.callback, null) declare click: ObjectHandler | null;
  /** Called on a double click. */
  @property(kinds.callback, null) declare doubleClick: ObjectHandler | null;
  /** Called on a click with the secondary button, or a long press. */
  @property(kinds.callback, null) declare contextClick: ObjectHandler | null;
  /** Called when the pointer comes over it. */
  @property(kinds.callback, null) declare mouseEnter: CrossingHandler | null;
  /** Called when the pointer leaves it. */
  @property(kinds.callback, null) declare mouseLeave: CrossingHandler | null;
  /** Called as the pointer moves over it. */
  @property(kinds.callback, null) declare mouseOver: ObjectHandler | null;
  /** Called when the pointer rests on it. */
  @property(kinds.callback, null) declare mouseHover: ObjectHandler | null;
  /** Called when the pointer rests on it with a button down. */
  @property(kinds.callback, null) declare mouseHold: ObjectHandler | null;
  /** Called when a drag comes over it. */
  @property(kinds.callback, null) declare mouseDragEnter: CrossingHandler | null;
  /** Called when a drag leaves it. */
  @property(kinds.callback, null) declare mouseDragLeave: CrossingHandler | null;
  /** Called, within the drag's transaction, when parts are dropped on it. */
  @property(kinds.callback, null) declare mouseDrop: ObjectHandler | null;
  /** Whether it takes pointer events before any other tool does, as a button or a slider must. */
  @property(kinds.boolean, false) declare isActionable: boolean;
  /** Called on an actionable object when a button goes down. */
  @property(kinds.callback, null) declare actionDown: ObjectHandler | null;
  /** Called on an actionable object as the pointer moves with a button down. */
  @property(kinds.callback, null) declare actionMove: ObjectHandler | null;
  /** Called on an actionable object when the button comes up. */
  @property(kinds.callback, null) declare actionUp: ObjectHandler | null;
  /** Called on an actionable object when the gesture is cancelled. */
  @property(kinds.callback, null) declare actionCancel: ObjectHandler | null;
  /** Called when a panel that it is in becomes enabled or disabled. */
  @property(kinds.callback, null) declare enabledChanged: ((object: GraphObject, isEnabled: boolean) => void) | null;
  /** Shown when the pointer rests on it. Copies share it. */
  @property(kinds.object, null) declare toolTip: Adornment | HTMLInfo | null;
  /** Shown on a context click. Copies share it. */
  @property(kinds.object, null) declare contextMenu: Adornment | HTMLInfo | null;

  get [Symbol.toStringTag](): string {
    return 'GraphObject';
  }

  /** Its top-left corner in a Position panel. */
  @described(kinds.point, NO_POINT)
  get position(): Point {
    return this.#position;
  }
  set position(value: Point) {
    const old = this.#position;
    const position = checked(this, 'position', kinds.point, value ?? NO_POINT);
    if (kinds.point.equals!(old, position)) return;
    this.#position = position;
    this[notify]('position', Affects.Size, old, position);
  }

  /** The width of {@link desiredSize}. */
  @described(kinds.length, NaN)
  get width(): number {
    return this.desiredSize.width;
  }
  set width(value: number) {
    this.#resize('width', checked(this, 'width', kinds.length, value ?? NaN), this.desiredSize.height);
  }

  /** The height of {@link desiredSize}. */
  @described(kinds.length, NaN)
  get height(): number {
    return this.desiredSize.height;
  }
  set height(value: number) {
    this.#resize('height', this.desiredSize.width, checked(this, 'height', kinds.length, value ?? NaN));
  }

  /** The part at the root of its visual tree. For a part, itself. */
  get part(): Part | null {
    let root: GraphObject = this[parent] ?? this;
    while (root[parent]) root = root[parent];
    return isPart(root) ? root : null;
  }

  /** The layer of its part. */
  get layer(): Layer | null {
    return this.part?.layer ?? null;
  }

  /** The diagram of its part. */
  get diagram(): Diagram | null {
    return this.part?.[owner]?.diagram ?? null;
  }

  /** Its bounds in its own coordinates, before stroke, scale and angle. */
  get naturalBounds(): Rect {
    const box = this[frame];
    const { width, height } = this.desiredSize;
    return new Rect(
      box.naturalX,
      box.naturalY,
      box.naturalWidth >= 0 ? box.naturalWidth : width,
      box.naturalHeight >= 0 ? box.naturalHeight : height,
    );
  }

  /** The size that it takes in its panel, without its margin. */
  get measuredBounds(): Rect {
    const { width, height } = measuredFrame(this);
    return new Rect(0, 0, width, height);
  }

  /** Its bounds in its panel's coordinates, or for a part in the document. */
  get actualBounds(): Rect {
    const box = measuredFrame(this);
    return new Rect(box.x, box.y, box.width, box.height);
  }

  /** Where a spot of it, or a point in its own coordinates, is in the document. */
  getDocumentPoint(local: Point | Spot, result: Point = new Point()): Point {
    if (local instanceof Spot && local.isNoSpot())
      throw new RangeError(`getDocumentPoint needs a definite spot, not ${String(local)}.`);
    return localToAncestor(this, null, local instanceof Spot ? spotInObject(this, local, result) : result.set(local));
  }

  /** Where a point of the document is in its own coordinates. */
  getLocalPoint(point: Point, result: Point = new Point()): Point {
    return documentToLocal(this, result.set(point));
  }

  /** The upright rectangle in the document that encloses its natural bounds. */
  getDocumentBounds(result: Rect = new Rect()): Rect {
    measuredFrame(this);
    return boundsInDocument(this, 0, result);
  }

  /** Its angle together with those of its panels. */
  getDocumentAngle(): number {
    return (this.angle + (this[parent]?.getDocumentAngle() ?? 0)) % 360;
  }

  /** Its scale together with those of its panels. */
  getDocumentScale(): number {
    return this.scale * (this[parent]?.getDocumentScale() ?? 1);
  }

  /** Whether it is in that panel, at any depth. */
  isContainedBy(panel: GraphObject | null): boolean {
    return panel !== null && (this[parent] === panel || (this[parent]?.isContainedBy(panel) ?? false));
  }

  /** Whether it and all its panels are {@link visible}. */
  isVisibleObject(): boolean {
    return this.visible && (this[parent]?.isVisibleObject() ?? true);
  }

  /** Whether no panel at or above it is disabled. */
  isEnabledObject(): boolean {
    return (!isPanel(this) || this.isEnabled) && (this[parent]?.isEnabledObject() ?? true);
  }

  /** The nearest panel at or above it that has data: its item panel or its part. */
  findBindingPanel(): Panel | null {
    return isPanel(this) && this.data !== null ? this : (this[parent]?.findBindingPanel() ?? null);
  }

  /** Animates the changes of a property. */
  trigger(property: string | AnimationTrigger, settings?: AnimationSettings, start?: TriggerStart): this {
    const trigger = typeof property === 'string' ? new AnimationTrigger(property, settings, start) : property;
    const others = this[attachments].triggers.filter((each) => each.propertyName !== trigger.propertyName);
    this[attachments] = { ...this[attachments], triggers: [...others, trigger] };
    return this;
  }

  /** Lets a subclass announce a change of its own property, for the undo history, listeners and bindings. */
  raiseChangedEvent(
    change: ChangeType,
    name: string,
    object: object,
    oldValue: unknown,
    newValue: unknown,
    oldParam?: unknown,
    newParam?: unknown,
  ): void {
    this.part?.[owner]?.raiseChange(change, name, object, oldValue, newValue, oldParam, newParam);
    if (object === this) propagateChange(this, name);
  }

  override toString(): string {
    return this.name ? `${this[Symbol.toStringTag]} "${this.name}"` : this[Symbol.toStringTag];
  }

  protected override cloneProtected(copy: this): void {
    super.cloneProtected(copy);
    copy.#position = this.#position;
    const box = copy[frame];
    box.angle = this[frame].angle;
    box.traits = this[frame].traits;
  }

  /** Changes one side of {@link desiredSize}, which has been checked. */
  #resize(side: 'width' | 'height', width: number, height: number): void {
    const box = this[frame];
    const old = box.traits.desiredSize;
    if (Object.is(old.width, width) && Object.is(old.height, height)) return;
    box.traits = box.traits.with('desiredSize', new Size(width, height).freeze());
    this[notify]('desiredSize', Affects.Size, old, box.traits.desiredSize);
    propagateChange(this, side);
  }

  /** @internal */
  override [propertyChanged](spec: PropertySpec, oldValue: unknown, newValue: unknown): void {
    this[notify](spec.name, spec.affects, oldValue, newValue);
    if (spec.name !== 'desiredSize') return;
    if (!Object.is((oldValue as Size).width, (newValue as Size).width)) propagateChange(this, 'width');
    if (!Object.is((oldValue as Size).height, (newValue as Size).height)) propagateChange(this, 'height');
  }

  /** @internal */
  [notify](name: string, affects: number, oldValue: unknown, newValue: unknown): void {
    const part = this.part;
    if (part && !part[absorbs](this, affects)) part[objectChanged](this, name, affects, oldValue, newValue);
    propagateChange(this, name);
    if (this[attachments].triggers.length > 0) part?.[owner]?.triggerAnimation(this, name, oldValue, newValue);
  }

  /** @internal */
  [invalidate](affects: number): void {
    this.part?.[objectChanged](this, null, affects, undefined, undefined);
  }

  /** @internal */
  [takeArgument](value: string | number): boolean {
    if (typeof value !== 'number' || !(value in Orientation || value in Stretch)) return false;
    if (value > Stretch.Horizontal) this.segmentOrientation = value;
    else this.stretch = value;
    return true;
  }

  /** @internal */
  [takeObject](value: object): boolean {
    if (value instanceof AnimationTrigger) this.trigger(value);
    return value instanceof AnimationTrigger;
  }

  /** @internal */
  [measureContent](room: Room): void {
    room.settle(this[frame], 0, 0);
  }

  /** @internal */
  [drawContent](_surface: Surface): void {
    // An object with no content shows its background alone.
  }

  /** @internal */
  [containsLocal](x: number, y: number, _tolerance: number): boolean {
    return isInNaturalBox(this, x, y);
  }

  /**
   * Builds an object of a class, or with a named builder. Each further argument is an object of properties, an element,
   * a Binding, a string for the main property (a panel's type, a shape's figure, a text), or an array of such.
   */
  static make<T extends object>(type: new (...parameters: never[]) => T, ...initializers: MakeArgument[]): T;
  static make<Name extends string>(builder: Name, ...initializers: MakeArgument[]): Made<Name>;
  static make<T extends GraphObject>(builder: string, ...initializers: MakeArgument[]): T;
  static make(type: string | (new (...parameters: never[]) => object), ...initializers: MakeArgument[]): object {
    return make(type, initializers);
  }

  /** Builds an object with a named builder, such as `"Button"`, which also gets `parameters`. */
  static build<Name extends string>(
    name: Name,
    init?: Partial<Made<Name>> & ObjectData,
    ...parameters: unknown[]
  ): Made<Name>;
  static build<T extends GraphObject>(name: string, init?: Partial<T> & ObjectData, ...parameters: unknown[]): T;
  static build(name: string, init?: ObjectData, ...parameters: unknown[]): object {
    return build(name, init, parameters);
  }

  /** Defines a name for {@link make} and {@link build}. */
  static defineBuilder(name: string, builder: Builder): void {
    defineBuilder(name, builder);
  }

  /** Whether {@link build} knows the name. */
  static isBuilderDefined(name: string): boolean {
    return builders.has(name);
  }

  /** In a builder, takes the next argument if it passes the test (by default, that it is a string), or else gives the fallback. */
  static readonly takeBuilderArgument = takeBuilderArgument;
}

/** Whether a point in an object's own coordinates is within its natural bounds. */
export function isInNaturalBox(object: GraphObject, x: number, y: number): boolean {
  const box = object[frame];
  const half = box.traits.outline / 2;
  return (
    x >= box.naturalX - half &&
    y >= box.naturalY - half &&
    x <= box.naturalX + box.naturalWidth + half &&
    y <= box.naturalY + box.naturalHeight + half
  );
}

/** No diagram measures a template, so the objects in one are measured when their bounds are first read. */
function measuredFrame(object: GraphObject): Frame {
  const box = object[frame];
  if (Number.isNaN(box.width) && !object.diagram) object[parent]?.part?.ensureBounds();
  return box;
}

/** What resolves the `var(--token)` in an object's colours and fonts. */
export function tokensOf(object: GraphObject): Tokens {
  return object.part?.[owner]?.tokens ?? NO_TOKENS;
}
