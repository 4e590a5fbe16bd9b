import { expect } from '@open-wc/testing';
import fc from 'fast-check';
import { distanceToOutline, fillContains, geometryIntersectsRect } from '../../src/geometry/hit-testing.js';
import { Geometry, GeometryType, PathFigure, PathSegment, Point, Rect, SegmentType } from '../../src/geometry/index.js';
import { transformGeometry } from '../../src/geometry/path-transforming.js';
import { Transform } from '../../src/geometry/transform.js';

const RUNS = { seed: 20261218, numRuns: 200 };

const rounded = (rect: Rect): string => Rect.stringifyFixed(2)(rect).replaceAll('.00', '');
const boundsOf = (path: string): string => rounded(Geometry.parse(path).computeBoundsWithoutOrigin());
const simple = (type: GeometryType): Geometry => new Geometry(type, { endX: 40, endY: 20 });

const coordinate = fc.integer({ min: -50, max: 50 });
const radius = fc.integer({ min: 1, max: 50 });
const flag = fc.constantFrom(0, 1);
const command = (letter: string, ...parts: fc.Arbitrary<number>[]): fc.Arbitrary<string> =>
  fc.tuple(...parts).map((values) => letter + values.join(' '));
const svgCommand = fc.oneof(
  command('L', coordinate, coordinate),
  command('Q', ...Array(4).fill(coordinate)),
  command('C', ...Array(6).fill(coordinate)),
  command('A', radius, radius, coordinate, flag, flag, coordinate, coordinate),
);
const arcByCenter = command(
  'B',
  fc.integer({ min: 0, max: 359 }),
  fc.integer({ min: -360, max: 360 }),
  coordinate,
  coordinate,
  radius,
  radius,
);
const pathOf = (step: fc.Arbitrary<string>): fc.Arbitrary<string> =>
  fc.array(step, { minLength: 1, maxLength: 4 }).map((steps) => `M60 60 ${steps.join(' ')}`);

describe('Geometry', () => {
  it('has tight bounds around curves and arcs, and counts bare moves', () => {
    expect(boundsOf('M0 0 Q50 100 100 0')).to.equal('0 0 100 50');
    expect(boundsOf('M0 0 C0 100 100 100 100 0')).to.equal('0 0 100 75');
    expect(boundsOf('M20 10 B0 180 10 10 10 5')).to.equal('0 10 20 5');
    expect(boundsOf('M0 0 A1 1 0 0 1 20 0')).to.equal('0 -10 20 10');
    expect(boundsOf('M5 5 L6 6 M30 30')).to.equal('5 5 25 25');
    expect(Geometry.parse('M5 5 L6 6').bounds).to.eql(new Rect(0, 0, 6, 6));
  });

  it('follows the same line as the browser does', () => {
    const element = document.createElementNS('http://www.w3.org/2000/svg', 'path');
    fc.assert(
      fc.property(pathOf(svgCommand), (path) => {
        element.setAttribute('d', path);
        const geometry = Geometry.parse(path).freeze();
        const length = element.getTotalLength();
        expect(geometry.flattenedTotalLength).to.be.closeTo(length, 1 + length / 100);
        for (const fraction of [0.2, 0.5, 0.9]) {
          const { x, y } = element.getPointAtLength(fraction * length);
          expect(distanceToOutline(geometry, x, y)).to.be.below(1 + length / 500);
        }
      }),
      RUNS,
    );
  });

  it('is moved, mirrored, stretched and turned as its points are', () => {
    const factor = fc.constantFrom(-2, -1, 0.5, 1, 2);
    fc.assert(
      fc.property(
        pathOf(fc.oneof(svgCommand, arcByCenter)),
        factor,
        factor,
        fc.constantFrom(0, 30, 90, 180),
        (path, x, y, angle) => {
          const geometry = Geometry.parse(path).freeze();
          const transform = new Transform().translate(7, 9).rotate(angle).scale(x, y);
          const image = transformGeometry(geometry, transform).freeze();
          for (const fraction of [0, 0.3, 0.6, 1]) {
            const point = transform.apply(geometry.getPointAlongPath(fraction));
            expect(distanceToOutline(image, point.x, point.y)).to.be.below(0.5 + image.flattenedTotalLength / 1000);
          }
        },
      ),
      RUNS,
    );
  });

  it('moves to the origin, and turns a rectangle into a path only if it must', () => {
    const geometry = Geometry.parse('M5 -5 L15 5');
    expect([geometry.normalize(), String(geometry)]).to.eql([new Point(-5, 5), 'M0 0 L10 10']);
    expect([90, 45].map((angle) => simple(GeometryType.Rectangle).rotate(angle).type)).to.eql([
      GeometryType.Rectangle,
      GeometryType.Path,
    ]);
    expect(rounded(simple(GeometryType.Ellipse).rotate(90, 20, 10).computeBoundsWithoutOrigin())).to.equal(
      '10 -10 20 40',
    );
  });

  it('is measured along its length', () => {
    const corner = Geometry.parse('M0 0 L30 0 L30 0 L30 10');
    expect([corner.getPointAlongPath(0.5), corner.getPointAlongPath(2)]).to.eql([new Point(20, 0), new Point(30, 10)]);
    expect([
      corner.getAngleAlongPath(0.1),
      corner.getAngleAlongPath(1),
      corner.getFractionForPoint(new Point(35, 5)),
    ]).to.eql([0, 90, 0.875]);
    expect(new Geometry().getPointAlongPath(0.5)).to.eql(new Point());
  });

  it('is built from segments, whose arguments depend on their type', () => {
    const figure = new PathFigure(1, 2)
      .add(new PathSegment(SegmentType.SvgArc, 9, 2, 4, 5, 30, true, false))
      .add(new PathSegment(SegmentType.Arc, 0, 90, 3, 4, 5).close());
    const geometry = new Geometry().add(figure);
    expect(String(geometry.copy())).to.equal('F M1 2 A4 5 30 1 0 9 2 B0 90 3 4 5 5z');
    expect([0.4, 0.6].map((shift) => geometry.copy().offset(shift, 0).equalsApprox(geometry))).to.eql([true, false]);
  });

  it('refuses changes once it is frozen', () => {
    const geometry = simple(GeometryType.Line).freeze();
    expect(() => geometry.scale(2, 2)).to.throw('Change a copy()');
    expect(geometry.copy().scale(2, 2).endX).to.equal(80);
  });
});

describe('hit tests', () => {
  it('honour the fill rule and unfilled figures', () => {
    const rings = 'M0 0 H30 V30 H0z M10 10 H20 V20 H10z';
    expect(['F', 'F0', ''].map((flags) => fillContains(Geometry.parse(flags + rings), 15, 15))).to.eql([
      true,
      false,
      false,
    ]);
    expect([
      fillContains(simple(GeometryType.Ellipse), 20, 1),
      fillContains(simple(GeometryType.Ellipse), 2, 2),
    ]).to.eql([true, false]);
    expect([1, 3].map((distance) => Geometry.parse('M0 0 H9').containsPoint(new Point(4, 2), distance))).to.eql([
      false,
      true,
    ]);
  });

  it('find a rectangle on the outline, or inside it if that is filled', () => {
    const touches = (rect: Rect, isFilled: boolean): boolean =>
      geometryIntersectsRect(simple(GeometryType.Ellipse), rect, isFilled);
    const inside = new Rect(18, 8, 4, 4);
    expect([
      touches(inside, true),
      touches(inside, false),
      touches(new Rect(0, 0, 2, 2), true),
      touches(new Rect(38, 9, 9, 2), false),
    ]).to.eql([true, false, false, true]);
  });
});
