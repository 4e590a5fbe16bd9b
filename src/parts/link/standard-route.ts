/** Works out a link's route from its two ends alone, by way of the methods that a subclass may override. */
import { CLEARANCE, elbowsBetween, STEPS, type Terminal } from '../../algorithms/routing/elbows.js';
import { encloses, type Polyline } from '../../algorithms/routing/polyline.js';
import { angleOf, cosine, sine } from '../../geometry/angles.js';
import { Point } from '../../geometry/point.js';
import { isUndirected, Spot } from '../../geometry/spot.js';
import type { GraphObject } from '../../objects/graph-object.js';
import { frame } from '../../objects/internals.js';
import { route } from '../../objects/panel-layouts/link/laid-route.js';
import type { Node } from '../node.js';
import { adjustedMiddle, adjustedOrthogonal, isSquare } from './adjusting.js';
import { isBundled } from './bundles.js';
import { boxOf, focusOf, headingOf, shownNode, shownPort, stepFrom } from './ends.js';
import { Curve, LinkAdjusting } from './enumerations.js';
import type { Link } from './link.js';
import { Is, standard } from './route.js';
import { freeEndOf } from './sides.js';

/** A loop leaves and returns this many degrees to each side of its axis. */
const LOOP_OPENING = 30;
const LOOP_REACH = 28;

/** The box of a node, unless the other end of the link is within it. */
function boxToSpare(node: Node | null, otherEnd: Point): Terminal['box'] {
  const box = node && boxOf(node[frame]);
  return box && !encloses(box, otherEnd.x, otherEnd.y) ? box : null;
}

/** One end of the route that is being worked out. */
class End {
  readonly node: Node | null;
  readonly port: GraphObject | null;
  readonly spot: Spot;
  /** Whether the link leaves in a set direction, and so has an end segment. */
  readonly isDirected: boolean;
  point!: Point;

  constructor(
    readonly link: Link,
    readonly isFrom: boolean,
  ) {
    this.node = shownNode(link, isFrom);
    this.node?.ensureBounds();
    this.port = this.node && shownPort(link, isFrom, this.node);
    this.spot = this.port ? link.computeSpot(isFrom, this.port) : Spot.None;
    this.isDirected = !isUndirected(this.spot);
  }

  get length(): number {
    return this.link.computeEndSegmentLength(this.node, this.port, this.spot, this.isFrom);
  }

  /** Finds its point. It answers false if the node has no place yet, or a free end has none. */
  locate(other: End, isOrthogonal: boolean): boolean {
    const { link, node, port, isFrom } = this;
    if (node && !Number.isFinite(node[frame].x + node[frame].y)) return false;
    const point = node
      ? link.getLinkPoint(node, port!, this.spot, isFrom, isOrthogonal, other.node, other.port)
      : freeEndOf(link, isFrom);
    this.point = point!;
    return point !== null && Number.isFinite(point.x + point.y);
  }

  /** Moves an end that has no spot around its port, to face a point. */
  face(x: number, y: number): void {
    const { link, node, port } = this;
    if (!node || this.isDirected) return;
    this.point = link.getLinkPointFromPoint(node, port!, focusOf(port!, this.spot), new Point(x, y), this.isFrom);
  }

  /** The same for a direction. */
  faceAngle(angle: number): void {
    const { x, y } = focusOf(this.port!, this.spot);
    this.face(x + 1000 * cosine(angle), y + 1000 * sine(angle));
  }

  direction(other: End, isOrthogonal: boolean): number {
    const { link, node, point } = this;
    if (!node) return angleOf(other.point.x - point.x, other.point.y - point.y);
    return link.getLinkDirection(node, this.port!, point, this.spot, this.isFrom, isOrthogonal, other.node, other.port);
  }

  /** The point at a distance in a direction. */
  reach(angle: number, distance: number): number[] {
    return [this.point.x + cosine(angle) * distance, this.point.y + sine(angle) * distance];
  }

  terminal(heading: number, other: End, extra = 0): Terminal {
    const length = this.length + extra;
    const x = this.point.x + STEPS[0][heading] * length;
    const y = this.point.y + STEPS[1][heading] * length;
    return { x, y, heading, box: boxToSpare(this.node, other.point) };
  }
}

function join(from: End, middle: Polyline, to: End): number[] {
  return [from.point.x, from.point.y].concat(middle, to.point.x, to.point.y);
}

