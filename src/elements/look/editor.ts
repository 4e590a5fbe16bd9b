/** Dresses a diagram's selection, grid and tools in the role tokens. */
import type { Diagram } from '../../diagram/diagram.js';
import type { Overview } from '../../diagram/overview/overview.js';
import { Margin } from '../../geometry/margin.js';
import { Size } from '../../geometry/size.js';
import { GridLayout } from '../../layouts/grid/grid-layout.js';
import { Stretch } from '../../objects/enumerations.js';
import type { GraphObject } from '../../objects/graph-object.js';
import { Panel } from '../../objects/panel.js';
import { Placeholder } from '../../objects/placeholder.js';
import { isPanel, isShape } from '../../objects/roles.js';
import { Shape } from '../../objects/shape.js';
import { Adornment } from '../../parts/adornment.js';
import { AvoidsLinksRouter, LinkLabelRouter } from '../../parts/link/index.js';
import { FirstArrangement } from './first-arrangement.js';
import { COLORS, CORNER, OUTLINE } from './paints.js';

const GRID_STEP = 16;

/** The shape that gives an object its outline, if one does. */
function bodyOf(object: GraphObject | null): Shape | null {
  if (isShape(object)) return object;
  return isPanel(object) && object.type === Panel.Auto ? bodyOf(object.findMainElement()) : null;
}

function followFigure(_: unknown, outline: Shape): void {
  const body = bodyOf((outline.part as Adornment).adornedObject);
  const { figure, parameter1, parameter2 } =
    body && body.figure !== 'None' ? body : { figure: 'RoundedRectangle', parameter1: 3, parameter2: NaN };
  outline.set({ figure, parameter1, parameter2 });
}

/** A line along the edge of the part's own figure. */
function selectionOutline(): Adornment {
  const outline = new Shape({ ...OUTLINE, stretch: Stretch.Fill, strokeJoin: 'round' }).bind('', '', followFigure);
  return new Adornment('Spot', { pickable: false }).add(new Placeholder({ padding: 0.5 }), outline);
}

function dottedGrid(): Panel {
  const dots = new Shape('LineH', {
    stroke: COLORS.grid,
    strokeWidth: 1.5,
    strokeCap: 'round',
    strokeDashArray: [0.01, GRID_STEP - 0.01],
  });
  return new Panel('Grid', { name: 'GRID', visible: false, gridCellSize: new Size(GRID_STEP, GRID_STEP) }).add(dots);
}

function styleSelection(diagram: Diagram): void {
  diagram.nodeSelectionAdornmentTemplate = selectionOutline();
  diagram.groupSelectionAdornmentTemplate = selectionOutline();
  diagram.linkSelectionAdornmentTemplate = new Adornment('Link').add(new Shape({ ...OUTLINE, isPanelMain: true }));
  // The data must be where it says once it is painted, which it would not be in the middle of an animation.
  diagram.animationManager.isEnabled = false;
}

/** The tools' handles, and the engine's own templates, take their colours from the engine's themes. */
function styleThemes({ themeManager }: Diagram): void {
  const { accent, surface, text, link } = COLORS;
  const tools = { selection: accent, tempLink: accent, tempPort: accent, dragSelect: accent, adornmentStroke: accent };
  for (const name of ['light', 'dark'])
    themeManager.set(name, { colors: { ...tools, adornmentFill: surface, text, link } });
}

function styleTools({ toolManager }: Diagram): void {
  const { linkingTool, relinkingTool, dragSelectingTool } = toolManager;
  for (const tool of [linkingTool, relinkingTool]) {
    tool.portGravity = 60;
    for (const port of [tool.temporaryFromPort, tool.temporaryToPort]) {
      (port as Shape).set({ figure: 'RoundedRectangle', parameter1: CORNER });
    }
  }
  (dragSelectingTool.box!.findObject('SHAPE') as Shape).fill = COLORS.accentSoft;
}

export function styleEditor(diagram: Diagram): void {
  styleSelection(diagram);
  styleThemes(diagram);
  styleTools(diagram);
  diagram.set({ grid: dottedGrid(), layout: new FirstArrangement(), padding: 32, minScale: 0.01, maxScale: 8 });
  diagram.routers.add(new AvoidsLinksRouter({ joinsForks: true, linkSpacing: 6 }));
  diagram.routers.add(new LinkLabelRouter());
}

export function stylePalette(palette: Diagram): void {
  styleSelection(palette);
  const layout = new GridLayout({ spacing: new Size(12, 8) });
  palette.set({ layout, padding: new Margin(14, 10), maxSelectionCount: 1, allowZoom: false });
  palette.toolManager.contextMenuTool.isEnabled = false;
}

export function styleOverview(overview: Overview): void {
  overview.drawsTemporaryLayers = false;
  (overview.box.selectionObject as Shape).set({
    figure: 'RoundedRectangle',
    parameter1: 3,
    fill: `color-mix(in srgb, ${COLORS.accentSoft} 35%, transparent)`,
    stroke: COLORS.accent,
    strokeWidth: 1.5,
  });
}
