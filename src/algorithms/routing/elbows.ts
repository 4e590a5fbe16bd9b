/** Joins two end segments with three more, each level or upright. It knows the two end nodes and no others. */
import { type Box, crosses, lengthOf, type Polyline, simplified, TOLERANCE } from './polyline.js';

/** The outer end of an end segment. */
export interface Terminal {
  readonly x: number;
  readonly y: number;
  /** The way away from the node, in quarter turns clockwise from "right". */
  readonly heading: number;
  /** The node, if the route should keep out of it. */
  readonly box: Box | null;
}

/** The step along x and along y of each heading. */
export const STEPS = [
  [1, 0, -1, 0],
  [0, 1, 0, -1],
] as const;

/** How far from a node a route passes it. */
export const CLEARANCE = 10;
/** A bend is as bad as this much more length. */
export const BEND_COST = 30;
const CROSSING_COST = 1e5;
const REVERSAL_COST = 1e6;

const along = (end: Terminal, axis: number): number => (axis === 0 ? end.x : end.y);
const low = (end: Terminal, axis: number): number => (axis === 0 ? end.box?.minX : end.box?.minY) ?? along(end, axis);
const high = (end: Terminal, axis: number): number => (axis === 0 ? end.box?.maxX : end.box?.maxY) ?? along(end, axis);

/** The four points of the route whose middle segment lies at `place` on an axis. */
function through(from: Terminal, to: Terminal, axis: number, place: number): number[] {
  return axis === 0
    ? [from.x, from.y, place, from.y, place, to.y, to.x, to.y]
    : [from.x, from.y, from.x, place, to.x, place, to.x, to.y];
}

/** A line with one unit of each end segment, so that a turn at a terminal is one of its corners. */
export function withStubs(line: Polyline, from: Terminal, to: Terminal): number[] {
  const behind = ({ x, y, heading }: Terminal): number[] => [x - STEPS[0][heading], y - STEPS[1][heading]];
  return simplified([...behind(from), ...line, ...behind(to)]);
}

function costOf(line: Polyline, from: Terminal, to: Terminal): number {
  const whole = withStubs(line, from, to);
  let cost = lengthOf(line) + (BEND_COST * whole.length) / 2;
  for (let i = 2; i + 2 < whole.length; i += 2) {
    const onward =
      (whole[i] - whole[i - 2]) * (whole[i + 2] - whole[i]) +
      (whole[i + 1] - whole[i - 1]) * (whole[i + 3] - whole[i + 1]);
    if (onward < -TOLERANCE) cost += REVERSAL_COST;
  }
  for (const { box } of [from, to]) if (box && crosses(line, box)) cost += CROSSING_COST;
  return cost;
}

/** The fewest bends with which a route in one heading can reach a point so far off, and go on in another. */
export function bendsLeft(heading: number, across: number, down: number, final: number): number {
  const ahead = across * STEPS[0][heading] + down * STEPS[1][heading];
  const onward = across * STEPS[0][final] + down * STEPS[1][final];
  if (heading === final) return ahead < 0 ? 4 : Math.abs(across) + Math.abs(down) > ahead ? 2 : 0;
  if (heading % 2 === final % 2) return 2;
  return ahead >= 0 && onward >= 0 ? 1 : 3;
}

/** Gives a shift the same meaning for a link and for one that runs the other way. */
export function undirectedShift(from: Terminal, to: Terminal, shift: number): number {
  return (from.x - to.x || from.y - to.y) > 0 ? 0 - shift : shift;
}

/** How much further out a link with that shift passes a node, so that no two pass at the same distance. */
export function outwardShift(shift: number): number {
  return shift < 0 ? CLEARANCE - 2 * shift : 2 * shift;
}

/**
 * The four points from one terminal to the other. `shift` moves the middle segment to the left of the way of travel,
 * or outwards, which keeps parallel links apart.
 */
export function elbowsBetween(from: Terminal, to: Terminal, shift: number): number[] {
  const main = from.heading % 2;
  const forward = STEPS[main][from.heading];
  const ahead = (along(to, main) - along(from, main)) * forward;
  const aside = along(to, 1 - main) - along(from, 1 - main);
  const middle = (axis: number): number => (along(from, axis) + along(to, axis)) / 2;
  const leftward = STEPS[1 - main][(from.heading + 3) % 4];
  if ((from.heading + 2) % 4 === to.heading) {
    if (shift !== 0 && ahead > 0 && (Math.abs(aside) < 3 * CLEARANCE || ahead < 2 * Math.abs(shift))) {
      return through(from, to, 1 - main, middle(1 - main) + shift * leftward);
    }
    // End segments that overlap leave a kink, which still looks better than a way around both nodes.
    const isFacing = forward > 0 ? high(from, main) < low(to, main) : high(to, main) < low(from, main);
    if (ahead >= 0 || (isFacing && Math.abs(aside) < 2 * CLEARANCE)) {
      return through(from, to, main, middle(main) - shift * forward * Math.sign(aside * leftward));
    }
  }
  const offset = undirectedShift(from, to, shift);
  const outward = outwardShift(offset);
  let best: number[] = [];
  let least = Infinity;
  for (const axis of [main, 1 - main]) {
    const gap = (Math.min(high(from, axis), high(to, axis)) + Math.max(low(from, axis), low(to, axis))) / 2;

    const places = [
      gap + offset,
      middle(axis) + offset,
      ...[to, from].map((end) => along(end, axis) + outward * (STEPS[axis][end.heading] || NaN)),
      ...(shift === 0 ? [along(to, axis), along(from, axis)] : []),
      Math.max(high(from, axis), high(to, axis)) + CLEARANCE + outward,
      Math.min(low(from, axis), low(to, axis)) - CLEARANCE - outward,
    ];
    for (const place of places) {
      const line = through(from, to, axis, place);
      const cost = costOf(line, from, to);
      if (cost < least - TOLERANCE) [best, least] = [line, cost];
    }
  }
  return best;
}
