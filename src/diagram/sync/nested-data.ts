import { updateTargets } from '../../objects/binding/evaluate.js';
import { fitsItem } from '../../objects/items.js';
import type { Panel } from '../../objects/panel.js';

/** Carries the model's changes to item arrays, and to the objects within a part's data, to the panels that show them. */
export class NestedData {
  /** Most values are shown by one panel, which then needs no set. */
  readonly #panels = new WeakMap<object, Panel | Set<Panel>>();

  watch(panel: Panel, data: object, isWatching: boolean): void {
    const known = this.#panels.get(data);
    if (known instanceof Set) known[isWatching ? 'add' : 'delete'](panel);
    else if (isWatching) this.#panels.set(data, known && known !== panel ? new Set([known, panel]) : panel);
    else if (known === panel) this.#panels.delete(data);
  }

  arrayChanged(array: unknown[]): void {
    for (const panel of this.#showing(array)) if (panel.itemArray === array) panel.itemArray = array;
  }

  propertyChanged(data: object, property: string): void {
    for (const panel of this.#showing(data)) {
      if (panel.data !== data) continue;
      if (fitsItem(panel)) updateTargets(panel, { source: 'data', property, object: null, restores: true });
      else this.arrayChanged(panel.panel!.itemArray!);
    }
  }

  #showing(data: object): Panel[] {
    const known = this.#panels.get(data);
    return known instanceof Set ? [...known] : known ? [known] : [];
  }
}
