import { expect } from '@open-wc/testing';
import fc from 'fast-check';
import * as go from '../../../src/core.js';
import { listenForProblems } from '../../../src/diagnostics/problems.js';
import { boundsOf, box } from '../../support/scenes.js';
import { centerOf, isSquare, linkWith, nodeWith, passesThrough, routeOf, scene } from './link-scene.js';

const { Spot, Routing, Curve } = go;
const LEVEL = { a: '0 0', b: '200 0' };
const STEP = { a: '0 0', b: '200 100' };
const orthogonal = (init = {}) => linkWith({ routing: Routing.Orthogonal, ...init });

describe('the ends of a link', () => {
  it('follow a node that turns or grows about its location', () => {
    const { diagram, link, node } = scene(LEVEL, ['ab'], linkWith(), {
      nodeTemplate: nodeWith({ locationSpot: Spot.Center }),
    });
    diagram.commit(() => (node('a').angle = 90));
    expect(routeOf(link)).to.eql([10, 0, 180, 0]);
    diagram.commit(() => (node('a').scale = 3));
    expect(routeOf(link)).to.eql([30, 0, 180, 0]);
  });

  it('take no direction from the rounding between two nodes in one place', () => {
    for (const b of ['0 0', '1e-12 0', '0 -1e-12']) {
      const { link, node } = scene({ a: '0 0', b }, ['ab']);
      const { x, y } = node('a').actualBounds.center;
      expect(
        link.points.all((point) => point.distanceSquared(x, y) < 1e-12),
        b,
      ).to.equal(true);
    }
  });

  it('may both go from a loop, whose bounds then hold the straight lines that are left', () => {
    const { diagram, link, node } = scene(LEVEL, ['aa']);
    diagram.model.commit((model) => model.removeNodeData(node('a').data));
    expect(link.points.all((point) => link.actualBounds.containsPoint(point))).to.equal(true);
  });

  it('make a curved loop again when an undo brings their node back', () => {
    const { diagram, link, node } = scene(LEVEL, ['aa']);
    const before = boundsOf(link);
    diagram.model.commit((model) => model.removeNodeData(node('a').data));
    diagram.undoManager.undo();
    expect(boundsOf(link)).to.eql(before);
  });

  it('get back a shaped route that went out of date, while hidden, by a new template', () => {
    const { diagram, link, node } = scene(LEVEL, ['ab']);
    const shaped = [40, 10, 120, 70, 200, 10];
    diagram.commit(() => (link.points = shaped));
    diagram.commit(() => node('a').collapseTree());
    diagram.commit(() => (node('b').category = 'other'));
    diagram.undoManager.undo();
    diagram.undoManager.undo();
    expect(routeOf(link)).to.eql(shaped);
  });

  for (const [cause, readAgain] of Object.entries({
    'an update of the bindings': (diagram) => diagram.commit(() => diagram.updateAllTargetBindings()),
    'an undone removal': (diagram, link) => {
      diagram.commit(() => diagram.remove(link));
      diagram.undoManager.undo();
    },
  })) {
    it(`follow a node that moved while hidden, though ${cause} reads the old route from the data`, () => {
      const { diagram, link, node, move } = scene(LEVEL, ['ab'], linkWith().bindTwoWay('points'));
      diagram.commit(() => (link.points = [40, 10, 120, 70, 200, 10]));
      diagram.commit(() => node('a').collapseTree());
      move('b', 300, 0);
      readAgain(diagram, link);
      diagram.commit(() => node('a').expandTree());
      expect(routeOf(diagram.links.first())).to.eql([40, 10, 300, 10]);
    });
  }

  for (const wasUndone of [false, true]) {
    it(`stay where a hidden link lost its node, ${wasUndone ? 'for the second time' : 'in a redo too'}`, () => {
      const { diagram, link, node, move } = scene(LEVEL, ['ab']);
      const remove = () => diagram.model.commit((model) => model.removeNodeData(node('a').data));
      diagram.commit(() => node('a').collapseTree());
      move('a', 50, 0);
      remove();
      diagram.undoManager.undo();
      if (wasUndone) remove();
      else diagram.undoManager.redo();
      expect(routeOf(link)).to.eql([90, 10, 200, 10]);
    });
  }

  it('leave a collapsed group when it expands, even if the link was measured within it', () => {
    const places = { g: { isGroup: true }, a: { loc: '0 0', group: 'g' }, b: { loc: '200 0', group: 'g' } };
    const { diagram, link, node } = scene(places, ['ab']);
    diagram.commit(() => node('g').collapseSubGraph());
    diagram.commit(() => {
      link.invalidateRoute();
      link.ensureBounds();
    });
    diagram.commit(() => node('g').expandSubGraph());
    expect(routeOf(link)).to.eql([40, 10, 200, 10]);
  });

  it('stop at the bounds of the nodes, and follow them', () => {
    const { link, move } = scene(LEVEL, ['ab']);
    expect(routeOf(link)).to.eql([40, 10, 200, 10]);
    expect(boundsOf(link)).to.eql([39.5, 9.5, 161, 1]);
    move('b', 0, 100);
    expect(routeOf(link)).to.eql([20, 20, 20, 100]);
  });

  for (const [figure, reach] of [
    ['Ellipse', 50 / Math.SQRT2],
    ['Diamond', 25],
    ['Rectangle', 50],
  ]) {
    it(`meet the outline of a ${figure}`, () => {
      const nodeTemplate = nodeWith({}, box(100, 100, { figure }));
      const { link } = scene({ a: '0 0', b: '300 300' }, ['ab'], linkWith(), { nodeTemplate });
      expect(link.getPoint(0).x).to.be.closeTo(50 + reach, 0.01);
      expect(link.getPoint(1).y).to.be.closeTo(350 - reach, 0.01);
    });
  }

  it('stop at the background of a panel, if that shows around its main shape', () => {
    const startWith = (background) => {
      const nodeTemplate = nodeWith({}, new go.Panel('Spot', { portId: '', background, padding: 10 }).add(box(20, 20)));
      return scene(LEVEL, ['ab'], linkWith(), { nodeTemplate }).link.getPoint(0).x;
    };
    expect([null, 'transparent', 'red'].map(startWith)).to.eql([30, 30, 40]);
  });

  it('count the stroke, the scale and the angle of the port', () => {
    const nodeTemplate = nodeWith({ angle: 90, scale: 2 }, box(40, 20, { figure: 'RoundedRectangle', strokeWidth: 4 }));
    const { link, node } = scene(LEVEL, ['ab'], linkWith(), { nodeTemplate });
    expect(link.getPoint(0).x).to.be.closeTo(node('a').actualBounds.right, 0.01);
  });

  it('leave a spot by an end segment, with the link outranking the port', () => {
    const nodeTemplate = nodeWith({ fromSpot: Spot.Right, toSpot: Spot.Left, toEndSegmentLength: 30 });
    const { link, diagram } = scene(STEP, ['ab'], linkWith(), { nodeTemplate });
    expect(routeOf(link)).to.eql([40, 10, 50, 10, 170, 110, 200, 110]);
    diagram.commit(() => link.set({ fromSpot: Spot.Bottom, toEndSegmentLength: 0 }));
    expect(routeOf(link)).to.eql([20, 20, 20, 30, 200, 110]);
  });

  it('turn with a turned port', () => {
    const nodeTemplate = nodeWith({ angle: 90, fromSpot: Spot.Right, locationSpot: Spot.Center });
    expect(routeOf(scene(LEVEL, ['ab'], linkWith(), { nodeTemplate }).link).slice(0, 4)).to.eql([0, 20, 0, 30]);
  });

  it('go to the named port', () => {
    const nodeTemplate = new go.Node('Vertical')
      .bind('location', 'loc', go.Point.parse)
      .add(box(40, 20), box(40, 20, { portId: 'low' }));
    const { link, diagram } = scene(LEVEL, ['ab'], linkWith(), { nodeTemplate });
    diagram.commit(() => link.set({ fromPortId: 'low', toPortId: 'low' }));
    expect(routeOf(link)).to.eql([40, 30, 200, 30]);
  });

  it('keep a free end where it is', () => {
    const { link, move } = scene({ a: '0 0' }, [{ from: 'a', points: [40, 10, 200, 10] }], linkWith().bind('points'));
    move('a', 180, 100);
    expect(routeOf(link)).to.eql([200, 100, 200, 10]);
  });

  it('have no route with a free end that has no place', () => {
    const { link, diagram } = scene({ a: '0 0' }, [{ from: 'a' }]);
    expect(link.pointsCount).to.equal(0);
    expect(boundsOf(diagram.documentBounds).every(Number.isFinite)).to.equal(true);
    diagram.commit(() => (link.defaultToPoint = new go.Point(90, 10)));
    expect(routeOf(link)).to.eql([40, 10, 90, 10]);
  });

  it('shorten the path and not the route', () => {
    const { link } = scene(LEVEL, ['ab'], linkWith({ fromShortLength: 5, toShortLength: 8 }));
    expect(routeOf(link)).to.eql([40, 10, 200, 10]);
    expect([link.geometry.startX, link.geometry.endX]).to.eql([5, 152]);
  });
});

