import { type Kind, REFUSED } from '../../properties/kinds.js';
import { AutoLayout } from './auto-layout.js';
import { GraduatedLayout } from './graduated-layout.js';
import { GridPanelLayout } from './grid-layout.js';
import { LinearLayout } from './linear-layout.js';
import { LinkPanelLayout } from './link/link-panel-layout.js';
import { PanelLayout } from './panel-layout.js';
import { PositionLayout } from './position-layout.js';
import { SpotLayout } from './spot-layout.js';
import { BandLayout, TableLayout } from './table/table-layout.js';
import { ViewboxLayout } from './viewbox-layout.js';

export const BUILT_IN_LAYOUTS = {
  Position: new PositionLayout(),
  Vertical: new LinearLayout('Vertical'),
  Horizontal: new LinearLayout('Horizontal'),
  Auto: new AutoLayout(),
  Spot: new SpotLayout(),
  Table: new TableLayout(),
  TableRow: new BandLayout('TableRow'),
  TableColumn: new BandLayout('TableColumn'),
  Viewbox: new ViewboxLayout(),
  Grid: new GridPanelLayout(),
  Graduated: new GraduatedLayout(),
  Link: new LinkPanelLayout(),
};

const names = Object.keys(BUILT_IN_LAYOUTS);
const layouts = new Map<string, PanelLayout>(
  Object.entries(BUILT_IN_LAYOUTS).map(([name, layout]) => [name.toLowerCase(), layout]),
);

export function findPanelLayout(name: string): PanelLayout | undefined {
  return layouts.get(name.toLowerCase());
}

export function definePanelLayout(name: string, layout: PanelLayout): void {
  if (!(layout instanceof PanelLayout))
    throw new TypeError(`The panel type "${name}" needs an instance of PanelLayout.`);
  if (!findPanelLayout(name)) names.push(name);
  layout.name = name;
  layouts.set(name.toLowerCase(), layout);
}

function accept(value: unknown): PanelLayout | typeof REFUSED {
  return value instanceof PanelLayout
    ? value
    : ((typeof value === 'string' ? findPanelLayout(value) : undefined) ?? REFUSED);
}

/** A PanelLayout, or the name of one. */
export const panelType: Kind<PanelLayout> = {
  name: 'choice',
  expected: 'a PanelLayout or the name of one',
  accept,
  parse: accept,
  choices: names,
};
