/** What a brush comes to on an object, in terms that the canvas and SVG share. */
import { type Brush, type BrushLike, BrushType } from '../color/brush.js';
import type { BrushBox } from './surface.js';
import type { Tokens } from './tokens.js';

/** A gradient in the coordinates of the object that it paints. The radii are NaN for a linear one. */
export interface Gradient {
  readonly x1: number;
  readonly y1: number;
  readonly radius1: number;
  readonly x2: number;
  readonly y2: number;
  readonly radius2: number;
  /** In order, with their tokens resolved. */
  readonly stops: readonly (readonly [offset: number, color: string])[];
}

/** Whether painting with it leaves a mark. */
export function isVisibleBrush(brush: BrushLike | undefined): brush is Brush | string {
  return !!brush && brush !== 'transparent';
}

/** The colour of a solid brush, and null for a gradient or a pattern. */
export function solidColorOf(brush: Brush | string, tokens: Tokens): string | null {
  if (typeof brush === 'string') return tokens.color(brush);
  return brush.type === BrushType.Solid ? tokens.color(brush.color) : null;
}

/** The gradient that a brush lays over a box, or null if it is no gradient. */
export function gradientOf(brush: Brush, box: BrushBox, tokens: Tokens): Gradient | null {
  const isRadial = brush.type === BrushType.Radial;
  if (!isRadial && brush.type !== BrushType.Linear) return null;
  const width = box.naturalWidth || 0;
  const height = box.naturalHeight || 0;
  const { start, end } = brush;
  const stops: [number, string][] = [];
  brush.colorStops?.each(({ key, value }) => stops.push([key, tokens.color(value)]));
  return {
    x1: start.x * width + start.offsetX || 0,
    y1: start.y * height + start.offsetY || 0,
    radius1: isRadial ? brush.startRadius || 0 : NaN,
    x2: end.x * width + end.offsetX || 0,
    y2: end.y * height + end.offsetY || 0,
    radius2: !isRadial ? NaN : brush.endRadius >= 0 ? brush.endRadius : Math.max(width, height) / 2,
    stops: stops.sort((one, other) => one[0] - other[0]),
  };
}
