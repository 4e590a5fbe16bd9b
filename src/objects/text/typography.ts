import type { TextBlock } from './text-block.js';

/** Gives a distance down from the top of a line of text, which is `textHeight` high. */
export type LineOffset = (textBlock: TextBlock, textHeight: number) => number;

/** What programs may set for all TextBlocks at once. */
export const typography = {
  ellipsis: '...',
  baseline: null as LineOffset | null,
  underline: null as LineOffset | null,
};
