/** Works out from the options which parts an export shows, and where. */
import { valuesOf } from '../../collections/iterator.js';
import { describeValue } from '../../diagnostics/wording.js';
import { Margin } from '../../geometry/margin.js';
import { Rect } from '../../geometry/rect.js';
import { isGroup } from '../../objects/roles.js';
import type { Part } from '../../parts/part.js';
import { state } from '../../parts/part-state.js';
import type { Area, Surface } from '../../surface/surface.js';
import type { Diagram } from '../diagram.js';
import { engine, scene } from '../internals.js';
import { drawBackgroundGrid, drawParts } from '../painting/draw-scene.js';
import { compareParts } from '../stage/layer-list.js';
import { likenesses } from './likenesses.js';
import type { DiagramRendererOptions } from './options.js';

export interface Framing {
  /** In whole pixels. */
  readonly width: number;
  readonly height: number;
  readonly scale: number;
  /** The area of the document that is shown, with the padding. */
  readonly area: Area;
  /** From back to front. */
  readonly parts: readonly Part[];
}

/** A size that is this little over a whole number of pixels is not rounded up. */
const ROUNDING = 1e-6;

function chosenParts(diagram: Diagram, { parts, showTemporary }: DiagramRendererOptions): Part[] | null {
  if (!parts) return null;
  const chosen = new Set<Part>();
  for (const object of valuesOf(parts)) {
    const part = object?.part;
    if (!part) throw new TypeError(`The parts to export must be Parts, but one is ${describeValue(object)}.`);
    chosen.add(part);
  }
  // A set's loop also visits what is added during it.
  for (const part of chosen) {
    if (isGroup(part)) for (const member of part.memberParts) chosen.add(member);
    if (showTemporary) for (const adornment of part.adornments) chosen.add(adornment);
  }
  const isDrawn = (part: Part): boolean => part.diagram === diagram && part[state].isShown;
  return [...chosen].filter((part) => isDrawn(part) && part.actualBounds.isReal()).sort(compareParts);
}

/** What the parts cover, with their shadows. */
function extentOf(parts: readonly Part[], start: Rect | null): Rect {
  let extent = start;
  for (const part of parts) {
    if (start && !part.isShadowed) continue;
    const bounds = part.actualBounds.copy();
    const { shadowOffset, shadowBlur } = part;
    if (part.isShadowed) {
      bounds.unionRect(bounds.copy().offset(shadowOffset.x, shadowOffset.y).inflate(shadowBlur, shadowBlur));
    }
    extent = extent?.unionRect(bounds) ?? bounds;
  }
  return extent ?? new Rect(0, 0, 0, 0);
}

function documentExtent(diagram: Diagram): Rect {
  const bounds = diagram.documentBounds.copy().subtractMargin(marginOf(diagram.padding));
  if (!bounds.isReal()) return new Rect(0, 0, 0, 0);
  if (diagram.fixedBounds.isReal()) return bounds;
  const counts = (part: Part): boolean => part.isInDocumentBounds && part.layer!.isInDocumentBounds;
  return extentOf(diagram[scene].partsIn(bounds).filter(counts), bounds);
}

const marginOf = (padding: Margin | number): Margin => (typeof padding === 'number' ? new Margin(padding) : padding);

/** `usualLimit` is the greatest width and height where `maxSize` gives none. */
export function frameExport(diagram: Diagram, options: DiagramRendererOptions, usualLimit: number): Framing {
  diagram[engine].cycle.update();
  const { position, size, maxSize, showTemporary } = options;
  let { scale } = options;
  if (scale !== undefined && !Number.isNaN(scale) && !(scale > 0 && scale < Infinity)) {
    throw new RangeError(`The scale of an export must be above zero, or NaN, not ${describeValue(scale)}.`);
  }
  const chosen = chosenParts(diagram, options);
  const viewport = diagram.viewportBounds;
  const isView = !chosen && !position && !size && scale === undefined && viewport.isReal() && viewport.width > 0;
  const extent = isView ? viewport : chosen ? extentOf(chosen, null) : documentExtent(diagram);
  const padding = marginOf(options.padding ?? (isView ? 0 : 1));
  const corner = position?.isReal() ? position : extent;
  const across = axisOf(extent.right - corner.x, padding.left + padding.right, size?.width, maxSize?.width, usualLimit);
  const down = axisOf(
    extent.bottom - corner.y,
    padding.top + padding.bottom,
    size?.height,
    maxSize?.height,
    usualLimit,
  );

  if (isView) scale = diagram.scale;
  else if (Number.isNaN(scale)) scale = Math.min(1, across.scaleToFit, down.scaleToFit);
  else if (position || !(across.isGiven || down.isGiven)) scale ??= 1;
  else scale ??= Math.min(across.scaleToFit, down.scaleToFit);
  if (!(scale > 0 && scale < Infinity)) scale = 1;

  const width = across.pixelsAt(scale);
  const height = down.pixelsAt(scale);
  const area = {
    x: corner.x - padding.left / scale,
    y: corner.y - padding.top / scale,
    width: width / scale,
    height: height / scale,
  };
  const parts = chosen ?? diagram[scene].partsIn(area).filter((part) => showTemporary || !part.layer!.isTemporary);
  return { width, height, scale, area, parts };
}

/** The width or the height of an export. `length` is that of the drawing, in the document. */
function axisOf(length: number, padding: number, given = NaN, limit = NaN, usualLimit: number) {
  const most = limit >= 0 ? limit : usualLimit;
  const isGiven = given >= 0 && given < Infinity;
  return {
    isGiven,
    scaleToFit: length > 0 ? ((isGiven ? Math.min(given, most) : most) - padding) / length : Infinity,
    pixelsAt: (scale: number): number =>
      Math.max(1, Math.ceil(Math.min(isGiven ? given : length * scale + padding, most) - ROUNDING)),
  };
}

/** Draws an export on a surface whose units are its pixels. */
export function drawExport(
  diagram: Diagram,
  options: DiagramRendererOptions,
  framing: Framing,
  surface: Surface,
): void {
  const { width, height, scale, area, parts } = framing;
  likenesses.add(surface);
  surface.fillRect(0, 0, width, height, options.background ?? null, { naturalWidth: width, naturalHeight: height });
  surface.enter(null);
  surface.transform(scale, 0, 0, scale, -area.x * scale, -area.y * scale);
  if (options.showGrid ?? options.showTemporary) drawBackgroundGrid(diagram, surface, area);
  drawParts(parts, surface);
  surface.leave();
}
