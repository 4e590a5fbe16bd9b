/** Writes a layout's result to the parts. */
import type { Diagram } from '../diagram/diagram.js';
import type { Point } from '../geometry/point.js';
import { Rect } from '../geometry/rect.js';
import type { Part } from '../parts/part.js';
import type { Layout } from './layout.js';

const DEFAULT_SPACING = 20;
/** Small parts get this much room each way, which leaves some for their links. */
const LEAST_CELL = 50;

/** Makes changes as one transaction, or as part of the one that is open. */
export function inLayoutTransaction(diagram: Diagram | null, change: () => void): void {
  if (!diagram || diagram.undoManager.isInTransaction) return change();
  diagram.startTransaction('Layout');
  try {
    change();
  } finally {
    diagram.commitTransaction('Layout');
  }
}

/** Moves a part so that its layout bounds, as `getLayoutBounds` has just given them, start at (x, y). */
export function placePart(part: Part, layoutBounds: Rect, x: number, y: number): void {
  const { position } = part;
  part.moveTo(x + (position.x - layoutBounds.x || 0), y + (position.y - layoutBounds.y || 0));
}

/** Puts parts in a square of rows at `origin`, or below the `placed` ones if those are in the way. */
export function placeInRows(layout: Layout, parts: readonly Part[], placed: readonly Part[], origin: Point): void {
  const perRow = Math.ceil(Math.sqrt(parts.length));
  const block = new Rect(origin.x, origin.y, 0, 0);
  let x = 0;
  let y = 0;
  const cells = parts.map((part, index) => {
    const bounds = layout.getLayoutBounds(part);
    if (index > 0 && index % perRow === 0) [x, y] = [0, Math.max(block.height, y + LEAST_CELL) + DEFAULT_SPACING];
    const cell = { part, bounds, x, y };
    block.width = Math.max(block.width, x + bounds.width);
    block.height = Math.max(block.height, y + bounds.height);
    x += Math.max(bounds.width, LEAST_CELL) + DEFAULT_SPACING;
    return cell;
  });
  const obstacles = placed.map((part) => part.actualBounds).filter((bounds) => bounds.isReal());
  if (obstacles.some((bounds) => bounds.intersectsRect(block))) {
    block.y = obstacles.reduce((lowest, bounds) => Math.max(lowest, bounds.bottom), -Infinity) + DEFAULT_SPACING;
  }
  for (const cell of cells) placePart(cell.part, cell.bounds, block.x + cell.x, block.y + cell.y);
}
