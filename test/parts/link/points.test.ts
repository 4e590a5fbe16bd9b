import { expect } from '@open-wc/testing';
import fc from 'fast-check';
import * as go from '../../../src/core.js';
import { isSquare, linkWith, nodeWith, routeOf, scene } from './link-scene.js';

const { LinkAdjusting, Routing, Spot } = go;
const LEVEL = { a: '0 0', b: '200 0' };
const BENT = [20, 20, 120.125, 70, 220, 20];
const saved = (points, more = {}) => ({ from: 'a', to: 'b', points, ...more });

describe('saved points', () => {
  it('come back exactly, whatever is bound after them', () => {
    const template = linkWith().bindTwoWay('points').bind('curviness').bind('routing');
    const { diagram, link } = scene(LEVEL, [saved(BENT, { curviness: 30, routing: Routing.AvoidsNodes })], template);
    expect(link.points.toArray().flatMap(({ x, y }) => [x, y])).to.eql(BENT);
    expect(JSON.parse(diagram.model.toJson()).linkDataArray[0].points).to.eql(BENT);
  });

  it('stay when a link without any is loaded beside them', () => {
    const nodeTemplate = nodeWith({ fromSpot: Spot.RightSide });
    const { link } = scene(LEVEL, [saved([20, 20, 120, 70, 220, 20]), 'ab'], linkWith().bindTwoWay('points'), {
      nodeTemplate,
    });
    expect(routeOf(link)).to.eql([20, 20, 120, 70, 220, 20]);
  });

  it('stay at groups and at label nodes, which get their places late', () => {
    const places = { g: { isGroup: true }, a: { loc: '0 0', group: 'g' }, b: '200 0', m: {}, c: '100 200' };
    const data = [
      { from: 'g', to: 'b', points: [50, 10, 120, -50, 200, 10], labelKeys: ['m'] },
      { from: 'c', to: 'm', points: [120, 200, 160, 100, 120, -40] },
    ];
    const { diagram } = scene({}, [], linkWith().bindTwoWay('points'));
    const nodes = Object.entries(places).map(([key, each]) =>
      typeof each === 'string' ? { key, loc: each } : { key, ...each },
    );
    const wanted = data.map(({ points }) => points);
    diagram.model = new go.GraphLinksModel(nodes, data, { linkLabelKeysProperty: 'labelKeys' });
    diagram.maybeUpdate();
    expect([...diagram.links].map(routeOf)).to.eql(wanted);
  });

  it('are written to the model as the route changes', () => {
    const { diagram, move } = scene(LEVEL, ['ab'], linkWith().bindTwoWay('points'));
    move('b', 300, 0);
    expect(JSON.parse(diagram.model.toJson()).linkDataArray[0].points).to.eql([40, 10, 300, 10]);
  });

  it('are taken in three forms, and refused with the reason if they are not real', () => {
    const link = new go.Link();
    for (const points of [
      [1, 2, 3, 4],
      [
        { x: 1, y: 2 },
        { x: 3, y: 4 },
      ],
      new go.List([new go.Point(1, 2), new go.Point(3, 4)]),
    ]) {
      link.points = points;
      expect(routeOf(link)).to.eql([1, 2, 3, 4]);
    }
    expect(() => (link.points = [1, 2, 3])).to.throw('even count');
    expect(() => (link.points = [1, NaN])).to.throw('The y of');
    expect(() => (link.points = '1 2')).to.throw('List or an array');
    expect(() => link.setPointAt(2, 0, 0)).to.throw('none at index 2');
    expect(routeOf(link)).to.eql([1, 2, 3, 4]);
  });
});

describe('editing a route', () => {
  it('can be rolled back', () => {
    const { link } = scene(LEVEL, ['ab']);
    link.startRoute();
    link.insertPointAt(1, 100, 100);
    expect(link.findClosestSegment(new go.Point(190, 30))).to.equal(1);
    link.rollbackRoute();
    expect(routeOf(link)).to.eql([40, 10, 200, 10]);
  });

  it('shifts every point with move', () => {
    const { diagram, link } = scene(LEVEL, ['ab']);
    diagram.commit(() => link.move(link.position.copy().offset(5, 7)));
    expect(routeOf(link)).to.eql([45, 17, 205, 17]);
  });

  it('puts the locationSpot of a free link at a location', () => {
    const { diagram, link } = scene(
      {},
      [{ points: [0, 0, 60, 40] }],
      linkWith({ locationSpot: Spot.Center }).bind('points'),
    );
    diagram.commit(() => link.moveTo(100, 100, true));
    expect(routeOf(link)).to.eql([70, 80, 130, 120]);
  });

  it('lets a GridLayout place a free link beside the nodes', () => {
    const layout = new go.GridLayout({ wrappingColumn: 1 });
    const { link, node } = scene({ a: '0 0' }, [{ points: [0, 0, 60, 40] }], linkWith().bind('points'), { layout });
    expect(link.actualBounds.intersectsRect(node('a').actualBounds)).to.equal(false);
  });

  it('holds it while routing is suspended', () => {
    const { link, move } = scene(LEVEL, ['ab']);
    link.suspendsRouting = true;
    move('b', 300, 0);
    expect(routeOf(link)).to.eql([40, 10, 200, 10]);
  });
});

