/** Regular polygons and stars, with a point at the top. */
import { Geometry } from '../../geometry/geometry.js';
import { type FigureGenerator, type Figures, parameter, withInterior } from './generator.js';

/** Joins points that lie at these distances from a centre, at even angles, and stretches them to fill the size. */
function radial(radii: number[], firstAngle: number, clearRadius: number, width: number, height: number): Geometry {
  const angleOf = (index: number): number => firstAngle + (2 * Math.PI * index) / radii.length;
  const xs = radii.map((radius, index) => radius * Math.sin(angleOf(index)));
  const ys = radii.map((radius, index) => -radius * Math.cos(angleOf(index)));
  const shareOf = (values: number[], value: number): number =>
    (value - Math.min(...values)) / (Math.max(...values) - Math.min(...values));
  const points = xs.map((x, index) => `${shareOf(xs, x) * width} ${shareOf(ys, ys[index]) * height}`);
  const half = clearRadius * Math.SQRT1_2;
  return withInterior(Geometry.parse(`F M${points.join(' L')}z`), [
    100 * shareOf(xs, -half),
    100 * shareOf(ys, -half),
    100 * shareOf(xs, half),
    100 * shareOf(ys, half),
  ]);
}

/** One with a multiple of four sides stands on a side, as a stop sign does. */
function polygon(sides: number): FigureGenerator {
  const halfStep = Math.PI / sides;
  return (_shape, width, height) =>
    radial(Array<number>(sides).fill(1), sides % 4 ? 0 : halfStep, Math.cos(halfStep), width, height);
}

/** `parameter1` is the radius of the notches, as a share of that of the points. */
function star(points: number, defaultRadius: number): FigureGenerator {
  return (shape, width, height) => {
    const inner = parameter(shape?.parameter1, defaultRadius, Math.cos(Math.PI / points));
    const radii = Array.from({ length: 2 * points }, (_, index) => (index % 2 ? inner : 1));
    return radial(radii, 0, inner, width, height);
  };
}

export function polygons(): Figures {
  return {
    Pentagon: polygon(5),
    Hexagon: polygon(6),
    Heptagon: polygon(7),
    Octagon: polygon(8),
    Nonagon: polygon(9),
    Decagon: polygon(10),
    Dodecagon: polygon(12),
    FourPointedStar: star(4, 0.38),
    FivePointedStar: star(5, 0.42),
    SixPointedStar: star(6, 0.577),
    SevenPointedStar: star(7, 0.6),
    EightPointedStar: star(8, 0.62),
    NinePointedStar: star(9, 0.64),
    TenPointedStar: star(10, 0.66),
    Burst: star(16, 0.8),
  };
}
