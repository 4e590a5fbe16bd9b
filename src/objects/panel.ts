import type { BrushLike } from '../color/brush.js';
import { type GoIterator, iterate } from '../collections/iterator.js';
import { GoMap } from '../collections/map.js';
import { describeValue } from '../diagnostics/wording.js';
import { NO_MARGIN, ORIGIN } from '../geometry/constants.js';
import { Point } from '../geometry/point.js';
import { Rect } from '../geometry/rect.js';
import { Size } from '../geometry/size.js';
import { Spot } from '../geometry/spot.js';
import { ChangeType } from '../model/changed-event.js';
import type { ObjectData } from '../model/types.js';
import { findNamed } from '../properties/assign-properties.js';
import * as kinds from '../properties/kinds.js';
import { Affects, checked, property, propertyChanged, type PropertySpec } from '../properties/property.js';
import type { Surface } from '../surface/surface.js';
import { Binding } from './binding/binding.js';
import { FIRST_TIME, updateTargets } from './binding/evaluate.js';
import { forEachPanel, watchDataBelow, watchNestedData } from './data-watching.js';
import { Stretch, ViewboxStretch } from './enumerations.js';
import type { Room } from './frame.js';
import { GraphObject, type MarginLike, trackIndex } from './graph-object.js';
import {
  attachments,
  containsLocal,
  definitions,
  drawContent,
  elements,
  frame,
  invalidate,
  layoutState,
  measureContent,
  notify,
  owner,
  parent,
  takeArgument,
} from './internals.js';
import { itemSource, syncItems } from './items.js';
import { takeObject } from './make.js';
import { mainOf, paddingOf, SLACK } from './panel-layouts/arranging.js';
import { pointForValue, valueForPoint } from './panel-layouts/graduated-layout.js';
import { drawPanel, PanelLayout } from './panel-layouts/panel-layout.js';
import { BUILT_IN_LAYOUTS, definePanelLayout, findPanelLayout, panelType } from './panel-layouts/registry.js';
import { type Definitions, definitionsOf } from './panel-layouts/table/definitions.js';
import { adopt, RowColumnDefinition } from './panel-layouts/table/row-column-definition.js';
import { Sizing } from './panel-layouts/table/sizing.js';
import { definitionAt, trackAt, tracksOf } from './panel-layouts/table/tracks.js';
import { giveRole, isPanel, isPart, Role } from './roles.js';
import { TextBlock } from './text/text-block.js';

/** Panels nest no deeper than this, since measuring and drawing recurse through them. */
const DEEPEST_NESTING = 200;

const NO_ELEMENTS: GraphObject[] = [];
/** The rectangle that the last panel to be measured has no more use for. */
let spareUnion: Rect | null = null;
const itemList = kinds.satisfying<unknown[] | null>(
  'an array or null',
  (value) => value === null || Array.isArray(value),
);
const cellSize: kinds.Kind<Size> = {
  ...kinds.size,
  expected: 'a Size above zero',
  accept(value) {
    const size = kinds.size.accept(value);
    return size !== kinds.REFUSED && size.width > 0 && size.height > 0 ? size : kinds.REFUSED;
  },
};

let plainItemTemplate: Panel | undefined;

function defaultItemTemplate(): Panel {
  return (plainItemTemplate ??= new Panel().add(new TextBlock().bind('text', '', Binding.toString)));
}

