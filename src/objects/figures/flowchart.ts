/** The flowchart symbols. Where one has a slant, a fold or a rim, `parameter1` is its size. */
import { Geometry } from '../../geometry/geometry.js';
import { basicFigures, capsule } from './basic.js';
import { type FigureGenerator, type Figures, oval, parameter, stretched, uniform, withInsets } from './generator.js';

/**
 * A figure with one detail that keeps its size as the figure grows.
 * @param draw gives the path for a width, a height and the size of the detail.
 * @param insets the left, top, right and bottom distances of the content, in multiples of that size.
 */
export function detailed(
  defaultSize: number,
  [left, top, right, bottom]: readonly number[],
  draw: (w: number, h: number, d: number) => string,
): FigureGenerator {
  return (shape, width, height) => {
    const most = Math.min(
      left + right ? width / (left + right) : width,
      top + bottom ? height / (top + bottom) : height,
    );
    const size = parameter(shape?.parameter1, Math.min(defaultSize, most / 2), most);
    const geometry = Geometry.parse(draw(width, height, size));
    return withInsets(geometry, left * size, top * size, right * size, bottom * size);
  };
}

/** Half an ellipse to a point, clockwise or not. */
const bow = (radiusX: number, radiusY: number, isClockwise: 0 | 1, x: number, y: number): string =>
  `A${radiusX} ${radiusY} 0 0 ${isClockwise} ${x} ${y}`;

const standing = (w: number, h: number, d: number): string =>
  `F M0 ${d} ${bow(w / 2, d, 1, w, d)} V${h - d} ${bow(w / 2, d, 1, 0, h - d)}z`;

const lying = (w: number, h: number, d: number): string =>
  `F M${d} 0 H${w - d} ${bow(d, h / 2, 1, w - d, h)} H${d} ${bow(d, h / 2, 1, d, 0)}z`;

const rim = (w: number, d: number, y: number, isClockwise: 0 | 1): string =>
  ` X M0 ${y} ${bow(w / 2, d, isClockwise, w, y)}`;

/** A wave from right to left, whose crests lie `d` above and below `y`. */
const wave = (w: number, y: number, d: number): string => `Q${w * 0.75} ${y - 2 * d} ${w / 2} ${y} T0 ${y}`;

const page = (w: number, top: number, h: number, d: number): string =>
  `F M0 ${top} H${w} V${h - d} ${wave(w, h - d, d)}z`;

