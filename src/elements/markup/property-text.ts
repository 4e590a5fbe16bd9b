/** Turns the text of an attribute or an option into the value of a property. */
import { messageOf } from '../../diagnostics/problems.js';
import { describeValue, didYouMean } from '../../diagnostics/wording.js';
import * as kinds from '../../properties/kinds.js';
import { propertiesOf, type PropertySpec } from '../../properties/property.js';
import { kebabCase } from '../foundation/attributes.js';

const attributeTables = new WeakMap<object, Map<string, PropertySpec>>();

/** The properties of a class, or of an object's class, that have a text form, by the names of their attributes. */
export function attributesOf(classOrObject: object): ReadonlyMap<string, PropertySpec> {
  const specs = propertiesOf(classOrObject);
  let table = attributeTables.get(specs);
  if (!table) {
    table = new Map([...specs.values()].filter(({ kind }) => kind.parse).map((spec) => [kebabCase(spec.name), spec]));
    attributeTables.set(specs, table);
  }
  return table;
}

/** The value that a text stands for, or an error that says what a right one is. */
export function parseAs<T>(kind: kinds.Kind<T>, text: string): T {
  let value: T | typeof kinds.REFUSED = kinds.REFUSED;
  let detail = kind.choices ? didYouMean(text, kind.choices) : '';
  try {
    value = kind.parse!(text);
  } catch (cause) {
    detail = ` ${messageOf(cause)}`;
  }
  if (value !== kinds.REFUSED) return value;
  throw new RangeError(`${describeValue(text)} is not ${kind.expected}.${detail}`);
}

const KINDS_BY_EXAMPLE: Record<string, kinds.Kind<unknown> | undefined> = {
  Boolean: kinds.boolean,
  Number: kinds.number,
  String: kinds.string,
  Point: kinds.point,
  Size: kinds.size,
  Rect: kinds.rect,
  Margin: kinds.margin,
  Spot: kinds.spot,
};

/** The kind of a property that is not in the table, going by the class of the value that it has. */
export function kindOfValue(className: string): kinds.Kind<unknown> | undefined {
  return KINDS_BY_EXAMPLE[className];
}