/** An object that holds others, and sizes and places them as its {@link type} says. */
export class Panel extends GraphObject {
  /** Each element at its `position`. */
  static readonly Position: PanelLayout = BUILT_IN_LAYOUTS.Position;
  /** A column of elements. */
  static override readonly Vertical = BUILT_IN_LAYOUTS.Vertical as unknown as typeof GraphObject.Vertical;
  /** A row of elements. */
  static override readonly Horizontal = BUILT_IN_LAYOUTS.Horizontal as unknown as typeof GraphObject.Horizontal;
  /** The main element as a border around the others. */
  static readonly Auto: PanelLayout = BUILT_IN_LAYOUTS.Auto;
  /** Elements at spots of the main one. */
  static readonly Spot: PanelLayout = BUILT_IN_LAYOUTS.Spot;
  /** Rows and columns. */
  static readonly Table: PanelLayout = BUILT_IN_LAYOUTS.Table;
  /** The elements of one row of the Table panel that it is in. */
  static readonly TableRow: PanelLayout = BUILT_IN_LAYOUTS.TableRow;
  /** The elements of one column of the Table panel that it is in. */
  static readonly TableColumn: PanelLayout = BUILT_IN_LAYOUTS.TableColumn;
  /** One element, scaled to fit. */
  static readonly Viewbox: PanelLayout = BUILT_IN_LAYOUTS.Viewbox;
  /** Repeated lines and bars. */
  static readonly Grid: PanelLayout = BUILT_IN_LAYOUTS.Grid;
  /** Ticks and labels along the main shape. */
  static readonly Graduated: PanelLayout = BUILT_IN_LAYOUTS.Graduated;
  /** The path, arrowheads and labels of a link, or of its adornment. */
  static readonly Link: PanelLayout = BUILT_IN_LAYOUTS.Link;

  /** @internal */
  [elements]: GraphObject[] = NO_ELEMENTS;
  /** @internal */
  [definitions]: Definitions | null = null;
  /** @internal */
  [layoutState]: unknown = null;
  /** @internal */
  [itemSource]: Panel | null = null;
  #data: unknown = null;
  #items: unknown[] | null = null;
  #overflows = false;

  /** How it arranges its elements. The name of a type, such as `"Auto"`, is taken too. */
  @property(panelType, BUILT_IN_LAYOUTS.Position, Affects.Size | Affects.Overhang) declare type: PanelLayout;
  /** The space between its edge and its elements. Its background covers this. */
  @property(kinds.margin, NO_MARGIN, Affects.Size) declare padding: MarginLike;
  /** The alignment of elements that have none of their own. */
  @property(kinds.spot, Spot.Default, Affects.Size) declare defaultAlignment: Spot;
  /** The stretch of elements that have none of their own. */
  @property(kinds.enumeration(Stretch), Stretch.Default, Affects.Size) declare defaultStretch: Stretch;
  /** Whether what is in it responds to clicks. */
  @property(kinds.boolean, true) declare isEnabled: boolean;
  /** Whether a Vertical panel fills from the bottom, and a Horizontal one from the right. */
  @property(kinds.boolean, false, Affects.Size) declare isOpposite: boolean;
  /** Whether the main shape of a Spot panel clips the other elements, or a group's Placeholder clips its members. */
  @property(kinds.boolean, false, Affects.Size) declare isClipping: boolean;
  /** For an element of a Spot panel, the name of the object in it that its `alignmentFocus` refers to. */
  @property(kinds.string, '', Affects.Size) declare alignmentFocusName: string;
  /** How a Viewbox panel scales its element. */
  @property(kinds.enumeration(ViewboxStretch), ViewboxStretch.Uniform, Affects.Size)
  declare viewboxStretch: ViewboxStretch;
  /** Free for a custom PanelLayout to keep its state in. */
  @property(kinds.anything, null) declare panelLayoutState: ObjectData | null;

  /** Whether the rows of a Table panel share its spare height. */
  @property(kinds.enumeration(Sizing), Sizing.ProportionalExtra, Affects.Size) declare rowSizing: Sizing;
  /** Whether the columns of a Table panel share its spare width. */
  @property(kinds.enumeration(Sizing), Sizing.ProportionalExtra, Affects.Size) declare columnSizing: Sizing;
  /** The first row that a Table panel shows. */
  @property(trackIndex, 0, Affects.Size) declare topIndex: number;
  /** The first column that a Table panel shows. */
  @property(trackIndex, 0, Affects.Size) declare leftIndex: number;
  /** The space around the elements of each row and column. */
  @property(kinds.margin, NO_MARGIN, Affects.Size) declare defaultSeparatorPadding: MarginLike;
  /** The colour of the lines between rows. With null there are none. */
  @property(kinds.brush, null, Affects.Size) declare defaultRowSeparatorStroke: BrushLike;
  /** The width of the lines between rows. */
  @property(kinds.nonNegative, 1, Affects.Size) declare defaultRowSeparatorStrokeWidth: number;
  /** The dashes of the lines between rows. */
  @property(kinds.dashes, null, Affects.Paint) declare defaultRowSeparatorDashArray: number[] | null;
  /** The colour of the lines between columns. With null there are none. */
  @property(kinds.brush, null, Affects.Size) declare defaultColumnSeparatorStroke: BrushLike;
  /** The width of the lines between columns. */
  @property(kinds.nonNegative, 1, Affects.Size) declare defaultColumnSeparatorStrokeWidth: number;
  /** The dashes of the lines between columns. */
  @property(kinds.dashes, null, Affects.Paint) declare defaultColumnSeparatorDashArray: number[] | null;

