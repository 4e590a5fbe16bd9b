/** Measures lines that are given as x and y, alternating. */
import { angleOf } from '../../geometry/angles.js';
import { Point } from '../../geometry/point.js';

export type Polyline = readonly number[];

/** An upright rectangle, in the form that spatial indexes use. */
export interface Box {
  minX: number;
  minY: number;
  maxX: number;
  maxY: number;
}

/** A place on a line, and the line's direction there in degrees. */
export interface Station {
  x: number;
  y: number;
  angle: number;
}

/** Coordinates that differ by less than this are the same. */
export const TOLERANCE = 0.01;

export function isNear(one: number, other: number): boolean {
  return Math.abs(one - other) < TOLERANCE;
}

export function segmentLength(line: Polyline, segment: number): number {
  const across = line[2 * segment + 2] - line[2 * segment];
  const down = line[2 * segment + 3] - line[2 * segment + 1];
  return Math.sqrt(across * across + down * down);
}

export function lengthOf(line: Polyline): number {
  let length = 0;
  for (let segment = 0; 2 * segment + 2 < line.length; segment++) length += segmentLength(line, segment);
  return length;
}

export function boundsOf(line: Polyline): Box {
  let minX = line[0];
  let minY = line[1];
  let maxX = minX;
  let maxY = minY;
  for (let i = 2; i < line.length; i += 2) {
    minX = Math.min(minX, line[i]);
    maxX = Math.max(maxX, line[i]);
    minY = Math.min(minY, line[i + 1]);
    maxY = Math.max(maxY, line[i + 1]);
  }
  return { minX, minY, maxX, maxY };
}

export function inflated({ minX, minY, maxX, maxY }: Box, spread: number): Box {
  return { minX: minX - spread, minY: minY - spread, maxX: maxX + spread, maxY: maxY + spread };
}

export function touches(one: Box, other: Box): boolean {
  return one.minX <= other.maxX && one.maxX >= other.minX && one.minY <= other.maxY && one.maxY >= other.minY;
}

/** Whether a point is inside a box, and not just on its edge. */
export function encloses(box: Box, x: number, y: number): boolean {
  return x > box.minX + TOLERANCE && x < box.maxX - TOLERANCE && y > box.minY + TOLERANCE && y < box.maxY - TOLERANCE;
}

/** Whether a line of level and upright segments passes through the inside of a box. */
export function crosses(line: Polyline, box: Box): boolean {
  for (let i = 0; i + 2 < line.length; i += 2) {
    if (
      Math.max(line[i], line[i + 2]) > box.minX + TOLERANCE &&
      Math.min(line[i], line[i + 2]) < box.maxX - TOLERANCE &&
      Math.max(line[i + 1], line[i + 3]) > box.minY + TOLERANCE &&
      Math.min(line[i + 1], line[i + 3]) < box.maxY - TOLERANCE
    ) {
      return true;
    }
  }
  return false;
}

/** The place so far along one segment. A segment of no length takes the direction of the nearest that has some. */
export function stationOn(
  line: Polyline,
  segment: number,
  fraction: number,
  result: Station = { x: NaN, y: NaN, angle: NaN },
): Station {
  const at = 2 * segment;
  let guide = segment;
  for (let step = 1; step < line.length && !(segmentLength(line, guide) > TOLERANCE); step++) {
    guide = segment + (step % 2 === 1 ? (step + 1) / 2 : -step / 2);
  }
  result.x = line[at] + (line[at + 2] - line[at]) * fraction;
  result.y = line[at + 1] + (line[at + 3] - line[at + 1]) * fraction;
  result.angle = angleOf(line[2 * guide + 2] - line[2 * guide], line[2 * guide + 3] - line[2 * guide + 1]) || 0;
  return result;
}

/** The place at a fraction of the whole length. */
export function stationAlong(line: Polyline, fraction: number): Station {
  const last = line.length / 2 - 2;
  let left = lengthOf(line) * fraction;
  let segment = 0;
  for (; segment < last && left > segmentLength(line, segment); segment++) left -= segmentLength(line, segment);
  return stationOn(line, segment, left / (segmentLength(line, segment) || Infinity));
}

/** The index of the segment that is nearest to a point. */
export function nearestSegment(line: Polyline, x: number, y: number): number {
  let nearest = 0;
  let least = Infinity;
  for (let i = 0; i + 2 < line.length; i += 2) {
    const distance = Point.distanceLineSegmentSquared(x, y, line[i], line[i + 1], line[i + 2], line[i + 3]);
    if (distance < least) [nearest, least] = [i / 2, distance];
  }
  return nearest;
}

/** The same line without repeated points, and without those at which it goes straight on. */
export function simplified(line: Polyline): number[] {
  const kept = line.slice(0, 2);
  for (let i = 2; i < line.length; i += 2) {
    const end = kept.length;
    const across = line[i] - kept[end - 2];
    const down = line[i + 1] - kept[end - 1];
    if (isNear(across, 0) && isNear(down, 0)) continue;
    const wasAcross = kept[end - 2] - kept[end - 4];
    const wasDown = kept[end - 1] - kept[end - 3];
    if (isNear(across * wasDown, down * wasAcross) && across * wasAcross + down * wasDown > 0) kept.length -= 2;
    kept.push(line[i], line[i + 1]);
  }
  return kept;
}
