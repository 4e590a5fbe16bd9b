import type { Diagram } from '../../diagram/diagram.js';
import { Placeholder } from '../../objects/placeholder.js';
import { isLink } from '../../objects/roles.js';
import { Shape } from '../../objects/shape.js';
import { Adornment } from '../../parts/adornment.js';
import type { Part } from '../../parts/part.js';
import { unrecorded } from '../../tools/editing/transactions.js';

const CATEGORY = 'SearchMatch';
/** Only this many of the matches in view get a halo, so that a short query in a huge graph stays quick. */
const MOST_HALOS = 300;

function haloFor(part: Part): Adornment {
  const paint = { fill: null, stroke: 'var(--go-highlight)', strokeWidth: 4 };
  const halo = isLink(part)
    ? new Adornment('Link').add(new Shape({ ...paint, isPanelMain: true, strokeWidth: 7, opacity: 0.35 }))
    : new Adornment('Auto').add(
        new Shape('RoundedRectangle', { ...paint, strokeWidth: 3, parameter1: 12 }),
        new Placeholder(),
      );
  return halo.set({ pickable: false, adornedObject: part.selectionObject });
}

/** Marks the matches of a search: all as `isHighlighted`, for templates to bind, and those in view with a halo. */
export class Highlights {
  #diagram: Diagram | null = null;
  #parts: Part[] = [];
  #adorned = new Set<Part>();

  mark(diagram: Diagram | null, parts: Part[]): void {
    const kept = new Set(parts);
    const dropped = this.#parts.filter((part) => !kept.has(part));
    const marking = diagram ?? this.#diagram;
    if (marking) {
      unrecorded(marking, () => {
        for (const part of dropped) part.isHighlighted = false;
        for (const part of parts) part.isHighlighted = true;
      });
    }
    this.#diagram = marking;
    this.#parts = parts;
    this.adorn();
    this.#diagram = diagram;
  }

  /** Moves the halos to what is in view. */
  adorn(): void {
    const diagram = this.#diagram;
    if (!diagram) return;
    const view = diagram.viewportBounds;
    const inView = this.#parts.filter((part) => view.intersectsRect(part.actualBounds) && part.isVisible());
    const wanted = new Set(inView.slice(0, MOST_HALOS));
    unrecorded(diagram, () => {
      for (const part of this.#adorned) if (!wanted.has(part)) part.removeAdornment(CATEGORY);
      for (const part of wanted) if (!part.findAdornment(CATEGORY)) part.addAdornment(CATEGORY, haloFor(part));
    });
    this.#adorned = wanted;
  }
}
