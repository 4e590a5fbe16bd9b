import type { BrushLike } from '../../color/brush.js';
import type { GoMap } from '../../collections/map.js';
import { Margin } from '../../geometry/margin.js';
import type { Point } from '../../geometry/point.js';
import type { Rect } from '../../geometry/rect.js';
import type { Size } from '../../geometry/size.js';
import type { Spot } from '../../geometry/spot.js';
import type { ObjectData } from '../../model/types.js';

/** Named values of one type. */
export type ThemeValues<T> = Record<string, T>;

/** Named colours, lists of colours, and groups of these. The default templates and tools use those of Themes.Light. */
export interface ThemeColors {
  [name: string]: BrushLike | BrushLike[] | ThemeColors | undefined;
}

/** Named values for theme bindings, in sections. The target property of a binding tells which section to look in. */
export interface Theme {
  colors?: ThemeColors;
  fonts?: ThemeValues<string>;
  numbers?: ThemeValues<number>;
  points?: ThemeValues<Point>;
  sizes?: ThemeValues<Size>;
  rects?: ThemeValues<Rect>;
  margins?: ThemeValues<Margin>;
  spots?: ThemeValues<Spot>;
  arrowheads?: ThemeValues<string>;
  /** The section for a target property, where the usual one is not wanted. */
  targetPropertyMap?: GoMap<string, string> | Map<string, string>;
  [section: string]: ObjectData | undefined;
}

function standardTheme(colors: ThemeColors): Theme {
  return {
    colors,
    fonts: { normal: '10pt sans-serif', bold: 'bold 12pt sans-serif' },
    numbers: { group: 1, selection: 3 },
    margins: { group: new Margin(5) },
    arrowheads: { toArrow: 'Standard' },
  };
}

/** The two themes that every ThemeManager starts with a copy of. */
export class Themes {
  static readonly Light: Theme = standardTheme({
    text: '#15181d',
    comment: '#96660c',
    link: '#15181d',
    group: '#8892a030',
    outline: '#8892a0',
    selection: '#2f7bf6',
    div: '#ffffff',
    gridMinor: '#e4e7ec',
    gridMajor: '#aeb6c2',
    overviewBox: '#b43fb0',
    tempLink: '#2f7bf6',
    tempPort: '#2f7bf6',
    adornmentFill: '#ffffff',
    adornmentStroke: '#2f7bf6',
    dragSelect: '#2f7bf6',
  });

  static readonly Dark: Theme = standardTheme({
    text: '#eef1f5',
    comment: '#ecc45f',
    link: '#eef1f5',
    group: '#8892a040',
    outline: '#8892a0',
    selection: '#6ea8ff',
    div: '#16191e',
    gridMinor: '#252a32',
    gridMajor: '#414956',
    overviewBox: '#de8cdb',
    tempLink: '#6ea8ff',
    tempPort: '#6ea8ff',
    adornmentFill: '#1b1f27',
    adornmentStroke: '#6ea8ff',
    dragSelect: '#6ea8ff',
  });
}
