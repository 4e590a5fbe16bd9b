import { expect } from '@open-wc/testing';
import * as go from '../../src/core.js';
import {
  boxOf,
  centerOf,
  crossingsOf,
  cutsOf,
  graph,
  laidOut,
  overlapsOf,
  placesOf,
  randomGraph,
  routeOf,
} from '../support/graphs.js';
import { boundsOf, box } from '../support/scenes.js';

const layered = (data, init, more) => laidOut(new go.LayeredDigraphLayout(init), data, more);
const links = (init) => ({ linkTemplate: new go.Link(init).add(new go.Shape()) });
const xsOf = (diagram, keys) => [...keys].map((key) => boxOf(diagram, key).x);
const backwards = (diagram) =>
  [...diagram.links].filter(({ fromNode, toNode }) => fromNode.position.x > toNode.position.x);
const tangle = randomGraph(40, 25);
const cyclic = { ...tangle, links: tangle.links.map((link, i) => (i % 6 ? link : { from: link.to, to: link.from })) };

describe('LayeredDigraphLayout', () => {
  it('flows in each direction from the origin, with the spacing asked for', () => {
    const corners = (direction) => {
      const init = { direction, layerSpacing: 30, columnSpacing: 10, arrangementOrigin: new go.Point(5, 7) };
      return placesOf(layered(graph('a>b a>c'), init)).map(([x, y]) => [x - 5, y - 7]);
    };
    expect(corners(0)).to.eql([
      [0, 15],
      [90, 0],
      [90, 30],
    ]);
    expect(corners(90)).to.eql([
      [25, 0],
      [0, 70],
      [50, 70],
    ]);
    expect(corners(180)).to.eql([
      [90, 15],
      [0, 0],
      [0, 30],
    ]);
    expect(corners(-90)).to.eql([
      [25, 70],
      [0, 0],
      [50, 0],
    ]);
    expect(() => corners(45)).to.throw(/direction must be 0, 90, 180 or 270/);
  });

  it('takes empty graphs, lone nodes, loops, parallel links and nodes of no size', () => {
    expect(placesOf(layered(graph('')))).to.eql([]);
    expect(placesOf(layered(graph('a>a')))).to.eql([[0, 0, 40, 20]]);
    const diagram = layered(graph('a>b a>b b>a b>b c d', { c: { width: 0, height: 0 } }));
    expect(overlapsOf(diagram)).to.equal(0);
    expect([...diagram.links].every((link) => link.pointsCount >= 2)).to.equal(true);
  });

  for (const routing of ['Normal', 'Orthogonal']) {
    for (const direction of [0, 90, 180, 270]) {
      it(`leads ${routing} links past all nodes, backward ones too, in direction ${direction}`, () => {
        const diagram = layered(cyclic, { direction }, links({ routing: go.Routing[routing] }));
        expect(overlapsOf(diagram)).to.equal(0);
        expect(cutsOf(diagram)).to.eql([]);
        if (routing === 'Normal') return;
        for (const route of [...diagram.links].map(routeOf)) {
          const slants = route
            .slice(1)
            .filter(([x, y], i) => Math.min(Math.abs(x - route[i][0]), Math.abs(y - route[i][1])) > 0.02);
          expect(slants).to.eql([]);
        }
      });
    }
  }

  it('leads links that have no spots past all nodes', () => {
    for (const direction of [0, 270]) expect(cutsOf(layered(cyclic, { direction, setsPortSpots: false }))).to.eql([]);
  });

  it('gives curved links whole curves from port to port', () => {
    for (const link of layered(cyclic, {}, links({ curve: go.Curve.Bezier })).links) {
      expect(link.pointsCount % 3).to.equal(1);
      expect(link.getPoint(0).x).to.be.closeTo(link.fromNode.actualBounds.right, 0.01);
      expect(link.points.last().x).to.be.closeTo(link.toNode.actualBounds.x, 0.01);
    }
  });

  it('leaves spots and routes alone when it is told to', () => {
    const data = graph('a>b b>c a>c');
    const last = (init) => [...layered(data, init).links].at(-1);
    expect(last({ direction: 90 }).fromSpot.equals(go.Spot.Bottom)).to.equal(true);
    expect(last({ setsPortSpots: false }).fromSpot.isDefault()).to.equal(true);
    expect(last({ setsPortSpots: false }).pointsCount).to.equal(4);
    expect(last({ setsPortSpots: false, isRouting: false }).pointsCount).to.equal(2);
  });

  it('orders and lines up nodes by their ports', () => {
    const nodeTemplate = new go.Node('Vertical').add(...['top', 'bottom'].map((portId) => box(40, 30, { portId })));
    const ends = [
      ['b', 'bottom'],
      ['c', 'top'],
    ].map(([to, fromPort]) => ({ from: 'a', to, fromPort, toPort: 'top' }));
    const model = (linkDataArray) =>
      new go.GraphLinksModel({
        linkFromPortIdProperty: 'fromPort',
        linkToPortIdProperty: 'toPort',
        nodeDataArray: graph('a b c').nodes,
        linkDataArray,
      });
    const diagram = layered(graph(''), { initializeOption: go.LayeredDigraphInit.Naive }, { nodeTemplate });
    diagram.model = model(ends);
    diagram.maybeUpdate();
    expect(boxOf(diagram, 'c').y).to.be.below(boxOf(diagram, 'b').y);
    diagram.model = model([{ ...ends[0] }]);
    diagram.maybeUpdate();
    expect(boxOf(diagram, 'b').y - boxOf(diagram, 'a').y).to.equal(30);
  });

  it('assigns layers in three ways', () => {
    const layersOf = (option) =>
      xsOf(layered(graph('a>b b>c c>d s>d a>t'), { layeringOption: go.LayeredDigraphLayering[option] }), 'st').map(
        (x) => x / 85,
      );
    expect(layersOf('OptimalLinkLength')).to.eql([2, 1]);
    expect(layersOf('LongestPathSource')).to.eql([0, 1]);
    expect(layersOf('LongestPathSink')).to.eql([2, 3]);
  });

  it('puts a node that has no links in the last layer', () => {
    expect(xsOf(layered(graph('a>b z')), 'bz')).to.eql([85, 85]);
  });

  it('breaks cycles by search, greedily, or as the layers say', () => {
    const data = graph('a>b b>c b>d c>a d>a');
    expect(backwards(layered(data))).to.have.length(2);
    expect(backwards(layered(data, { cycleRemoveOption: go.LayeredDigraphCycleRemove.Greedy }))).to.have.length(1);
    const diagram = layered(data, {
      cycleRemoveOption: go.LayeredDigraphCycleRemove.FromLayers,
      assignLayers() {
        for (const vertex of this.network.vertexes) vertex.layer = 'abcd'.indexOf(vertex.node.key);
      },
    });
    expect(xsOf(diagram, 'dcba')).to.eql([0, 85, 170, 255]);
    expect(cutsOf(diagram)).to.eql([]);
  });

  it('starts from the order asked for, and keeps it if it is not to be aggressive', () => {
    const orderOf = (option) => {
      const init = {
        aggressiveOption: go.LayeredDigraphAggressive.None,
        initializeOption: go.LayeredDigraphInit[option],
      };
      const diagram = layered(graph('x y z a b c a>z b>y c>x'), init);
      return [...'abcxyz']
        .sort((p, q) => boxOf(diagram, p).x - boxOf(diagram, q).x || boxOf(diagram, p).y - boxOf(diagram, q).y)
        .join('');
    };
    expect(['Naive', 'DepthFirstOut', 'DepthFirstIn'].map(orderOf)).to.eql(['abcxyz', 'abczyx', 'cbaxyz']);
  });

  it('finds fewer crossings with more effort, and none in a tree', () => {
    const data = randomGraph(150, 70, 3);
    const [none, little, usual, more] = [
      { iterations: 0 },
      { iterations: 1 },
      {},
      { aggressiveOption: go.LayeredDigraphAggressive.More },
    ].map((init) => crossingsOf(layered(data, init)));
    expect([none > 1.5 * little, little > usual, usual > more]).to.eql([true, true, true]);
    expect(crossingsOf(layered(randomGraph(150, 0), { initializeOption: go.LayeredDigraphInit.Naive }))).to.equal(0);
  });

  it('gives another drawing, without overlaps, for each way to align and to pack', () => {
    const options = [
      ...[1, 2, 4, 8, 15].map((alignOption) => ({ alignOption })),
      ...[0, 1, 2, 4, 7].map((packOption) => ({ alignOption: go.LayeredDigraphAlign.None, packOption })),
    ];
    const diagrams = options.map((init) => layered(tangle, init));
    expect(diagrams.map(overlapsOf)).to.eql(options.map(() => 0));
    expect(new Set(diagrams.map((diagram) => String(placesOf(diagram)))).size).to.equal(options.length);
    expect(placesOf(layered(tangle, options[0]))).to.eql(placesOf(diagrams[0]));
  });

  it('lines a layer up by the middles or by the near sides', () => {
    const data = graph('a>b a>c', { b: { width: 100 } });
    expect(xsOf(layered(data), 'bc')).to.eql([85, 115]);
    expect(xsOf(layered(data, { centered: false }), 'bc')).to.eql([85, 85]);
  });

  it('tells commitLayers of adjoining bands around the layers', () => {
    let bands;
    const commitLayers = (rects, offset) =>
      (bands = rects.map((rect) => boundsOf(rect.copy().offset(offset.x, offset.y))));
    layered(graph('a>b a>c'), { layerSpacing: 20, commitLayers });
    expect(bands).to.eql([
      [-10, 0, 70, 65],
      [60, 0, 70, 65],
    ]);
    layered(graph('a>b a>c'), { layerSpacing: 20, direction: 270, commitLayers });
    expect(bands).to.eql([
      [0, 40, 105, 50],
      [0, -10, 105, 50],
    ]);
  });

  it('calls the steps of a subclass in order, with the bends of long links as vertexes', () => {
    const calls = [];
    class Own extends go.LayeredDigraphLayout {
      linkMinLength(edge) {
        return edge.link.toNode.key === 'c' ? 2 : 1;
      }
      nodeMinLayerSpace(vertex, isTopLeft) {
        return vertex.node ? super.nodeMinLayerSpace(vertex, isTopLeft) : 100;
      }
      nodeMinColumnSpace(vertex, isTopLeft) {
        return vertex.node ? super.nodeMinColumnSpace(vertex, isTopLeft) : 4;
      }
    }
    const steps = [
      'removeCycles',
      'assignLayers',
      'initializeIndices',
      'reduceCrossings',
      'straightenAndPack',
      'commitNodes',
      'commitLinks',
    ];
    for (const step of steps) {
      Own.prototype[step] = function () {
        calls.push([step, this.network.vertexes.count]);
        go.LayeredDigraphLayout.prototype[step].call(this);
      };
    }
    const diagram = laidOut(new Own(), graph('a>b a>c'));
    expect(calls).to.eql(steps.map((step, i) => [step, i < 2 ? 3 : 4]));
    expect(boxOf(diagram, 'c').x).to.equal(40 + 45 + 200 + 45);
    expect(centerOf(diagram, 'c').y - boxOf(diagram, 'b').bottom).to.equal(25 + 100);
    expect([diagram.layout.maxLayer, diagram.layout.maxIndex, diagram.layout.maxIndexLayer]).to.eql([2, 1, 1]);
  });

  it('follows the index, column and neighbour that an override gives a vertex', () => {
    const ysWith = (step, change) => {
      const diagram = layered(graph('a>b a>c a>d'), {
        [step]() {
          go.LayeredDigraphLayout.prototype[step].call(this);
          change((key) => this.network.findVertex(this.diagram.findNodeForKey(key)));
        },
      });
      return [...'bcd'].map((key) => centerOf(diagram, key).y);
    };
    expect(ysWith('reduceCrossings', (find) => (find('b').index = 9))).to.eql([100, 10, 55]);
    expect(ysWith('straightenAndPack', (find) => (find('d').column = 20))).to.eql([10, 55, 500]);
    expect(ysWith('assignLayers', (find) => (find('d').near = find('b')))).to.eql([10, 100, 55]);
  });

  it('lays out a chain of 100,000 vertexes that have no nodes', function () {
    this.timeout(30_000);
    const layout = new go.LayeredDigraphLayout();
    const network = (layout.network = layout.createNetwork());
    const data = Array.from({ length: 100_000 }, () => ({ bounds: new go.Rect(0, 0, 15, 10) }));
    data.reduce((previous, each) => {
      const vertex = Object.assign(network.createVertex(), { data: each });
      network.addVertex(vertex);
      network.linkVertexes(previous, vertex, null);
      return vertex;
    }, null);
    layout.doLayout([]);
    expect(boundsOf(data.at(-1).bounds)).to.eql([99_999 * 60, 0, 15, 10]);
  });
});
