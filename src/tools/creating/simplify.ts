import { Point } from '../../geometry/point.js';

/** Those points of a line that keep it within a distance of its course, by the method of Ramer, Douglas and Peucker. */
export function simplify(points: readonly Point[], tolerance: number): Point[] {
  const kept = new Set([0, points.length - 1]);
  const spans = [[0, points.length - 1]];
  for (const [first, last] of spans) {
    const [a, b] = [points[first], points[last]];
    let [farthest, most] = [-1, tolerance ** 2];
    for (let i = first + 1; i < last; i++) {
      const gap = Point.distanceLineSegmentSquared(points[i].x, points[i].y, a.x, a.y, b.x, b.y);
      if (gap > most) [farthest, most] = [i, gap];
    }
    if (farthest < 0) continue;
    kept.add(farthest);
    spans.push([first, farthest], [farthest, last]);
  }
  return points.filter((_, index) => kept.has(index));
}
