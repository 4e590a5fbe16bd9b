/** Questions about places and a geometry, all in the geometry's own coordinates. */
import { GeometryType } from './enumerations.js';
import { flattening } from './flattening.js';
import type { Geometry } from './geometry.js';
import { Point } from './point.js';
import { Rect } from './rect.js';

/** How often an outline, closed if it is not, winds around a place. */
function windingOf(line: number[], x: number, y: number): number {
  let winding = 0;
  for (let i = 0, before = line.length - 2; i < line.length; before = i, i += 2) {
    const fromY = line[before + 1];
    const toY = line[i + 1];
    if (fromY <= y === toY <= y) continue;
    const crossingX = line[before] + ((y - fromY) / (toY - fromY)) * (line[i] - line[before]);
    if (crossingX > x) winding += toY > fromY ? 1 : -1;
  }
  return winding;
}

/** Whether a place is in the area that a fill paints. */
export function fillContains(geometry: Geometry, x: number, y: number): boolean {
  const { type, startX, startY, endX, endY } = geometry;
  if (type === GeometryType.Rectangle) return (x - startX) * (x - endX) <= 0 && (y - startY) * (y - endY) <= 0;
  if (type === GeometryType.Ellipse) {
    return ((2 * x - startX - endX) / (endX - startX)) ** 2 + ((2 * y - startY - endY) / (endY - startY)) ** 2 <= 1;
  }
  for (const { lines, isEvenOdd } of geometry[flattening].regions) {
    let winding = 0;
    for (const line of lines) winding += windingOf(line, x, y);
    if ((isEvenOdd ? winding % 2 : winding) !== 0) return true;
  }
  return false;
}

/** The distance from a place to the nearest point that a stroke follows. It is infinite if there is none. */
export function distanceToOutline(geometry: Geometry, x: number, y: number): number {
  let least = Infinity;
  for (const line of geometry[flattening].lines) {
    for (let i = 2; i < line.length; i += 2) {
      const distance = Point.distanceLineSegmentSquared(x, y, line[i - 2], line[i - 1], line[i], line[i + 1]);
      if (distance < least) least = distance;
    }
  }
  return Math.sqrt(least);
}

/** Whether the outline or, if `isFilled`, the inside has a point in a rectangle. */
export function geometryIntersectsRect(geometry: Geometry, { x, y, width, height }: Rect, isFilled: boolean): boolean {
  for (const line of geometry[flattening].lines) {
    for (let i = 2; i < line.length; i += 2) {
      if (Rect.intersectsLineSegment(x, y, width, height, line[i - 2], line[i - 1], line[i], line[i + 1])) return true;
    }
  }
  return isFilled && fillContains(geometry, x, y);
}
