import { NO_MARGIN } from '../geometry/constants.js';
import type { Margin } from '../geometry/margin.js';
import { Rect } from '../geometry/rect.js';
import * as kinds from '../properties/kinds.js';
import { Affects, property } from '../properties/property.js';
import type { Room } from './frame.js';
import { GraphObject, type MarginLike } from './graph-object.js';
import { containsLocal, frame, measureContent, memberBounds, placeholderArea } from './internals.js';
import { giveRole, isAdornment, isGroup, Role } from './roles.js';

/** In a Group, stands for the area of its members. In an Adornment, for the area of the adorned object. */
export class Placeholder extends GraphObject {
  /** The space around that area. */
  @property(kinds.margin, NO_MARGIN, Affects.Size) declare padding: MarginLike;

  constructor(init?: Partial<Placeholder>) {
    super();
    if (init) this.attach(init);
  }

  override get [Symbol.toStringTag](): string {
    return 'Placeholder';
  }

  static {
    giveRole(this, Role.Placeholder);
  }

  /** Sets `result` to the area in the document that a group's placeholder covers: its members and the padding. */
  computeBorder(result: Rect = new Rect()): Rect {
    const { left, top, right, bottom } = this.padding as Margin;
    const { x, y, width, height } = this.computeMemberBounds(result);
    return result.setTo(x - left, y - top, Math.max(0, width + left + right), Math.max(0, height + top + bottom));
  }

  /** Sets `result` to the bounds of the group's visible members. With none, it has no size, and its position is NaN. */
  computeMemberBounds(result: Rect = new Rect()): Rect {
    const group = this.part;
    let isEmpty = true;
    result.setTo(NaN, NaN, 0, 0);
    if (!isGroup(group)) return result;
    for (const bounds of group[memberBounds]()) {
      if (isEmpty) result.set(bounds);
      else result.unionRect(bounds);
      isEmpty = false;
    }
    return result;
  }

  /** @internal */
  override [measureContent](room: Room): void {
    const part = this.part;
    const area = isGroup(part) || isAdornment(part) ? part[placeholderArea](this) : null;
    const scale = this.getDocumentScale();
    room.settle(this[frame], (area?.width || 0) / scale, (area?.height || 0) / scale);
  }

  /** @internal */
  override [containsLocal](): boolean {
    return false;
  }
}
