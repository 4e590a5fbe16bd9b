import { freezeValue } from './freezing.js';
import { describeValue, didYouMean } from '../diagnostics/wording.js';
import { boxNumbersOnce } from './number-fields.js';
import { fixedWriter, type NumberWriter, readNumbers, toStringify } from './number-text.js';

/** The sides of a rectangle, as bits. */
export enum Side {
  Top = 1,
  Left = 2,
  Right = 4,
  Bottom = 8,
}

// A spot that is no point has NaN for x and y. Its offsetX is one of these, and its offsetY holds any sides.
const NONE = 0;
const SIDES = 1;
const DEFAULT = -1;

/** The {@link Side} bits of a spot, which are 0 unless it stands for sides. */
export function sidesOf(spot: Spot): number {
  return spot.isSide() ? spot.offsetY : 0;
}

function namedSpots(): [string, Spot][] {
  return Object.entries(Spot).filter((entry) => entry[1] instanceof Spot);
}

function spotText(spot: Spot, write: NumberWriter): string {
  if (spot.isSpot()) return [spot.x, spot.y, spot.offsetX, spot.offsetY].map(write).join(' ');
  return namedSpots().find(([, named]) => named.equals(spot))?.[0] ?? 'None';
}

let byPlainName: Map<string, Spot> | undefined;

/**
 * A point of a rectangle, as fractions of its size plus an offset. The named constants also stand for whole sides,
 * for no spot and for an inherited one. Spots that properties give are frozen.
 */
export class Spot {
  /** The fraction of the width, from 0 to 1. */
  x: number;
  /** The fraction of the height, from 0 to 1. */
  y: number;
  offsetX: number;
  offsetY: number;

  constructor(x = 0, y = 0, offsetX = 0, offsetY = 0) {
    this.x = x;
    this.y = y;
    this.offsetX = offsetX;
    this.offsetY = offsetY;
  }

  static {
    boxNumbersOnce(new Spot());
  }

  get [Symbol.toStringTag](): string {
    return 'Spot';
  }

  /** A spot with the same values, which may be changed. */
  copy(): Spot {
    return new Spot(this.x, this.y, this.offsetX, this.offsetY);
  }

  /** Makes it read-only, so that it can be shared. */
  freeze(): this {
    return freezeValue(this);
  }

  /** Takes the values of another spot. */
  set(spot: Spot): this {
    return this.setTo(spot.x, spot.y, spot.offsetX, spot.offsetY);
  }

  /** Takes new values. */
  setTo(x: number, y: number, offsetX: number, offsetY: number): this {
    this.x = x;
    this.y = y;
    this.offsetX = offsetX;
    this.offsetY = offsetY;
    return this;
  }

  /** A new spot on the other side of the centre. For sides, it is the opposite sides. */
  opposite(): Spot {
    if (this.isSpot()) return new Spot(1 - this.x, 1 - this.y, 0 - this.offsetX, 0 - this.offsetY);
    const sides = sidesOf(this);
    const mirrored =
      (sides & Side.Top && Side.Bottom) |
      (sides & Side.Bottom && Side.Top) |
      (sides & Side.Left && Side.Right) |
      (sides & Side.Right && Side.Left);
    return new Spot(NaN, NaN, this.offsetX, mirrored);
  }

  /** Whether another spot stands for the same thing. */
  equals(spot: Spot): boolean {
    if (!(spot instanceof Spot) || this.offsetX !== spot.offsetX || this.offsetY !== spot.offsetY) return false;
    return (this.x === spot.x && this.y === spot.y) || (this.isNoSpot() && spot.isNoSpot());
  }

  /** Whether it is one point. */
  isSpot(): boolean {
    return !Number.isNaN(this.x + this.y);
  }

  /** Whether it is not one point, but sides, `None` or `Default`. */
  isNoSpot(): boolean {
    return Number.isNaN(this.x + this.y);
  }

  /** Whether it stands for one or more sides. */
  isSide(): boolean {
    return this.offsetX === SIDES && this.offsetY !== 0 && this.isNoSpot();
  }

  /** Whether it is `Spot.None`. */
  isNone(): boolean {
    return this.offsetX === NONE && this.isNoSpot();
  }

  /** Whether it is `Spot.Default`. */
  isDefault(): boolean {
    return this.offsetX === DEFAULT && this.isNoSpot();
  }

  /** Whether both spots stand for sides, and this one for all of the other's. */
  includesSide(side: Spot): boolean {
    return side.isSide() && (sidesOf(this) & side.offsetY) === side.offsetY;
  }

  toString(): string {
    const text = spotText(this, String);
    return this.isSpot() ? `Spot(${text.replaceAll(' ', ',')})` : text;
  }

