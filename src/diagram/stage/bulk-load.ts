import type RBush from 'rbush';
import type { BBox } from 'rbush';

/** As many children as rbush gives a node by default. */
const FAN_OUT = 9;
/** The grid on which the boxes are ordered has 2 to this power cells each way. */
const GRID_BITS = 14;
const LAST_CELL = 2 ** GRID_BITS - 1;
const SAMPLES = 300;
/** A sort key holds a box's place on the curve above its index, in the 53 bits that a number has. */
const INDEXES = 2 ** (53 - 2 * GRID_BITS);

interface TreeNode extends BBox {
  children: BBox[];
  height: number;
  leaf: boolean;
}

/** How far along the Hilbert curve a cell is. Cells that are near on the curve are near in the plane. */
function hilbert(x: number, y: number): number {
  let distance = 0;
  for (let half = 1 << (GRID_BITS - 1); half > 0; half >>= 1) {
    const isRight = (x & half) !== 0;
    const isLow = (y & half) !== 0;
    distance += half * half * ((isRight ? 3 : 0) ^ (isLow ? 1 : 0));
    if (isLow) continue;
    const turned = isRight ? ~y : y;
    y = isRight ? ~x : x;
    x = turned;
  }
  return distance;
}

function enclose(children: BBox[], height: number): TreeNode {
  let minX = Infinity;
  let minY = Infinity;
  let maxX = -Infinity;
  let maxY = -Infinity;
  for (let i = 0; i < children.length; i++) {
    const child = children[i];
    minX = Math.min(minX, child.minX);
    minY = Math.min(minY, child.minY);
    maxX = Math.max(maxX, child.maxX);
    maxY = Math.max(maxY, child.maxY);
  }
  return { children, height, leaf: height === 1, minX, minY, maxX, maxY };
}

/** Where the grid starts along an axis, and its cells in a unit. It leaves out the farthest few, which would crowd the rest. */
function gridAlong(boxes: BBox[], low: 'minX' | 'minY', high: 'maxX' | 'maxY'): [start: number, scale: number] {
  const step = Math.ceil(boxes.length / SAMPLES) || 1;
  const sample = new Float64Array(Math.ceil(boxes.length / step));
  for (let i = 0; i < sample.length; i++) sample[i] = boxes[i * step][low] + boxes[i * step][high];
  sample.sort();
  const margin = Math.floor(sample.length / 100);
  return [sample[margin], LAST_CELL / (sample[sample.length - 1 - margin] - sample[margin] || 1)];
}

/** The boxes in the order of their centres along the curve. */
function alongCurve(boxes: BBox[]): BBox[] {
  const [left, across] = gridAlong(boxes, 'minX', 'maxX');
  const [top, down] = gridAlong(boxes, 'minY', 'maxY');
  const keys = new Float64Array(boxes.length);
  boxes.forEach(({ minX, minY, maxX, maxY }, i) => {
    const column = Math.max(0, Math.min((minX + maxX - left) * across, LAST_CELL)) | 0;
    const row = Math.max(0, Math.min((minY + maxY - top) * down, LAST_CELL)) | 0;
    keys[i] = hilbert(column, row) * INDEXES + i;
  });
  keys.sort();
  return boxes.map((_, i) => boxes[keys[i] & (INDEXES - 1)]);
}

/** Replaces what is in a tree. One native sort makes this several times as quick as the tree's own `load`. */
export function bulkLoad<T extends BBox>(tree: RBush<T>, boxes: T[]): void {
  let level = alongCurve(boxes);
  let height = 1;
  for (; level.length > FAN_OUT; height++) {
    const parents: TreeNode[] = [];
    for (let i = 0; i < level.length; i += FAN_OUT) parents.push(enclose(level.slice(i, i + FAN_OUT), height));
    level = parents;
  }
  tree.fromJSON(enclose(level, height));
}
