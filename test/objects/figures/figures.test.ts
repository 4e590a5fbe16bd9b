import { expect } from '@open-wc/testing';
import * as go from '../../../src/core.js';
import { isSteady } from '../../../src/objects/figures/generator.js';
import { boundsOf, box, measured } from '../../support/scenes.js';

const figures = [...go.Shape.getFigureGenerators().keys()];
const arrowheads = [...go.Shape.getArrowheadGeometries().keys()];

function generate(name: string, width: number, height: number, init?: Partial<go.Shape>): go.Geometry {
  return go.Shape.getFigureGenerators().get(name)!(init ? new go.Shape(init) : null, width, height);
}

const holds = (geometry: go.Geometry, x: number, y: number): boolean =>
  geometry.containsPoint(new go.Point(x, y), 0.01);

const SIZES = [
  [120, 70],
  [40, 90],
  [6, 6],
  [1000, 2],
  [0, 20],
  [0, 0],
];

describe('the figures', () => {
  it('stay within their size, whatever their parameters', () => {
    for (const name of figures) {
      for (const [width, height] of SIZES) {
        for (const value of [NaN, 0, 3, -5, Infinity]) {
          const { bounds } = generate(name, width, height, { parameter1: value, parameter2: value });
          const room = new go.Rect(0, 0, width, height).inflate(1e-6, 1e-6);
          expect(room.containsRect(bounds), `${name}(${value}) at ${width} by ${height} is ${bounds}`).to.be.true;
        }
      }
    }
  });

  it('have the same spots and stretch at any size, if they are declared steady', () => {
    const steady = figures.filter((name) => isSteady(go.Shape.getFigureGenerators().get(name)));
    expect(steady).to.include.members(['Rectangle', 'Circle', 'Diamond']).and.not.include('RoundedRectangle');
    for (const name of steady) {
      const interiors = SIZES.map(([width, height]) => {
        const { spot1, spot2, defaultStretch } = generate(name, width, height, { parameter1: width });
        return `${spot1}, ${spot2}, ${defaultStretch}`;
      });
      expect(new Set(interiors).size, name).to.equal(1);
    }
  });

  it('reach all four sides, unless they are lines or bars', () => {
    for (const name of figures.filter((each) => !/^(Bar[HV]|Line[A-Z]|MinusLine)/.test(each))) {
      expect(boundsOf(generate(name, 120, 70).bounds), name).to.eql([0, 0, 120, 70]);
    }
  });

  it('keep the content of an Auto panel whole, and on their fill', () => {
    const hollow = /Line|^Bar|^(Borders|Actor|Ring)$/;
    for (const name of figures.filter((each) => !hollow.test(each))) {
      for (const [width, height] of [
        [90, 30],
        [40, 40],
      ]) {
        const [shape, content] = [new go.Shape(name, { strokeWidth: 0 }), box(width, height)];
        measured(new go.Panel('Auto').add(shape, content));
        const { x, y, right, bottom } = content.actualBounds;
        const corners = [
          [x, y],
          [right, y],
          [x, bottom],
          [right, bottom],
        ];
        const outside = corners.filter(([left, top]) => !shape.geometry!.containsPoint(new go.Point(left, top), 0.1));
        expect(outside, `${name} around ${width} by ${height}`).to.eql([]);
      }
    }
  });

  it('round the corners that parameter2 picks, by parameter1', () => {
    const cornersHeld = (geometry: go.Geometry): boolean[] =>
      [
        [2, 2],
        [98, 2],
        [98, 48],
        [2, 48],
      ].map(([x, y]) => holds(geometry, x, y));
    const of = (name: string, init: object): boolean[] => cornersHeld(generate(name, 100, 50, init));
    expect(of('RoundedRectangle', {})).to.eql([true, true, true, true]);
    expect(of('RoundedRectangle', { parameter1: 20 })).to.eql([false, false, false, false]);
    expect(of('RoundedRectangle', { parameter1: 20, parameter2: 1 | 4 })).to.eql([false, true, false, true]);
    expect(of('RoundedTopRectangle', { parameter1: 20 })).to.eql([false, false, true, true]);
    expect(of('RoundedLeftRectangle', { parameter1: 20 })).to.eql([false, true, true, false]);
  });

  it('leave more room around content for a larger corner', () => {
    const framed = (parameter1: number): number[] =>
      boundsOf(
        measured(
          new go.Panel('Auto').add(new go.Shape('RoundedRectangle', { parameter1, strokeWidth: 0 }), box(80, 40)),
        ),
      );
    expect(framed(NaN)).to.eql([0, 0, 85.5, 45.5]);
    expect(framed(20)).to.eql([0, 0, 102, 62]);
  });

  it('draw the borders that parameter1 picks', () => {
    const geometry = generate('Borders', 100, 50, { parameter1: 1 | 8 });
    const sides = [
      [50, 0],
      [100, 25],
      [50, 50],
      [0, 25],
    ].map(([x, y]) => holds(geometry, x, y));
    expect(sides).to.eql([true, false, false, true]);
  });

  it('keep a detail at the size of parameter1', () => {
    for (const width of [100, 400]) {
      const geometry = generate('Parallelogram', width, 50, { parameter1: 30 });
      expect([holds(geometry, 29, 0), holds(geometry, 30, 0)]).to.eql([false, true]);
    }
  });

  it('give a star two sides for each point', () => {
    expect(generate('TenPointedStar', 50, 50).flattenedSegments[0]).to.have.length(2 * 21);
  });
});