/** How the old route shapes the new one. A link that adjusts has a past, so its route does not follow from its ends alone. */
function adjustingOf(link: Link, leastPoints: number): LinkAdjusting {
  const adjusting = link.computeAdjusting();
  if (adjusting !== LinkAdjusting.None) link[route].note(Is.Particular);
  return link.pointsCount < leastPoints || link[route].is(Is.Obsolete) ? LinkAdjusting.None : adjusting;
}

/** Between ends that face each other, a link's own `curviness` moves the middle segment to the right or down. */
function elbows(link: Link, start: Terminal, end: Terminal, curviness: number): Polyline {
  const axis = start.heading % 2;
  const ahead = (axis === 0 ? end.x - start.x : end.y - start.y) * STEPS[axis][start.heading];
  const isFacing = (start.heading + 2) % 4 === end.heading && ahead > 0;
  if (!isFacing || Number.isNaN(link.curviness)) return elbowsBetween(start, end, curviness);
  const line = elbowsBetween(start, end, 0);
  line[2 + axis] = line[4 + axis] += Math.max(-ahead / 2, Math.min(curviness, ahead / 2));
  return line;
}

function orthogonalRoute(link: Link, from: End, to: End): Polyline {
  const isLoop = from.port !== null && from.port === to.port;
  const curviness = link.hasCurviness() ? link.computeCurviness() : 0;
  let fromHeading = headingOf(from.direction(to, true));
  let toHeading = headingOf(to.direction(from, true));
  if (isLoop && !from.isDirected)
    from.faceAngle(90 * (fromHeading = to.isDirected ? (toHeading + 3) % 4 : curviness < 0 ? 2 : 0));
  if (isLoop && !to.isDirected) to.faceAngle(90 * (toHeading = (fromHeading + 1) % 4));
  const start = from.terminal(fromHeading, to, isLoop ? Math.abs(curviness) : 0);
  const end = to.terminal(toHeading, from, isLoop ? Math.abs(curviness) : 0);
  if (isLoop && from.point.equalsApprox(to.point)) {
    // It goes around a square ahead of its one spot, and comes back along the way that it left.
    const side = stepFrom(new Point(), (fromHeading + 1) % 4).scale(CLEARANCE, CLEARANCE);
    const [x, y] = from.reach(90 * fromHeading, from.length + CLEARANCE + Math.abs(curviness));
    const corners = [start.x - side.x, start.y - side.y, x - side.x, y - side.y, x, y];
    return join(from, [start.x, start.y, ...corners], to);
  }
  if (adjustingOf(link, 6) !== LinkAdjusting.None) {
    const head = [from.point.x, from.point.y, start.x, start.y];
    const adjusted = adjustedOrthogonal(link[route].coordinates, head, [end.x, end.y, to.point.x, to.point.y]);
    if (isSquare(adjusted)) return adjusted;
  }
  if (link.addOrthoPoints === standard.addOrthoPoints)
    return join(from, elbows(link, start, end, isLoop ? 0 : curviness), to);
  const [head, tail] = [new Point(start.x, start.y), new Point(end.x, end.y)];
  link[route].edit([from.point.x, from.point.y]);
  link.addOrthoPoints(head, 90 * fromHeading, tail, 90 * toHeading, from.node, to.node);
  return [...link[route].coordinates, to.point.x, to.point.y];
}

/** The points that `Link.addOrthoPoints` adds. */
export function elbowsOf(link: Link, ...ends: Parameters<Link['addOrthoPoints']>): Polyline {
  const [start, fromDirection, end, toDirection, fromNode, toNode] = ends;
  const isLoop = link.fromPort !== null && link.fromPort === link.toPort;
  return elbows(
    link,
    { x: start.x, y: start.y, heading: headingOf(fromDirection), box: boxToSpare(fromNode, end) },
    { x: end.x, y: end.y, heading: headingOf(toDirection), box: boxToSpare(toNode, start) },
    !isLoop && link.hasCurviness() ? link.computeCurviness() : 0,
  );
}

function loopRoute(link: Link, from: End, to: End): Polyline {
  const curviness = link.computeCurviness();
  const axis = curviness < 0 ? 270 : 90;
  let leaving = from.isDirected ? from.direction(to, false) : axis - LOOP_OPENING;
  let returning = to.isDirected ? to.direction(from, false) : axis + LOOP_OPENING;
  from.faceAngle(leaving);
  to.faceAngle(returning);
  if (leaving === returning && from.point.equalsApprox(to.point)) {
    leaving -= LOOP_OPENING;
    returning += LOOP_OPENING;
  }
  const reach = LOOP_REACH + Math.abs(curviness);
  return join(from, [...from.reach(leaving, from.length + reach), ...to.reach(returning, to.length + reach)], to);
}