describe('side spots', () => {
  const FAN = { a: { loc: '0 0', height: 80 }, b: '200 100', c: '200 -100', d: '200 0' };
  const starts = (links) => links.map((link) => routeOf(link).slice(0, 2));
  const fan = (init = {}, template = linkWith()) =>
    scene(FAN, ['ab', 'ac', 'ad'], template, { nodeTemplate: nodeWith({ fromSpot: Spot.RightSide, ...init }) });

  it('spread links evenly, in the order of their other ends', () => {
    expect(starts(fan().links)).to.eql([
      [40, 60],
      [40, 20],
      [40, 40],
    ]);
  });

  it('pack them by their thickness, or not at all', () => {
    const thick = new go.Link().add(new go.Shape({ strokeWidth: 6 }));
    expect(starts(fan({ portSpreading: go.PortSpreading.Packed }, thick).links)).to.eql([
      [40, 46],
      [40, 34],
      [40, 40],
    ]);
    expect(starts(fan({ portSpreading: go.PortSpreading.None }).links)).to.eql([
      [40, 40],
      [40, 40],
      [40, 40],
    ]);
  });

  it('share the side again when a link moves, goes or comes back', () => {
    const { diagram, links, move } = fan();
    move('b', 200, -300);
    expect(starts(links)).to.eql([
      [40, 20],
      [40, 40],
      [40, 60],
    ]);
    diagram.commit(() => diagram.remove(links[0]));
    expect(starts(links.slice(1))).to.eql([
      [40, 26.67],
      [40, 53.33],
    ]);
    diagram.undoManager.undo();
    expect(starts([...diagram.links]).sort()).to.eql([
      [40, 20],
      [40, 40],
      [40, 60],
    ]);
  });

  it('choose the side that faces the other end', () => {
    const { links, move } = fan({ fromSpot: Spot.AllSides });
    move('d', -200, 0);
    expect(starts(links)[2]).to.eql([0, 40]);
  });

  it('mind the shape of the port in choosing a side', () => {
    const { link } = scene(
      { a: '0 0', b: '120 100' },
      ['ab'],
      orthogonal({ fromSpot: Spot.AllSides, toSpot: Spot.AllSides }),
    );
    expect(routeOf(link)).to.eql([20, 20, 20, 30, 20, 60, 140, 60, 140, 90, 140, 100]);
  });

  it('are shared out in linear time at a hub', () => {
    let calls = 0;
    class Counting extends go.Link {
      computeOtherPoint(node, port) {
        calls++;
        return super.computeOtherPoint(node, port);
      }
    }
    const spokes = Array.from({ length: 500 }, (_, i) => `n${i}`);
    const places = { a: '0 0', ...Object.fromEntries(spokes.map((key, i) => [key, `300 ${i * 30}`])) };
    const template = new Counting({ fromSpot: Spot.RightSide }).add(new go.Shape());
    const { diagram, links } = scene(
      places,
      spokes.map((to) => ({ from: 'a', to })),
      template,
    );
    diagram.commit(() => {
      for (const link of links) {
        link.fromSpot = Spot.BottomSide;
        link.updateRoute();
      }
    });
    expect(new Set(links.map((link) => link.getPoint(0).x)).size).to.equal(500);
    expect(links.every((link) => link.getPoint(0).y === 20)).to.equal(true);
    expect(calls).to.be.below(500 * 30);
  });
});

