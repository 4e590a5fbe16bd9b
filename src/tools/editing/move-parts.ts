import { valuesOf } from '../../collections/iterator.js';
import type { GoMap } from '../../collections/map.js';
import { GoSet } from '../../collections/set.js';
import type { Diagram } from '../../diagram/diagram.js';
import type { Parts } from '../../diagram/markings.js';
import { Point } from '../../geometry/point.js';
import { Rect } from '../../geometry/rect.js';
import { isGroup, isLink, isNode } from '../../objects/roles.js';
import type { Link } from '../../parts/link/link.js';
import type { Node } from '../../parts/node.js';
import type { Part } from '../../parts/part.js';
import { hasRoute, state } from '../../parts/part-state.js';
import { isSame } from '../../parts/placement.js';
import { type DraggingInfo, type DraggingOptions, originalRoute } from '../dragging/dragging-options.js';
import { entriesOf, groupsFirst, partsOf } from './gathering.js';

/** The point of the snapping grid that is nearest to a location. */
export function snapToGrid({ grid }: Diagram, location: Point, options: DraggingOptions): Point {
  const { gridSnapCellSize, gridSnapOrigin, gridSnapCellSpot: spot } = options;
  const snap = (axis: 'x' | 'y', extent: 'width' | 'height', offset: number): number => {
    const cell = gridSnapCellSize[extent] || grid.gridCellSize[extent];
    const origin = Number.isNaN(gridSnapOrigin[axis]) ? grid.gridOrigin[axis] : gridSnapOrigin[axis];
    const start = origin + (spot.isSpot() ? spot[axis] * cell + offset : 0);
    return start + Math.round((location[axis] - start) / cell) * cell;
  };
  return new Point(snap('x', 'width', spot.offsetX), snap('y', 'height', spot.offsetY));
}

export function computeMove(
  diagram: Diagram,
  part: Part,
  location: Point,
  options: DraggingOptions,
  result: Point = new Point(),
): Point {
  const waits = !options.isGridSnapRealtime && diagram.currentTool.name === 'Dragging' && !diagram.lastInput.up;
  const snapped = options.isGridSnapEnabled && !waits ? snapToGrid(diagram, location, options) : location;
  const wanted = part.dragComputation?.(part, location, snapped) ?? snapped;
  const limit = (axis: 'x' | 'y'): number => {
    const orHere = (value: number): number => (Number.isNaN(value) ? part.location[axis] : value);
    return Math.max(orHere(part.minLocation[axis]), Math.min(wanted[axis], orHere(part.maxLocation[axis])));
  };
  return result.setTo(limit('x'), limit('y'));
}

function shiftRoute(link: Link, route: Point[], { x, y }: Point): void {
  const points = route.map((point) => new Point(point.x + x, point.y + y));
  if (points.every((point) => point.isReal())) link.points = points;
}

/**
 * Moves parts to an offset from where they are remembered. `land` gives the location for one that is wanted.
 * Members keep their places in a moving group, and a link whose ends move alike keeps its shape.
 */
export function moveRemembered(
  parts: GoMap<Part, DraggingInfo>,
  offset: Point,
  check: boolean,
  options: DraggingOptions,
  land: (part: Part, wanted: Point) => Point,
): void {
  const links: [Link, DraggingInfo][] = [];
  const others: Part[] = [];
  for (const [part, info] of entriesOf(parts)) {
    if (isLink(part)) {
      if (info[originalRoute] === undefined) info[originalRoute] = part[hasRoute] ? part.points.toArray() : null;
      links.push([part, info]);
    } else if (info.point.isReal() && !(isNode(part) && part.isLinkLabel)) others.push(part);
  }
  const shifts = new Map<Part | null, Point>();
  for (const part of groupsFirst(others)) {
    const carried = shifts.get(part.containingGroup);
    if (check && !part.canMove() && !(carried && options.groupsAlwaysMove)) continue;
    const from = parts.get(part)!.point;
    const wanted = from.copy().add(carried ?? offset);
    const to = carried && !options.groupsSnapMembers ? wanted : land(part, wanted);
    shifts.set(part, new Point(to.x - from.x, to.y - from.y));
    part.location = to;
  }
  for (const [link, { [originalRoute]: route }] of links) {
    if (!route?.length) continue;
    const ends = [link.fromNode, link.toNode].filter((node): node is Node => node !== null);
    const [first, last = first] = ends.map((node) => shifts.get(node) ?? new Point());
    if (!first) {
      if (check && !link.canMove()) continue;
      const wanted = route[0].copy().add(offset);
      shiftRoute(link, route, (link.dragComputation?.(link, wanted, wanted) ?? wanted).copy().subtract(route[0]));
    } else if (shifts.has(ends[0]) && isSame(first.x, last.x) && isSame(first.y, last.y))
      shiftRoute(link, route, first);
  }
}

/** Has those links routed again that avoid nodes, and whose shape has been carried onto a node that stayed. */
export function rerouteBlocked(parts: GoMap<Part, DraggingInfo>): void {
  const blocks = (part: Part): boolean => isNode(part) && !isGroup(part) && part.avoidable && !parts.has(part);
  for (const link of partsOf(parts)) {
    if (!isLink(link) || !link.isAvoiding || !link[hasRoute]) continue;
    const points = link.points.toArray();
    const segments = points.slice(1).map(({ x, y }, i) => new Rect(x, y, 0, 0).unionPoint(points[i]));
    if (segments.some((segment) => link[state].host?.partsTouching(segment).some(blocks))) link.invalidateRoute();
  }
}

/** Puts parts back where they are remembered. */
export function moveBack(parts: GoMap<Part, DraggingInfo>): void {
  const entries = entriesOf(parts);
  for (const [part, { point }] of entries) if (!isLink(part)) part.location = point;
  for (const [part, { [originalRoute]: route }] of entries)
    if (isLink(part) && route) shiftRoute(part, route, new Point());
}

export function moveParts(
  diagram: Diagram,
  parts: Parts | null,
  offset: Point,
  check: boolean,
  options: DraggingOptions,
): void {
  const given = new GoSet(parts ? valuesOf(parts) : [...diagram.parts, ...diagram.nodes, ...diagram.links]);
  for (const part of given) if (!isLink(part)) part.ensureBounds();
  const all = diagram.commandHandler.computeEffectiveCollection(given, options);
  moveRemembered(all, offset, check, options, (part, wanted) => diagram.computeMove(part, wanted, options));
  rerouteBlocked(all);
}