  /** The distance between the lines of a Grid panel. */
  @property(cellSize, new Size(10, 10).freeze(), Affects.Paint) declare gridCellSize: Size;
  /** A point that lines of a Grid panel pass through. */
  @property(kinds.point, ORIGIN, Affects.Paint) declare gridOrigin: Point;

  /** The value at the start of a Graduated panel. */
  @property(kinds.finite, 0, Affects.Size) declare graduatedMin: number;
  /** The value at the end of a Graduated panel. */
  @property(kinds.finite, 100, Affects.Size) declare graduatedMax: number;
  /** The difference between the values of two ticks. */
  @property(kinds.positive, 10, Affects.Size) declare graduatedTickUnit: number;
  /** A value that has a tick. */
  @property(kinds.finite, 0, Affects.Size) declare graduatedTickBase: number;

  /** The templates for items, by category. After changing the map itself, call {@link rebuildItemElements}. */
  @property(kinds.object, null) declare itemTemplateMap: GoMap<string, Panel> | null;
  /** The field of an item that names its category, or a function that gives it. */
  @property(
    kinds.satisfying<string | ((item: ObjectData) => string)>(
      'a name or a function',
      (value) => typeof value === 'string' || typeof value === 'function',
    ),
    'category',
  )
  declare itemCategoryProperty: string | ((item: ObjectData) => string);
  /** For an item panel, the place of its item in the array. Otherwise NaN. */
  @property(kinds.satisfying<number>('a number', (value) => typeof value === 'number'), NaN) declare itemIndex: number;

  constructor(type?: string | PanelLayout, init?: Partial<Panel>);
  constructor(init?: Partial<Panel>);
  constructor(type?: string | PanelLayout | Partial<Panel>, init?: Partial<Panel>) {
    super();
    initializePanel(this, type, init);
  }

  override get [Symbol.toStringTag](): string {
    return 'Panel';
  }

  static {
    giveRole(this, Role.Panel);
  }

  /** Its elements, back to front. */
  get elements(): GoIterator<GraphObject> {
    return iterate(this[elements]);
  }

  /** The data that its bindings read. Setting it evaluates them. */
  // eslint-disable-next-line @typescript-eslint/no-explicit-any -- users' data
  get data(): any {
    return this.#data;
  }
  set data(value: unknown) {
    const old = this.#data;
    if (value === old) return;
    this.#show(value ?? null, this.#items);
    updateTargets(this, old === null ? FIRST_TIME : { source: 'all', property: '', object: null, restores: true });
  }

  /** The values that it shows, each through a copy of an item template. Setting the same array takes in its changes. */
  // eslint-disable-next-line @typescript-eslint/no-explicit-any -- users' data
  get itemArray(): any[] | null {
    return this.#items;
  }
  set itemArray(value: unknown[] | null) {
    const old = this.#items;
    const items = checked(this, 'itemArray', itemList, value ?? null);
    if (items === null && old === null) return;
    this.#show(this.#data, items);
    syncItems(this, true, defaultItemTemplate);
    if (items !== old) this[notify]('itemArray', Affects.Size, old, items);
  }

  /** The template for items that have no category. */
  get itemTemplate(): Panel | null {
    return this.itemTemplateMap?.get('') ?? null;
  }
  set itemTemplate(template: Panel | null) {
    if (template === this.itemTemplate) return;
    if (template !== null && (!isPanel(template) || isPart(template))) {
      throw new TypeError(`Panel.itemTemplate must be a Panel that is not a Part, not ${describeValue(template)}.`);
    }
    const templates = this.itemTemplateMap?.copy() ?? new GoMap<string, Panel>();
    if (template) templates.set('', template);
    else templates.delete('');
    this.itemTemplateMap = templates;
  }