describe('kinds of route', () => {
  it('makes an orthogonal one of six points', () => {
    expect(routeOf(scene(STEP, ['ab'], orthogonal()).link)).to.eql([
      40, 10, 50, 10, 120, 10, 120, 110, 190, 110, 200, 110,
    ]);
  });

  it('keeps an orthogonal one square and out of its own nodes, whatever the spots', () => {
    const spots = fc.constantFrom(
      Spot.None,
      Spot.Left,
      Spot.Right,
      Spot.Top,
      Spot.Bottom,
      Spot.AllSides,
      Spot.TopRight,
    );
    const far = fc.integer({ min: -200, max: 200 });
    const property = fc.property(spots, spots, far, far, (fromSpot, toSpot, x, y) => {
      fc.pre(Math.abs(x) > 70 || Math.abs(y) > 50);
      const { link, node } = scene({ a: '0 0', b: `${x} ${y}` }, ['ab'], orthogonal({ fromSpot, toSpot }));
      const line = routeOf(link);
      expect(line).to.have.length(12);
      expect(isSquare(line)).to.equal(true);
      expect(['a', 'b'].filter((key) => passesThrough(line, node(key).actualBounds))).to.eql([]);
    });
    fc.assert(property, { seed: 4, numRuns: 200 });
  });

  it("moves an orthogonal one's middle segment by its curviness, alike to both sides, and keeps a straight one straight", () => {
    const places = { a: '0 0', b: '200 100', c: '200 -100', d: '200 0' };
    const template = orthogonal({ curviness: 20, fromSpot: Spot.Right, toSpot: Spot.Left });
    const { links } = scene(places, ['ab', 'ac', 'ad'], template);
    expect(links.map((link) => link.getPoint(2).x)).to.eql([140, 140, 140]);
    expect(links[2].routeBounds.height).to.equal(0);
  });

  it('leaves a Bezier one unbent if an end has a spot', () => {
    const { link } = scene(LEVEL, ['ab'], linkWith({ curve: Curve.Bezier, curviness: 40, toSpot: go.Spot.Left }));
    expect(new Set(link.points.toArray().map(({ y }) => y)).size).to.equal(1);
  });

  it('makes a Bezier one of four points that bends to its left', () => {
    const { link } = scene(LEVEL, ['ab'], linkWith({ curve: Curve.Bezier, curviness: 40 }));
    expect(link.pointsCount).to.equal(4);
    expect([link.getPoint(1).y, link.getPoint(2).y]).to.eql([-30, -30]);
    expect(link.routeBounds.y).to.be.closeTo(link.midPoint.y, 0.001);
  });

  it('rounds corners by no more than half a segment', () => {
    const { link } = scene({ a: '0 0', b: '200 30' }, ['ab'], orthogonal({ corner: 50 }));
    const ends = link.geometry.figures
      .first()
      .segments.toArray()
      .map(({ endX, endY }) => [endX, endY]);
    expect(ends).to.eql([
      [65, 0],
      [80, 15],
      [80, 15],
      [95, 30],
      [160, 30],
    ]);
  });

  for (const [name, init] of Object.entries({
    straight: {},
    Bezier: { curve: Curve.Bezier },
    orthogonal: { routing: Routing.Orthogonal },
  })) {
    it(`lets each of several ${name} links and their labels be clicked`, () => {
      for (const places of [LEVEL, STEP, { a: '0 0', b: '0 200' }]) {
        const { diagram, links } = scene(places, ['ab', 'ba', 'ab', 'ab'], linkWith(init, box(30, 14)));
        expect(links.map((link) => diagram.findPartAt(link.midPoint) === link)).to.eql([true, true, true, true]);
        const labels = links.map((link) => link.elt(1).getDocumentBounds());
        expect(labels.map((one) => labels.filter((other) => one.intersectsRect(other)).length)).to.eql([1, 1, 1, 1]);
      }
    });

    it(`nests ${name} loops outside their node`, () => {
      const { links, node } = scene({ a: '0 0' }, ['aa', 'aa'], linkWith(init));
      expect(links[0].pointsCount).to.equal(name === 'orthogonal' ? 6 : 4);
      expect(node('a').actualBounds.containsPoint(links[0].midPoint)).to.equal(false);
      expect(links[1].routeBounds.bottom).to.be.above(links[0].routeBounds.bottom + 10);
    });
  }

  it('does not bend links that join the same ports at other spots', () => {
    const { links } = scene(LEVEL, ['ab', 'ba'], orthogonal({ fromSpot: Spot.Right, toSpot: Spot.Left }));
    expect(links[0].routeBounds.height).to.equal(0);
  });

  it('bends parallel links for their labels as they lie now, however they lay before', () => {
    const labelled = () => linkWith({}, box(60, 16));
    const moved = scene(LEVEL, ['ab', 'ab'], labelled());
    moved.move('b', 0, 200);
    expect(moved.links.map(routeOf)).to.eql(
      scene({ a: '0 0', b: '0 200' }, ['ab', 'ab'], labelled()).links.map(routeOf),
    );
  });

  it('bends a link for a parallel one that comes with a route of its own', () => {
    const { diagram, link } = scene(LEVEL, ['ab'], linkWith().bind('points'));
    diagram.model.commit((model) => model.addLinkData({ from: 'a', to: 'b', points: [40, 10, 200, 10] }));
    expect(link.pointsCount).to.equal(3);
  });

  it('bends a link while it has a parallel one', () => {
    const { diagram, link } = scene(LEVEL, ['ab']);
    const data = { from: 'b', to: 'a' };
    diagram.model.commit((model) => model.addLinkData(data));
    expect(link.pointsCount).to.equal(3);
    diagram.model.commit((model) => model.removeLinkData(data));
    expect(routeOf(link)).to.eql([40, 10, 200, 10]);
  });
});

