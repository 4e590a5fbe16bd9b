import { expect } from '@open-wc/testing';
import * as go from '../../src/core.js';
import { problemsOf } from '../model/warnings.js';
import { plainDiagram } from '../support/scenes.js';

function setUp(init = {}) {
  const diagram = plainDiagram(
    [
      { key: 1, loc: '0 0' },
      { key: 2, loc: '90 0' },
    ],
    [{ from: 1, to: 2 }],
    init,
  );
  const node = diagram.findNodeForKey(1)!;
  const lists = [problemsOf(diagram), problemsOf(diagram.model)];
  return { diagram, node, shape: node.findObject('BOX') as go.Shape, problems: () => lists.flat() };
}

type Action = (scene: ReturnType<typeof setUp>) => unknown;

describe('outside a transaction, the development build', () => {
  for (const [what, mention, action] of [
    ['a property of a part', 'opacity', ({ node }) => (node.opacity = 0.5)],
    ['a property of an object in a part', 'stroke', ({ shape }) => (shape.stroke = 'red')],
    ['a part that is moved', 'loc', ({ node }) => node.moveTo(5, 5)],
    ['an element that is added', 'elements', ({ node }) => node.add(new go.Shape())],
    ['a part that is added', 'parts', ({ diagram }) => diagram.add(new go.Part())],
  ] as [string, string, Action][]) {
    it(`warns once of ${what}`, () => {
      const scene = setUp();
      action(scene);
      scene.node.angle = 30;
      expect(scene.problems()).to.have.length(1);
      expect(scene.problems()[0]).to.include('outside a transaction').and.include(mention);
    });
  }

  for (const [what, action] of [
    ['selecting and highlighting', ({ diagram, node }) => [diagram.select(node), diagram.highlight(node)]],
    ['the view', ({ diagram }) => diagram.set({ scale: 2, position: new go.Point(5, 5) })],
    [
      'the grid and the layers',
      ({ diagram }) => [(diagram.grid.visible = true), (diagram.findLayer('')!.opacity = 0.5)],
    ],
    ['a temporary part', ({ diagram }) => diagram.add(new go.Part({ layerName: 'Tool' }))],
    ['a template', ({ diagram }) => (diagram.nodeTemplate.opacity = 0.5)],
    ['a commit with no name', ({ diagram, node }) => diagram.commit(() => (node.opacity = 0.5), null)],
    ['a layout', ({ diagram }) => (diagram.layout = new go.TreeLayout())],
    ['an undo', ({ diagram, node }) => [diagram.commit(() => (node.opacity = 0.5)), diagram.undoManager.undo()]],
    [
      'bindings that are updated',
      ({ diagram, node }) => [(node.data.color = 'red'), diagram.updateAllTargetBindings()],
    ],
    [
      'a hover effect',
      ({ diagram, node, shape }) => {
        node.mouseEnter = () => (shape.stroke = 'red');
        diagram.emitMouseMove(10, 10);
        expect(shape.stroke).to.equal('red');
      },
    ],
    [
      'setting up a new model',
      ({ diagram }) => {
        diagram.model = new go.Model([{ key: 1 }]);
        diagram.findNodeForKey(1)!.opacity = 0.5;
        diagram.add(new go.Part());
      },
    ],
  ] as [string, Action][]) {
    it(`says nothing of ${what}`, () => {
      const scene = setUp();
      action(scene);
      scene.diagram.maybeUpdate();
      expect(scene.problems()).to.eql([]);
    });
  }

  it('says nothing where there is no undo', () => {
    const { node, problems } = setUp({ 'undoManager.isEnabled': false });
    node.opacity = 0.5;
    expect(problems()).to.eql([]);
  });
});
