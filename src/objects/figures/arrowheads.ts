/**
 * The arrowheads. Each is drawn along a link that runs to the right on y = 0, starting at x = 0.
 * Points are written `x,y`, and nothing else has a comma, so that they can be moved as text.
 */
import { Geometry } from '../../geometry/geometry.js';
import { oval } from './generator.js';

const POINT = /(-?[\d.]+),(-?[\d.]+)/g;

const pointsOf = (path: string): number[][] => [...path.matchAll(POINT)].map(([, x, y]) => [Number(x), Number(y)]);

const moved = (path: string, move: (x: number, y: number) => number[]): string =>
  path.replace(POINT, (_, x: string, y: string) => move(Number(x), Number(y)).join());

const lengthOf = (path: string): number => Math.max(...pointsOf(path).map(([x]) => x));

const backward = (path: string): string => moved(path, (x, y) => [lengthOf(path) - x, y]);

const upsideDown = (path: string): string => moved(path, (x, y) => [x, -y]);

/** Puts marks one after another. A number is the gap before the next mark. */
function row(...items: (string | number)[]): string {
  const marks: string[] = [];
  let start = 0;
  for (const item of items) {
    if (typeof item === 'string') marks.push(moved(item, (x, y) => [x + start, y]));
    start += typeof item === 'string' ? lengthOf(item) : item;
  }
  return marks.join(' X ');
}

/** A link centres its arrowheads, so each is given bounds that reach equally far to both sides of the line. */
function geometryOf(path: string): Geometry {
  const reach = Math.max(4, ...pointsOf(path).map(([, y]) => Math.abs(y)));
  const framed = `${path} X M0,${-reach} M${lengthOf(path)},${reach}`;
  return Geometry.parse(moved(framed, (x, y) => [x, y + reach])).freeze();
}

/** Few diagrams use more than one or two arrowheads, so each is made when it is first asked for. */
function onDemand(path: string): () => Geometry {
  let geometry: Geometry | undefined;
  return () => (geometry ??= geometryOf(path));
}

