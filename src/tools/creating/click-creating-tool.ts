import type { Point } from '../../geometry/point.js';
import type { ObjectData } from '../../model/types.js';
import type { Part } from '../../parts/part.js';
import { assignProperties } from '../../properties/assign-properties.js';
import * as kinds from '../../properties/kinds.js';
import { property } from '../../properties/property.js';
import { dragOptionsOf } from '../dragging/dragging-options.js';
import { snapToGrid } from '../editing/move-parts.js';
import { isInsertable } from '../editing/transactions.js';
import { Tool } from '../tool.js';
import { createParts, insertData } from './insert-data.js';

/** Adds a node where the user double-clicks the background. */
export class ClickCreatingTool extends Tool {
  /** The data that is copied for a new node. While it is null, the tool never starts. */
  @property(kinds.object, null) declare archetypeNodeData: ObjectData | null;
  /** Whether it takes a double click, or else a single one. */
  @property(kinds.boolean, true) declare isDoubleClick: boolean;
  /** Whether the new node's location snaps to the grid. */
  @property(kinds.boolean, false) declare isGridSnapEnabled: boolean;

  constructor(init?: Partial<ClickCreatingTool>) {
    super();
    this.name = 'ClickCreating';
    assignProperties(this, init);
  }

  override canStart(): boolean {
    const { diagram } = this;
    const { clickCount, documentPoint } = diagram.lastInput;
    if (!this.isEnabled || !this.archetypeNodeData || !isInsertable(diagram) || !this.canStartButton()) return false;
    return (
      clickCount === (this.isDoubleClick ? 2 : 1) &&
      !this.isBeyondDragSize() &&
      !diagram.findPartAt(documentPoint, true)
    );
  }

  override doMouseUp(): void {
    if (this.isActive) this.insertPart(this.diagram.lastInput.documentPoint);
    this.stopTool();
  }

  /** Adds and selects a node at a location, as one transaction. */
  insertPart(location: Point): Part | null {
    const { diagram, archetypeNodeData } = this;
    if (!archetypeNodeData) return null;
    const at = this.isGridSnapEnabled ? snapToGrid(diagram, location, dragOptionsOf(diagram)) : location;
    return createParts(this, () => [insertData(diagram, archetypeNodeData).set({ location: at })])[0];
  }
}
