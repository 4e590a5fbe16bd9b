/** How a diagram scales its document to its viewport. */
export enum AutoScale {
  None = 0,
  /** All of it is in view. */
  Uniform = 6,
  /** It fills the viewport one way, and scrolls the other. */
  UniformToFill = 7,
}

export { CycleMode } from '../tools/enumerations.js';

/** How far a diagram scrolls. */
export enum ScrollMode {
  /** To the document's bounds and the scroll margin. */
  Document = 1,
  Infinite = 2,
}
