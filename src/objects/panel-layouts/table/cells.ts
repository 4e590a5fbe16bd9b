import { Spot } from '../../../geometry/spot.js';
import { Stretch } from '../../enumerations.js';
import type { GraphObject } from '../../graph-object.js';
import { elements } from '../../internals.js';
import { hasDesiredExtent, stretchesAcross, stretchesDown } from '../../measure.js';
import type { Panel } from '../../panel.js';
import { isPanel } from '../../roles.js';
import { definiteSpot } from '../arranging.js';
import { definitionAt } from './tracks.js';

/** Where an element is along one axis of a table, and how it behaves there. */
export interface Extent {
  readonly start: number;
  readonly span: number;
  readonly stretches: boolean;
  readonly alignment: Spot;
}

/** A visible element of a table, or of a TableRow or TableColumn panel in it. */
export interface Cell {
  readonly element: GraphObject;
  /** The TableRow or TableColumn panel that holds it. */
  readonly band: Panel | null;
  readonly across: Extent;
  readonly down: Extent;
}

/** Whether an element is a TableRow or TableColumn panel, which only passes its elements on to the table. */
export function isBand(element: GraphObject): element is Panel {
  return isPanel(element) && (element.type.name === 'TableRow' || element.type.name === 'TableColumn');
}

export function isRowBand(band: Panel): boolean {
  return band.type.name === 'TableRow';
}

function extentOf(table: Panel, band: Panel | null, element: GraphObject, isRow: boolean): Extent {
  const placed = band && isRowBand(band) === isRow ? band : element;
  const start = isRow ? placed.row : placed.column;
  const definition = definitionAt(table, isRow, start);
  const stretch =
    [element.stretch, band?.defaultStretch, definition?.stretch, (band ?? table).defaultStretch].find(
      (each) => each !== undefined && each !== Stretch.Default,
    ) ?? Stretch.None;
  const inherited = definiteSpot(
    band?.defaultAlignment ?? Spot.Default,
    definiteSpot(definition?.alignment ?? Spot.Default, table.defaultAlignment),
  );
  return {
    start,
    span: Math.floor(isRow ? element.rowSpan : element.columnSpan),
    stretches: (isRow ? stretchesDown(stretch) : stretchesAcross(stretch)) && !hasDesiredExtent(element, isRow),
    alignment: definiteSpot(element.alignment, inherited),
  };
}

export function cellsOf(table: Panel): Cell[] {
  const cells: Cell[] = [];
  const add = (element: GraphObject, band: Panel | null): void => {
    if (!element.visible) return;
    cells.push({
      element,
      band,
      across: extentOf(table, band, element, false),
      down: extentOf(table, band, element, true),
    });
  };
  for (const element of table[elements]) {
    if (!isBand(element)) add(element, null);
    else if (element.visible) for (const inner of element[elements]) add(inner, element);
  }
  return cells;
}
