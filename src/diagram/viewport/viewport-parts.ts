import { Spot } from '../../geometry/spot.js';
import { frame } from '../../objects/internals.js';
import { type Layer, stack } from '../../parts/layer.js';
import { invalidateSize, setPosition } from '../../parts/placement.js';
import { writeSilently } from '../../properties/property.js';
import type { Diagram } from '../diagram.js';

/** Gives the parts of viewport-aligned layers the scale and the place in the document at which they seem not to move. */
export function alignViewportParts(layers: readonly Layer[], diagram: Diagram): void {
  for (const layer of layers) {
    if (!layer.isViewportAligned) continue;
    for (const part of layer[stack].parts) {
      const view = diagram.viewportBounds;
      const scale = 1 / diagram.scale;
      if (part.scale !== scale) invalidateSize(part);
      writeSilently(part, 'scale', scale);
      part.ensureBounds();
      const spot = part.alignment.isSpot() ? part.alignment : Spot.BottomRight;
      const focus = part.alignmentFocus.isSpot() ? part.alignmentFocus : new Spot(spot.x, spot.y);
      setPosition(
        part,
        view.x + spot.x * view.width - focus.x * part[frame].width + (spot.offsetX - focus.offsetX) * scale,
        view.y + spot.y * view.height - focus.y * part[frame].height + (spot.offsetY - focus.offsetY) * scale,
      );
    }
  }
}
