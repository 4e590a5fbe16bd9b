import { expect } from '@open-wc/testing';
import * as go from '../../../src/core.js';
import { boundsOf, box } from '../../support/scenes.js';
import { centerOf, linkWith, routeOf, scene } from './link-scene.js';

const { Orientation, Point, Spot } = go;

/** A label of 20 by 10 on a route that goes right to 120 10, down to 120 110, and right to 200 110. */
function labelWith(init) {
  return scene(
    { a: '0 0', b: '200 100' },
    ['ab'],
    linkWith({ routing: go.Routing.Orthogonal }, box(20, 10, init)),
  ).link.elt(1);
}

describe('link labels', () => {
  it('are halfway along a link that has an end segment at one end only', () => {
    const { link } = scene({ a: '0 0', b: '240 0' }, ['ab'], linkWith({ fromSpot: Spot.Right }, box(20, 10)));
    expect([link.pointsCount, link.midPoint.x, link.midPoint.y]).to.eql([3, 140, 10]);
  });

  const places = [
    ['in the middle by default', {}, [120, 60]],
    ['on a segment', { segmentIndex: 2, segmentFraction: 0.25 }, [120, 35]],
    ['on a segment from the end', { segmentIndex: -3, segmentFraction: 0.25 }, [120, 85]],
    ['at the very end', { segmentIndex: -1 }, [200, 110]],
    ['along the whole route', { segmentIndex: NaN, segmentFraction: 0.25 }, [105, 10]],
    ['in the middle if there is no such segment', { segmentIndex: 9 }, [120, 60]],
    ['ahead and to the right by an offset', { segmentOffset: new Point(5, 20) }, [100, 65]],
    ['clear of the start by a NaN offset', { segmentIndex: 0, segmentOffset: new Point(NaN, NaN) }, [53, 2]],
    ['clear of the end by a NaN offset', { segmentIndex: -1, segmentOffset: new Point(NaN, NaN) }, [187, 102]],
    ['by their focus', { alignmentFocus: new Spot(1, 0.5, 3, 0) }, [107, 60]],
    [
      'by a focus that turns with them',
      { alignmentFocus: Spot.Right, segmentOrientation: Orientation.Along },
      [120, 50],
    ],
  ];
  for (const [where, init, center] of places) {
    it(`go ${where}`, () => expect(centerOf(labelWith(init))).to.eql(center));
  }

  it('turn by each orientation', () => {
    const angles = {
      None: 0,
      Along: 135,
      Plus90: 225,
      Minus90: 45,
      Opposite: 315,
      Upright: 315,
      Plus90Upright: 45,
      Minus90Upright: 45,
      Upright45: 315,
    };
    for (const [name, angle] of Object.entries(angles)) {
      const { link } = scene(
        { a: '0 0', b: '-100 100' },
        ['ab'],
        linkWith({}, box(20, 10, { segmentOrientation: Orientation[name] })),
      );
      expect(link.elt(1).angle, name).to.be.closeTo(angle, 1e-6);
    }
  });

  it('count in the bounds of the link while they are visible', () => {
    const { diagram, link } = scene({ a: '0 0', b: '200 0' }, ['ab'], linkWith({}, box(20, 40)));
    expect(boundsOf(link)).to.eql([39.5, -10, 161, 40]);
    diagram.commit(() => (link.elt(1).visible = false));
    expect(boundsOf(link)).to.eql([39.5, 9.5, 161, 1]);
  });

  it('include arrowheads, whose tips are at the ends', () => {
    const template = linkWith({}, new go.Shape({ toArrow: 'Standard' }), new go.Shape({ fromArrow: 'Backward' }));
    const { link } = scene({ a: '0 0', b: '0 200' }, ['ab'], template);
    expect(link.elt(1).angle).to.equal(90);
    expect(link.elt(1).getDocumentPoint(Spot.Right).equalsApprox(link.getPoint(1))).to.equal(true);
    expect(link.elt(2).getDocumentPoint(Spot.Left).equalsApprox(link.getPoint(0))).to.equal(true);
  });

  it('leave the route to every main shape', () => {
    const paths = [9, 1].map((strokeWidth) => new go.Shape({ isPanelMain: true, strokeWidth }));
    const { diagram, link } = scene({ a: '0 0', b: '200 0' }, ['ab'], new go.Link().add(...paths));
    expect(link.elt(1).geometry).to.equal(link.elt(0).geometry);
    expect(diagram.findObjectAt(new Point(100, 14))).to.equal(link.elt(0));
  });

  it('may be nodes, at which other links end', () => {
    const { diagram, node, move } = scene({}, []);
    const nodes = [{ key: 'a', loc: '0 0' }, { key: 'b', loc: '200 0' }, { key: 'c', loc: '100 200' }, { key: 'm' }];
    const links = [
      { from: 'c', to: 'm' },
      { from: 'a', to: 'b', labelKeys: ['m'] },
    ];
    diagram.model = new go.GraphLinksModel(nodes, links, { linkLabelKeysProperty: 'labelKeys' });
    diagram.maybeUpdate();
    expect(routeOf(diagram.findLinkForData(links[0]))).to.eql([120, 200, 120, 20]);
    move('b', 200, -100);
    expect(centerOf(node('m'))).to.eql([120, -40]);
    expect(routeOf(diagram.findLinkForData(links[0]))).to.eql([120, 200, 120, -30]);
  });
});
