import { type GoIterator, iterate } from '../collections/iterator.js';
import { guarded } from '../diagnostics/problems.js';
import { describeValue } from '../diagnostics/wording.js';
import type { Diagram } from '../diagram/diagram.js';
import { NO_POINT, NO_SIZE } from '../geometry/constants.js';
import { Point } from '../geometry/point.js';
import { Rect } from '../geometry/rect.js';
import type { Size } from '../geometry/size.js';
import { Spot } from '../geometry/spot.js';
import { ChangeType } from '../model/changed-event.js';
import type { Key } from '../model/types.js';
import { propagateChange } from '../objects/binding/evaluate.js';
import type { GraphObject } from '../objects/graph-object.js';
import { absorbs, elements, frame, objectChanged, owner, parent } from '../objects/internals.js';
import { initializePanel, Panel } from '../objects/panel.js';
import type { PanelLayout } from '../objects/panel-layouts/panel-layout.js';
import { giveRole, isAdornment, isGroup, isLink, Role } from '../objects/roles.js';
import * as kinds from '../properties/kinds.js';
import { Affects, checked, described, property } from '../properties/property.js';
import { addAdornment, refreshAdornments, removeAdornment } from './adorning.js';
import type { Adornment } from './adornment.js';
import { LayoutConditions } from './enumerations.js';
import type { Group } from './group.js';
import type { Layer } from './layer.js';
import { commonGroup, holderOf, objectionToJoining, setGroup } from './membership.js';
import { type PartHost, type Relationship, Stale } from './part-host.js';
import {
  boundsChanged,
  foldedBy,
  placeMeasured,
  hostChanged,
  PartState,
  relate,
  remeasure,
  state,
  takeTemplate,
  visibilityChanged,
} from './part-state.js';
import type { Permission } from './permissions.js';
import {
  deriveLocation,
  derivePosition,
  invalidateSize,
  isMeasured,
  isSame,
  measurePart,
  setLocation,
  setPosition,
} from './placement.js';

/** Whether a part's own switch, its layer and its diagram all allow something. */
export function permits(part: Part, isAllowed: boolean, permission: Permission): boolean {
  return isAllowed && (part.layer?.[permission] ?? true) && (part.diagram?.[permission] ?? true);
}

const definiteSpot: kinds.Kind<Spot> = {
  ...kinds.spot,
  expected: 'a Spot that names a point',
  accept(value) {
    const spot = kinds.spot.accept(value);
    return spot === kinds.REFUSED || spot.isSpot() ? spot : kinds.REFUSED;
  },
};
const groupOrNull = kinds.satisfying<Group | null>('a Group or null', (value) => value === null || isGroup(value));

/** A top-level object of a diagram: the root of a visual tree, with a place in the document and in a layer. */
export class Part extends Panel {
  /** @deprecated Use {@link LayoutConditions.None}. */
  static readonly LayoutNone = LayoutConditions.None;
  /** @deprecated Use {@link LayoutConditions.Added}. */
  static readonly LayoutAdded = LayoutConditions.Added;
  /** @deprecated Use {@link LayoutConditions.Removed}. */
  static readonly LayoutRemoved = LayoutConditions.Removed;
  /** @deprecated Use {@link LayoutConditions.Shown}. */
  static readonly LayoutShown = LayoutConditions.Shown;
  /** @deprecated Use {@link LayoutConditions.Hidden}. */
  static readonly LayoutHidden = LayoutConditions.Hidden;
  /** @deprecated Use {@link LayoutConditions.NodeSized}. */
  static readonly LayoutNodeSized = LayoutConditions.NodeSized;
  /** @deprecated Use {@link LayoutConditions.GroupLayout}. */
  static readonly LayoutGroupLayout = LayoutConditions.GroupLayout;
  /** @deprecated Use {@link LayoutConditions.NodeReplaced}. */
  static readonly LayoutNodeReplaced = LayoutConditions.NodeReplaced;
  /** @deprecated Use {@link LayoutConditions.Standard}. */
  static readonly LayoutStandard = LayoutConditions.Standard;

