/** Finds the part that comes next to the eye. Each search asks the index for a growing area, so it sees only what is near. */
import type { Diagram } from '../../diagram/diagram.js';
import { engine } from '../../diagram/internals.js';
import { Point } from '../../geometry/point.js';
import { Rect } from '../../geometry/rect.js';
import { isGroup, isLink } from '../../objects/roles.js';
import type { Part } from '../../parts/part.js';

const FIRST_REACH = 64;
/** A step to the side counts as this many steps ahead. */
const SIDE_COST = 2;
/** What is further to the side than this many times its distance ahead is not in that direction. */
const WIDEST = 4;
/** Where the title of an open group is taken to be, from its top. */
const TITLE_DEPTH = 8;

/** Whether the arrow keys stop at a part. A link is reached from its nodes, unless it has none. */
function isStop(part: Part): boolean {
  const isJoined = isLink(part) && (part.fromNode ?? part.toNode) !== null;
  return !isJoined && !part.layer!.isTemporary && (part.selectable || part.key !== undefined);
}

/** The point that stands for a part. The middle of an open group may be that of a member too. */
export function anchorOf(part: Part): Point {
  const { center, y, height } = part.actualBounds;
  if (isLink(part)) return part.midPoint;
  return isGroup(part) && part.isSubGraphExpanded ? new Point(center.x, y + Math.min(TITLE_DEPTH, height)) : center;
}

/** The stop with the least cost. `areaFor` must hold the anchor of each whose cost is within a reach. */
function search(
  diagram: Diagram,
  start: Point,
  areaFor: (reach: number) => Rect,
  costOf: (part: Part) => number,
  breakTie: (a: Part, b: Part) => number = compare,
): Part | null {
  const { index } = diagram[engine];
  const { width, height } = (index.bounds ?? new Rect()).unionRect(diagram.viewportBounds).unionPoint(start);
  for (let reach = FIRST_REACH; ; reach *= 2) {
    let [best, least]: [Part | null, number] = [null, Infinity];
    for (const part of index.touching(areaFor(reach))) {
      const cost = isStop(part) ? costOf(part) : Infinity;
      if (cost < least || (best && cost === least && breakTie(part, best) < 0)) [best, least] = [part, cost];
    }
    if (least <= reach || !(reach < SIDE_COST * (width + height))) return best;
  }
}

const serials = new WeakMap<Part, number>();
let lastSerial = 0;
const serialOf = (part: Part): number => serials.get(part) ?? (serials.set(part, ++lastSerial), lastSerial);

/** Top to bottom and then left to right. Parts that lie exactly on each other still have an order. */
function compare(a: Part, b: Part): number {
  const [first, second] = [anchorOf(a), anchorOf(b)];
  return Math.round(first.y) - Math.round(second.y) || first.x - second.x || serialOf(a) - serialOf(b);
}

/** The stop that is nearest to a point. */
export function stopNear(diagram: Diagram, point: Point): Part | null {
  return search(
    diagram,
    point,
    (reach) => new Rect(point.x, point.y, 0, 0).inflate(reach, reach),
    (part) => Math.sqrt(anchorOf(part).distanceSquaredPoint(point)),
  );
}

/** The nearest stop in the direction of a unit vector. */
export function stopToward(from: Part, { x, y }: Point): Part | null {
  const start = anchorOf(from);
  const areaFor = (reach: number): Rect =>
    new Rect(start.x + (x * reach) / 2, start.y + (y * reach) / 2, 0, 0).inflate(reach / 2, reach / 2);
  return search(from.diagram!, start, areaFor, (part) => {
    const offset = anchorOf(part).copy().subtract(start);
    const [ahead, aside] = [offset.x * x + offset.y * y, Math.abs(offset.x * y + offset.y * x)];
    return ahead * WIDEST > aside ? ahead + SIDE_COST * aside : Infinity;
  });
}

/** The stop after another in reading order, or with -1 before it. From none, it is the first or the last. */
export function stopAfter(diagram: Diagram, from: Part | null, sign: number): Part | null {
  const { x, y, width, bottom } = diagram[engine].index.bounds ?? new Rect();
  const level = Math.round(from ? anchorOf(from).y : sign > 0 ? y : bottom);
  return search(
    diagram,
    new Point(x, level),
    (reach) => new Rect(x, sign > 0 ? level : level - reach, width, reach).inflate(0, 1),
    (part) => (from && sign * compare(part, from) <= 0 ? Infinity : sign * (Math.round(anchorOf(part).y) - level)),
    (a, b) => sign * compare(a, b),
  );
}
