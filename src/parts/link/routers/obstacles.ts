/** Knows which nodes are in a link's way, and which links a node's move concerns. */
import { CLEARANCE } from '../../../algorithms/routing/elbows.js';
import { type Box, crosses, inflated } from '../../../algorithms/routing/polyline.js';
import type { Margin } from '../../../geometry/margin.js';
import { Rect } from '../../../geometry/rect.js';
import { route } from '../../../objects/panel-layouts/link/laid-route.js';
import { isGroup, isLink, isNode } from '../../../objects/roles.js';
import type { Area } from '../../../surface/surface.js';
import type { Node } from '../../node.js';
import type { PartHost } from '../../part-host.js';
import { state } from '../../part-state.js';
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
      if (box && box.minX <= area.maxX && box.maxX >= area.minX && box.minY <= area.maxY && box.maxY >= area.minY)
        found.push(box);
    }
    return found;
  }
}

/** Has the links routed again that a node now blocks, and those that went around it where it was. */
export function obstacleMoved(host: PartHost, node: Node, before: Area | null, after: Area | null): void {
  if (!node.avoidable || node.isLinkLabel || node.layer?.isTemporary) return;
  const margin = node.avoidableMargin as Margin;
  const [was, now] = [before, after].map(
    (area) => area && boxOf(scratch.setTo(area.x, area.y, area.width, area.height).addMargin(margin)),
  );
  const reroute = (box: Box, isConcerned: (link: Link) => boolean): void => {
    for (const part of host.partsTouching(areaOf(box))) {
      if (!isLink(part) || !part[route].is(Is.Valid) || part[route].is(Is.Fresh) || !part.isAvoiding) continue;
      if (part.fromNode === node || part.toNode === node || isEntered(node, part)) continue;
      if (crosses(part[route].coordinates, box) && isConcerned(part) && part[route].invalidate())
        part[route].note(Is.Obsolete);
    }
  };
  if (now && isObstacle(node)) reroute(now, () => true);
  if (was) reroute(inflated(was, 2 * CLEARANCE), (link) => link[route].is(Is.Diverted));
}
