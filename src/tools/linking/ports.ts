/** Finds the ports that links may be drawn from and to. */
import type { Diagram } from '../../diagram/diagram.js';
import type { Point } from '../../geometry/point.js';
import type { GraphObject } from '../../objects/graph-object.js';
import { isNode } from '../../objects/roles.js';
import type { Node } from '../../parts/node.js';
import { outwards } from '../pointing/handlers.js';

export function nodeOf(port: GraphObject | null): Node | null {
  const part = port?.part;
  return isNode(part) ? part : null;
}

/** Whether an object takes that end of a link. One that does not say is like the panel around it. */
export function isLinkable(object: GraphObject, isToEnd: boolean): boolean {
  const name = isToEnd ? 'toLinkable' : 'fromLinkable';
  return outwards(object).find((each) => each[name] !== null)?.[name] ?? false;
}

/** The port that an object is, or is inside, for that end of a link. */
export function portAround(object: GraphObject | null, isToEnd: boolean): GraphObject | null {
  const node = nodeOf(object);
  if (!node || node.layer?.isTemporary) return null;
  for (const each of outwards(object)) {
    if (each[isToEnd ? 'toLinkable' : 'fromLinkable'] === false) return null;
    if ((each.portId !== null || each === node.port) && isLinkable(each, isToEnd)) return each;
  }
  return null;
}

/** The valid port that is nearest to a point, within a distance. Of several that are under it, the smallest. */
export function nearestPort(
  diagram: Diagram,
  point: Point,
  distance: number,
  isToEnd: boolean,
  isValid: (port: GraphObject) => boolean,
): GraphObject | null {
  const near = diagram.findObjectsNear(point, distance, (object) => portAround(object, isToEnd));
  const ranked = near.toArray().map((port) => {
    const { x, y, right, bottom, width, height } = port.getDocumentBounds();
    const gap = Math.hypot(Math.max(x - point.x, 0, point.x - right), Math.max(y - point.y, 0, point.y - bottom));
    return { port, gap, area: width * height };
  });
  return ranked.sort((a, b) => a.gap - b.gap || a.area - b.area).find(({ port }) => isValid(port))?.port ?? null;
}
