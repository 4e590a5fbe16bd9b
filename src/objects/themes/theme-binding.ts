import type { Diagram } from '../../diagram/diagram.js';
import { Binding, convert, readsSource, type TargetConversion } from '../binding/binding.js';

/** Keeps a property of an object equal to a value of the diagram's current theme. It is always one-way. */
export class ThemeBinding extends Binding {
  /** The part of the theme to look in, such as `"colors"`. If empty, the target property decides. */
  themeSource: string;
  /** Applied to the theme's value on its way to the target. The ordinary converter gives the name to look up. */
  themeConverter: TargetConversion | null;
  #isOfData = false;

  constructor(
    targetProperty?: string,
    sourceProperty?: string,
    themeSource?: string | null,
    converter?: TargetConversion | null,
    themeConverter?: TargetConversion | null,
  ) {
    super(targetProperty, sourceProperty, converter);
    this.themeSource = themeSource ?? '';
    this.themeConverter = themeConverter ?? null;
  }

  override get [Symbol.toStringTag](): string {
    return 'ThemeBinding';
  }

  override get isToTheme(): boolean {
    return true;
  }

  /** Makes the name to look up come from a property of the data. */
  ofData(): this {
    this.sourceName = null;
    this.#isOfData = true;
    return this;
  }

  override makeTwoWay(): this {
    throw new Error('A ThemeBinding cannot be two-way.');
  }

  override copy(): this {
    const copy = super.copy();
    copy.#isOfData = this.#isOfData;
    return copy;
  }

  /** @internal */
  override get [readsSource](): boolean {
    return this.#isOfData || this.sourceName !== null;
  }

  /** @internal */
  override [convert](value: unknown, target: object, diagram: Diagram | null): unknown {
    const name = super[convert](value, target, diagram) as string | undefined;
    if (name === undefined || name === null) return undefined;
    const found: unknown = diagram?.themeManager.findValue(name, this.themeSource, this.targetProperty);
    return found !== undefined && this.themeConverter ? this.themeConverter(found, target) : found;
  }
}
