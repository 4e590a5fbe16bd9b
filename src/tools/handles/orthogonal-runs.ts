import type { Point } from '../../geometry/point.js';

/** A segment shorter than this has no direction of its own. */
const TINY = 0.5;

/**
 * For each point of an orthogonal route, the points that must move with it along an axis to keep the route orthogonal.
 * That is null if they include one of the ends, which are the points up to `first` and from `last` on.
 */
export function orthogonalRuns(
  points: Point[],
  first: number,
  last: number,
): (index: number, axis: 'x' | 'y') => number[] | null {
  const shared = points.slice(1).map(({ x, y }, i) => {
    const [across, down] = [Math.abs(x - points[i].x), Math.abs(y - points[i].y)];
    return across + down < TINY ? null : across > down ? 'y' : 'x';
  });
  // A segment of no length is taken to be a bend.
  for (let i = first; i < last; i++) shared[i] ??= shared[i === first ? i + 1 : i - 1] === 'x' ? 'y' : 'x';
  return (index, axis) => {
    let [low, high] = [index, index];
    while (low > first && shared[low - 1] === axis) low--;
    while (high < last && shared[high] === axis) high++;
    return low <= first || high >= last ? null : Array.from({ length: high - low + 1 }, (_, i) => low + i);
  };
}
