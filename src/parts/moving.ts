import { Point } from '../geometry/point.js';
import { frame } from '../objects/internals.js';
import { isLink, isNode } from '../objects/roles.js';
import type { Link } from './link/link.js';
import type { Part } from './part.js';
import { hasRoute, state } from './part-state.js';
import { setLocation, setPosition } from './placement.js';

/** Shifts the contents of a group, which `moveGroup` moves. Their links keep their routes, with any shape that a user gave them. */
export function moveTogether(parts: Iterable<Part>, across: number, down: number, moveGroup: () => void): void {
  if (!Number.isFinite(across + down) || (across === 0 && down === 0)) return moveGroup();
  const all = [...parts];
  const routes = all.flatMap((part): [Link, Point[]][] =>
    isLink(part) && part[hasRoute]
      ? [[part, part.points.toArray().map(({ x, y }) => new Point(x + across, y + down))]]
      : [],
  );
  moveGroup();
  for (const part of all) {
    if (isLink(part) || (isNode(part) && part.isLinkLabel)) continue;
    const { location, isAnchoredByPosition } = part[state];
    if (isAnchoredByPosition) setPosition(part, part[frame].x + across, part[frame].y + down);
    else setLocation(part, new Point(location.x + across, location.y + down).freeze());
  }
  for (const [link, points] of routes) link.points = points;
}
