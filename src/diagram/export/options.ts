import type { BrushLike } from '../../color/brush.js';
import type { Point } from '../../geometry/point.js';
import type { Size } from '../../geometry/size.js';
import type { GraphObject, MarginLike } from '../../objects/graph-object.js';

/**
 * What to export, and how large. With none of `parts`, `position`, `scale` and `size`, the result is what the viewport
 * shows, or the whole document if the diagram has no viewport.
 */
export interface DiagramRendererOptions {
  /** Only these parts, or the parts of these objects. A group brings its members. */
  parts?: Iterable<GraphObject> | null;
  /** The point of the document at the top-left corner. The default is the corner of what is drawn. */
  position?: Point;
  /** Pixels for each unit of the document. NaN shrinks the drawing, if need be, to fit `maxSize`. */
  scale?: number;
  /** The size in pixels. Without `scale` or `position` the drawing is scaled to fit it. NaN follows the drawing. */
  size?: Size;
  /** The greatest size in pixels; the rest is cropped. The default is 2000 by 2000 for an image, and none for SVG. */
  maxSize?: Size;
  /** Pixels around the drawing. The default is 1, and 0 for a view of the viewport. */
  padding?: MarginLike;
  /** What is behind the drawing and its padding. The default is transparent. */
  background?: BrushLike;
  /** Whether to draw temporary layers, such as that of selection handles. */
  showTemporary?: boolean;
  /** Whether to draw the grid. The default is the value of `showTemporary`. */
  showGrid?: boolean;
  /** The document that is to own the resulting element. */
  document?: Document;
  /** Takes the result in place of the return value, after pictures have loaded. */
  // eslint-disable-next-line @typescript-eslint/no-explicit-any -- its type follows from the other options
  callback?: ((result: any) => void) | null;
  /** How many milliseconds a `callback` waits for pictures at most. The default is 300. */
  callbackTimeout?: number;
}

/** The options of `makeImage` and `makeImageData`. */
export interface ImageRendererOptions extends DiagramRendererOptions {
  /** `"image/png"`, the default, `"image/jpeg"` or `"image/webp"`. */
  type?: string;
  /** The quality of a JPEG or WebP image, from 0 to 1. */
  details?: number;
  /** `"string"` (a `data:` URL, the default), `"Image"`, `"ImageData"`, or `"blob"`, which needs a `callback`. */
  returnType?: string;
}

/** The options of `makeSvg`. */
export interface SvgRendererOptions extends DiagramRendererOptions {
  /** Called with each object and the element that shows it, which it may change. */
  elementFinished?: ((object: GraphObject, element: SVGElement) => void) | null;
}
