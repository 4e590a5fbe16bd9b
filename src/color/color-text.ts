import namedColors from 'color-name';
import { fromPolar, hslToRgb, labToRgb, oklabToRgb, type Triple } from './color-spaces.js';

/** A colour in sRGB. All four values go from 0 to 1. */
export interface Color {
  readonly rgb: Triple;
  readonly alpha: number;
}

const LONGEST_COLOR = 1000;

/** For each CSS function, what 100% is in each of its channels, and the way from them to sRGB. */
const FUNCTIONS: Record<string, [Triple, (channels: Triple) => Triple]> = {
  rgb: [[255, 255, 255], (channels) => channels.map((channel) => channel / 255)],
  hsl: [[NaN, 100, 100], ([hue, saturation, lightness]) => hslToRgb([hue, clamp(saturation / 100), lightness / 100])],
  lab: [[100, 125, 125], labToRgb],
  lch: [[100, 150, NaN], (channels) => labToRgb(fromPolar(channels))],
  oklab: [[1, 0.4, 0.4], oklabToRgb],
  oklch: [[1, 0.4, NaN], (channels) => oklabToRgb(fromPolar(channels))],
};

const DEGREES: Record<string, number> = { deg: 1, grad: 0.9, rad: 180 / Math.PI, turn: 360 };

export function clamp(value: number): number {
  return Math.max(0, Math.min(value, 1));
}

function fromBytes([red, green, blue, alpha = 255]: Iterable<number>): Color {
  return { rgb: [red / 255, green / 255, blue / 255], alpha: alpha / 255 };
}

function readChannel(word: string, whole: number): number {
  if (word === 'none') return 0;
  const [, digits, unit] = /^([\d.e+-]+)(%|deg|grad|rad|turn)?$/.exec(word) ?? [];
  return Number(digits) * (unit === '%' ? whole / 100 : unit ? DEGREES[unit] : 1);
}

function readFunction(text: string): Color | null {
  const [, name, inside] = /^(rgb|hsl|(?:ok)?l(?:ab|ch))a?\(([^()]*)\)$/.exec(text) ?? [];
  const words = inside?.match(/[^\s,/]+/g);
  if (!words || words.length < 3 || words.length > 4) return null;
  const [wholes, toRgb] = FUNCTIONS[name];
  const channels = words.map((word, index) => readChannel(word, wholes[index] ?? 1));
  if (!channels.every(Number.isFinite)) return null;
  const rgb = toRgb(channels.slice(0, 3)).map(clamp);
  return rgb.some(Number.isNaN) ? null : { rgb, alpha: clamp(channels[3] ?? 1) };
}

let probe: OffscreenCanvasRenderingContext2D | null | undefined;

/** Has the browser, if there is one, paint the rarer forms of colour, such as `color-mix()`. */
function readByPainting(text: string): Color | null {
  if (typeof OffscreenCanvas === 'undefined') return null;
  const context = (probe ??= new OffscreenCanvas(1, 1).getContext('2d', { willReadFrequently: true }));
  if (!context) return null;
  // A canvas keeps its old style when it cannot read the new one.
  const styles = ['#000', '#fff'].map((old) => {
    context.fillStyle = old;
    context.fillStyle = text;
    return context.fillStyle;
  });
  if (styles[0] !== styles[1]) return null;
  context.clearRect(0, 0, 1, 1);
  context.fillRect(0, 0, 1, 1);
  return fromBytes(context.getImageData(0, 0, 1, 1).data);
}

/** Reads a CSS colour, or gives null. Names, hex, `rgb`, `hsl`, `lab`, `lch`, `oklab` and `oklch` need no browser. */
export function readColor(css: unknown): Color | null {
  if (typeof css !== 'string' || css.length > LONGEST_COLOR) return null;
  const text = css.trim().toLowerCase();
  if (text === 'transparent') return fromBytes([0, 0, 0, 0]);
  if (Object.hasOwn(namedColors, text)) return fromBytes(namedColors[text as keyof typeof namedColors]);
  if (/^#([\da-f]{3,4}|[\da-f]{6}|[\da-f]{8})$/.test(text)) {
    const digits = text.length < 6 ? text.replace(/\w/g, '$&$&') : text;
    return fromBytes(digits.match(/\w\w/g)!.map((pair) => parseInt(pair, 16)));
  }
  return readFunction(text) ?? readByPainting(text);
}

/** Writes `rgba(…)`. Channels beyond sRGB are clipped. */
export function writeColor({ rgb, alpha }: Color): string {
  return `rgba(${rgb.map((channel) => Math.round(255 * clamp(channel))).join(', ')}, ${Number(alpha.toFixed(3))})`;
}

/** The colour at a fraction of the way from one to another. */
export function mixColors(from: Color, to: Color, fraction: number): Color {
  const between = (start: number, end: number): number => start + (end - start) * fraction;
  return {
    rgb: from.rgb.map((channel, index) => between(channel, to.rgb[index])),
    alpha: between(from.alpha, to.alpha),
  };
}
