import assert from 'node:assert/strict';
import { test } from 'node:test';
import { workOf } from '../../support/work.mjs';

const go = await import('../../../dist/core.js');

/** The steps that one step of a drag takes, for a node with 50 avoiding links in the corner of a square of nodes. */
async function workOfDragStep(side) {
  const nodes = Array.from({ length: side * side }, (_, key) => ({
    key,
    loc: new go.Point(100 * (key % side), 80 * Math.floor(key / side)),
  }));
  const links = Array.from({ length: 50 }, (_, index) => ({
    from: 0,
    to: (1 + (index % 7)) * side + Math.floor(index / 7),
  }));
  const diagram = new go.Diagram({
    viewSize: new go.Size(800, 600),
    'animationManager.isEnabled': false,
    nodeTemplate: new go.Node().bind('location', 'loc').add(new go.Shape({ width: 40, height: 20 })),
    linkTemplate: new go.Link({ routing: go.Routing.AvoidsNodes }).add(new go.Shape()),
    model: new go.GraphLinksModel(nodes, links),
  });
  const dragTo = (x, y) => {
    diagram.emitMouseMove(x, y, 500);
    diagram.maybeUpdate();
  };
  diagram.maybeUpdate();
  diagram.emitMouseDown(10, 10, 0);
  dragTo(20, 20);
  const work = await workOf(() => dragTo(30, 25));
  assert.equal(String(diagram.findNodeForKey(0).location), 'Point(20,15)');
  diagram.emitMouseUp(30, 25, 600);
  return [...work.values()].reduce((sum, steps) => sum + steps);
}

test('dragging a node with 50 avoiding links takes no more work among many nodes than among few', async () => {
  const [few, many] = [await workOfDragStep(12), await workOfDragStep(48)];
  assert.ok(many < 1.2 * few, `${many} steps against ${few}`);
});
