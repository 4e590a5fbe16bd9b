/** The limits that a part may set to the tools, as a lane does. */
import { Point } from '../geometry/point.js';
import type { Rect } from '../geometry/rect.js';
import type { Size } from '../geometry/size.js';
import type { Part } from '../parts/part.js';

/** A getter on a group for the area that its members are not dragged out of, unless Shift is held. */
export const memberArea = Symbol('memberArea');
/** A getter on a part for the least size to which the user may resize it. */
export const leastSize = Symbol('leastSize');

export interface Limiting {
  readonly [memberArea]?: Rect;
  readonly [leastSize]?: Size;
}

/** The nearest location to the one wanted at which a part is within the member area of its group. */
export function confine(part: Part, wanted: Point): Point {
  const area = (part.containingGroup as Limiting | null)?.[memberArea];
  if (!area) return wanted;
  const { location, actualBounds: bounds } = part;
  const limit = (axis: 'x' | 'y', extent: 'width' | 'height'): number => {
    const least = area[axis] + location[axis] - bounds[axis];
    return Math.max(least, Math.min(wanted[axis], least + area[extent] - bounds[extent]));
  };
  return new Point(limit('x', 'width'), limit('y', 'height'));
}

/** Whether a part has been dragged clear of its group's member area. */
export function isAstray(part: Part): boolean {
  return (part.containingGroup as Limiting | null)?.[memberArea]?.intersectsRect(part.actualBounds) === false;
}
