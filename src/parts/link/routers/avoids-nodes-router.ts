import { findDetour, obstaclesAlong } from '../../../algorithms/routing/detour.js';
import { STEPS, type Terminal } from '../../../algorithms/routing/elbows.js';
import {
  type Box,
  boundsOf,
  crosses,
  encloses,
  type Polyline,
  segmentLength,
  stationOn,
} from '../../../algorithms/routing/polyline.js';
import type { GoSet } from '../../../collections/set.js';
import type { Diagram } from '../../../diagram/diagram.js';
import { route } from '../../../objects/panel-layouts/link/laid-route.js';
import { isGroup } from '../../../objects/roles.js';
import * as kinds from '../../../properties/kinds.js';
import { property } from '../../../properties/property.js';
import type { Group } from '../../group.js';
import { state } from '../../part-state.js';
import { headingOf, shownNode } from '../ends.js';
import type { Link } from '../link.js';
import { Is } from '../route.js';
import { Router } from '../router.js';
import { isEntered, Obstacles, strand } from './obstacles.js';

/** How far a point is, along a heading, from the near side of a box or from its far side. */
function distanceTo(box: Box, x: number, y: number, heading: number, isFar: boolean): number {
  const isHigh = heading < 2 === isFar;
  const gap = heading % 2 === 0 ? (isHigh ? box.maxX : box.minX) - x : (isHigh ? box.maxY : box.minY) - y;
  return heading < 2 ? gap : -gap;
}

/** Where the search starts: at the end of an end segment, made longer to get out of its node or shorter to spare a neighbour. */
function terminalOf(link: Link, isFrom: boolean, obstacles: Obstacles): Terminal {
  const { coordinates } = link[route];
  const segment = isFrom ? 0 : link.pointsCount - 2;
  const { x, y, angle } = stationOn(coordinates, segment, isFrom ? 0 : 1);
  const heading = headingOf(isFrom ? angle : angle + 180);
  const node = shownNode(link, isFrom);
  const own = node && !isEntered(node, link) ? obstacles.of(node) : null;
  const least = own ? Math.max(0, distanceTo(own, x, y, heading, true)) : 0;
  let length = Math.max(least, segmentLength(coordinates, segment));
  const stub = [x, y, x + STEPS[0][heading] * length, y + STEPS[1][heading] * length];
  for (const box of obstacles.in(boundsOf(stub))) {
    const distance = distanceTo(box, x, y, heading, false);
    if (distance >= least && crosses(stub, box) && !isEntered(box.node, link))
      length = Math.min(length, (least + distance) / 2);
  }
  const end = (axis: number, start: number, low?: number, high?: number): number =>
    // Ending exactly on the node's side matters, since a hair inside it there is no way on.
    STEPS[axis][heading] !== 0 && least > 0 && length === least
      ? heading < 2
        ? high!
        : low!
      : start + STEPS[axis][heading] * length;
  return { x: end(0, x, own?.minX, own?.maxX), y: end(1, y, own?.minY, own?.maxY), heading, box: own };
}

/** An orthogonal route has six points or more, as labels and saved files expect. */
function padded(from: Terminal, corners: Polyline, to: Terminal): Polyline {
  if (corners.length >= 4) return corners;
  const middle = corners.length > 0 ? corners : [(from.x + to.x) / 2, (from.y + to.y) / 2];
  return [...middle, ...middle];
}

function divert(link: Link, obstacles: Obstacles): void {
  const { coordinates } = link[route];
  const from = terminalOf(link, true, obstacles);
  const to = terminalOf(link, false, obstacles);
  // What a terminal lies in, such as a backdrop, cannot be avoided.
  const source = (area: Box): Box[] =>
    obstacles
      .in(area)
      .filter((box) => !isEntered(box.node, link) && !encloses(box, from.x, from.y) && !encloses(box, to.x, to.y));
  const inner = coordinates.slice(2, -2);
  const near = obstaclesAlong(coordinates, 0, source);
  if (!near.some((box) => crosses(box === from.box || box === to.box ? inner : coordinates, box))) return;
  link[route].note(Is.Diverted);
  const met = new Set(near);
  const corners = findDetour(from, to, met, source, link.hasCurviness() ? link.computeCurviness() : 0);
  if (!corners) return strand(link, met);
  const middle = padded(from, corners, to);
  link[route].edit(coordinates.slice(0, 2).concat([from.x, from.y], middle, [to.x, to.y], coordinates.slice(-2)));
}

/** Leads the links whose `routing` is AvoidsNodes around nodes. Every diagram has one. */
export class AvoidsNodesRouter extends Router {
  @property(kinds.string, 'AvoidsNodes') declare name: string;

  /** It sees all the links at once, and so runs for the diagram alone. */
  override canRoute(container: Diagram | Group): boolean {
    return super.canRoute(container) && !isGroup(container);
  }

  override isRoutable(link: Link, _container?: Diagram | Group): boolean {
    return link.isAvoiding && link.pointsCount >= 4;
  }

  /** Gives each link that a node blocks a free route. If there is none, the link keeps the one that it has. */
  override routeLinks(links: GoSet<Link>, container?: Diagram | Group): void {
    let obstacles: Obstacles | undefined;
    for (const link of links) {
      const { host } = link[state];
      if (host && this.isRoutable(link, container)) divert(link, (obstacles ??= new Obstacles(host)));
    }
  }
}
