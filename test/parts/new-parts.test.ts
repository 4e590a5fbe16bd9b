/** A part that has just been made skips work that it waits for anyway. None of that may show. */
import { expect } from '@open-wc/testing';
import * as go from '../../src/core.js';
import { boundsOf, box, plainDiagram } from '../support/scenes.js';

const family = (): [object[], object[]] => [
  [{ key: 1, width: 60 }, { key: 2 }, { key: 3 }],
  [
    { from: 1, to: 2 },
    { from: 1, to: 3 },
  ],
];
const downward = () => new go.TreeLayout({ angle: 90 });
const routeOf = (link) => link.points.toArray().flatMap(({ x, y }) => [x, y]);

describe('a new part', () => {
  it('tells a Changed listener what its bindings and its layout set', () => {
    const diagram = plainDiagram([], [], { layout: downward() });
    const heard = [];
    diagram.addChangedListener(({ propertyName }) => heard.push(propertyName));
    diagram.model = new go.GraphLinksModel(...family());
    diagram.maybeUpdate();
    const count = (name) => heard.filter((each) => each === name).length;
    expect(['desiredSize', 'fromSpot', 'toSpot'].map(count)).to.eql([1, 2, 2]);
  });

  it('comes out the same whether or not it is listened to', () => {
    const [quiet, heard] = [false, true].map((listens) => {
      const diagram = plainDiagram([], [], { layout: downward() });
      if (listens) diagram.addChangedListener(() => {});
      diagram.model = new go.GraphLinksModel(...family());
      diagram.maybeUpdate();
      return [diagram.nodes.toArray().map((node) => boundsOf(node.actualBounds)), diagram.links.toArray().map(routeOf)];
    });
    expect(quiet).to.eql(heard);
    expect(quiet[1][0]).to.eql([50, 20, 50, 30, 20, 60, 20, 70]);
  });

  it('writes the spots that a layout gives it through a two-way binding', () => {
    const linkTemplate = new go.Link().bindTwoWay('toSpot', 'to spot', go.Spot.parse, go.Spot.stringify);
    const diagram = plainDiagram(...family(), { layout: downward(), linkTemplate });
    expect(diagram.links.first().data['to spot']).to.equal(go.Spot.stringify(go.Spot.Top));
  });

  it('is measured again if it changes after an early measuring', () => {
    const diagram = plainDiagram();
    diagram.commit(() => {
      diagram.model.addNodeData({ key: 1, loc: '0 0' });
      const node = diagram.findNodeForKey(1);
      node.ensureBounds();
      node.findObject('BOX').height = 50;
    }, null);
    expect(boundsOf(diagram.findNodeForKey(1).actualBounds)).to.eql([0, 0, 40, 50]);
  });

  it('is routed again if its node moves after an early routing', () => {
    const diagram = plainDiagram([
      { key: 1, loc: '0 0' },
      { key: 2, loc: '100 0' },
    ]);
    diagram.commit(() => {
      diagram.model.addLinkData({ from: 1, to: 2 });
      diagram.links.first().ensureBounds();
      diagram.findNodeForKey(2).moveTo(200, 0);
    }, null);
    expect(routeOf(diagram.links.first())).to.eql([40, 10, 200, 10]);
  });

  it('has the ports that a binding or an item gives it, though its template has none', () => {
    const itemTemplate = new go.Panel().bind('portId', '').add(box(10, 10));
    const nodeTemplate = new go.Node('Vertical').add(
      box(40, 20).bind('portId', 'port'),
      new go.Panel({ itemTemplate }).bind('itemArray', 'items'),
    );
    const data = [{ key: 1, port: 'out' }, { key: 2, items: ['in'] }, { key: 3 }];
    const [bound, listed, plain] = plainDiagram(data, [], { nodeTemplate }).nodes;
    expect([bound.findPort('out').portId, listed.findPort('in').portId]).to.eql(['out', 'in']);
    expect(plain.findPort('out') === plain).to.be.true;
  });

  it('has the port that its template gained after earlier copies', () => {
    const template = new go.Node().add(box(40, 20));
    template.copy();
    template.elt(0).portId = 'out';
    expect(template.copy().findPort('out').portId).to.equal('out');
  });
});

describe('a link that takes both its nodes at once', () => {
  function watched(linkData) {
    const calls = [];
    const nodeTemplate = new go.Node({
      linkConnected: (node) => calls.push(`+${node.key}`),
      linkDisconnected: (node) => calls.push(`-${node.key}`),
    }).add(box(40, 20));
    const diagram = plainDiagram([{ key: 1 }, { key: 2 }, { key: 3 }], [linkData], { nodeTemplate });
    const degrees = () => diagram.nodes.toArray().map((node) => node.linksConnected.count);
    return { diagram, calls, degrees };
  }

  it('tells each of them once, on arriving and on leaving', () => {
    const { diagram, calls } = watched({ from: 1, to: 2 });
    diagram.commit(() => diagram.remove(diagram.links.first()));
    expect(calls).to.eql(['+1', '+2', '-1', '-2']);
  });

  it('is listed once by each of its nodes, from any pair of ends to any other', () => {
    const ends = [1, 2, 3, undefined];
    const pairs = ends.flatMap((from) => ends.map((to) => ({ from, to })));
    for (const before of pairs) {
      for (const after of pairs) {
        const data = { ...before };
        const { diagram, degrees } = watched(data);
        Object.assign(data, after);
        diagram.commit(() => diagram.links.first().updateRelationshipsFromData());
        const expected = [1, 2, 3].map((key) => Number(key === after.from || key === after.to));
        expect(degrees(), JSON.stringify([before, after])).to.eql(expected);
      }
    }
  });
});
