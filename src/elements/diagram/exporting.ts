import { describeValue } from '../../diagnostics/wording.js';
import type { Diagram } from '../../diagram/diagram.js';
import type { ImageRendererOptions, SvgRendererOptions } from '../../diagram/export/options.js';
import { Size } from '../../geometry/size.js';
import { COLORS } from '../look/paints.js';

/** What `export` can make. */
export type ExportFormat = 'svg' | 'png' | 'json';

/** The engine's options for a picture. By default it shows the whole document, at scale 1, on the theme's background. */
export type ExportOptions = Omit<ImageRendererOptions & SvgRendererOptions, 'callback' | 'returnType' | 'type'>;

/** A PNG is shrunk to fit this, since a browser's canvas is limited. */
const LARGEST_IMAGE = new Size(8192, 8192).freeze();
const PADDING = 16;
const PICTURE_TIMEOUT = 5000;

export async function exportDiagram(diagram: Diagram, format: ExportFormat, options: ExportOptions): Promise<Blob> {
  if (format === 'json') return new Blob([diagram.model.toJson()], { type: 'application/json' });
  if (format !== 'svg' && format !== 'png') {
    throw new RangeError(`A diagram is exported as "svg", "png" or "json", not as ${describeValue(format)}.`);
  }
  const extent = options.size ? {} : { scale: format === 'svg' ? 1 : NaN, padding: PADDING };
  const common = { background: COLORS.background, callbackTimeout: PICTURE_TIMEOUT, ...extent };
  if (format === 'png') {
    const blob = await new Promise<Blob | null>((callback) => {
      diagram.makeImageData({
        ...common,
        maxSize: LARGEST_IMAGE,
        ...options,
        type: 'image/png',
        returnType: 'blob',
        callback,
      });
    });
    if (!blob) throw new Error('The browser could not make an image of that size.');
    return blob;
  }
  const svg = await new Promise<SVGElement>((callback) => diagram.makeSvg({ ...common, ...options, callback }));
  return new Blob([new XMLSerializer().serializeToString(svg)], { type: 'image/svg+xml' });
}
