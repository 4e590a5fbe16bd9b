import { expect } from '@open-wc/testing';
import fc from 'fast-check';
import * as go from '../../../src/core.js';
import { listenForProblems } from '../../../src/diagnostics/problems.js';
import { box } from '../../support/scenes.js';
import { centerOf, isSquare, lengthOf, linkWith, nodeWith, passesThrough, routeOf, scene } from './link-scene.js';

const { Routing, Spot } = go;
const avoiding = (init = {}) => linkWith({ routing: Routing.AvoidsNodes, ...init });
const crossed = (link) =>
  [...link.diagram.nodes].filter((node) => passesThrough(routeOf(link), node.actualBounds)).map(({ key }) => key);
const ROW = { a: '0 0', b: '400 0', c: '200 0' };

/** Notes the links that each update routes. */
class Witness extends go.Router {
  calls = [];
  routeLinks(links, container) {
    this.calls.push([container.key ?? 'diagram', links.toArray().map(({ data }) => data.from + data.to)]);
  }
}

function withRouter(router, ...parameters) {
  const made = scene(...parameters);
  made.diagram.routers.add(router);
  made.diagram.commit(() => made.links.forEach((link) => link.invalidateRoute()));
  return made;
}

describe('AvoidsNodes', () => {
  it('settles where the links of two overlapping groups would go around each other for ever', () => {
    const members = { a: ['0 100', 'g'], b: ['140 120', 'g'], c: ['60 40', 'h'], d: ['80 160', 'h'] };
    const nodes = Object.entries(members).map(([key, [loc, group]]) => ({ key, loc, group }));
    const { diagram } = scene({}, [], avoiding());
    const problems = [];
    listenForProblems(diagram, ({ message }) => problems.push(message));
    diagram.model = new go.GraphLinksModel(
      [{ key: 'g', isGroup: true }, { key: 'h', isGroup: true }, ...nodes],
      ['ab', 'cd'].map(([from, to]) => ({ from, to })),
    );
    diagram.maybeUpdate();
    expect(problems).to.eql([]);
    for (const link of diagram.links) expect(crossed(link).filter((key) => key in members)).to.eql([]);
  });

  it('goes around a node, again when that moves, and straight when it has gone', () => {
    const { link, move } = scene(ROW, ['ab'], avoiding());
    expect(crossed(link)).to.eql([]);
    expect(lengthOf(routeOf(link))).to.equal(400);
    move('c', 250, link.midPoint.y / 2 - 5);
    expect(crossed(link)).to.eql([]);
    move('c', 200, 300);
    expect(lengthOf(routeOf(link))).to.equal(360);
    move('c', 200, 5);
    expect(crossed(link)).to.eql([]);
  });

  it('routes again only the links that a move concerns', () => {
    const witness = new Witness();
    const { move } = withRouter(witness, { ...ROW, d: '0 300', e: '400 500', f: '600 0' }, ['ab', 'de'], avoiding());
    witness.calls = [];
    move('f', 60, 450);
    move('c', 210, 0);
    expect(witness.calls).to.eql([['diagram', ['ab']]]);
  });

  it('takes a short route on a backdrop', () => {
    const { link } = scene({ z: { loc: '-500 -500', width: 2000, height: 2000 }, ...ROW }, ['ab'], avoiding());
    expect(crossed(link)).to.eql(['z']);
    expect(lengthOf(routeOf(link))).to.equal(400);
  });

  it('crosses a node that is not avoidable, and the group that it must enter', () => {
    const { link } = scene(ROW, ['ab'], avoiding(), { nodeTemplate: nodeWith({ avoidable: false }) });
    expect(crossed(link)).to.eql(['c']);
    const grouped = scene(
      { g: { isGroup: true }, a: { loc: '0 0', group: 'g' }, c: { loc: '200 0', group: 'g' }, b: '400 0' },
      ['ab'],
      avoiding(),
    );
    expect(crossed(grouped.link)).to.eql(['g']);
  });

  it('falls back to a plain route from within a ring, until that opens', () => {
    const ring = {
      n: { loc: '-60 -60', width: 160 },
      s: { loc: '-60 60', width: 160 },
      w: { loc: '-90 -60', height: 140 },
      e: { loc: '90 -60', height: 140 },
    };
    const { link, move } = scene({ a: '0 0', b: '400 0', ...ring }, ['ab'], avoiding());
    expect(routeOf(link)).to.eql([40, 10, 50, 10, 220, 10, 220, 10, 390, 10, 400, 10]);
    move('w', -400, -60);
    expect(crossed(link)).to.eql([]);
  });

  it('keeps parallel links apart on their way around', () => {
    const { links } = scene({ ...ROW, c: { loc: '200 -60', height: 200 } }, ['ab', 'ab', 'ba'], avoiding());
    expect(links.flatMap(crossed)).to.eql([]);
    expect(new Set(links.map((link) => link.routeBounds.y)).size).to.equal(3);
  });

  it('crosses no node where a route exists, before and after moves', () => {
    // Each node has a cell of its own, so there is always a channel.
    const cell = fc.record({
      x: fc.nat(30),
      y: fc.nat(30),
      width: fc.integer({ min: 10, max: 60 }),
      height: fc.integer({ min: 10, max: 60 }),
    });
    const cells = fc.array(cell, { minLength: 25, maxLength: 25 });
    const pairs = fc.array(fc.record({ from: fc.nat(24), to: fc.nat(24) }), { minLength: 8, maxLength: 8 });
    const spots = fc.constantFrom(Spot.None, Spot.Left, Spot.Bottom, Spot.AllSides);
    const property = fc.property(cells, pairs, spots, spots, fc.boolean(), (all, ends, fromSpot, toSpot, nudges) => {
      const place = (i, x, y) => [(i % 5) * 98 + x, Math.floor(i / 5) * 98 + y];
      const places = Object.fromEntries(
        all.map(({ x, y, width, height }, i) => [`n${i}`, { loc: place(i, x, y).join(' '), width, height }]),
      );
      const data = ends.map(({ from, to }) => ({ from: `n${from}`, to: `n${to}` }));
      const { links, move } = withRouter(
        new go.AvoidsLinksRouter({ isEnabled: nudges }),
        places,
        data,
        avoiding({ fromSpot, toSpot }),
      );
      for (const i of [6, 12, 13, 18]) {
        expect(links.flatMap(crossed)).to.eql([]);
        expect(links.every((link) => link.pointsCount >= 6 && isSquare(routeOf(link)))).to.equal(true);
        move(`n${i}`, ...place(i, 30 - all[i].x, 30 - all[i].y));
      }
    });
    fc.assert(property, { seed: 4, numRuns: 60 });
  });
});

