import type { Geometry } from '../geometry/geometry.js';
import type { Surface } from '../surface/surface.js';
import { drawRoot } from './draw.js';
import type { GraphObject } from './graph-object.js';
import { frame } from './internals.js';
import { measure } from './measure.js';
import { place } from './panel-layouts/arranging.js';

const MOST_REPEATS = 20_000;

/** Draws an object again and again along a path, turned to follow it. */
export function drawPathPattern(pattern: GraphObject, geometry: Geometry, surface: Surface): void {
  measure(pattern, Infinity, Infinity);
  const box = pattern[frame];
  place(pattern, -box.width / 2, -box.height / 2);
  // Leaving out the pattern's own stroke makes its repeats join up.
  const step = Math.max(
    box.width - pattern[frame].traits.outline * pattern.scale,
    1,
    geometry.flattenedTotalLength / MOST_REPEATS,
  );
  for (const line of geometry.flattenedSegments) {
    let ahead = step / 2;
    for (let i = 0; i + 3 < line.length; i += 2) {
      const length = Math.hypot(line[i + 2] - line[i], line[i + 3] - line[i + 1]);
      const cos = (line[i + 2] - line[i]) / length;
      const sin = (line[i + 3] - line[i + 1]) / length;
      for (; ahead < length; ahead += step) {
        surface.enter(null);
        surface.transform(cos, sin, -sin, cos, line[i] + cos * ahead, line[i + 1] + sin * ahead);
        drawRoot(pattern, surface, null);
        surface.leave();
      }
      ahead -= length;
    }
  }
}
