import type { BrushLike } from '../color/brush.js';
import type { Geometry } from '../geometry/geometry.js';
import type { GraphObject } from '../objects/graph-object.js';

/** How an outline is stroked. A Shape is one. */
export interface Pen {
  readonly stroke: BrushLike;
  readonly strokeWidth: number;
  readonly strokeCap: CanvasLineCap;
  readonly strokeJoin: CanvasLineJoin;
  readonly strokeMiterLimit: number;
  readonly strokeDashArray: readonly number[] | null;
  readonly strokeDashOffset: number;
}

/** A pen with plain caps and joins. */
export function plainPen(
  stroke: BrushLike,
  strokeWidth: number,
  strokeDashArray: readonly number[] | null = null,
): Pen {
  return {
    stroke,
    strokeWidth,
    strokeCap: 'butt',
    strokeJoin: 'miter',
    strokeMiterLimit: 10,
    strokeDashArray,
    strokeDashOffset: 0,
  };
}

/** A drop shadow. Its lengths are in pixels of the view. They shrink with a scale below 1, and never grow. */
export interface Shadow {
  readonly color: string;
  readonly offsetX: number;
  readonly offsetY: number;
  readonly blur: number;
}

/** How a line of text is set. */
export interface TextStyle {
  /** A CSS font, with its tokens resolved. */
  readonly font: string;
  /** The font's size, by which a surface judges whether the text is legible. */
  readonly fontSize: number;
  readonly brush: BrushLike;
  readonly letterSpacing: string;
  readonly wordSpacing: string;
  readonly direction: 'ltr' | 'rtl';
}

/** An area in the coordinates that are current. */
export interface Area {
  readonly x: number;
  readonly y: number;
  readonly width: number;
  readonly height: number;
}

/** The object whose natural size the spots of a gradient refer to. Its Frame is one. */
export interface BrushBox {
  readonly naturalWidth: number;
  readonly naturalHeight: number;
}

/**
 * What objects draw on. Each object has one drawing routine, so the canvas and the SVG cannot drift apart.
 * Colours may hold `var(--token)`; the surface resolves them.
 */
export interface Surface {
  /**
   * How many pixels one unit covers just now. Objects may leave out what would be too small to see.
   * It is Infinity on a surface that must be given everything, as in an export.
   */
  readonly detail: number;

  /** An area, in the current coordinates, outside which nothing can be seen. Null if all must be drawn. */
  visibleArea(): Area | null;

  /** Saves the transform, clip, opacity, filter and shadow. `object` is the one about to be drawn, if there is one. */
  enter(object: GraphObject | null): void;
  /** Restores what the matching {@link enter} saved. */
  leave(): void;

  translate(x: number, y: number): void;
  /** Multiplies the transform, as a canvas does. */
  transform(a: number, b: number, c: number, d: number, e: number, f: number): void;
  /** Multiplies the opacity. */
  fade(opacity: number): void;
  /** Applies a CSS filter. */
  filter(css: string): void;
  /** Makes what follows cast a shadow, or none. */
  castShadow(shadow: Shadow | null): void;
  clipRect(x: number, y: number, width: number, height: number): void;
  clipGeometry(geometry: Geometry): void;

  fillRect(x: number, y: number, width: number, height: number, brush: BrushLike, box: BrushBox): void;
  /** Fills, then strokes. Where there is a fill, it alone casts the shadow. */
  drawGeometry(geometry: Geometry, fill: BrushLike, pen: Pen | null, box: BrushBox): void;
  /** Strokes one straight line, with no need for a Geometry. */
  drawLine(x1: number, y1: number, x2: number, y2: number, pen: Pen, box: BrushBox): void;
  /** Draws one line of text whose left end is at `x`, on the alphabetic baseline `y`, and whose measured width is `width`. */
  drawText(text: string, x: number, y: number, width: number, style: TextStyle, box: BrushBox): void;
  /** Draws the part `source` of an image, in its own pixels, into `target`. */
  drawImage(image: CanvasImageSource, source: Area, target: Area): void;
  /** Refers to an image whose pixels are not at hand, on a surface that can. `aspectRatio` is as SVG writes it. */
  drawUnloadedImage?(url: string, target: Area, aspectRatio: string): void;
}
