/** A track is a row or a column. Everything here serves both. */
import type { Margin } from '../../../geometry/margin.js';
import { type Pen, plainPen } from '../../../surface/surface.js';
import { definitions, layoutState } from '../../internals.js';
import { clamp } from '../../measure.js';
import type { Panel } from '../../panel.js';
import type { RowColumnDefinition } from './row-column-definition.js';

export class Track {
  /** What its elements need. */
  wanted = 0;
  /** What its elements get. */
  size = 0;
  /** Where it starts, with its separator. */
  position = 0;
  before = 0;
  after = 0;
  /** Whether it has an element or a size of its own. Other tracks take no room. */
  isUsed = false;
  isFirst = false;

  constructor(readonly definition: RowColumnDefinition | undefined) {}

  /** The size that its definition gives it, or NaN. */
  get fixed(): number {
    const { definition } = this;
    return definition ? (definition.isRow ? definition.height : definition.width) : NaN;
  }

  get total(): number {
    return this.before + this.size + this.after;
  }

  /** The size nearest to `size` that its definition allows. */
  allowed(size: number): number {
    const { definition, fixed } = this;
    return definition ? clamp(fixed >= 0 ? fixed : size, definition.minimum, definition.maximum) : size;
  }
}

/** The arranged rows and columns of a Table panel. */
export class TableState {
  constructor(
    readonly rows: Track[],
    readonly columns: Track[],
  ) {}
}

export function tracksOf(panel: Panel, isRow: boolean): readonly Track[] {
  const state = panel[layoutState];
  return state instanceof TableState ? (isRow ? state.rows : state.columns) : [];
}

export function definitionAt(panel: Panel, isRow: boolean, index: number): RowColumnDefinition | undefined {
  return panel[definitions]?.[isRow ? 'rows' : 'columns'][index];
}

/** The line before a track, if it has one. */
export function separatorOf(panel: Panel, isRow: boolean, index: number): Pen | null {
  const own = definitionAt(panel, isRow, index);
  const stroke = own?.separatorStroke ?? (isRow ? panel.defaultRowSeparatorStroke : panel.defaultColumnSeparatorStroke);
  if (stroke === null) return null;
  const usualWidth = isRow ? panel.defaultRowSeparatorStrokeWidth : panel.defaultColumnSeparatorStrokeWidth;
  const usualDashes = isRow ? panel.defaultRowSeparatorDashArray : panel.defaultColumnSeparatorDashArray;
  return plainPen(
    stroke,
    own && own.separatorStrokeWidth >= 0 ? own.separatorStrokeWidth : usualWidth,
    own?.separatorDashArray ?? usualDashes,
  );
}

/** The room before and after a track's elements. The first track has no separator. */
export function spacingOf(
  panel: Panel,
  isRow: boolean,
  index: number,
  isFirst: boolean,
): { before: number; after: number } {
  const padding = (definitionAt(panel, isRow, index)?.separatorPadding ?? panel.defaultSeparatorPadding) as Margin;
  const line = isFirst ? 0 : (separatorOf(panel, isRow, index)?.strokeWidth ?? 0);
  return { before: line + (isRow ? padding.top : padding.left), after: isRow ? padding.bottom : padding.right };
}

/** The index of the track at a coordinate of the panel, or -1 before the first. Beyond the last it is their number. */
export function trackAt(panel: Panel, isRow: boolean, coordinate: number): number {
  const tracks = tracksOf(panel, isRow);
  if (coordinate < 0 || tracks.length === 0) return -1;
  const index = tracks.findIndex((track) => coordinate < track.position + track.total);
  return index < 0 ? tracks.length : index;
}
