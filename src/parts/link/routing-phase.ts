import { GoSet } from '../../collections/set.js';
import { guarded } from '../../diagnostics/problems.js';
import type { Diagram } from '../../diagram/diagram.js';
import { route } from '../../objects/panel-layouts/link/laid-route.js';
import { isGroup, isLink, isNode } from '../../objects/roles.js';
import type { Area } from '../../surface/surface.js';
import type { Group } from '../group.js';
import type { Part } from '../part.js';
import type { PartHost, RoutingContract } from '../part-host.js';
import { state } from '../part-state.js';
import { joinBundle } from './bundles.js';
import { choresOf } from './chores.js';
import { areaOf, boxOf } from './ends.js';
import { jumps } from './jumps.js';
import type { Link } from './link.js';
import { Is } from './route.js';
import type { Router } from './router.js';
import { AvoidsNodesRouter } from './routers/avoids-nodes-router.js';
import { LinkLabelRouter, revisitLabels } from './routers/link-label-router.js';
import { obstacleMoved } from './routers/obstacles.js';
import { respread } from './sides.js';

/** The groups that hold any of some links, at any depth, innermost first. */
function groupsOf(links: readonly Link[]): Group[] {
  const levels = new Map<Group, number>();
  for (const link of links) {
    for (let group = link.containingGroup; group && !levels.has(group); group = group.containingGroup) {
      levels.set(group, group.findSubGraphLevel());
    }
  }
  return [...levels.keys()].sort((one, other) => levels.get(other)! - levels.get(one)!);
}

/** The part of a diagram's update that computes routes and runs routers. */
export class RoutingPhase implements RoutingContract {
  isUnsettled = false;
  readonly #host: PartHost;
  /** The links that each router has yet to see, because it waits for the end of a gesture. */
  readonly #postponed = new Map<Router, Set<Link>>();

  constructor(host: PartHost) {
    this.#host = host;
  }

  boundsChanged(part: Part, before: Area | null, after: Area | null): void {
    const host = this.#host;
    const chores = choresOf(host);
    const isOpenGroup = isGroup(part) && part.isSubGraphExpanded;
    // Groups that overlap grow with their links, which may go around each other's groups by turns for ever.
    const isInTheWay = isNode(part) && !(isOpenGroup && this.isUnsettled);
    if (chores.hasAvoiders && isInTheWay && !host.isReplaying) obstacleMoved(host, part, before, after);
    // An open group is in no label's way, and grows with the labels in it, so the two would never settle.
    if (chores.movesLabels && isNode(part) && !isOpenGroup)
      for (const area of [before, after]) if (area) revisitLabels(host, area);
    if (chores.hasJumps && isLink(part) && !(before && after) && jumps(part)) {
      chores.crossingAreas.push(boxOf((before ?? after)!));
      this.#refreshJumps();
    }
  }

  run(links: readonly Link[]): void {
    const chores = choresOf(this.#host);
    chores.isRouting = true;
    try {
      for (const node of chores.crowdedNodes) respread(node);
      // A route that was given or restored is not computed, which is when any other joins its bundle.
      links.forEach((link) => link[route].is(Is.Particular) && joinBundle(link));
      links.forEach((link) => link.updateRoute());
      const fresh = links.filter((link) => link[route].is(Is.Fresh) && link[route].is(Is.Valid));
      chores.hasAvoiders ||= fresh.some((link) => link.isAvoiding);
      // What routers once did to a route is in the history, so an undo needs them only where it could not restore one.
      const routed = this.#host.isReplaying ? fresh.filter((link) => link.isAvoiding) : fresh;
      for (const router of this.#host.diagram.routers.toArray())
        this.#runRouter(router, router instanceof LinkLabelRouter ? links : routed);
      fresh.forEach((link) => link[route].note(Is.Fresh, false));
      this.#refreshJumps();
    } finally {
      chores.isRouting = false;
    }
  }

  #runRouter(router: Router, fresh: readonly Link[]): void {
    const host = this.#host;
    const { diagram } = host;
    router.diagram = diagram;
    const isAvoider = router instanceof AvoidsNodesRouter;
    if (isAvoider && !choresOf(host).hasAvoiders) return;
    const waiting = this.#postponed.get(router);
    const isRealtime =
      router.isRealtime && (!isAvoider || diagram.toolManager.draggingTool?.isComplexRoutingRealtime !== false);
    if (!isRealtime && host.isInGesture) {
      const all = waiting ?? new Set();
      for (const link of fresh) all.add(link);
      this.#postponed.set(router, all);
      return;
    }
    this.#postponed.delete(router);
    // A gesture that was cancelled has been rolled back, routes and all.
    const caughtUp = waiting && !host.isReplaying ? [...waiting].filter((link) => link[state].isShown) : [];
    const all = caughtUp.length > 0 ? [...caughtUp, ...fresh] : fresh;
    if (all.length === 0) return;
    const links = new GoSet(all);
    const containers: (Diagram | Group)[] = [...groupsOf(all), diagram];
    guarded(diagram, `The router "${router.name}"`, () => {
      for (const container of containers) if (router.canRoute(container)) router.routeLinks(links, container);
    });
  }

  #refreshJumps(): void {
    const host = this.#host;
    for (const box of choresOf(host).crossingAreas.splice(0)) {
      for (const part of host.partsTouching(areaOf(box))) {
        if (!isLink(part) || !jumps(part)) continue;
        part[route].dropGeometry();
        host.repaint(part);
      }
    }
  }
}