  /** @internal */
  readonly [state]: PartState = new PartState(this);

  /** Words that stand for it, by which layouts sort. */
  @property(kinds.text, '') declare text: string;
  /** The layer that it goes in. If there is none of that name, the default one. */
  @property(kinds.string, '') declare layerName: string;
  /** Within a layer, parts with a greater number are in front. Those with NaN are behind all that have one. */
  @property(kinds.number, NaN) declare zOrder: number;
  /** The spot of the {@link locationObject} that is at its {@link location}. */
  @property(definiteSpot, Spot.TopLeft, Affects.Size) declare locationSpot: Spot;
  /** The name of its {@link locationObject}. */
  @property(kinds.string, '', Affects.Size) declare locationObjectName: string;
  /** The least location that the user may drag it to. NaN stands for where it is. */
  @property(kinds.point, new Point(-Infinity, -Infinity).freeze()) declare minLocation: Point;
  /** The greatest location that the user may drag it to. NaN stands for where it is. */
  @property(kinds.point, new Point(Infinity, Infinity).freeze()) declare maxLocation: Point;
  /** Decides where a drag puts it, given the pointer's wish and the nearest point of the grid. */
  @property(kinds.callback, null) declare dragComputation:
    ((part: Part, wanted: Point, snapped: Point) => Point) | null;
  /** Whether the document's bounds include it. */
  @property(kinds.boolean, true) declare isInDocumentBounds: boolean;
  /** Whether layouts place it and take it into account. */
  @property(kinds.boolean, true) declare isLayoutPositioned: boolean;
  /** The changes to it that make its layout run again. */
  @property(kinds.flags(LayoutConditions), LayoutConditions.Standard) declare layoutConditions: number;
  /** Whether the default animations move it. */
  @property(kinds.boolean, true) declare isAnimated: boolean;

  /** Whether it casts a shadow. */
  @property(kinds.boolean, false, Affects.Size | Affects.Overhang) declare isShadowed: boolean;
  /** How far the shadow falls. */
  @property(kinds.point, new Point(6, 6).freeze(), Affects.Size | Affects.Overhang) declare shadowOffset: Point;
  /** The CSS colour of the shadow. */
  @property(kinds.string, 'gray', Affects.Paint) declare shadowColor: string;
  /** How soft the shadow is. */
  @property(kinds.nonNegative, 4, Affects.Size | Affects.Overhang) declare shadowBlur: number;

  /** Whether the user may select it. */
  @property(kinds.boolean, true) declare selectable: boolean;
  /** Whether the user may move it. */
  @property(kinds.boolean, true) declare movable: boolean;
  /** Whether the user may copy it. */
  @property(kinds.boolean, true) declare copyable: boolean;
  /** Whether the user may delete it. */
  @property(kinds.boolean, true) declare deletable: boolean;
  /** Whether the user may put it in a new group. */
  @property(kinds.boolean, true) declare groupable: boolean;
  /** Whether the user may edit those of its texts that are `editable`. */
  @property(kinds.boolean, true) declare textEditable: boolean;
  /** Whether the user may reshape it. */
  @property(kinds.boolean, false, Affects.Adornments) declare reshapable: boolean;
  /** Whether the user may resize its {@link resizeObject}. */
  @property(kinds.boolean, false, Affects.Adornments) declare resizable: boolean;
  /** Whether the user may rotate its {@link rotateObject}. */
  @property(kinds.boolean, false, Affects.Adornments) declare rotatable: boolean;

