import { expect } from '@open-wc/testing';
import * as go from '../../src/core.js';
import { listenForProblems } from '../../src/diagnostics/problems.js';
import { boundsOf, box, keysOf, plainDiagram } from '../support/scenes.js';

const pair = () =>
  plainDiagram(
    [
      { key: 1, loc: '0 0' },
      { key: 2, loc: '100 0' },
    ],
    [{ from: 1, to: 2 }],
  );

describe('a diagram and its model', () => {
  it('connect a link when its missing end arrives', () => {
    const diagram = plainDiagram([{ key: 1, loc: '0 0' }], [{ from: 1, to: 2 }]);
    diagram.model.commit((model) => model.addNodeData({ key: 2, loc: '100 0' }));
    expect(
      diagram.links
        .first()
        .points.toArray()
        .map(({ x }) => x),
    ).to.eql([40, 100]);
  });

  it('write a reconnected link to the model', () => {
    const diagram = pair();
    const link = diagram.links.first();
    diagram.commit(() => (link.toNode = link.fromNode));
    expect(link.data).to.include({ from: 1, to: 1 });
    diagram.undoManager.undo();
    expect(link.toNode.key).to.equal(2);
  });

  it('keep the links of a TreeModel in step with its parents, both ways', () => {
    const diagram = plainDiagram(new go.TreeModel([{ key: 1 }, { key: 2, parent: 1 }, { key: 3 }]));
    const parents = () => diagram.model.nodeDataArray.map((data) => data.parent);
    const ends = () => [...diagram.links].map((link) => `${link.fromNode.key}>${link.toNode.key}`);
    diagram.commit(() => (diagram.links.first().toNode = diagram.findNodeForKey(3)));
    expect([parents(), ends()]).to.eql([[undefined, undefined, 1], ['1>3']]);
    diagram.commit(() => diagram.remove(diagram.links.first()));
    expect([parents(), ends()]).to.eql([[undefined, undefined, undefined], []]);
    diagram.undoManager.undo();
    diagram.undoManager.undo();
    expect([parents(), ends()]).to.eql([[undefined, 1, undefined], ['1>2']]);
  });

  it('give a part a new template in place when its category changes', () => {
    const diagram = pair();
    const node = diagram.findNodeForKey(1);
    diagram.nodeTemplateMap.set('wide', new go.Node().add(box(70, 20).bind('name', 'key')));
    diagram.select(node);
    diagram.commit(() => (node.category = 'wide'));
    expect([node.data.category, node.elt(0).name, node.isSelected, boundsOf(node)]).to.eql([
      'wide',
      '1',
      true,
      [0, 0, 70, 20],
    ]);
    expect(diagram.links.first().getPoint(0).x).to.equal(70);
    diagram.undoManager.undo();
    expect([node.category, boundsOf(node)]).to.eql(['', [0, 0, 40, 20]]);
  });

  describe('give a link back, in an undo, the spots that a layout gave it', () => {
    const template = () => new go.Link().bind('fromSpot').add(new go.Shape());
    function tree() {
      const model = new go.TreeModel([{ key: 1 }, { key: 2, parent: 1 }, { key: 3, parentLinkCategory: 'other' }]);
      const diagram = plainDiagram(model, [], { layout: new go.TreeLayout(), linkTemplate: template() });
      diagram.linkTemplateMap.add('other', template());
      return diagram;
    }

    for (const [title, change] of [
      ['after a change of category', (link) => (link.category = 'other')],
      ['after it was led to another child', (link) => (link.toNode = link.diagram.findNodeForKey(3))],
    ]) {
      it(title, () => {
        const diagram = tree();
        const routeNow = () => `${diagram.links.first().category} ${diagram.links.first().points.toArray()}`;
        const before = routeNow();
        diagram.commit(() => change(diagram.links.first()));
        const after = routeNow();
        diagram.undoManager.undo();
        expect(routeNow()).to.equal(before);
        diagram.undoManager.redo();
        expect(routeNow()).to.equal(after);
      });
    }
  });

  it('restore in an undo what no binding holds', () => {
    const diagram = pair();
    const route = [new go.Point(40, 10), new go.Point(70, 80), new go.Point(100, 10)];
    diagram.commit(() => {
      diagram.links.first().points = route;
      diagram.findNodeForKey(2).opacity = 0.5;
    });
    diagram.commit(() => diagram.remove(diagram.findNodeForKey(2)));
    diagram.undoManager.undo();
    expect([diagram.findNodeForKey(2).opacity, diagram.links.first().getPoint(1).y]).to.eql([0.5, 80]);
  });

  it('undo the adding and removing of parts that have no data', () => {
    const diagram = pair();
    const note = new go.Node({ position: new go.Point(0, 90) }).add(box(10, 10));
    const link = new go.Link({ fromNode: note, toNode: diagram.findNodeForKey(1) }).add(new go.Shape());
    diagram.commit(() => [note, link].forEach((part) => diagram.add(part)));
    diagram.commit(() => diagram.remove(note));
    expect([diagram.nodes.count, diagram.links.count]).to.eql([2, 1]);
    diagram.undoManager.undo();
    expect([link.fromNode === note, link.pointsCount]).to.eql([true, 2]);
    diagram.undoManager.undo();
    expect([note.diagram, link.diagram, diagram.findNodeForKey(1).linksConnected.count]).to.eql([null, null, 1]);
  });

  it('show one model in two diagrams', () => {
    const first = pair();
    const second = plainDiagram(first.model);
    first.commit(() => first.findNodeForKey(1).moveTo(5, 70));
    expect(boundsOf(second.findNodeForKey(1))).to.eql([5, 70, 40, 20]);
  });

  it('roll back a commit that throws', () => {
    const diagram = pair();
    const failing = () => {
      diagram.remove(diagram.findNodeForKey(1));
      throw new Error('no');
    };
    expect(() => diagram.commit(failing)).to.throw('no');
    expect([keysOf(diagram.nodes).sort(), diagram.links.first().fromNode.key]).to.eql([[1, 2], 1]);
  });

  it('know whether they are modified, through undo too', () => {
    const diagram = pair();
    const seen = [];
    diagram.addDiagramListener('Modified', () => seen.push(diagram.isModified));
    diagram.commit(() => diagram.findNodeForKey(1).moveTo(1, 1));
    diagram.undoManager.undo();
    diagram.undoManager.redo();
    diagram.isModified = false;
    expect(seen).to.eql([true, false, true, false]);
  });

  it('catch up with data that was changed behind their back', () => {
    const diagram = pair();
    diagram.model.nodeDataArray[0].color = 'red';
    diagram.model.linkDataArray[0].to = 1;
    diagram.updateAllRelationshipsFromData();
    diagram.updateAllTargetBindings();
    expect([diagram.links.first().toNode.key, diagram.findNodeForKey(1).elt(0).fill]).to.eql([1, 'red']);
  });

  it('find parts by example', () => {
    const diagram = plainDiagram([
      { key: 'ab', age: 3, tags: ['x'] },
      { key: 'ac', age: 9 },
      { key: 'b', age: 9 },
    ]);
    expect(keysOf(diagram.findNodesByExample({ key: /^a/, age: (age) => age > 5 }, { tags: ['x'] }))).to.eql([
      'ab',
      'ac',
    ]);
  });

  it('roll back the transaction that a listener left open when it threw', () => {
    const diagram = pair();
    listenForProblems(diagram, () => undefined);
    diagram.addDiagramListener('ChangedSelection', () => {
      diagram.startTransaction();
      diagram.remove(diagram.findNodeForKey(2));
      throw new Error('boom');
    });
    diagram.select(diagram.findNodeForKey(1));
    expect([diagram.undoManager.isInTransaction, diagram.nodes.count]).to.eql([false, 2]);
  });

  it('report a listener or a layout that throws, and go on working', () => {
    const diagram = pair();
    const problems = [];
    const fail = () => {
      throw new Error('boom');
    };
    listenForProblems(diagram, (problem) => problems.push(problem.message));
    diagram.addDiagramListener('LayoutCompleted', fail);
    diagram.layout.doLayout = fail;
    diagram.model.commit((model) => model.addNodeData({ key: 3, loc: '0 50' }));
    expect(problems).to.eql(['The Layout failed: boom', 'A LayoutCompleted listener failed: boom']);
    expect([diagram.undoManager.isInTransaction, boundsOf(diagram.findNodeForKey(3))]).to.eql([false, [0, 50, 40, 20]]);
  });
});

describe('the layouts of a diagram', () => {
  it('do not look at the other parts when a part that has a place is added', () => {
    const diagram = pair();
    let looks = 0;
    diagram.findNodeForKey(1).canLayout = () => ++looks > 0;
    diagram.model.commit((model) => model.addNodeData({ key: 3, loc: '0 50' }));
    expect(looks).to.equal(0);
    diagram.model.commit((model) => model.addNodeData({ key: 4 }));
    expect(diagram.findNodeForKey(4).location.isReal()).to.equal(true);
  });

  it('run when a program makes them invalid, even if they are neither initial nor ongoing', () => {
    const diagram = plainDiagram([], [], { layout: new go.GridLayout({ isInitial: false, isOngoing: false }) });
    diagram.model = new go.GraphLinksModel([{ key: 1 }]);
    diagram.layout.isValidLayout = false;
    diagram.layoutDiagram();
    expect(diagram.findNodeForKey(1).location.isReal()).to.equal(true);
  });
});
