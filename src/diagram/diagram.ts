import type { List } from '../collections/list.js';
import type { GoMap } from '../collections/map.js';
import { describeValue } from '../diagnostics/wording.js';
import type { Point } from '../geometry/point.js';
import { Layout, layoutInvalidated } from '../layouts/layout.js';
import { type ChangedEvent, replayChange } from '../model/changed-event.js';
import { Model } from '../model/model.js';
import type { ObjectData } from '../model/types.js';
import type { UndoManager } from '../model/undo-manager.js';
import { THEMED, updateTargets } from '../objects/binding/evaluate.js';
import { takeArgument } from '../objects/internals.js';
import { takeObject } from '../objects/make.js';
import type { Panel } from '../objects/panel.js';
import { ThemeManager } from '../objects/themes/theme-manager.js';
import type { Adornment } from '../parts/adornment.js';
import { defineStandardBuilders } from '../parts/builders/index.js';
import { AvoidsNodesRouter } from '../parts/link/index.js';
import type { Router } from '../parts/link/router.js';
import type { Part } from '../parts/part.js';
import { assignKnownProperties, assignProperties, assignSpecial, findNamed } from '../properties/assign-properties.js';
import * as kinds from '../properties/kinds.js';
import { described, propertyChanged, type PropertySpec } from '../properties/property.js';
import { type DraggingOptions, dragOptionsOf } from '../tools/dragging/dragging-options.js';
import { copyParts } from '../tools/editing/copy-parts.js';
import { computeMove, moveParts } from '../tools/editing/move-parts.js';
import { removeParts } from '../tools/editing/remove-parts.js';
import { InputEvent } from '../tools/input-event.js';
import type { ToolManager } from '../tools/tool-manager.js';
import { AnimationManager } from './animation/animation-manager.js';
import type { ChangeListener } from './change-log.js';
import { boxSelectionTemplate, linkSelectionTemplate } from './default-templates.js';
import type { DiagramEvent, DiagramEventHandler, DiagramEventName } from './diagram-event.js';
import { isDiagramEventName } from './diagram-listeners.js';
import { Engine } from './engine.js';
import { makeImage, makeImageData, makeSvg } from './export/index.js';
import type { ImageRendererOptions, SvgRendererOptions } from './export/options.js';
import { GridHolder } from './grid-holder.js';
import { DiagramInteraction } from './input/diagram-interaction.js';
import { engine, type Scene, scene } from './internals.js';
import type { Parts } from './markings.js';
import { RouterList } from './router-list.js';
import { applySetting } from './setting-effects.js';
import { addPart, removePart } from './sync/adding-and-removing.js';
import { version } from './version.js';
import { diagramIn, elementFor, pageUse } from './viewport/display.js';

/** A diagram's own properties, those of its helpers by a dotted path, and listeners by the name of their event. */
export type DiagramInitOptions<T extends Diagram = Diagram> = Partial<T> &
  Partial<Pick<ToolManager, Extract<keyof ToolManager, `${string}Tool`>>> & {
    [Name in DiagramEventName]?: DiagramEventHandler;
  } & { ModelChanged?: ChangeListener; Changed?: ChangeListener } & {
    [path: `${string}.${string}`]: ObjectData[string];
  };

/** Shows a model as nodes and links, and lets the user edit it. It works with no element too, as in Node. */
export class Diagram extends DiagramInteraction {
  /** The version of this package. */
  static readonly version: string = version;

  /** @internal */
  readonly [engine]: Engine;
  /** Runs its animations. */
  readonly animationManager: AnimationManager;
  /** The routers that adjust links in each update, in this order. */
  readonly routers: List<Router> = new RouterList(this);
  /** The latest input event. */
  lastInput = new InputEvent();
  /** The input event that began the latest gesture. */
  firstInput = new InputEvent();
  /** Whether a gesture goes on when the pointer leaves the diagram. */
  isMouseCaptured = true;
  /** Shows that a node or a simple part is selected, unless it has a template of its own. */
  nodeSelectionAdornmentTemplate: Adornment = boxSelectionTemplate();
  /** Shows that a group is selected. */
  groupSelectionAdornmentTemplate: Adornment = boxSelectionTemplate();
  /** Shows that a link is selected. */
  linkSelectionAdornmentTemplate: Adornment = linkSelectionTemplate();
  #layout = new Layout();
  #themeManager = new ThemeManager();
  #gridHolder: GridHolder | null = null;

