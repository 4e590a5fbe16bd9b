/** Lets the surfaces treat a line, a rectangle or an ellipse as a path of one figure. */
import { items } from '../collections/list.js';
import { type Geometry, GeometryType } from '../geometry/geometry.js';
import type { PathFigure } from '../geometry/path-figure.js';
import { type PathSink, traceFigure, traceGeometry } from '../geometry/path-sink.js';

/** A part of a geometry that is filled and stroked in one go. */
export type Outline = Pick<PathFigure, 'isFilled' | 'isEvenOdd' | 'isShadowed'>;

const OPEN: readonly Outline[] = [{ isFilled: false, isEvenOdd: false, isShadowed: true }];
const CLOSED: readonly Outline[] = [{ isFilled: true, isEvenOdd: false, isShadowed: true }];

export function outlinesOf(geometry: Geometry): readonly Outline[] {
  if (geometry.type === GeometryType.Path) return geometry.figures[items];
  return geometry.type === GeometryType.Line ? OPEN : CLOSED;
}

export function traceOutline(geometry: Geometry, outline: Outline, sink: PathSink): void {
  if (geometry.type === GeometryType.Path) traceFigure(outline as PathFigure, sink);
  else traceGeometry(geometry, sink);
}
