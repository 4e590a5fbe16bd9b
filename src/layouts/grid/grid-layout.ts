import { NO_SIZE } from '../../geometry/constants.js';
import type { Margin } from '../../geometry/margin.js';
import type { Rect } from '../../geometry/rect.js';
import { Size } from '../../geometry/size.js';
import { isLink } from '../../objects/roles.js';
import type { Part } from '../../parts/part.js';
import { assignProperties } from '../../properties/assign-properties.js';
import * as kinds from '../../properties/kinds.js';
import { Affects, property, propertyChanged, type PropertySpec } from '../../properties/property.js';
import { diagramOf, isDiagram } from '../collecting.js';
import { Layout, type LayoutSubject } from '../layout.js';
import { inLayoutTransaction, placePart } from '../placing.js';
import { compareNaturally, sortInPlace } from '../sorting.js';

/** Which point of each part goes on the grid. */
export enum GridAlignment {
  /** Its top-left corner. */
  Position = 0,
  /** Its location. */
  Location = 1,
}

/** Which way a row is filled. */
export enum GridArrangement {
  LeftToRight = 0,
  RightToLeft = 1,
}

/** The order of the parts. */
export enum GridSorting {
  /** As they were found. */
  Forwards = 0,
  Reverse = 1,
  /** By the `comparer`. */
  Ascending = 2,
  Descending = 3,
}

/** Where rows end when there is no viewport to go by. */
const FALLBACK_WIDTH = 1000;

/** A part, with how far it reaches from the point that goes on the grid. Rows run from `before` to `after`. */
interface Item {
  readonly part: Part;
  readonly bounds: Rect;
  readonly before: number;
  readonly after: number;
  readonly above: number;
  readonly below: number;
  /** How far along its row that point is. */
  along: number;
}

function most(items: readonly Item[], side: 'before' | 'after' | 'above' | 'below'): number {
  return items.reduce((greatest, item) => Math.max(greatest, item[side]), -Infinity);
}

/** The least whole number of cells that covers a length, as a length. */
function inCells(length: number, cell: number): number {
  return cell > 0 ? Math.ceil(length / cell - 1e-9) * cell : length;
}

const limit = kinds.numberWhere('a number above zero, or NaN', (value) => !(value <= 0));

/** Puts parts in rows, and pays no heed to links, except that it places those with two free ends. */
export class GridLayout extends Layout {
  /** Which point of each part goes on the grid. */
  @property(kinds.enumeration(GridAlignment), GridAlignment.Location, Affects.Layout) declare alignment: GridAlignment;
  /** Which way a row is filled. */
  @property(kinds.enumeration(GridArrangement), GridArrangement.LeftToRight, Affects.Layout)
  declare arrangement: GridArrangement;
  /** With the `spacing`, the step of the grid. A larger part takes several cells. NaN fits the largest part. */
  @property(kinds.size, NO_SIZE, Affects.Layout) declare cellSize: Size;
  /** The least room between parts. */
  @property(kinds.size, new Size(10, 10).freeze(), Affects.Layout) declare spacing: Size;
  /** The order of the parts. */
  @property(kinds.enumeration(GridSorting), GridSorting.Ascending, Affects.Layout) declare sorting: GridSorting;
  /** Compares parts for sorting. By default, it goes by their `text`. */
  @property(kinds.callback, GridLayout.standardComparer as never, Affects.Layout)
  declare comparer: (a: Part, b: Part) => number;
  /** The most parts in a row, or NaN for no limit. */
  @property(limit, NaN, Affects.Layout) declare wrappingColumn: number;
  /** The greatest width of a row. NaN means that of the viewport. */
  @property(limit, NaN, Affects.Layout) declare wrappingWidth: number;
  /** Whether it runs again when the viewport changes size. It follows whether `wrappingWidth` is NaN. */
  @property(kinds.boolean, true) declare isViewportSized: boolean;

  constructor(init?: Partial<GridLayout>) {
    super();
    assignProperties(this, init);
  }

  /** Orders parts by their `text`, character by character. */
  static standardComparer(a: Part, b: Part): number {
    return a.text < b.text ? -1 : Number(a.text > b.text);
  }

  /** Orders parts by their `text`, whatever the letter case, and with "item 9" before "item 10". */
  static smartComparer(a: Part, b: Part): number {
    return compareNaturally(a.text, b.text);
  }

  override get [Symbol.toStringTag](): string {
    return 'GridLayout';
  }

