import { Rect } from '../../../geometry/rect.js';
import type { Surface } from '../../../surface/surface.js';
import { Stretch } from '../../enumerations.js';
import type { GraphObject } from '../../graph-object.js';
import { frame, layoutState } from '../../internals.js';
import type { Panel } from '../../panel.js';
import { alignIn, clipTo, contentArea, measureWithMargin, paddingOf, place } from '../arranging.js';
import { drawPanel, PanelLayout } from '../panel-layout.js';
import { Axis } from './axis.js';
import { type Cell, cellsOf, isBand, isRowBand } from './cells.js';
import { separatorOf, TableState, type Track, tracksOf } from './tracks.js';

/** What `measure` hands to `arrange`, which follows it at once. */
interface Plan {
  readonly cells: readonly Cell[];
  readonly rows: Axis;
  readonly columns: Axis;
}

function stripOf(table: Panel, isRow: boolean, { position, total }: Pick<Track, 'position' | 'total'>): Rect {
  const { x, y, width, height } = contentArea(table);
  return isRow ? new Rect(x, position, width, total) : new Rect(position, y, total, height);
}

function drawBackgrounds(table: Panel, surface: Surface, covering: boolean): void {
  for (const isRow of [true, false]) {
    for (const track of tracksOf(table, isRow)) {
      const { definition } = track;
      if (!definition?.background || definition.coversSeparators !== covering) continue;
      const { x, y, width, height } = stripOf(table, isRow, track);
      surface.fillRect(x, y, width, height, definition.background, table[frame]);
    }
  }
}

function drawSeparators(table: Panel, surface: Surface): void {
  for (const isRow of [true, false]) {
    tracksOf(table, isRow).forEach((track, index) => {
      const pen = track.isUsed && !track.isFirst ? separatorOf(table, isRow, index) : null;
      if (!pen) return;
      const { x, y, right, bottom } = stripOf(table, isRow, {
        position: track.position + pen.strokeWidth / 2,
        total: 0,
      });
      surface.drawLine(x, y, right, bottom, pen, table[frame]);
    });
  }
}

/** Puts elements in rows and columns. Widths are settled first, since the height of wrapped text follows from them. */
export class TableLayout extends PanelLayout {
  override name = 'Table';

  measure(
    table: Panel,
    width: number,
    height: number,
    _elements: GraphObject[],
    union: Rect,
    minWidth: number,
    minHeight: number,
  ): void {
    const all = cellsOf(table);
    const rows = new Axis(table, true, all);
    const columns = new Axis(table, false, all);
    const cells = all.filter((cell) => rows.shows(cell) && columns.shows(cell));
    for (const { element } of all) place(element, NaN, NaN);

    for (const cell of cells) measureWithMargin(cell.element, columns.limit(cell), rows.limit(cell));
    columns.settle(cells, width, minWidth);
    for (const cell of cells) {
      if (cell.across.stretches)
        measureWithMargin(cell.element, columns.room(cell), rows.limit(cell), Stretch.Horizontal);
    }
    rows.settle(cells, height, minHeight);
    for (const cell of cells) {
      if (!cell.down.stretches) continue;
      if (cell.across.stretches) measureWithMargin(cell.element, columns.room(cell), rows.room(cell), Stretch.Fill);
      else measureWithMargin(cell.element, columns.limit(cell), rows.room(cell), Stretch.Vertical);
    }
    union.width = columns.total;
    union.height = rows.total;
    table[layoutState] = { cells, rows, columns } satisfies Plan;
  }

  arrange(table: Panel, elements: GraphObject[]): void {
    const { cells, rows, columns } = table[layoutState] as Plan;
    table[layoutState] = new TableState(rows.tracks, columns.tracks);
    rows.place(paddingOf(table).top);
    columns.place(paddingOf(table).left);
    for (const band of elements.filter(isBand)) {
      const isRow = isRowBand(band);
      const track = isRow ? rows.tracks[band.row] : columns.tracks[band.column];
      const { x, y, width, height } = stripOf(table, isRow, {
        position: track ? track.position + track.before : 0,
        total: track?.size ?? 0,
      });
      Object.assign(band[frame], { x, y, width, height, naturalWidth: width, naturalHeight: height });
    }
    for (const cell of cells) {
      const area = new Rect(columns.start(cell), rows.start(cell), columns.room(cell), rows.room(cell));
      if (cell.band) area.offset(-cell.band[frame].x, -cell.band[frame].y);
      alignIn(cell.element, area, cell.across.alignment, cell.down.alignment);
      clipTo(cell.element, area);
    }
  }

  override [drawPanel](table: Panel, surface: Surface): void {
    drawBackgrounds(table, surface, false);
    drawSeparators(table, surface);
    drawBackgrounds(table, surface, true);
    super[drawPanel](table, surface);
  }
}

/** A TableRow or TableColumn panel. The table that it is in lays out its elements. */
export class BandLayout extends PanelLayout {
  constructor(name: 'TableRow' | 'TableColumn') {
    super();
    this.name = name;
  }

  measure(): void {
    throw new Error(`A ${this.name} panel must be an element of a Table panel.`);
  }

  arrange(): void {
    this.measure();
  }
}