  /** Reads two or four numbers, or the name of a constant in any letter case: `"TopLeft"` or `"top-left"`. */
  static parse(text: string): Spot {
    if ((text as unknown) instanceof Spot) return (text as unknown as Spot).copy();
    if (typeof text !== 'string' || !/^\s*(?!NaN|Infinity)[a-zA-Z]/.test(text)) {
      const isWithin = ([x, y]: number[]): boolean => x >= 0 && x <= 1 && y >= 0 && y <= 1;
      return new Spot(...readNumbers(text, 'Spot', [2, 4], isWithin));
    }
    byPlainName ??= new Map(namedSpots().map(([name, spot]) => [name.toLowerCase(), spot]));
    const named = byPlainName.get(text.replace(/[-\s]/g, '').toLowerCase());
    if (named) return named;
    const names = namedSpots().map(([name]) => name);
    throw new SyntaxError(`${describeValue(text)} is not a Spot.${didYouMean(text, names)}`);
  }

  /** Writes four numbers, or the name of a spot that is no point. */
  static stringify(spot: Spot): string {
    return spotText(toStringify(spot, Spot, 'Spot'), String);
  }

  /** Makes a function like `stringify` that writes so many decimals. */
  static stringifyFixed(digits: number): (spot: Spot) => string {
    const write = fixedWriter(digits);
    return (spot) => spotText(spot, write);
  }

  static #along(sides: number): Spot {
    return new Spot(NaN, NaN, SIDES, sides).freeze();
  }

  /** No particular point: whoever needs one works it out. */
  static readonly None: Spot = new Spot(NaN, NaN, NONE).freeze();
  /** The value is inherited from elsewhere. */
  static readonly Default: Spot = new Spot(NaN, NaN, DEFAULT).freeze();

  static readonly TopLeft: Spot = new Spot(0, 0).freeze();
  static readonly Top: Spot = new Spot(0.5, 0).freeze();
  static readonly TopRight: Spot = new Spot(1, 0).freeze();
  static readonly Left: Spot = new Spot(0, 0.5).freeze();
  static readonly Center: Spot = new Spot(0.5, 0.5).freeze();
  static readonly Right: Spot = new Spot(1, 0.5).freeze();
  static readonly BottomLeft: Spot = new Spot(0, 1).freeze();
  static readonly Bottom: Spot = new Spot(0.5, 1).freeze();
  static readonly BottomRight: Spot = new Spot(1, 1).freeze();

  static readonly TopCenter: Spot = Spot.Top;
  static readonly LeftCenter: Spot = Spot.Left;
  static readonly RightCenter: Spot = Spot.Right;
  static readonly BottomCenter: Spot = Spot.Bottom;
  static readonly MiddleTop: Spot = Spot.Top;
  static readonly MiddleLeft: Spot = Spot.Left;
  static readonly MiddleRight: Spot = Spot.Right;
  static readonly MiddleBottom: Spot = Spot.Bottom;

  static readonly TopSide: Spot = Spot.#along(Side.Top);
  static readonly LeftSide: Spot = Spot.#along(Side.Left);
  static readonly RightSide: Spot = Spot.#along(Side.Right);
  static readonly BottomSide: Spot = Spot.#along(Side.Bottom);
  static readonly TopBottomSides: Spot = Spot.#along(Side.Top | Side.Bottom);
  static readonly LeftRightSides: Spot = Spot.#along(Side.Left | Side.Right);
  static readonly TopLeftSides: Spot = Spot.#along(Side.Top | Side.Left);
  static readonly TopRightSides: Spot = Spot.#along(Side.Top | Side.Right);
  static readonly BottomLeftSides: Spot = Spot.#along(Side.Bottom | Side.Left);
  static readonly BottomRightSides: Spot = Spot.#along(Side.Bottom | Side.Right);
  static readonly NotTopSide: Spot = Spot.#along(Side.Left | Side.Right | Side.Bottom);
  static readonly NotLeftSide: Spot = Spot.#along(Side.Top | Side.Right | Side.Bottom);
  static readonly NotRightSide: Spot = Spot.#along(Side.Top | Side.Left | Side.Bottom);
  static readonly NotBottomSide: Spot = Spot.#along(Side.Top | Side.Left | Side.Right);
  static readonly AllSides: Spot = Spot.#along(Side.Top | Side.Left | Side.Right | Side.Bottom);
}

/** Whether the spot of a link's end only says what to aim at, so that the link stops at the port's outline. */
export function isUndirected(spot: Spot): boolean {
  return spot.isSpot() ? spot.x === 0.5 && spot.y === 0.5 : !spot.isSide();
}
