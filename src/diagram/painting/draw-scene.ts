/** Draws the grid and the parts of a diagram on any surface that is in the coordinates of the document. */
import { messageOf, reportProblem } from '../../diagnostics/problems.js';
import { describeValue } from '../../diagnostics/wording.js';
import { drawRoot } from '../../objects/draw.js';
import { drawGrid } from '../../objects/panel-layouts/grid-layout.js';
import { clipOf } from '../../parts/clipping.js';
import type { Layer } from '../../parts/layer.js';
import type { Part } from '../../parts/part.js';
import { state } from '../../parts/part-state.js';
import type { Area, Shadow, Surface } from '../../surface/surface.js';
import type { Diagram } from '../diagram.js';

/** A part that cannot be drawn is reported once, and not in every frame. */
const reported = new WeakSet<Part>();

function shadowOf(part: Part): Shadow | null {
  if (!part.isShadowed) return null;
  const { x, y } = part.shadowOffset;
  return { color: part.shadowColor, offsetX: x, offsetY: y, blur: part.shadowBlur };
}

function drawPart(part: Part, surface: Surface): void {
  const clip = clipOf(part);
  if (clip) {
    surface.enter(null);
    surface.clipRect(clip.x, clip.y, clip.width, clip.height);
  }
  try {
    drawRoot(part, surface, shadowOf(part));
  } catch (cause) {
    if (reported.has(part)) return;
    reported.add(part);
    const message = `The part with key ${describeValue(part.key)} cannot be drawn: ${messageOf(cause)}`;
    reportProblem(part.diagram, { message, cause, severity: 'error' });
  } finally {
    if (clip) surface.leave();
  }
}

/** The parts are in order from back to front. Each is faded by its layer. */
export function drawParts(parts: readonly Part[], surface: Surface, shows?: (layer: Layer) => boolean): void {
  let layer: Layer | null = null;
  let opacity = 1;
  surface.enter(null);
  for (const part of parts) {
    if (part[state].layer !== layer) {
      layer = part[state].layer;
      opacity = !layer ? 1 : shows?.(layer) === false ? 0 : layer.opacity;
      surface.leave();
      surface.enter(null);
      surface.fade(opacity);
    }
    if (opacity > 0) drawPart(part, surface);
  }
  surface.leave();
}

/** Draws the diagram's grid over an area, if it is visible. */
export function drawBackgroundGrid({ grid }: Diagram, surface: Surface, area: Area): void {
  const { layer } = grid;
  if (!grid.visible || layer?.visible === false) return;
  const { x, y, width, height } = area;
  surface.enter(null);
  surface.fade(grid.opacity * (layer?.opacity ?? 1));
  surface.fillRect(x, y, width, height, grid.background, { naturalWidth: width, naturalHeight: height });
  drawGrid(grid, surface, area);
  surface.leave();
}
