import RBush from 'rbush';
import { findLabelShift } from '../../../algorithms/routing/label-shift.js';
import type { Box } from '../../../algorithms/routing/polyline.js';
import type { GoSet } from '../../../collections/set.js';
import type { Diagram } from '../../../diagram/diagram.js';
import { NO_MARGIN } from '../../../geometry/constants.js';
import type { Margin } from '../../../geometry/margin.js';
import type { GraphObject, MarginLike } from '../../../objects/graph-object.js';
import { elements, frame } from '../../../objects/internals.js';
import { labelShifts } from '../../../objects/panel-layouts/link/labels.js';
import { route } from '../../../objects/panel-layouts/link/laid-route.js';
import { isPath } from '../../../objects/panel-layouts/link/link-panel-layout.js';
import { isGroup, isLink, isNode, isShape } from '../../../objects/roles.js';
import { assignProperties } from '../../../properties/assign-properties.js';
import * as kinds from '../../../properties/kinds.js';
import { Affects, property } from '../../../properties/property.js';
import type { Area } from '../../../surface/surface.js';
import type { Group } from '../../group.js';
import { type PartHost, Stale } from '../../part-host.js';
import { state } from '../../part-state.js';
import { invalidateSize } from '../../placement.js';
import { choresOf } from '../chores.js';
import { areaOf, boxOf } from '../ends.js';
import type { Link } from '../link.js';
import { Router } from '../router.js';

/** The links in which a router has found labels. */
const labelled = new WeakSet<Link>();

/** Has labels placed again near an area that a node has taken or left. */
export function revisitLabels(host: PartHost, area: Area): void {
  for (const part of host.partsTouching(area)) if (isLink(part) && labelled.has(part)) host.mark(part, Stale.Route);
}

/** Slides labels along their links, and if need be beside them, until they cover no node and no other label. */
export class LinkLabelRouter extends Router {
  @property(kinds.string, 'LinkLabel') declare name: string;
  /** The space to keep around each label. */
  @property(kinds.margin, NO_MARGIN, Affects.Layout) declare margin: MarginLike;

  constructor(init?: Partial<LinkLabelRouter>) {
    super();
    if (init) assignProperties(this, init);
  }

  /** Labels of different groups may overlap too, so it runs for the diagram alone. */
  override canRoute(container: Diagram | Group): boolean {
    return super.canRoute(container) && !isGroup(container);
  }

  override isRoutable(link: Link, _container?: Diagram | Group): boolean {
    return link.pointsCount >= 2 && !link.layer?.isTemporary;
  }

  /** Whether it may move an element of a link: any but the paths and the arrowheads. */
  isLabel(object: GraphObject): boolean {
    return (
      !isShape(object) || (object.toArrow === 'None' && object.fromArrow === 'None' && !isPath(object, object.panel!))
    );
  }

  /** Moves the labels of these links. Their properties stay as they are, so nothing is saved or recorded. */
  override routeLinks(links: GoSet<Link>, container?: Diagram | Group): void {
    const host = links.first()?.[state].host;
    if (!host) return;
    choresOf(host).movesLabels = true;
    const moving = links
      .toArray()
      .filter((link) => this.isRoutable(link, container) && this.#labelsOf(link).length > 0);
    for (const link of moving) {
      labelled.add(link);
      for (const label of link[elements]) if (labelShifts.delete(label)) invalidateSize(link);
      link.ensureBounds();
    }
    const placed = new RBush<Box>();
    const takenIn = (area: Box): Box[] => {
      const taken = placed.search(area);
      for (const part of host.partsTouching(areaOf(area))) {
        if (part.layer!.isTemporary) continue;
        if (isLink(part) && !links.has(part))
          taken.push(...this.#labelsOf(part).map((label) => this.#boxOf(label, part)));
        else if (isNode(part) && !(isGroup(part) && part.isSubGraphExpanded)) taken.push(boxOf(part[frame]));
      }
      return taken;
    };
    for (const link of moving) {
      const { line, coordinates } = link[route];
      for (const label of this.#labelsOf(link)) {
        const box = this.#boxOf(label, link);
        if (!(box.minX < box.maxX && box.minY < box.maxY)) continue;
        const { x, y } = findLabelShift(box, line, takenIn);
        placed.insert({ minX: box.minX + x, minY: box.minY + y, maxX: box.maxX + x, maxY: box.maxY + y });
        if (x === 0 && y === 0) continue;
        labelShifts.set(label, { x, y, coordinates });
        invalidateSize(link);
      }
    }
  }

  #labelsOf(link: Link): GraphObject[] {
    return link[elements].filter((element) => element.visible && this.isLabel(element));
  }

  #boxOf(label: GraphObject, link: Link): Box {
    return boxOf(label.actualBounds.offset(link[frame].x, link[frame].y).addMargin(this.margin as Margin));
  }
}
