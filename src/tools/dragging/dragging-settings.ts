import type { Point } from '../../geometry/point.js';
import type { Size } from '../../geometry/size.js';
import type { Spot } from '../../geometry/spot.js';
import * as kinds from '../../properties/kinds.js';
import { described, propertiesOf, property } from '../../properties/property.js';
import { ContinuousTool } from '../continuous-tool.js';
import { DraggingOptions } from './dragging-options.js';

/** Declares a property that stands for the one of that name in `dragOptions`. */
function option(prototype: DraggingSettings, name: string): void {
  const { kind, initial } = propertiesOf(DraggingOptions).get(name)!;
  described(kind, initial)(prototype, name);
  Object.defineProperty(prototype, name, {
    configurable: true,
    get(this: DraggingSettings): unknown {
      return Reflect.get(this.dragOptions, name);
    },
    set(this: DraggingSettings, value: unknown) {
      Reflect.set(this.dragOptions, name, value);
    },
  });
}

/** The plain settings of the DraggingTool. */
export abstract class DraggingSettings extends ContinuousTool {
  /** What moves along, and where parts may land. */
  dragOptions = new DraggingOptions();
  /** See {@link DraggingOptions.isGridSnapEnabled}. */
  @option declare isGridSnapEnabled: boolean;
  /** See {@link DraggingOptions.isGridSnapRealtime}. */
  @option declare isGridSnapRealtime: boolean;
  /** See {@link DraggingOptions.gridSnapCellSize}. */
  @option declare gridSnapCellSize: Size;
  /** See {@link DraggingOptions.gridSnapCellSpot}. */
  @option declare gridSnapCellSpot: Spot;
  /** See {@link DraggingOptions.gridSnapOrigin}. */
  @option declare gridSnapOrigin: Point;
  /** See {@link DraggingOptions.dragsLink}. */
  @option declare dragsLink: boolean;
  /** See {@link DraggingOptions.dragsTree}. */
  @option declare dragsTree: boolean;

  /** Whether a drag with Control held, or Option on a Mac, copies. */
  @property(kinds.boolean, true) declare isCopyEnabled: boolean;
  /** Whether that copies all that would move, and not only the selection. */
  @property(kinds.boolean, true) declare copiesEffectiveCollection: boolean;
  /** Whether links keep avoiding nodes all through a drag, and not only at the drop. */
  @property(kinds.boolean, true) declare isComplexRoutingRealtime: boolean;
  /** The milliseconds that a finger must rest on a part first. A quicker drag pans. */
  @property(kinds.nonNegative, 100) declare delay: number;
  /** Whether lines show where the dragged part is aligned with others. */
  @property(kinds.boolean, false) declare isGuidelineEnabled: boolean;
  /** Whether it then snaps to such lines. Snapping to the grid takes precedence. */
  @property(kinds.boolean, true) declare isGuidelineSnapEnabled: boolean;
  /** From how many pixels away it snaps to them. */
  @property(kinds.nonNegative, 6) declare guidelineSnapDistance: number;
  /** The CSS cursor while parts are copied. */
  @property(kinds.string, 'copy') declare copyCursor: string;
  /** The CSS cursor while parts are moved. */
  @property(kinds.string, '') declare moveCursor: string;
  /** The CSS cursor where parts cannot be dropped. */
  @property(kinds.string, 'no-drop') declare nodropCursor: string;
}
