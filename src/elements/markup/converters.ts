import { Margin } from '../../geometry/margin.js';
import { Point } from '../../geometry/point.js';
import { Size } from '../../geometry/size.js';
import { Spot } from '../../geometry/spot.js';
import type { ObjectData } from '../../model/types.js';
import type { BackConversion, TargetConversion } from '../../objects/binding/binding.js';

/** A function from a value of the data to a value of the target, or such a function with its inverse, for `two-way`. */
export type Converter = TargetConversion | { convert: TargetConversion; inverse?: BackConversion };

/** Converters by the names that `bind` gives them. */
export type Converters = Readonly<Record<string, Converter>>;

/** Coordinates are written without the noise that arithmetic leaves in their last digits. */
const tidy = (value: number): number => Math.round(value * 1000) / 1000 + 0;

function geometric<T extends object>(
  type: (new (...fields: never[]) => T) & { parse(text: string): T },
  fields: readonly string[],
  write: (value: T) => string,
): Converter {
  const convert = (value: unknown): T | undefined => {
    if (value === null || value === '') return undefined;
    if (value instanceof type) return value;
    if (typeof value !== 'object') return Object.freeze(type.parse(String(value)));
    const numbers = fields.map((field, index) => (value as ObjectData)[Array.isArray(value) ? index : field] ?? 0);
    return Object.freeze(new type(...(numbers.map(Number) as never[])));
  };
  return { convert, inverse: write };
}

/** The converters that every diagram has. The geometric ones also take an object or an array of the fields. */
export const BUILT_IN_CONVERTERS = {
  point: geometric(Point, ['x', 'y'], ({ x, y }) => `${tidy(x)} ${tidy(y)}`),
  size: geometric(Size, ['width', 'height'], ({ width, height }) => `${tidy(width)} ${tidy(height)}`),
  spot: geometric(Spot, ['x', 'y', 'offsetX', 'offsetY'], (spot) => Spot.stringify(spot)),
  margin: geometric(Margin, ['top', 'right', 'bottom', 'left'], (margin) => Margin.stringify(margin)),
  // A text shows a number, and a numeric property may take one from text. Either way the data gets a number back.
  number: { convert: Number, inverse: Number },
  not: { convert: (value: unknown) => !value, inverse: (value: unknown) => !value },
} satisfies Converters;

/** The app's converter of that name, or else the built-in one. */
export function findConverter(name: string, own: Converters): Converter | undefined {
  const table: Converters = Object.hasOwn(own, name) ? own : BUILT_IN_CONVERTERS;
  return Object.hasOwn(table, name) ? table[name] : undefined;
}

export function forwardOf(converter: Converter): TargetConversion {
  return typeof converter === 'function' ? converter : converter.convert;
}

export function inverseOf(converter: Converter): BackConversion | undefined {
  return typeof converter === 'function' ? undefined : converter.inverse;
}
