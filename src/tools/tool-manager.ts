import { List } from '../collections/list.js';
import { describeValue } from '../diagnostics/wording.js';
import type { Point } from '../geometry/point.js';
import { Size } from '../geometry/size.js';
import type { GraphObject } from '../objects/graph-object.js';
import type { Adornment } from '../parts/adornment.js';
import { assignProperties } from '../properties/assign-properties.js';
import * as kinds from '../properties/kinds.js';
import { property, propertyChanged } from '../properties/property.js';
import { ClickCreatingTool } from './creating/click-creating-tool.js';
import { DraggingTool } from './dragging/dragging-tool.js';
import { GestureMode, WheelMode } from './enumerations.js';
import { LinkReshapingTool } from './handles/link-reshaping-tool.js';
import { ResizingTool } from './handles/resizing-tool.js';
import { RotatingTool } from './handles/rotating-tool.js';
import type { HTMLInfo } from './html-info.js';
import type { InputEvent } from './input-event.js';
import { LinkingTool } from './linking/linking-tool.js';
import { RelinkingTool } from './linking/relinking-tool.js';
import { ContextMenuTool } from './menus/context-menu-tool.js';
import { hidePopup, placeAtPointer, showPopup } from './menus/popups.js';
import { ActionTool } from './pointing/action-tool.js';
import { ClickSelectingTool } from './pointing/click-selecting-tool.js';
import { DragSelectingTool } from './pointing/drag-selecting-tool.js';
import { bubble, outwards } from './pointing/handlers.js';
import { PanningTool, updateTouchAction } from './pointing/panning-tool.js';
import { respond } from './recovery.js';
import { TextEditingTool } from './text/text-editing-tool.js';
import { Tool } from './tool.js';

/** A tooltip is this many pixels below the pointer, clear of the cursor. */
const TOOL_TIP_GAP = 20;

/** Declares the property for a standard tool, which stands for the tool of that name in the lists. */
function standard(name: string, list: 'mouseDownTools' | 'mouseMoveTools' | 'mouseUpTools') {
  return (prototype: ToolManager, key: string): void => {
    Object.defineProperty(prototype, key, {
      configurable: true,
      get(this: ToolManager) {
        return this.findTool(name);
      },
      set(this: ToolManager, tool: Tool | null) {
        this.replaceStandardTool(name, tool, this[list]);
      },
    });
  };
}

/** The tool that runs while the user does nothing in particular. It starts the others, and shows tooltips. */
export class ToolManager extends Tool {
  /** @deprecated Use {@link WheelMode.Scroll}. */
  static readonly WheelScroll = WheelMode.Scroll;
  /** @deprecated Use {@link WheelMode.Zoom}. */
  static readonly WheelZoom = WheelMode.Zoom;
  /** @deprecated Use {@link WheelMode.None}. */
  static readonly WheelNone = WheelMode.None;
  /** @deprecated Use {@link GestureMode.Zoom}. */
  static readonly GestureZoom = GestureMode.Zoom;
  /** @deprecated Use {@link GestureMode.Cancel}. */
  static readonly GestureCancel = GestureMode.Cancel;
  /** @deprecated Use {@link GestureMode.None}. */
  static readonly GestureNone = GestureMode.None;

  /** What the wheel does. */
  @property(kinds.enumeration(WheelMode), WheelMode.Scroll) declare mouseWheelBehavior: WheelMode;
  /** What a pinch does. */
  @property(kinds.enumeration(GestureMode), GestureMode.Zoom) declare gestureBehavior: GestureMode;
  /** The milliseconds that the pointer rests before a hover and a tooltip. */
  @property(kinds.nonNegative, 850) declare hoverDelay: number;
  /** The milliseconds that a press rests before a hold, which for a finger is a context click. */
  @property(kinds.nonNegative, 850) declare holdDelay: number;
  /** The milliseconds for which a tooltip shows. */
  @property(kinds.nonNegative, 5000) declare toolTipDuration: number;
  /** How many pixels the pointer may move in a click. */
  @property(kinds.size, new Size(2, 2).freeze()) declare dragSize: Size;