describe('adjusting', () => {
  const middles = { None: [], End: [120, 60], Stretch: [220, 60], Scale: [220, 110] };
  for (const [name, middle] of Object.entries(middles)) {
    it(`${name} puts the middle at [${middle}]`, () => {
      const init = { adjusting: LinkAdjusting[name], fromSpot: Spot.Right, toSpot: Spot.Left };
      const points = [10, 10, 20, 10, 120, 60, 220, 10, 230, 10];
      const { link, move } = scene({ a: '-30 0', b: '230 0' }, [saved(points)], linkWith(init).bind('points'));
      move('b', 430, 0);
      expect(routeOf(link)).to.eql([10, 10, 20, 10, ...middle, 420, 10, 430, 10]);
    });
  }

  it('leaves a route as it is if nothing has moved', () => {
    const { diagram, link } = scene(
      LEVEL,
      ['ab'],
      linkWith({ curve: go.Curve.Bezier, adjusting: LinkAdjusting.Stretch }),
    );
    const before = routeOf(link);
    diagram.commit(() => link.invalidateRoute());
    expect(routeOf(link)).to.eql(before);
  });

  it('keeps an orthogonal route square', () => {
    const template = linkWith({ adjusting: LinkAdjusting.End, routing: Routing.Orthogonal }).bind('points');
    const { link, move } = scene(
      { a: '0 0', b: '200 100' },
      [saved([40, 10, 50, 10, 70, 10, 70, 110, 190, 110, 200, 110])],
      template,
    );
    move('b', 300, 150);
    expect(routeOf(link)).to.eql([40, 10, 50, 10, 70, 10, 70, 160, 290, 160, 300, 160]);
    expect(isSquare(routeOf(link))).to.equal(true);
  });
});

describe('undo and redo', () => {
  const templates = {
    plain: () => linkWith(),
    bound: () => linkWith().bindTwoWay('points'),
    stretched: () => linkWith({ curve: go.Curve.Bezier, adjusting: LinkAdjusting.Stretch }),
    spread: () => linkWith({ routing: Routing.Orthogonal, fromSpot: Spot.AllSides, toSpot: Spot.AllSides }),
    nudged: () => linkWith({ routing: Routing.Orthogonal }),
    avoiding: () => linkWith({ routing: Routing.AvoidsNodes }),
    'avoiding and bound': () => linkWith({ routing: Routing.AvoidsNodes }).bindTwoWay('points'),
  };
  const small = fc.integer({ min: -60, max: 60 });
  const kinds = fc.constantFrom('move', 'move', 'reshape', 'link', 'unlink', 'delete', 'relink', 'collapse');
  const edits = fc.array(fc.record({ kind: kinds, one: fc.nat(20), other: fc.nat(20), x: small, y: small }), {
    maxLength: 8,
  });

  function apply(diagram, { kind, one, other, x, y }, id) {
    const nodes = [...diagram.nodes];
    const links = [...diagram.links];
    const [node, otherNode, link] = [nodes[one % nodes.length], nodes[other % nodes.length], links[one % links.length]];
    if (kind === 'move' && node) node.move(node.position.copy().offset(x, y));
    if (kind === 'reshape' && link?.isVisible()) link.insertPoint(1, link.getPoint(0).offset(x, y));
    if (kind === 'link' && node) diagram.model.addLinkData({ id, from: node.key, to: otherNode.key });
    if (kind === 'unlink' && link) diagram.remove(link);
    if (kind === 'delete' && node) diagram.removeParts([node]);
    if (kind === 'relink' && link) link.toNode = otherNode;
    const group = diagram.findNodeForKey('g');
    if (kind === 'collapse' && group) group.isSubGraphExpanded = !group.isSubGraphExpanded;
  }

  for (const [name, template] of Object.entries(templates)) {
    it(`restore every route of ${name} links exactly`, () => {
      const property = fc.property(edits, (steps) => {
        const places = {
          a: '0 0',
          b: '300 0',
          c: '150 0',
          g: { isGroup: true },
          d: { loc: '0 200', group: 'g' },
          e: { loc: '150 220', group: 'g' },
        };
        const data = ['ab', 'ad', 'de', 'eb', 'ca'].map(([from, to]) => ({ id: from + to, from, to }));
        const { diagram } = scene(places, data, template());
        if (/^(avoiding|nudged)/.test(name)) diagram.routers.add(new go.AvoidsLinksRouter());
        const { undoManager } = diagram;
        const picture = () =>
          Object.fromEntries(
            [...diagram.links].filter((link) => link.isVisible()).map((link) => [link.data.id, routeOf(link)]),
          );
        const pictures = [picture()];
        steps.forEach((step, index) => {
          diagram.commit(() => apply(diagram, step, index));
          pictures[undoManager.historyIndex + 1] = picture();
        });
        for (const verb of ['undo', 'redo', 'undo']) {
          for (let count = 1; count < pictures.length; count++) {
            undoManager[verb]();
            expect(picture()).to.eql(pictures[undoManager.historyIndex + 1]);
          }
        }
      });
      fc.assert(property, { seed: 4, numRuns: 40 });
    });
  }
});