  override doLayout(subject: LayoutSubject): void {
    const parts = this.collectParts(subject)
      .toArray()
      .filter((part) => !isLink(part) || (!part.fromNode && !part.toNode));
    if (parts.length === 0) return;
    const diagram = this.diagram ?? (isDiagram(subject) ? subject : diagramOf(parts));
    const { left = 0, right = 0 } = (diagram?.padding ?? {}) as Partial<Margin>;
    const viewportWidth = diagram?.viewportBounds.width ?? NaN;
    const width = this.wrappingWidth || (viewportWidth > 0 ? viewportWidth - left - right : FALLBACK_WIDTH);
    sortInPlace(parts, this.sorting, this.comparer ?? GridLayout.standardComparer);
    inLayoutTransaction(diagram, () => {
      const origin = this.initialOrigin(this.arrangementOrigin);
      const items = parts.map((part) => this.#itemOf(part));
      this.#place(items, this.#breakIntoRows(items, width), origin.x, origin.y);
    });
  }

  /** @internal */
  override [propertyChanged](spec: PropertySpec, oldValue: unknown, newValue: unknown): void {
    if (spec.name === 'wrappingWidth') this.isViewportSized = Number.isNaN(newValue);
    super[propertyChanged](spec, oldValue, newValue);
  }

  #itemOf(part: Part): Item {
    const byLocation = this.alignment === GridAlignment.Location;
    // A part has a location to measure from only once it stands somewhere.
    if (byLocation && !part.location.isReal() && !part.position.isReal()) part.moveTo(0, 0);
    const bounds = this.getLayoutBounds(part);
    const left = (byLocation && part.location.x - bounds.x) || 0;
    const above = (byLocation && part.location.y - bounds.y) || 0;
    const right = (bounds.width || 0) - left;
    const [before, after] = this.arrangement === GridArrangement.RightToLeft ? [right, left] : [left, right];
    return { part, bounds, before, after, above, below: (bounds.height || 0) - above, along: 0 };
  }

  #breakIntoRows(items: readonly Item[], width: number): Item[][] {
    const { wrappingColumn } = this;
    const gap = this.spacing.width || 0;
    const start = most(items, 'before');
    const cell = gap + (Number.isFinite(this.cellSize.width) ? this.cellSize.width : start + most(items, 'after'));
    const rows: Item[][] = [];
    let row: Item[] = [];
    for (const item of items) {
      const last = row.at(-1);
      if (last) item.along = last.along + inCells(last.after + gap + item.before, cell);
      // A narrow part claims its whole cell, so that all the rows have as many.
      const end = item.along - start + inCells(start + item.after + gap, cell) - gap;
      if (!last || row.length >= wrappingColumn || end > width + 1e-6) {
        rows.push((row = []));
        item.along = start;
      }
      row.push(item);
    }
    return rows;
  }

  #place(items: readonly Item[], rows: readonly Item[][], originX: number, originY: number): void {
    const gap = this.spacing.height || 0;
    const { height } = this.cellSize;
    // Lined up by location, each row is only as tall as it needs to be, which keeps a palette short.
    const fitted = this.alignment === GridAlignment.Location ? 0 : gap + most(items, 'below');
    const cell = Number.isFinite(height) ? height + gap : fitted;
    const isMirrored = this.arrangement === GridArrangement.RightToLeft;
    const leftOf = ({ along, before, after }: Item): number => (isMirrored ? -along - after : along - before);
    const shift = originX - items.reduce((least, item) => Math.min(least, leftOf(item)), Infinity);
    let y = originY;
    rows.forEach((row, index) => {
      y += index === 0 ? most(row, 'above') : inCells(most(rows[index - 1], 'below') + gap + most(row, 'above'), cell);
      for (const item of row) placePart(item.part, item.bounds, shift + leftOf(item), y - item.above);
    });
  }

  /** @deprecated Use `GridAlignment.Position`. */
  static readonly Position = GridAlignment.Position;
  /** @deprecated Use `GridAlignment.Location`. */
  static readonly Location = GridAlignment.Location;
  /** @deprecated Use `GridArrangement.LeftToRight`. */
  static readonly LeftToRight = GridArrangement.LeftToRight;
  /** @deprecated Use `GridArrangement.RightToLeft`. */
  static readonly RightToLeft = GridArrangement.RightToLeft;
  /** @deprecated Use `GridSorting.Forwards`. */
  static readonly Forward = GridSorting.Forwards;
  /** @deprecated Use `GridSorting.Reverse`. */
  static readonly Reverse = GridSorting.Reverse;
  /** @deprecated Use `GridSorting.Ascending`. */
  static readonly Ascending = GridSorting.Ascending;
  /** @deprecated Use `GridSorting.Descending`. */
  static readonly Descending = GridSorting.Descending;
}