  /** Works buttons and other controls. */
  @standard('Action', 'mouseDownTools') declare actionTool: ActionTool;
  /** Reconnects links. */
  @standard('Relinking', 'mouseDownTools') declare relinkingTool: RelinkingTool;
  /** Changes the routes of links. */
  @standard('LinkReshaping', 'mouseDownTools') declare linkReshapingTool: LinkReshapingTool;
  /** Turns objects. */
  @standard('Rotating', 'mouseDownTools') declare rotatingTool: RotatingTool;
  /** Resizes objects. */
  @standard('Resizing', 'mouseDownTools') declare resizingTool: ResizingTool;
  /** Draws links. */
  @standard('Linking', 'mouseMoveTools') declare linkingTool: LinkingTool;
  /** Moves and copies parts. */
  @standard('Dragging', 'mouseMoveTools') declare draggingTool: DraggingTool;
  /** Selects with a box. */
  @standard('DragSelecting', 'mouseMoveTools') declare dragSelectingTool: DragSelectingTool;
  /** Scrolls by dragging the background. */
  @standard('Panning', 'mouseMoveTools') declare panningTool: PanningTool;
  /** Shows context menus. */
  @standard('ContextMenu', 'mouseUpTools') declare contextMenuTool: ContextMenuTool;
  /** Edits texts in place. */
  @standard('TextEditing', 'mouseUpTools') declare textEditingTool: TextEditingTool;
  /** Adds a node where the background is clicked. */
  @standard('ClickCreating', 'mouseUpTools') declare clickCreatingTool: ClickCreatingTool;
  /** Selects with a click. */
  @standard('ClickSelecting', 'mouseUpTools') declare clickSelectingTool: ClickSelectingTool;

  /** The tooltip that shows now. */
  currentToolTip: Adornment | HTMLInfo | null = null;
  readonly #lists = [new List<Tool>(), new List<Tool>(), new List<Tool>()];
  #toolTipObject: GraphObject | null = null;
  #toolTipTimer: ReturnType<typeof setTimeout> | undefined;
  #restingPoint: Point | null = null;

  constructor(init?: Partial<ToolManager>) {
    super();
    this.name = 'ToolManager';
    assignProperties(this, init);
  }

  /** The tools that a press may start. The first that can start does. */
  get mouseDownTools(): List<Tool> {
    return this.#adopted(0);
  }

  /** The tools that a drag may start. */
  get mouseMoveTools(): List<Tool> {
    return this.#adopted(1);
  }

  /** The tools that a release may start. */
  get mouseUpTools(): List<Tool> {
    return this.#adopted(2);
  }

  /** Fills the three lists with new standard tools. */
  initializeStandardTools(): void {
    this.actionTool = new ActionTool();
    this.relinkingTool = new RelinkingTool();
    this.linkReshapingTool = new LinkReshapingTool();
    this.rotatingTool = new RotatingTool();
    this.resizingTool = new ResizingTool();
    this.linkingTool = new LinkingTool();
    this.draggingTool = new DraggingTool();
    this.dragSelectingTool = new DragSelectingTool();
    this.panningTool = new PanningTool();
    this.contextMenuTool = new ContextMenuTool();
    this.textEditingTool = new TextEditingTool();
    this.clickCreatingTool = new ClickCreatingTool();
    this.clickSelectingTool = new ClickSelectingTool();
  }

