/** Moves overlapping segments of orthogonal routes apart, in the order that makes the fewest crossings. */
import { leewayOf, type ObstacleSource, type Run } from './leeway.js';
import { isNear, type Polyline, TOLERANCE } from './polyline.js';

export interface NudgeOptions {
  /** The distance to put between segments, where there is room. */
  readonly spacing: number;
  /** Segments that are nearer than this overlap. */
  readonly tolerance: number;
  readonly obstacles: ObstacleSource;
  /** Whether routes that have one end in common may run together, as the branches of a fork. */
  readonly joinsForks?: boolean;
}

/** A straight stretch of a route, which may take in several of its points. */
interface Segment extends Run {
  readonly line: number[];
  /** Where its first and last points are in the line. */
  readonly first: number;
  readonly last: number;
  /** Where the route goes on from its `start` and its `end`, on its axis. NaN if the route ends there. */
  readonly fromStart: number;
  readonly fromEnd: number;
  readonly isMovable: boolean;
  lane: number;
}

/** The segment next to one that moves stays at least this long. */
const SHORTEST = 5;
/** In a larger cluster each segment gets a lane of its own, which spares comparing all pairs. */
const LARGE_CLUSTER = 64;
/** How many lanes a cluster may step aside to keep clear of segments that cannot move. */
const MOST_SIDESTEPS = 8;

function addSegments(line: number[], axis: number, isMovable: boolean, segments: Segment[]): void {
  for (let first = 0, last = 0; first < line.length; first = last += 2) {
    const place = line[first + axis];
    while (isNear(line[last + 2 + axis], place)) last += 2;
    const ends = [line[first + 1 - axis], line[last + 1 - axis]];
    if (isNear(ends[0], ends[1])) continue;
    const onward = [line[first - 2 + axis] ?? NaN, line[last + 2 + axis] ?? NaN];
    // A neighbour that is an end segment and a half is as long as both.
    if (first === 4 && isNear(line[1 - axis], ends[0])) onward[0] = line[axis];
    if (last === line.length - 6 && isNear(line[last + 5 - axis], ends[1])) onward[1] = line[last + 4 + axis];
    const low = ends[0] < ends[1] ? 0 : 1;
    const [start, end, fromStart, fromEnd] = [ends[low], ends[1 - low], onward[low], onward[1 - low]];
    const moves = isMovable && !Number.isNaN(fromStart + fromEnd);
    segments.push({ axis, place, start, end, line, first, last, fromStart, fromEnd, isMovable: moves, lane: 0 });
  }
}

const overlap = (one: Run, other: Run): boolean =>
  one.start <= other.end + TOLERANCE && other.start <= one.end + TOLERANCE;

/** Whether two routes have the same start or the same end, but not both. */
function isFork({ line: one }: Segment, { line: other }: Segment): boolean {
  const meet = (at: number): boolean =>
    isNear(one.at(at)!, other.at(at)!) && isNear(one.at(at + 1)!, other.at(at + 1)!);
  return meet(0) !== meet(-2);
}

/** How often the neighbours of `one` cross or cover `other`, if that lies to this side of it. */
function crossings(one: Segment, other: Segment, side: number): number {
  const meets = (at: number, onward: number): number => {
    if ((onward - one.place) * side < 0) return 0;
    if (isNear(at, other.start)) return (other.fromStart - other.place) * side < 0 ? 1 : 0;
    if (isNear(at, other.end)) return (other.fromEnd - other.place) * side < 0 ? 1 : 0;
    return at > other.start && at < other.end ? 1 : 0;
  };
  return meets(one.start, one.fromStart) + meets(one.end, one.fromEnd);
}

function compare(one: Segment, other: Segment): number {
  const leaning = ({ fromStart, fromEnd, place }: Segment): number =>
    Math.sign(fromStart - place) + Math.sign(fromEnd - place);
  return (
    crossings(one, other, 1) + crossings(other, one, -1) - crossings(one, other, -1) - crossings(other, one, 1) ||
    leaning(one) - leaning(other) ||
    (one.start - other.start) * Math.sign(one.fromEnd - one.place)
  );
}

/** Splits a sorted list wherever an item starts beyond all that came before. */
function chains(sorted: Segment[], startOf: (each: Segment) => number, endOf: (each: Segment) => number): Segment[][] {
  const found: Segment[][] = [];
  let reach = -Infinity;
  for (const segment of sorted) {
    if (startOf(segment) > reach) found.push([]);
    found.at(-1)!.push(segment);
    reach = Math.max(reach, endOf(segment));
  }
  return found;
}

