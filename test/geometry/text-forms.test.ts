import { expect } from '@open-wc/testing';
import fc from 'fast-check';
import { Geometry, Margin, Point, Rect, Size, Spot } from '../../src/geometry/index.js';
import { LONGEST_PATH } from '../../src/geometry/path-reading.js';

const RUNS = { seed: 20261218, numRuns: 500 };

const number = fc.double({ noNaN: true }).map((value) => value + 0);
const numbers = fc.tuple(number, number, number, number);

function textOf(...pieces: string[]): fc.Arbitrary<string> {
  return fc.oneof(fc.string({ unit: fc.constantFrom(...pieces), maxLength: 24 }), fc.string({ unit: 'binary' }));
}

describe('the text of points and their kin', () => {
  it('may have commas between numbers or before decimals', () => {
    for (const text of ['10 20', '10,20', ' 10, 20 ', '10;20', '10\t\n20', '1e1 +20'])
      expect(Point.parse(text), text).to.eql(new Point(10, 20));
    for (const text of ['1,5 -2,25', '1,5, -2,25', '1,5;-2,25', '1.5,-2.25'])
      expect(Point.parse(text), text).to.eql(new Point(1.5, -2.25));
    expect(Rect.parse('0,0 10,20')).to.eql(new Rect(0, 0, 10, 20));
    expect(Spot.parse('0,5 0,5')).to.eql(new Spot(0.5, 0.5));
    expect(Spot.parse('0,1 2,3')).to.eql(new Spot(0, 1, 2, 3));
    expect(Margin.parse('4,8')).to.eql(new Margin(4, 8));
  });

  it('is refused, with the reason, where it is no value or could be two', () => {
    for (const text of ['10', '1,5,2,5', '1 2 3', '10px 20px', '1,,2', '0 ', ' 0', '0 0px', '0px 0'])
      expect(() => Point.parse(text), text).to.throw(SyntaxError, 'is not a Point. It takes 2 numbers');
    expect(() => Margin.parse('1,2 3,4')).to.throw('could separate numbers or start decimals');
    expect(() => Spot.parse('TopLft')).to.throw('Did you mean "TopLeft"?');
    expect(() => Size.parse({} as never)).to.throw('an object is not a Size');
    expect(() => Point.stringify(null as never)).to.throw('Point.stringify takes a Point, not null');
  });

  it('has forms for what is not set', () => {
    expect([Point.parse(''), Point.parse(null as never)]).to.eql([new Point(), new Point()]);
    expect(Size.parse('NaN Infinity')).to.eql(new Size(NaN, Infinity));
    expect(Size.parse('40')).to.eql(new Size(40, 40));
  });

  it('names each constant spot', () => {
    const named = Object.entries(Spot).filter(([, spot]) => spot instanceof Spot);
    expect(named).to.have.length(34);
    for (const [name, spot] of named)
      expect(Spot.parse(name).equals(spot) && Spot.parse(Spot.stringify(spot)).equals(spot), name).to.equal(true);
    expect(Spot.parse('bottom-right')).to.equal(Spot.BottomRight);
  });

  it('is written with fixed decimals, and no minus before zero', () => {
    expect(Point.stringifyFixed(1)(new Point(1.26, -0.01))).to.equal('1.3 0.0');
    expect(Spot.stringifyFixed(0)(Spot.AllSides)).to.equal('AllSides');
    expect(() => Rect.stringifyFixed(-1)).to.throw('whole number of digits');
  });

  it('is read back exactly as it was written', () => {
    fc.assert(
      fc.property(numbers, (values) => {
        for (const type of [Point, Size, Rect, Margin, Spot]) {
          const value = new type(...(values as []));
          if (!(value instanceof Spot) || value.isSpot())
            expect(type.parse(type.stringify(value as never))).to.eql(value);
        }
      }),
      RUNS,
    );
  });

  it('gives a value or a SyntaxError, whatever it is', () => {
    fc.assert(
      fc.property(textOf('1', '0', '.', ',', ' ', '-', 'e', ';', 'NaN', 'Top', '__proto__'), (text) => {
        for (const type of [Point, Size, Rect, Margin, Spot]) {
          let outcome: unknown;
          try {
            outcome = type.parse(text);
          } catch (error) {
            outcome = error;
          }
          expect(outcome instanceof type || outcome instanceof SyntaxError, text).to.equal(true);
        }
      }),
      RUNS,
    );
  });

  it('is refused in a short message when it is huge', () => {
    for (const type of [Point, Spot])
      expect(() => type.parse(`x${' '.repeat(1e6)}1`)).to.throw(SyntaxError, /^.{0,200}$/);
  });
});

