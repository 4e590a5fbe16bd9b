import { GoMap } from '../collections/map.js';
import { describeValue } from '../diagnostics/wording.js';
import { savedClasses } from '../geometry/saved-classes.js';
import { Spot } from '../geometry/spot.js';
import { hslToRgb, labToRgb, oklabToRgb, rgbToHsl, rgbToLab, rgbToOklab, type Triple } from './color-spaces.js';
import { clamp, type Color, mixColors, readColor, writeColor } from './color-text.js';

/** What a Brush paints. */
export enum BrushType {
  Solid = 1,
  Linear = 2,
  Radial = 3,
  Pattern = 4,
}

/** Where a colour's lightness is changed. */
export enum ColorSpace {
  Lab = 0,
  HSL = 1,
  Oklch = 2,
}

/** A CSS colour, a Brush, or null for no paint. */
export type BrushLike = Brush | string | null;

function colorOf(css: string): Color {
  const color = readColor(css);
  if (!color) throw new TypeError(`${describeValue(css)} is not a CSS colour with a value of its own.`);
  return color;
}

function shiftLightness(rgb: Triple, shift: number, space: ColorSpace): Triple {
  if (space === ColorSpace.HSL) {
    const [hue, saturation, lightness] = rgbToHsl(rgb);
    return hslToRgb([hue, saturation, clamp(lightness + shift)]);
  }
  const isLab = space === ColorSpace.Lab;
  const [lightness, a, b] = isLab ? rgbToLab(rgb) : rgbToOklab(rgb);
  return isLab ? labToRgb([100 * clamp(lightness / 100 + shift), a, b]) : oklabToRgb([clamp(lightness + shift), a, b]);
}

/** The colour halfway along a gradient. */
function middleColor(stops: GoMap<number, string>): Color | null {
  const sorted = [...stops].sort(([a], [b]) => a - b);
  const [from, before] = sorted.findLast(([place]) => place <= 0.5) ?? sorted[0];
  const [to, after] = sorted.find(([place]) => place >= 0.5) ?? sorted.at(-1)!;
  const [first, second] = [readColor(before), readColor(after)];
  return first && second && mixColors(first, second, to > from ? (0.5 - from) / (to - from) : 0);
}

/** A solid colour, a gradient or a pattern. Objects freeze and share the brushes that they are given. */
export class Brush {
  static {
    Object.assign(savedClasses, { Brush: this, BrushType });
  }

  /** The colour of a solid brush. */
  color = 'black';
  /** The colours of a gradient, by the fraction of the way from its start to its end. */
  colorStops: GoMap<number, string> | null = null;
  /** Where in the painted object a gradient starts: by default the top, or the centre if it is radial. */
  start = Spot.None;
  /** Where a gradient ends: by default the bottom, or the centre if it is radial. */
  end = Spot.None;
  /** The radius at which a radial gradient starts. */
  startRadius = 0;
  /** The radius at which a radial gradient ends. NaN fits it to the object. */
  endRadius = NaN;
  /** The image that a pattern brush repeats. */
  pattern: HTMLCanvasElement | HTMLImageElement | null = null;
  #type = BrushType.Solid;

  /** Takes a type, the name of one, or a solid colour. Numbers as keys in `init` are colour stops. */
  constructor(type?: BrushType | string, init?: Partial<Brush> & Record<number, string>) {
    const named = typeof type === 'string' && Object.hasOwn(BrushType, type);
    if (typeof type === 'string' && !named) this.color = type;
    else if (type !== undefined) this.type = type as BrushType;
    for (const [name, value] of Object.entries(init ?? {})) {
      if (!Number.isNaN(Number(name))) this.addColorStop(Number(name), value as string);
      else if (Object.hasOwn(this, name) || name === 'type') Object.assign(this, { [name]: value });
      else throw new TypeError(`A Brush has no property called "${name}".`);
    }
  }

  get [Symbol.toStringTag](): string {
    return 'Brush';
  }

  /** What it paints. A gradient type gives `start` and `end` their defaults, unless they are set. */
  get type(): BrushType {
    return this.#type;
  }
  set type(value: BrushType) {
    this.#refuseIfFrozen();
    const type: unknown = typeof value === 'string' ? BrushType[value] : value;
    if (typeof type !== 'number' || !(type in BrushType)) {
      throw new RangeError(`A Brush's type is Solid, Linear, Radial or Pattern, not ${describeValue(value)}.`);
    }
    this.#type = type;
    if (type !== BrushType.Linear && type !== BrushType.Radial) return;
    if (this.start.isNoSpot()) this.start = type === BrushType.Linear ? Spot.Top : Spot.Center;
    if (this.end.isNoSpot()) this.end = type === BrushType.Linear ? Spot.Bottom : Spot.Center;
  }

