import type { Diagram } from '../../diagram/diagram.js';
import type { Model } from '../../model/model.js';

/* eslint-disable @typescript-eslint/no-explicit-any -- converters take and give users' data */
/** Turns a source value into a value for the target property. */
export type TargetConversion = (value: any, target: any) => any;
/** Turns a target property's value into a value for the source. */
export type BackConversion = (value: any, source: any, model: Model) => any;
/* eslint-enable @typescript-eslint/no-explicit-any */

/** The directions in which a Binding carries values. */
export enum BindingMode {
  OneWay = 1,
  TwoWay = 2,
}

/** The `sourceName` of a binding to the model's `modelData`. */
const MODEL_SOURCE = '/';

/** Turns the value that a binding has read into the value for its target. Undefined leaves the target as it is. */
export const convert = Symbol('convert');
/** Whether the binding reads a source at all. A plain theme binding does not. */
export const readsSource = Symbol('readsSource');

/** Keeps a property of an object equal to a property of the data, of the model's own data, or of another object. */
export class Binding {
  /** @deprecated Use {@link BindingMode.OneWay}. */
  static readonly OneWay = BindingMode.OneWay;
  /** @deprecated Use {@link BindingMode.TwoWay}. */
  static readonly TwoWay = BindingMode.TwoWay;

  /** The property to set. If it is empty, the converter is called for its effect alone. */
  targetProperty: string;
  /** The property to read, or a dotted path to it. If it is empty, the whole source is the value. */
  sourceProperty: string;
  /** The name of the object that is the source: empty for the part or item panel itself, and null for its data. */
  sourceName: string | null = null;
  /** Applied on the way to the target. */
  converter: TargetConversion | null;
  /** Applied on the way back to the source. */
  backConverter: BackConversion | null;
  /** Whether changes of the target are written back. */
  mode: BindingMode;

  /** The source property defaults to the target's name. Giving `backConverter`, even as null, makes it two-way. */
  constructor(
    targetProperty = '',
    sourceProperty?: string,
    converter?: TargetConversion | null,
    backConverter?: BackConversion | null,
  ) {
    if (typeof targetProperty !== 'string')
      throw new TypeError('A Binding takes the name of its target property first.');
    if (converter != null && typeof converter !== 'function') {
      throw new TypeError(`The converter of the Binding for "${targetProperty}" must be a function.`);
    }
    this.targetProperty = targetProperty;
    this.sourceProperty = sourceProperty ?? targetProperty;
    this.converter = converter ?? null;
    this.backConverter = backConverter ?? null;
    this.mode = backConverter === undefined ? BindingMode.OneWay : BindingMode.TwoWay;
  }

  get [Symbol.toStringTag](): string {
    return 'Binding';
  }

  /** Whether the source is the data of the part or item. */
  get isToData(): boolean {
    return this.sourceName === null && this[readsSource];
  }

  /** Whether the source is the model's `modelData`. */
  get isToModel(): boolean {
    return this.sourceName === MODEL_SOURCE;
  }

  /** Whether the source is another object in the same part. */
  get isToObject(): boolean {
    return this.sourceName !== null && this.sourceName !== MODEL_SOURCE;
  }

  /** Whether the value is looked up in a theme. */
  get isToTheme(): boolean {
    return false;
  }

  /** @internal */
  get [readsSource](): boolean {
    return true;
  }

  /** @internal */
  [convert](value: unknown, target: object, _diagram: Diagram | null): unknown {
    return this.converter ? this.converter(value, target) : value;
  }

  /** Makes changes of the target flow back to the source. */
  makeTwoWay(backConverter?: BackConversion | null): this {
    this.mode = BindingMode.TwoWay;
    if (backConverter !== undefined) this.backConverter = backConverter;
    return this;
  }

  /** Makes the source the object of that name, or without a name the part or item panel. */
  ofObject(name = ''): this {
    this.sourceName = name;
    return this;
  }

  /** Makes the source the model's `modelData`. */
  ofModel(): this {
    this.sourceName = MODEL_SOURCE;
    return this;
  }

  /** A binding of the same class with the same settings. */
  copy(): this {
    return Object.assign(new (this.constructor as new () => this)(), this);
  }

  toString(): string {
    return `${this[Symbol.toStringTag]}(${this.targetProperty}: ${this.sourceProperty})`;
  }

  /**
   * A converter from the name of a member of an enumeration, or of a class's static constant, to its value.
   * @deprecated Properties take the names of their enumeration's members as they are.
   */
  static parseEnum(members: object, fallback: number): (name: string) => number {
    return (name) => {
      const value: unknown = typeof name === 'number' ? name : (members as Record<string, unknown>)[name];
      return typeof value === 'number' ? value : fallback;
    };
  }

  /** A value as text. For an object that is its `text`, `name`, `key` or `id`, if it has one. */
  static toString(value?: unknown): string {
    if (typeof value !== 'object' || value === null) return String(value);
    const { text, name, key, id } = value as Record<string, unknown>;
    return String(text ?? name ?? key ?? id ?? value);
  }
}
