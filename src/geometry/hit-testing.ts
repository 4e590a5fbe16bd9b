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

/** Lets a segment that ends on an outline, or passes through a corner, meet it in spite of rounding. */
const SLACK = 1e-9;

function isOnSegment(fraction: number): boolean {
  return fraction >= -SLACK && fraction <= 1 + SLACK;
}

/** Moves `result` to a fraction of the way from the first place to the second, if that is between them. */
function settle(fraction: number, x1: number, y1: number, x2: number, y2: number, result: Point): boolean {
  if (!isOnSegment(fraction)) return false;
  result.setTo(x1 + (x2 - x1) * fraction, y1 + (y2 - y1) * fraction);
  return true;
}

/**
 * Sets `result` to where the segment from (x1, y1) to (x2, y2) first meets a rectangle's sides.
 * If it does not, this returns false and leaves `result` alone.
 */
function nearestRectCrossing(
  x: number,
  y: number,
  width: number,
  height: number,
  x1: number,
  y1: number,
  x2: number,
  y2: number,
  result: Point,
): boolean {
  const dx = x2 - x1;
  const dy = y2 - y1;
  if ((dx === 0 && (x1 < x || x1 > x + width)) || (dy === 0 && (y1 < y || y1 > y + height))) return false;
  const entering = Math.max(
    dx === 0 ? -Infinity : ((dx > 0 ? x : x + width) - x1) / dx,
    dy === 0 ? -Infinity : ((dy > 0 ? y : y + height) - y1) / dy,
  );
  const leaving = Math.min(
    dx === 0 ? Infinity : ((dx > 0 ? x + width : x) - x1) / dx,
    dy === 0 ? Infinity : ((dy > 0 ? y + height : y) - y1) / dy,
  );
  return entering <= leaving + SLACK && settle(entering >= -SLACK ? entering : leaving, x1, y1, x2, y2, result);
}

/**
 * Sets `result` to where the segment from (x1, y1) to (x2, y2) first meets the outline.
 * If it does not, this returns false and leaves `result` alone.
 */
export function nearestCrossing(
  geometry: Geometry,
  x1: number,
  y1: number,
  x2: number,
  y2: number,
  result: Point,
): boolean {
  const { type, startX, startY, endX, endY } = geometry;
  const width = Math.abs(endX - startX);
  const height = Math.abs(endY - startY);
  if (type === GeometryType.Rectangle) {
    return nearestRectCrossing(Math.min(startX, endX), Math.min(startY, endY), width, height, x1, y1, x2, y2, result);
  }
  const dx = x2 - x1;
  const dy = y2 - y1;
  if (type === GeometryType.Ellipse && width > 0 && height > 0) {
    // Solved in a frame where the ellipse is the unit circle.
    const u = (2 * x1 - startX - endX) / width;
    const v = (2 * y1 - startY - endY) / height;
    const du = (2 * dx) / width;
    const dv = (2 * dy) / height;
    const square = du * du + dv * dv;
    const middle = -(u * du + v * dv) / square;
    const half = Math.sqrt(middle * middle - (u * u + v * v - 1) / square);
    return settle(middle - half >= -SLACK ? middle - half : middle + half, x1, y1, x2, y2, result);
  }
  let nearest = Infinity;
  for (const line of geometry[flattening].lines) {
    for (let i = 2; i < line.length; i += 2) {
      const edgeX = line[i] - line[i - 2];
      const edgeY = line[i + 1] - line[i - 1];
      const toEdgeX = line[i - 2] - x1;
      const toEdgeY = line[i - 1] - y1;
      const cross = dx * edgeY - dy * edgeX;
      if (!isOnSegment((toEdgeX * dy - toEdgeY * dx) / cross)) continue;
      const fraction = (toEdgeX * edgeY - toEdgeY * edgeX) / cross;
      if (fraction >= -SLACK && fraction < nearest) nearest = fraction;
    }
  }
  return settle(nearest, x1, y1, x2, y2, result);
}
