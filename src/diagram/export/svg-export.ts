import { guarded } from '../../diagnostics/problems.js';
import type { GraphObject } from '../../objects/graph-object.js';
import { SvgNode } from '../../surface/svg/svg-node.js';
import { SvgSurface } from '../../surface/svg/svg-surface.js';
import type { Diagram } from '../diagram.js';
import { scene } from '../internals.js';
import { markUp } from '../painting/svg-markup.js';
import { drawExport, frameExport } from './framing.js';
import type { SvgRendererOptions } from './options.js';
import { deliverLater } from './pictures.js';

/** Where there is no DOM, the result is a stand-in whose `outerHTML` is the file. It is null with a `callback`. */
export function makeSvg(diagram: Diagram, options: SvgRendererOptions = {}): SVGElement | null {
  if (!options.callback) return buildSvg(diagram, options);
  // Bad options are the caller's to hear of, now.
  frameExport(diagram, options, Infinity);
  return deliverLater(diagram, options, () => buildSvg(diagram, options));
}

function buildSvg(diagram: Diagram, options: SvgRendererOptions): SVGElement {
  const { elementFinished } = options;
  const framing = frameExport(diagram, options, Infinity);
  const { width, height, scale } = framing;
  const objects = new Map<SvgNode, GraphObject>();
  const settings = {
    tokens: diagram[scene].tokens,
    idPrefix: 'go-',
    shadowScale: Math.min(1, scale),
    embedsImages: true,
    // A program that goes through the elements expects an image for each picture.
    sharesImages: !elementFinished,
  };
  const surface = new SvgSurface(settings, (object, group) => {
    const node = markUp(object, group);
    if (elementFinished) objects.set(node, object);
    return node;
  });
  drawExport(diagram, options, framing, surface);
  const root = new SvgNode('svg', { width, height, viewBox: `0 0 ${width} ${height}`, direction: 'ltr' });
  for (const node of surface.nodes) root.appendChild(node);

  const finish = (node: SvgNode, element: SVGElement): void => {
    const object = objects.get(node);
    if (object) guarded(diagram, 'elementFinished', () => elementFinished!(object, element));
  };
  const page = options.document ?? (globalThis.document as Document | undefined);
  if (page) return root.toElement(page, finish);
  for (const node of objects.keys()) finish(node, node as unknown as SVGElement);
  return root as unknown as SVGElement;
}
