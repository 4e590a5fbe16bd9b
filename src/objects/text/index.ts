export { TextFormat, TextOverflow, Wrap } from './enumerations.js';
export { TextBlock } from './text-block.js';
