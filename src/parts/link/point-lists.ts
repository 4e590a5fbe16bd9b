/** Converts between the points that programs see and the bare numbers that routes hold. */
import type { Polyline } from '../../algorithms/routing/polyline.js';
import { List } from '../../collections/list.js';
import { describeValue } from '../../diagnostics/wording.js';
import { Point } from '../../geometry/point.js';

/** Points, objects that have `x` and `y`, or x and y alternating. */
export type PointsLike = Iterable<{ x: number; y: number }> | readonly number[];

export function listOf(line: Polyline): List<Point> {
  const list = new List<Point>();
  for (let i = 0; i < line.length; i += 2) list.add(new Point(line[i], line[i + 1]).freeze());
  return list;
}

export function checkCoordinates(line: readonly unknown[]): asserts line is Polyline {
  const wrong = line.findIndex((value) => !Number.isFinite(value));
  if (wrong < 0) return;
  const axis = wrong % 2 === 0 ? 'x' : 'y';
  throw new RangeError(`The ${axis} of a link's point must be a finite number, not ${describeValue(line[wrong])}.`);
}

export function coordinatesOf(points: PointsLike | null | undefined): Polyline {
  if (points == null) return [];
  if (typeof points !== 'object' || !(Symbol.iterator in points)) {
    throw new TypeError(`Link.points must be a List or an array of points, not ${describeValue(points)}.`);
  }
  const items = [...points] as (Partial<Point> | null)[];
  const line: unknown[] = typeof items[0] === 'number' ? items : items.flatMap((point) => [point?.x, point?.y]);
  if (line.length % 2 === 1) throw new RangeError(`Link.points needs an even count of numbers, not ${line.length}.`);
  checkCoordinates(line);
  return line;
}