describe('a Router', () => {
  it('gets the fresh links for each group from the inside out, and then for the diagram', () => {
    const witness = new Witness({ name: 'witness' });
    const places = {
      g: { isGroup: true },
      h: { isGroup: true, group: 'g' },
      a: { loc: '0 0', group: 'h' },
      b: { loc: '99 0', group: 'h' },
    };
    const { diagram } = withRouter(witness, places, ['ab']);
    expect(witness.calls).to.eql([
      ['h', ['ab']],
      ['g', ['ab']],
      ['diagram', ['ab']],
    ]);
    expect(diagram.findRouter('witness').diagram).to.equal(diagram);
  });

  it('changes routes for as long as it is enabled', () => {
    const router = new go.Router();
    router.routeLinks = (links) => links.each((link) => link.insertPointAt(1, 0, 99));
    const { diagram, link } = withRouter(router, ROW, ['ab']);
    expect(routeOf(link)).to.eql([40, 10, 0, 99, 400, 10]);
    diagram.commit(() => (router.isEnabled = false));
    expect(routeOf(link)).to.eql([40, 10, 400, 10]);
  });

  it('waits for the end of a gesture if it is not realtime', () => {
    const witness = new Witness({ isRealtime: false });
    const { diagram, node } = withRouter(witness, ROW, ['ab']);
    witness.calls = [];
    diagram.currentTool = new go.Tool();
    diagram.startTransaction();
    node('a').moveTo(0, 50);
    diagram.maybeUpdate();
    expect(witness.calls).to.eql([]);
    diagram.commitTransaction();
    expect(witness.calls).to.eql([['diagram', ['ab']]]);
  });
});

describe('AvoidsLinksRouter', () => {
  const STAIRS = { a: '0 0', b: '300 200', c: '0 40', d: '300 240', e: '0 80', f: '300 280' };
  const template = () => linkWith({ routing: Routing.Orthogonal, fromSpot: Spot.Right, toSpot: Spot.Left });
  const middles = (links) => links.map((link) => link.getPoint(2).x);

  it('moves overlapping segments apart in the order that makes no crossing', () => {
    const { links } = withRouter(new go.AvoidsLinksRouter({ linkSpacing: 6 }), STAIRS, ['cd', 'ab', 'ef'], template());
    expect(middles(links)).to.eql([170, 176, 164]);
  });

  it('keeps a moved link clear of those that stay', () => {
    const { links, move } = withRouter(new go.AvoidsLinksRouter(), STAIRS, ['ab', 'cd', 'ef'], template());
    move('a', 0, -10);
    expect(middles(links)).to.eql([174, 170, 166]);
  });

  it('crowds links in a narrow channel', () => {
    const walls = { ...STAIRS, l: '126 140', r: '174 140' };
    const { links } = withRouter(new go.AvoidsLinksRouter(), walls, ['ab', 'cd', 'ef'], template());
    expect(middles(links)).to.eql([172, 170, 168]);
  });
});

describe('LinkLabelRouter', () => {
  const template = () => linkWith({}, box(30, 14), new go.Shape({ toArrow: 'Standard' }));
  const labelOf = (link) => link.elt(1).getDocumentBounds();

  it('slides a label off a node, and back when that has gone', () => {
    const { link, node, move } = withRouter(
      new go.LinkLabelRouter(),
      { ...ROW, c: { loc: '150 -90', width: 80, height: 200 } },
      ['ab'],
      template(),
    );
    expect(labelOf(link).intersectsRect(node('c').actualBounds.inflate(-0.1, -0.1))).to.equal(false);
    expect(centerOf(link.elt(1))[1]).to.equal(10);
    move('c', 200, 300);
    expect(centerOf(link.elt(1))).to.eql([220, 10]);
  });

  it('changes the size of no group, since its shifts are not in the history', () => {
    const places = { g: { isGroup: true }, a: { loc: '0 0', group: 'g' }, b: { loc: '60 0', group: 'g' } };
    const { link, node } = withRouter(new go.LinkLabelRouter(), places, ['ab'], template());
    expect(centerOf(link.elt(1))[1]).not.to.equal(10);
    expect(node('g').actualBounds.height).to.be.closeTo(40, 1e-6);
  });

  it('parts the labels of links that cross', () => {
    const places = { a: '0 100', b: '200 100', c: '100 0', d: '100 200' };
    const { links } = withRouter(new go.LinkLabelRouter({ margin: 2 }), places, ['ab', 'cd'], template());
    expect(labelOf(links[0]).inflate(3, 3).intersectsRect(labelOf(links[1]))).to.equal(false);
    expect(centerOf(links[1].elt(1))[0]).to.equal(120);
  });
});
