// Line has one number in both enumerations, since programs mix up Geometry.Line and PathSegment.Line.

/** What a Geometry is. All but paths are given by a start and an end point. */
export enum GeometryType {
  Line = 1,
  Rectangle = 2,
  Ellipse = 3,
  Path = 4,
}

/** What a PathSegment draws. */
export enum SegmentType {
  Move = 0,
  Line = 1,
  Bezier = 2,
  QuadraticBezier = 3,
  /** Part of an upright ellipse, by its centre and angles. A line joins it to what came before. */
  Arc = 4,
  /** Part of an ellipse, by its end point, as in SVG. */
  SvgArc = 5,
}

/** How a Shape's geometry follows the Shape's size. */
export enum GeometryStretch {
  None = 0,
  /** As the geometry's `defaultStretch` says. */
  Default = 1,
  Fill = 2,
  Uniform = 6,
}
