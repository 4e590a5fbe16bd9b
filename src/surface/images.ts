/** What can be told about any sort of image: an img, a canvas, a video or a bitmap. */
import { createContext } from './platform.js';

type AnyImage = Partial<Record<'naturalWidth' | 'naturalHeight' | 'videoWidth' | 'videoHeight', number>> & {
  width: number;
  height: number;
  complete?: boolean;
  currentSrc?: string | null;
};

/** Zero by zero while there is nothing to draw. */
export function sizeOfImage(source: CanvasImageSource): { width: number; height: number } {
  const image = source as AnyImage;
  if (image.complete === false) return { width: 0, height: 0 };
  return {
    width: image.naturalWidth ?? image.videoWidth ?? image.width,
    height: image.naturalHeight ?? image.videoHeight ?? image.height,
  };
}

/** Where a still image came from, or the empty string for one that is drawn or played. */
export function urlOfImage(source: CanvasImageSource): string {
  const image = source as AnyImage;
  return 'naturalWidth' in image ? (image.currentSrc ?? '') : '';
}

/** Whether its pixels may be read. Those of another origin may not, unless it sent CORS headers that were asked for. */
export function isReadable(image: CanvasImageSource): boolean {
  const context = createContext(1, 1);
  try {
    context.drawImage(image, 0, 0, 1, 1);
    context.getImageData(0, 0, 1, 1);
    return true;
  } catch {
    return false;
  }
}

/** An image at `scale` times its own size, as a `data:` URL. Null if it is empty, or its pixels may not be read. */
export function encodeImage(image: CanvasImageSource, scale = 1): string | null {
  const { width, height } = sizeOfImage(image);
  if (width * height === 0 || !isReadable(image)) return null;
  const context = createContext(Math.ceil(width * scale), Math.ceil(height * scale));
  context.drawImage(image, 0, 0, context.canvas.width, context.canvas.height);
  // A photograph is ten times as large as a PNG.
  const isPhoto = /\.jpe?g($|[?#])/i.test(urlOfImage(image));
  return isPhoto ? context.canvas.toDataURL('image/jpeg', 0.92) : context.canvas.toDataURL('image/png');
}