  constructor(div?: Element | string | null, init?: DiagramInitOptions);
  constructor(init?: DiagramInitOptions);
  constructor(div?: Element | string | null | DiagramInitOptions, init?: DiagramInitOptions) {
    super();
    this[engine] = new Engine(this);
    this.animationManager = new AnimationManager(this);
    this[engine].controls.start();
    this.#layout.diagram = this.lastInput.diagram = this.firstInput.diagram = this;
    this.#themeManager.addDiagram(this);
    this.routers.add(new AvoidsNodesRouter());
    this[engine].cycle.requestUpdate();
    initializeDiagram(this, div, init);
  }

  get [Symbol.toStringTag](): string {
    return 'Diagram';
  }

  /** @internal */
  get [scene](): Scene {
    return this[engine].stage;
  }

  /** The data that it shows. A new model takes over the undo settings of the old one, and starts a new layout. */
  get model(): Model {
    return this[engine].sync.model;
  }
  set model(model: Model) {
    if (!(model instanceof Model)) throw new TypeError(`Diagram.model must be a Model, not ${describeValue(model)}.`);
    if (model === this.model) return;
    if (this.currentTool !== this.defaultTool) this.currentTool.doCancel();
    this.animationManager.stopAnimation(true);
    this[engine].sync.setModel(model);
  }

  /** The undo history, which belongs to the model. */
  get undoManager(): UndoManager {
    return this.model.undoManager;
  }

  /** While true, changes are not recorded for undo. It is the model's switch. */
  get skipsUndoManager(): boolean {
    return this.model.skipsUndoManager;
  }
  set skipsUndoManager(value: boolean) {
    this.model.skipsUndoManager = value;
  }

  /** The model's `isReadOnly`. */
  @described(kinds.boolean, false)
  get isModelReadOnly(): boolean {
    return this.model.isReadOnly;
  }
  set isModelReadOnly(value: boolean) {
    this.model.isReadOnly = value;
  }

  /** Whether it has changed since its model was set, or since this was set to false, as after saving. */
  get isModified(): boolean {
    return this[engine].changes.isModified;
  }
  set isModified(value: boolean) {
    this[engine].changes.isModified = value;
  }

