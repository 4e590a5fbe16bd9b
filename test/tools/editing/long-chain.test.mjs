import assert from 'node:assert/strict';
import { test } from 'node:test';
import * as go from '../../../dist/core.js';

const LENGTH = 100_000;

test('a chain of 100,000 nodes is laid out, collapsed, cut, pasted and deleted', () => {
  const nodes = Array.from({ length: LENGTH }, (_, key) => ({ key }));
  const diagram = new go.Diagram({
    viewSize: new go.Size(400, 300),
    'undoManager.isEnabled': true,
    'animationManager.isEnabled': false,
    layout: new go.TreeLayout({ layerSpacing: 10 }),
    nodeTemplate: new go.Node({ width: 40, height: 20 }),
    linkTemplate: new go.Link(),
    model: new go.GraphLinksModel(
      nodes,
      nodes.slice(1).map(({ key }) => ({ from: key - 1, to: key })),
    ),
  });
  const { commandHandler } = diagram;
  const counts = () => [diagram.nodes.count, diagram.links.count];
  diagram.maybeUpdate();
  const [first, last] = [0, LENGTH - 1].map((key) => diagram.findNodeForKey(key));
  assert.equal(last.position.x - first.position.x, 50 * (LENGTH - 1));

  commandHandler.collapseTree(first);
  assert.equal(last.isVisible(), false);
  commandHandler.undo();
  assert.equal(last.isVisible(), true);

  commandHandler.selectAll();
  commandHandler.cutSelection();
  assert.deepEqual(counts(), [0, 0]);
  commandHandler.pasteSelection();
  assert.deepEqual(counts(), [LENGTH, LENGTH - 1]);
  assert.equal(diagram.nodes.first().findTreeParts().count, 2 * LENGTH - 1);

  commandHandler.deletesTree = true;
  diagram.select(diagram.nodes.first());
  commandHandler.deleteSelection();
  assert.deepEqual(counts(), [0, 0]);
});
