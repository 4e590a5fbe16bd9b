import { expect } from '@open-wc/testing';
import fc from 'fast-check';
import { orderAroundCircle } from '../../src/algorithms/circular/ordering.js';
import * as go from '../../src/core.js';
import { boundsOfNodes, type Box, laidOut, leastGap, places } from './boxes.js';

const { CircularArrangement, CircularDirection, CircularSorting } = go;
const RUNS = { seed: 20261218, numRuns: 150 };

const EQUAL: Box[] = [...'bacd'].map((key) => [key, 30, 40]);
const UNEQUAL: Box[] = [10, 80, 20, 20, 50].map((side, key) => [key, side, side]);

function ring(init: Partial<go.CircularLayout>, boxes = EQUAL, links: object[] = []) {
  const layout = new go.CircularLayout({ sorting: CircularSorting.Forwards, ...init });
  const diagram = laidOut(layout, boxes, links);
  const bounds = boundsOfNodes(diagram);
  const angles = bounds.map((rect) => Math.round(layout.actualCenter.directionPoint(rect.center)) % 360);
  const distances = bounds.map((rect, index) =>
    Math.sqrt(rect.center.distanceSquaredPoint(bounds.at(index - 1)!.center)),
  );
  return { layout, diagram, bounds, angles, distances };
}

function crossings(order: readonly number[], edges: readonly number[][]): number {
  const chords = edges.map((edge) => edge.map((vertex) => order.indexOf(vertex)).sort((a, b) => a - b));
  return chords.flatMap(([a, b]) => chords.filter(([c, d]) => a < c && c < b && b < d)).length;
}

function neighboursOf(count: number, edges: readonly number[][]): number[][] {
  return Array.from({ length: count }, (_, vertex) =>
    edges.filter((edge) => edge.includes(vertex)).map(([a, b]) => a + b - vertex),
  );
}

