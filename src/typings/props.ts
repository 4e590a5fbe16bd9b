/** The table of tags, in the forms that the frameworks' typings are put together from. */
import type { GoEventMap } from '../elements/events/index.js';
import type { Tags } from './tags.js';

export type Tag = keyof Tags;

export type ElementOf<T extends Tag> = Tags[T]['element'];

type CamelCase<Name> = Name extends `${infer Head}-${infer Rest}` ? `${Head}${Capitalize<CamelCase<Rest>>}` : Name;

/** A value, or the text that stands for it in markup. */
type Written<Value> = Value extends boolean
  ? Value | `${Value}` | ''
  : Value extends number
    ? Value | `${number}`
    : Value;

/** Where a property takes more than it gives. */
interface Settable {
  model: string | object;
  selection: Partial<ElementOf<'go-diagram'>['selection']>;
}

type Accepted<Name, Value> = Name extends keyof Settable
  ? Settable[Name]
  : Value extends readonly (infer Item)[]
    ? readonly Item[]
    : Value;

export type Attributes<T extends Tag> = {
  [Name in keyof Tags[T]['attributes']]?: Written<Tags[T]['attributes'][Name]>;
};

export type CamelCaseAttributes<T extends Tag> = {
  [Name in keyof Attributes<T> as CamelCase<Name>]: Attributes<T>[Name];
};

export type Properties<T extends Tag> = {
  [Name in Tags[T]['properties'] & keyof ElementOf<T>]?: Accepted<Name, ElementOf<T>[Name]> | null;
};

type EventName<T extends Tag> = Tags[T]['events'] & keyof GoEventMap;

/** Such as `ongo-ready`. */
export type Handlers<T extends Tag> = { [Name in EventName<T> as `on${Name}`]?: (event: GoEventMap[Name]) => void };

/** Such as `onGoReady`. */
export type CamelCaseHandlers<T extends Tag> = {
  [Name in EventName<T> as CamelCase<`on-${Name}`>]?: (event: GoEventMap[Name]) => void;
};

/** What a framework allows on any element, with what is the tag's own in place of it. */
export type Merged<Common, Own> = Omit<Common, keyof Own> & Own;
