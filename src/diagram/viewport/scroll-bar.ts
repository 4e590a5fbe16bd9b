import { clamp } from '../../objects/measure.js';
import type { Needs } from '../engine.js';
import { ScrollMode } from '../enumerations.js';

/** The breadth that takes the pointer, and the shortest thumb, in pixels. */
const BREADTH = 12;
const SHORTEST = 28;

const AXES = {
  horizontal: { start: 'x', extent: 'width', edge: 'left', side: 'bottom', breadth: 'height', pointer: 'clientX' },
  vertical: { start: 'y', extent: 'height', edge: 'top', side: 'right', breadth: 'width', pointer: 'clientY' },
} as const;

/**
 * A thumb that floats over one edge of the diagram. Unlike the browser's own bar it takes no room, so it never
 * changes the viewport, and it serves a document of any size.
 */
export class ScrollBar {
  readonly element: HTMLElement;
  readonly #engine: Needs<'viewport'>;
  readonly #axis: (typeof AXES)[keyof typeof AXES];
  /** How far the document moves for each pixel that the thumb does. */
  #gearing = 0;
  #shown = '';

  constructor(engine: Needs<'viewport'>, page: Document, axis: keyof typeof AXES) {
    this.#engine = engine;
    this.#axis = AXES[axis];
    this.element = page.createElement('div');
    this.element.setAttribute('part', 'scrollbar');
    this.element.style.cssText =
      `position:absolute;display:none;${this.#axis.side}:0;${this.#axis.breadth}:${BREADTH}px;box-sizing:border-box;` +
      'border:3px solid transparent;border-radius:6px;touch-action:none;' +
      'background:var(--go-scrollbar,rgba(128,128,128,.5)) padding-box';
    this.element.addEventListener('pointerdown', (event) => this.#drag(event));
  }

  update(): void {
    const { diagram, viewport } = this.#engine;
    const { start, extent, edge } = this.#axis;
    const view = viewport.bounds;
    const range = viewport.scrollBounds;
    const isWanted =
      start === 'x'
        ? diagram.hasHorizontalScrollbar && diagram.allowHorizontalScroll
        : diagram.hasVerticalScrollbar && diagram.allowVerticalScroll;
    if (diagram.scrollMode === ScrollMode.Infinite) range.unionRect(view);
    const hidden = range[extent] - view[extent];
    const track = viewport.size[extent] - BREADTH;
    const length = Math.round(Math.max(SHORTEST, (track * view[extent]) / range[extent]));
    const offset = Math.round((track - length) * clamp((view[start] - range[start]) / hidden, 0, 1));
    const shown = isWanted && hidden * viewport.scale > 1 && track > length ? `${offset} ${length}` : '';
    this.#gearing = hidden / (track - length);
    if (shown === this.#shown) return;
    this.#shown = shown;
    Object.assign(this.element.style, {
      display: shown ? 'block' : 'none',
      [edge]: `${offset}px`,
      [extent]: `${length}px`,
    });
  }

  #drag(down: PointerEvent): void {
    const { element } = this;
    const { diagram } = this.#engine;
    const { start, extent, pointer } = this.#axis;
    if (down.button !== 0 || !diagram.isEnabled) return;
    const from = diagram.position;
    const pageScale = element.getBoundingClientRect()[extent] / parseFloat(element.style[extent]);
    const gearing = this.#gearing / pageScale;
    down.preventDefault();
    element.setPointerCapture(down.pointerId);
    element.onpointermove = (move) => {
      const position = from.copy();
      position[start] += (move[pointer] - down[pointer]) * gearing;
      diagram.position = position;
    };
    element.addEventListener('lostpointercapture', () => (element.onpointermove = null), { once: true });
  }
}
