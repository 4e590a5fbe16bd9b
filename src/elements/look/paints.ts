/** The role tokens as the canvas takes them, and the styles that templates share. */
import { Brush } from '../../color/brush.js';
import type { Shape } from '../../objects/shape.js';
import { BoundedCache } from '../../surface/bounded-cache.js';
import { ROLE_TOKENS } from '../foundation/tokens.js';

/** The fallback serves an element that is not in the page, which may still be measured and exported. */
function token(name: string): string {
  const fallback = ROLE_TOKENS[name].initial.replace(
    /var\(--_([\w-]+)\)/,
    (_, other: string) => ROLE_TOKENS[other].initial,
  );
  return `var(--go-${name}, ${fallback})`;
}

export const COLORS = {
  background: token('background'),
  surface: token('surface'),
  border: token('border'),
  hover: token('hover'),
  text: token('text'),
  muted: token('text-muted'),
  nodeFill: token('node-fill'),
  nodeStroke: token('node-stroke'),
  groupFill: token('group-fill'),
  groupStroke: token('group-stroke'),
  link: token('link'),
  grid: token('grid'),
  accent: token('accent'),
  accentSoft: token('accent-soft'),
};

export const FONTS = { normal: token('font'), strong: token('font-strong'), small: token('font-small') };

/** The radius of a node's corners. */
export const CORNER = 8;

export const NODE_BODY: Partial<Shape> = { fill: COLORS.nodeFill, stroke: COLORS.nodeStroke };
export const LINK_PATH: Partial<Shape> = { fill: null, stroke: COLORS.link, strokeWidth: 1.5 };
export const ARROWHEAD: Partial<Shape> = { fill: COLORS.link, stroke: COLORS.link, strokeJoin: 'round' };
export const OUTLINE: Partial<Shape> = { fill: null, stroke: COLORS.accent, strokeWidth: 2 };
export const HANDLE: Partial<Shape> = { fill: COLORS.surface, stroke: COLORS.accent, strokeWidth: 1.5 };

const ON_LIGHT = '#1b1f27';
const ON_DARK = '#ffffff';
/** Fills that follow the theme, and fills through which the background shows. */
const FOLLOWS_THEME = /var\(|light-dark\(|^(?:transparent|none|currentcolor|)$/i;
/** Captures an alpha that is written in hexadecimal, and one that is written as a number. */
const ALPHA = /^#(?:\w{3}(\w)|\w{6}(\w)\w)$|(?:\/|^\w+\((?:[^,]*,){3})\s*([\d.]+)(%?)\s*\)$/;

const readable = new BoundedCache<string, string>(512);

function isFaint(color: string): boolean {
  const [, short, long, number, percent] = ALPHA.exec(color) ?? [];
  const digit = short ?? long;
  return digit ? parseInt(digit, 16) < 8 : Number(number) < (percent ? 50 : 0.5);
}

function contrastWith(fill: string | Brush): string {
  if (typeof fill === 'string' && (FOLLOWS_THEME.test(fill) || isFaint(fill) || !Brush.isValidColor(fill)))
    return COLORS.text;
  return Brush.isDark(fill) ? ON_DARK : ON_LIGHT;
}

/** The colour of text on a fill. A fill from the data is the same in both themes, so its text must be too. */
export function readableOn(fill: unknown): string {
  if (typeof fill === 'string') return readable.get(fill) ?? readable.set(fill, contrastWith(fill));
  return fill instanceof Brush ? contrastWith(fill) : COLORS.text;
}