  /** Makes it read-only, so that it can be shared. */
  freeze(): this {
    return Object.freeze(this);
  }

  /** A brush with the same values, which may be changed. */
  copy(): Brush {
    return Object.assign(new Brush(this.#type), this, { colorStops: this.colorStops?.copy() ?? null });
  }

  /** Sets the colour at a fraction of the gradient. A solid brush becomes linear. */
  addColorStop(fraction: number, color: string): this {
    this.#refuseIfFrozen();
    if (!(fraction >= 0 && fraction <= 1) || typeof color !== 'string') {
      const given = `${describeValue(fraction)} and ${describeValue(color)}`;
      throw new RangeError(`A colour stop takes a number from 0 to 1 and a colour, not ${given}.`);
    }
    (this.colorStops ??= new GoMap()).set(fraction, color);
    if (this.#type === BrushType.Solid) this.type = BrushType.Linear;
    return this;
  }

  /** Lightens each of its colours. */
  lightenBy(fraction = 0.2, space = ColorSpace.Oklch): this {
    this.#refuseIfFrozen();
    if (this.#type === BrushType.Solid) this.color = Brush.lightenBy(this.color, fraction, space);
    else this.colorStops &&= this.colorStops.map(({ value }) => Brush.lightenBy(value, fraction, space));
    return this;
  }

  /** Darkens each of its colours. */
  darkenBy(fraction = 0.2, space = ColorSpace.Oklch): this {
    return this.lightenBy(-fraction, space);
  }

  /** Whether its colour, or the middle one of its gradient, is dark. */
  isDark(): boolean {
    return Brush.isDark(this);
  }

  toString(): string {
    return `Brush(${this.#type === BrushType.Solid ? this.color : BrushType[this.#type]})`;
  }

  #refuseIfFrozen(): void {
    if (Object.isFrozen(this)) throw new TypeError('This Brush is in use and cannot change. Change a copy().');
  }

  /** A colour whose lightness is greater by a fraction of the range from black to white. */
  static lightenBy(color: string, fraction = 0.2, space = ColorSpace.Oklch): string {
    const { rgb, alpha } = colorOf(color);
    return writeColor({ rgb: shiftLightness(rgb, fraction, space), alpha });
  }

  /** A colour whose lightness is less by a fraction of the range from black to white. */
  static darkenBy(color: string, fraction = 0.2, space = ColorSpace.Oklch): string {
    return Brush.lightenBy(color, -fraction, space);
  }

  /** A colour that is lighter by a fifth, in Lab. */
  static lighten(color: string): string {
    return Brush.lightenBy(color, 0.2, ColorSpace.Lab);
  }

  /** A colour that is darker by a fifth, in Lab. */
  static darken(color: string): string {
    return Brush.darkenBy(color, 0.2, ColorSpace.Lab);
  }

  /** The first colour with a fraction of the second mixed in. */
  static mix(first: string, second: string, fraction = 0.5): string {
    return writeColor(mixColors(colorOf(first), colorOf(second), clamp(fraction)));
  }

  /** Whether a paint is less than half as bright as white, however transparent. What cannot be read is not dark. */
  static isDark(paint: BrushLike): boolean {
    let color = readColor(paint instanceof Brush && paint.type === BrushType.Solid ? paint.color : paint);
    if (!color && paint instanceof Brush && paint.colorStops?.count) color = middleColor(paint.colorStops);
    return color !== null && 0.299 * color.rgb[0] + 0.587 * color.rgb[1] + 0.114 * color.rgb[2] < 0.5;
  }

  /** Whether text is a CSS colour with a value of its own. `var(…)` is not one. */
  static isValidColor(color: string): boolean {
    return readColor(color) !== null;
  }

  /** A random `#rrggbb` colour, each of whose channels is from `least` to `most`. */
  static randomColor(least = 128, most = Math.max(least, 255)): string {
    const channel = (): number => Math.floor(255 * clamp((least + Math.random() * (most - least + 1)) / 255));
    return `#${[channel(), channel(), channel()].map((value) => value.toString(16).padStart(2, '0')).join('')}`;
  }

  /** @deprecated Use `BrushType.Solid`. */
  static readonly Solid = BrushType.Solid;
  /** @deprecated Use `BrushType.Linear`. */
  static readonly Linear = BrushType.Linear;
  /** @deprecated Use `BrushType.Radial`. */
  static readonly Radial = BrushType.Radial;
  /** @deprecated Use `BrushType.Pattern`. */
  static readonly Pattern = BrushType.Pattern;
  /** @deprecated Use `ColorSpace.Lab`. */
  static readonly Lab = ColorSpace.Lab;
  /** @deprecated Use `ColorSpace.HSL`. */
  static readonly HSL = ColorSpace.HSL;
}
