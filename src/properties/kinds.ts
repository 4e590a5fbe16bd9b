import { Brush, type BrushLike } from '../color/brush.js';
import { Margin } from '../geometry/margin.js';
import { Point } from '../geometry/point.js';
import { Rect } from '../geometry/rect.js';
import { Size } from '../geometry/size.js';
import { Spot } from '../geometry/spot.js';

/** What {@link Kind.accept} answers for a value that the property cannot take. */
export const REFUSED = Symbol('refused');

/** The sort of value that a property holds. */
export interface Kind<T> {
  /** One word, for the manifest and the typings: `number`, `point`, `enumeration` and so on. */
  readonly name: string;
  /** What a right value is, for error messages. */
  readonly expected: string;
  /** The value to store for one that a program gave. What is unambiguous is converted. */
  accept(value: unknown): T | typeof REFUSED;
  /** Reads an attribute's text. Kinds that have no text form lack this. */
  parse?(text: string): T | typeof REFUSED;
  /** Compares by content. Without it, values are compared by identity. */
  equals?(a: T, b: T): boolean;
  /** The words that the text form may be, where those are few. */
  readonly choices?: readonly string[];
}

function textual<T>(name: string, expected: string, accept: Kind<T>['accept'], more?: Partial<Kind<T>>): Kind<T> {
  return { name, expected, accept, parse: accept, equals: undefined, choices: undefined, ...more };
}

function toNumber(value: unknown): number | typeof REFUSED {
  if (typeof value === 'number') return value;
  if (typeof value !== 'string' || value.trim() === '') return REFUSED;
  const read = Number(value);
  return Number.isNaN(read) && value.trim() !== 'NaN' ? REFUSED : read;
}

/** Numbers that pass a test. */
export function numberWhere(expected: string, test: (value: number) => boolean): Kind<number> {
  return textual('number', expected, (value) => {
    const read = toNumber(value);
    return read !== REFUSED && test(read) ? read : REFUSED;
  });
}

export const number = numberWhere('a number', () => true);
export const finite = numberWhere('a finite number', Number.isFinite);
export const nonNegative = numberWhere('a number that is not negative', (value) => value >= 0);
export const positive = numberWhere('a number above zero', (value) => value > 0);
export const counting = numberWhere('a whole number above zero', (value) => Number.isInteger(value) && value > 0);
export const fraction = numberWhere('a number from 0 to 1', (value) => value >= 0 && value <= 1);
/** A length for which NaN means "not set". */
export const length = numberWhere('a number that is not negative, or NaN', (value) => !(value < 0));

export const boolean = textual('boolean', 'true or false', (value) => Boolean(value) && value !== 'false', {
  parse: (text) => text.trim() !== 'false',
});

export const string = textual('string', 'a string', (value) => {
  if (typeof value === 'string') return value;
  if (value === null) return '';
  return typeof value === 'number' || typeof value === 'boolean' ? String(value) : REFUSED;
});

/** Text to show: any value has a text form. */
export const text = textual('string', 'text', (value) => {
  if (typeof value === 'string') return value;
  if (value === null) return '';
  return typeof (value as { toString?: unknown }).toString === 'function' ? String(value) : REFUSED;
});

/** One of a few words. */
export function oneOf<const T extends string>(...choices: T[]): Kind<T> {
  const accept = (value: unknown): T | typeof REFUSED =>
    choices.find((choice) => choice.toLowerCase() === String(value).toLowerCase()) ?? REFUSED;
  return textual('choice', `one of ${choices.join(', ')}`, accept, { choices });
}

function enumerationKind<T extends number>(members: Record<string, T | string>, isFlags: boolean): Kind<T> {
  const choices = Object.keys(members).filter((name) => typeof members[name] === 'number');
  const plain = (name: string): string => name.replace(/[-\s]/g, '').toLowerCase();
  const byName = new Map(choices.map((name) => [plain(name), members[name] as T]));
  const accept = (value: unknown): T | typeof REFUSED => {
    if (typeof value === 'number') return isFlags || value in members ? (value as T) : REFUSED;
    // Old files save a member as an object that names it.
    const saved = value as { class?: unknown; name?: unknown } | null;
    if (saved?.class === 'go.EnumValue') value = saved.name;
    if (typeof value !== 'string') return REFUSED;
    const found = (isFlags ? value.trim().split(/[\s|,]+/) : [value]).map((name) => byName.get(plain(name)));
    return found.includes(undefined) ? REFUSED : (found.reduce((all: number, one) => all | one!, 0) as T);
  };
  return textual('enumeration', `${isFlags ? 'any' : 'one'} of ${choices.join(', ')}`, accept, { choices });
}

