import type { Rect } from '../geometry/rect.js';
import type { Part } from './part.js';
import { state } from './part-state.js';

/** The area of the document outside which a part's groups hide it, or null. A Spot panel clips its elements instead. */
export function clipOf(part: Part): Rect | null {
  let clip: Rect | null = null;
  for (let group = part[state].group; group; group = group[state].group) {
    if (!group.isClipping || group.type.name === 'Spot' || !group.hasPlaceholder()) continue;
    const area = group.placeholder!.getDocumentBounds();
    clip = clip ? area.intersectRect(clip) : area;
  }
  return clip;
}