  /** Whether an adornment shows that it is selected. */
  @property(kinds.boolean, true, Affects.Adornments) declare selectionAdorned: boolean;
  /** The name of its {@link selectionObject}. */
  @property(kinds.string, '', Affects.Adornments) declare selectionObjectName: string;
  /** Shows that it is selected, in place of the diagram's template. */
  @property(kinds.object, null, Affects.Adornments) declare selectionAdornmentTemplate: Adornment | null;
  /** The name of its {@link resizeObject}. */
  @property(kinds.string, '', Affects.Adornments) declare resizeObjectName: string;
  /** Holds its resize handles, in place of the tool's own. */
  @property(kinds.object, null, Affects.Adornments) declare resizeAdornmentTemplate: Adornment | null;
  /** The steps in which the user resizes it. */
  @property(kinds.size, NO_SIZE) declare resizeCellSize: Size;
  /** The name of its {@link rotateObject}. */
  @property(kinds.string, '', Affects.Adornments) declare rotateObjectName: string;
  /** Holds its rotation handle, in place of the tool's own. */
  @property(kinds.object, null, Affects.Adornments) declare rotateAdornmentTemplate: Adornment | null;
  /** The spot of the {@link rotateObject} that the user turns it about. */
  @property(kinds.spot, Spot.Default, Affects.Adornments) declare rotationSpot: Spot;

  /** Called after it was selected or deselected. Its changes are not recorded for undo. */
  @property(kinds.callback, null) declare selectionChanged: ((part: Part) => void) | null;
  /** Called after {@link isHighlighted} changed. */
  @property(kinds.callback, null) declare highlightedChanged: ((part: Part) => void) | null;
  /** Called after it joined, left or changed its layer. */
  @property(kinds.callback, null) declare layerChanged:
    ((part: Part, oldLayer: Layer | null, newLayer: Layer | null) => void) | null;
  /** Called after it joined, left or changed its group. */
  @property(kinds.callback, null) declare containingGroupChanged:
    ((part: Part, oldGroup: Group | null, newGroup: Group | null) => void) | null;

  constructor(type?: string | PanelLayout, init?: Partial<Part>);
  constructor(init?: Partial<Part>);
  constructor(type?: string | PanelLayout | Partial<Part>, init?: Partial<Part>) {
    super();
    initializePanel(this, type, init);
  }

  override get [Symbol.toStringTag](): string {
    return 'Part';
  }

  static {
    giveRole(this, Role.Part);
  }

  /** @internal */
  get [owner](): PartHost | null {
    return this[state].host;
  }

  override get part(): Part {
    return this;
  }

  override get layer(): Layer | null {
    return this[state].layer;
  }

  override get diagram(): Diagram | null {
    return this[state].host?.diagram ?? null;
  }

  /** The key of its data in the diagram's model. */
  get key(): Key {
    const data: unknown = this.data;
    return typeof data === 'object' && data !== null ? this.diagram?.model.getKeyForNodeData(data) : undefined;
  }

  /** The name of its template. For an adornment, its role on the adorned part. */
  get category(): string {
    return this[state].category;
  }
  set category(value: string) {
    const own = this[state];
    const category = checked(this, 'category', kinds.string, value ?? '');
    if (category === own.category) return;
    own.category = category;
    own.host?.categoryChanged(this);
    propagateChange(this, 'category');
  }

  /** Where the {@link locationSpot} of its {@link locationObject} is in the document. It stays when the part's size changes. */
  @described(kinds.point, NO_POINT)
  get location(): Point {
    return this[state].location;
  }
  set location(value: Point) {
    setLocation(this, checked(this, 'location', kinds.point, value ?? NO_POINT));
  }

  /** Its top-left corner in the document. */
  override get position(): Point {
    return new Point(this[frame].x, this[frame].y).freeze();
  }
  override set position(value: Point) {
    const { x, y } = value instanceof Point ? value : checked(this, 'position', kinds.point, value ?? NO_POINT);
    if (this[state].host && isMeasured(this) && !isGroup(this)) this.ensureBounds();
    setPosition(this, x, y);
  }

  /** The object that its {@link location} refers to. */
  get locationObject(): GraphObject {
    return this.#named(this.locationObjectName);
  }

  /** The object that its selection adornment surrounds. */
  get selectionObject(): GraphObject {
    const name = this.selectionObjectName;
    return name === '' && isLink(this) ? (this.path ?? this) : this.#named(name);
  }

  /** The object that the user resizes. */
  get resizeObject(): GraphObject {
    return this.#named(this.resizeObjectName);
  }

