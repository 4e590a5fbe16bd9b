/** Makes the geometry that draws a route. */
import { boundsOf, isNear, type Polyline, segmentLength, simplified } from '../../algorithms/routing/polyline.js';
import { Geometry, GeometryType } from '../../geometry/geometry.js';
import { PathFigure } from '../../geometry/path-figure.js';
import { PathSegment, SegmentType } from '../../geometry/path-segment.js';
import { route } from '../../objects/panel-layouts/link/laid-route.js';
import { Curve } from './enumerations.js';
import { JUMP_RADIUS, jumps, jumpsOn, linesBehind } from './jumps.js';
import type { Link } from './link.js';

/** The control points of a hop stand this many radii from the line, which makes it one radius high. */
const HOP_CONTROL = 4 / 3;

/** Moves the point at `end` towards the next distinct one, by no more than the way there. */
function shorten(line: number[], end: number, step: number, distance: number): void {
  let next = end + step;
  while (isNear(line[next], line[end]) && isNear(line[next + 1], line[end + 1])) next += step;
  const across = line[next] - line[end];
  const down = line[next + 1] - line[end + 1];
  const fraction = Math.min(1, distance / Math.sqrt(across * across + down * down)) || 0;
  for (let at = end; fraction !== 0 && at !== next; at += step) {
    line[at] += across * fraction;
    line[at + 1] += down * fraction;
  }
}

/** The radius of the corner at each point. Only right angles are rounded, and by at most half of each segment. */
function cornerRadii(line: Polyline, corner: number): number[] {
  return Array.from({ length: line.length / 2 }, (_, point) => {
    const [x, y, atX, atY, nextX, nextY] = point > 0 ? line.slice(2 * point - 2, 2 * point + 4) : [];
    const isSquare = (isNear(x, atX) && isNear(atY, nextY)) || (isNear(y, atY) && isNear(atX, nextX));
    return isSquare ? Math.min(corner, segmentLength(line, point - 1) / 2, segmentLength(line, point) / 2) : 0;
  });
}

function addStraight(figure: PathFigure, line: Polyline, link: Link, others: readonly Polyline[]): void {
  const radii = cornerRadii(line, link.computeCorner());
  const along = (segment: number, distance: number): [number, number] => {
    const fraction = distance / (segmentLength(line, segment) || 1);
    const [x, y, nextX, nextY] = line.slice(2 * segment, 2 * segment + 4);
    return [x + (nextX - x) * fraction, y + (nextY - y) * fraction];
  };
  for (let segment = 0; segment + 1 < radii.length; segment++) {
    const radius = radii[segment + 1];
    const corner = [line[2 * segment + 2], line[2 * segment + 3]] as const;
    const end = radius > 0 ? along(segment, segmentLength(line, segment) - radius) : corner;
    const stretches = others.length > 0 ? jumpsOn(along(segment, radii[segment]), end, others) : [];
    for (let i = 0; i < stretches.length; i += 2) {
      const [x, y] = along(segment, radii[segment] + stretches[i]);
      const [landX, landY] = along(segment, radii[segment] + stretches[i + 1]);
      const [left, up] = isNear(y, landY) ? [0, HOP_CONTROL * JUMP_RADIUS] : [HOP_CONTROL * JUMP_RADIUS, 0];
      figure.add(new PathSegment(SegmentType.Line, x, y));
      figure.add(
        link.computeCurve() === Curve.JumpGap
          ? new PathSegment(SegmentType.Move, landX, landY)
          : new PathSegment(SegmentType.Bezier, landX, landY, x - left, y - up, landX - left, landY - up),
      );
    }
    figure.add(new PathSegment(SegmentType.Line, ...end));
    if (radius > 0) figure.add(new PathSegment(SegmentType.QuadraticBezier, ...along(segment + 1, radius), ...corner));
  }
}

/** A link's path, with the top-left corner of its `routeBounds` as the origin. */
export function pathGeometry(link: Link): Geometry {
  const { coordinates, curves, line: drawn } = link[route];
  if (coordinates.length < 4) return new Geometry(GeometryType.Line);
  const { minX, minY } = boundsOf(drawn);
  const toLocal = (points: Polyline): number[] => points.map((value, i) => value - (i % 2 === 0 ? minX : minY));
  const isJumping = !curves && jumps(link);

  const line = toLocal(curves ?? (coordinates.length > 4 ? simplified(coordinates) : coordinates));
  shorten(line, 0, 2, link.computeShortLength(true));
  shorten(line, line.length - 2, -2, link.computeShortLength(false));
  if (coordinates.length === 4 && !isJumping) {
    const geometry = new Geometry(GeometryType.Line);
    [geometry.startX, geometry.startY, geometry.endX, geometry.endY] = line;
    return geometry;
  }
  const figure = new PathFigure(line[0], line[1], false);
  if (!curves) addStraight(figure, line, link, isJumping ? linesBehind(link).map(toLocal) : []);
  for (let i = 2; curves && i < line.length; i += 6) {
    figure.add(
      new PathSegment(SegmentType.Bezier, line[i + 4], line[i + 5], line[i], line[i + 1], line[i + 2], line[i + 3]),
    );
  }
  return new Geometry().add(figure);
}