describe('path syntax', () => {
  const rewritten = (path: string): string => Geometry.stringify(Geometry.parse(path));

  it('has relative, repeated and shorthand commands', () => {
    expect(rewritten('m1 1 2 0h1v2H0V1z l5 5')).to.equal('M1 1 L3 1 L4 1 L4 3 L0 3 L0 1z L6 6');
    expect(rewritten('M0 0c1 1 2 1 3 0s2-1 3 0')).to.equal('M0 0 C1 1 2 1 3 0 C4 -1 5 -1 6 0');
    expect(rewritten('M0 0Q1 1 2 0t2 0S5 5 6 0')).to.equal('M0 0 Q1 1 2 0 Q3 -1 4 0 C4 0 5 5 6 0');
  });

  it('has numbers and arc flags that run together', () => {
    expect(rewritten('M.5.5-1e1,2.a1 1 0 014 0')).to.equal('M0.5 0.5 L-10 2 A1 1 0 0 1 -6 2');
  });

  it('has arcs by centre, with one radius or two', () => {
    expect(rewritten('M1 1 b0 90 0 0 5 l1 0 B0 90 0 0 2 3')).to.equal('M1 1 B0 90 1 1 5 5 L2 6 B0 90 0 0 2 3');
  });

  it('has figures with flags of their own', () => {
    const path = 'F M0 0 L1 1 X U M2 2 L3 3 M4 4 X F0 M5 5 L6 6z';
    expect(rewritten(path)).to.equal(path);
    expect(rewritten('f1m0 0l1 1xm1 1')).to.equal('F M0 0 L1 1 X M2 2');
    expect(Geometry.fillPath('M0 0 L1 1 x F0 M2 2')).to.equal('F M0 0 L1 1 X F0 M2 2');
    expect(Geometry.parse('M0 0 X M1 1', true).figures.all((figure) => figure.isFilled)).to.equal(true);
  });

  it('says where it goes wrong', () => {
    expect(() => Geometry.parse('M0 0 L5')).to.throw(SyntaxError, 'needs a finite number at character 8, not the end');
    expect(() => Geometry.parse('M0 0 K1')).to.throw('needs a command letter at character 6, not "K1"');
    expect(() => Geometry.parse('M1e999 0')).to.throw('finite number');
    expect(() => Geometry.parse('M'.repeat(LONGEST_PATH + 1))).to.throw(RangeError, '10000000 characters at most');
  });

  it('may be long', () => {
    expect(Geometry.parse(`M0 0${' l1 0'.repeat(50_000)}`).bounds).to.eql(new Rect(0, 0, 50_000, 0));
  });

  it('gives a SyntaxError, or a geometry that can be measured and written back', () => {
    const word = fc.oneof(
      fc.constantFrom(...'MmLlHvCsQtAaBbZxFU'),
      fc.constantFrom('0', '1', '-7.5', '360', '1e12'),
      fc.constantFrom('0 1', '1 0 0 1', '3 4 5 1 0 2 2'),
    );
    const paths = fc.oneof(
      fc.array(word).map((words) => words.join(' ')),
      textOf(...'Mlaz01.-e, '),
    );
    fc.assert(
      fc.property(paths, (path) => {
        let geometry: Geometry;
        try {
          geometry = Geometry.parse(path);
        } catch (error) {
          expect(error).to.be.instanceOf(SyntaxError);
          return;
        }
        expect(geometry.bounds.isReal() && geometry.getPointAlongPath(0.5).isReal()).to.equal(true);
        expect(rewritten(String(geometry))).to.equal(String(geometry));
      }),
      { ...RUNS, numRuns: 3000 },
    );
  });
});