  /** The object that the user rotates. */
  get rotateObject(): GraphObject {
    return this.#named(this.rotateObjectName);
  }

  /** Whether it is in the diagram's selection. Setting this raises no DiagramEvent. */
  get isSelected(): boolean {
    return this[state].isSelected;
  }
  set isSelected(value: boolean) {
    const { diagram } = this;
    if (value && diagram && (!this.canSelect() || diagram.selection.count >= diagram.maxSelectionCount)) return;
    this.#setMarking('isSelected', Boolean(value), this.selectionChanged);
  }

  /** Whether it is among the diagram's `highlighteds`. What that looks like is up to its bindings. */
  get isHighlighted(): boolean {
    return this[state].isHighlighted;
  }
  set isHighlighted(value: boolean) {
    this.#setMarking('isHighlighted', Boolean(value), this.highlightedChanged);
  }

  /** The group that it is a member of. That of a link follows from its ends. */
  get containingGroup(): Group | null {
    return this[state].group;
  }
  set containingGroup(value: Group | null) {
    const old = this[state].group;
    const group = checked(this, 'containingGroup', groupOrNull, value ?? null);
    if (group === old) return;
    if (isLink(this) || isAdornment(this)) throw new Error(`The containingGroup of ${String(this)} cannot be set.`);
    const objection = group && objectionToJoining(this, group);
    if (objection) throw new RangeError(objection);
    setGroup(this, group);
    this[state].host?.relationshipChanged(this, 'containingGroup', old, group);
  }

  /** Whether it is neither a member of a group nor a label of a link. */
  get isTopLevel(): boolean {
    return holderOf(this) === null;
  }

  /** Its adornments. The iterator's `key` is the category. */
  get adornments(): GoIterator<Adornment> {
    const all = iterate([...(this[state].adornments?.values() ?? [])]);
    return Object.defineProperty(all, 'key', { get: () => all.value?.category });
  }

  /** Whether the user may select it. */
  canSelect(): boolean {
    return permits(this, this.selectable, 'allowSelect');
  }

  /** Whether the user may move it. */
  canMove(): boolean {
    return permits(this, this.movable, 'allowMove');
  }

  /** Whether the user may copy it. */
  canCopy(): boolean {
    return permits(this, this.copyable, 'allowCopy');
  }

  /** Whether the user may delete it. */
  canDelete(): boolean {
    return permits(this, this.deletable, 'allowDelete');
  }

  /** Whether the user may edit its texts. */
  canEdit(): boolean {
    return permits(this, this.textEditable, 'allowTextEdit');
  }

  /** Whether the user may put it in a new group. */
  canGroup(): boolean {
    return permits(this, this.groupable, 'allowGroup');
  }

  /** Whether the user may reshape it. */
  canReshape(): boolean {
    return permits(this, this.reshapable, 'allowReshape');
  }

  /** Whether the user may resize it. */
  canResize(): boolean {
    return permits(this, this.resizable, 'allowResize');
  }

  /** Whether the user may rotate it. */
  canRotate(): boolean {
    return permits(this, this.rotatable, 'allowRotate');
  }

  /** Whether a layout should place it. */
  canLayout(): boolean {
    return this.isLayoutPositioned && !this.layer?.isTemporary && this.isVisible();
  }

  /** Whether it can be seen: it and its layer are visible, and no collapsed or hidden group or tree hides it. */
  isVisible(): boolean {
    if (!this.visible || this[state].layer?.visible === false) return false;
    this[state].host?.settleFolding();
    for (let group = this[state].group; group; group = group[state].group) {
      if (!group.isSubGraphExpanded || !group.visible || group.layer?.visible === false || group[foldedBy])
        return false;
    }
    return true;
  }

  /** Whether it has a visible Placeholder, which then decides where it is. */
  hasPlaceholder(): boolean {
    return (isGroup(this) || isAdornment(this)) && (this.placeholder?.isVisibleObject() ?? false);
  }

