/** The searches behind the findObject and findPart methods of Diagram and Layer. Each goes from front to back. */
import type { Point } from '../geometry/point.js';
import type { Rect } from '../geometry/rect.js';
import type { GraphObject } from '../objects/graph-object.js';
import { visitAt, visitIn, visitNear, type Visitor } from '../objects/picking.js';
import type { Area } from '../surface/surface.js';
import { clipOf } from './clipping.js';
import type { Layer } from './layer.js';
import type { Part } from './part.js';
import type { PartHost } from './part-host.js';

/** Leads from an object that was hit to the one that is wanted, such as its part, or to null for none. */
export type Navigation<T> = ((object: GraphObject) => T | null) | null;
/** Decides whether an object counts. */
export type Predicate<T> = ((object: T) => boolean) | null;

/** Visits the objects that a search finds, until the visitor answers true. */
export type Search = (visit: Visitor) => void;

/** How many pixels away a thin line is still hit. */
const MOUSE_TOLERANCE = 3;
const TOUCH_TOLERANCE = 10;

function search(
  host: PartHost | null,
  layer: Layer | null,
  area: Area,
  visitPart: (part: Part, visit: Visitor) => boolean,
): Search {
  return (visit) => {
    for (const part of host?.partsFromFront(area) ?? []) {
      const own = part.layer;
      if (clipOf(part)?.intersects(area.x, area.y, area.width, area.height) === false) continue;
      if (own?.pickable && (layer === null || own === layer) && visitPart(part, visit)) return;
    }
  };
}

function around({ x, y }: Point, distance: number): Area {
  return { x: x - distance, y: y - distance, width: 2 * distance, height: 2 * distance };
}

export function searchAt(host: PartHost | null, layer: Layer | null, point: Point): Search {
  const pixels = host?.diagram.lastInput.isTouchEvent ? TOUCH_TOLERANCE : MOUSE_TOLERANCE;
  const tolerance = pixels / Math.max(1, host?.diagram.scale ?? 1);
  return search(host, layer, around(point, tolerance), (part, visit) =>
    visitAt(part, point.x, point.y, tolerance, visit),
  );
}

export function searchIn(host: PartHost | null, layer: Layer | null, area: Rect, isPartial: boolean): Search {
  return search(host, layer, area, (part, visit) => visitIn(part, area, isPartial, visit));
}

export function searchNear(
  host: PartHost | null,
  layer: Layer | null,
  center: Point,
  distance: number,
  isPartial: boolean,
): Search {
  return search(host, layer, around(center, distance), (part, visit) =>
    visitNear(part, center, distance, isPartial, visit),
  );
}

function follow<T>(object: GraphObject, navigate?: Navigation<T>, test?: Predicate<T>): T | null {
  const target = navigate ? navigate(object) : (object as T);
  return target && (!test || test(target)) ? target : null;
}

export function findFirst<T>(run: Search, navigate?: Navigation<T>, test?: Predicate<T>): T | null {
  let found: T | null = null;
  run((object) => (found = follow(object, navigate, test)) !== null);
  return found;
}

/** Adds each result, once, to a List or a Set. */
export function findAll<T, C extends { add(item: T): unknown }>(
  run: Search,
  results: C,
  navigate?: Navigation<T>,
  test?: Predicate<T>,
): C {
  const found = new Set<T>();
  run((object) => {
    const target = follow(object, navigate, test);
    if (target !== null) found.add(target);
    return false;
  });
  for (const each of found) results.add(each);
  return results;
}
