import type { Diagram } from '../diagram/diagram.js';
import type { Point } from '../geometry/point.js';
import type { GraphObject } from '../objects/graph-object.js';
import { isAdornment } from '../objects/roles.js';
import type { Part } from '../parts/part.js';
import { assignProperties } from '../properties/assign-properties.js';
import * as kinds from '../properties/kinds.js';
import { property, PropertyOwner } from '../properties/property.js';
import { changingSelection, unrecorded } from './editing/transactions.js';
import type { InputEvent } from './input-event.js';
import { bubble, click, hoverOver, outwards } from './pointing/handlers.js';
import { continuePinch, startPinch, turnWheel } from './pointing/zooming.js';
import { respond } from './recovery.js';

/** A finger may stray this many pixels more than a mouse before a tap becomes a drag. */
const TOUCH_SLACK = 6;

/** The part itself or the innermost group around it that passes a test. */
export function partOrGroup(part: Part | null, test: (part: Part) => boolean): Part | null {
  while (part && !test(part)) part = part.containingGroup;
  return part;
}

/**
 * Handles one kind of gesture. A tool runs while it is its diagram's `currentTool`, and its methods are called in this
 * order: `canStart`, `doStart`, `doActivate`, those for input, `doDeactivate`, `doStop`. Any may be overridden.
 */
export class Tool extends PropertyOwner {
  /** The diagram that it serves. */
  diagram!: Diagram;
  /** What the ToolManager knows it by. */
  name = '';
  /** Whether it is at work, as opposed to running and waiting. */
  isActive = false;
  /** The name under which {@link stopTransaction} commits. With null, it rolls back. */
  transactionResult: string | null = null;
  /** Whether the ToolManager may start it. */
  @property(kinds.boolean, true) declare isEnabled: boolean;
  #timer: ReturnType<typeof setTimeout> | undefined;

  constructor(init?: Partial<Tool>) {
    super();
    assignProperties(this, init);
  }

  get [Symbol.toStringTag](): string {
    return this.name.includes('Tool') ? this.name : `${this.name}Tool`;
  }

  /** Adds, moves or removes the handles that it shows on a part. */
  updateAdornments(_part: Part): void {
    // Most tools have no handles.
  }

  /** Whether the latest input begins its gesture. */
  canStart(): boolean {
    return this.isEnabled;
  }

  /** Whether the latest input has a button that starts it: by default the left one. The standard tools' `canStart` asks. */
  canStartButton(): boolean {
    return this.diagram.lastInput.left;
  }

  /** Called when it becomes the current tool. */
  doStart(): void {
    // For subclasses.
  }

  /** Begins its work. */
  doActivate(): void {
    this.isActive = true;
  }

  /** Ends its work, whether that succeeded or not. */
  doDeactivate(): void {
    this.isActive = false;
  }

  /** Called when it ceases to be the current tool. */
  doStop(): void {
    // For subclasses.
  }

  /** Undoes what it has done so far, and stops. */
  doCancel(): void {
    this.transactionResult = null;
    this.stopTool();
  }

  /** Hands over to the diagram's default tool. */
  stopTool(): void {
    const { diagram } = this;
    if (diagram?.currentTool !== this) return;
    diagram.currentTool = null;
    diagram.currentCursor = '';
  }

  /** Handles a press. By default it activates the tool, if that can start. */
  doMouseDown(): void {
    if (!this.isActive && this.canStart()) this.doActivate();
  }

  /** Handles a move of the pointer. */
  doMouseMove(): void {
    // For subclasses.
  }

  /** Handles a release. By default it stops the tool. */
  doMouseUp(): void {
    this.stopTool();
  }

  /** Handles a turn of the wheel. */
  doMouseWheel(): void {
    // For subclasses.
  }

  /** Handles a key. By default Escape cancels the tool, and Tab and the function keys are left to the browser. */
  doKeyDown(): void {
    const event = this.diagram.lastInput;
    if (event.commandKey === 'Escape') this.doCancel();
    else if (/^(Tab|F\d+)$/.test(event.commandKey)) event.bubbles = true;
  }

  /** Handles the release of a key. */
  doKeyUp(): void {
    // For subclasses.
  }

  /** Starts a transaction, which is rolled back unless {@link transactionResult} is then set. */
  startTransaction(name: string = this.name): boolean {
    this.transactionResult = null;
    return this.diagram.startTransaction(name);
  }

