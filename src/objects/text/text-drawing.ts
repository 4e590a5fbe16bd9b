/** Draws the lines of a TextBlock. */
import { type Font, LONGEST_RUN } from '../../surface/font.js';
import { runsOf } from '../../surface/graphemes.js';
import type { Area, Surface, TextStyle } from '../../surface/surface.js';
import type { Frame } from '../frame.js';
import { frame } from '../internals.js';
import { mirror } from '../picture/mirror.js';
import { isRightToLeft } from './direction.js';
import { ROUNDING } from './line-breaking.js';
import type { TextBlock } from './text-block.js';
import { type FittedText, linePitch, textsOf } from './text-fit.js';
import { typography } from './typography.js';

// Shares of the line's height.
const BASELINE = 0.75;
const UNDERLINE = 0.85;
const STRIKE_ABOVE_BASELINE = 0.25;
const RULE_THICKNESS = 1 / 14;

/** A longer text asks the surface what can be seen, and draws only that. */
const LONGEST_DRAWN_WHOLE = 2000;

/** How far across the spare room a line goes. */
function alignmentOf({ textAlign }: TextBlock, direction: TextStyle['direction']): number {
  if (textAlign === 'center') return 0.5;
  return textAlign === 'right' || textAlign === (direction === 'rtl' ? 'start' : 'end') ? 1 : 0;
}

interface Run {
  readonly text: string;
  readonly offset: number;
  readonly width: number;
}

/** The runs of the very long lines of a text, kept so that a repaint need not measure them again. */
const longLines = new WeakMap<readonly string[], Map<number, Run[]>>();

function runsOfLine(texts: readonly string[], index: number, font: Font): Run[] {
  const known = longLines.get(texts) ?? new Map<number, Run[]>();
  longLines.set(texts, known);
  let runs = known.get(index);
  if (runs) return runs;
  let end = 0;
  runs = Array.from(runsOf(texts[index], LONGEST_RUN), (text) => {
    const offset = end;
    end += font.widthOf(text);
    return { text, offset, width: end - offset };
  });
  known.set(index, runs);
  return runs;
}

function visiblePart(surface: Surface, { naturalWidth, naturalHeight }: Frame): Area {
  return surface.visibleArea() ?? { x: 0, y: 0, width: naturalWidth, height: naturalHeight };
}

export function drawText(block: TextBlock, fitted: FittedText, font: Font, surface: Surface): void {
  const { stroke, text, verticalAlignment } = block;
  if (fitted === '' || stroke === null) return;
  const box = block[frame];
  const texts = textsOf(fitted);
  const pitch = linePitch(block, font);
  const spareHeight = box.naturalHeight - texts.length * pitch;
  const isTooWide = typeof fitted !== 'string' && fitted.width > box.naturalWidth + ROUNDING;
  if (isTooWide || spareHeight < -ROUNDING) surface.clipRect(0, 0, box.naturalWidth, box.naturalHeight);
  mirror(surface, block.flip, box);

  const style: TextStyle = {
    font: font.css,
    fontSize: font.size,
    brush: stroke,
    letterSpacing: font.letterSpacing === 0 ? '0px' : `${font.letterSpacing}px`,
    wordSpacing: font.wordSpacing === 0 ? '0px' : `${font.wordSpacing}px`,
    direction: isRightToLeft(text) ? 'rtl' : 'ltr',
  };
  const alignment = alignmentOf(block, style.direction);
  const top =
    block.spacingAbove +
    (verticalAlignment.isSpot() ? Math.max(0, spareHeight) * verticalAlignment.y + verticalAlignment.offsetY : 0);
  const baseline = typography.baseline?.(block, font.lineHeight) ?? font.lineHeight * BASELINE;
  const visible = text.length > LONGEST_DRAWN_WHOLE ? visiblePart(surface, box) : null;
  const culls = visible !== null && pitch > 0;
  const first = culls ? Math.max(0, Math.floor((visible.y - top) / pitch) - 1) : 0;
  const end = culls ? Math.min(texts.length, (visible.y + visible.height - top) / pitch + 1) : texts.length;

  for (let index = first; index < end; index++) {
    const line = texts[index];
    if (line === '') continue;
    const runs = visible && line.length > LONGEST_DRAWN_WHOLE ? runsOfLine(texts, index, font) : null;
    const width = runs ? runs.at(-1)!.offset + runs.at(-1)!.width : font.widthOf(line);
    const spare = box.naturalWidth - width;
    // A line that does not fit shows its beginning.
    const x = spare * (spare >= 0 ? alignment : style.direction === 'rtl' ? 1 : 0);
    const y = top + index * pitch;
    if (!runs) surface.drawText(line, x, y + baseline, width, style, box);
    for (const run of runs ?? []) {
      const left = x + (style.direction === 'rtl' ? width - run.offset - run.width : run.offset);
      if (left > visible!.x + visible!.width || left + run.width < visible!.x) continue;
      surface.drawText(run.text, left, y + baseline, run.width, style, box);
    }
    if (block.isUnderline) {
      const underline = typography.underline?.(block, font.lineHeight) ?? font.lineHeight * UNDERLINE;
      drawRule(block, x, y + underline, width, font, surface);
    }
    if (block.isStrikethrough) {
      drawRule(block, x, y + baseline - font.lineHeight * STRIKE_ABOVE_BASELINE, width, font, surface);
    }
  }
}

function drawRule(block: TextBlock, x: number, y: number, width: number, font: Font, surface: Surface): void {
  const thickness = font.lineHeight * RULE_THICKNESS;
  surface.fillRect(x, y - thickness / 2, width, thickness, block.stroke, block[frame]);
}
