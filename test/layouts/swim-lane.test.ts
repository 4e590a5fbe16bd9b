import { expect } from '@open-wc/testing';
import * as go from '../../src/core.js';
import { boxOf, crossingsOf, cutsOf, graph, laidOut, overlapsOf, randomGraph } from '../support/graphs.js';

/** The first letter of a key names its lane. */
function inLanes(text, init) {
  const { nodes, links } = graph(text);
  return laidOut(new go.SwimLaneLayout({ laneProperty: ({ key }) => key[0], ...init }), { nodes, links });
}

function bandOf({ layout }, lane) {
  const start = layout.lanePositions.get(lane) * layout.columnSpacing;
  return [start, start + layout.laneBreadths.get(lane) * layout.columnSpacing];
}

const lanesOf = ({ layout }) => [...layout.lanePositions.iteratorKeys];

describe('SwimLaneLayout', () => {
  const mixed = randomGraph(60, 25);
  mixed.nodes.forEach((data) => (data.lane = 'abc'[(data.key * 7) % 3]));

  for (const init of [{ direction: 0 }, { direction: 270 }, { alignOption: 0 }, { iterations: 0 }]) {
    it(`keeps each node in its lane, with ${JSON.stringify(init)}`, () => {
      const diagram = laidOut(new go.SwimLaneLayout(init), mixed);
      for (const { data, actualBounds } of diagram.nodes) {
        const { left, right, top, bottom } = actualBounds;
        for (const side of init.direction ? [left, right] : [top, bottom])
          expect(side).to.be.within(...bandOf(diagram, data.lane));
      }
      expect([overlapsOf(diagram), cutsOf(diagram)]).to.eql([0, []]);
    });
  }

  it('orders lanes by laneNames and then as it finds them, or by laneComparer', () => {
    let during;
    const diagram = inLanes('c1>a1 a1>b1', {
      laneNames: ['b', 'empty'],
      commitLayers() {
        during = this.laneNames;
      },
    });
    expect(lanesOf(diagram)).to.eql(['b', 'empty', 'c', 'a']).and.eql(during);
    expect(diagram.layout.copy().laneNames).to.eql(['b', 'empty']);
    expect(lanesOf(inLanes('c1>a1 a1>b1', { laneComparer: (a, b) => a.localeCompare(b) }))).to.eql(['a', 'b', 'c']);
  });

  it('spaces lanes, and keeps their least breadth', () => {
    const diagram = inLanes('a1>b1', {
      columnSpacing: 10,
      laneSpacing: 3,
      computeMinLaneWidth: (lane) => (lane === 'b' ? 20 : 0),
    });
    expect([bandOf(diagram, 'a'), bandOf(diagram, 'b')]).to.eql([
      [0, 50],
      [80, 280],
    ]);
  });

  it('reduces crossings within and across lanes', () => {
    const planar = 'm0>m1 m0>m2 m0>m3 m0>m4 m1>z1 m4>a1 z1>z2 a1>a2 m2>m6 m3>m5 m5>a2 m6>z2';
    const init = { laneNames: ['a', 'm', 'z'] };
    expect(crossingsOf(inLanes(planar, { ...init, iterations: 0 }))).to.be.above(0);
    expect(crossingsOf(inLanes(planar, init))).to.equal(0);
    const [before, after] = [0, 4].map((iterations) =>
      crossingsOf(laidOut(new go.SwimLaneLayout({ iterations }), mixed)),
    );
    expect(after).to.be.below(0.8 * before);
  });

  it('puts a node on the side of the lane that it links to', () => {
    const init = { laneNames: ['a', 'm', 'z'] };
    const diagram = inLanes('m0>m1 m0>m2 m0>m3 m0>m4 m1>z1 m4>a1', init);
    const order = ['m1', 'm2', 'm3', 'm4'].sort((p, q) => boxOf(diagram, p).y - boxOf(diagram, q).y);
    expect([order[0], order[3]]).to.eql(['m4', 'm1']);
    const roomy = inLanes('a1>a2 a1>a3 a1>a4 a1>a5 a5>m1 m1>a6 a7>a8 a8>m2', init);
    expect(boxOf(roomy, 'a6').bottom).to.be.closeTo(bandOf(roomy, 'a')[1] - 1.5 * 25, 0.01);
  });

  it('lays out a busy lane as well as a plain layered layout does', () => {
    // Both searches are heuristic, so one graph alone says little.
    const results = [1, 2, 3, 4, 5, 6].map((seed) => {
      const busy = randomGraph(60, 25, seed);
      const plain = laidOut(new go.LayeredDigraphLayout(), busy);
      const nodes = [
        ...busy.nodes.map((data) => ({ ...data, lane: 'busy' })),
        { key: 'x', lane: 'quiet' },
        { key: 'y', lane: 'quiet' },
      ];
      const diagram = laidOut(new go.SwimLaneLayout(), { nodes, links: [...busy.links, { from: 'x', to: 'y' }] });
      const [start, end] = bandOf(diagram, 'busy');
      expect(overlapsOf(diagram)).to.equal(0);
      return [crossingsOf(diagram), crossingsOf(plain), end - start, plain.documentBounds.height];
    });
    const total = (column) => results.reduce((sum, row) => sum + row[column], 0);
    expect(total(0)).to.be.at.most(1.1 * total(1));
    expect(total(2) / total(3)).to.be.within(0.8, 1.25);
  });
});