export function flowchartFigures(): Figures {
  const { Rectangle, Diamond, Circle, TriangleUp, TriangleDown } = basicFigures();
  const parallelogram = detailed(12, [1, 0, 1, 0], (w, h, d) => `F M${d} 0 H${w} L${w - d} ${h} H0z`);
  const cylinder = detailed(6, [0, 2, 0, 1], (w, h, d) => standing(w, h, d) + rim(w, d, d, 0));
  return {
    Process: Rectangle,
    Decision: Diamond,
    Terminator: capsule,
    Connector: Circle,
    Extract: TriangleUp,
    Merge: TriangleDown,
    Input: parallelogram,
    Output: parallelogram,
    Parallelogram: parallelogram,
    Trapezoid: detailed(12, [1, 0, 1, 0], (w, h, d) => `F M${d} 0 H${w - d} L${w} ${h} H0z`),
    ManualOperation: detailed(12, [1, 0, 1, 0], (w, h, d) => `F M0 0 H${w} L${w - d} ${h} H${d}z`),
    ManualInput: detailed(10, [0, 1, 0, 0], (w, h, d) => `F M0 ${d} L${w} 0 V${h} H0z`),
    Preparation: detailed(
      12,
      [1, 0, 1, 0],
      (w, h, d) => `F M${d} 0 H${w - d} L${w} ${h / 2} ${w - d} ${h} H${d} L0 ${h / 2}z`,
    ),
    Procedure: detailed(8, [1, 0, 1, 0], (w, h, d) => `F M0 0 H${w} V${h} H0z X M${d} 0 V${h} M${w - d} 0 V${h}`),
    InternalStorage: detailed(8, [1, 1, 0, 0], (w, h, d) => `F M0 0 H${w} V${h} H0z X M${d} 0 V${h} M0 ${d} H${w}`),
    Card: detailed(10, [1, 1, 0, 0], (w, h, d) => `F M${d} 0 H${w} V${h} H0 V${d}z`),
    LoopLimit: detailed(10, [1, 1, 1, 0], (w, h, d) => `F M${d} 0 H${w - d} L${w} ${d} V${h} H0 V${d}z`),
    OffPageConnector: detailed(12, [0, 0, 0, 1], (w, h, d) => `F M0 0 H${w} V${h - d} L${w / 2} ${h} 0 ${h - d}z`),
    File: detailed(10, [0, 1, 1, 0], (w, h, d) => `F M0 0 H${w - d} L${w} ${d} V${h} H0z X M${w - d} 0 V${d} H${w}`),
    Document: detailed(4, [0, 0, 0, 2], (w, h, d) => page(w, 0, h, d)),
    MultiDocument: detailed(4, [0, 2, 2, 2], (w, h, d) => {
      const behind = (n: number): string =>
        `F M${n * d} ${(2 - n) * d} H${w - (2 - n) * d} V${h - (n + 1) * d} H${n * d}z X `;
      return behind(2) + behind(1) + page(w - 2 * d, 2 * d, h, d);
    }),
    PaperTape: detailed(
      4,
      [0, 2, 0, 2],
      (w, h, d) => `F M0 ${d} Q${w / 4} ${3 * d} ${w / 2} ${d} T${w} ${d} V${h - d} ${wave(w, h - d, d)}z`,
    ),
    Delay: detailed(18, [0, 0, 1, 0], (w, h, d) => `F M0 0 H${w - d} ${bow(d, h / 2, 1, w - d, h)} H0z`),
    Display: detailed(
      12,
      [1, 0, 1, 0],
      (w, h, d) => `F M0 ${h / 2} L${d} 0 H${w - d} ${bow(d, h / 2, 1, w - d, h)} H${d}z`,
    ),
    StoredData: detailed(
      8,
      [1, 0, 1, 0],
      (w, h, d) => `F M${d} 0 H${w} ${bow(d, h / 2, 0, w, h)} H${d} ${bow(d, h / 2, 1, d, 0)}z`,
    ),
    Cylinder: cylinder,
    Cylinder1: cylinder,
    Cylinder2: detailed(6, [0, 1, 0, 2], (w, h, d) => standing(w, h, d) + rim(w, d, h - d, 1)),
    Cylinder3: detailed(6, [2, 0, 1, 0], (w, h, d) => `${lying(w, h, d)} X M${d} 0 ${bow(d, h / 2, 1, d, h)}`),
    Cylinder4: detailed(6, [1, 0, 2, 0], (w, h, d) => `${lying(w, h, d)} X M${w - d} 0 ${bow(d, h / 2, 0, w - d, h)}`),
    Database: detailed(5, [0, 3, 0, 1], (w, h, d) => standing(w, h, d) + rim(w, d, d, 0) + rim(w, d, 2 * d, 0)),
    Collate: stretched('F M0 0 H100 L0 100 H100z', [25, 0, 75, 25]),
    Sort: stretched('F M50 0 L100 50 50 100 0 50z X M0 50 H100', [25, 25, 75, 50]),
    Or: uniform(stretched(`F ${oval(50, 50, 50)} X M0 50 H100 M50 0 V100`, [15, 15, 85, 85])),
    Junction: uniform(stretched(`F ${oval(50, 50, 50)} X M15 15 L85 85 M85 15 L15 85`, [15, 15, 85, 85])),
    MagneticTape: uniform(stretched('F M50 100 A50 50 0 1 1 80 90 H100 V100z', [15, 15, 85, 85])),
  };
}
