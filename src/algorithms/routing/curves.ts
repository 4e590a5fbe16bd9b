/** Turns routes into chains of cubic curves: a start, and then two control points and an end for each curve. */
import { cubicAt } from '../../geometry/path-bounds.js';
import { type Polyline, segmentLength, simplified } from './polyline.js';

/** An even number, so that the middle of a curve is one of the points. */
const STEPS = 24;

/** Reads a route as ends and control points. If the count does not come out even, the last curve makes do. */
export function controlledCurves(route: Polyline): Polyline {
  if (route.length % 6 === 2) return route;
  const last = route.length - 2;
  if (route.length <= 6) {
    const toward = (end: number, axis: number): number =>
      route[end + axis] + (route.length === 6 ? ((route[2 + axis] - route[end + axis]) * 2) / 3 : 0);
    return [route[0], route[1], toward(0, 0), toward(0, 1), toward(last, 0), toward(last, 1), ...route.slice(last)];
  }
  const lastStart = 6 * (Math.floor(last / 6) - 1);
  return [...route.slice(0, lastStart + 4), ...route.slice(last - 2)];
}

/** Curves through the corners of a route. With a smoothness of zero they are straight. */
export function smoothCurves(route: Polyline, smoothness: number): Polyline {
  const line = simplified(route);
  const heading = (segment: number, axis: number): number =>
    (line[2 * segment + 2 + axis] - line[2 * segment + axis]) / segmentLength(line, segment) || 0;
  const curves = line.slice(0, 2);
  for (let segment = 0; 2 * segment + 2 < line.length; segment++) {
    const reach = (segmentLength(line, segment) * smoothness) / 3;
    const [x, y, nextX, nextY] = line.slice(2 * segment);
    const leaving = (axis: number): number => reach * (heading(segment - 1, axis) + heading(segment, axis));
    const arriving = (axis: number): number => reach * (heading(segment, axis) + heading(segment + 1, axis));
    curves.push(x + leaving(0), y + leaving(1), nextX - arriving(0), nextY - arriving(1), nextX, nextY);
  }
  return curves.length > 2 ? curves : controlledCurves(route);
}

/** Short straight segments that follow a chain of curves. */
export function flattened(curves: Polyline): Polyline {
  const line = curves.slice(0, 2);
  for (let at = 0; at + 6 < curves.length; at += 6) {
    for (let step = 1; step <= STEPS; step++) {
      for (let i = at; i < at + 2; i++) {
        line.push(cubicAt(step / STEPS, curves[i], curves[i + 2], curves[i + 4], curves[i + 6]));
      }
    }
  }
  return line;
}