  /** The tool of a name in any of the lists. */
  findTool(name: string): Tool | null {
    for (let list = 0; list < 3; list++) for (const tool of this.#adopted(list)) if (tool.name === name) return tool;
    return null;
  }

  /** Puts a tool in the place of the one of that name, or with null removes that. It answers with the old tool. */
  replaceTool(name: string, tool: Tool | null): Tool | null {
    if (tool !== null && !(tool instanceof Tool)) throw new TypeError(`${describeValue(tool)} is not a Tool.`);
    if (tool) tool.diagram = this.diagram;
    const old = this.findTool(name);
    const list = old && this.#lists.find((each) => each.has(old));
    if (list && tool) list.setElt(list.indexOf(old), tool);
    else list?.delete(old!);
    return old;
  }

  /** Like {@link replaceTool}, but the tool takes that name, and joins the list if there was none to replace. */
  replaceStandardTool(name: string, tool: Tool | null, list: List<Tool>): void {
    if (!this.replaceTool(name, tool) && tool) list.add(tool);
    if (tool) tool.name = name;
  }

  override doMouseDown(): void {
    const event = this.diagram.lastInput;
    this.cancelWaitAfter();
    if (event.isMultiTouch) {
      this.isActive = false;
      if (this.canStartMultiTouch()) this.standardPinchZoomStart();
      return;
    }
    if (!this.#isOverToolTip()) this.hideToolTip();
    // A finger has not hovered, and nodes may show their ports on entry.
    if (event.isTouchEvent) this.standardMouseOver();
    if (this.#start(this.mouseDownTools, 'doMouseDown')) return;
    this.doActivate();
    this.standardWaitAfter(this.holdDelay, event);
  }

  override doMouseMove(): void {
    const event = this.diagram.lastInput;
    if (event.isMultiTouch) {
      if (this.canStartMultiTouch()) this.standardPinchZoomMove();
      return;
    }
    if (this.isActive && this.#start(this.mouseMoveTools, 'doMouseMove')) return;
    this.standardMouseOver();
    if (this.#isOverToolTip()) this.extendToolTip();
    else if (this.currentToolTip && this.#findToolTipObject() !== this.#toolTipObject) this.hideToolTip();
    const from = this.isActive ? this.diagram.firstInput.viewPoint : this.#restingPoint;
    if (!from || this.isBeyondDragSize(from)) {
      this.#restingPoint = event.viewPoint;
      if (this.isActive) this.cancelWaitAfter();
      else this.standardWaitAfter(this.hoverDelay, event);
    }
    event.bubbles = !this.isActive;
  }

  override doMouseUp(): void {
    this.cancelWaitAfter();
    if (this.isActive && !this.#start(this.mouseUpTools, 'doMouseUp')) this.doDeactivate();
  }

  override doMouseWheel(): void {
    this.hideToolTip();
    this.standardMouseWheel();
  }

  override doKeyDown(): void {
    this.diagram.commandHandler.doKeyDown();
  }

  override doKeyUp(): void {
    this.diagram.commandHandler.doKeyUp();
  }

  override doCancel(): void {
    this.hideToolTip();
    super.doCancel();
  }

  override doWaitAfter(event: InputEvent): void {
    const { diagram } = this;
    if (diagram.currentTool !== this) return;
    this.doMouseHover();
    if (!this.isActive) return this.doToolTip();
    if (!event.isTouchEvent || diagram.lastInput.handled) return;
    diagram.lastInput = Object.assign(diagram.lastInput.copy(), { button: 2, down: false, up: true, clickCount: 1 });
    diagram.doMouseUp();
  }

  /** Calls the `mouseHover` handlers at the pointer or, during a press, the `mouseHold` ones. */
  doMouseHover(): void {
    const { diagram } = this;
    const event = diagram.lastInput;
    const name = this.isActive ? 'mouseHold' : 'mouseHover';
    const object = (event.targetObject = diagram.findObjectAt(event.documentPoint));
    if (object) bubble(event, outwards(object), name);
    else diagram[name]?.(event);
  }

  /** Shows the tooltip for what is at the pointer, or hides the one that shows. */
  doToolTip(): void {
    if (this.#isOverToolTip()) return;
    const object = this.#findToolTipObject();
    const tip = object === undefined ? null : (object ?? this.diagram).toolTip;
    if (!tip) this.hideToolTip();
    else if (tip === this.currentToolTip && object === this.#toolTipObject) this.extendToolTip();
    else this.showToolTip(tip, object ?? null);
  }

  /** Shows a tooltip for an object, or with null for the background. */
  showToolTip(tip: Adornment | HTMLInfo, object: GraphObject | null): void {
    if (this.currentToolTip) this.hideToolTip();
    this.currentToolTip = tip;
    this.#toolTipObject = object;
    showPopup(this, tip, object, 'ToolTip', (adornment) => this.positionToolTip(adornment, object));
    this.extendToolTip();
  }

  /** Places a tooltip that has no Placeholder near the pointer, within the viewport. */
  positionToolTip(tip: Adornment, _object: GraphObject | null): void {
    placeAtPointer(this.diagram, tip, TOOL_TIP_GAP);
  }

  /** Starts the {@link toolTipDuration} afresh. */
  extendToolTip(): void {
    const duration = this.toolTipDuration;
    clearTimeout(this.#toolTipTimer);
    if (duration > 0 && duration < 2 ** 31) {
      this.#toolTipTimer = setTimeout(() => respond(this.diagram, () => this.hideToolTip()), duration);
    }
  }

  /** Hides the tooltip, if one shows. */
  hideToolTip(): void {
    const tip = this.currentToolTip;
    clearTimeout(this.#toolTipTimer);
    this.currentToolTip = this.#toolTipObject = null;
    hidePopup(this, tip);
  }

  /** @internal */
  override [propertyChanged](): void {
    updateTouchAction(this.diagram);
  }

  /** A list, whose tools are told their diagram here, since programs add to it directly. */
  #adopted(index: number): List<Tool> {
    const list = this.#lists[index];
    for (const tool of list) tool.diagram = this.diagram;
    return list;
  }

  #start(tools: List<Tool>, method: 'doMouseDown' | 'doMouseMove' | 'doMouseUp'): boolean {
    const { diagram } = this;
    const tool = tools.toArray().find((each) => each.isEnabled && each.canStart());
    if (!tool) return false;
    diagram.currentTool = tool;
    if (diagram.currentTool === tool && !tool.isActive) tool.doActivate();
    if (diagram.currentTool === tool) tool[method]();
    return true;
  }

  #isOverToolTip(): boolean {
    return this.currentToolTip !== null && this.diagram.lastInput.targetObject?.part === this.currentToolTip;
  }

  /** The object at the pointer that has a tooltip: null over the background, and undefined if there is none. */
  #findToolTipObject(): GraphObject | null | undefined {
    const { diagram } = this;
    const at = diagram.lastInput.documentPoint;
    const tipped = (object: GraphObject | null): GraphObject | undefined =>
      outwards(object).find((each) => each.toolTip);
    const object = diagram.findObjectAt(at, null, (each) => !each.layer!.isTemporary || !!tipped(each));
    return object && tipped(object);
  }
}
