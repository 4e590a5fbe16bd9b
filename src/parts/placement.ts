/**
 * Keeps a part's location and position in step. The location is the anchor: when the part changes size, it stays and
 * the position follows. So the location alone is recorded for undo.
 */
import { reportFailure } from '../diagnostics/problems.js';
import { ORIGIN } from '../geometry/constants.js';
import { Point } from '../geometry/point.js';
import { Spot } from '../geometry/spot.js';
import { propagateChange } from '../objects/binding/evaluate.js';
import { localToAncestor, localToBox, spotInObject } from '../objects/coordinates.js';
import { attachments, frame, notify } from '../objects/internals.js';
import { measure } from '../objects/measure.js';
import { Affects } from '../properties/property.js';
import type { Part } from './part.js';
import { Stale } from './part-host.js';
import { boundsChanged, state } from './part-state.js';

/** A difference in size or place below this is rounding. */
export const NEGLIGIBLE = 1e-6;

const scratch = new Point();

/** Whether two coordinates are the same but for rounding. NaN equals NaN. */
export function isSame(a: number, b: number): boolean {
  return Math.abs(a - b) < NEGLIGIBLE || Object.is(a, b);
}

export function isMeasured(part: Part): boolean {
  return part[frame].width >= 0;
}

/** Has a part measured again before it is next used. */
export function invalidateSize(part: Part): void {
  part[state].needsMeasuring = true;
  part[state].host?.mark(part, Stale.Size);
}

/** Sizes a part and everything in it. If the app's code throws, that is reported, and the rest of the diagram goes on. */
export function measurePart(part: Part): void {
  try {
    measure(part, Infinity, Infinity);
  } catch (cause) {
    reportFailure(part.diagram, `Measuring ${String(part)}`, cause);
    const box = part[frame];
    if (!isMeasured(part)) box.width = box.height = box.naturalWidth = box.naturalHeight = 0;
  }
}

/** The way from a measured part's position to its location. The point is reused by the next call. */
function locationOffset(part: Part): Point {
  const object = part.locationObject;
  if (object === part && part.locationSpot === Spot.TopLeft && part[frame].angle === 0) return ORIGIN;
  localToBox(part, localToAncestor(object, part, spotInObject(object, part.locationSpot, scratch)));
  // An object that has never been visible has no place.
  if (Number.isNaN(scratch.x + scratch.y)) localToBox(part, spotInObject(part, part.locationSpot, scratch));
  return scratch;
}

/** Drops the noise of floating-point sums, which would be saved, and would order parts that are level. */
function tidy(coordinate: number): number {
  return Math.abs(coordinate) < 1e6 ? Math.round(coordinate * 1e9) / 1e9 + 0 : coordinate;
}

function storeLocation(part: Part, location: Point): void {
  const old = part[state].location;
  if (isSame(old.x, location.x) && isSame(old.y, location.y)) return;
  part[state].location = location;
  part[notify]('location', Affects.Nothing, old, location);
}

/** Gives a measured part the position that its location asks for. */
export function derivePosition(part: Part): void {
  const { location } = part[state];
  const offset = locationOffset(part);
  part[frame].x = location.x - offset.x;
  part[frame].y = location.y - offset.y;
}

/** Gives a measured part the location that its position stands for. */
export function deriveLocation(part: Part): void {
  const offset = locationOffset(part);
  part[state].isAnchoredByPosition = false;
  storeLocation(part, new Point(tidy(part[frame].x + offset.x), tidy(part[frame].y + offset.y)).freeze());
}

export function setLocation(part: Part, location: Point): void {
  const own = part[state];
  const old = own.location;
  if (!own.isAnchoredByPosition && Object.is(old.x, location.x) && Object.is(old.y, location.y)) return;
  own.isAnchoredByPosition = false;
  own.location = location;
  if (isMeasured(part)) derivePosition(part);
  else part[frame].x = part[frame].y = NaN;
  part[boundsChanged](true);
  part[notify]('location', Affects.Nothing, old, location);
  if (isMeasured(part)) propagateChange(part, 'position');
}

export function setPosition(part: Part, x: number, y: number): void {
  const box = part[frame];
  if (isSame(box.x, x) && isSame(box.y, y)) return;
  // A measured part's position is not recorded, so only a trigger has a use for the two points.
  const old = isMeasured(part) && part[attachments].triggers.length === 0 ? null : part.position;
  box.x = x;
  box.y = y;
  part[boundsChanged](true);
  if (isMeasured(part)) {
    deriveLocation(part);
    if (old) part[notify]('position', Affects.Nothing, old, part.position);
    else propagateChange(part, 'position');
    return;
  }
  part[state].isAnchoredByPosition = true;
  if (part.locationObjectName === '' && part.locationSpot.x === 0 && part.locationSpot.y === 0) {
    part[state].location = part.position;
  }
  part[notify]('position', Affects.Nothing, old, part.position);
}
