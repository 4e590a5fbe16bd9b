import type { Diagram } from '../../diagram/diagram.js';
import { NO_POINT, NO_SIZE } from '../../geometry/constants.js';
import { Point } from '../../geometry/point.js';
import type { Size } from '../../geometry/size.js';
import { Spot } from '../../geometry/spot.js';
import { assignProperties } from '../../properties/assign-properties.js';
import * as kinds from '../../properties/kinds.js';
import { property, PropertyOwner } from '../../properties/property.js';

/** The points of a link before it was moved, or null if it had no route. */
export const originalRoute = Symbol('originalRoute');

/** What is remembered of a part while it is moved. */
export class DraggingInfo {
  /** @internal */
  [originalRoute]: Point[] | null | undefined = undefined;

  /** @param point Its location before the move. */
  constructor(public point: Point = new Point()) {}

  get [Symbol.toStringTag](): string {
    return 'DraggingInfo';
  }
}

/** What moves along with some parts, and where they may land. */
export class DraggingOptions extends PropertyOwner {
  /** Whether locations snap to a grid. */
  @property(kinds.boolean, false) declare isGridSnapEnabled: boolean;
  /** Whether they snap all through a drag, and not only at the drop. */
  @property(kinds.boolean, true) declare isGridSnapRealtime: boolean;
  /** The size of that grid's cells. NaN stands for that of the diagram's grid. */
  @property(kinds.size, NO_SIZE) declare gridSnapCellSize: Size;
  /** The spot of a cell that locations snap to. */
  @property(kinds.spot, Spot.TopLeft) declare gridSnapCellSpot: Spot;
  /** The origin of that grid. NaN stands for that of the diagram's grid. */
  @property(kinds.point, NO_POINT) declare gridSnapOrigin: Point;
  /** Whether a link can be dragged off its nodes, and onto others. */
  @property(kinds.boolean, false) declare dragsLink: boolean;
  /** Whether a node takes its subtree along. */
  @property(kinds.boolean, false) declare dragsTree: boolean;
  /** Whether a group with no Placeholder takes its members along. */
  @property(kinds.boolean, true) declare dragsMembers: boolean;
  /** Whether a group takes along even those members that the user may not move. */
  @property(kinds.boolean, true) declare groupsAlwaysMove: boolean;
  /** Whether the members of a moving group each snap to the grid. */
  @property(kinds.boolean, false) declare groupsSnapMembers: boolean;

  constructor(init?: Partial<DraggingOptions>) {
    super();
    assignProperties(this, init);
  }

  get [Symbol.toStringTag](): string {
    return 'DraggingOptions';
  }
}

/** The options of a diagram's DraggingTool, or the defaults if it has none. */
export function dragOptionsOf(diagram: Diagram): DraggingOptions {
  return diagram.toolManager.draggingTool?.dragOptions ?? new DraggingOptions();
}