  /** Places the top-level parts. The default one places only those that have no location. */
  get layout(): Layout {
    return this.#layout;
  }
  set layout(layout: Layout) {
    if (!(layout instanceof Layout))
      throw new TypeError(`Diagram.layout must be a Layout, not ${describeValue(layout)}.`);
    if (layout === this.#layout) return;
    this.#layout.diagram = null;
    this.#layout = layout;
    layout.diagram = this;
    layout.group = null;
    if (this[engine].cycle.isInitial) layout.invalidateLayout();
    else layout.isValidLayout = !layout.isOngoing && !layout.isInitial;
    this[engine].layouts.note(layout);
  }

  /** Supplies the values of theme bindings. Diagrams may share one. */
  get themeManager(): ThemeManager {
    return this.#themeManager;
  }
  set themeManager(manager: ThemeManager) {
    if (!(manager instanceof ThemeManager))
      throw new TypeError(`Diagram.themeManager cannot be ${describeValue(manager)}.`);
    const old = this.#themeManager;
    if (manager === old) return;
    this.#themeManager = manager;
    old.removeDiagram(this);
    manager.addDiagram(this);
    this.updateAllThemeBindings();
  }

  /** The background grid, a Panel of the type Grid. It is not `visible` at first. */
  get grid(): Panel {
    return (this.#gridHolder ??= new GridHolder(this[engine])).grid;
  }
  set grid(grid: Panel) {
    (this.#gridHolder ??= new GridHolder(this[engine])).grid = grid;
  }

  /** Sets properties, with their types checked by the compiler. */
  set(values: Partial<this>): this {
    return assignProperties(this, values);
  }

  /** Sets properties, also by paths such as `"draggingTool.dragsTree"`, and adds listeners by the name of their event. */
  attach(values: ObjectData): this {
    return assignProperties(this, values);
  }

  /** Like {@link attach}, but a new name is an error unless it starts with an underscore. */
  setProperties(values: ObjectData): this {
    return assignKnownProperties(this, values);
  }

  /** Adds a part. If it has data, that goes into the model. */
  add(part: Part): void {
    addPart(this[engine], part);
  }

  /** Removes a part with its links, members and label nodes, and their data from the model. */
  remove(part: Part): void {
    removePart(this[engine], part);
  }

  /** Called when a part or an adornment has entered it, before any data is bound. Override it to keep track of them. */
  partAdded(_part: Part): void {
    // For subclasses.
  }

  /** Called when a part or an adornment has left it. */
  partRemoved(_part: Part): void {
    // For subclasses.
  }

  /** Removes parts, with `check` only those that the user may delete. */
  removeParts(parts: Parts, check = false): void {
    removeParts(this, parts, check);
  }

  /** Copies parts, with their members and labels, into a diagram or with null into none. It maps each to its copy. */
  copyParts(parts: Parts, target: Diagram | null, check = false): GoMap<Part, Part> {
    return copyParts(this, parts, target, check);
  }

  /** Moves parts, or with null all, by an offset. With `check`, only those that the user may move. The options are by default those of a drag. */
  moveParts(parts: Parts | null, offset: Point, check = false, options: DraggingOptions = dragOptionsOf(this)): void {
    moveParts(this, parts, offset, check, options);
  }

  /** The location that a part gets for one that is wanted, after the grid, its `dragComputation` and its limits. */
  computeMove(part: Part, location: Point, options: DraggingOptions, result?: Point): Point {
    return computeMove(this, part, location, options, result);
  }

  /** Removes every part, and empties the model and its history. */
  clear(): void {
    const { stage, layers } = this[engine];
    this.clearSelection();
    this.model.clear();
    for (const part of layers.parts()) stage.detach(part);
    this[engine].sync.reconcile();
    this.undoManager.clear();
    this.commandHandler.copyToClipboard(null);
    this[engine].cycle.isInitial = true;
    this.isModified = false;
  }

  /** Makes the parts afresh from the data, as is needed after a template map was changed in place. */
  rebuildParts(): void {
    this[engine].sync.rebuild();
  }

  /** Evaluates again the bindings that read that property, or all, after data was changed behind the model's back. */
  updateAllTargetBindings(sourceProperty = ''): void {
    for (const part of this[engine].layers.parts()) part.updateTargetBindings(sourceProperty);
  }

  /** Adds, removes and reconnects parts to agree with data that was changed behind the model's back. */
  updateAllRelationshipsFromData(): void {
    this[engine].sync.reread();
  }

  /** Evaluates all theme bindings again. */
  updateAllThemeBindings(): void {
    for (const part of this[engine].layers.parts()) updateTargets(part, THEMED);
    if (this.#gridHolder) updateTargets(this.#gridHolder, THEMED);
  }

  /** Runs the invalid layouts now, or all of them. */
  layoutDiagram(invalidatesAll = false): void {
    if (invalidatesAll) this[engine].layouts.invalidateAll();
    this[engine].cycle.update(true);
  }

  /** Updates now, and then treats what the function adds as newly loaded: the initial settings apply again. */
  delayInitialization(action?: ((diagram: Diagram) => void) | null): void {
    const { cycle } = this[engine];
    cycle.update();
    cycle.isInitial = true;
    cycle.requestUpdate();
    action?.(this);
  }

  /** The router of a name. */
  findRouter(name: string): Router | null {
    return this.routers.toArray().find((router) => router.name === name) ?? null;
  }

  /** Begins a transaction. Transactions nest, and the outermost one is a step of the undo history. */
  startTransaction(name?: string): boolean {
    return this.undoManager.startTransaction(name);
  }

  /** Ends a transaction. Ending the outermost one updates the diagram. */
  commitTransaction(name?: string): boolean {
    return this.undoManager.commitTransaction(name);
  }

  /** Ends a transaction by undoing its changes. */
  rollbackTransaction(): boolean {
    return this.undoManager.rollbackTransaction();
  }

  /** Runs a function in a transaction, which is rolled back if it throws. With null for a name, nothing is recorded. */
  commit(action: (diagram: this) => void, name?: string | null): void {
    this.model.commit(() => action(this), name);
  }

  /** Listens for the DiagramEvent of a name, in any letter case. */
  addDiagramListener(name: DiagramEventName, listener: DiagramEventHandler): this {
    this[engine].listeners.add(name, listener);
    return this;
  }

  /** The reverse of {@link addDiagramListener}. */
  removeDiagramListener(name: DiagramEventName, listener: DiagramEventHandler): void {
    this[engine].listeners.remove(name, listener);
  }

  /** Calls the listeners for a DiagramEvent, as a custom tool or command must. */
  raiseDiagramEvent(name: DiagramEventName, subject?: unknown, parameter?: unknown): DiagramEvent {
    return this[engine].listeners.raise(name, subject, parameter);
  }

  /** Listens for changes to the diagram and its objects, as opposed to its model. */
  addChangedListener(listener: ChangeListener): this {
    this[engine].changes.listeners.add(listener);
    return this;
  }

  /** The reverse of {@link addChangedListener}. */
  removeChangedListener(listener: ChangeListener): void {
    this[engine].changes.listeners.delete(listener);
  }

  /** Listens for changes to its model, and to any model that replaces it. */
  addModelChangedListener(listener: ChangeListener): this {
    this[engine].sync.addListener(listener);
    return this;
  }

  /** The reverse of {@link addModelChangedListener}. */
  removeModelChangedListener(listener: ChangeListener): void {
    this[engine].sync.removeListener(listener);
  }

  /** Draws the viewport, or what the options say, as an SVG element. */
  makeSvg(options?: SvgRendererOptions): ReturnType<typeof makeSvg> {
    return makeSvg(this, options);
  }

  /** @deprecated Use {@link makeSvg}. */
  makeSVG(options?: SvgRendererOptions): ReturnType<typeof makeSvg> {
    return this.makeSvg(options);
  }

  /** Draws the viewport, or what the options say, as an image element. */
  makeImage(options?: ImageRendererOptions): ReturnType<typeof makeImage> {
    return makeImage(this, options);
  }

  /** Draws the viewport, or what the options say, as a data URL or in another form. */
  makeImageData(options?: ImageRendererOptions): ReturnType<typeof makeImageData> {
    return makeImageData(this, options);
  }

  override toString(): string {
    const id = this.div?.id ? ` "${this.div.id}"` : '';
    return `${this[Symbol.toStringTag]}${id} of ${this.nodes.count} nodes and ${this.links.count} links`;
  }

  /** @internal */
  override [propertyChanged](spec: PropertySpec, oldValue: unknown, newValue: unknown): void {
    applySetting(this[engine], spec, oldValue, newValue);
  }

  /** @internal */
  [layoutInvalidated](layout: Layout): void {
    this[engine].layouts.noteInvalidated(layout);
  }

  /** @internal */
  [replayChange](event: ChangedEvent, isUndo: boolean): void {
    this[engine].changes.replay(event, isUndo);
  }

  /** @internal */
  [findNamed](name: string): object | null {
    return (this.toolManager as ObjectData)[name] ?? null;
  }

  /** @internal */
  [assignSpecial](name: string, value: unknown): boolean {
    if (name === 'ModelChanged') this.addModelChangedListener(value as ChangeListener);
    else if (name === 'Changed') this.addChangedListener(value as ChangeListener);
    else if (isDiagramEventName(name)) this[engine].listeners.add(name, value as DiagramEventHandler);
    else if (name.endsWith('Tool') && name in this.toolManager) (this.toolManager as ObjectData)[name] = value;
    else return false;
    return true;
  }

  /** @internal */
  [takeArgument](value: string | number): boolean {
    if (typeof value === 'string') this.div = value;
    return typeof value === 'string';
  }

  /** @internal */
  [takeObject](value: object): boolean {
    if ('nodeType' in value) this.div = value as Element;
    return 'nodeType' in value;
  }

  /** The diagram that an element, or the element of that id, shows. */
  static fromDiv(div: Element | string): Diagram | null {
    return diagramIn(elementFor(div));
  }

  /** Whether there is a page for diagrams to show in. */
  static isUsingDOM(): boolean {
    return pageUse.isAllowed && typeof document === 'object';
  }

  /** With false, diagrams from now on ignore the `div` that they are given, as in a test whose DOM is a mock. */
  static useDOM(isUsed: boolean): void {
    pageUse.isAllowed = isUsed;
  }

  static {
    defineStandardBuilders();
  }
}

/** Applies the arguments of a diagram's constructor. A subclass that sets defaults first calls this after them. */
export function initializeDiagram(
  diagram: Diagram,
  div: Element | string | object | null | undefined,
  init: object | undefined,
): void {
  if (typeof div === 'string' || (div && 'nodeType' in div)) diagram.div = div as Element | string;
  else assignProperties(diagram, div);
  assignProperties(diagram, init);
}