describe('CircularLayout', () => {
  it('makes the smallest ring that leaves the spacing, with its corner at the origin', () => {
    const { layout, diagram, distances } = ring({ spacing: 10, arrangementOrigin: new go.Point(100, 0) });
    for (const distance of distances) expect(distance).to.be.closeTo(60, 1e-3);
    expect(layout.actualSpacing).to.be.closeTo(10, 1e-3);
    expect(places(diagram)).to.equal('b 184.85,42.43; a 142.43,84.85; c 100,42.43; d 142.43,0');
  });

  it('keeps to a radius, unless that leaves too little spacing', () => {
    expect(ring({ radius: 200 }).layout.actualXRadius).to.be.closeTo(200, 1e-3);
    expect(ring({ radius: 10 }).layout.actualXRadius).to.be.closeTo(56 / Math.SQRT2, 1e-3);
    const squeezed = ring({ radius: 10, spacing: NaN });
    expect([squeezed.layout.actualXRadius, squeezed.angles]).to.eql([10, [0, 90, 180, 270]]);
    expect(ring({ spacing: NaN }).layout.actualSpacing).to.be.closeTo(6, 1e-3);
  });

  it('makes an ellipse', () => {
    const { layout, bounds } = ring({ radius: 200, aspectRatio: 0.5 });
    expect([layout.actualYRadius, bounds[1].centerY - bounds[3].centerY].map(Math.round)).to.eql([100, 200]);
  });

  it('starts and sweeps as it is told', () => {
    expect(ring({ startAngle: 90, sweepAngle: 90 }).angles).to.eql([90, 120, 150, 180]);
    expect(ring({ sweepAngle: -5 }).angles).to.eql([0, 90, 180, 270]);
  });

  it('fills the ring in each direction', () => {
    expect(ring({ direction: CircularDirection.Counterclockwise }).angles).to.eql([0, 270, 180, 90]);
    expect(ring({ direction: CircularDirection.BidirectionalRight }).angles).to.eql([0, 90, 270, 180]);
    expect(ring({ direction: CircularDirection.BidirectionalLeft, sweepAngle: 60 }, EQUAL.slice(1)).angles).to.eql([
      0, 330, 30,
    ]);
  });

  it('sorts in each order', () => {
    expect(ring({ sorting: CircularSorting.Reverse }).angles).to.eql([270, 180, 90, 0]);
    expect(ring({ sorting: CircularSorting.Ascending }).angles).to.eql([90, 0, 180, 270]);
    expect(ring({ sorting: CircularSorting.Descending }).angles).to.eql([180, 270, 90, 0]);
    const comparer = (a: go.CircularVertex, b: go.CircularVertex): number => a.width - b.width;
    expect(
      ring({ sorting: CircularSorting.Ascending, comparer, arrangement: CircularArrangement.ConstantAngle }, UNEQUAL)
        .angles,
    ).to.eql([0, 288, 72, 144, 216]);
    const links = [
      { from: 'b', to: 'c' },
      { from: 'a', to: 'd' },
    ];
    expect(ring({ sorting: CircularSorting.Optimized }, EQUAL, links).angles).to.eql([0, 180, 90, 270]);
  });

  it('keeps the room, the distance or the angle equal', () => {
    const round = { nodeDiameterFormula: go.CircularNodeDiameterFormula.Circular, spacing: 5 };
    expect(ring({ ...round, spacing: 20 }, UNEQUAL).distances.map(Math.round)).to.eql([50, 65, 70, 40, 55]);
    expect(
      ring({ ...round, arrangement: CircularArrangement.ConstantDistance }, UNEQUAL).distances.map(Math.round),
    ).to.eql([85, 85, 85, 85, 85]);
    expect(ring({ ...round, arrangement: CircularArrangement.ConstantAngle }, UNEQUAL).angles).to.eql([
      0, 72, 144, 216, 288,
    ]);
  });

  it('packs boxes tighter than discs, whatever the radius', () => {
    const wide = Array.from({ length: 16 }, (_, key): Box => [key, 60, 10]);
    const packed = ring({ arrangement: CircularArrangement.Packed, radius: 900 }, wide);
    expect(leastGap(packed.bounds)).to.be.closeTo(6, 1e-3);
    expect(packed.layout.actualXRadius).to.be.below(0.7 * ring({}, wide).layout.actualXRadius);
  });

  it('takes a diameter from a subclass, and tells it each angle', () => {
    class Roomy extends go.CircularLayout {
      angles: number[] = [];
      override makeNetwork(subject: go.LayoutSubject): go.LayoutNetwork {
        const network = super.makeNetwork(subject) as go.CircularNetwork;
        for (const vertex of network.vertexes) vertex.diameter = 94;
        return network;
      }
      override commitNodes(): void {
        super.commitNodes();
        this.angles = [...(this.network as go.CircularNetwork).vertexes].map((vertex) =>
          Math.round(vertex.actualAngle),
        );
      }
    }
    const layout = new Roomy();
    expect([places(laidOut(layout, [['a'], ['b']])), layout.angles]).to.eql(['a 100,0; b 0,0', [0, 180]]);
  });

  it('takes one node with a loop, and none', () => {
    expect(places(ring({ sorting: CircularSorting.Optimized }, [['a']], [{ from: 'a', to: 'a' }]).diagram)).to.equal(
      'a 0,0',
    );
    expect(places(ring({}, []).diagram)).to.equal('');
  });

  it('never overlaps nodes', () => {
    const side = fc.integer({ min: 0, max: 200 });
    const init = fc.record({
      arrangement: fc.nat(3),
      direction: fc.nat(3),
      aspectRatio: fc.constantFrom(0.2, 1, 3),
      startAngle: fc.nat(360),
      sweepAngle: fc.constantFrom(40, 350, 360),
      radius: fc.constantFrom(NaN, 300),
    });
    fc.assert(
      fc.property(fc.array(fc.tuple(side, side), { minLength: 2, maxLength: 20 }), init, (sizes, settings) => {
        const { bounds } = ring(
          settings,
          sizes.map((size, key) => [key, ...size]),
        );
        expect(leastGap(bounds)).to.be.above(0);
        expect(bounds.every((rect) => rect.x < 1e6 && rect.y < 1e6)).to.equal(true);
      }),
      RUNS,
    );
  });

  it('finds an order without crossings for a ring with chords that do not cross', () => {
    const label = (index: number): number => (index * 7) % 12;
    const edges = [
      [0, 6],
      [0, 3],
      [6, 9],
      [3, 5],
      ...Array.from({ length: 12 }, (_, index) => [index, (index + 1) % 12]),
    ].map((edge) => edge.map(label));
    expect(crossings(orderAroundCircle(neighboursOf(12, edges)), edges)).to.equal(0);
  });
});
