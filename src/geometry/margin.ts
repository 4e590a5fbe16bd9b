import { freezeValue } from './freezing.js';
import { boxNumbersOnce } from './number-fields.js';
import { fixedWriter, isNear, readNumbers, toStringify } from './number-text.js';

function sidesOf({ top, right, bottom, left }: Margin): number[] {
  return [top, right, bottom, left];
}

/** Space on the four sides of a rectangle. Margins that properties give are frozen. */
export class Margin {
  top: number;
  right: number;
  bottom: number;
  left: number;

  /** Sides that are left out follow the others, as in CSS. */
  constructor(top = 0, right = top, bottom = top, left = right) {
    this.top = top;
    this.right = right;
    this.bottom = bottom;
    this.left = left;
  }

  static {
    boxNumbersOnce(new Margin());
  }

  get [Symbol.toStringTag](): string {
    return 'Margin';
  }

  /** A margin with the same values, which may be changed. */
  copy(): Margin {
    return new Margin(this.top, this.right, this.bottom, this.left);
  }

  /** Makes it read-only, so that it can be shared. */
  freeze(): this {
    return freezeValue(this);
  }

  /** Takes the values of another margin. */
  set(margin: Margin): this {
    return this.setTo(margin.top, margin.right, margin.bottom, margin.left);
  }

  /** Takes new values. */
  setTo(top: number, right: number, bottom: number, left: number): this {
    this.top = top;
    this.right = right;
    this.bottom = bottom;
    this.left = left;
    return this;
  }

  /** Whether another margin has the same values. */
  equals(margin: Margin): boolean {
    return margin instanceof Margin && this.equalTo(margin.top, margin.right, margin.bottom, margin.left);
  }

  /** Whether it has these values. */
  equalTo(top: number, right: number, bottom: number, left: number): boolean {
    return this.top === top && this.right === right && this.bottom === bottom && this.left === left;
  }

  /** Whether another margin differs by less than half a unit on each side. */
  equalsApprox(margin: Margin): boolean {
    const others = sidesOf(margin);
    return sidesOf(this).every((side, index) => isNear(side, others[index]));
  }

  /** Whether all the values are finite. */
  isReal(): boolean {
    return sidesOf(this).every(Number.isFinite);
  }

  toString(): string {
    return `Margin(${sidesOf(this).join()})`;
  }

  /** Reads one to four numbers, which mean what they do in the constructor. */
  static parse(text: string): Margin {
    if ((text as unknown) instanceof Margin) return (text as unknown as Margin).copy();
    return new Margin(...readNumbers(typeof text === 'number' ? String(text) : text, 'Margin', [1, 2, 3, 4]));
  }

  /** Writes top, right, bottom and left, as in `"1 2 3 4"`. */
  static stringify(margin: Margin): string {
    return sidesOf(toStringify(margin, Margin, 'Margin')).join(' ');
  }

  /** Makes a function like `stringify` that writes so many decimals. */
  static stringifyFixed(digits: number): (margin: Margin) => string {
    const write = fixedWriter(digits);
    return (margin) => sidesOf(margin).map(write).join(' ');
  }
}
