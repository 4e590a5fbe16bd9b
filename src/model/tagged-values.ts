/** Values that JSON lacks are saved as objects with a "class". Only the classes here can come out of a file. */
import type { Brush, BrushType } from '../color/brush.js';
import { classNameOf } from '../diagnostics/wording.js';
import { GeometryType } from '../geometry/enumerations.js';
import type { Geometry } from '../geometry/geometry.js';
import { Margin } from '../geometry/margin.js';
import { Point } from '../geometry/point.js';
import { Rect } from '../geometry/rect.js';
import { savedClasses } from '../geometry/saved-classes.js';
import { Size } from '../geometry/size.js';
import { Spot } from '../geometry/spot.js';
import type { ObjectData } from './types.js';

interface Format {
  /** All that the tagged object may hold. One with any other field is the user's own, and stays as it is. */
  readonly fields: readonly string[];
  /** It may throw, or return undefined, when the fields do not make a value. */
  read(fields: ObjectData): unknown;
  write(value: ObjectData): ObjectData;
}

function pick(source: ObjectData, names: readonly string[]): ObjectData {
  return Object.fromEntries(names.flatMap((name) => (source[name] === undefined ? [] : [[name, source[name]]])));
}

/** Exports from databases and spreadsheets put numbers in quotes. */
function toNumber(value: unknown): unknown {
  return typeof value === 'string' && Number.isFinite(parseFloat(value) - Number(value)) ? Number(value) : value;
}

function numeric(Class: new (...numbers: number[]) => object, ...fields: string[]): Format {
  return {
    fields,
    read(saved) {
      const numbers = fields.map((name) => toNumber(saved[name] ?? (name.startsWith('offset') ? 0 : null)));
      return numbers.every((each) => typeof each === 'number') ? new Class(...numbers) : undefined;
    },
    write: (value) => pick(value, fields),
  };
}

function memberOf<T>(members: Record<string, T | string>, name: unknown): T {
  const member = typeof name === 'string' ? name : members[name as string];
  if (typeof members[member as string] !== 'number') throw new RangeError(`There is no type "${String(name)}".`);
  return members[member as string] as T;
}

const PLACED_SPOT = numeric(Spot, 'x', 'y', 'offsetX', 'offsetY');
const GRADIENT = ['start', 'end', 'startRadius', 'endRadius'];
const ENDS = ['startX', 'startY', 'endX', 'endY'];
const SPOTS = ['spot1', 'spot2'];

const FORMATS = new Map<string, Format>(
  Object.entries({
    Point: numeric(Point, 'x', 'y'),
    Size: numeric(Size, 'width', 'height'),
    Rect: numeric(Rect, 'x', 'y', 'width', 'height'),
    Margin: numeric(Margin, 'top', 'right', 'bottom', 'left'),
    Spot: {
      fields: [...PLACED_SPOT.fields, 'enum'],
      read: (saved) => (saved.enum === undefined ? PLACED_SPOT.read(saved) : Spot.parse(saved.enum)),
      write: (spot) => (spot.isSpot() ? PLACED_SPOT.write(spot) : { enum: Spot.stringify(spot as Spot) }),
    },
    Brush: {
      fields: ['type', 'color', 'colorStops', ...GRADIENT],
      read(saved) {
        const { Brush, BrushType } = savedClasses;
        if (!Brush || !BrushType) return undefined;
        const brush = new Brush(memberOf<BrushType>(BrushType, saved.type ?? 'Solid'));
        Object.assign(brush, pick(saved, ['color', ...GRADIENT]));
        for (const [place, color] of Object.entries(saved.colorStops ?? {}))
          brush.addColorStop(Number(place), color as string);
        return brush;
      },
      write(value) {
        const brush = value as Brush;
        const type = savedClasses.BrushType![brush.type];
        if (type !== 'Linear' && type !== 'Radial') return { type, color: brush.color };
        const saved = pick(brush, type === 'Linear' ? ['start', 'end'] : GRADIENT);
        if (Number.isNaN(saved.endRadius)) delete saved.endRadius;
        const colorStops: ObjectData = {};
        brush.colorStops?.each(({ key, value: color }) => (colorStops[key] = color));
        return { type, ...saved, colorStops };
      },
    },
    Geometry: {
      fields: ['type', 'path', ...ENDS, ...SPOTS],
      read(saved) {
        const { Geometry } = savedClasses;
        if (!Geometry) return undefined;
        const type = memberOf<GeometryType>(GeometryType, saved.type ?? 'Path');
        const geometry = type === GeometryType.Path ? Geometry.parse(saved.path) : new Geometry(type);
        return Object.assign(geometry, pick(saved, type === GeometryType.Path ? SPOTS : [...ENDS, ...SPOTS]));
      },
      write(value) {
        const geometry = value as Geometry;
        const shape =
          geometry.type === GeometryType.Path
            ? { path: savedClasses.Geometry!.stringify(geometry) }
            : pick(geometry, ENDS);
        const { spot1, spot2 } = geometry;
        const spots = spot1.equals(Spot.TopLeft) && spot2.equals(Spot.BottomRight) ? {} : { spot1, spot2 };
        return { type: GeometryType[geometry.type], ...shape, ...spots };
      },
    },
    NaN: { fields: [], read: () => NaN, write: () => ({}) },
    Date: {
      fields: ['value'],
      read({ value }) {
        const date = new Date(value ?? NaN);
        return value === null || !Number.isNaN(date.getTime()) ? date : undefined;
      },
      write: (date) => ({ value: date.toJSON() }),
    },
  } satisfies Record<string, Format>),
);

/** The tagged object that stands for a value in a file, if it needs one. */
export function toTagged(value: object): ObjectData | undefined {
  const name = classNameOf(value);
  const fields = FORMATS.get(name)?.write(value);
  return fields && { class: name === 'Date' ? name : `go.${name}`, ...fields };
}

/** The value that a tagged object stands for. Any other object, and a tagged one that is faulty, comes back as it is. */
export function fromTagged(saved: ObjectData): unknown {
  const format = FORMATS.get(saved.class.replace(/^go\./, ''));
  if (!format || Object.keys(saved).some((name) => name !== 'class' && !format.fields.includes(name))) return saved;
  try {
    return format.read(saved) ?? saved;
  } catch {
    return saved;
  }
}
