import type { Box } from './polyline.js';

const BLOCKED = 1;
const OPEN = 2;

/**
 * The orthogonal visibility graph of Wybrow, Marriott and Stuckey: lines along the sides of obstacles and through the
 * terminals, each as far as it can see. Vertices are numbered row by row on the grid that all the lines would make.
 */
export class VisibilityGraph {
  /** The x of each column and the y of each row. */
  readonly places: readonly [number[], number[]];
  /** How much a vertex's number grows with a step along each axis. */
  readonly strides: readonly [number, number];
  readonly #ranks: readonly Map<number, number>[];
  /** For each axis, the state of the edge that leads from a vertex to the next. */
  readonly #edges: readonly Uint8Array[];

  constructor(boxes: readonly Box[], terminals: readonly { x: number; y: number }[]) {
    const sorted = (values: number[]): number[] => [...new Set(values)].sort((one, other) => one - other);
    const columns = terminals.map(({ x }) => x);
    const rows = terminals.map(({ y }) => y);
    for (const box of boxes) {
      columns.push(box.minX, box.maxX);
      rows.push(box.minY, box.maxY);
    }
    this.places = [sorted(columns), sorted(rows)];
    this.strides = [1, this.places[0].length];
    this.#ranks = this.places.map((places) => new Map(places.map((place, rank) => [place, rank])));
    this.#edges = [0, 1].map(() => new Uint8Array(this.places[0].length * this.places[1].length));
    for (const box of boxes) this.#block(box);
    for (const { x, y } of terminals) this.#look(x, y);
    for (const { minX, minY, maxX, maxY } of boxes) {
      for (const x of [minX, maxX]) for (const y of [minY, maxY]) this.#look(x, y);
    }
  }

  vertexAt(x: number, y: number): number {
    return this.#ranks[0].get(x)! + this.#ranks[1].get(y)! * this.strides[1];
  }

  xOf(vertex: number): number {
    return this.places[0][vertex % this.strides[1]];
  }

  yOf(vertex: number): number {
    return this.places[1][Math.floor(vertex / this.strides[1])];
  }

  /** The next vertex along a heading at which a route can turn or has reached its goal, or -1. */
  next(vertex: number, heading: number, goal: number): number {
    const axis = heading % 2;
    const edges = this.#edges[axis];
    const crossing = this.#edges[1 - axis];
    const step = heading < 2 ? this.strides[axis] : -this.strides[axis];
    for (let at = vertex; edges[Math.min(at, at + step)] === OPEN;) {
      at += step;
      if (at === goal || crossing[at] === OPEN || crossing[at - this.strides[1 - axis]] === OPEN) return at;
    }
    return -1;
  }

  #block({ minX, minY, maxX, maxY }: Box): void {
    const first = this.vertexAt(minX, minY);
    const width = this.vertexAt(maxX, minY) - first;
    const last = this.vertexAt(minX, maxY);
    for (let row = first; row < last; row += this.strides[1]) {
      if (row > first) this.#edges[0].fill(BLOCKED, row, row + width);
      this.#edges[1].fill(BLOCKED, row + 1, row + width);
    }
  }

  /** Opens the edges that can be seen from a point in all four directions. */
  #look(x: number, y: number): void {
    const vertex = this.vertexAt(x, y);
    for (let axis = 0; axis < 2; axis++) {
      const edges = this.#edges[axis];
      const stride = this.strides[axis];
      const first = vertex - this.#ranks[axis].get(axis === 0 ? x : y)! * stride;
      const last = first + (this.places[axis].length - 1) * stride;
      for (let at = vertex; at < last && edges[at] === 0; at += stride) edges[at] = OPEN;
      for (let at = vertex - stride; at >= first && edges[at] === 0; at -= stride) edges[at] = OPEN;
    }
  }
}
