import type { GoSet } from '../../collections/set.js';
import type { Diagram } from '../../diagram/diagram.js';
import { route } from '../../objects/panel-layouts/link/laid-route.js';
import { assignProperties } from '../../properties/assign-properties.js';
import * as kinds from '../../properties/kinds.js';
import { Affects, property, propertyChanged, PropertyOwner, type PropertySpec } from '../../properties/property.js';
import type { Group } from '../group.js';
import type { Link } from './link.js';

/** Improves routes with an eye on other parts, which a link alone does not have. Add one to a diagram's `routers`. */
export class Router extends PropertyOwner {
  /** The diagram that runs it. */
  diagram: Diagram | null = null;

  /** The name by which `Diagram.findRouter` finds it. */
  @property(kinds.string, '') declare name: string;
  /** Whether it runs. */
  @property(kinds.boolean, true, Affects.Layout) declare isEnabled: boolean;
  /** Whether it runs at each step of a gesture. If not, it catches up when the gesture ends. */
  @property(kinds.boolean, true) declare isRealtime: boolean;

  constructor(init?: Partial<Router>) {
    super();
    if (init) assignProperties(this, init);
  }

  get [Symbol.toStringTag](): string {
    return 'Router';
  }

  /** Whether {@link routeLinks} is called for a group, or for the diagram. */
  canRoute(_container: Diagram | Group): boolean {
    return this.isEnabled;
  }

  /** Whether a link belongs to a container itself, and not to a group within it. */
  isRoutable(link: Link, container: Diagram | Group): boolean {
    return (link.containingGroup ?? link.diagram) === container;
  }

  /**
   * Changes routes. `links` holds all those whose routes have just been computed. It is called for each group that holds
   * any of them, innermost first, and then for the diagram.
   */
  routeLinks(_links: GoSet<Link>, _container: Diagram | Group): void {
    // The base class leaves them as they are.
  }

  /** Has the diagram's links routed again, except those whose points were given. */
  invalidateRouter(): void {
    for (const link of this.diagram?.links ?? []) {
      link[route].makeWay();
      link[route].revisit();
      link.invalidateGeometry();
    }
  }

  /** @internal */
  override [propertyChanged](spec: PropertySpec): void {
    if (spec.affects & Affects.Layout) this.invalidateRouter();
  }
}
