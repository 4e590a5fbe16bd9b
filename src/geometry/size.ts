import { freezeValue } from './freezing.js';
import { boxNumbersOnce } from './number-fields.js';
import { fixedWriter, isNear, readNumbers, toStringify } from './number-text.js';

/** A width and a height. Most methods change the size and return it. Sizes that properties give are frozen. */
export class Size {
  width: number;
  height: number;

  constructor(width = 0, height = 0) {
    this.width = width;
    this.height = height;
  }

  static {
    boxNumbersOnce(new Size());
  }

  get [Symbol.toStringTag](): string {
    return 'Size';
  }

  /** A size with the same values, which may be changed. */
  copy(): Size {
    return new Size(this.width, this.height);
  }

  /** Makes it read-only, so that it can be shared. */
  freeze(): this {
    return freezeValue(this);
  }

  /** Takes the values of another size. */
  set(size: Size): this {
    return this.setTo(size.width, size.height);
  }

  /** Takes new values. */
  setTo(width: number, height: number): this {
    this.width = width;
    this.height = height;
    return this;
  }

  /** Adds to the width and the height, neither of which goes below zero. */
  inflate(width: number, height: number): this {
    return this.setTo(Math.max(0, this.width + width), Math.max(0, this.height + height));
  }

  /** Whether another size has the same values. */
  equals(size: Size): boolean {
    return size instanceof Size && this.equalTo(size.width, size.height);
  }

  /** Whether it has these values. */
  equalTo(width: number, height: number): boolean {
    return this.width === width && this.height === height;
  }

  /** Whether another size differs by less than half a unit each way. */
  equalsApprox(size: Size): boolean {
    return isNear(this.width, size.width) && isNear(this.height, size.height);
  }

  /** Whether both values are finite. */
  isReal(): boolean {
    return Number.isFinite(this.width) && Number.isFinite(this.height);
  }

  toString(): string {
    return `Size(${this.width},${this.height})`;
  }

  /** Reads `"10 20"`, with commas as `Point.parse` takes them. One number is the side of a square. */
  static parse(text: string): Size {
    if ((text as unknown) instanceof Size) return (text as unknown as Size).copy();
    const [width, height = width] = readNumbers(text, 'Size', [1, 2]);
    return new Size(width, height);
  }

  /** Writes `"10 20"`. */
  static stringify(size: Size): string {
    return `${toStringify(size, Size, 'Size').width} ${size.height}`;
  }

  /** Makes a function like `stringify` that writes so many decimals. */
  static stringifyFixed(digits: number): (size: Size) => string {
    const write = fixedWriter(digits);
    return ({ width, height }) => [width, height].map(write).join(' ');
  }
}
