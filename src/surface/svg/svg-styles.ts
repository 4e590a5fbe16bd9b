/** Brushes, pens, fonts and shadows as the attributes of SVG elements. */
import type { Brush, BrushLike } from '../../color/brush.js';
import { gradientOf, isVisibleBrush, solidColorOf } from '../brushes.js';
import type { DrawingState } from '../drawing-state.js';
import { encodeImage, sizeOfImage, urlOfImage } from '../images.js';
import type { Area, BrushBox, Pen, TextStyle } from '../surface.js';
import type { Tokens } from '../tokens.js';
import { SvgDefinitions } from './svg-definitions.js';
import { type Attributes, decimal, SvgNode } from './svg-node.js';

export interface SvgSettings {
  readonly tokens: Tokens;
  /** What the ids of definitions start with. */
  readonly idPrefix: string;
  /** Units of the surface for each unit of a shadow's lengths. */
  readonly shadowScale: number;
  /** Whether images are copied in, so that the SVG stands alone. Otherwise those that have a URL are linked. */
  readonly embedsImages: boolean;
  /** Whether pictures of the same image refer to one copy of it. */
  readonly sharesImages: boolean;
}

const FONT = /^(.*?)\s*[\d.]+(?:e[+-]?\d+)?(?:px|pt|pc|in|cm|mm|r?em|%)(?:\s*\/\s*\S+)?\s+(.+)$/is;
const FONT_WORDS = {
  'font-style': /italic|oblique/,
  'font-variant': /small-caps/,
  'font-weight': /bold(?:er)?|lighter|\b\d{1,4}\b/,
  'font-stretch': /[a-z-]*(?:condensed|expanded)/,
};

const unless = <T>(usual: T, value: T): T | undefined => (value === usual ? undefined : value);

/** A colour is never a function that loads something, as it could be in SVG. */
const asColor = (css: string): string => (/url\(|\\/i.test(css) ? 'none' : css);

export class SvgStyles {
  readonly definitions: SvgDefinitions;
  readonly #settings: SvgSettings;
  readonly #addresses = new Map<CanvasImageSource, string>();
  readonly #fonts = new Map<string, Attributes>();

  constructor(settings: SvgSettings) {
    this.#settings = settings;
    this.definitions = new SvgDefinitions(settings.idPrefix);
  }

  /** The opacity goes on each fill and stroke, as on a canvas, and not on their group. */
  fill(brush: BrushLike, box: BrushBox, opacity: number): Attributes {
    return { fill: this.#paint(brush, box), 'fill-opacity': unless(1, opacity) };
  }

  stroke(pen: Pen | null, box: BrushBox, opacity: number): Attributes {
    if (!pen || !isVisibleBrush(pen.stroke) || !(pen.strokeWidth > 0)) return {};
    return {
      stroke: this.#paint(pen.stroke, box),
      'stroke-opacity': unless(1, opacity),
      'stroke-width': unless(1, pen.strokeWidth),
      'stroke-linecap': unless('butt', pen.strokeCap),
      'stroke-linejoin': unless('miter', pen.strokeJoin),
      'stroke-miterlimit': unless(4, Math.max(1, pen.strokeMiterLimit)),
      'stroke-dasharray': pen.strokeDashArray?.map((length) => decimal(length)).join(' '),
      'stroke-dashoffset': unless(0, pen.strokeDashOffset),
    };
  }

  /** The font is spelled out, since programs other than browsers seldom read the shorthand. */
  text({ font, fontSize, letterSpacing, wordSpacing, direction }: TextStyle): Attributes {
    let face = this.#fonts.get(font);
    if (!face) {
      const [, words = '', family] = FONT.exec(font) ?? [];
      this.#fonts.set(font, (face = { 'font-family': family, 'font-size': fontSize }));
      for (const [name, pattern] of Object.entries(FONT_WORDS)) face[name] = pattern.exec(words)?.[0];
    }
    return {
      ...face,
      'letter-spacing': unless('0px', letterSpacing),
      'word-spacing': unless('0px', wordSpacing),
      direction: unless('ltr', direction),
      'text-anchor': direction === 'rtl' ? 'end' : undefined,
    };
  }

  /** The filter that casts the state's shadow from something that paints within `spread` of `bounds`. */
  shadow(state: DrawingState, bounds: Area, spread: number): string | undefined {
    const { shadow, a, b, c, d, zoom } = state;
    if (!shadow) return undefined;
    const { shadowScale, tokens } = this.#settings;
    // A filter works in the element's own coordinates, but a shadow neither turns nor grows with its object.
    const factor = shadowScale / (a * d - b * c);
    const dx = (d * shadow.offsetX - c * shadow.offsetY) * factor;
    const dy = (a * shadow.offsetY - b * shadow.offsetX) * factor;
    const stdDeviation = (shadow.blur * shadowScale) / zoom / 2;
    const reach = Math.ceil(spread + Math.hypot(dx, dy) + 3 * stdDeviation + 1);
    const region = {
      x: Math.floor(bounds.x) - reach,
      y: Math.floor(bounds.y) - reach,
      width: Math.ceil(bounds.width) + 2 * reach,
      height: Math.ceil(bounds.height) + 2 * reach,
    };
    const color = asColor(tokens.color(shadow.color));
    return this.definitions.url(
      new SvgNode(
        'filter',
        { filterUnits: 'userSpaceOnUse', ...region, 'color-interpolation-filters': 'sRGB' },
        new SvgNode('feDropShadow', { dx, dy, stdDeviation, 'flood-color': color }),
      ),
    );
  }

  /** A URL for an image, or the empty string if it has none and its pixels may not be read. */
  addressOf(image: CanvasImageSource): string {
    let address = this.#addresses.get(image);
    if (address === undefined) {
      const url = urlOfImage(image);
      const isKept = url.startsWith('data:') || (url !== '' && !this.#settings.embedsImages);
      // A drawing loses its curves when it is copied, so it is copied large.
      address = isKept ? url : (encodeImage(image, /\.svg($|[?#])/i.test(url) ? 4 : 1) ?? url);
      this.#addresses.set(image, address);
    }
    return address;
  }

  #paint(brush: BrushLike, box: BrushBox): string {
    if (!isVisibleBrush(brush)) return 'none';
    const { tokens } = this.#settings;
    const color = solidColorOf(brush, tokens);
    if (color !== null) return asColor(color);
    const gradient = gradientOf(brush as Brush, box, tokens);
    if (!gradient) return this.#pattern((brush as Brush).pattern);
    const { x1, y1, radius1, x2, y2, radius2, stops } = gradient;
    const isLinear = Number.isNaN(radius1);
    const place = isLinear ? { x1, y1, x2, y2 } : { fx: x1, fy: y1, fr: radius1, cx: x2, cy: y2, r: radius2 };
    return this.definitions.url(
      new SvgNode(
        isLinear ? 'linearGradient' : 'radialGradient',
        { gradientUnits: 'userSpaceOnUse', ...place },
        ...stops.map(([offset, stop]) => new SvgNode('stop', { offset, 'stop-color': asColor(stop) })),
      ),
    );
  }

  #pattern(image: CanvasImageSource | null): string {
    const href = image && this.addressOf(image);
    if (!href) return 'none';
    const size = sizeOfImage(image);
    return this.definitions.url(
      new SvgNode('pattern', { patternUnits: 'userSpaceOnUse', ...size }, new SvgNode('image', { href, ...size })),
    );
  }
}
