import type { GraphObject } from '../objects/graph-object.js';
import { elements } from '../objects/internals.js';
import type { Placeholder } from '../objects/placeholder.js';
import { isPanel, isPlaceholder } from '../objects/roles.js';

/** The first Placeholder at or below an object. */
export function findPlaceholder(object: GraphObject): Placeholder | null {
  if (isPlaceholder(object)) return object;
  if (!isPanel(object)) return null;
  for (const element of object[elements]) {
    const found = findPlaceholder(element);
    if (found) return found;
  }
  return null;
}
