export { GeometryStretch, GeometryType, SegmentType } from './enumerations.js';
export { Geometry } from './geometry.js';
export { Margin } from './margin.js';
export { PathFigure } from './path-figure.js';
export { PathSegment } from './path-segment.js';
export { Point } from './point.js';
export { Rect } from './rect.js';
export { Size } from './size.js';
export { Spot } from './spot.js';
