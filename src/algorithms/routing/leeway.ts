/** Tells how far a segment of an orthogonal route can move sideways. */
import { type Box, TOLERANCE } from './polyline.js';

/** Gives the obstacles that touch an area. The same obstacle is always the same object. */
export type ObstacleSource = (area: Box) => readonly Box[];

/** A level or upright stretch of line. */
export interface Run {
  /** The axis along which it can move: 0 for an upright one. */
  readonly axis: number;
  /** Where it is on that axis. */
  readonly place: number;
  /** Its extent on the other. */
  readonly start: number;
  readonly end: number;
}

/** The least and the greatest place, within the given ones, to which a run can slide without meeting an obstacle. */
export function leewayOf(
  { axis, place, start, end }: Run,
  least: number,
  most: number,
  source: ObstacleSource,
): [number, number] {
  const area =
    axis === 0
      ? { minX: least, maxX: most, minY: start, maxY: end }
      : { minX: start, maxX: end, minY: least, maxY: most };
  const range: [number, number] = [least, most];
  for (const { minX, minY, maxX, maxY } of source(area)) {
    if ((axis === 0 ? maxY : maxX) <= start + TOLERANCE || (axis === 0 ? minY : minX) >= end - TOLERANCE) continue;
    const low = axis === 0 ? minX : minY;
    const high = axis === 0 ? maxX : maxY;
    if (high <= place + TOLERANCE) range[0] = Math.max(range[0], high);
    else if (low >= place - TOLERANCE) range[1] = Math.min(range[1], low);
  }
  return range;
}