  /** How many rows a Table panel has. */
  get rowCount(): number {
    return Math.max(tracksOf(this, true).length, this[definitions]?.rows.length ?? 0);
  }

  /** How many columns a Table panel has. */
  get columnCount(): number {
    return Math.max(tracksOf(this, false).length, this[definitions]?.columns.length ?? 0);
  }

  /** {@link graduatedMax} less {@link graduatedMin}. */
  get graduatedRange(): number {
    return this.graduatedMax - this.graduatedMin;
  }

  /** Adds elements in front of the others. */
  add(...added: GraphObject[]): this {
    for (const element of added) this.insertAt(this[elements].length, element);
    return this;
  }

  /** Adds an element at an index, or moves one that it holds already. */
  insertAt(index: number, element: GraphObject): void {
    this.#checkElement(element);
    this.remove(element);
    const at = Math.max(0, Math.min(index, this[elements].length));
    this[elements] = this[elements].toSpliced(at, 0, element);
    element[parent] = this;
    this.#elementsChanged(ChangeType.Insert, element, at);
    const bound = this.findBindingPanel();
    if (bound) updateTargets(bound, FIRST_TIME, element);
  }

  /** Removes an element, if it holds it. */
  remove(element: GraphObject): void {
    if (element[parent] === this) this.removeAt(this[elements].indexOf(element));
  }

  /** Removes the element at an index. */
  removeAt(index: number): void {
    const element = this[elements][index];
    if (!element) return;
    this[elements] = this[elements].toSpliced(index, 1);
    element[parent] = null;
    this.#elementsChanged(ChangeType.Remove, element, index);
  }

  /** The element at an index. */
  elt(index: number): GraphObject {
    const element = this[elements][index];
    if (!element) throw new RangeError(`${String(this)} has no element at ${index}.`);
    return element;
  }

  /** The object of that name at or below this panel. It does not look among items. */
  findObject(name: string): GraphObject | null {
    if (this.name === name) return this;
    for (const element of this[elements]) {
      const found = !isPanel(element)
        ? element.name === name
          ? element
          : null
        : element[itemSource]
          ? null
          : element.findObject(name);
      if (found) return found;
    }
    return null;
  }

  /** The element whose `isPanelMain` is true, or else the first. */
  findMainElement(): GraphObject | null {
    return mainOf(this[elements]);
  }

  /** The item panel that shows an item. */
  findItemPanelForData(item: ObjectData): Panel | null {
    return this[elements].filter(isPanel).find((element) => element[itemSource] && element.data === item) ?? null;
  }

  /** Makes all the item panels afresh. */
  rebuildItemElements(): void {
    syncItems(this, false, defaultItemTemplate);
  }

  /** Evaluates again the bindings that read that property, or all of them. */
  updateTargetBindings(sourceProperty = ''): void {
    updateTargets(this, { source: 'all', property: sourceProperty, object: null, restores: false });
  }

  /** The definition of a row of a Table panel, which is made if there is none. */
  getRowDefinition(index: number): RowColumnDefinition {
    return definitionAt(this, true, index) ?? this.#define(new RowColumnDefinition({ row: index }));
  }

  /** The definition of a column of a Table panel, which is made if there is none. */
  getColumnDefinition(index: number): RowColumnDefinition {
    return definitionAt(this, false, index) ?? this.#define(new RowColumnDefinition({ column: index }));
  }

  /** Sets properties of a row's definition. */
  addRowDefinition(index: number, options: Partial<RowColumnDefinition> = {}): this {
    this.getRowDefinition(index).attach(options);
    return this;
  }

  /** Sets properties of a column's definition. */
  addColumnDefinition(index: number, options: Partial<RowColumnDefinition> = {}): this {
    this.getColumnDefinition(index).attach(options);
    return this;
  }

  /** Adds a definition, or merges it into the one that the row or column has. */
  addRowColumnDefinition(definition: RowColumnDefinition): this {
    const existing = definitionAt(this, definition.isRow, definition.index);
    if (existing) existing[adopt](definition);
    else this.#define(definition[parent] ? definition.copy() : definition);
    return this;
  }

