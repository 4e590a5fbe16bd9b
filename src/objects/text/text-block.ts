import type { BrushLike } from '../../color/brush.js';
import type { Rect } from '../../geometry/rect.js';
import { Spot } from '../../geometry/spot.js';
import { assignProperties } from '../../properties/assign-properties.js';
import * as kinds from '../../properties/kinds.js';
import { Affects, checked, property } from '../../properties/property.js';
import type { Font } from '../../surface/font.js';
import { DEFAULT_FONT, fontFor } from '../../surface/fonts.js';
import type { Surface } from '../../surface/surface.js';
import { normalizeFont } from '../../surface/text-measuring.js';
import type { HTMLInfo } from '../../tools/html-info.js';
import type { TextEditingTool } from '../../tools/text/text-editing-tool.js';
import { Flip } from '../enumerations.js';
import type { Room } from '../frame.js';
import { GraphObject, tokensOf } from '../graph-object.js';
import { drawContent, frame, measureContent, takeArgument } from '../internals.js';
import { measure } from '../measure.js';
import { TextFormat, TextOverflow, Wrap } from './enumerations.js';
import { ROUNDING } from './line-breaking.js';
import { NO_SPACING, pixelsOf, spacing } from './spacing.js';
import { drawText } from './text-drawing.js';
import { fitText, type FittedText, linePitch } from './text-fit.js';
import { type LineOffset, typography } from './typography.js';

const lineLimit = kinds.numberWhere('a number of 1 or more', (value) => value >= 1);
const strings = kinds.nullable(kinds.satisfying<string[]>('an array of strings', Array.isArray));

/** Shows a text in one font and colour, on one line or wrapped onto several. */
export class TextBlock extends GraphObject {
  /** @deprecated Use {@link Wrap.Fit}. */
  static readonly WrapFit = Wrap.Fit;
  /** @deprecated Use {@link Wrap.DesiredSize}. */
  static readonly WrapDesiredSize = Wrap.DesiredSize;
  /** @deprecated Use {@link Wrap.BreakAll}. */
  static readonly WrapBreakAll = Wrap.BreakAll;
  /** @deprecated Use {@link TextOverflow.Clip}. */
  static readonly OverflowClip = TextOverflow.Clip;
  /** @deprecated Use {@link TextOverflow.Ellipsis}. */
  static readonly OverflowEllipsis = TextOverflow.Ellipsis;
  /** @deprecated Use {@link TextFormat.Trim}. */
  static readonly FormatTrim = TextFormat.Trim;
  /** @deprecated Use {@link TextFormat.None}. */
  static readonly FormatNone = TextFormat.None;

  /** What it shows. A newline starts a line. It is never taken for markup. */
  @property(kinds.text, '', Affects.Size) declare text: string;
  /** A CSS font, such as `"italic bold 14px Georgia, serif"`. It may hold `var(--token)`. */
  @property(kinds.string, DEFAULT_FONT, Affects.Size | Affects.Overhang) declare font: string;
  /** The colour or Brush of the letters. */
  @property(kinds.brush, 'black', Affects.Paint) declare stroke: BrushLike;
  /** Where each line goes across the block. `start` and `end` follow the direction of the text's first letter. */
  @property(kinds.oneOf('start', 'end', 'left', 'right', 'center'), 'start', Affects.Paint)
  declare textAlign: 'start' | 'end' | 'left' | 'right' | 'center';
  /** Where the lines go in a block that is taller than they are. */
  @property(kinds.spot, Spot.Top, Affects.Paint) declare verticalAlignment: Spot;
  /** Whether a line is drawn under the text. */
  @property(kinds.boolean, false, Affects.Paint) declare isUnderline: boolean;
  /** Whether a line is drawn through the text. */
  @property(kinds.boolean, false, Affects.Paint) declare isStrikethrough: boolean;
  /** How it is mirrored. */
  @property(kinds.enumeration(Flip), Flip.None, Affects.Paint) declare flip: Flip;

  /** How text that is too wide is broken into lines. */
  @property(kinds.enumeration(Wrap), Wrap.DesiredSize, Affects.Size) declare wrap: Wrap;
  /** What becomes of text that has no room. */
  @property(kinds.enumeration(TextOverflow), TextOverflow.Clip, Affects.Size) declare overflow: TextOverflow;
  /** Whether white space at the ends of lines is dropped. */
  @property(kinds.enumeration(TextFormat), TextFormat.Trim, Affects.Size) declare formatting: TextFormat;
  /** If false, only the text before the first newline is shown, and Enter ends an edit. */
  @property(kinds.boolean, true, Affects.Size) declare isMultiline: boolean;
  /** How many lines it shows at most. */
  @property(lineLimit, Infinity, Affects.Size) declare maxLines: number;
  /** Extra room above each line. It may be negative. */
  @property(kinds.finite, 0, Affects.Size) declare spacingAbove: number;
  /** Extra room below each line. It may be negative. */
  @property(kinds.finite, 0, Affects.Size) declare spacingBelow: number;
  /** Extra room after each letter, as a CSS length. */
  @property(spacing, NO_SPACING, Affects.Size) declare letterSpacing: string;
  /** Extra room between words, as a CSS length. */
  @property(spacing, NO_SPACING, Affects.Size) declare wordSpacing: string;

