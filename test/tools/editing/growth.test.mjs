import assert from 'node:assert/strict';
import { test } from 'node:test';
import { workOf } from '../../support/work.mjs';

const go = await import('../../../dist/core.js');

const range = (count, make) => Array.from({ length: count }, (_, key) => make(key));
const graph = (count, from, more = () => ({})) =>
  new go.GraphLinksModel(
    range(count, (key) => ({ key, ...more(key) })),
    range(count - 1, (key) => ({ from: from(key), to: key + 1 })),
  );

const SHAPES = {
  'a chain': (count) => graph(count, (key) => key),
  'a star': (count) => graph(count, () => 0),
  'a group': (count) =>
    graph(
      count,
      (key) => key,
      (key) => (key === count - 1 ? { isGroup: true } : { group: count - 1 }),
    ),
  'a chain in a TreeModel': (count) =>
    new go.TreeModel(range(count, (key) => (key ? { key, parent: key - 1 } : { key }))),
  'a star in a TreeModel': (count) => new go.TreeModel(range(count, (key) => (key ? { key, parent: 0 } : { key }))),
};

const COMMANDS =
  'collapseTree expandTree selectAll copySelection pasteSelection undo redo selectAll deleteSelection undo';

async function workOfCommands(model) {
  const diagram = new go.Diagram({
    viewSize: new go.Size(400, 300),
    'undoManager.isEnabled': true,
    'animationManager.isEnabled': false,
    layout: new go.TreeLayout(),
    nodeTemplate: new go.Node().add(new go.Shape({ width: 40, height: 20 })),
    linkTemplate: new go.Link().add(new go.Shape()),
    model,
  });
  diagram.maybeUpdate();
  const count = diagram.nodes.count;
  const works = [];
  for (const command of COMMANDS.split(' ')) {
    const run = () => {
      diagram.commandHandler[command](command.endsWith('Tree') ? diagram.findNodeForKey(0) : undefined);
      diagram.maybeUpdate();
    };
    // A model searches its arrays only while they are short.
    works.push([command, await workOf(run, [model.nodeDataArray, model.linkDataArray])]);
  }
  assert.equal(diagram.nodes.count, 2 * count);
  return works;
}

const [FEW, MANY] = [150, 600];
/** Four times the parts may take a little more than four times the steps, for sorting, but not sixteen times. */
const MOST_GROWTH = 8;
/** What takes fewer steps than this for each part does not matter yet. */
const FREE_STEPS = 40;

for (const [shape, make] of Object.entries(SHAPES)) {
  test(`the work of editing all of ${shape} grows in line with its size`, async () => {
    const [small, large] = [await workOfCommands(make(FEW)), await workOfCommands(make(MANY))];
    const faults = large.flatMap(([command, work], index) =>
      [...work]
        .filter(([name, steps]) => steps > Math.max(FREE_STEPS * MANY, MOST_GROWTH * (small[index][1].get(name) ?? 0)))
        .map(([name, steps]) => `${command}: ${name} takes ${steps} steps, up from ${small[index][1].get(name)}`),
    );
    assert.deepEqual(faults, []);
  });
}
