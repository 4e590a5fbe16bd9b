import type { Diagram } from '../../diagram/diagram.js';
import { scene } from '../../diagram/internals.js';

/** More colours and fonts than this are not watched one by one; a change of any other refreshes them too. */
const MOST_SENTINELS = 256;

/**
 * Repaints a diagram when a token that it uses changes, for whatever reason: a class on an ancestor, a media query, a
 * new style sheet. No observer reports that, but a transition does. So each colour and font in use is given to an
 * invisible element that has one.
 */
export class TokenWatcher {
  /** Must be rendered beside the diagram's own element, where it inherits the same tokens. */
  readonly element = document.createElement('div');
  readonly #diagram: Diagram;
  readonly #watched = new Set<string>();
  // Transitions do not run in a hidden element, so the tokens are read again whenever it is shown.
  readonly #showing = new ResizeObserver(() => this.#refresh());
  #isRefreshDue = false;

  constructor(diagram: Diagram) {
    this.#diagram = diagram;
    this.element.style.cssText =
      'position:absolute;top:0;width:1px;height:1px;overflow:hidden;visibility:hidden;forced-color-adjust:none';
    this.element.addEventListener('transitionrun', () => this.#refresh());
    diagram[scene].tokens.onFirstUse = (value, sort) => this.#watch(value, sort);
  }

  start(): void {
    this.#showing.observe(this.element);
  }

  stop(): void {
    this.#showing.disconnect();
  }

  #watch(value: string, sort: 'color' | 'font'): void {
    if (this.#watched.has(value) || this.#watched.size >= MOST_SENTINELS) return;
    this.#watched.add(value);
    const sentinel = this.element.appendChild(document.createElement('div'));
    sentinel.style[sort] = value;
    sentinel.style.transition = `${sort} 1ms allow-discrete`;
  }

  #refresh(): void {
    if (this.#isRefreshDue) return;
    this.#isRefreshDue = true;
    queueMicrotask(() => {
      this.#isRefreshDue = false;
      const { tokens } = this.#diagram[scene];
      const changed = tokens.refresh();
      if (changed.fonts) this.#diagram[scene].remeasureAll();
      if (changed.fonts || changed.colors) this.#diagram.redraw();
    });
  }
}
