/**
 * Finds a way around obstacles. It starts with those that the plain route meets, and takes in others only when a trial
 * route meets them, so the rest of the document is never looked at.
 */
import { outwardShift, type Terminal, undirectedShift, withStubs } from './elbows.js';
import { leewayOf, type ObstacleSource } from './leeway.js';
import { type Box, boundsOf, crosses, inflated, isNear, type Polyline, simplified } from './polyline.js';
import { shortestRoute } from './shortest-route.js';

/** How far from an obstacle a route stays, where there is room. */
const BERTH = 8;
/** Each trial that fails looks this much further to both sides of its route. */
const WIDENING = 20;
/** The graph grows with the square of the obstacles, so a search that needs more is given up. */
const MOST_OBSTACLES = 1500;

/** The obstacles within a distance of a line. */
export function obstaclesAlong(line: Polyline, reach: number, source: ObstacleSource): Box[] {
  const found: Box[] = [];
  for (let i = 0; i + 2 < line.length; i += 2) {
    for (const box of source(inflated(boundsOf(line.slice(i, i + 4)), reach))) found.push(box);
  }
  return found;
}

/**
 * The search leaves a route touching its obstacles. This moves a segment that steps sideways to the middle of its channel,
 * and one that turns back a little further out. The line starts and ends one unit behind its terminals.
 */
function giveBerth(line: number[], shift: number, source: ObstacleSource): void {
  for (let at = 2; at + 4 < line.length; at += 2) {
    const axis = isNear(line[at], line[at + 2]) ? 0 : 1;
    const place = line[at + axis];
    const before = line[at - 2 + axis] + (at === 2 ? Math.sign(place - line[axis]) : 0);
    const after = line[at + 4 + axis] + (at + 6 === line.length ? Math.sign(place - line[at + 4 + axis]) : 0);
    const outward = Math.sign(place - line[at - 2 + axis]);
    const isStep = outward !== Math.sign(place - line[at + 4 + axis]);
    const [start, end] = [line[at + 1 - axis], line[at + 3 - axis]].sort((one, other) => one - other);
    const limit = place + outward * 2 * (BERTH + outwardShift(shift));
    const bounds = isStep ? [before, after] : [place, limit];
    const [least, most] = leewayOf({ axis, place, start, end }, Math.min(...bounds), Math.max(...bounds), source);
    const room = (most - least) / 2;
    line[at + axis] = line[at + 2 + axis] =
      least + room + (isStep ? Math.max(-room / 2, Math.min(shift, room / 2)) : 0);
  }
}

/**
 * The corners of a route between two terminals that enters no obstacle, or null if there is none. `known` holds obstacles
 * that are in the way, and gets those that the search meets. Parallel links keep apart by giving different shifts.
 */
export function findDetour(
  from: Terminal,
  to: Terminal,
  known: Set<Box>,
  source: ObstacleSource,
  shift = 0,
): number[] | null {
  for (let reach = 0; known.size <= MOST_OBSTACLES; reach += WIDENING) {
    const trial = shortestRoute(from, to, [...known]);
    if (!trial) return null;
    const line = simplified(trial);
    const near = obstaclesAlong(line, reach, source).filter((box) => !known.has(box));
    if (near.some((box) => crosses(line, box))) {
      for (const box of near) known.add(box);
      continue;
    }
    const whole = withStubs(line, from, to);
    giveBerth(whole, undirectedShift(from, to, shift), source);
    return whole.slice(2, -2);
  }
  return null;
}
