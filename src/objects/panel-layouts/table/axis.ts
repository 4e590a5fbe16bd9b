import { definitions } from '../../internals.js';
import type { Panel } from '../../panel.js';
import { outerHeight, outerWidth } from '../arranging.js';
import type { Cell, Extent } from './cells.js';
import { Sizing } from './sizing.js';
import { definitionAt, spacingOf, Track } from './tracks.js';

const sum = (tracks: readonly Track[], value: (track: Track) => number): number =>
  tracks.reduce((all, track) => all + value(track), 0);

/** The rows, or the columns, of a table that is being measured. */
export class Axis {
  readonly tracks: Track[];
  readonly #table: Panel;
  readonly #isRow: boolean;
  /** The first track that is shown. */
  readonly #first: number;

  constructor(table: Panel, isRow: boolean, cells: readonly Cell[]) {
    this.#table = table;
    this.#isRow = isRow;
    this.#first = isRow ? table.topIndex : table.leftIndex;
    const defined = table[definitions]?.[isRow ? 'rows' : 'columns'].length ?? 0;
    const count = cells.reduce((most, cell) => Math.max(most, this.#extent(cell).start + 1), defined);
    this.tracks = [];
    for (let index = 0; index < count; index++) this.tracks.push(new Track(definitionAt(table, isRow, index)));
    for (const cell of cells) this.tracks[this.#extent(cell).start].isUsed = true;

    let isFirst = true;
    this.tracks.forEach((track, index) => {
      track.isUsed = index >= this.#first && (track.isUsed || track.allowed(0) > 0);
      if (!track.isUsed) return;
      Object.assign(track, spacingOf(table, isRow, index, isFirst), { isFirst, size: track.allowed(0) });
      isFirst = false;
    });
  }

  get total(): number {
    return sum(this.tracks, (track) => track.total);
  }

  /** Whether any of the cell is at or after the first track that is shown. */
  shows(cell: Cell): boolean {
    return this.#covered(cell).length > 0;
  }

  /** The room in which a cell is first measured. A `maximum` does not narrow it: what is too large for that is clipped. */
  limit(cell: Cell): number {
    return this.#inside(this.#covered(cell), ({ fixed, size }) => (fixed >= 0 ? Math.max(fixed, size) : Infinity));
  }

  /** The room that a cell has. */
  room(cell: Cell): number {
    return this.#inside(this.#covered(cell), (track) => track.size);
  }

  /** Where a cell's room starts. */
  start(cell: Cell): number {
    const [track] = this.#covered(cell);
    return track.position + track.before;
  }

  /** Sizes the tracks for their measured cells, within the room on offer, and so as to fill at least `least`. */
  settle(cells: readonly Cell[], offered: number, least: number): void {
    const elastic = new Map<Track, number>();
    const spanning: Cell[] = [];
    for (const cell of cells) {
      const covered = this.#covered(cell);
      const [track] = covered;
      const { span, stretches } = this.#extent(cell);
      if ((stretches ? covered.length : span) > 1) spanning.push(cell);
      else if (stretches) elastic.set(track, Math.max(elastic.get(track) ?? 0, this.#need(cell)));
      else track.size = track.allowed(Math.max(track.size, this.#need(cell)));
    }
    // A stretching element takes the size of its neighbours. With none, it shares what is left, or has its own size.
    for (const cell of cells) {
      const covered = this.#covered(cell);
      if (covered.length === 1 && !this.#extent(cell).stretches && this.#need(cell) > 0) elastic.delete(covered[0]);
    }
    for (const track of elastic.keys()) if (track.fixed >= 0) elastic.delete(track);
    const needed = [...elastic.values()].reduce((all, need) => all + need, 0);
    const left = Math.max(0, offered - this.total + sum([...elastic.keys()], (track) => track.size));
    const shared = Math.max(Math.min(needed, left), least >= offered ? left : 0);
    for (const [track, need] of elastic)
      track.size = track.allowed(needed > 0 ? (shared * need) / needed : shared / elastic.size);

    for (const cell of spanning) this.#widenFor(cell, offered);
    for (const track of this.tracks) track.wanted = track.size;
    this.#trimTo(offered);
    this.#growTo(least);
  }

  /** Gives each track its position. */
  place(start: number): void {
    let next = start;
    for (const track of this.tracks) {
      track.position = next;
      next += track.total;
    }
  }

  #widenFor(cell: Cell, offered: number): void {
    const { element } = cell;
    const covered = this.#covered(cell);
    let lacking = this.#need(cell) - this.room(cell);
    // A stretching element takes the size of its tracks, and more only up to a limit that the table has.
    if (this.#extent(cell).stretches && covered.every((track) => track.size > 0)) {
      lacking = offered < Infinity ? Math.min(lacking, offered - this.total) : 0;
    }
    const widen = (track: Track, amount: number): void => {
      const size = track.allowed(track.size + amount);
      lacking -= size - track.size;
      track.size = size;
    };
    if (lacking > 0 && element.spanAllocation) {
      const all = lacking;
      for (const track of covered) {
        const index = this.tracks.indexOf(track);
        const definition = this.#isRow ? this.#table.getRowDefinition(index) : this.#table.getColumnDefinition(index);
        widen(track, element.spanAllocation(element, definition, all));
      }
    }
    for (const track of covered.toReversed()) if (lacking > 0) widen(track, lacking);
  }

  #trimTo(offered: number): void {
    let left = offered;
    for (const track of this.tracks) {
      if (track.isUsed)
        track.size = track.allowed(Math.min(track.size, Math.max(0, left - track.before - track.after)));
      left -= track.total;
    }
  }

  #growTo(least: number): void {
    const usual = this.#isRow ? this.#table.rowSizing : this.#table.columnSizing;
    let growing = this.tracks.filter(({ definition, size, fixed }) => {
      const sizing = !definition || definition.sizing === Sizing.Default ? usual : definition.sizing;
      return sizing !== Sizing.None && size > 0 && !(fixed >= 0);
    });
    // What a track cannot take because of its maximum goes to the others in the next round.
    for (let spare = least - this.total; spare > 1e-6 && growing.length > 0; spare = least - this.total) {
      const factor = 1 + spare / sum(growing, (track) => track.size);
      const count = growing.length;
      growing = growing.filter((track) => {
        const grown = track.size * factor;
        track.size = track.allowed(grown);
        return track.size === grown;
      });
      if (growing.length === count) break;
    }
  }

  #extent(cell: Cell): Extent {
    return this.#isRow ? cell.down : cell.across;
  }

  #need(cell: Cell): number {
    return this.#isRow ? outerHeight(cell.element) : outerWidth(cell.element);
  }

  #covered(cell: Cell): Track[] {
    const { start, span } = this.#extent(cell);
    const covered = this.tracks.slice(Math.max(start, this.#first), start + span);
    return span === 1 ? covered : covered.filter((track) => track.isUsed);
  }

  /** The room across some tracks, from the elements of the first to those of the last. */
  #inside(covered: readonly Track[], size: (track: Track) => number): number {
    return (
      sum(covered, (track) => track.before + size(track) + track.after) - covered[0].before - covered.at(-1)!.after
    );
  }
}
