import { expect } from '@open-wc/testing';
import * as go from '../../src/core.js';
import { problemsOf } from '../model/warnings.js';
import { box, plainDiagram } from '../support/scenes.js';

const fail = (): never => {
  throw new Error('Boom');
};

function setUp() {
  const nodes = [
    { key: 'g', isGroup: true },
    { key: 1, loc: '0 0', group: 'g' },
    { key: 2, loc: '100 0' },
  ];
  const diagram = plainDiagram(nodes, [{ from: 1, to: 2 }]);
  const lists = [problemsOf(diagram), problemsOf(diagram.model)];
  return { diagram, problems: () => lists.flat().join('\n') };
}

/** Drags a node, changes its data, and copies, deletes and brings back all the parts. */
function work(diagram: go.Diagram): void {
  const { commandHandler, model } = diagram;
  const { x, y } = diagram.findNodeForKey(2)!.actualBounds.center;
  diagram.emitMouseDown(x, y, 0);
  diagram.emitMouseMove(x, y + 30, 500);
  diagram.emitMouseUp(x, y + 30, 600);
  model.commit(() => model.set(model.findNodeDataForKey(2)!, 'width', 55));
  for (const key of ['a', 'c', 'v']) diagram.emitKeyDown(key, 0, { control: true });
  diagram.emitKeyDown('Delete');
  commandHandler.undo();
  commandHandler.redo();
}

function expectUsable(diagram: go.Diagram): void {
  const { model, undoManager } = diagram;
  expect([undoManager.transactionLevel, diagram.skipsUndoManager, diagram.currentTool.name]).to.eql([
    0,
    false,
    'ToolManager',
  ]);
  expect(diagram.nodes.count).to.equal(model.nodeDataArray.length);
  const before = model.toJson();
  model.commit(() => model.addNodeData({ key: 'next', loc: '0 200' }));
  expect(diagram.findNodeForKey('next')!.actualBounds.isReal()).to.equal(true);
  undoManager.undo();
  expect(model.toJson()).to.equal(before);
}

const node = (diagram: go.Diagram): go.Node => diagram.findNodeForKey(2)!;
const EVENTS =
  'ChangingSelection ChangedSelection SelectionMoved SelectionDeleting SelectionDeleted ClipboardChanged ClipboardPasted LayoutCompleted DocumentBoundsChanged Modified';

describe('the next edit works, and the fault is reported, when this throws:', () => {
  const faults: Record<string, (diagram: go.Diagram) => unknown> = {
    'a listener to the model': (diagram) => diagram.addModelChangedListener(fail),
    'a listener to the diagram': (diagram) => diagram.addChangedListener(fail),
    ...Object.fromEntries(
      EVENTS.split(' ').map((name) => [`a ${name} listener`, (diagram) => diagram.addDiagramListener(name, fail)]),
    ),
    'a converter': (diagram) => (diagram.nodeTemplate = new go.Node().add(box(40, 20).bind('width', 'width', fail))),
    'a back converter': (diagram) =>
      (diagram.nodeTemplate = new go.Node().bindTwoWay('location', 'loc', go.Point.parse, fail).add(box(40, 20))),
    'a layout': (diagram) => (diagram.layout = Object.assign(new go.TreeLayout(), { commitNodes: fail })),
    "a group's layout": (diagram) =>
      ((diagram.findNodeForKey('g') as go.Group).layout = Object.assign(new go.GridLayout(), { doLayout: fail })),
    'a route': (diagram) => (diagram.links.first()!.computePoints = fail),
    'a router': (diagram) => diagram.routers.add(Object.assign(new go.Router(), { routeLinks: fail })),
    'a selectionChanged': (diagram) => (node(diagram).selectionChanged = fail),
    'a maker of keys': (diagram) => (diagram.model.makeUniqueKeyFunction = fail),
    'a copier of data': (diagram) => (diagram.model.copyNodeDataFunction = fail),
    'a command': (diagram) => (diagram.commandHandler.pasteFromClipboard = fail),
    'a tool as it starts': (diagram) => (diagram.toolManager.draggingTool.doActivate = fail),
    'a tool as it ends': (diagram) => (diagram.toolManager.draggingTool.doDeactivate = fail),
  };
  for (const [what, install] of Object.entries(faults)) {
    it(what, () => {
      const { diagram, problems } = setUp();
      install(diagram);
      diagram.maybeUpdate();
      work(diagram);
      expect(problems()).to.contain('Boom');
      expectUsable(diagram);
    });
  }
});

describe('a listener to the model may', () => {
  const meddlings: Record<string, (diagram: go.Diagram) => unknown> = {
    'set data': ({ model }) => model.set(model.nodeDataArray[0] ?? model.modelData, 'color', 'red'),
    'commit a new node': ({ model }) => model.commit(() => model.addNodeData({ loc: '0 100' })),
    'remove a node': ({ model }) => model.commit(() => model.removeNodeData(model.nodeDataArray.at(-1)!)),
    undo: ({ undoManager }) => undoManager.undo(),
    'roll back': (diagram) => diagram.rollbackTransaction(),
    'commit what it did not start': (diagram) => diagram.commitTransaction(),
    'clear the history': ({ undoManager }) => undoManager.clear(),
    'clear the diagram': (diagram) => diagram.clear(),
    'replace the model': (diagram) => (diagram.model = go.Model.fromJson(diagram.model.toJson())),
  };
  for (const [what, meddle] of Object.entries(meddlings)) {
    it(`${what} at any event, or is refused with a reason`, () => {
      for (let turn = 0, isReached = true; isReached; turn++) {
        const { diagram, problems } = setUp();
        const { model } = diagram;
        let count = 0;
        diagram.addModelChangedListener(() => count++ === turn && meddle(diagram));
        diagram.commit(() => {
          model.addNodeData({ key: 3, loc: '200 0', group: 'g' });
          model.set(model.nodeDataArray[0] ?? {}, 'loc', '5 5');
        });
        diagram.selectCollection(diagram.nodes);
        diagram.commandHandler.deleteSelection();
        diagram.commandHandler.undo();
        diagram.commandHandler.redo();
        isReached = count > turn;
        count = Infinity;
        diagram.maybeUpdate();
        expect(problems(), `at event ${turn}`).to.match(/^$|cannot be replaced while|outside a transaction/);
        expectUsable(diagram);
      }
    });
  }

  it('not answer each change with another for ever', () => {
    const { diagram, problems } = setUp();
    const { model } = diagram;
    const echo = ({ change }: go.ChangedEvent) => {
      if (change === go.ChangeType.Property) model.set(model.modelData, 'count', (model.modelData.count ?? 0) + 1);
    };
    model.addChangedListener(echo);
    model.commit(() => model.set(model.modelData, 'count', 0));
    model.removeChangedListener(echo);
    expect(problems()).to.contain('keeps changing');
    expectUsable(diagram);
  });
});
