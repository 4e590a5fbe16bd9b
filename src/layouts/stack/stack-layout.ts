import type { Point } from '../../geometry/point.js';
import { isLink } from '../../objects/roles.js';
import type { Part } from '../../parts/part.js';
import { assignProperties } from '../../properties/assign-properties.js';
import * as kinds from '../../properties/kinds.js';
import { Affects, property } from '../../properties/property.js';
import { diagramOf, partsToLayOut } from '../collecting.js';
import { Layout, type LayoutSubject } from '../layout.js';
import { inLayoutTransaction, placePart } from '../placing.js';

/** The parts of a stack, in their present order. */
export const stacked = Symbol('stacked');
/** Stacks parts in the order given, from a corner. */
export const restack = Symbol('restack');

const AXES = [
  { along: 'x', length: 'width', across: 'y', breadth: 'height' },
  { along: 'y', length: 'height', across: 'x', breadth: 'width' },
] as const;

/** The names of the coordinates along a stack, and across it. */
export function axesOf(isVertical: boolean): (typeof AXES)[number] {
  return AXES[Number(isVertical)];
}

/**
 * Puts parts in one column or one row, in the order in which they stand. So saved locations keep the order, and the
 * user changes it by dragging: a line shows where the parts will go.
 */
export class StackLayout extends Layout {
  /** Whether it makes a column, and not a row. */
  @property(kinds.boolean, true, Affects.Layout) declare isVertical: boolean;
  /** The space between two parts. */
  @property(kinds.finite, 10, Affects.Layout) declare spacing: number;
  /** Where narrower parts go across the stack: 0 at the left or top, 0.5 in the middle, 1 at the other side. */
  @property(kinds.fraction, 0, Affects.Layout) declare alignment: number;
  /** Whether the user may drag parts into it from other stacks, or from outside any. */
  @property(kinds.boolean, true) declare acceptsDrops: boolean;
  @property(kinds.nullable(kinds.boolean), false) declare isRealtime: boolean | null;

  constructor(init?: Partial<StackLayout>) {
    super();
    assignProperties(this, init);
  }

  override get [Symbol.toStringTag](): string {
    return 'StackLayout';
  }

  override doLayout(subject: LayoutSubject): void {
    const parts = this[stacked](subject);
    const origin = this.initialOrigin(this.arrangementOrigin);
    inLayoutTransaction(this.diagram ?? diagramOf(parts), () => this[restack](parts, origin));
  }

  /** @internal */
  [stacked](subject: LayoutSubject): Part[] {
    const { along } = axesOf(this.isVertical);
    const parts = partsToLayOut(subject, (part) => !isLink(part));
    const starts = new Map(parts.map((part) => [part, (part.ensureBounds(), part.position[along])]));
    // Parts that have no place yet come last.
    const start = (part: Part): number => (Number.isNaN(starts.get(part)) ? Number.MAX_VALUE : starts.get(part)!);
    return parts.sort((one, other) => start(one) - start(other));
  }

  /** @internal */
  [restack](parts: readonly Part[], origin: Point): void {
    const { along, length, across, breadth } = axesOf(this.isVertical);
    const boxes = parts.map((part) => this.getLayoutBounds(part));
    const widest = boxes.reduce((most, box) => Math.max(most, box[breadth]), 0);
    const corner = origin.copy();
    boxes.forEach((box, index) => {
      corner[across] = origin[across] + (widest - box[breadth]) * this.alignment;
      placePart(parts[index], box, corner.x, corner.y);
      corner[along] += box[length] + this.spacing;
    });
  }
}
