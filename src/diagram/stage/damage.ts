import type { PartState } from '../../parts/part-state.js';
import type { Area } from '../../surface/surface.js';
import type { Needs } from '../engine.js';

/** Tells the diagram's view, and any overviews, which areas of the document must be painted again. */
export class Damage {
  /** The farthest that any part has painted beyond its bounds. */
  overhang = 0;
  readonly watchers = new Set<(area: Area | null) => void>();
  readonly #engine: Needs<'cycle' | 'display'>;

  constructor(engine: Needs<'cycle' | 'display'>) {
    this.#engine = engine;
  }

  /** Where a part may paint, by the bounds at which the index holds it. */
  areaOf({ minX, minY, maxX, maxY }: PartState): Area {
    const { overhang } = this;
    return {
      x: minX - overhang,
      y: minY - overhang,
      width: maxX - minX + 2 * overhang,
      height: maxY - minY + 2 * overhang,
    };
  }

  addPart(own: PartState): void {
    if (own.tree < 0) return;
    const area = this.areaOf(own);
    this.#engine.display.view?.damage(area.x, area.y, area.width, area.height);
    this.#announce(area);
  }

  addAll(): void {
    this.#engine.display.view?.damageAll();
    this.#announce(null);
  }

  #announce(area: Area | null): void {
    for (const watcher of this.watchers) watcher(area);
    this.#engine.cycle.requestFrame();
  }
}
