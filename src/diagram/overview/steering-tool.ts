import { Point } from '../../geometry/point.js';
import { Rect } from '../../geometry/rect.js';
import { Tool } from '../../tools/tool.js';
import type { Diagram } from '../diagram.js';
import { engine } from '../internals.js';
import type { Overview } from './overview.js';

/** How near to the box's corner a press takes hold of it, in pixels. In a small box it is less. */
const CORNER_REACH = 6;

/** In an overview: a press centres the box, a drag moves it, and dragging its bottom-right corner zooms. */
export class SteeringTool extends Tool {
  #start = new Rect();
  #startScale = 1;
  /** From the box's position to the pointer, or null while zooming. */
  #grip: Point | null = null;

  constructor() {
    super();
    this.name = 'Steering';
  }

  get #observed(): Diagram | null {
    return (this.diagram as Overview).observed;
  }

  /** Whether a point of the document is at the corner that zooms. */
  isAtCorner({ x, y }: Point): boolean {
    if (!this.#observed?.allowZoom) return false;
    const { right, bottom, width, height } = this.#observed.viewportBounds;
    const reach = Math.min(CORNER_REACH / this.diagram.scale, width / 3, height / 3);
    return Math.abs(x - right) <= reach && Math.abs(y - bottom) <= reach;
  }

  override canStart(): boolean {
    return this.isEnabled && this.#observed !== null && this.canStartButton();
  }

  override doActivate(): void {
    const observed = this.#observed!;
    const point = this.diagram.lastInput.documentPoint;
    const start = (this.#start = observed.viewportBounds);
    this.#startScale = observed.scale;
    const held = start.containsPoint(point) ? point : start.center;
    this.#grip = this.isAtCorner(point) ? null : new Point(held.x - start.x, held.y - start.y);
    this.isActive = this.diagram.isMouseCaptured = true;
    if (this.#grip) this.doMouseMove();
  }

  override doMouseMove(): void {
    const observed = this.#observed;
    if (!this.isActive || !observed) return;
    const { x, y } = this.diagram.lastInput.documentPoint;
    const start = this.#start;
    if (this.#grip) {
      observed.position = new Point(
        observed.allowHorizontalScroll ? x - this.#grip.x : start.x,
        observed.allowVerticalScroll ? y - this.#grip.y : start.y,
      );
      return;
    }
    const growth = Math.max((x - start.x) / start.width, (y - start.y) / start.height, 0.01);
    observed[engine].viewport.show(start.x, start.y, this.#startScale / growth);
  }

  override doMouseUp(): void {
    this.stopTool();
  }

  override doCancel(): void {
    if (this.isActive) this.#observed?.[engine].viewport.show(this.#start.x, this.#start.y, this.#startScale);
    this.stopTool();
  }

  override doDeactivate(): void {
    this.isActive = this.diagram.isMouseCaptured = false;
    this.diagram.invalidateDocumentBounds();
  }
}
