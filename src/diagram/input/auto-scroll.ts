import type { Margin } from '../../geometry/margin.js';
import { Point } from '../../geometry/point.js';
import { scrollTo } from '../../tools/pointing/zooming.js';
import { respond } from '../../tools/recovery.js';
import type { Diagram } from '../diagram.js';

const STEP_MILLISECONDS = 16;
/** The pixels of a step with the pointer at the viewport's edge. Further in it is less, and beyond up to twice that. */
const STEP_PIXELS = 8;

export function autoScrollPosition(diagram: Diagram, { x, y }: Point): Point {
  const { position, scale, viewportBounds } = diagram;
  const { left, top, right, bottom } = diagram.autoScrollRegion as Margin;
  const pull = (depth: number, region: number): number =>
    region > 0 && depth > 0 ? (Math.min(2, depth / region) * STEP_PIXELS) / scale : 0;
  const across = pull(x - viewportBounds.width * scale + right, right) - pull(left - x, left);
  const down = pull(y - viewportBounds.height * scale + bottom, bottom) - pull(top - y, top);
  return new Point(
    position.x + (diagram.allowHorizontalScroll ? across : 0),
    position.y + (diagram.allowVerticalScroll ? down : 0),
  );
}

/** Scrolls a diagram while a drag stays near its edge, and lets the running tool follow. */
export class AutoScroll {
  readonly #diagram: Diagram;
  #viewPoint = new Point();
  #timer: ReturnType<typeof setTimeout> | undefined;

  constructor(diagram: Diagram) {
    this.#diagram = diagram;
  }

  follow(viewPoint: Point): void {
    const diagram = this.#diagram;
    this.#viewPoint = viewPoint;
    if (!diagram.div || diagram.computeAutoScrollPosition(viewPoint).equals(diagram.position)) this.stop();
    else this.#timer ??= this.#after(diagram.autoScrollInterval);
  }

  stop(): void {
    clearTimeout(this.#timer);
    this.#timer = undefined;
  }

  #after(delay: number): ReturnType<typeof setTimeout> {
    return setTimeout(() => respond(this.#diagram, () => this.#step()), delay);
  }

  #step(): void {
    const diagram = this.#diagram;
    if (diagram.currentTool === diagram.defaultTool && !diagram.currentTool.isActive) return this.stop();
    this.#timer = this.#after(STEP_MILLISECONDS);
    const { x, y } = diagram.computeAutoScrollPosition(this.#viewPoint);
    if (!scrollTo(diagram, x, y)) return;
    diagram.lastInput = diagram.lastInput.copy();
    diagram.lastInput.documentPoint = diagram.transformViewToDoc(diagram.lastInput.viewPoint);
    diagram.doMouseMove();
  }
}
