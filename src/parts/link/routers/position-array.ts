import type { Box } from '../../../algorithms/routing/polyline.js';
import type { Rect } from '../../../geometry/rect.js';
import type { Group } from '../../group.js';
import type { Part } from '../../part.js';
import type { PartHost } from '../../part-host.js';
import { boxOf } from '../ends.js';
import { Obstacles } from './obstacles.js';

const CELL = 8;

/** Tells where links could run: what is free of the nodes that they avoid. It always answers for the parts as they are now. */
export class PositionArray {
  /** A fair step for a search across it. Its answers themselves are exact. */
  readonly cellWidth: number = CELL;
  /** Like {@link cellWidth}. */
  readonly cellHeight: number = CELL;
  readonly #host: PartHost;
  readonly #group: Group | null;
  readonly #skipped: Part | null;

  /** @internal */
  constructor(host: PartHost, group: Group | null, skipped: Part | null) {
    this.#host = host;
    this.#group = group;
    this.#skipped = skipped;
  }

  get [Symbol.toStringTag](): string {
    return 'PositionArray';
  }

  /** The area of its group, or of the document. */
  get bounds(): Rect {
    return this.#group?.actualBounds ?? this.#host.diagram.documentBounds;
  }

  /** Whether no node reaches into an area. */
  isUnoccupied(x: number, y: number, width: number, height: number): boolean {
    return this.#within(boxOf({ x, y, width, height })).length === 0;
  }

  /** The height, up to `most`, of the free band that has a level segment along its middle. */
  maxAvoidsLinksSpaceH(left: number, right: number, y: number, most: number): number {
    const band = { minX: left, maxX: right, minY: y - most / 2, maxY: y + most / 2 };
    return this.#within(band).reduce((room, box) => narrowed(room, box.minY - y, y - box.maxY), most);
  }

  /** The width, up to `most`, of the free band that has an upright segment along its middle. */
  maxAvoidsLinksSpaceV(top: number, bottom: number, x: number, most: number): number {
    const band = { minX: x - most / 2, maxX: x + most / 2, minY: top, maxY: bottom };
    return this.#within(band).reduce((room, box) => narrowed(room, box.minX - x, x - box.maxX), most);
  }

  #within(area: Box): Box[] {
    const [group, skipped] = [this.#group, this.#skipped];
    return new Obstacles(this.#host).in(area).filter(({ node, minX, minY, maxX, maxY }) => {
      const counts = node !== skipped && !node.isMemberOf(skipped) && (!group || node.isMemberOf(group));
      return counts && minX < area.maxX && maxX > area.minX && minY < area.maxY && maxY > area.minY;
    });
  }
}

/** The room that is left beside an obstacle, which lies one distance ahead or the other behind. */
function narrowed(room: number, ahead: number, behind: number): number {
  return Math.min(room, 2 * Math.max(0, ahead, behind));
}
