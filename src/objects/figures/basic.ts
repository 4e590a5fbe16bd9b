/** Rectangles, ellipses, triangles and lines: the figures that every GoJS program may name without defining them. */
import { GeometryType, SegmentType } from '../../geometry/enumerations.js';
import { Geometry } from '../../geometry/geometry.js';
import { PathFigure } from '../../geometry/path-figure.js';
import { PathSegment } from '../../geometry/path-segment.js';
import { Spot } from '../../geometry/spot.js';
import {
  type FigureGenerator,
  type Figures,
  parameter,
  steady,
  stretched,
  uniform,
  withInsets,
  withInterior,
} from './generator.js';

/** How far the middle of a quarter circle lies inside its corner, along each axis, as a share of the radius. */
const CORNER_DEPTH = 1 - Math.SQRT1_2;
/** How far from the corner the control points of the closest cubic curve lie, as a share of the radius. */
const CONTROL_DEPTH = 0.4477;
/** How far content keeps from a round corner's sides, as a share of the radius. Templates made for GoJS count on it. */
const CONTENT_DEPTH = 0.55;

/** Corners and sides are bits, clockwise from the top left and from the top. */
const ALL_FOUR = 15;

function primitive(type: GeometryType, width: number, height: number): Geometry {
  const geometry = new Geometry(type);
  geometry.endX = width;
  geometry.endY = height;
  return geometry;
}

const rectangle: FigureGenerator = (_shape, width, height) => primitive(GeometryType.Rectangle, width, height);

const ellipse: FigureGenerator = (_shape, width, height) => {
  const inset = 50 * CORNER_DEPTH;
  return withInterior(primitive(GeometryType.Ellipse, width, height), [inset, inset, 100 - inset, 100 - inset]);
};

/** Built from segments and not parsed, since most diagrams make one for each size of node. */
function roundedBox(width: number, height: number, radius: number, corners: number): Geometry {
  const figure = new PathFigure(corners & 1 ? radius : 0, 0, true);
  const turn = (bit: number, x: number, y: number, headingX: number, headingY: number): void => {
    const reach = corners & bit ? radius : 0;
    const control = reach * CONTROL_DEPTH;
    figure.add(new PathSegment(SegmentType.Line, x - headingX * reach, y - headingY * reach));
    if (reach === 0) return;
    figure.add(
      new PathSegment(
        SegmentType.Bezier,
        x - headingY * reach,
        y + headingX * reach,
        x - headingX * control,
        y - headingY * control,
        x - headingY * control,
        y + headingX * control,
      ),
    );
  };
  turn(2, width, 0, 1, 0);
  turn(4, width, height, 0, 1);
  turn(8, 0, height, -1, 0);
  turn(1, 0, 0, 0, -1);
  figure.segments.last()!.close();
  return new Geometry().add(figure);
}

/** `parameter1` is the radius, and `parameter2` picks the corners. */
function rounded(defaultCorners: number): FigureGenerator {
  return (shape, width, height) => {
    const corners = parameter(shape?.parameter2, defaultCorners, ALL_FOUR);
    // A corner may take a whole side that it shares with no other round corner.
    const across = (corners & 3) === 3 || (corners & 12) === 12 ? width / 2 : width;
    const down = (corners & 9) === 9 || (corners & 6) === 6 ? height / 2 : height;
    const radius = parameter(shape?.parameter1, 5, Math.min(across, down));
    const inset = (side: number): number => (corners & side ? radius * CONTENT_DEPTH : 0);
    return withInsets(roundedBox(width, height, radius, corners), inset(9), inset(3), inset(6), inset(12));
  };
}

export const capsule: FigureGenerator = (_shape, width, height) => {
  const radius = Math.min(width, height) / 2;
  const geometry = roundedBox(width, height, radius, ALL_FOUR);
  // Content is taken to be wide, as text is, and reaches a little way into the round ends.
  geometry.spot1 = new Spot(0, 0.1, radius * 0.6, 0);
  geometry.spot2 = new Spot(1, 0.9, 0 - radius * 0.6, 0);
  return geometry;
};

/** `parameter1` picks the sides. */
const borders: FigureGenerator = (shape, w, h) => {
  const sides = parameter(shape?.parameter1, ALL_FOUR, ALL_FOUR);
  if (sides === ALL_FOUR) return Geometry.parse(`M0 0 H${w} V${h} H0z`);
  const ends = [`${w} 0`, `${w} ${h}`, `0 ${h}`, '0 0'];
  return Geometry.parse(`M0 0 ${ends.map((end, side) => (sides & (1 << side) ? 'L' : 'M') + end).join(' ')}`);
};

export function basicFigures(): Figures {
  const triangleUp = stretched('F M50 0 L100 100 H0z', [25, 50, 75, 100]);
  const lineH = stretched('M0 50 H100');
  return {
    None: steady(rectangle),
    Rectangle: steady(rectangle),
    Square: uniform(steady(rectangle)),
    RoundedRectangle: rounded(ALL_FOUR),
    Border: rounded(ALL_FOUR),
    RoundedTopRectangle: rounded(3),
    RoundedRightRectangle: rounded(6),
    RoundedBottomRectangle: rounded(12),
    RoundedLeftRectangle: rounded(9),
    Capsule: capsule,
    Ellipse: steady(ellipse),
    Circle: uniform(steady(ellipse)),
    Diamond: stretched('F M50 0 L100 50 50 100 0 50z', [25, 25, 75, 75]),
    Triangle: triangleUp,
    TriangleUp: triangleUp,
    TriangleRight: stretched('F M0 0 L100 50 0 100z', [0, 25, 50, 75]),
    TriangleDown: stretched('F M0 0 H100 L50 100z', [25, 0, 75, 50]),
    TriangleLeft: stretched('F M100 0 V100 L0 50z', [50, 25, 100, 75]),
    Borders: borders,
    BarH: stretched('F M0 38 H100 V62 H0z'),
    BarV: stretched('F M38 0 H62 V100 H38z'),
    LineH: lineH,
    LineV: stretched('M50 0 V100'),
    MinusLine: lineH,
    PlusLine: stretched('M0 50 H100 M50 0 V100'),
    XLine: stretched('M0 0 L100 100 M100 0 L0 100'),
    LineUp: stretched('M0 75 L50 25 100 75'),
    LineRight: stretched('M25 0 L75 50 25 100'),
    LineDown: stretched('M0 25 L50 75 100 25'),
    LineLeft: stretched('M75 0 L25 50 75 100'),
  };
}
