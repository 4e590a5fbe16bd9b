// Members of the same name have the same number, since one old spelling, such as GraphObject.Fill, stands for them all.

/** How an object grows to fill the room that its panel offers. */
export enum Stretch {
  None = 0,
  /** As the panel's `defaultStretch` says. */
  Default = 1,
  Fill = 2,
  Vertical = 4,
  Horizontal = 5,
}

export { GeometryStretch } from '../geometry/enumerations.js';

/** How a Picture's image follows the Picture's size. */
export enum ImageStretch {
  None = 0,
  Fill = 2,
  Uniform = 6,
  UniformToFill = 7,
}

/** How a Viewbox panel scales its element. */
export enum ViewboxStretch {
  Uniform = 6,
  UniformToFill = 7,
}

/** Mirroring of a Picture or a TextBlock. */
export enum Flip {
  None = 0,
  Vertical = 1,
  Horizontal = 2,
  Both = 3,
}

/** How a label turns with the link segment or the path that it is on. */
export enum Orientation {
  None = 0,
  Along = 21,
  Plus90 = 22,
  Minus90 = 23,
  Opposite = 24,
  /** Along, but never upside down. */
  Upright = 25,
  Plus90Upright = 26,
  Minus90Upright = 27,
  /** Upright on segments within 45 degrees of level, and level on the others. */
  Upright45 = 28,
}