/** The segments, out of some that are sorted by place, that lie between two places. */
function between(sorted: readonly Segment[], least: number, most: number): Segment[] {
  const firstFrom = (place: number): number => {
    let low = 0;
    for (let high = sorted.length; low < high;) {
      const middle = (low + high) >> 1;
      if (sorted[middle].place < place) low = middle + 1;
      else high = middle;
    }
    return low;
  };
  return sorted.slice(firstFrom(least), firstFrom(most));
}

function spread(cluster: Segment[], fixed: readonly Segment[], options: NudgeOptions): void {
  const { spacing, tolerance, obstacles, joinsForks } = options;
  const isJoined = (one: Segment, other: Segment): boolean => !!joinsForks && isFork(one, other);
  const { axis, place } = cluster[0];
  const extent = {
    axis,
    place,
    start: cluster[0].start,
    end: cluster.reduce((end, each) => Math.max(end, each.end), -Infinity),
  };
  const touches = (other: Run): boolean => other.start < extent.end - TOLERANCE && extent.start < other.end - TOLERANCE;
  if (
    cluster.length === 1 &&
    !between(
      fixed,
      place - Math.max(tolerance, spacing / 2),
      place + Math.max(tolerance, spacing / 2) + TOLERANCE,
    ).some(touches)
  )
    return;
  cluster.sort(compare);
  let lastLane = 0;
  cluster.forEach((segment, index) => {
    if (cluster.length > LARGE_CLUSTER)
      segment.lane = index === 0 || isJoined(segment, cluster[index - 1]) ? lastLane : lastLane + 1;
    else
      for (const other of cluster.slice(0, index))
        if (overlap(segment, other))
          segment.lane = Math.max(segment.lane, other.lane + (isJoined(segment, other) ? 0 : 1));
    lastLane = Math.max(lastLane, segment.lane);
  });
  let least = place - spacing * (lastLane + MOST_SIDESTEPS);
  let most = place + spacing * (lastLane + MOST_SIDESTEPS);
  for (const onward of cluster.flatMap(({ fromStart, fromEnd }) => [fromStart, fromEnd])) {
    if (onward < place) least = Math.max(least, Math.min(place, onward + SHORTEST));
    else most = Math.min(most, Math.max(place, onward - SHORTEST));
  }
  for (const segment of cluster) [least, most] = leewayOf(segment, least, most, obstacles);
  const step = Math.min(spacing, (most - least) / lastLane || 0);
  const width = step * lastLane;
  const centered = Math.max(least, Math.min(place - width / 2, most - width));
  const taken = between(fixed, least - spacing, most + spacing).filter(touches);
  const isFree = (edge: number): boolean =>
    edge >= least &&
    edge + width <= most + TOLERANCE &&
    !taken.some((other) =>
      cluster.some(
        (own) =>
          Math.abs(edge + own.lane * step - other.place) < spacing - TOLERANCE &&
          overlap(own, other) &&
          !isJoined(own, other),
      ),
    );
  let edge = centered;
  for (let attempt = 1; attempt <= 4 * MOST_SIDESTEPS && !isFree(edge); attempt++) {
    edge = centered + (spacing / 2) * (attempt % 2 === 1 ? (attempt + 1) / 2 : -attempt / 2);
  }
  if (!isFree(edge)) edge = centered;
  for (const { line, first, last, lane } of cluster)
    for (let at = first; at <= last; at += 2) line[at + axis] = edge + lane * step;
}

/** Changes `lines` in place, so that their inner segments overlap neither each other nor any of `fixedLines`. */
export function nudge(lines: readonly number[][], fixedLines: readonly Polyline[], options: NudgeOptions): void {
  for (let axis = 0; axis < 2; axis++) {
    const segments: Segment[] = [];
    for (const line of lines) addSegments(line, axis, true, segments);
    for (const line of fixedLines) addSegments(line as number[], axis, false, segments);
    segments.sort((one, other) => one.place - other.place);
    const fixed = segments.filter(({ isMovable }) => !isMovable);
    const movable = segments.filter(({ isMovable }) => isMovable);
    for (const row of chains(
      movable,
      ({ place }) => place,
      ({ place }) => place + options.tolerance,
    )) {
      row.sort((one, other) => one.start - other.start);
      for (const cluster of chains(
        row,
        ({ start }) => start,
        ({ end }) => end + TOLERANCE,
      ))
        spread(cluster, fixed, options);
    }
  }
}
