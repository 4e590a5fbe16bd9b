/** Finds the nearest free place for a label, along its line or beside it. */
import { cosine, sine } from '../../geometry/angles.js';
import { type Box, inflated, lengthOf, nearestSegment, type Polyline, stationAlong } from './polyline.js';

/** How many places are tried in each direction along the line. */
const TRIES = 12;
/** Leaving the line is as bad as sliding this many times as far. */
const ASIDE_COST = 4;
/** Covering one square unit is as bad as sliding this far. */
const OVERLAP_COST = 1000;
const GAP = 2;

function overlapOf(box: Box, x: number, y: number, others: readonly Box[]): number {
  let sum = 0;
  for (const other of others) {
    const across = Math.min(box.maxX + x, other.maxX) - Math.max(box.minX + x, other.minX);
    const down = Math.min(box.maxY + y, other.maxY) - Math.max(box.minY + y, other.minY);
    if (across > 0 && down > 0) sum += across * down;
  }
  return sum;
}

/** How far to move a label's box so that it covers as little as can be of the boxes that `takenIn` finds. */
export function findLabelShift(
  box: Box,
  line: Polyline,
  takenIn: (area: Box) => readonly Box[],
): { x: number; y: number } {
  let best = { x: 0, y: 0 };
  let least = OVERLAP_COST * overlapOf(box, 0, 0, takenIn(box));
  if (least === 0) return best;
  const width = box.maxX - box.minX;
  const height = box.maxY - box.minY;
  const step = Math.max(width, height) / 3;
  const others = takenIn(inflated(box, (TRIES + 6) * step));
  const length = lengthOf(line) || 1;
  const center = [box.minX + width / 2, box.minY + height / 2];
  const at = 2 * nearestSegment(line, center[0], center[1]);
  const start = lengthOf([...line.slice(0, at + 2), ...center]);
  const home = stationAlong(line, Math.min(1, start / length));
  for (let distance = -TRIES * step; distance <= TRIES * step; distance += step) {
    if (start + distance < 0 || start + distance > length) continue;
    const station = stationAlong(line, (start + distance) / length);
    const cos = cosine(station.angle);
    const sin = sine(station.angle);
    const breadth = (width * Math.abs(sin) + height * Math.abs(cos)) / 2 + GAP;
    for (const aside of [0, -breadth, breadth, -2 * breadth, 2 * breadth]) {
      const x = station.x - home.x - aside * sin;
      const y = station.y - home.y + aside * cos;
      const cost = OVERLAP_COST * overlapOf(box, x, y, others) + Math.abs(distance) + ASIDE_COST * Math.abs(aside);
      if (cost < least) [best, least] = [{ x, y }, cost];
    }
  }
  return best;
}