  /** Whether it is in that group, or a label of that link, at any depth. */
  isMemberOf(part: Part | null): boolean {
    for (let each = holderOf(this); each; each = holderOf(each)) if (each === part) return true;
    return false;
  }

  /** How many groups it is in. */
  findSubGraphLevel(): number {
    let level = 0;
    for (let each = holderOf(this); each; each = holderOf(each)) if (isGroup(each)) level++;
    return level;
  }

  /** The outermost part that it belongs to, or itself. */
  findTopLevelPart(): Part {
    let top = holderOf(this);
    while (top && !top.isTopLevel) top = holderOf(top);
    return top ?? this;
  }

  /** The innermost group that is or contains both it and the other part. */
  findCommonContainingGroup(other: Part | null): Group | null {
    return commonGroup(this, other);
  }

  /** Moves it, and what belongs to it, to a position or with `useLocation` to a location. */
  move(point: Point, useLocation = false): void {
    if (useLocation) this.location = point;
    else this.position = point;
  }

  /** Like {@link move}. */
  moveTo(x: number, y: number, useLocation = false): void {
    this.move(new Point(x, y), useLocation);
  }

  /** Measures it now, if it has changed, so that its bounds are true before the next update. */
  ensureBounds(): void {
    if (!this[state].needsMeasuring) return;
    this[state].needsMeasuring = false;
    this[remeasure]();
  }

  override getDocumentBounds(result: Rect = new Rect()): Rect {
    const { x, y, width, height } = this[frame];
    return result.setTo(x, y, width, height);
  }

  /** Has the layout that places it run again, if its {@link layoutConditions} include that reason. */
  invalidateLayout(condition: number = LayoutConditions.Standard): void {
    const { host, layer, group } = this[state];
    if (!host || host.isReplaying || layer?.isTemporary) return;
    if (!this.isLayoutPositioned || (this.layoutConditions & condition) === 0) return;
    let holder = group;
    while (holder && holder.layout === null) holder = holder[state].group;
    (holder?.layout ?? host.diagram.layout).invalidateLayout();
  }

  /** Reads its group, its ends or its parent from its data again, after the data was changed behind the model's back. */
  updateRelationshipsFromData(): void {
    this[state].host?.readRelationships(this);
  }

  override updateTargetBindings(sourceProperty = ''): void {
    super.updateTargetBindings(sourceProperty);
    this[state].adornments?.forEach((adornment) => adornment.updateTargetBindings(sourceProperty));
  }

  /** Its adornment of a category. */
  findAdornment(category: string): Adornment | null {
    return this[state].adornments?.get(category) ?? null;
  }

  /** Shows an adornment with it, in place of any other of that category. Set the `adornedObject` first. */
  addAdornment(category: string, adornment: Adornment | null): void {
    if (adornment) addAdornment(this, category, adornment);
  }

  /** Removes its adornment of a category. */
  removeAdornment(category: string): void {
    removeAdornment(this, category);
  }

  /** Removes all its adornments. */
  clearAdornments(): void {
    for (const category of [...(this[state].adornments?.keys() ?? [])]) this.removeAdornment(category);
  }

  /** Has {@link updateAdornments} called in the next update. */
  invalidateAdornments(): void {
    this[state].host?.mark(this, Stale.Adornments);
  }

  /** Adds, moves or removes its selection adornment and the tools' handles. */
  updateAdornments(): void {
    refreshAdornments(this);
  }

  override toString(): string {
    const { key } = this;
    return key === undefined ? super.toString() : `${this[Symbol.toStringTag]} ${describeValue(key)}`;
  }

  protected override cloneProtected(copy: this): void {
    super.cloneProtected(copy);
    const own = this[state];
    copy[state].styling = own.styling ??= Symbol();
    copy[state].category = own.category;
    copy[state].location = own.location;
    copy[state].isAnchoredByPosition = own.isAnchoredByPosition;
    copy[frame].x = this[frame].x;
    copy[frame].y = this[frame].y;
  }

