import type { Surface } from '../../surface/surface.js';
import { Flip } from '../enumerations.js';
import type { Frame } from '../frame.js';

/** Mirrors what is drawn next about the middle of an object's natural box. */
export function mirror(surface: Surface, flip: Flip, box: Frame): void {
  if (flip === Flip.None) return;
  const across = flip !== Flip.Vertical;
  const down = flip !== Flip.Horizontal;
  surface.transform(across ? -1 : 1, 0, 0, down ? -1 : 1, across ? box.naturalWidth : 0, down ? box.naturalHeight : 0);
}
