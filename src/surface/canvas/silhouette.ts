import { type Geometry, GeometryType } from '../../geometry/geometry.js';
import { outlinesOf } from '../outlines.js';
import type { Area } from '../surface.js';

/** The box or oval that a filled geometry looks like from afar. */
export interface Silhouette extends Area {
  readonly isOval: boolean;
  /** The share of the box or oval that the geometry fills. */
  readonly density: number;
  /** The area by which the two differ. */
  readonly error: number;
}

const OVAL_SHARE = Math.PI / 4;
/** A figure that fills so nearly an ellipse's share of its box passes for one, give or take this share. */
const OVAL_TOLERANCE = 0.02;

const known = new WeakMap<Geometry, Silhouette>();

function areaWithin(line: readonly number[]): number {
  let twice = 0;
  for (let i = 0, before = line.length - 2; i < line.length; before = i, i += 2) {
    twice += line[before] * line[i + 1] - line[i] * line[before + 1];
  }
  return Math.abs(twice) / 2;
}

function measure(geometry: Geometry): Silhouette {
  const { x, y, width, height } = geometry.computeBoundsWithoutOrigin();
  const whole = width * height;
  let share = geometry.type === GeometryType.Ellipse ? OVAL_SHARE : 1;
  if (geometry.type === GeometryType.Path) {
    share =
      Math.min(1, geometry.copy().flattenedSegments.reduce((sum, line) => sum + areaWithin(line), 0) / whole) || 0;
  }
  const isOval = Math.abs(share - OVAL_SHARE) < OVAL_TOLERANCE;
  const isPlain = outlinesOf(geometry).length === 1;
  const miss = !isPlain ? 1 : !isOval ? 1 - share : geometry.type === GeometryType.Ellipse ? 0 : 2 * OVAL_TOLERANCE;
  return { x, y, width, height, isOval, density: isOval ? 1 : share, error: miss * whole };
}

export function silhouetteOf(geometry: Geometry): Silhouette {
  let silhouette = known.get(geometry);
  if (!silhouette) known.set(geometry, (silhouette = measure(geometry)));
  return silhouette;
}
