import type { Diagram } from '../../diagram/diagram.js';
import { Point } from '../../geometry/point.js';
import { assignProperties } from '../../properties/assign-properties.js';
import * as kinds from '../../properties/kinds.js';
import { property, propertyChanged } from '../../properties/property.js';
import { GestureMode } from '../enumerations.js';
import { Tool } from '../tool.js';
import { viewElement } from '../view-element.js';
import { scrollTo } from './zooming.js';

/** Tells the browser which gestures of the fingers it may take for the page. It must know before they begin. */
export function updateTouchAction(diagram: Diagram | undefined): void {
  const element = diagram?.[viewElement];
  if (!element) return;
  const { panningTool, gestureBehavior } = diagram.toolManager;
  const pans = panningTool?.bubbles ? 'pan-x pan-y ' : '';
  element.style.touchAction = pans + (gestureBehavior === GestureMode.None ? 'pinch-zoom' : '') || 'none';
}

/** Scrolls the diagram as its background is dragged, or as anything is with the middle button. */
export class PanningTool extends Tool {
  /** Whether such a drag is left to the page, which a finger then scrolls. */
  @property(kinds.boolean, false) declare bubbles: boolean;
  #originalPosition = new Point();

  constructor(init?: Partial<PanningTool>) {
    super();
    this.name = 'Panning';
    assignProperties(this, init);
  }

  /** The diagram's position when the drag began. */
  get originalPosition(): Point {
    return this.#originalPosition;
  }

  override canStart(): boolean {
    const { diagram } = this;
    if (!this.isEnabled || !(diagram.allowHorizontalScroll || diagram.allowVerticalScroll)) return false;
    return this.canStartButton() && (diagram.currentTool === this || this.isBeyondDragSize());
  }

  override canStartButton(): boolean {
    return super.canStartButton() || this.diagram.lastInput.middle;
  }

  override doActivate(): void {
    this.#originalPosition = this.diagram.position;
    this.diagram.currentCursor = 'move';
    this.isActive = true;
  }

  override doDeactivate(): void {
    this.diagram.currentCursor = '';
    this.isActive = false;
  }

  override doCancel(): void {
    if (this.isActive) this.diagram.position = this.#originalPosition;
    super.doCancel();
  }

  override doMouseMove(): void {
    this.#follow();
  }

  override doMouseUp(): void {
    this.#follow();
    this.stopTool();
  }

  /** @internal */
  override [propertyChanged](): void {
    updateTouchAction(this.diagram);
  }

  #follow(): void {
    const { firstInput, lastInput, scale } = this.diagram;
    lastInput.bubbles = this.bubbles;
    if (!this.isActive || this.bubbles) return;
    const { x, y } = firstInput.viewPoint.copy().subtract(lastInput.viewPoint);
    scrollTo(this.diagram, this.#originalPosition.x + x / scale, this.#originalPosition.y + y / scale);
  }
}
