import type { LayoutSubject } from '../layouts/layout.js';
import { inLayoutTransaction } from '../layouts/placing.js';
import { axesOf, stacked, StackLayout } from '../layouts/stack/stack-layout.js';
import { Lane } from './lane.js';

/** The length that each lane last got from its pool. A lane that has another has been resized. */
const givenLengths = new WeakMap<Lane, number>();

/** Stacks the lanes of a pool, each broad enough for its members, and all of one length. */
export class PoolLayout extends StackLayout {
  override doLayout(subject: LayoutSubject): void {
    const lanes = this[stacked](subject).filter((part) => part instanceof Lane);
    // The lanes run across the stack.
    const { length, breadth } = axesOf(!this.isVertical);
    const lengthOf = (lane: Lane): number => lane.resizeObject.desiredSize[length] || 0;
    const resized = lanes.filter((lane) => givenLengths.has(lane) && givenLengths.get(lane) !== lengthOf(lane));
    const contents = lanes.map((lane) => lane.contentSize);
    const common = Math.max(
      ...(resized.length > 0 ? resized : lanes).map(lengthOf),
      ...contents.map((size) => size[length]),
    );
    inLayoutTransaction(this.diagram, () => {
      lanes.forEach((lane, index) => {
        const size = lane.resizeObject.desiredSize.copy();
        size[length] = common;
        size[breadth] = Math.max(size[breadth] || 0, contents[index][breadth]);
        lane.resizeObject.desiredSize = size;
        givenLengths.set(lane, common);
      });
      super.doLayout(subject);
    });
  }
}