export function arrowheads(): Record<string, () => Geometry> {
  const standard = 'F M0,-4 L8,0 0,4 2.5,0z';
  const triangle = 'F M0,-4 L8,0 0,4z';
  const open = 'M0,-4 L8,0 0,4';
  const openTop = 'M0,-4 L8,0';
  const halfTop = 'F M0,-4 L8,0 0,0z';
  const halfArrowTop = 'F M0,-5 L10,0 3,0z';
  const rightTop = 'M0,0 L0,-4 8,0';
  const feather = 'M0,-4 L4,0 0,4';
  const bar = 'M0,-4 L0,4';
  const slash = 'M0,4 L4,-4';
  const fork = 'M8,-4 L0,0 8,4 M0,0 L8,0';
  const circle = `F ${oval(4, 0, 4)}`;
  const diamond = 'F M0,0 L4,-4 8,0 4,4z';
  // A mark across the line is kept away from the node by a stretch of the line itself.
  const stem = 'M0,0 L4,0';

  const reversible = {
    Triangle: triangle,
    Boomerang: 'F M0,-4 Q5,-3 8,0 Q5,3 0,4 Q7,0 0,-4z',
    OpenTriangle: open,
    OpenTriangleLine: row(open, bar),
    OpenTriangleTop: openTop,
    OpenTriangleBottom: upsideDown(openTop),
    HalfTriangleTop: halfTop,
    HalfTriangleBottom: upsideDown(halfTop),
    Feather: feather,
    DoubleFeathers: row(feather, -1, feather),
    TripleFeathers: row(feather, -1, feather, -1, feather),
    Fork: fork,
    LineFork: row(bar, fork),
    CircleFork: row(circle, fork),
    CircleLineFork: row(circle, 2, bar, fork),
  };
  const sidewaysV = 'F M0,-4 L8,0 0,4 0,2.5 4.5,0 0,-2.5z';
  const paths: Record<string, string> = {
    Standard: standard,
    Backward: backward(standard),
    ...Object.fromEntries(
      Object.entries(reversible).flatMap(([name, path]) => [
        [name, path],
        [`Backward${name}`, backward(path)],
      ]),
    ),
    SidewaysV: sidewaysV,
    BackwardV: backward(sidewaysV),
    ForwardSemiCircle: 'M0,-4 A4 4 0 0 1 4,0 A4 4 0 0 1 0,4',
    BackwardSemiCircle: 'M4,-4 A4 4 0 0 0 0,0 A4 4 0 0 0 4,4',
    ForwardSlash: row(slash, stem),
    BackSlash: row(upsideDown(slash), stem),
    DoubleForwardSlash: row(slash, -1, slash, stem),
    DoubleBackSlash: upsideDown(row(slash, -1, slash, stem)),
    TripleForwardSlash: row(slash, -1, slash, -1, slash, stem),
    TripleBackSlash: upsideDown(row(slash, -1, slash, -1, slash, stem)),
    Line: row(bar, stem),
    DoubleLine: row(bar, 3, bar, stem),
    TripleLine: row(bar, 3, bar, 3, bar, stem),
    Circle: circle,
    LineCircle: row(bar, 2, circle),
    DoubleLineCircle: row(bar, 3, bar, 2, circle),
    TripleLineCircle: row(bar, 3, bar, 3, bar, 2, circle),
    CircleLine: row(circle, 2, bar, stem),
    DiamondCircle: row(diamond, circle),
    PlusCircle: `${circle} X M0,0 L8,0 M4,-4 L4,4`,
    CircleEndedArrow: row(triangle, circle),
    Block: 'F M0,-4 L8,-4 8,4 0,4z',
    Diamond: diamond,
    StretchedDiamond: 'F M0,0 L7,-4 14,0 7,4z',
    Kite: 'F M0,0 L3,-4 11,0 3,4z',
    Chevron: 'F M0,-4 L4,-4 8,0 4,4 0,4 4,0z',
    StretchedChevron: 'F M0,-4 L8,-4 13,0 8,4 0,4 4,0z',
    PentagonArrow: 'F M0,-4 L5,-4 9,0 5,4 0,4z',
    X: 'M0,-4 L8,4 M0,4 L8,-4',
    NormalArrow: 'F M0,-1.5 L5,-1.5 5,-4 10,0 5,4 5,1.5 0,1.5z',
    TailedNormalArrow: 'F M0,-4 L3,-1.5 7,-1.5 7,-4 12,0 7,4 7,1.5 3,1.5 0,4z',
    ConcaveTailArrow: 'F M0,-2 L6,-2 6,-4 11,0 6,4 6,2 0,2 2,0z',
    BigEndArrow: 'F M0,-3.5 L6,-1 6,-4 11,0 6,4 6,1 0,3.5z',
    DynamicWidthArrow: 'F M0,0 L7,-2 7,-4 12,0 7,4 7,2z',
    SimpleArrow: 'F M0,-0.8 L6,-0.8 4,-3 5.5,-4 10,0 5.5,4 4,3 6,0.8 0,0.8z',
    BoxArrow: 'F M0,-4 L4,-4 4,-1 7,-1 7,-3 11,0 7,3 7,1 4,1 4,4 0,4z',
    AccelerationArrow: row('M0,-2 L0,2', 2, 'M0,-3 L0,3', 2, triangle),
    RoundedTriangle: 'F M0,-2.5 Q0,-4 1.8,-3.4 L7,-1 Q8.5,0 7,1 L1.8,3.4 Q0,4 0,2.5z',
    TriangleLine: row(triangle, bar),
    DoubleTriangle: row(triangle, triangle),
    PartialDoubleTriangle: row(triangle, -4, triangle),
    FastForward: row('F M0,-4 L5,0 0,4z', 'F M0,-4 L5,0 0,4z', bar),
    OpposingDirectionDoubleArrow: row(backward(triangle), 2, triangle),
    EquilibriumArrow: 'F M0,-1 L12,-1 7,-4 7,-1z X F M12,1 L0,1 5,4 5,1z',
    HalfArrowTop: halfArrowTop,
    HalfArrowBottom: upsideDown(halfArrowTop),
    OpenRightTriangleTop: rightTop,
    OpenRightTriangleBottom: upsideDown(rightTop),
  };
  return Object.fromEntries(Object.entries(paths).map(([name, path]) => [name, onDemand(path)]));
}
