/** Finds where an orthogonal link crosses those behind it. */
import { boundsOf, isNear, type Polyline, simplified } from '../../algorithms/routing/polyline.js';
import { route } from '../../objects/panel-layouts/link/laid-route.js';
import { isLink } from '../../objects/roles.js';
import { state } from '../part-state.js';
import { choresOf } from './chores.js';
import { areaOf } from './ends.js';
import { Curve } from './enumerations.js';
import type { Link } from './link.js';

export const JUMP_RADIUS = 5;

export function jumps(link: Link): boolean {
  return link.curve >= Curve.JumpGap && link.isOrthogonal;
}

/** The lines of the links that one may have to jump. */
export function linesBehind(link: Link): Polyline[] {
  const { host } = link[state];
  if (!host) return [];
  choresOf(host).hasJumps = true;
  const near = host.partsFromFront(areaOf(boundsOf(link[route].coordinates)));
  return near
    .slice(near.indexOf(link) + 1)
    .flatMap((other) => (isLink(other) && jumps(other) ? [simplified(other[route].coordinates)] : []));
}

/** The stretches to jump on a level or upright segment, as distances from its start: in, out, in, out. */
export function jumpsOn(start: Polyline, end: Polyline, others: readonly Polyline[]): number[] {
  const main = isNear(start[1], end[1]) ? 0 : 1;
  const level = start[1 - main];
  if (!isNear(level, end[1 - main])) return [];
  const length = Math.abs(end[main] - start[main]);
  const distances: number[] = [];
  for (const line of others) {
    for (let i = 0; i + 2 < line.length; i += 2) {
      const distance = (line[i + main] - start[main]) * Math.sign(end[main] - start[main]);
      const isAcross = (line[i + 1 - main] - level) * (line[i + 3 - main] - level) < -1;
      const isWithin = distance >= JUMP_RADIUS && distance <= length - JUMP_RADIUS;
      if (isAcross && isWithin && isNear(line[i + main], line[i + 2 + main])) distances.push(distance);
    }
  }
  const stretches: number[] = [];
  for (const distance of distances.sort((one, other) => one - other)) {
    if (distance - JUMP_RADIUS < stretches.at(-1)!) stretches.pop();
    else stretches.push(distance - JUMP_RADIUS);
    stretches.push(distance + JUMP_RADIUS);
  }
  return stretches;
}
