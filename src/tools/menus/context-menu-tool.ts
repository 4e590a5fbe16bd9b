import type { Diagram } from '../../diagram/diagram.js';
import { Point } from '../../geometry/point.js';
import { GraphObject } from '../../objects/graph-object.js';
import type { Adornment } from '../../parts/adornment.js';
import { assignProperties } from '../../properties/assign-properties.js';
import { HTMLInfo } from '../html-info.js';
import { actionableAround } from '../pointing/action-tool.js';
import { hoverOver, outwards } from '../pointing/handlers.js';
import { Tool } from '../tool.js';
import { hidePopup, placeAtPointer, showPopup } from './popups.js';
import { showTouchMenu } from './touch-menu.js';

/** Opens the menu of an object or the diagram, or with null the default one. */
export const openMenu = Symbol('openMenu');

/** Shows a context menu on a right click or a long press, and runs until that is used or dismissed. */
export class ContextMenuTool extends Tool {
  /** The menu that shows now. */
  currentContextMenu: Adornment | HTMLInfo | null = null;
  /** The object that it is for, or null for the diagram. */
  currentObject: GraphObject | null = null;
  /** Shown on a long press where there is no other menu. It offers the standard commands. */
  defaultTouchContextMenu: Adornment | HTMLInfo | null = new HTMLInfo({
    show: () => this.showDefaultContextMenu(),
    hide: () => this.hideDefaultContextMenu(),
  });
  /** Where the menu was asked for, in the document. */
  mouseDownPoint = new Point();
  #touchMenu: HTMLElement | null = null;
  #pressed: GraphObject | null = null;

  constructor(init?: Partial<ContextMenuTool>) {
    super();
    this.name = 'ContextMenu';
    assignProperties(this, init);
  }

  override canStart(): boolean {
    const { isTouchEvent } = this.diagram.lastInput;
    if (!this.isEnabled || !this.canStartButton() || this.isBeyondDragSize()) return false;
    return (isTouchEvent && this.defaultTouchContextMenu !== null) || this.findObjectWithContextMenu() !== null;
  }

  override canStartButton(): boolean {
    return this.diagram.lastInput.right;
  }

  override doStart(): void {
    this.mouseDownPoint = this.diagram.firstInput.documentPoint.copy();
  }

  override doActivate(): void {
    // It becomes active as the menu opens.
  }

  override doStop(): void {
    this.diagram.toolManager.hideToolTip();
    this.hideContextMenu();
    this.currentObject = this.#pressed = null;
  }

  /** The nearest object outwards that has a menu, or the diagram if that has one and is meant. By default it looks at the pointer. */
  findObjectWithContextMenu(start?: GraphObject | Diagram | null): GraphObject | Diagram | null {
    const { diagram } = this;
    const atPointer = (): GraphObject | null =>
      diagram.findObjectAt(diagram.lastInput.documentPoint, null, (each) => !each.layer!.isTemporary);
    const object = start === undefined ? atPointer() : start;
    if (object instanceof GraphObject) return outwards(object).find((each) => each.contextMenu) ?? null;
    return diagram.contextMenu ? diagram : null;
  }

  override doMouseDown(): void {
    const { diagram } = this;
    if (!this.isActive) {
      if (diagram.toolManager.mouseDownTools.has(this)) this.#open();
      return;
    }
    this.#pressed = this.#itemAtPointer();
    if (this.#pressed) return this.#act('actionDown', this.#pressed);
    // The press that dismisses the menu also does what it would have done.
    this.stopTool();
    if (diagram.currentTool !== this) diagram.currentTool.doMouseDown();
  }

  override doMouseMove(): void {
    if (!this.isActive) return;
    this.standardMouseOver();
    const { toolManager } = this.diagram;
    toolManager.hideToolTip();
    if (this.#itemAtPointer()) this.standardWaitAfter(toolManager.hoverDelay);
    else this.cancelWaitAfter();
  }

  /** Shows the tooltip of the item that the pointer rests on. */
  override doWaitAfter(): void {
    const item = outwards(this.#itemAtPointer()).find((each) => each.toolTip);
    if (item) this.diagram.toolManager.showToolTip(item.toolTip!, item);
  }

  override doMouseUp(): void {
    if (!this.isActive) return this.#open();
    const pressed = this.#pressed;
    // Without a press, this is the end of the one that opened the menu.
    if (!pressed) return;
    const item = this.#itemAtPointer();
    this.#pressed = null;
    this.#act('actionUp', pressed);
    if (item && !item.isEnabledObject()) return;
    this.diagram.lastInput.clickCount = 1;
    if (item) this.standardMouseClick(null, null);
    this.maybeStopTool(item);
  }

  /** Called after a click in the menu, to close it. Override it to keep the menu open. */
  maybeStopTool(_object: GraphObject | null): void {
    this.stopTool();
  }

  /** Shows a menu. To open one from a program, call {@link CommandHandler.showContextMenu}. */
  showContextMenu(menu: Adornment | HTMLInfo, object: GraphObject | null): void {
    if (this.currentContextMenu && this.currentContextMenu !== menu) this.hideContextMenu();
    this.currentContextMenu = menu;
    showPopup(this, menu, object, 'ContextMenu', (adornment) => this.positionContextMenu(adornment, object));
  }

  /** Places a menu that has no Placeholder at the pointer, within the viewport. */
  positionContextMenu(menu: Adornment, _object: GraphObject | null): void {
    placeAtPointer(this.diagram, menu, 2);
  }

  /** Hides the menu, if one shows. */
  hideContextMenu(): void {
    const menu = this.currentContextMenu;
    this.currentContextMenu = null;
    // Its buttons must not look entered when it next opens.
    if (menu && !(menu instanceof HTMLInfo)) hoverOver(this.diagram, null);
    hidePopup(this, menu);
  }

  /** Shows the standard commands. */
  showDefaultContextMenu(): void {
    this.hideDefaultContextMenu();
    this.#touchMenu = showTouchMenu(this);
    if (!this.#touchMenu) this.stopTool();
  }

  /** The reverse of {@link showDefaultContextMenu}. */
  hideDefaultContextMenu(): void {
    this.#touchMenu?.remove();
    this.#touchMenu = null;
  }

  /** @internal */
  [openMenu](holder: GraphObject | Diagram | null): void {
    const menu = holder ? holder.contextMenu : this.diagram.lastInput.isTouchEvent && this.defaultTouchContextMenu;
    if (!menu) return this.stopTool();
    this.isActive = true;
    this.currentObject = holder instanceof GraphObject ? holder : null;
    this.diagram.toolManager.hideToolTip();
    this.showContextMenu(menu, this.currentObject);
  }

  #open(): void {
    this.standardMouseSelect();
    if (this.standardMouseClick()) this.stopTool();
    else if (this.diagram.currentTool === this) this[openMenu](this.findObjectWithContextMenu());
  }

  #itemAtPointer(): GraphObject | null {
    const object = this.diagram.findObjectAt(this.diagram.lastInput.documentPoint);
    return object?.part === this.currentContextMenu ? object : null;
  }

  #act(name: 'actionDown' | 'actionUp', object: GraphObject): void {
    const button = actionableAround(object);
    if (button?.isEnabledObject()) button[name]?.(this.diagram.lastInput, button);
  }
}