  /** Removes the definition of a row. */
  removeRowDefinition(index: number): void {
    this.#undefine(definitionAt(this, true, index));
  }

  /** Removes the definition of a column. */
  removeColumnDefinition(index: number): void {
    this.#undefine(definitionAt(this, false, index));
  }

  /** The row of a Table panel at a height in its own coordinates, or -1. */
  findRowForLocalY(y: number): number {
    return trackAt(this, true, y);
  }

  /** The column of a Table panel at a distance across in its own coordinates, or -1. */
  findColumnForLocalX(x: number): number {
    return trackAt(this, false, x);
  }

  /** The point of a Graduated panel, in its own coordinates, that stands for a value. */
  graduatedPointForValue(value: number, result: Point = new Point()): Point {
    return pointForValue(this, value, result);
  }

  /** The value of a Graduated panel that is nearest to a point in its own coordinates. */
  graduatedValueForPoint(point: Point): number {
    return valueForPoint(this, point);
  }

  /** A deep copy that has bindings of its own, to serve as the start of another template. */
  copyTemplate(freeze = false): this {
    const copy = this.copy();
    copy.#forEachBindable((each) => {
      each[attachments] = {
        ...each[attachments],
        origin: null,
        bindings: each[attachments].bindings.map((binding) => binding.copy()),
      };
    });
    return freeze ? copy.freezeBindings() : copy;
  }

  /** Makes the bindings in it read-only. */
  freezeBindings(): this {
    this.#forEachBindable((each) => each[attachments].bindings.forEach((binding) => Object.freeze(binding)));
    return this;
  }

  override toString(): string {
    return `${super.toString()} (${this.type.name})`;
  }

  protected override cloneProtected(copy: this): void {
    super.cloneProtected(copy);
    copy.#data = this.#data;
    copy.#items = this.#items;
    copy[itemSource] = this[itemSource];
    const inside = (copy[elements] = this[elements].slice());
    for (let i = 0; i < inside.length; i++) {
      inside[i] = inside[i].copy();
      inside[i][parent] = copy;
    }
    copy[definitions] = null;
    if (this[definitions]) for (const definition of definitionsOf(this)) copy.#define(definition.copy());
  }

  #forEachBindable(visit: (each: GraphObject | RowColumnDefinition) => void): void {
    visit(this);
    forEachPanel(this, (panel) => [...panel[elements], ...definitionsOf(panel)].forEach(visit));
  }

  #checkElement(element: GraphObject): void {
    if (!(element instanceof GraphObject))
      throw new TypeError(`A Panel holds GraphObjects, not ${describeValue(element)}.`);
    if (isPart(element)) throw new TypeError(`${String(element)} is a Part, which cannot be an element of a Panel.`);
    if (element[parent] && element[parent] !== this) throw new Error(`${String(element)} is in another Panel already.`);
    if (element === this || this.isContainedBy(element))
      throw new Error(`${String(element)} cannot be put inside itself.`);
    const depthOf = (object: GraphObject): number =>
      isPanel(object) ? 1 + object[elements].reduce((most, each) => Math.max(most, depthOf(each)), 0) : 0;
    let depth = depthOf(element);
    for (let panel = this[parent]; panel; panel = panel[parent]) depth++;
    if (depth >= DEEPEST_NESTING) throw new RangeError(`Panels can be nested ${DEEPEST_NESTING} deep at most.`);
  }

  #elementsChanged(change: ChangeType, element: GraphObject, index: number): void {
    const host = this.part?.[owner];
    const isAdded = change === ChangeType.Insert;
    this[invalidate](Affects.Size | Affects.Route);
    if (!host) return;
    watchDataBelow(host, element, isAdded);
    if (isAdded) host.raiseChange(change, 'elements', this, null, element, null, index);
    else host.raiseChange(change, 'elements', this, element, null, index, null);
  }

  #show(data: unknown, items: unknown[] | null): void {
    const isNested = items !== null || this.#items !== null || !isPart(this);
    const host = isNested ? this.part?.[owner] : null;
    if (host) watchNestedData(host, this, false);
    this.#data = data;
    this.#items = items;
    if (host) watchNestedData(host, this, true);
  }

  #define(definition: RowColumnDefinition): RowColumnDefinition {
    this[definitions] ??= { rows: [], columns: [] };
    this[definitions][definition.isRow ? 'rows' : 'columns'][definition.index] = definition;
    definition[parent] = this;
    this[invalidate](Affects.Size);
    return definition;
  }

  #undefine(definition: RowColumnDefinition | undefined): void {
    if (!definition) return;
    const all = this[definitions]![definition.isRow ? 'rows' : 'columns'];
    all[definition.index] = undefined;
    all.length = all.findLastIndex(Boolean) + 1;
    definition[parent] = null;
    this[invalidate](Affects.Size);
    this.part?.[owner]?.raiseChange(ChangeType.Remove, 'definitions', this, definition, null, definition.index, null);
  }

  #announceEnabled(object: GraphObject): void {
    object.enabledChanged?.(object, this.isEnabled);
    if (!isPanel(object)) return;
    for (const element of object[elements]) if (!isPanel(element) || element.isEnabled) this.#announceEnabled(element);
  }

  /** @internal */
  override [propertyChanged](spec: PropertySpec, oldValue: unknown, newValue: unknown): void {
    if (spec.name === 'panelLayoutState') return;
    super[propertyChanged](spec, oldValue, newValue);
    if (spec.name === 'isEnabled' && (this[parent]?.isEnabledObject() ?? true)) this.#announceEnabled(this);
    if (this.#items && (spec.name === 'itemTemplateMap' || spec.name === 'itemCategoryProperty'))
      syncItems(this, true, defaultItemTemplate);
  }

  /** @internal */
  [findNamed](name: string): GraphObject | null {
    return this.findObject(name);
  }

  /** @internal */
  override [takeArgument](value: string | number): boolean {
    if (typeof value !== 'string') return super[takeArgument](value);
    this.type = checked(this, 'type', panelType, value);
    return true;
  }

  /** @internal */
  override [takeObject](value: object): boolean {
    if (value instanceof GraphObject) this.add(value);
    else if (value instanceof RowColumnDefinition) this.addRowColumnDefinition(value);
    else if (value instanceof PanelLayout) this.type = value;
    else return super[takeObject](value);
    return true;
  }

  /** @internal */
  override [measureContent](room: Room): void {
    const { left, top, right, bottom } = paddingOf(this);
    const box = this[frame];
    const union = spareUnion?.setTo(0, 0, 0, 0) ?? new Rect();
    spareUnion = null;
    const across = left + right;
    const down = top + bottom;
    const { max } = Math;
    const { type } = this;
    type.measure(
      this,
      max(0, room.width - across),
      max(0, room.height - down),
      this[elements],
      union,
      max(0, room.minWidth - across),
      max(0, room.minHeight - down),
    );
    room.settle(box, union.width + across, union.height + down);
    this.#overflows =
      union.width + across > box.naturalWidth + SLACK || union.height + down > box.naturalHeight + SLACK;
    union.width = box.naturalWidth;
    union.height = box.naturalHeight;
    type.arrange(this, this[elements], union);
    // A program's own layout may have kept it.
    if (BUILT_IN_LAYOUTS[type.name as 'Auto'] === type) spareUnion = union;
  }

  /** @internal */
  override [drawContent](surface: Surface): void {
    if (this.#overflows) surface.clipRect(0, 0, this[frame].naturalWidth, this[frame].naturalHeight);
    this.type[drawPanel](this, surface);
  }

  /** @internal */
  override [containsLocal](): boolean {
    return false;
  }

  /** Registers a custom PanelLayout, so that its name can be given as a panel's type. */
  static definePanelLayout(name: string, layout: PanelLayout): void {
    definePanelLayout(name, layout);
  }

  /** Whether there is a panel type of that name. */
  static isLayoutDefined(name: string): boolean {
    return findPanelLayout(name) !== undefined;
  }
}

/** Applies the arguments of a panel's constructor. Each subclass calls this last, once its own fields exist. */
export function initializePanel(
  panel: Panel,
  type: string | PanelLayout | object | undefined,
  init: object | undefined,
): void {
  if (typeof type === 'string' || type instanceof PanelLayout) panel.type = type as PanelLayout;
  else if (type) panel.attach(type);
  if (init) panel.attach(init);
}
