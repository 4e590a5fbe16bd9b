import { reportProblem } from '../../diagnostics/problems.js';
import { describePicture } from '../../objects/picture/picture.js';
import { CanvasSurface } from '../../surface/canvas/canvas-surface.js';
import { isReadable } from '../../surface/images.js';
import { createContext, createImage } from '../../surface/platform.js';
import type { Diagram } from '../diagram.js';
import { scene } from '../internals.js';
import { drawExport, frameExport, type Framing } from './framing.js';
import type { ImageRendererOptions } from './options.js';
import { deliverLater, picturesIn } from './pictures.js';

const USUAL_LIMIT = 2000;
/** Beyond these, a browser's canvas stays blank without a word. */
const LONGEST_SIDE = 32_767;
const MOST_PIXELS = 2 ** 28;
const TYPES = ['image/png', 'image/jpeg', 'image/webp'];

/** An image element, or null with a `callback`. */
export function makeImage(diagram: Diagram, options: ImageRendererOptions = {}): HTMLImageElement | null {
  return makeImageData(diagram, { ...options, returnType: 'Image' }) as HTMLImageElement | null;
}

/** What the `returnType` asks for, or null with a `callback`. */
export function makeImageData(
  diagram: Diagram,
  options: ImageRendererOptions = {},
): HTMLImageElement | ImageData | string | null {
  const isBlob = options.returnType?.toLowerCase() === 'blob';
  if (!options.callback) {
    if (isBlob) throw new TypeError('The returnType "blob" needs a callback, which is given the Blob.');
    return encode(paint(diagram, options), options);
  }
  // Bad options are the caller's to hear of, now.
  frameImage(diagram, options);
  return deliverLater(diagram, options, () => (isBlob ? toBlob : encode)(paint(diagram, options), options));
}

function frameImage(diagram: Diagram, options: ImageRendererOptions): Framing {
  const framing = frameExport(diagram, options, USUAL_LIMIT);
  const { width, height } = framing;
  if (Math.max(width, height) <= LONGEST_SIDE && width * height <= MOST_PIXELS) return framing;
  throw new RangeError(
    `An image of ${width} by ${height} pixels is more than a canvas holds. Lower the scale or maxSize, or use makeSvg.`,
  );
}

function paint(diagram: Diagram, options: ImageRendererOptions): CanvasRenderingContext2D {
  const framing = frameImage(diagram, options);
  const { width, height, scale, parts } = framing;
  const verdicts = new Map<CanvasImageSource, boolean>();
  const admits = (image: CanvasImageSource): boolean =>
    verdicts.get(image) ?? verdicts.set(image, isReadable(image)).get(image)!;
  const context = createContext(width, height);
  const surface = new CanvasSurface(context, {
    tokens: diagram[scene].tokens,
    area: { x: 0, y: 0, width, height },
    shadowScale: Math.min(1, scale),
    isExact: true,
    admits,
  });
  // JPEG has no transparency, and would show it as black.
  const background = options.background ?? (options.type === 'image/jpeg' ? 'white' : null);
  drawExport(diagram, { ...options, background }, framing, surface);

  const refused = [...verdicts.keys()].filter((image) => !verdicts.get(image));
  const pictures = refused.length > 0 ? picturesIn(parts) : [];
  for (const image of refused) {
    const picture = pictures.find((each) => each.element === image);
    const message =
      `The export shows grey in place of ${picture ? describePicture(picture) : 'a pattern'}, which is from another ` +
      'origin. Serve it with CORS headers, and request it with sourceCrossOrigin.';
    reportProblem(diagram, { message, severity: 'warning' });
  }
  return context;
}

const typeOf = ({ type = '' }: ImageRendererOptions): string => (TYPES.includes(type) ? type : TYPES[0]);

function encode(
  context: CanvasRenderingContext2D,
  options: ImageRendererOptions,
): HTMLImageElement | ImageData | string {
  const { canvas } = context;
  const returnType = options.returnType?.toLowerCase();
  if (returnType === 'imagedata') return context.getImageData(0, 0, canvas.width, canvas.height);
  if (!('toDataURL' in canvas)) throw new Error('In a worker, the returnType must be "blob" or "ImageData".');
  const url = canvas.toDataURL(typeOf(options), options.details);
  if (returnType !== 'image') return url;
  const image = options.document?.createElement('img') ?? createImage()!;
  return Object.assign(image, { width: canvas.width, height: canvas.height, src: url });
}

function toBlob(context: CanvasRenderingContext2D, options: ImageRendererOptions): Promise<Blob | null> {
  const canvas = context.canvas as HTMLCanvasElement | OffscreenCanvas;
  const type = typeOf(options);
  if ('convertToBlob' in canvas) return canvas.convertToBlob({ type, quality: options.details });
  return new Promise((resolve) => canvas.toBlob(resolve, type, options.details));
}
