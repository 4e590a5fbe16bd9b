/** Knows which nodes are in a link's way, and which links a node's move concerns. */
import { CLEARANCE } from '../../../algorithms/routing/elbows.js';
import { type Box, boundsOf, crosses, inflated, touches } from '../../../algorithms/routing/polyline.js';
import type { Margin } from '../../../geometry/margin.js';
import { Rect } from '../../../geometry/rect.js';
import { route } from '../../../objects/panel-layouts/link/laid-route.js';
import { isGroup, isLink, isNode } from '../../../objects/roles.js';
import type { Area } from '../../../surface/surface.js';
import type { Node } from '../../node.js';
import type { PartHost } from '../../part-host.js';
import { state } from '../../part-state.js';
import { choresOf } from '../chores.js';
import { areaOf, boxOf } from '../ends.js';
import type { Link } from '../link.js';
import { Is } from '../route.js';

/** The index knows a node's bounds. The area to avoid is sure to be found if it reaches no further than this beyond them. */
const MOST_OVERHANG = 40;

const scratch = new Rect();

export interface Obstacle extends Box {
  readonly node: Node;
}

/** Whether links go around a node at all. */
function isObstacle(node: Node): boolean {
  const { layer } = node[state];
  if (!node.avoidable || node.isLinkLabel || layer === null || layer.isTemporary) return false;
  for (let group = node.containingGroup; group; group = group.containingGroup)
    if (!group.avoidableMembers) return false;
  return true;
}

/** Whether a node is a group that a link must enter to reach one of its ends. */
export function isEntered(node: Node, { fromNode, toNode }: Link): boolean {
  return isGroup(node) && node.isSubGraphExpanded && Boolean(fromNode?.isMemberOf(node) || toNode?.isMemberOf(node));
}

/** Finds the nodes that links go around, with the area that each takes. It is good for as long as no node moves. */
export class Obstacles {
  readonly #host: PartHost;
  /** Null for a node that is no obstacle. */
  readonly #known = new Map<Node, Obstacle | null>();

  constructor(host: PartHost) {
    this.#host = host;
  }

  of(node: Node): Obstacle | null {
    let obstacle = this.#known.get(node);
    if (obstacle === undefined) {
      const { x, y, right, bottom } = node.getAvoidableRect(scratch);
      obstacle = isObstacle(node) ? { minX: x, minY: y, maxX: right, maxY: bottom, node } : null;
      this.#known.set(node, obstacle);
    }
    return obstacle;
  }

  /** Those that touch an area. */
  in(area: Box): Obstacle[] {
    const found: Obstacle[] = [];
    for (const part of this.#host.partsTouching(areaOf(inflated(area, MOST_OVERHANG)))) {
      const box = isNode(part) ? this.of(part) : null;
      if (box && touches(box, area)) found.push(box);
    }
    return found;
  }
}

/** Notes that a link found no way between these obstacles, so that it tries again when one of them goes. */
export function strand(link: Link, obstacles: Iterable<Box>): void {
  const corners = [...obstacles].flatMap(({ minX, minY, maxX, maxY }) => [minX, minY, maxX, maxY]);
  choresOf(link[state].host!).stranded.set(link, boundsOf(corners));
}

function reroute(link: Link): void {
  if (link[route].invalidate()) link[route].note(Is.Obsolete);
}

/** The avoiding links, other than those of a node, whose standing routes pass through a box. */
function linksThrough(host: PartHost, box: Box, node: Node): Link[] {
  return host.partsTouching(areaOf(box)).filter((part): part is Link => {
    if (
      !isLink(part) ||
      !part[route].is(Is.Valid) ||
      part[route].is(Is.Fresh) ||
      !crosses(part[route].coordinates, box)
    )
      return false;
    return part.isAvoiding && part.fromNode !== node && part.toNode !== node && !isEntered(node, part);
  });
}

/** Has the links routed again that a node now blocks, and those that went around it where it was. */
export function obstacleMoved(host: PartHost, node: Node, before: Area | null, after: Area | null): void {
  if (node.isLinkLabel || node.layer?.isTemporary) return;
  const avoided = ({ x, y, width, height }: Area): Box =>
    boxOf(scratch.setTo(x, y, width, height).addMargin(node.avoidableMargin as Margin));
  if (after && isObstacle(node)) linksThrough(host, avoided(after), node).forEach(reroute);
  if (!before) return;
  const was = avoided(before);
  for (const link of linksThrough(host, inflated(was, 2 * CLEARANCE), node))
    if (link[route].is(Is.Diverted)) reroute(link);
  const { stranded } = choresOf(host);
  for (const [link, area] of stranded) {
    const isWaiting = link[state].host === host && link[route].is(Is.Valid) && !link[route].is(Is.Given);
    if (isWaiting && !touches(area, was)) continue;
    stranded.delete(link);
    if (isWaiting) reroute(link);
  }
}
