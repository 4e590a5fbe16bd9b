/** Keeps apart the links that join the same two ports. */
import { route } from '../../objects/panel-layouts/link/laid-route.js';
import { connectedLinks, state } from '../part-state.js';
import type { Link } from './link.js';
import { Is } from './route.js';

/** How far to its own left each of some parallel links bends. */
type Bundle = Map<Link, number>;

const bundles = new WeakMap<Link, Bundle>();

function isParallel(link: Link, other: Link): boolean {
  const { fromNode, toNode } = link;
  return (
    (other.fromNode === fromNode &&
      other.toNode === toNode &&
      other.fromPort === link.fromPort &&
      other.toPort === link.toPort) ||
    (other.fromNode === toNode &&
      other.toNode === fromNode &&
      other.fromPort === link.toPort &&
      other.toPort === link.fromPort)
  );
}

/** Searches from the node that has fewer links, since the other may be a hub. */
function findParallel(link: Link): Link[] | null {
  const { fromNode, toNode } = link;
  if (!fromNode || !toNode) return null;
  let found: Link[] | null = null;
  for (const other of (fromNode[connectedLinks].length < toNode[connectedLinks].length ? fromNode : toNode)[
    connectedLinks
  ]) {
    if (other !== link && isParallel(link, other) && other[state].host && other.isVisible())
      (found ??= [link]).push(other);
  }
  return found;
}

function makeBundle(links: Link[]): Bundle {
  links.sort((one, other) => one[state].sequence - other[state].sequence);
  const [first] = links;
  const isLoop = first.fromPort === first.toPort;
  const spacings = links.map((link) => link.computeSpacing());
  // Loops lie one around another. Other links fan out to both sides.
  let edge = isLoop ? -spacings[0] / 2 : -spacings.reduce((sum, spacing) => sum + spacing) / 2;
  const bundle: Bundle = new Map();
  links.forEach((link, index) => {
    const offset = (edge += spacings[index]) - spacings[index] / 2;
    bundle.set(link, isLoop || link.fromPort !== first.fromPort ? offset : 0 - offset);
    bundles.set(link, bundle);
    link[route].note(Is.Shared);
    link[route].makeWay();
  });
  return bundle;
}

/** How far a link bends to keep clear of those parallel to it, or NaN if there are none. */
export function bundleOffset(link: Link): number {
  const known = link[route].is(Is.Shared) ? bundles.get(link) : undefined;
  if (known) return known.get(link)!;
  const links = findParallel(link);
  return links ? makeBundle(links).get(link)! : NaN;
}

/** Tells that a link has left its bundle, or needs other room in it. */
export function dissolveBundle(link: Link): void {
  for (const member of bundles.get(link)?.keys() ?? []) {
    bundles.delete(member);
    member[route].makeWay();
  }
}

export function isBundled(link: Link): boolean {
  return link[route].is(Is.Shared) && bundles.has(link);
}
