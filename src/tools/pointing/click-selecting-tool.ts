import { assignProperties } from '../../properties/assign-properties.js';
import { Tool } from '../tool.js';

/** Changes the selection on a click, and calls the click handlers. */
export class ClickSelectingTool extends Tool {
  constructor(init?: Partial<ClickSelectingTool>) {
    super();
    this.name = 'ClickSelecting';
    assignProperties(this, init);
  }

  override canStart(): boolean {
    return this.isEnabled && !this.isBeyondDragSize();
  }

  override doMouseUp(): void {
    const { diagram } = this;
    if (this.isActive) {
      this.standardMouseSelect();
      // A finger cannot hover, so a tap shows the tooltip.
      if (!this.standardMouseClick() && diagram.lastInput.isTouchEvent) diagram.toolManager.doToolTip();
    }
    this.stopTool();
  }
}
