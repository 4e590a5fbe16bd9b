import type { Bodies } from './kit.js';

export interface RepulsionOptions {
  /** Two cells act on each other as wholes when their radii together are less than this share of their distance. */
  readonly theta: number;
  /** Bodies further apart than this ignore each other. */
  readonly reach: number;
  /** Whether the force falls with the distance, which unfolds a graph better, and not with its square. */
  readonly isLongRange: boolean;
  readonly interacts?: (a: number, b: number) => boolean;
}

/**
 * Makes a function that adds to each body the push of all the others. As with Barnes and Hut, distant bodies are lumped
 * into the cells of a tree; here cells also push whole cells, so a step takes about linear time.
 */
export function repulsion(
  { count, x, y, halfWidth, halfHeight, charge }: Bodies,
  { theta, reach, isLongRange, interacts }: RepulsionOptions,
  random: () => number,
): (forceX: Float64Array, forceY: Float64Array) => void {
  const LEAF_SIZE = 6;
  const STEPS_PER_TREE = 4;
  const NEAREST = isLongRange ? 0.01 : 2;
  const bodies = new Int32Array(count).map((_, body) => body);
  const [first, end, child] = [0, 0, 0].map(() => new Int32Array(2 * count));
  const [cellX, cellY, radius, total, fieldX, fieldY] = [0, 0, 0, 0, 0, 0].map(() => new Float64Array(2 * count));
  const typicalSize = halfWidth.reduce((sum, half, body) => sum + half + halfHeight[body], 0) / count;
  const pairs: number[] = [];
  let cellCount = 0;
  let steps = 0;

  /** Halves each cell across its longer side. The two children of a cell are numbered in a row, after it. */
  const build = (): void => {
    end[0] = count;
    cellCount = 1;
    for (let cell = 0; cell < cellCount; cell++) {
      child[cell] = 0;
      if (end[cell] - first[cell] <= LEAF_SIZE) continue;
      let [left, right, top, bottom] = [Infinity, -Infinity, Infinity, -Infinity];
      for (let i = first[cell]; i < end[cell]; i++) {
        const body = bodies[i];
        if (x[body] < left) left = x[body];
        if (x[body] > right) right = x[body];
        if (y[body] < top) top = y[body];
        if (y[body] > bottom) bottom = y[body];
      }
      const axis = right - left > bottom - top ? x : y;
      const middle = axis === x ? (left + right) / 2 : (top + bottom) / 2;
      let split = first[cell];
      for (let i = split; i < end[cell]; i++) {
        const body = bodies[i];
        if (axis[body] >= middle) continue;
        bodies[i] = bodies[split];
        bodies[split++] = body;
      }
      if (split === first[cell] || split === end[cell]) split = (first[cell] + end[cell]) >> 1;
      child[cell] = cellCount;
      first[cellCount] = first[cell];
      end[cellCount++] = split;
      first[cellCount] = split;
      end[cellCount++] = end[cell];
    }
  };

  const summarize = (cell: number): void => {
    let sumX = 0;
    let sumY = 0;
    let sum = 0;
    for (let i = first[cell]; i < end[cell]; i++) {
      sumX += x[bodies[i]];
      sumY += y[bodies[i]];
      sum += charge[bodies[i]];
    }
    const middleX = (cellX[cell] = sumX / (end[cell] - first[cell]));
    const middleY = (cellY[cell] = sumY / (end[cell] - first[cell]));
    let furthest = 0;
    for (let i = first[cell]; i < end[cell]; i++) {
      const across = x[bodies[i]] - middleX;
      const down = y[bodies[i]] - middleY;
      furthest = Math.max(furthest, across * across + down * down);
    }
    radius[cell] = Math.sqrt(furthest) + typicalSize / 2;
    total[cell] = sum;
    fieldX[cell] = fieldY[cell] = 0;
  };

  const pushBodies = (cell: number, other: number, forceX: Float64Array, forceY: Float64Array): void => {
    for (let i = first[cell]; i < end[cell]; i++) {
      const a = bodies[i];
      for (let j = cell === other ? i + 1 : first[other]; j < end[other]; j++) {
        const b = bodies[j];
        if (interacts && !interacts(a, b)) continue;
        let across = x[a] - x[b];
        let down = y[a] - y[b];
        if (across === 0 && down === 0) {
          across = random() - 0.5;
          down = random() - 0.5;
        }
        const squared = across * across + down * down;
        let push = charge[a] * charge[b];
        if (isLongRange) push /= squared + NEAREST;
        else {
          const gapX = Math.max(0, Math.abs(across) - halfWidth[a] - halfWidth[b]);
          const gapY = Math.max(0, Math.abs(down) - halfHeight[a] - halfHeight[b]);
          const gapSquared = gapX * gapX + gapY * gapY;
          if (gapSquared > reach * reach) continue;
          push /= (gapSquared + NEAREST * NEAREST) * Math.sqrt(squared);
        }
        forceX[a] += across * push;
        forceY[a] += down * push;
        forceX[b] -= across * push;
        forceY[b] -= down * push;
      }
    }
  };

  return (forceX, forceY) => {
    if (steps++ % STEPS_PER_TREE === 0) build();
    for (let cell = 0; cell < cellCount; cell++) summarize(cell);
    for (pairs.push(0, 0); pairs.length > 0;) {
      const a = pairs.pop()!;
      const b = pairs.pop()!;
      if (a === b) {
        if (child[a]) pairs.push(child[a], child[a], child[a] + 1, child[a] + 1, child[a], child[a] + 1);
        else pushBodies(a, a, forceX, forceY);
        continue;
      }
      const across = cellX[a] - cellX[b];
      const down = cellY[a] - cellY[b];
      const distance = Math.sqrt(across * across + down * down);
      const radii = radius[a] + radius[b];
      if (distance - radii > reach) continue;
      if (radii < theta * distance && !interacts) {
        const gap = Math.max(distance - typicalSize, distance / 2);
        if (gap > reach) continue;
        const push = 1 / (isLongRange ? distance * distance : gap * gap * distance);
        fieldX[a] += across * push * total[b];
        fieldY[a] += down * push * total[b];
        fieldX[b] -= across * push * total[a];
        fieldY[b] -= down * push * total[a];
      } else if (child[a] && (!child[b] || radius[a] > radius[b])) pairs.push(child[a], b, child[a] + 1, b);
      else if (child[b]) pairs.push(child[b], a, child[b] + 1, a);
      else pushBodies(a, b, forceX, forceY);
    }
    for (let cell = 0; cell < cellCount; cell++) {
      for (let inner = child[cell]; child[cell] && inner < child[cell] + 2; inner++) {
        fieldX[inner] += fieldX[cell];
        fieldY[inner] += fieldY[cell];
      }
      for (let i = first[cell]; !child[cell] && i < end[cell]; i++) {
        forceX[bodies[i]] += fieldX[cell] * charge[bodies[i]];
        forceY[bodies[i]] += fieldY[cell] * charge[bodies[i]];
      }
    }
  };
}