  /** Commits or rolls back, as {@link transactionResult} says. */
  stopTransaction(): boolean {
    const { diagram, transactionResult } = this;
    return transactionResult === null ? diagram.rollbackTransaction() : diagram.commitTransaction(transactionResult);
  }

  /** Selects as a click does: Shift adds to the selection, and Control or Command toggles. */
  standardMouseSelect(): void {
    const { diagram } = this;
    if (!diagram.allowSelect) return;
    const event = diagram.lastInput;
    const toggles = event.control || event.meta;
    const found = diagram.findPartAt(event.documentPoint, false);
    const part = partOrGroup(found, (each) => each.canSelect());
    if (!part) {
      if (event.left && !toggles && !event.shift) diagram.clearSelection();
    } else if (toggles || (event.shift && !part.isSelected)) {
      changingSelection(diagram, () => (part.isSelected = !part.isSelected));
    } else if (!part.isSelected || (event.left && !event.shift)) diagram.select(part);
  }

  /** Calls the click handlers at the pointer, by default not those in temporary layers. It answers `handled`. */
  standardMouseClick<T extends GraphObject>(
    navigate?: ((object: GraphObject) => T | null) | null,
    test: ((object: T) => boolean) | null = (object) => !object.layer?.isTemporary,
  ): boolean {
    const { diagram } = this;
    const event = diagram.lastInput;
    click(diagram, diagram.findObjectAt(event.documentPoint, navigate, test));
    return event.handled;
  }

  /** Calls the enter, leave and over handlers at the pointer, and shows the cursor of the object there. */
  standardMouseOver(): void {
    const { diagram } = this;
    const event = diagram.lastInput;
    const object = (event.targetObject = diagram.findObjectAt(event.documentPoint));
    const chain = outwards(object);
    if (hoverOver(diagram, object) || object) {
      diagram.currentCursor = chain.find((each) => each.cursor && each.isEnabledObject())?.cursor ?? '';
    }
    unrecorded(diagram, () => (object ? bubble(event, chain, 'mouseOver') : diagram.mouseOver?.(event)));
  }

  /** Scrolls or zooms for the wheel. A turn that changes nothing is left to the page. */
  standardMouseWheel(): void {
    turnWheel(this.diagram);
  }

  /** Whether a second finger may interrupt it, to pinch. */
  canStartMultiTouch(): boolean {
    return true;
  }

  /** Begins a pinch. It is called again whenever a finger joins or leaves. */
  standardPinchZoomStart(): void {
    startPinch(this.diagram);
  }

  /** Zooms and pans with the fingers. */
  standardPinchZoomMove(): void {
    continuePinch(this.diagram);
  }

  /** Has {@link doWaitAfter} called after some milliseconds, in place of any call that is still waiting. */
  standardWaitAfter(delay: number, event: InputEvent = this.diagram.lastInput): void {
    this.cancelWaitAfter();
    this.#timer = setTimeout(() => respond(this.diagram, () => this.doWaitAfter(event)), delay);
  }

  /** The reverse of {@link standardWaitAfter}. */
  cancelWaitAfter(): void {
    clearTimeout(this.#timer);
  }

  /** Called when the time given to {@link standardWaitAfter} has passed. */
  doWaitAfter(_event: InputEvent): void {
    // For subclasses.
  }

  /** The element of an adornment of that category, if it is in front at a point of the document. */
  findToolHandleAt(point: Point, category: string): GraphObject | null {
    const chain = outwards(this.diagram.findObjectAt(point, null, (object) => isAdornment(object.part)));
    return (chain.at(-1) as Part | undefined)?.category === category ? (chain.at(-2) ?? null) : null;
  }

  /** Whether two points of the viewport, by default those of the press and of now, are too far apart for a click. */
  isBeyondDragSize(
    first: Point = this.diagram.firstInput.viewPoint,
    last: Point = this.diagram.lastInput.viewPoint,
  ): boolean {
    const { width, height } = this.diagram.toolManager.dragSize;
    const slack = this.diagram.firstInput.isTouchEvent ? TOUCH_SLACK : 0;
    return Math.abs(last.x - first.x) > width + slack || Math.abs(last.y - first.y) > height + slack;
  }

  override toString(): string {
    return this[Symbol.toStringTag];
  }
}
