/** Keeps apart the links that join the same spots of the same two ports. */
import { cosine, sine } from '../../geometry/angles.js';
import { Point } from '../../geometry/point.js';
import { Orientation } from '../../objects/enumerations.js';
import { connectedLinks, frame } from '../../objects/internals.js';
import { measure } from '../../objects/measure.js';
import { route } from '../../objects/panel-layouts/link/laid-route.js';
import { state } from '../part-state.js';
import { centerOf, shownNode, shownPort } from './ends.js';
import type { Link } from './link.js';
import { Is } from './route.js';

/** Some parallel links. */
interface Bundle {
  readonly links: Link[];
  /** How far to its own left each bends. */
  readonly offsets: Map<Link, number>;
  /** The slope of the first when those were worked out, on which the room for labels depends. */
  slope: number;
}

/** Parallel links are at least this far apart, so that each can be clicked. */
const LEAST_SPACING = 14;
const LABEL_GAP = 2;

const start = new Point();
const end = new Point();
const bundles = new WeakMap<Link, Bundle>();

/** Whether an end of one link is at the same spot of the same port as an end of another. */
function meets(link: Link, isFrom: boolean, other: Link, isOtherFrom: boolean): boolean {
  const port = isFrom ? link.fromPort : link.toPort;
  if (port !== (isOtherFrom ? other.fromPort : other.toPort)) return false;
  return link.computeSpot(isFrom, port).equals(other.computeSpot(isOtherFrom, port));
}

function isAlike(link: Link, other: Link, isSameWay: boolean): boolean {
  return meets(link, true, other, isSameWay) && meets(link, false, other, !isSameWay);
}

/** Whether two links join the same two nodes, either way. */
function sharesNodes({ fromNode, toNode }: Link, other: Link): boolean {
  return other.fromNode === fromNode ? other.toNode === toNode : other.fromNode === toNode && other.toNode === fromNode;
}

function isParallel(link: Link, other: Link): boolean {
  const isSameWay = other.fromNode === link.fromNode && isAlike(link, other, true);
  const isAlong = isSameWay || (other.fromNode === link.toNode && isAlike(link, other, false));
  return isAlong && other[state].host !== null && other.isVisible();
}

/** Searches from the node that has fewer links, since the other may be a hub. */
function findNeighbours(link: Link): Link[] | undefined {
  const { fromNode, toNode } = link;
  if (!fromNode || !toNode) return undefined;
  let found: Link[] | undefined;
  const links = (fromNode[connectedLinks].length < toNode[connectedLinks].length ? fromNode : toNode)[connectedLinks];
  for (let i = 0; i < links.length; i++)
    if (links[i] !== link && sharesNodes(link, links[i])) (found ??= []).push(links[i]);
  return found;
}

function bundleWith(link: Link, neighbours: Link[]): Bundle | null {
  const parallel = neighbours.filter((other) => isParallel(link, other));
  return parallel.length > 0 ? makeBundle([link].concat(parallel)) : null;
}

/** The direction from one port at which a link is drawn to the other. */
function slopeOf(link: Link): number {
  const from = shownNode(link, true);
  const to = shownNode(link, false);
  if (!from || !to) return 0;
  return centerOf(shownPort(link, true, from), start).directionPoint(centerOf(shownPort(link, false, to), end)) || 0;
}

/** The breadth of a link's middle label, across the way from port to port. */
function labelBreadth(link: Link): number {
  const label = link.findMidLabel();
  if (!label?.visible) return 0;
  if (label.panel) measure(label, Infinity, Infinity);
  else label.part!.ensureBounds();
  const { width, height, naturalHeight } = label[frame];
  if (label.segmentOrientation !== Orientation.None) return naturalHeight * label.scale;
  if (link.isOrthogonal) return Math.max(width, height);
  const slope = slopeOf(link);
  return width * Math.abs(sine(slope)) + height * Math.abs(cosine(slope));
}

export function roomNeededBy(link: Link): number {
  return Math.max(LEAST_SPACING, link.computeThickness() + LEAST_SPACING / 2, labelBreadth(link) + LABEL_GAP);
}

function makeBundle(links: Link[]): Bundle {
  links.sort((one, other) => one[state].sequence - other[state].sequence);
  const bundle: Bundle = { links, offsets: new Map(), slope: NaN };
  for (const link of links) {
    bundles.set(link, bundle);
    link[route].note(Is.Shared);
    link[route].makeWay();
  }
  return bundle;
}

/** A new slope comes of a moved port, which has all the links routed again anyway. */
function offsetsIn(bundle: Bundle): Map<Link, number> {
  const slope = slopeOf(bundle.links[0]);
  if (slope !== bundle.slope) {
    bundle.slope = slope;
    spread(bundle);
  }
  return bundle.offsets;
}

function spread({ links, offsets }: Bundle): void {
  const first = links[0];
  const isLoop = first.fromPort === first.toPort;
  const spacings = links.map((link) => link.computeSpacing());
  // Loops lie one around another. Other links fan out to both sides.
  let edge = isLoop ? -spacings[0] / 2 : -spacings.reduce((sum, spacing) => sum + spacing) / 2;
  links.forEach((link, index) => {
    const offset = (edge += spacings[index]) - spacings[index] / 2;
    offsets.set(link, isLoop || link.fromPort !== first.fromPort ? offset : 0 - offset);
  });
}

/** Has the links that are parallel to one make way for it, unless they already do. */
export function joinBundle(link: Link): Bundle | null {
  if (isBundled(link)) return bundles.get(link)!;
  const neighbours = findNeighbours(link);
  return neighbours ? bundleWith(link, neighbours) : null;
}

/** How far a link bends to keep clear of those parallel to it, or NaN if there are none. */
export function bundleOffset(link: Link): number {
  const bundle = joinBundle(link);
  return bundle ? offsetsIn(bundle).get(link)! : NaN;
}

/** Tells that a link has left its bundle, or needs other room in it. */
export function dissolveBundle(link: Link): void {
  for (const member of bundles.get(link)?.links ?? []) {
    bundles.delete(member);
    member[route].makeWay();
  }
}

export function isBundled(link: Link): boolean {
  return link[route].is(Is.Shared) && bundles.has(link);
}