describe('jumps', () => {
  const CROSS = { a: '0 100', b: '200 100', c: '100 0', d: '100 200' };
  const countOf = (link, type) =>
    link.geometry.figures
      .first()
      .segments.toArray()
      .filter((each) => each.type === type).length;

  for (const [curve, type] of [
    [Curve.JumpOver, go.SegmentType.Bezier],
    [Curve.JumpGap, go.SegmentType.Move],
  ]) {
    it(`make the link in front ${Curve[curve]} for as long as the other is there`, () => {
      const { diagram, links, move } = scene(CROSS, ['ab', 'cd'], orthogonal({ curve }));
      expect(links.map((link) => countOf(link, type))).to.eql([0, 1]);
      move('b', 60, 100);
      expect(countOf(links[1], type)).to.equal(0);
      diagram.undoManager.undo();
      expect(countOf(links[1], type)).to.equal(1);
      diagram.commit(() => diagram.remove(links[0]));
      expect(countOf(links[1], type)).to.equal(0);
    });
  }
});

describe('a subclass of Link', () => {
  it('can change the points, the ends and the geometry', () => {
    class Kinked extends go.Link {
      getLinkPoint(node) {
        return node.actualBounds.center;
      }
      computePoints() {
        super.computePoints();
        this.insertPoint(1, new go.Point(120, 60));
        return true;
      }
      makeGeometry() {
        return super.makeGeometry().add(new go.PathFigure(0, 0).add(new go.PathSegment(go.SegmentType.Line, 0, -30)));
      }
    }
    const { link } = scene(LEVEL, ['ab'], new Kinked().add(new go.Shape({ strokeWidth: 0 })));
    expect(routeOf(link)).to.eql([20, 10, 120, 60, 220, 10]);
    expect(boundsOf(link)).to.eql([20, -20, 200, 80]);
  });

  it('is reported if it throws, and spoils no other link', () => {
    const { diagram, links, move } = scene({ ...LEVEL, c: '0 100' }, ['ab', 'ac']);
    const problems = [];
    listenForProblems(diagram, ({ message }) => problems.push(message));
    links[0].computePoints = () => {
      links[0].clearPoints();
      throw new Error('no way');
    };
    move('a', 0, -10);
    expect(problems[0]).to.contain('no way');
    expect(links.map(routeOf)).to.eql([
      [40, 10, 200, 10],
      [20, 10, 20, 100],
    ]);
  });
});

it('takes the old spellings of Link properties as bare arguments', () => {
  const link = go.GraphObject.make(go.Link, go.Link.AvoidsNodes, go.Link.JumpGap, go.Link.Stretch);
  expect([link.routing, link.curve, link.adjusting]).to.eql([
    Routing.AvoidsNodes,
    Curve.JumpGap,
    go.LinkAdjusting.Stretch,
  ]);
});

it('lays a selection adornment over the path of a link', () => {
  const { diagram, link, move } = scene(STEP, ['ab'], orthogonal());
  diagram.select(link);
  move('b', 300, 200);
  expect(centerOf(link.findAdornment('Selection').elt(0))).to.eql(centerOf(link.path));
});

it('makes an adornment path with no stroke width as wide as that of the link', () => {
  const selectionAdornmentTemplate = new go.Adornment('Link').add(new go.Shape({ isPanelMain: true, strokeWidth: 0 }));
  const { diagram, link } = scene(STEP, ['ab'], linkWith({ selectionAdornmentTemplate }));
  diagram.select(link);
  for (const width of [3, 5]) {
    diagram.commit(() => (link.path.strokeWidth = width));
    expect(link.findAdornment('Selection').elt(0).strokeWidth).to.equal(width);
  }
});
