import type { Bodies } from './kit.js';

/** Ends all overlaps. From the middle outwards, each box that meets an earlier one takes the nearest free place. */
export function separate(bodies: Bodies, interacts?: (a: number, b: number) => boolean): void {
  const { count, x, y, halfWidth, halfHeight, isFixed } = bodies;
  const CLEARANCE = 2;
  const GOLDEN_ANGLE = 2.399963;
  const mean = (values: Float64Array): number => values.reduce((sum, value) => sum + value, 0) / count;
  const [middleX, middleY] = [mean(x), mean(y)];
  const sizes = halfWidth.map((half, body) => half + halfHeight[body] + CLEARANCE);
  const cellSize = Math.max(2 * mean(sizes), sizes.reduce((a, b) => Math.max(a, b), 0) / 16);
  const cells = new Map<number, number[]>();

  /** Visits the cells that a box touches, until the visitor answers true. */
  const someCell = (body: number, visit: (key: number) => boolean): boolean => {
    const [across, down] = [halfWidth[body] + CLEARANCE, halfHeight[body] + CLEARANCE];
    for (let column = Math.floor((x[body] - across) / cellSize); column * cellSize <= x[body] + across; column++) {
      for (let row = Math.floor((y[body] - down) / cellSize); row * cellSize <= y[body] + down; row++) {
        if (visit((Math.imul(column, 40503) + row) & 0x3fffffff)) return true;
      }
    }
    return false;
  };
  const overlap = (a: number, b: number): boolean =>
    Math.abs(x[a] - x[b]) < halfWidth[a] + halfWidth[b] + CLEARANCE &&
    Math.abs(y[a] - y[b]) < halfHeight[a] + halfHeight[b] + CLEARANCE &&
    (!interacts || interacts(a, b));

  const distance = x.map((at, body) => (isFixed[body] ? -1 : Math.hypot(at - middleX, y[body] - middleY)));
  for (const body of new Int32Array(count).map((_, each) => each).sort((a, b) => distance[a] - distance[b])) {
    const [homeX, homeY] = [x[body], y[body]];
    const isTaken = (key: number): boolean => cells.get(key)?.some((other) => overlap(body, other)) ?? false;
    for (let turn = 1, away = 0; !isFixed[body] && someCell(body, isTaken); turn++) {
      away += Math.max(sizes[body] / 16, away / 64);
      x[body] = homeX + away * Math.cos((body + turn) * GOLDEN_ANGLE);
      y[body] = homeY + away * Math.sin((body + turn) * GOLDEN_ANGLE);
    }
    someCell(body, (key) => {
      if (!cells.get(key)?.push(body)) cells.set(key, [body]);
      return false;
    });
  }
}
