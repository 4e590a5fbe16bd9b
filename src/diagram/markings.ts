import { type GoIterable, valuesOf } from '../collections/iterator.js';
import { GoSet } from '../collections/set.js';
import { describeValue } from '../diagnostics/wording.js';
import { isPart } from '../objects/roles.js';
import type { Part } from '../parts/part.js';
import type { Diagram } from './diagram.js';

/** Parts in an array, a List, a Set or an iterator. */
export type Parts = GoIterable<Part> | Iterable<Part>;

const LARGE_SELECTION = 500;

/** Which parts of a diagram are selected, and which are highlighted. */
export class Markings {
  readonly selection = new GoSet<Part>();
  readonly highlighteds = new GoSet<Part>();
  /** Whether so many parts have been selected, since none was, that those out of view are not adorned. */
  isLarge = false;
  readonly #diagram: Diagram;
  /** The parts that were selected when they were removed, and those of them that a replay has brought back. */
  #leftSelected: WeakSet<Part> | null = null;
  readonly #returned: Part[] = [];

  constructor(diagram: Diagram) {
    this.#diagram = diagram;
  }

  /** Takes in a part's own flags. */
  note(part: Part): void {
    const isHere = part.diagram === this.#diagram;
    if (isHere && part.isSelected) this.selection.add(part);
    else this.selection.delete(part);
    this.isLarge = this.selection.count > (this.isLarge ? 0 : LARGE_SELECTION);
    if (isHere && part.isHighlighted) this.highlighteds.add(part);
    else this.highlighteds.delete(part);
  }

  /** Hears that a selected part is being removed. */
  noteDeparture(part: Part): void {
    (this.#leftSelected ??= new WeakSet()).add(part);
  }

  noteArrival(part: Part): void {
    if (this.#leftSelected?.delete(part) && this.#diagram.undoManager.isUndoingRedoing) this.#returned.push(part);
  }

  /** Selects again what an undo, a redo or a rollback has brought back. */
  reselect(): void {
    if (this.#returned.length > 0) this.select([...this.selection, ...this.#returned.splice(0)]);
  }

  /** Makes these the selection. The events are raised only if that changes it. */
  select(parts: Parts, raisesEvents = true): void {
    const wanted = this.#own(parts);
    const { selection } = this;
    if (wanted.size === selection.count && selection.all((part) => wanted.has(part))) return;
    if (raisesEvents) this.#diagram.raiseDiagramEvent('ChangingSelection', selection);
    for (const part of selection.toArray()) if (!wanted.has(part)) part.isSelected = false;
    this.isLarge ||= wanted.size > LARGE_SELECTION;
    wanted.forEach((part) => (part.isSelected = true));
    this.isLarge &&= selection.count > 0;
    if (raisesEvents) this.#diagram.raiseDiagramEvent('ChangedSelection', selection);
  }

  highlight(parts: Parts): void {
    const wanted = this.#own(parts);
    for (const part of this.highlighteds.toArray()) if (!wanted.has(part)) part.isHighlighted = false;
    for (const part of wanted) part.isHighlighted = true;
  }

  #own(parts: Parts): Set<Part> {
    const own = new Set<Part>();
    for (const part of valuesOf(parts)) {
      if (!isPart(part)) throw new TypeError(`Only a Part can be selected or highlighted, not ${describeValue(part)}.`);
      if (part.diagram === this.#diagram) own.add(part);
    }
    return own;
  }
}
