import type { Part } from './part.js';
import { state } from './part-state.js';

/** Orders two parts of one layer from back to front. */
export function compareInLayer(one: Part, other: Part): number {
  const a = one.zOrder;
  const b = other.zOrder;
  if (a !== b && !(Number.isNaN(a) && Number.isNaN(b))) return Number.isNaN(a) || a < b ? -1 : 1;
  return one[state].sequence - other[state].sequence || one.findSubGraphLevel() - other.findSubGraphLevel();
}

/** The parts of a layer. They are sorted only when all of them are asked for. */
export class Stack {
  readonly parts = new Set<Part>();
  /** The layer's place among those of its diagram. */
  index = 0;
  #ordered: Part[] | null = null;

  /** Back to front. The array is replaced when anything changes. */
  get ordered(): readonly Part[] {
    return (this.#ordered ??= [...this.parts].sort(compareInLayer));
  }

  /** Adds a part, or notes that its order has changed. */
  add(part: Part): void {
    this.parts.add(part);
    this.#ordered = null;
  }

  delete(part: Part): void {
    this.parts.delete(part);
    this.#ordered = null;
  }
}
