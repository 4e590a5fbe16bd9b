import { describeValue } from '../../diagnostics/wording.js';
import { owner } from '../../objects/internals.js';
import { Layer, stack } from '../../parts/layer.js';
import type { Part } from '../../parts/part.js';
import { state } from '../../parts/part-state.js';
import { compareInLayer } from '../../parts/stack.js';
import type { Needs } from '../engine.js';

/** Orders any two parts of a diagram from back to front. */
export function compareParts(one: Part, other: Part): number {
  const a = one[state].layer!;
  const b = other[state].layer!;
  return a === b ? compareInLayer(one, other) : a[stack].index - b[stack].index;
}

const TEMPORARY = { isTemporary: true, isInDocumentBounds: false };

/** A diagram's layers, back to front. */
export class LayerList {
  all: readonly Layer[] = [];
  readonly default = new Layer();
  readonly #engine: Needs<'stage' | 'damage'>;

  constructor(engine: Needs<'stage' | 'damage'>) {
    this.#engine = engine;
    this.#use([
      new Layer({ name: 'Grid', ...TEMPORARY, allowSelect: false, pickable: false }),
      new Layer({ name: 'ViewportBackground', ...TEMPORARY, isViewportAligned: true }),
      new Layer({ name: 'Background' }),
      this.default,
      new Layer({ name: 'Foreground' }),
      new Layer({ name: 'ViewportForeground', ...TEMPORARY, isViewportAligned: true }),
      new Layer({ name: 'Adornment', ...TEMPORARY }),
      new Layer({ name: 'Tool', isTemporary: true }),
    ]);
  }

  find(name: string): Layer | null {
    return name === '' ? this.default : this.#named(name);
  }

  #named(name: string): Layer | null {
    return this.all.find((layer) => layer.name === name) ?? null;
  }

  /** Every part, in no order within its layer. */
  parts(): Part[] {
    return this.all.flatMap((layer) => layer[stack].parts);
  }

  /** Adds a temporary layer in front of all, and another in front of those that are not temporary. */
  add(layer: Layer): void {
    this.insert(
      layer,
      this.all.findLast((each) => each !== layer && (layer.isTemporary || !each.isTemporary))!,
      1,
    );
  }

  /** Puts a new or a present layer just behind (0) or in front of (1) another. */
  insert(layer: Layer, beside: Layer, side: 0 | 1): void {
    if (!(layer instanceof Layer))
      throw new TypeError(`A diagram's layer must be a Layer, not ${describeValue(layer)}.`);
    if (!this.all.includes(beside)) throw new RangeError(`${describeValue(beside)} is not a layer of this diagram.`);
    if (layer.diagram && !this.all.includes(layer)) throw new Error(`${String(layer)} belongs to another diagram.`);
    const namesake = this.find(layer.name);
    if (namesake && namesake !== layer) throw new Error(`The diagram has a layer called "${layer.name}" already.`);
    if (layer === beside) return;
    const others = this.all.filter((each) => each !== layer);
    this.#use(others.toSpliced(others.indexOf(beside) + side, 0, layer));
    if (!namesake) for (const part of this.parts()) if (part.layerName === layer.name) this.#engine.stage.restack(part);
    this.#engine.damage.addAll();
  }

  /** Removes a layer. Its parts go to the default one. */
  remove(layer: Layer): void {
    if (layer === this.default) throw new Error('The default layer cannot be removed.');
    if (!this.all.includes(layer)) return;
    this.#use(this.all.filter((each) => each !== layer));
    for (const part of [...layer[stack].parts]) this.#engine.stage.restack(part);
    layer[owner] = null;
  }

  #use(layers: Layer[]): void {
    this.all = layers;
    layers.forEach((layer, index) => {
      layer[owner] = this.#engine.stage;
      layer[stack].index = index;
    });
  }
}
