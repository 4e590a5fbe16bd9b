import type { Margin } from '../geometry/margin.js';
import type { Rect } from '../geometry/rect.js';
import { Size } from '../geometry/size.js';
import { axesOf } from '../layouts/stack/stack-layout.js';
import { isGroup, isLink } from '../objects/roles.js';
import { Group } from '../parts/group.js';
import type { Part } from '../parts/part.js';
import { confine, leastSize, type Limiting, memberArea } from '../tools/limits.js';

/** A lane is never shorter or narrower than this. */
const LEAST_LENGTH = 200;
const LEAST_BREADTH = 60;

/** One lane of a pool. Its `resizeObject` is the area that its members are in. */
export class Lane extends Group implements Limiting {
  /** Whether it runs from top to bottom. */
  isVertical = false;

  /** The least size of its area that holds its members. */
  get contentSize(): Size {
    const { length, breadth } = axesOf(this.isVertical);
    this.ensureBounds();
    const { width, height } = this.placeholder!.computeBorder();
    const size = new Size(width, height);
    size[length] = Math.max(size[length], LEAST_LENGTH);
    size[breadth] = Math.max(size[breadth], LEAST_BREADTH);
    return size;
  }

  get [memberArea](): Rect {
    return this.resizeObject.getDocumentBounds().subtractMargin(this.placeholder!.padding as Margin);
  }

  /** All the lanes of a pool change length together, so the fullest sets the limit. */
  get [leastSize](): Size {
    const { length } = axesOf(this.isVertical);
    const size = this.contentSize;
    for (const other of this.containingGroup?.memberParts ?? []) {
      if (other instanceof Lane) size[length] = Math.max(size[length], other.contentSize[length]);
    }
    return size;
  }

  /** Takes the dropped nodes that are in no lane, and with Shift also those of other lanes. */
  receive(dropped: Iterable<Part>, isShifted: boolean): void {
    if (!this.isSubGraphExpanded) return;
    const nodes = [...dropped].filter(
      (part) => !isLink(part) && !isGroup(part) && (isShifted || !(part.containingGroup instanceof Lane)),
    );
    this.addMembers(nodes, true);
    for (const node of nodes) if (node.containingGroup === this) node.location = confine(node, node.location);
  }

  protected override cloneProtected(copy: this): void {
    super.cloneProtected(copy);
    copy.isVertical = this.isVertical;
  }
}