  #named(name: string): GraphObject {
    return name === '' ? this : (this.findObject(name) ?? this);
  }

  #setMarking(name: 'isSelected' | 'isHighlighted', value: boolean, changed: ((part: Part) => void) | null): void {
    const own = this[state];
    if (own[name] === value) return;
    own[name] = value;
    own.host?.markingChanged(this);
    const announce = (): void => {
      propagateChange(this, name);
      if (changed) guarded(this.diagram, `The ${name} handler of ${String(this)}`, () => changed(this));
    };
    if (own.host) own.host.withoutRecording(announce);
    else announce();
    if (name === 'isSelected' && own.host) this.updateAdornments();
  }

  /** @internal */
  [absorbs](_object: GraphObject, _affects: number): boolean {
    return false;
  }

  /** @internal */
  [objectChanged](object: object, name: string | null, affects: number, oldValue: unknown, newValue: unknown): void {
    const own = this[state];
    const { host } = own;
    if (affects & Affects.Size) invalidateSize(this);
    if (name === null || affects & Affects.Overhang) own.styling = null;
    if (!host) return;
    // A measured part's position follows from its location, which is recorded.
    const isDerived = object === this && name === 'position' && !own.isAnchoredByPosition;
    if (name !== null && !isDerived) host.raiseChange(ChangeType.Property, name, object, oldValue, newValue);
    if (affects & Affects.Paint) host.repaint(this);
    if (affects & Affects.Layout) this.invalidateLayout();
    if (affects & Affects.Adornments) {
      if (name?.endsWith('Template') || name?.endsWith('Name')) this.clearAdornments();
      this.invalidateAdornments();
    }
    if (object !== this) return;
    if (name === 'visible') host.mark(this, Stale.Visibility);
    else if (name === 'layerName' || name === 'zOrder') host.restack(this);
    else if (name === 'isInDocumentBounds') host.mark(this, Stale.Bounds);
    else if (name === 'isLayoutPositioned' && newValue) this.invalidateLayout(LayoutConditions.Added);
  }

  /** @internal */
  [remeasure](): void {
    const box = this[frame];
    const { x, y, width, height } = box;
    measurePart(this);
    this[placeMeasured]();
    const isResized = !isSame(width, box.width) || !isSame(height, box.height);
    this[state].host?.mark(this, Stale.Bounds);
    if (isResized || !isSame(x, box.x) || !isSame(y, box.y)) {
      this[boundsChanged](false);
      propagateChange(this, 'actualBounds');
      if (!isSame(x, box.x) || !isSame(y, box.y)) propagateChange(this, 'position');
    } else if (this[state].adornments) this.invalidateAdornments();
    if (isResized && width >= 0 && !isLink(this)) this.invalidateLayout(LayoutConditions.NodeSized);
  }

  /** @internal */
  [placeMeasured](): void {
    if (this[state].isAnchoredByPosition) deriveLocation(this);
    else derivePosition(this);
  }

  /** @internal */
  [boundsChanged](_isMoved: boolean): void {
    const { host, group, adornments, isSelected } = this[state];
    if (group) invalidateSize(group);
    if (host && !this[state].location.isReal() && !isLink(this) && !isAdornment(this)) host.noteUnplaced();
    host?.mark(this, adornments || isSelected ? Stale.Bounds | Stale.Adornments : Stale.Bounds);
  }

  /** @internal */
  [visibilityChanged](): void {
    // A first measuring tells of the bounds anyway.
    if (isMeasured(this) || this[state].group) this[boundsChanged](false);
    if (this[state].needsMeasuring) invalidateSize(this);
  }

  /** @internal */
  [hostChanged](): void {
    invalidateSize(this);
  }

  /** @internal */
  [relate](name: Relationship, value: unknown): void {
    if (name === 'containingGroup' && value !== this[state].group) setGroup(this, value as Group | null);
  }

  /** @internal */
  [takeTemplate](template: this): void {
    const { location, category } = this[state];
    this.clearAdornments();
    for (const element of this[elements]) element[parent] = null;
    template.cloneProtected(this);
    Object.assign(this[state], { location, category, isAnchoredByPosition: false });
    invalidateSize(this);
  }
}
