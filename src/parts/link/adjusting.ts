/** Fits the middle of an old route to new ends. */
import { isNear, type Polyline } from '../../algorithms/routing/polyline.js';
import { LinkAdjusting } from './enumerations.js';

/** Moves the inner points of a line as its ends move to `start` and `end`, and gives those inner points. */
export function adjustedMiddle(old: Polyline, start: Polyline, end: Polyline, adjusting: LinkAdjusting): number[] {
  const last = old.length - 2;
  const was = [old[last] - old[0], old[last + 1] - old[1]];
  const now = [end[0] - start[0], end[1] - start[1]];
  const square = was[0] * was[0] + was[1] * was[1];
  return old.slice(2, last).map((value, i, middle) => {
    if (adjusting === LinkAdjusting.End) return value;
    const axis = i % 2;
    const across = middle[i - axis] - old[0];
    const down = middle[i - axis + 1] - old[1];
    const own = value - old[axis];
    if (isNear(square, 0)) return start[axis] + own + now[axis] / 2;
    const along = (across * was[0] + down * was[1]) / square;
    if (adjusting === LinkAdjusting.Scale) {
      const aside = (down * was[0] - across * was[1]) / square;
      return start[axis] + along * now[axis] + aside * (axis === 0 ? -now[1] : now[0]);
    }
    // A point that is not between the ends on this axis cannot keep its proportion, and moves as the line beside it does.
    const share = own / was[axis];
    return (
      start[axis] + own + (share >= 0 && share <= 1 ? share : Math.max(0, Math.min(1, along))) * (now[axis] - was[axis])
    );
  });
}

/** An orthogonal route with new end segments, whose neighbours follow them just enough to stay square. */
export function adjustedOrthogonal(old: Polyline, head: Polyline, tail: Polyline): number[] {
  const line = [...head, ...old.slice(4, -4), ...tail];
  const follow = (stub: number, step: number): void => {
    const next = stub + step;
    const isUpright = (at: number): boolean => isNear(old[at], old[at + step]);
    const isEmpty = isUpright(stub) && isNear(old[stub + 1], old[next + 1]);
    const axis = (isEmpty ? !isUpright(next) : isUpright(stub)) ? 0 : 1;
    line[next + axis] = line[stub + axis];
  };
  follow(2, 2);
  follow(line.length - 4, -2);
  return line;
}

export function isSquare(line: Polyline): boolean {
  return line.every((x, i) => i % 2 === 1 || i < 2 || isNear(x, line[i - 2]) || isNear(line[i + 1], line[i - 1]));
}
