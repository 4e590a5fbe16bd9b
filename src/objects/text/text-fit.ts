/** Fits a TextBlock's text into the room that it has. */
import { BoundedCache } from '../../surface/bounded-cache.js';
import type { Font } from '../../surface/font.js';
import type { Frame, Room } from '../frame.js';
import { TextFormat, TextOverflow, Wrap } from './enumerations.js';
import { breakIntoLines, LINE_END, type LineRules, type Lines, ROUNDING } from './line-breaking.js';
import type { TextBlock } from './text-block.js';
import { typography } from './typography.js';

/** The lines to draw. The usual label, one line that is not cut, is just its string and costs no memory. */
export type FittedText = string | Lines;

/** Even with no text there is something to click on, to edit it. */
const LEAST_WIDTH = 8;
const MOST_SHARED = 1000;
const LONGEST_SHARED = 1000;

const sharedLines = new WeakMap<Font, BoundedCache<string, Lines>>();

/** From one baseline to the next. */
export function linePitch(block: TextBlock, font: Font): number {
  return Math.max(0, font.lineHeight + block.spacingAbove + block.spacingBelow);
}

function rulesOf(block: TextBlock, font: Font, room: Room): LineRules {
  const { wrap } = block;
  const hasEllipsis = block.overflow === TextOverflow.Ellipsis;
  const pitch = linePitch(block, font);
  // An ellipsis goes on the last whole line. Without one, a line that partly fits is clipped.
  const linesInRoom = hasEllipsis ? Math.floor((room.height + ROUNDING) / pitch) : Math.ceil(room.maxHeight / pitch);
  return {
    width: room.width,
    maxLines: pitch > 0 ? Math.min(block.maxLines, linesInRoom) : block.maxLines,
    breaks: wrap === Wrap.None ? 'nowhere' : wrap === Wrap.BreakAll ? 'anywhere' : 'between words',
    trims: block.formatting === TextFormat.Trim,
    ellipsis: hasEllipsis ? typography.ellipsis : null,
  };
}

function linesOf(text: string, rules: LineRules, font: Font): Lines {
  if (text.length > LONGEST_SHARED) return breakIntoLines(text, rules, font);
  let cache = sharedLines.get(font);
  if (!cache) sharedLines.set(font, (cache = new BoundedCache(MOST_SHARED)));
  const key = `${rules.width}\n${rules.maxLines}\n${rules.breaks}\n${rules.trims}\n${rules.ellipsis}\n${text}`;
  return cache.get(key) ?? cache.set(key, breakIntoLines(text, rules, font));
}

/** Breaks the block's text into lines, and gives `box` its natural size. */
export function fitText(block: TextBlock, font: Font, room: Room, box: Frame): FittedText {
  const pitch = linePitch(block, font);
  const lineEnd = block.text.search(LINE_END);
  const text = lineEnd < 0 || block.isMultiline ? block.text : block.text.slice(0, lineEnd);

  if (lineEnd < 0 && text.length <= LONGEST_SHARED) {
    const line = block.formatting === TextFormat.Trim ? text.trim() : text;
    const width = font.widthOf(line);
    if (width <= room.width + ROUNDING) {
      settle(block, room, box, line === '' ? LEAST_WIDTH : width, pitch);
      return line;
    }
  }

  const lines = linesOf(text, rulesOf(block, font, room), font);
  const width = Math.min(lines.width || LEAST_WIDTH, room.width);
  // Text that is too tall for its room loses its last lines, wherever its panel aligns it.
  settle(block, room, box, width, Math.min(lines.texts.length * pitch, Math.max(room.height, pitch)));
  return lines;
}

function settle(block: TextBlock, room: Room, box: Frame, width: number, height: number): void {
  room.settle(box, width, height);
  // For this kind of wrapping, a desired width is only where the lines break.
  if (block.wrap === Wrap.Fit && block.desiredSize.width >= 0) {
    box.naturalWidth = Math.min(box.naturalWidth, Math.max(width, block.minSize.width || 0));
  }
}

/** The lines of a fitted text. */
export function textsOf(fitted: FittedText): readonly string[] {
  return typeof fitted === 'string' ? [fitted] : fitted.texts;
}
