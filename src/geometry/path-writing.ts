import { GeometryType, SegmentType } from './enumerations.js';
import type { Geometry } from './geometry.js';
import type { NumberWriter } from './number-text.js';
import type { PathFigure } from './path-figure.js';
import type { PathSegment } from './path-segment.js';
import { simpleFigureOf } from './path-transforming.js';

function writeSegment(segment: PathSegment, write: NumberWriter): string {
  const list = (...numbers: number[]): string => numbers.map(write).join(' ');
  const { endX, endY, point1X, point1Y, radiusX, radiusY } = segment;
  switch (segment.type) {
    case SegmentType.Bezier:
      return `C${list(point1X, point1Y, segment.point2X, segment.point2Y, endX, endY)}`;
    case SegmentType.QuadraticBezier:
      return `Q${list(point1X, point1Y, endX, endY)}`;
    case SegmentType.Arc:
      return `B${list(segment.startAngle, segment.sweepAngle, segment.centerX, segment.centerY, radiusX, radiusY)}`;
    case SegmentType.SvgArc: {
      const flags = `${Number(segment.isLargeArc)} ${Number(segment.isClockwiseArc)}`;
      return `A${list(radiusX, radiusY, segment.xAxisRotation)} ${flags} ${list(endX, endY)}`;
    }
    default:
      return `${segment.type === SegmentType.Move ? 'M' : 'L'}${list(endX, endY)}`;
  }
}

function writeFigure(figure: PathFigure, write: NumberWriter): string {
  let text = `${figure.isFilled ? (figure.isEvenOdd ? 'F0 ' : 'F ') : ''}${figure.isShadowed ? '' : 'U '}`;
  text += `M${write(figure.startX)} ${write(figure.startY)}`;
  for (const segment of figure.segments) text += ` ${writeSegment(segment, write)}${segment.isClosed ? 'z' : ''}`;
  return text;
}

/** A geometry of any type in the syntax that `readPath` takes. */
export function writePath(geometry: Geometry, write: NumberWriter): string {
  const figures = geometry.type === GeometryType.Path ? geometry.figures.toArray() : [simpleFigureOf(geometry)];
  return figures.map((figure) => writeFigure(figure, write)).join(' X ');
}
