import type { Diagram } from '../../diagram/diagram.js';
import { Point } from '../../geometry/point.js';
import type { Rect } from '../../geometry/rect.js';
import { Size } from '../../geometry/size.js';
import { isLink } from '../../objects/roles.js';
import type { Shape } from '../../objects/shape.js';
import type { Part } from '../../parts/part.js';
import { state } from '../../parts/part-state.js';
import { guideline } from '../looks.js';

type Axis = 'x' | 'y';

const EXTENT = { x: 'width', y: 'height' } as const;
/** The middle comes first, and so wins a tie. */
const LINES = [0.5, 0, 1];
/** How far along a line other parts are looked for, in units of the document. */
const REACH = 1000;
/** Lines this close are aligned. */
const EXACT = 0.26;

const boundsOf = (part: Part): Rect => part.selectionObject.getDocumentBounds();

/** Aligns the edges and the middle of a moving part with those of the parts in view, and shows lines where they agree. */
export class Guidelines {
  readonly #diagram: Diagram;
  readonly #part: Part;
  readonly #start: Rect;
  readonly #isMoving: (part: Part) => boolean;
  readonly #lines: Part[] = [];

  /** The part must be where the offsets are measured from. */
  constructor(part: Part, isMoving: (part: Part) => boolean) {
    part.ensureBounds();
    this.#diagram = part.diagram!;
    this.#part = part;
    this.#start = boundsOf(part);
    this.#isMoving = isMoving;
  }

  /** The nearest offset, within some pixels of the one wanted, at which the part is aligned. */
  snap(offset: Point, pixels: number): Point {
    const box = this.#start.copy().offset(offset.x, offset.y);
    const pull = (axis: Axis): number => {
      let least = Infinity;
      for (const fraction of LINES) {
        for (const { gap } of this.#matches(box, axis, fraction, pixels / this.#diagram.scale)) {
          if (Math.abs(gap) < Math.abs(least) - EXACT) least = gap;
        }
      }
      return least === Infinity ? 0 : least;
    };
    return new Point(offset.x + pull('x'), offset.y + pull('y'));
  }

  /** Shows the lines on which the part is aligned now. */
  show(): void {
    const diagram = this.#diagram;
    this.#part.ensureBounds();
    const box = boundsOf(this.#part);
    let count = 0;
    for (const axis of ['x', 'y'] as const) {
      for (const fraction of LINES) {
        const matches = this.#matches(box, axis, fraction, EXACT);
        if (matches.length === 0) continue;
        const span = matches.reduce((union, { bounds }) => union.unionRect(bounds), box.copy());
        const line = (this.#lines[count++] ??= guideline());
        const desiredSize = axis === 'x' ? new Size(0, span.height) : new Size(span.width, 0);
        (line.elt(0) as Shape).set({ desiredSize, strokeWidth: 1 / diagram.scale });
        line.location = Object.assign(span.center, { [axis]: box[axis] + fraction * box[EXTENT[axis]] });
        diagram.add(line);
        // With the middles aligned, lines at the edges would say nothing new.
        if (fraction === 0.5) break;
      }
    }
    for (const line of this.#lines.slice(count)) diagram.remove(line);
  }

  hide(): void {
    for (const line of this.#lines) this.#diagram.remove(line);
  }

  /** Only a thin strip along the line is searched. Middles go with middles, and edges with edges. */
  #matches(box: Rect, axis: Axis, fraction: number, tolerance: number): { gap: number; bounds: Rect }[] {
    const extent = EXTENT[axis];
    const at = box[axis] + fraction * box[extent];
    const strip = box.copy().inflate(REACH, REACH).intersectRect(this.#diagram.viewportBounds);
    strip[axis] = at - tolerance;
    strip[extent] = 2 * tolerance;
    return (this.#part[state].host?.partsTouching(strip) ?? []).flatMap((other) => {
      if (isLink(other) || other.layer!.isTemporary || this.#isMoving(other) || this.#part.isMemberOf(other)) return [];
      const bounds = boundsOf(other);
      const gaps = (fraction === 0.5 ? [0.5] : [0, 1]).map((each) => bounds[axis] + each * bounds[extent] - at);
      return gaps.filter((gap) => Math.abs(gap) <= tolerance).map((gap) => ({ gap, bounds }));
    });
  }
}
