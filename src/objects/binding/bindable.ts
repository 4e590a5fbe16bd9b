import type { AnimationTrigger } from '../animation/animation-trigger.js';
import { assignKnownProperties, assignSpecial } from '../../properties/assign-properties.js';
import { PropertyOwner, shareProperties } from '../../properties/property.js';
import type { ObjectData } from '../../model/types.js';
import type { Panel } from '../panel.js';
import { attachments, parent } from '../internals.js';
import { ThemeBinding } from '../themes/theme-binding.js';
import { type BackConversion, Binding, type TargetConversion } from './binding.js';

/** What an object has besides its properties. Copies share one record, which is replaced and never changed. */
export interface Attachments {
  readonly bindings: readonly Binding[];
  readonly triggers: readonly AnimationTrigger[];
  /** The names of the fields that a program has attached, which copies get too. */
  readonly fields: readonly string[];
  /** The object in the template that this one descends from. A bound property returns to its value. */
  readonly origin: Bindable | null;
}

const NO_ATTACHMENTS: Attachments = { bindings: [], triggers: [], fields: [], origin: null };

type Converter = TargetConversion | null;

/** The base of what a Binding can target: a GraphObject or a RowColumnDefinition. */
export abstract class Bindable extends PropertyOwner {
  /** @internal */
  [parent]: Panel | null = null;
  /** @internal */
  [attachments]: Attachments = NO_ATTACHMENTS;

  /** The panel that holds this. */
  get panel(): Panel | null {
    return this[parent];
  }

  /** Sets properties. A name may be a path such as `"ButtonBorder.fill"`, and a new name adds a field that copies keep. */
  attach(values: ObjectData | ObjectData[]): this {
    for (const each of Array.isArray(values) ? values : [values]) {
      for (const [name, value] of Object.entries(each ?? {})) {
        if (name in this || name.includes('.')) assignKnownProperties(this, { [name]: value });
        else this.#addField(name, value);
      }
    }
    return this;
  }

  /** Sets properties, with their types checked by the compiler. */
  set(values: Partial<this>): this {
    return this.attach(values);
  }

  /** Like {@link attach}, but a new name is an error unless it starts with an underscore. */
  setProperties(values: ObjectData): this {
    return assignKnownProperties(this, values);
  }

  /** @internal */
  [assignSpecial](name: string, value: unknown): boolean {
    if (name.startsWith('_')) this.#addField(name, value);
    return name.startsWith('_');
  }

  #addField(name: string, value: unknown): void {
    (this as ObjectData)[name] = value;
    this[attachments] = { ...this[attachments], fields: [...this[attachments].fields, name] };
  }

  /** Calls a function with this object, so that a chain of calls can share its set-up with others. */
  apply(action: (object: this) => void): this {
    action(this);
    return this;
  }

  /** Binds a property to a property of the data. A fourth argument, even null, makes the binding two-way. */
  bind(target?: string | Binding, source?: string, converter?: Converter, backConverter?: BackConversion | null): this {
    const binding = toBinding(target, source, converter, backConverter);
    this[attachments] = { ...this[attachments], bindings: [...this[attachments].bindings, binding], origin: null };
    return this;
  }

  /** Binds a property to a property of the data, and writes its changes back. */
  bindTwoWay(
    target: string | Binding,
    source?: string,
    converter?: Converter,
    backConverter?: BackConversion | null,
  ): this {
    return this.bind(toBinding(target, source, converter).makeTwoWay(backConverter));
  }

  /** Binds a property to a property of the model's `modelData`. */
  bindModel(
    target: string | Binding,
    source?: string,
    converter?: Converter,
    backConverter?: BackConversion | null,
  ): this {
    return this.bind(toBinding(target, source, converter, backConverter).ofModel());
  }

  /** Binds a property to a property of the part, or of the object in it that is called `objectName`. */
  bindObject(
    target: string | Binding,
    source?: string,
    converter?: Converter,
    backConverter?: BackConversion | null,
    objectName?: string,
  ): this {
    return this.bind(toBinding(target, source, converter, backConverter).ofObject(objectName));
  }

  /** Binds a property to a value of the current theme. */
  theme(
    target: string,
    source?: string,
    themeSource?: string | null,
    converter?: Converter,
    themeConverter?: Converter,
  ): this {
    return this.bind(new ThemeBinding(target, source, themeSource, converter, themeConverter));
  }

  /** Binds a property to the theme's value that a property of the data names. */
  themeData(
    target: string,
    source?: string,
    themeSource?: string | null,
    converter?: Converter,
    themeConverter?: Converter,
  ): this {
    return this.bind(new ThemeBinding(target, source, themeSource, converter, themeConverter).ofData());
  }

  /** Binds a property to the theme's value that a property of the model's `modelData` names. */
  themeModel(
    target: string,
    source?: string,
    themeSource?: string | null,
    converter?: Converter,
    themeConverter?: Converter,
  ): this {
    return this.bind(new ThemeBinding(target, source, themeSource, converter, themeConverter).ofModel());
  }

  /** Binds a property to the theme's value that a property of another object names. */
  themeObject(
    target: string,
    source?: string,
    themeSource?: string | null,
    converter?: Converter,
    themeConverter?: Converter,
    objectName?: string,
  ): this {
    return this.bind(new ThemeBinding(target, source, themeSource, converter, themeConverter).ofObject(objectName));
  }

  /** A deep copy. */
  copy(): this {
    const copy = new (this.constructor as new () => this)();
    this.cloneProtected(copy);
    return copy;
  }

  /** Gives a new copy this object's state. A subclass that has fields of its own overrides this to copy them too. */
  protected cloneProtected(copy: this): void {
    shareProperties(this, copy);
    let own = this[attachments];
    if (own.origin === null && own.bindings.length > 0) own = this[attachments] = { ...own, origin: this };
    copy[attachments] = own;
    const { fields } = own;
    for (let i = 0; i < fields.length; i++) (copy as ObjectData)[fields[i]] = (this as ObjectData)[fields[i]];
  }
}

function toBinding(
  target?: string | Binding,
  source?: string,
  converter?: Converter,
  backConverter?: BackConversion | null,
): Binding {
  return target instanceof Binding ? target : new Binding(target, source, converter, backConverter);
}
