import type { Diagram } from '../../diagram/diagram.js';
import { Point } from '../../geometry/point.js';
import type { Rect } from '../../geometry/rect.js';
import type { Key } from '../../model/types.js';
import { isGroup, isLink } from '../../objects/roles.js';
import type { Part } from '../../parts/part.js';
import { keysOf } from '../data/selection-keys.js';

const STEP = 16;
const MOST_STEPS = 24;

/** A place for an area at the middle of the view, or as near below it as is free. */
function freePlace(diagram: Diagram, area: Rect, own: ReadonlySet<Part>): Point {
  const { center, bottom } = diagram.viewportBounds;
  const place = area.copy().setPoint(new Point(center.x - area.width / 2, center.y - area.height / 2));
  const isTaken = (): boolean =>
    diagram
      .findPartsIn(place.copy().inflate(STEP, STEP), true)
      .any((part) => !own.has(part) && !isLink(part) && !isGroup(part));
  for (let step = 0; step < MOST_STEPS && place.bottom + STEP < bottom && isTaken(); step++) place.y += STEP;
  return place.position;
}

/** Copies a palette's selection into a diagram, as a drop does. */
export function insertParts(palette: Diagram, target: Diagram): Key[] {
  const chosen = palette.commandHandler.computeEffectiveCollection(palette.selection).toKeySet();
  const isOpen =
    target.isEnabled && !target.isReadOnly && !target.isModelReadOnly && target.allowInsert && target.allowDrop;
  if (chosen.count === 0 || !isOpen) return [];
  target.commit(() => {
    const copies = new Set(target.copyParts(chosen, target, true).iteratorValues);
    const bounds = target.computePartsBounds(copies, true);
    if (bounds.isReal()) target.moveParts(copies, freePlace(target, bounds, copies).subtract(bounds.position), false);
    target.selectCollection(copies);
    target.raiseDiagramEvent('ExternalObjectsDropped', target.selection, palette);
  }, 'Insert');
  return keysOf(target.selection).nodes;
}
