import { expect } from '@open-wc/testing';
import * as go from '../../src/core.js';
import { listenForProblems } from '../../src/diagnostics/problems.js';
import { boxOf, centerOf, crossingsOf, graph, laidOut, overlapsOf, placesOf, randomGraph } from '../support/graphs.js';

const forced = (data, init, more) => laidOut(new go.ForceDirectedLayout(init), data, more);
const pair = graph('a>b', { a: { at: '0 0' }, b: { at: '400 0' } });
const gapOf = (diagram) => boxOf(diagram, 'b').x - boxOf(diagram, 'a').right;
const sample = randomGraph(80, 20);

describe('ForceDirectedLayout', () => {
  it('takes empty graphs, lone nodes, loops and nodes of no size', () => {
    expect(placesOf(forced(graph('')))).to.eql([]);
    expect(placesOf(forced(graph('a>a')))).to.eql([[0, 0, 40, 20]]);
    const none = { width: 0, height: 0 };
    expect(
      placesOf(forced(graph('a>b a>b b>c c>a', { a: none, b: none, c: none })))
        .flat()
        .every(Number.isFinite),
    ).to.equal(true);
  });

  it('comes to rest where the spring and the charges balance', () => {
    for (const [charge, length, stiffness] of [
      [150, 50, 0.05],
      [50, 50, 0.05],
      [150, 200, 0.05],
      [150, 50, 0.5],
    ]) {
      const init = { defaultElectricalCharge: charge, defaultSpringLength: length, defaultSpringStiffness: stiffness };
      const gap = gapOf(forced(pair, { ...init, epsilonDistance: 0.001 }));
      expect(stiffness * (gap - length)).to.be.closeTo(charge ** 2 / gap ** 2, 0.05);
    }
  });

  it('unfolds a grid and a tree without crossings', () => {
    const cells = [...Array(100).keys()];
    const grid = cells.map((i) => `${i % 10 ? `${i - 1}>${i}` : ''} ${i >= 10 ? `${i - 10}>${i}` : ''}`).join(' ');
    expect(crossingsOf(forced(graph(grid)))).to.equal(0);
    expect(crossingsOf(forced(randomGraph(100, 0)))).to.equal(0);
  });

  it('leaves no overlaps, even in a dense graph or with no repulsion', () => {
    expect(overlapsOf(forced(randomGraph(120, 900)))).to.equal(0);
    expect(overlapsOf(forced(sample, { defaultElectricalCharge: 0, defaultSpringLength: 0 }))).to.equal(0);
  });

  it('is repeatable, and gives another drawing for each option of the method', () => {
    expect(placesOf(forced(sample))).to.eql(placesOf(forced(sample)));
    const options = [
      {},
      { theta: 0 },
      { prelayoutQuality: 0 },
      { prelayoutQuality: 30 },
      { prelayoutSpread: 30 },
      { maxPrelayoutIterations: 5 },
      { randomNumberGenerator: { random: () => 0.3 } },
    ];
    expect(new Set(options.map((init) => String(placesOf(forced(sample, init))))).size).to.equal(options.length);
  });

  it('keeps to its limits', () => {
    expect(gapOf(forced(pair, { maxIterations: 0 }))).to.equal(360);
    expect(gapOf(forced(pair, { maxIterations: 1, moveLimit: 3 }))).to.be.closeTo(354, 1e-6);
    expect(forced(pair, { epsilonDistance: 20 }).layout.currentIteration).to.equal(1);
    expect(gapOf(forced({ ...pair, links: [] }, { infinityDistance: 300 }))).to.equal(360);
    expect(gapOf(forced({ ...pair, links: [] }, { infinityDistance: 400 }))).to.be.above(360);
  });

  it('sets separate pieces side by side', () => {
    const diagram = forced(graph('a b c d e f'), { arrangementSpacing: new go.Size(10, 30) });
    expect(placesOf(diagram).map(([x, y]) => [x, y])).to.eql([
      [0, 0],
      [50, 0],
      [100, 0],
      [0, 50],
      [50, 50],
      [100, 50],
    ]);
    const pieces = forced(graph('a>b b>c c>a d>e e>f'));
    const [first, second] = ['abc', 'def'].map((keys) =>
      [...keys].map((key) => boxOf(pieces, key).copy()).reduce((a, b) => a.unionRect(b)),
    );
    expect(first.inflate(99, 99).intersectsRect(second)).to.equal(false);
  });

  it('leaves fixed vertexes where they are, unless it arranges to the origin', () => {
    const data = graph('a>b b>c c>d x>y', { a: { at: '1000 1000' }, d: { at: '1400 1000' } });
    const isFixed = (vertex) => 'ad'.includes(vertex.node.key);
    const diagram = forced(data, { isFixed });
    expect([boxOf(diagram, 'a').x, boxOf(diagram, 'd').x]).to.eql([1000, 1400]);
    for (const key of 'bc') expect(centerOf(diagram, key).x).to.be.within(1020, 1420);
    const moved = placesOf(forced(data, { isFixed, arrangesToOrigin: true, arrangementOrigin: new go.Point(3, 4) }));
    expect([0, 1].map((axis) => Math.min(...moved.map((place) => place[axis])))).to.eql([3, 4]);
  });

  it('applies the fields of a subclass', () => {
    const shift = (init) =>
      centerOf(forced(graph('a', { a: { at: '0 0' } }), { maxIterations: 10, ...init }), 'a').offset(-20, -10);
    const signs = (init) => [shift(init).x, shift(init).y].map(Math.sign);
    expect(signs({ electricalFieldX: () => 1, electricalFieldY: () => -1 })).to.eql([1, -1]);
    expect(signs({ gravitationalFieldY: () => 1 })).to.eql([0, 0]);
    expect(signs({ gravitationalFieldX: () => -1, gravitationalFieldY: () => 1, defaultGravitationalMass: 5 })).to.eql([
      -1, 1,
    ]);
  });

  it('asks a subclass which vertexes interact, and how they move', () => {
    expect(gapOf(forced(pair, { shouldInteract: () => false, epsilonDistance: 0.001 }))).to.be.closeTo(50, 0.1);
    const diagram = forced(graph('a>b', { a: { at: '0 0' }, b: { at: '400 300' } }), {
      maxIterations: 20,
      isFixed: (vertex) => vertex.node.key === 'a',
      moveFixedVertex: (vertex) => void (vertex.x -= 1),
      moveVertex(vertex) {
        vertex.forceY = 0;
        return go.ForceDirectedLayout.prototype.moveVertex.call(this, vertex);
      },
    });
    expect([boxOf(diagram, 'a').x, boxOf(diagram, 'b').y, boxOf(diagram, 'b').x < 400]).to.eql([-20, 300, true]);
  });

  it('holds comments close', () => {
    const data = graph('a>b', { a: { at: '0 0' }, b: { at: '400 0', category: 'Comment' } });
    const gapWith = (init) => {
      const diagram = forced(graph(''), { epsilonDistance: 0.01, ...init });
      diagram.nodeTemplateMap.set('Comment', diagram.nodeTemplate.copy());
      diagram.model = new go.GraphLinksModel(structuredClone(data.nodes), structuredClone(data.links));
      diagram.maybeUpdate();
      return gapOf(diagram);
    };
    const close = gapWith({ comments: true });
    expect(close).to.be.below(gapWith({}) / 2);
    expect(gapWith({ comments: true, defaultCommentSpringLength: 40 })).to.be.above(close);
    expect(gapWith({ comments: true, defaultCommentElectricalCharge: 40 })).to.be.above(close);
  });

  it('resets the spots of links, unless it is told not to', () => {
    const more = { linkTemplate: new go.Link({ fromSpot: go.Spot.Top }).add(new go.Shape()) };
    expect(
      [true, false].map((setsPortSpots) => forced(pair, { setsPortSpots }, more).links.first().fromSpot.isDefault()),
    ).to.eql([true, false]);
  });

  it('names an override that gives no number, and moves nothing', () => {
    const diagram = laidOut(new go.Layout(), pair);
    const problems = [];
    listenForProblems(diagram, ({ message }) => problems.push(message));
    diagram.commit(() => (diagram.layout = new go.ForceDirectedLayout({ springLength: () => undefined })));
    expect(problems.join()).to.contain('springLength must be a finite number');
    expect(gapOf(diagram)).to.equal(360);
  });
});