/** A member of an enumeration, or its name in any letter case. */
export function enumeration<E extends Record<string, number | string>>(members: E): Kind<Extract<E[keyof E], number>> {
  return enumerationKind(members as unknown as Record<string, Extract<E[keyof E], number>>, false);
}

/** Members of an enumeration of bits, combined. */
export function flags(members: Record<string, number | string>): Kind<number> {
  return enumerationKind(members, true);
}

interface Value<T> {
  copy(): T;
  freeze(): T;
}

/** Unlike the `equals` of geometric values, this finds NaN equal to NaN. */
const same = (a: number, b: number): boolean => a === b || (Number.isNaN(a) && Number.isNaN(b));
const samePlace = (a: Point | Rect | Spot, b: Point | Rect | Spot): boolean => same(a.x, b.x) && same(a.y, b.y);
const sameExtent = (a: Size | Rect, b: Size | Rect): boolean => same(a.width, b.width) && same(a.height, b.height);
const sameRect = (a: Rect, b: Rect): boolean => samePlace(a, b) && sameExtent(a, b);
const sameSpot = (a: Spot, b: Spot): boolean =>
  samePlace(a, b) && same(a.offsetX, b.offsetX) && same(a.offsetY, b.offsetY);
const sameMargin = (a: Margin, b: Margin): boolean =>
  same(a.top, b.top) && same(a.right, b.right) && same(a.bottom, b.bottom) && same(a.left, b.left);

/** Geometric values are stored as frozen copies, so that objects can share them. */
function geometric<T extends Value<T>>(
  name: string,
  type: (new () => T) & { parse(text: string): T },
  expected: string,
  equals: (a: T, b: T) => boolean,
  test: (value: T) => boolean = () => true,
): Kind<T> {
  const accept = (value: unknown): T | typeof REFUSED => {
    const read = typeof value === 'string' || typeof value === 'number' ? type.parse(String(value)) : value;
    if (!(read instanceof type) || !test(read)) return REFUSED;
    return Object.isFrozen(read) ? read : read.copy().freeze();
  };
  return textual(name, expected, accept, { equals });
}

export const point = geometric('point', Point, 'a Point', samePlace);
export const rect = geometric('rect', Rect, 'a Rect', sameRect);
export const spot = geometric('spot', Spot, 'a Spot', sameSpot);
export const margin = geometric('margin', Margin, 'a Margin or a number', sameMargin);
export const size = geometric(
  'size',
  Size,
  'a Size that is not negative',
  sameExtent,
  ({ width, height }) => !(width < 0 || height < 0),
);

export const brush = textual<BrushLike>(
  'brush',
  'a colour, a Brush or null',
  (value) => {
    if (value === null || typeof value === 'string') return value;
    return value instanceof Brush ? value.freeze() : REFUSED;
  },
  { parse: (colour) => (colour === 'none' || colour === 'null' ? null : colour) },
);

/** Lengths of dashes and gaps, or null for a solid line. */
export const dashes = textual<number[] | null>('numbers', 'an array of numbers that are not negative', (value) => {
  const list: unknown = typeof value === 'string' ? (value.match(/[^\s,]+/g) ?? []).map(Number) : value;
  if (list === null) return null;
  if (!Array.isArray(list) || !list.every((each) => each >= 0 && each < Infinity)) return REFUSED;
  return list.some((each) => each > 0) ? (list as number[]) : null;
});

/** Values that pass a test, and have no text form. */
export function satisfying<T>(expected: string, test: (value: unknown) => boolean): Kind<T> {
  const accept = (value: unknown): T | typeof REFUSED => (test(value) ? (value as T) : REFUSED);
  return { name: 'object', expected, accept, parse: undefined, equals: undefined, choices: undefined };
}

/** Another kind, or null. */
export function nullable<T>(kind: Kind<T>): Kind<T | null> {
  const { equals } = kind;
  return {
    ...kind,
    expected: `${kind.expected} or null`,
    accept: (value) => (value === null ? null : kind.accept(value)),
    equals: equals && ((a, b) => a !== null && b !== null && equals(a, b)),
  };
}

// These three fit a property of any declared type, hence `never`.

/** A function or null. */
export const callback = satisfying<never>(
  'a function or null',
  (value) => value === null || typeof value === 'function',
);
/** Any object or null. */
export const object = satisfying<never>('an object or null', (value) => typeof value === 'object');
/** Anything at all. */
export const anything = satisfying<never>('a value', () => true);
