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
  /** In no order. */
  readonly parts: Part[] = [];
  /** The layer's place among those of its diagram. */
  index = 0;
  #ordered: Part[] | null = null;

  /** Back to front. The array is replaced when anything changes. */
  get ordered(): readonly Part[] {
    return (this.#ordered ??= this.parts.toSorted(compareInLayer));
  }

  /** Adds a part, or notes that its order has changed. */
  add(part: Part): void {
    if (this.parts[part[state].placeInLayer] !== part) part[state].placeInLayer = this.parts.push(part) - 1;
    this.#ordered = null;
  }

  delete(part: Part): void {
    const { placeInLayer } = part[state];
    const last = this.parts.pop()!;
    if (last !== part) {
      this.parts[placeInLayer] = last;
      last[state].placeInLayer = placeInLayer;
    }
    this.#ordered = null;
  }
}
