import type { GoSet } from '../../collections/set.js';
import { Rect } from '../../geometry/rect.js';
import { Size } from '../../geometry/size.js';
import type { Part } from '../../parts/part.js';
import { assignProperties } from '../../properties/assign-properties.js';
import * as kinds from '../../properties/kinds.js';
import { property } from '../../properties/property.js';
import { changingSelection } from '../editing/transactions.js';
import { selectionBox } from '../looks.js';
import { Tool } from '../tool.js';

/** Selects the parts in a box that the user drags out, after a short rest or with Shift held. */
export class DragSelectingTool extends Tool {
  /** The milliseconds that the press must rest first. A quicker drag pans. */
  @property(kinds.nonNegative, 175) declare delay: number;
  /** Whether parts that only touch the box are selected too. */
  @property(kinds.boolean, false) declare isPartialInclusion: boolean;
  /** Shows the box. Its object named "SHAPE" is given the size. */
  box: Part | null = selectionBox();

  constructor(init?: Partial<DragSelectingTool>) {
    super();
    this.name = 'DragSelecting';
    assignProperties(this, init);
  }

  override canStart(): boolean {
    const { diagram } = this;
    const { firstInput, lastInput } = diagram;
    if (!this.isEnabled || !diagram.allowSelect || !this.canStartButton()) return false;
    if (diagram.currentTool === this) return true;
    const hasRested = lastInput.shift || lastInput.timestamp - firstInput.timestamp >= this.delay;
    return hasRested && this.isBeyondDragSize() && !diagram.findPartAt(firstInput.documentPoint, true);
  }

  override doActivate(): void {
    this.isActive = true;
    if (this.box) this.diagram.add(this.box);
    this.doMouseMove();
  }

  override doDeactivate(): void {
    this.diagram.stopAutoScroll();
    if (this.box) this.diagram.remove(this.box);
    this.isActive = false;
  }

  override doMouseMove(): void {
    const { box, diagram } = this;
    if (!this.isActive || !box) return;
    const bounds = this.computeBoxBounds();
    (box.findObject('SHAPE') ?? box.findMainElement() ?? box).desiredSize = new Size(bounds.width, bounds.height);
    box.position = bounds.position;
    diagram.doAutoScroll(diagram.lastInput.viewPoint);
  }

  override doMouseUp(): void {
    if (this.isActive) changingSelection(this.diagram, () => this.selectInRect(this.computeBoxBounds()));
    this.stopTool();
  }

  /** The area from the press to the pointer. */
  computeBoxBounds(): Rect {
    const { x, y } = this.diagram.firstInput.documentPoint;
    return new Rect(x, y, 0, 0).unionPoint(this.diagram.lastInput.documentPoint);
  }

  /** The selectable parts in an area. */
  findInRect(area: Rect): GoSet<Part> {
    return this.diagram.findPartsIn(area, this.isPartialInclusion);
  }

  /** Selects the parts in an area. Shift adds them, Control or Command toggles them, and both together remove them. */
  selectInRect(area: Rect): void {
    const { shift, control, meta } = this.diagram.lastInput;
    const toggles = control || meta;
    const found = new Set(this.findInRect(area));
    if (!toggles && !shift) for (const part of this.diagram.selection.toArray()) part.isSelected = found.has(part);
    for (const part of found) part.isSelected = !toggles || (!shift && !part.isSelected);
  }
}
