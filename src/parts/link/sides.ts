/** Shares out the sides of a node's ports among the links that have side spots there. */
import { STEPS } from '../../algorithms/routing/elbows.js';
import { isNear } from '../../algorithms/routing/polyline.js';
import { Point } from '../../geometry/point.js';
import { Spot } from '../../geometry/spot.js';
import { documentToLocal } from '../../objects/coordinates.js';
import type { GraphObject } from '../../objects/graph-object.js';
import { connectedLinks, frame } from '../../objects/internals.js';
import { route } from '../../objects/panel-layouts/link/laid-route.js';
import { isGroup } from '../../objects/roles.js';
import { PortSpreading } from '../enumerations.js';
import type { Node } from '../node.js';
import { state } from '../part-state.js';
import { isMeasured } from '../placement.js';
import { choresOf } from './chores.js';
import { centerOf, shownNode, shownPort, spotPoint } from './ends.js';
import type { Link } from './link.js';
import { Is } from './route.js';

/** Where one end of a link meets a side. */
export interface Slot {
  readonly link: Link;
  readonly isFrom: boolean;
  readonly port: GraphObject;
  /** The side, as a heading in the port's own coordinates. */
  readonly side: number;
  /** The angle at which the other end is seen from the side, which orders the links so that they do not cross. */
  readonly bearing: number;
  /** How far along the side it is, from the left or the top, and then how many units further. */
  fraction: number;
  offset: number;
  /** How much longer its end segment is, so that orthogonal links that turn the same way do so one after another. */
  stagger: number;
}

/** The slots of the links that leave a node, and of those that reach it. */
type Slots = readonly [Map<Link, Slot>, Map<Link, Slot>];

const SIDES = [Spot.RightSide, Spot.BottomSide, Spot.LeftSide, Spot.TopSide];
const STAGGER = 8;
const MOST_STAGGER = 80;
/** A node that has more links is shared out once in an update, however often its links are routed before that. */
const HUB = 32;

const slotsByNode = new WeakMap<Node, Slots>();

function sidesIn(spot: Spot): number[] {
  return [0, 1, 2, 3].filter((side) => spot.includesSide(SIDES[side]));
}

/** The way from the middle of a port to a point, in the port's own coordinates. */
function wayTo(port: GraphObject, target: Point): Point {
  const { x, y } = documentToLocal(port, target.copy());
  const box = port[frame];
  return new Point(x - box.naturalX - box.naturalWidth / 2 || 0, y - box.naturalY - box.naturalHeight / 2 || 0);
}

/** Of some sides of a port, the one by which the line from its middle to a point leaves it, or comes nearest to that. */
function facingSide(port: GraphObject, choices: number[], target: Point): number {
  const { x, y } = wayTo(port, target);
  const { naturalWidth, naturalHeight } = port[frame];
  const merit = (side: number): number =>
    (x * STEPS[0][side]) / (naturalWidth || 1) + (y * STEPS[1][side]) / (naturalHeight || 1);
  return choices.reduce((best, each) => (merit(each) > merit(best) ? each : best));
}

function makeSlot(link: Link, isFrom: boolean, port: GraphObject, spot: Spot): Slot {
  const otherNode = shownNode(link, !isFrom);
  otherNode?.ensureBounds();
  const otherPort = otherNode && shownPort(link, !isFrom, otherNode);
  const target = otherPort
    ? link.computeOtherPoint(otherNode, otherPort)
    : (freeEndOf(link, !isFrom) ?? centerOf(port));
  const side = facingSide(port, sidesIn(spot), target);
  const { x, y } = wayTo(port, target);
  const loopTurn = otherPort === port ? (isFrom ? 1 : -1) * 1e-3 : 0;
  const bearing = Math.atan2(side % 2 === 0 ? y : x, x * STEPS[0][side] + y * STEPS[1][side] + 0) + loopTurn;
  return { link, isFrom, port, side, bearing, fraction: 0.5, offset: 0, stagger: 0 };
}

/** Where an end that has no node is, if that is known. */
export function freeEndOf(link: Link, isFrom: boolean): Point | null {
  const given = isFrom ? link.defaultFromPoint : link.defaultToPoint;
  if (given.isReal()) return given.copy();
  return link.pointsCount < 2 ? null : link.getPoint(isFrom ? 0 : link.pointsCount - 1).copy();
}