  /** Whether the user may edit the text in place. */
  @property(kinds.boolean, false) declare editable: boolean;
  /** The editor to use in place of the tool's own. */
  @property(kinds.object, null) declare textEditor: HTMLInfo | null;
  /** The texts that a custom editor may offer. */
  @property(strings, null) declare choices: string[] | null;
  /** Says whether an edit is acceptable. */
  @property(kinds.callback, null) declare textValidation:
    ((textBlock: TextBlock, oldText: string, newText: string) => boolean) | null;
  /** Called when an edit is refused. */
  @property(kinds.callback, null) declare errorFunction:
    ((tool: TextEditingTool, oldText: string, newText: string) => void) | null;
  /** Called after an edit, within its transaction. */
  @property(kinds.callback, null) declare textEdited:
    ((textBlock: TextBlock, oldText: string, newText: string) => void) | null;

  /** In a Graduated panel, it labels one tick in this many. */
  @property(kinds.counting, 1, Affects.Size) declare interval: number;
  /** In a Graduated panel, how far along the path its labels start, from 0 to 1. */
  @property(kinds.fraction, 0, Affects.Size) declare graduatedStart: number;
  /** In a Graduated panel, how far along the path its labels end, from 0 to 1. */
  @property(kinds.fraction, 1, Affects.Size) declare graduatedEnd: number;
  /** In a Graduated panel, gives the label for a value. Without it, values have two decimals at most. */
  @property(kinds.callback, null, Affects.Size) declare graduatedFunction:
    ((value: number, textBlock: TextBlock) => string) | null;
  /** In a Graduated panel, says which values get no label. */
  @property(kinds.callback, null, Affects.Size) declare graduatedSkip:
    ((value: number, textBlock: TextBlock) => boolean) | null;

  #fitted: FittedText | null = null;

  constructor(init?: Partial<TextBlock>);
  constructor(text?: string, init?: Partial<TextBlock>);
  constructor(textOrInit?: string | Partial<TextBlock>, init?: Partial<TextBlock>) {
    super();
    if (typeof textOrInit === 'object') assignProperties(this, textOrInit);
    else if (textOrInit !== undefined) this.text = textOrInit;
    assignProperties(this, init);
  }

  override get [Symbol.toStringTag](): string {
    return 'TextBlock';
  }

  /** Text that is in no panel is measured on the spot, so a program can ask how large it would be. */
  override get naturalBounds(): Rect {
    if (this.panel === null) measure(this, Infinity, Infinity);
    return super.naturalBounds;
  }

  /** How many lines it showed when it was last measured. */
  get lineCount(): number {
    return typeof this.#fitted === 'string' ? 1 : (this.#fitted?.texts.length ?? 0);
  }

  /** The height of one line, without {@link spacingAbove} and {@link spacingBelow}. */
  get lineHeight(): number {
    return this.#font().lineHeight;
  }

  /** Whether some of the text had no room when it was last measured. */
  get isOverflowed(): boolean {
    if (this.#fitted === null) return false;
    if (typeof this.#fitted !== 'string' && this.#fitted.isCut) return true;
    return this.lineCount * linePitch(this, this.#font()) > this[frame].naturalHeight + ROUNDING;
  }

  override toString(): string {
    const shown = this.text.length > 30 ? `${this.text.slice(0, 30)}…` : this.text;
    return `${super.toString()}(${JSON.stringify(shown)})`;
  }

  #font(): Font {
    const { letterSpacing, wordSpacing } = this;
    const css = this.font.includes('var(') ? tokensOf(this).font(this.font) : this.font;
    const plain = fontFor(css);
    if (letterSpacing === NO_SPACING && wordSpacing === NO_SPACING) return plain;
    return fontFor(css, pixelsOf(letterSpacing, plain.size), pixelsOf(wordSpacing, plain.size));
  }

  /** @internal */
  override [takeArgument](value: string | number): boolean {
    if (typeof value === 'string') this.text = value;
    else if (value in Wrap) this.wrap = value;
    else if (value in TextOverflow) this.overflow = value;
    else if (value in TextFormat) this.formatting = value;
    else return super[takeArgument](value);
    return true;
  }

  /** @internal */
  override [measureContent](room: Room): void {
    this.#fitted = fitText(this, this.#font(), room, this[frame]);
  }

  /** @internal */
  override [drawContent](surface: Surface): void {
    if (this.#fitted !== null) drawText(this, this.#fitted, this.#font(), surface);
  }

  /** Whether the text is a CSS font. */
  static isValidFont(font: string): boolean {
    return normalizeFont(font) !== null;
  }

  /** What marks text that is cut off, in all TextBlocks. */
  static getEllipsis(): string {
    return typography.ellipsis;
  }

  /** Sets what marks text that is cut off. Text that has been measured already keeps its mark. */
  static setEllipsis(ellipsis: string): void {
    typography.ellipsis = checked(this.prototype, 'setEllipsis', kinds.string, ellipsis);
  }

  /** The function that {@link setBaseline} was given, or null. */
  static getBaseline(): LineOffset | null {
    return typography.baseline;
  }

  /** Sets how far below the top of each line its baseline is drawn, in all TextBlocks. Null restores the default. */
  static setBaseline(baseline: LineOffset | null): void {
    typography.baseline = checked(this.prototype, 'setBaseline', kinds.callback, baseline);
  }

  /** The function that {@link setUnderline} was given, or null. */
  static getUnderline(): LineOffset | null {
    return typography.underline;
  }

  /** Sets how far below the top of each line its underline is drawn, in all TextBlocks. Null restores the default. */
  static setUnderline(underline: LineOffset | null): void {
    typography.underline = checked(this.prototype, 'setUnderline', kinds.callback, underline);
  }
}
