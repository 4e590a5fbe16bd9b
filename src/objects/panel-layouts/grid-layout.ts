import type { Rect } from '../../geometry/rect.js';
import type { Area, Surface } from '../../surface/surface.js';
import type { GraphObject } from '../graph-object.js';
import { elements, frame } from '../internals.js';
import type { Panel } from '../panel.js';
import { isShape } from '../roles.js';
import type { Shape } from '../shape.js';
import { drawPanel, PanelLayout, pickableElements } from './panel-layout.js';

/** Lines that would be closer than this many pixels are left out. */
const LEAST_SPACING = 3;
/** A bound on the work for one kind of line, however large the panel. */
const MOST_LINES = 10_000;
const DEFAULT_SIZE = 100;

const runsAcross = (shape: Shape): boolean => shape.figure === 'LineH' || shape.figure === 'BarH';

/** Draws the lines and bars of a Grid panel over any area, in the panel's coordinates. */
export function drawGrid(panel: Panel, surface: Surface, area: Area): void {
  const shapes = panel[elements].filter(isShape).filter((shape) => shape.visible);
  for (const shape of shapes) {
    const isAcross = runsAcross(shape);
    const isBar = shape.figure.startsWith('Bar');
    const cell = isAcross ? panel.gridCellSize.height : panel.gridCellSize.width;
    const step = cell * shape.interval;
    const origin = isAcross ? panel.gridOrigin.y : panel.gridOrigin.x;
    const [start, extent] = isAcross ? [area.y, area.height] : [area.x, area.width];
    if (step * surface.detail < LEAST_SPACING || !(extent / step < MOST_LINES)) continue;
    const wanted = isAcross ? shape.height : shape.width;
    const thickness = isBar ? (wanted >= 0 ? wanted : cell) : shape.strokeWidth;
    // Where a rarer line of the same kind falls, it takes this one's place.
    const rarer = shapes.filter((other) => other.figure === shape.figure && other.interval > shape.interval);

    surface.enter(null);
    surface.fade(shape.opacity);
    const first = Math.ceil((start - thickness - origin) / step);
    for (let count = 0; count <= (extent + 2 * thickness) / step; count++) {
      const index = (first + count) * shape.interval;
      if (rarer.some((other) => index % other.interval === 0)) continue;
      const at = origin + index * cell;
      if (isBar && isAcross) surface.fillRect(area.x, at, area.width, thickness, shape.fill, panel[frame]);
      else if (isBar) surface.fillRect(at, area.y, thickness, area.height, shape.fill, panel[frame]);
      else if (isAcross) surface.drawLine(dashStart(shape, area.x), at, area.x + area.width, at, shape, panel[frame]);
      else surface.drawLine(at, dashStart(shape, area.y), at, area.y + area.height, shape, panel[frame]);
    }
    surface.leave();
  }
}

/** A dashed line starts on a whole number of its patterns, so that it looks the same whichever part is drawn. */
function dashStart({ strokeDashArray }: Shape, from: number): number {
  const period = 2 * (strokeDashArray?.reduce((sum, each) => sum + each, 0) ?? 0);
  return period > 0 ? Math.floor(from / period) * period : from;
}

/** Repeats its LineH, LineV, BarH and BarV shapes over its area. */
export class GridPanelLayout extends PanelLayout {
  override name = 'Grid';

  measure(_panel: Panel, width: number, height: number, _elements: GraphObject[], union: Rect): void {
    union.width = width < Infinity ? width : DEFAULT_SIZE;
    union.height = height < Infinity ? height : DEFAULT_SIZE;
  }

  arrange(): void {
    // The elements describe lines, and have no place of their own.
  }

  override [pickableElements](): readonly GraphObject[] {
    return [];
  }

  override [drawPanel](panel: Panel, surface: Surface): void {
    const { naturalWidth: width, naturalHeight: height } = panel[frame];
    surface.clipRect(0, 0, width, height);
    drawGrid(panel, surface, { x: 0, y: 0, width, height });
  }
}
