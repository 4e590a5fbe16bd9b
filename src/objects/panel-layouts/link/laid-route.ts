import type { Polyline } from '../../../algorithms/routing/polyline.js';
import type { Geometry } from '../../../geometry/geometry.js';

/** A link's Route. */
export const route = Symbol('route');

/** What the Link panel layout reads of a link's route. */
export interface LaidRoute {
  /** The points, in the document. */
  readonly coordinates: Polyline;
  /** The line that the path follows: the points, or the curve that they control. */
  readonly line: Polyline;
  /** The path's geometry, whose origin is the top-left corner of the bounds of {@link line}. */
  readonly geometry: Geometry;
  /** Whether the geometry may leave those bounds, and must therefore be made before the link can be measured. */
  readonly mayStray: boolean;
  /** How far jumps may rise out of those bounds. */
  readonly jumpHeight: number;
}
