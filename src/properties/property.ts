/**
 * The one way to declare a property. A declaration gives the default, the check and what a change invalidates:
 *
 *     @property(kinds.nonNegative, 1, Affects.Size) declare strokeWidth: number;
 *
 * The same table makes copies cheap, and tells the elements which attributes exist.
 */
import { classNameOf, describeValue, didYouMean } from '../diagnostics/wording.js';
import { type Kind, REFUSED } from './kinds.js';
import { merged, type Values, withOwn } from './values.js';

/** What a change of a property makes stale. The owner's {@link propertyChanged} acts on it. */
export enum Affects {
  Nothing = 0,
  /** How the object looks, within the same bounds. */
  Paint = 1,
  /** The object's size or its place in its panel. It implies Paint. */
  Size = 2,
  /** The route of the link, or of the links at the port. */
  Route = 4,
  /** The result of a layout or router. */
  Layout = 8,
  /** The part's adornments. */
  Adornments = 16,
  /** How far the object may paint outside its bounds. */
  Overhang = 32,
}

/** One row of the table. */
export interface PropertySpec<T = unknown> {
  readonly name: string;
  readonly kind: Kind<T>;
  readonly initial: T | undefined;
  readonly affects: number;
  /** Where the value is stored, or -1 for a hand-written accessor. */
  readonly slot: number;
  /** Where it is stored instead, if it is read too often for that. */
  readonly field?: Field;
}

/** A place for a value that the owner provides, and copies. It costs memory in each object, but is quick to read. */
export interface Field {
  get(this: PropertyOwner): unknown;
  set(this: PropertyOwner, value: unknown): void;
}

/** Called on the owner after a property took a new value. */
export const propertyChanged = Symbol('propertyChanged');

interface Table {
  readonly specs: Map<string, PropertySpec>;
  /** The values of an object of which no property has been set. */
  readonly pristine: Values;
}

const table = Symbol('table');
const EMPTY_TABLE: Table = { specs: new Map(), pristine: [[]] };

let readerOf: (spec: PropertySpec) => Field['get'];
let write: (owner: PropertyOwner, spec: PropertySpec, value: unknown) => void;
let share: (source: PropertyOwner, copy: PropertyOwner) => void;

/**
 * The base of classes that declare properties. Values live in an array that all the copies of an object share;
 * each copy holds only the few that differ, such as those that bindings set.
 */
export class PropertyOwner {
  /** @internal */
  declare [table]?: Table;
  #values: Values = (this[table] ?? EMPTY_TABLE).pristine;

  /** @internal */
  [propertyChanged]?(spec: PropertySpec, oldValue: unknown, newValue: unknown): void;

  static {
    // V8 copies a reader into every function that uses the property, so a loop here would slow the compiling of them all.
    readerOf = (spec) => {
      const { slot } = spec;
      return function () {
        const values = this.#values;
        const at = values.length === 1 ? -1 : values.indexOf(spec);
        return at < 0 ? values[0][slot] : values[at + 1];
      };
    };
    write = (owner, spec, value) => {
      const values = owner.#values;
      const at = values.indexOf(spec);
      if (at > 0) {
        values[at + 1] = value;
        return;
      }
      owner.#values = withOwn(values, spec, value);
    };
    share = (source, copy) => {
      if (source.#values.length > 1) source.#values = merged(source.#values);
      copy.#values = source.#values;
    };
  }
}

/** Gives `copy`, an object of the same class, all the declared property values of `source`, in constant time. */
export function shareProperties(source: PropertyOwner, copy: PropertyOwner): void {
  share(source, copy);
}

function store(owner: PropertyOwner, spec: PropertySpec, value: unknown): void {
  if (spec.field) spec.field.set.call(owner, value);
  else write(owner, spec, value);
}

function tableOf(owner: object): Table {
  return (owner as PropertyOwner)[table] ?? EMPTY_TABLE;
}

function ownTable(prototype: object): Table {
  if (!Object.hasOwn(prototype, table)) {
    const { specs, pristine } = tableOf(prototype);
    Object.defineProperty(prototype, table, { value: { specs: new Map(specs), pristine: [pristine[0].slice()] } });
  }
  return tableOf(prototype);
}

/** The value to store for one that a program gave. It throws an error that names the property if there is none. */
export function checked<T>(owner: object, name: string, kind: Kind<T>, value: unknown): T {
  const accepted = value === undefined ? REFUSED : kind.accept(value);
  if (accepted !== REFUSED) return accepted;
  const hint = kind.choices && typeof value === 'string' ? didYouMean(value, kind.choices) : '';
  throw new TypeError(`${classNameOf(owner)}.${name} must be ${kind.expected}, not ${describeValue(value)}.${hint}`);
}

/**
 * Declares a stored property. Setting it to undefined restores the default. A subclass may declare the same name
 * again, to give it another default.
 */
export function property<T>(
  kind: Kind<T>,
  initial: NoInfer<T> | null | undefined,
  affects: number = Affects.Nothing,
  field?: Field,
) {
  return (prototype: PropertyOwner, name: string): void => {
    const { specs, pristine } = ownTable(prototype);
    const [defaults] = pristine;
    const inherited = specs.get(name)?.slot ?? -1;
    const slot = inherited < 0 ? defaults.length : inherited;
    const spec = { name, kind, initial, affects, slot, field } as PropertySpec;
    const get = field?.get ?? readerOf(spec);
    const equals = kind.equals as ((a: unknown, b: unknown) => boolean) | undefined;
    specs.set(name, spec);
    defaults[slot] = initial;
    Object.defineProperty(prototype, name, {
      configurable: true,
      get,
      set(this: PropertyOwner, value: unknown) {
        const oldValue = get.call(this);
        if (value === oldValue) return;
        const newValue = value === undefined ? initial : checked(this, name, kind, value);
        if (Object.is(newValue, oldValue) || (oldValue != null && newValue != null && equals?.(oldValue, newValue)))
          return;
        store(this, spec, newValue);
        this[propertyChanged]?.(spec, oldValue, newValue);
      },
    });
  };
}

/** Enters a hand-written accessor in the table, so that markup can set it. The class need not be a PropertyOwner. */
export function described<T>(kind: Kind<T>, initial?: NoInfer<T>) {
  return (prototype: object, name: string): void => {
    ownTable(prototype).specs.set(name, {
      name,
      kind,
      initial,
      affects: Affects.Nothing,
      slot: -1,
      field: undefined,
    } as PropertySpec);
  };
}

/** The properties of a class, or of an object's class, inherited ones included. */
export function propertiesOf(classOrObject: object): ReadonlyMap<string, PropertySpec> {
  return tableOf(typeof classOrObject === 'function' ? (classOrObject.prototype as object) : classOrObject).specs;
}

/**
 * A declared property's value, even where a program's subclass has hidden it behind a member of the same name. Settings
 * that GoJS lacks are read this way, since such a subclass already does the work of its own.
 */
export function storedValue<O extends PropertyOwner, K extends keyof O & string>(owner: O, name: K): O[K] {
  return readerOf(tableOf(owner).specs.get(name)!).call(owner) as O[K];
}

/** Stores a declared property's value with no check and no {@link propertyChanged}: for values that the engine derives. */
export function writeSilently<O extends PropertyOwner, K extends keyof O & string>(
  owner: O,
  name: K,
  value: O[K],
): void {
  if (owner[name] !== value) store(owner, tableOf(owner).specs.get(name)!, value);
}
