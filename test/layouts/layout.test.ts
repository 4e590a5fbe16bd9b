import { expect } from '@open-wc/testing';
import * as go from '../../src/core.js';
import { boxOf, graph, laidOut, overlapsOf, placesOf } from '../support/graphs.js';
import { boundsOf, keysOf } from '../support/scenes.js';

/** A program's own layout: one row. */
class RowLayout extends go.Layout {
  constructor(init) {
    super();
    this.step = 100;
    this.runs = 0;
    Object.assign(this, init);
  }

  cloneProtected(copy) {
    super.cloneProtected(copy);
    copy.step = this.step;
  }

  doLayout(subject) {
    this.runs++;
    this.network = this.makeNetwork(subject);
    const { x, y } = this.initialOrigin(this.arrangementOrigin);
    this.network.vertexes.toArray().forEach((vertex, i) => ([vertex.x, vertex.y] = [x + i * this.step, y]));
    this.updateParts();
    this.network = null;
  }
}

const groupTemplate = (layout) => new go.Group({ layout }).add(new go.Placeholder({ padding: 10 }));
const grouped = () => graph('a>b b>c g', { a: { group: 'g' }, b: { group: 'g' }, g: { isGroup: true } });
const addNode = (diagram, data) => diagram.model.commit((model) => model.addNodeData(data));

describe('Layout', () => {
  it('places only the parts that have no place, and not on top of the others', () => {
    const diagram = laidOut(new go.Layout(), graph('a b c d', { a: { at: '5 5' } }));
    addNode(diagram, { key: 'e' });
    expect(boundsOf(boxOf(diagram, 'a'))).to.eql([5, 5, 40, 20]);
    expect(placesOf(diagram).flat().every(Number.isFinite)).to.equal(true);
    expect(overlapsOf(diagram)).to.equal(0);
  });

  it('gives a group a place of its own, although its members were laid out first', () => {
    const diagram = laidOut(
      new go.Layout(),
      graph('c a b g h d', { a: { group: 'g' }, b: { group: 'h' }, g: { isGroup: true }, h: { isGroup: true } }),
    );
    expect(overlapsOf(diagram), 'each member in its group, and no more').to.equal(2);
  });

  it('runs again for added parts and changed options, unless it is not ongoing', () => {
    const layout = new RowLayout();
    const diagram = laidOut(layout, graph('a b'));
    addNode(diagram, { key: 'c' });
    expect(boxOf(diagram, 'c').x).to.equal(200);
    diagram.commit(() => (layout.arrangementOrigin = new go.Point(7, 0)));
    expect(boxOf(diagram, 'c').x).to.equal(207);
    layout.isOngoing = false;
    const { runs } = layout;
    addNode(diagram, { key: 'd' });
    expect(layout.runs).to.equal(runs);
  });

  it('keeps saved places when it is not initial', () => {
    const diagram = laidOut(new RowLayout({ isInitial: false }), graph('a b', { a: { at: '9 9' }, b: { at: '9 90' } }));
    expect(boundsOf(boxOf(diagram, 'b'))).to.eql([9, 90, 40, 20]);
  });

  it('runs for layoutDiagram straight after loading, though it is neither initial nor ongoing', () => {
    const diagram = laidOut(new RowLayout({ isInitial: false, isOngoing: false }), graph(''));
    diagram.model = new go.GraphLinksModel(graph('a b').nodes);
    diagram.layoutDiagram(true);
    expect(boxOf(diagram, 'b').x).to.equal(100);
  });

  it("copies a program's subclass, with its settings, for each group", () => {
    const template = groupTemplate(new RowLayout({ step: 70, isRouting: false }));
    const diagram = laidOut(new RowLayout({ step: 300 }), grouped(), { groupTemplate: template });
    const { layout } = diagram.findNodeForKey('g');
    expect(layout).to.be.instanceOf(RowLayout).and.not.equal(template.layout);
    expect([layout.isRouting, layout.group.key, layout.diagram === diagram]).to.eql([false, 'g', true]);
    expect(boxOf(diagram, 'b').x - boxOf(diagram, 'a').x).to.equal(70);
  });

  it('takes the members of a group that has no layout in its stead', () => {
    const diagram = laidOut(new go.Layout(), grouped(), { groupTemplate: groupTemplate(null) });
    const parts = diagram.layout.collectParts(diagram).toArray();
    expect(keysOf(parts.filter((part) => part instanceof go.Node))).to.have.members(['a', 'b', 'c']);
    expect(diagram.layout.makeNetwork(diagram).edges.count).to.equal(2);
  });

  it('places the bounds that boundsComputation gives', () => {
    const boundsComputation = (part, _layout, rect) => rect.set(part.actualBounds).inflate(8, 3);
    const diagram = laidOut(new RowLayout({ boundsComputation }), graph('a'));
    expect(boundsOf(boxOf(diagram, 'a'))).to.eql([8, 3, 40, 20]);
  });

  it('is one step of the history when a program runs it on some parts', () => {
    const diagram = laidOut(new go.Layout(), graph('a b c d'));
    const before = placesOf(diagram);
    new RowLayout({ step: 500 }).doLayout(['c', 'd'].map((key) => diagram.findNodeForKey(key)));
    expect(boxOf(diagram, 'd').x).to.equal(500);
    diagram.undoManager.undo();
    expect(placesOf(diagram)).to.eql(before);
  });

  it('says what it can work on', () => {
    expect(() => new go.Layout().doLayout(undefined)).to.throw(/Diagram, a Group or a collection/);
  });
});

describe('LayoutNetwork', () => {
  const networkOf = (data) => {
    const diagram = laidOut(new go.Layout(), data);
    const network = diagram.layout.makeNetwork(diagram);
    return { network, vertex: (key) => network.findVertex(diagram.findNodeForKey(key)) };
  };

  it('counts a link into a group as a link to the group', () => {
    const { network, vertex } = networkOf(grouped());
    expect([network.vertexes.count, network.edges.count, vertex('a')]).to.eql([2, 1, null]);
    expect(vertex('g').destinationVertexes.first()).to.equal(vertex('c'));
  });

  it("keeps the vertexes' lists in step with its edges", () => {
    const { network, vertex } = networkOf(graph('a>b a>b b>c c>c'));
    expect([vertex('a').edgesCount, vertex('a').vertexes.count]).to.eql([2, 1]);
    network.deleteSelfEdges();
    network.reverseEdge(vertex('c').sourceEdges.first());
    expect([vertex('b').sourceEdges.count, vertex('c').destinationEdges.count]).to.eql([3, 1]);
    network.deleteVertex(vertex('b'));
    expect([network.edges.count, vertex('a').edgesCount, vertex('b')]).to.eql([0, 0, null]);
  });

  it('splits into pieces from large to small, and keeps the lone vertexes', () => {
    const { network } = networkOf(graph('a>b c>d d>e f'));
    const pieces = network.splitIntoSubNetworks().toArray();
    expect(pieces.map(({ vertexes, edges }) => [vertexes.count, edges.count])).to.eql([
      [3, 2],
      [2, 1],
    ]);
    expect(keysOf(network.findAllParts())).to.eql(['f']);
  });

  it('compares numbers in texts as numbers, with the smart comparer', () => {
    const { vertex } = networkOf(graph('a b'));
    vertex('a').node.text = 'item 10';
    vertex('b').node.text = 'item 9';
    expect(go.LayoutVertex.standardComparer(vertex('a'), vertex('b'))).to.equal(-1);
    expect(go.LayoutVertex.smartComparer(vertex('a'), vertex('b'))).to.equal(1);
  });
});