/** The outer point of an end segment, or nothing if there is none. */
function stubOf(end: End, other: End, isCurved: boolean): number[] {
  const length = end.isDirected ? end.length : 0;
  return length > 0 || (isCurved && end.isDirected) ? end.reach(end.direction(other, false), length) : [];
}

/** The point at a fraction of the way between two others, and a distance to the left of that way. */
function beside(start: Polyline, end: Polyline, fraction: number, distance: number): number[] {
  const across = end[0] - start[0];
  const down = end[1] - start[1];
  const ratio = distance / (Math.sqrt(across * across + down * down) || Infinity);
  return [start[0] + across * fraction + down * ratio, start[1] + down * fraction - across * ratio];
}

function normalRoute(link: Link, from: End, to: End): Polyline {
  const isCurved = link.computeCurve() === Curve.Bezier;
  const isBent = link.hasCurviness();
  if (!isCurved && !isBent && !from.isDirected && !to.isDirected && link.pointsCount <= 2) {
    return [from.point.x, from.point.y, to.point.x, to.point.y];
  }
  let head = stubOf(from, to, isCurved);
  let tail = stubOf(to, from, isCurved);
  const adjusting = adjustingOf(link, 3 + (head.length + tail.length) / 2);
  const isPlain = !isCurved && !isBent && adjusting === LinkAdjusting.None && from.port !== to.port;
  if (isPlain && head.length > 0 && tail.length > 0) {
    return [from.point.x, from.point.y, head[0], head[1], tail[0], tail[1], to.point.x, to.point.y];
  }
  const old = link[route].coordinates;
  if (adjusting !== LinkAdjusting.None) {
    // The old ends faced these points, so an end that has not moved comes out where it was.
    from.face(old[2], old[3]);
    to.face(old.at(-4)!, old.at(-3)!);
  }
  const start = head.length > 0 ? head : [from.point.x, from.point.y];
  const end = tail.length > 0 ? tail : [to.point.x, to.point.y];
  let middle: number[] = [];
  if (adjusting !== LinkAdjusting.None) {
    middle = adjustedMiddle(old.slice(head.length, old.length - tail.length), start, end, adjusting);
  } else if (from.port !== null && from.port === to.port) {
    return loopRoute(link, from, to);
  } else if (isCurved) {
    // A spot gives the curve its shape. It bends besides only to keep clear of parallel links.
    const curviness = isBundled(link) || head.length + tail.length === 0 ? link.computeCurviness() : 0;
    const ends = [
      [from.point.x, from.point.y],
      [to.point.x, to.point.y],
    ] as const;
    const [across, down] = isBundled(link)
      ? beside([0, 0], [ends[1][0] - ends[0][0], ends[1][1] - ends[0][1]], 0, curviness)
      : [0, 0];
    head = head.length > 0 ? [head[0] + across, head[1] + down] : beside(...ends, 1 / 3, curviness);
    tail = tail.length > 0 ? [tail[0] + across, tail[1] + down] : beside(...ends, 2 / 3, curviness);
  } else if (isBent) {
    middle = beside(start, end, 0.5, link.computeCurviness());
  }
  const inner = head.concat(middle, tail);
  if (inner.length > 0) {
    from.face(inner[0], inner[1]);
    to.face(inner.at(-2)!, inner.at(-1)!);
  }
  return join(from, inner, to);
}

/** The coordinates of a link's route, or null if it has no place yet. */
export function standardRoute(link: Link): Polyline | null {
  const from = new End(link, true);
  const to = new End(link, false);
  const { isOrthogonal } = link;
  if (!from.locate(to, isOrthogonal) || !to.locate(from, isOrthogonal)) return null;
  if (!from.node || !to.node) link[route].note(Is.Particular);
  const isAdrift = !from.node && !to.node && !link.defaultFromPoint.isReal() && !link.defaultToPoint.isReal();
  if (isAdrift) return link[route].coordinates;
  return isOrthogonal ? orthogonalRoute(link, from, to) : normalRoute(link, from, to);
}
