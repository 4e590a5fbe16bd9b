/** The ways in which the built-in figures are described. */
import { GeometryStretch } from '../../geometry/enumerations.js';
import { Geometry } from '../../geometry/geometry.js';
import { Spot } from '../../geometry/spot.js';
import type { Shape } from '../shape.js';

/** Makes a figure's geometry, no larger than the given size. The shape may be null. */
export type FigureGenerator = (shape: Shape | null, width: number, height: number) => Geometry;

export type Figures = Record<string, FigureGenerator>;

/** The left, top, right and bottom edges of the area for content, in hundredths of the figure. */
export type Interior = readonly [number, number, number, number];

const steadyGenerators = new WeakSet<FigureGenerator>();

/** Declares that a figure has the same spots at any size, so that a shape is measured without making its geometry. */
export function steady(generator: FigureGenerator): FigureGenerator {
  steadyGenerators.add(generator);
  return generator;
}

export function isSteady(generator: FigureGenerator): boolean {
  return steadyGenerators.has(generator);
}

export function withInterior(geometry: Geometry, [left, top, right, bottom]: Interior): Geometry {
  geometry.spot1 = new Spot(left / 100, top / 100);
  geometry.spot2 = new Spot(right / 100, bottom / 100);
  return geometry;
}

/** Keeps content at fixed distances from the edges. */
export function withInsets(geometry: Geometry, left: number, top: number, right: number, bottom: number): Geometry {
  geometry.spot1 = new Spot(0, 0, left, top);
  geometry.spot2 = new Spot(1, 1, 0 - right, 0 - bottom);
  return geometry;
}

/** A parameter's value, or its default if it is not set, held between zero and the most that fits. */
export function parameter(value: number | undefined, fallback: number, most: number): number {
  return Math.max(0, Math.min(value === undefined || Number.isNaN(value) ? fallback : value, most));
}

/** A figure from a path in a box of 100 by 100, which stretches to the shape's size. */
export function stretched(path: string, interior: Interior = [0, 0, 100, 100]): FigureGenerator {
  return steady((_shape, width, height) =>
    withInterior(Geometry.parse(path).scale(width / 100, height / 100), interior),
  );
}

/** The same figure, but as wide as it is high unless the shape says otherwise. */
export function uniform(generator: FigureGenerator): FigureGenerator {
  const squared: FigureGenerator = (shape, width, height) => {
    const geometry = generator(shape, width, height);
    geometry.defaultStretch = GeometryStretch.Uniform;
    return geometry;
  };
  return isSteady(generator) ? steady(squared) : squared;
}

/** The path of a whole ellipse, by its centre and radii. */
export function oval(x: number, y: number, radiusX: number, radiusY = radiusX): string {
  const arc = `A${radiusX} ${radiusY} 0 0 1`;
  return `M${x - radiusX},${y} ${arc} ${x + radiusX},${y} ${arc} ${x - radiusX},${y}z`;
}
