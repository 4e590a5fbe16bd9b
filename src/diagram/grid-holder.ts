import { describeValue } from '../diagnostics/wording.js';
import { THEMED, updateTargets } from '../objects/binding/evaluate.js';
import { objectChanged } from '../objects/internals.js';
import { Panel } from '../objects/panel.js';
import { Part } from '../parts/part.js';
import { state } from '../parts/part-state.js';
import { defaultGrid } from './default-templates.js';
import type { Needs } from './engine.js';
import type { Damage } from './stage/damage.js';

/** The part that holds a diagram's background grid. It has no bounds: the view draws the grid wherever it paints. */
export class GridHolder extends Part {
  /** Unset while it is built, since the first painting builds it, and must not ask for a second. */
  readonly #damage: Damage | undefined;

  constructor(engine: Needs<'stage' | 'layers' | 'damage'>) {
    super();
    Object.assign(this[state], { host: engine.stage, layer: engine.layers.find('Grid'), needsMeasuring: false });
    this.grid = defaultGrid();
    this.#damage = engine.damage;
  }

  get grid(): Panel {
    return this.elt(0) as Panel;
  }
  set grid(grid: Panel) {
    if (!(grid instanceof Panel) || grid.type !== Panel.Grid) {
      throw new TypeError(`Diagram.grid must be a Panel of the type Grid, not ${describeValue(grid)}.`);
    }
    grid.panel?.remove(grid);
    this.removeAt(0);
    this.add(grid);
    updateTargets(this, THEMED);
  }

  /** @internal */
  override [objectChanged](): void {
    this.#damage?.addAll();
  }
}
