/** Where a Picture's image goes within the Picture. */
import type { Spot } from '../../geometry/spot.js';
import type { Area } from '../../surface/surface.js';
import { ImageStretch } from '../enumerations.js';

/** Which part of an image is drawn, and where. */
export interface Placement {
  readonly source: Area;
  readonly target: Area;
}

/** Places the `source` part of an image in a box, cropped to the box. Null if none of it shows. */
export function placeImage(
  source: Area,
  width: number,
  height: number,
  stretch: ImageStretch,
  alignment: Spot,
): Placement | null {
  if (!(source.width > 0 && source.height > 0 && width > 0 && height > 0)) return null;
  if (stretch === ImageStretch.Fill) return { source, target: { x: 0, y: 0, width, height } };
  const choose = stretch === ImageStretch.Uniform ? Math.min : Math.max;
  const scale = stretch === ImageStretch.None ? 1 : choose(width / source.width, height / source.height);
  const spot = alignment.isSpot() ? alignment : { x: 0.5, y: 0.5, offsetX: 0, offsetY: 0 };
  const left = (width - source.width * scale) * spot.x + spot.offsetX;
  const top = (height - source.height * scale) * spot.y + spot.offsetY;
  const x = Math.max(0, left);
  const y = Math.max(0, top);
  const target = {
    x,
    y,
    width: Math.min(width, left + source.width * scale) - x,
    height: Math.min(height, top + source.height * scale) - y,
  };
  if (target.width <= 0 || target.height <= 0) return null;
  return {
    target,
    source: {
      x: source.x + (x - left) / scale,
      y: source.y + (y - top) / scale,
      width: target.width / scale,
      height: target.height / scale,
    },
  };
}

/** The nearest `preserveAspectRatio` of SVG, for an image whose size is not known. */
export function aspectRatioOf(stretch: ImageStretch, alignment: Spot): string {
  if (stretch === ImageStretch.Fill) return 'none';
  const side = (fraction: number): string => (fraction < 0.25 ? 'Min' : fraction > 0.75 ? 'Max' : 'Mid');
  return `x${side(alignment.x)}Y${side(alignment.y)} ${stretch === ImageStretch.UniformToFill ? 'slice' : 'meet'}`;
}
