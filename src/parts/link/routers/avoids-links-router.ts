import { nudge } from '../../../algorithms/routing/nudging.js';
import { boundsOf, inflated } from '../../../algorithms/routing/polyline.js';
import type { GoSet } from '../../../collections/set.js';
import type { Diagram } from '../../../diagram/diagram.js';
import { route } from '../../../objects/panel-layouts/link/laid-route.js';
import { isGroup, isLink } from '../../../objects/roles.js';
import { assignProperties } from '../../../properties/assign-properties.js';
import * as kinds from '../../../properties/kinds.js';
import { Affects, property } from '../../../properties/property.js';
import type { Group } from '../../group.js';
import { state } from '../../part-state.js';
import { isSquare } from '../adjusting.js';
import { areaOf } from '../ends.js';
import type { Link } from '../link.js';
import { Router } from '../router.js';
import { Obstacles } from './obstacles.js';

/** For more links than this, one search of the area that they cover is quicker than one each. */
const MANY = 32;

/** Moves overlapping segments of orthogonal links apart, so that they run side by side. */
export class AvoidsLinksRouter extends Router {
  @property(kinds.string, 'AvoidsLinks') declare name: string;
  /** The distance between links that run side by side. */
  @property(kinds.positive, 4, Affects.Layout) declare linkSpacing: number;
  /** Segments that are nearer than this overlap. */
  @property(kinds.nonNegative, 0.5, Affects.Layout) declare epsilonDistance: number;
  /** Whether links crowd together in a narrow channel, and do not spill over the nodes beside it. */
  @property(kinds.boolean, true, Affects.Layout) declare avoidsNodes: boolean;
  /** Whether links that start or end at the same point run together until they part, as in an org chart. */
  @property(kinds.boolean, false, Affects.Layout) declare joinsForks: boolean;

  constructor(init?: Partial<AvoidsLinksRouter>) {
    super();
    if (init) assignProperties(this, init);
  }

  /** Links of different groups may overlap too, so it runs for the diagram alone. */
  override canRoute(container: Diagram | Group): boolean {
    return super.canRoute(container) && !isGroup(container);
  }

  override isRoutable(link: Link, _container?: Diagram | Group): boolean {
    return link.isOrthogonal && link.pointsCount >= 4 && !link.layer?.isTemporary && isSquare(link[route].coordinates);
  }

  /** Moves segments of these links. Others stay as they are, and are kept clear of. */
  override routeLinks(links: GoSet<Link>, container?: Diagram | Group): void {
    const moving = links.toArray().filter((link) => this.isRoutable(link, container));
    const host = moving[0]?.[state].host;
    if (!host) return;
    const lines = moving.map((link) => link[route].coordinates.slice());
    const others = new Set<Link>();
    for (const line of lines.length > MANY ? [lines.flat()] : lines) {
      for (const part of host.partsTouching(areaOf(inflated(boundsOf(line), this.linkSpacing)))) {
        if (isLink(part) && part.isOrthogonal && !links.has(part)) others.add(part);
      }
    }
    const obstacles = new Obstacles(host);
    nudge(
      lines,
      [...others].map((link) => link[route].coordinates),
      {
        spacing: this.linkSpacing,
        joinsForks: this.joinsForks,
        tolerance: this.epsilonDistance,
        obstacles: (area) => (this.avoidsNodes ? obstacles.in(area) : []),
      },
    );
    moving.forEach((link, index) => {
      if (lines[index].some((value, i) => value !== link[route].coordinates[i])) link[route].edit(lines[index]);
    });
  }
}