describe('the arrowheads', () => {
  const geometryOf = (name: string): go.Geometry => go.Shape.getArrowheadGeometries().get(name)!;

  it('start at the origin, and are small', () => {
    expect(arrowheads).to.have.length.at.least(80);
    for (const name of arrowheads) {
      const [x, y, width, height] = boundsOf(geometryOf(name).bounds);
      expect([x, y], name).to.eql([0, 0]);
      expect(width, name).to.be.within(4, 20);
      expect(height, name).to.be.within(8, 10);
    }
  });

  it('all differ', () => {
    expect(new Set(arrowheads.map((name) => geometryOf(name).toString())).size).to.equal(arrowheads.length);
  });

  it('have their tip on the line, also when they lie to one side of it', () => {
    for (const name of ['Standard', 'OpenTriangleTop', 'HalfTriangleBottom', 'HalfArrowTop']) {
      const { right, centerY } = geometryOf(name).bounds;
      expect(holds(geometryOf(name), right, centerY), name).to.be.true;
    }
    expect(holds(geometryOf('Backward'), 0, 4)).to.be.true;
  });
});

describe('defining figures and arrowheads', () => {
  const wedge = (_shape: go.Shape, width: number, height: number): go.Geometry =>
    go.Geometry.parse(`F M0 0 L${width} ${height} H0z`);
  const pathOf = (figure: string): string => measured(new go.Shape(figure, { width: 10, height: 20 })).geometryString;

  it('takes a generator or another name, in any letter case', () => {
    go.Shape.defineFigureGenerator('Wedge', wedge);
    go.Shape.defineFigureGenerator('Ramp', 'wedge');
    expect(pathOf('RAMP')).to.equal(go.Geometry.parse('F M0 0 L10 20 H0z').toString());
    expect(go.Shape.isFigureDefined('ramp')).to.be.true;
  });

  it('replaces a figure of the library, however it is spelled', () => {
    const original = go.Shape.getFigureGenerators().get('Lightning')!;
    const before = pathOf('Lightning');
    go.Shape.defineFigureGenerator('LIGHTNING', wedge);
    const after = pathOf('Lightning');
    go.Shape.defineFigureGenerator('Lightning', original);
    expect(after).not.to.equal(before);
    expect(pathOf('Lightning')).to.equal(before);
  });

  it('keeps its own copy of an arrowhead', () => {
    const geometry = go.Geometry.parse('M0 0 L6 3 0 6');
    go.Shape.defineArrowheadGeometry('Tick', geometry);
    geometry.scale(2, 2);
    expect(boundsOf(measured(new go.Shape({ toArrow: 'tick' })).geometry.bounds)).to.eql([0, 0, 6, 6]);
  });

  it('refuses what it cannot use, and says why', () => {
    expect(() => go.Shape.defineFigureGenerator('None', wedge)).to.throw('"None"');
    expect(() => go.Shape.defineFigureGenerator('Lost', 'Nowhere')).to.throw(/Lost.*Nowhere/);
    expect(() => go.Shape.defineArrowheadGeometry('Odd', 3 as never)).to.throw(/Odd.*3/);
    expect(go.Shape.isFigureDefined('Lost')).to.be.false;
  });
});
