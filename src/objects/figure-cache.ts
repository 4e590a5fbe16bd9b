/** Shapes of the same figure and size share one Geometry, and with it its path, bounds and flattening. */
import { Geometry } from '../geometry/geometry.js';
import { isSteady } from './figures/generator.js';
import {
  definitionCount,
  type FigureGenerator,
  findArrowhead,
  findFigure,
  isBuiltInFigure,
} from './figures/registry.js';
import type { Shape } from './shape.js';

const NOTHING = new Geometry().freeze();
const SAMPLE_SIZE = 100;

/** What the names and numbers of a shape stand for. It is looked up once, and copies of the shape share it. */
export class Figure {
  readonly arrowhead: Geometry | null;
  readonly generator: FigureGenerator;
  readonly isBuiltIn: boolean;
  readonly parameter1: number;
  readonly parameter2: number;
  /** The geometry at some size, if that has the spots and the stretch of every size. */
  readonly sample: Geometry | null;
  readonly #definitionCount = definitionCount;

  constructor(shape: Shape) {
    const { figure, toArrow, fromArrow, parameter1, parameter2 } = shape;
    const arrow = toArrow === 'None' ? fromArrow : toArrow;
    this.arrowhead = arrow === 'None' ? null : (findArrowhead(arrow) ?? NOTHING);
    this.generator = findFigure(figure)!;
    this.isBuiltIn = isBuiltInFigure(this.generator);
    this.parameter1 = parameter1;
    this.parameter2 = parameter2;
    this.sample = isSteady(this.generator) ? sharedFigure(this, shape, SAMPLE_SIZE, SAMPLE_SIZE) : null;
  }

  /** False once a program has given any name another meaning. */
  get isCurrent(): boolean {
    return this.#definitionCount === definitionCount;
  }
}

interface Entry {
  readonly generator: FigureGenerator;
  readonly width: number;
  readonly height: number;
  readonly parameter1: number;
  readonly parameter2: number;
  readonly strokeWidth: number;
  readonly geometry: Geometry;
  next: Entry | undefined;
}

const BUCKETS = 1024;
const BUCKET_SIZE = 6;

/** A table by size, since making a text key from the numbers would cost more than the geometry. */
const buckets = new Array<Entry | undefined>(BUCKETS).fill(undefined);

/** The geometry of a built-in figure, which depends on nothing but the values compared here. */
export function sharedFigure(figure: Figure, shape: Shape, width: number, height: number): Geometry {
  const { generator, parameter1, parameter2 } = figure;
  const { strokeWidth } = shape;
  const index = (Math.imul(width * 64, 0x9e3779b1) + Math.imul(height * 64, 0x85ebca6b)) >>> 22;
  let count = 0;
  for (let entry = buckets[index]; entry; entry = entry.next) {
    const isSameSize = entry.generator === generator && entry.width === width && entry.height === height;
    if (
      isSameSize &&
      Object.is(entry.parameter1, parameter1) &&
      Object.is(entry.parameter2, parameter2) &&
      entry.strokeWidth === strokeWidth
    ) {
      return entry.geometry;
    }
    if (++count === BUCKET_SIZE) entry.next = undefined;
  }
  const geometry = generator(shape, width, height).freeze();
  buckets[index] = { generator, width, height, parameter1, parameter2, strokeWidth, geometry, next: buckets[index] };
  return geometry;
}

const lastScaled = new WeakMap<Geometry, { scaleX: number; scaleY: number; result: Geometry }>();

/** A scaled copy of a geometry. The copies of a template all ask for the same one. */
export function scaledGeometry(geometry: Geometry, scaleX: number, scaleY: number): Geometry {
  if (scaleX === 1 && scaleY === 1) return geometry;
  const last = lastScaled.get(geometry);
  if (last?.scaleX === scaleX && last.scaleY === scaleY) return last.result;
  const result = geometry.copy().scale(Math.max(scaleX, 1e-9), Math.max(scaleY, 1e-9)).freeze();
  lastScaled.set(geometry, { scaleX, scaleY, result });
  return result;
}
