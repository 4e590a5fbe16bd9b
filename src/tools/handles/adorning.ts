import type { GraphObject } from '../../objects/graph-object.js';
import type { Adornment } from '../../parts/adornment.js';
import type { Part } from '../../parts/part.js';

/** Whether a part is in a state to have handles. */
export function showsHandles(part: Part): boolean {
  return part.isSelected && part.diagram?.isReadOnly === false && part.isVisible();
}

/** Gives an object of a part an adornment of a category, made only if needed. With null, it removes that. */
export function adorn(
  part: Part,
  category: string,
  object: GraphObject | null,
  make: (object: GraphObject) => Adornment | null,
): Adornment | null {
  const existing = part.findAdornment(category);
  const isWanted = object?.isVisibleObject();
  const adornment = !isWanted ? null : existing?.adornedObject === object ? existing : make(object!);
  if (adornment) part.addAdornment(category, adornment);
  else if (existing) part.removeAdornment(category);
  return adornment;
}