function shareSide(row: Slot[], spreading: PortSpreading): void {
  row.sort((one, other) => one.bearing - other.bearing || one.link[state].sequence - other.link[state].sequence);
  const widths = spreading === PortSpreading.Packed ? row.map(({ link }) => link.computeThickness()) : null;
  const step = Math.min(STAGGER, MOST_STAGGER / row.length);
  let edge = -(widths?.reduce((sum, width) => sum + width, 0) ?? 0) / 2;
  row.forEach((slot, index) => {
    slot.stagger = step * (slot.bearing < 0 ? index : row.length - 1 - index);
    if (!widths) slot.fraction = (index + 1) / (row.length + 1);
    else slot.offset = (edge += widths[index]) - widths[index] / 2;
  });
}

function makeSlots(node: Node): Slots {
  const slots: Slots = [new Map(), new Map()];
  const rows = new Map<GraphObject, Slot[][]>();
  for (const link of isGroup(node) && !node.isSubGraphExpanded
    ? node.findExternalLinksConnected()
    : node[connectedLinks]) {
    for (const isFrom of [true, false]) {
      if (shownNode(link, isFrom) !== node || !link[state].host || !link.isVisible()) continue;
      const port = shownPort(link, isFrom, node);
      const spot = link.computeSpot(isFrom, port);
      if (!spot.isSide()) continue;
      const slot = makeSlot(link, isFrom, port, spot);
      slots[isFrom ? 0 : 1].set(link, slot);
      link[route].note(Is.Shared);
      if (!rows.has(port)) rows.set(port, [[], [], [], []]);
      rows.get(port)![slot.side].push(slot);
    }
  }
  for (const sides of rows.values()) for (const row of sides) shareSide(row, node.portSpreading);
  return slots;
}

export function slotPoint({ port, side, fraction, offset }: Slot, result: Point): Point {
  const edge = side < 2 ? 1 : 0;
  return side % 2 === 0
    ? spotPoint(port, edge, fraction, 0, offset, result)
    : spotPoint(port, fraction, edge, offset, 0, result);
}

function hasMoved(slot: Slot, old: Slot | undefined): boolean {
  if (old) {
    const isRestaggered = old.stagger !== slot.stagger && slot.link.isOrthogonal && !slot.link[route].is(Is.Given);
    if (old.side === slot.side && old.fraction === slot.fraction && old.offset === slot.offset) return isRestaggered;
  }
  const { link } = slot;
  // A link that has just been loaded keeps the route that it was saved with.
  if (!isMeasured(link) && link[route].is(Is.Given)) return false;
  const end = link.getPoint(slot.isFrom ? 0 : link.pointsCount - 1);
  const { x, y } = slotPoint(slot, new Point());
  return !isNear(end.x, x) || !isNear(end.y, y);
}

/** Shares out a node's sides afresh, and has the links routed again whose place has changed. */
export function respread(node: Node): Slots {
  const { host } = node[state];
  const old = slotsByNode.get(node);
  const slots = makeSlots(node);
  slotsByNode.set(node, slots);
  if (host) choresOf(host).crowdedNodes.delete(node);
  slots.forEach((ends, index) => {
    for (const [link, slot] of ends) {
      if (link[route].is(Is.Valid) && link.pointsCount > 1 && hasMoved(slot, old?.[index].get(link)))
        link[route].invalidate();
    }
  });
  return slots;
}

/** Tells that a link at a node has come, gone or changed. */
export function crowd(node: Node | null): void {
  // A collapsed group stands in for its members.
  for (let each = node; each; each = each.containingGroup) {
    const { host } = each[state];
    if (host && slotsByNode.has(each)) choresOf(host).crowdedNodes.add(each);
  }
}

/** The place of one end of a link on a side of a port. */
export function slotOf(link: Link, node: Node, port: GraphObject, spot: Spot, isFrom: boolean): Slot {
  const { host } = node[state];
  if (!host || node.portSpreading === PortSpreading.None) return makeSlot(link, isFrom, port, spot);
  const index = isFrom ? 0 : 1;
  const { crowdedNodes, isRouting } = choresOf(host);
  const slots = slotsByNode.get(node);
  const known = slots?.[index].get(link);
  if (known?.port === port && !crowdedNodes.has(node)) return known;
  const waits = slots !== undefined && !isRouting && node[connectedLinks].length > HUB;
  if (waits) crowdedNodes.add(node);
  const slot = waits ? known : respread(node)[index].get(link);
  return slot?.port === port ? slot : makeSlot(link, isFrom, port, spot);
}
