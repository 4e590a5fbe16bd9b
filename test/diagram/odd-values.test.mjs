import assert from 'node:assert/strict';
import { test } from 'node:test';
import * as go from '../../dist/core.js';
import { listenForProblems } from '../../dist/diagnostics/problems.js';

const LAYOUTS = 'Layout GridLayout TreeLayout LayeredDigraphLayout ForceDirectedLayout CircularLayout PackedLayout';
const ROUTINGS = [
  {},
  { curve: go.Curve.Bezier },
  { routing: go.Routing.Orthogonal, curve: go.Curve.JumpOver },
  { routing: go.Routing.AvoidsNodes, corner: 5 },
];
const NUMBERS = [1e12, -1e12, 1e100, NaN, Infinity, -Infinity];

/** The fields of an odd node, and those of its links. */
const ODDITIES = {
  location: (value) => [{ loc: new go.Point(value, value) }],
  size: (value) => [{ width: value, height: value }],
  'scale and angle': (value) => [{ scale: value, angle: value }],
  stroke: (value) => [{ strokeWidth: value }, { strokeWidth: value }],
  route: (value) => [{}, { points: [0, 0, value, 5, value, value, 5, 5] }],
  'curviness and corner': (value) => [{}, { curviness: value, corner: value }],
};

function showOddity(layoutName, [nodeFields, linkFields]) {
  const diagram = new go.Diagram({
    viewSize: new go.Size(200, 200),
    'animationManager.isEnabled': false,
    'undoManager.isEnabled': true,
    'grid.visible': true,
    layout: new go[layoutName](),
    nodeTemplate: new go.Node()
      .bind('location', 'loc')
      .bind('scale')
      .bind('angle')
      .add(new go.Shape({ width: 30, height: 30, fill: 'red' }).bind('width').bind('height').bind('strokeWidth')),
  });
  diagram.routers.add(new go.AvoidsLinksRouter());
  diagram.routers.add(new go.LinkLabelRouter());
  ROUTINGS.forEach((init, index) => {
    const path = new go.Shape({ strokeDashArray: [4, 2] }).bind('strokeWidth');
    const link = new go.Link(init).add(path, new go.Shape({ toArrow: 'Standard' }), new go.TextBlock('Label'));
    diagram.linkTemplateMap.add(`${index}`, link.bind('points').bind('curviness').bind('corner'));
  });
  const failures = [];
  // A value that a property refuses is reported by its binding, which is as it should be.
  listenForProblems(diagram, ({ message }) => message.startsWith('The binding') || failures.push(message));
  const links = ROUTINGS.flatMap((_, category) => [
    { from: 'a', to: 'odd', category, ...linkFields },
    { from: 'odd', to: 'odd', category, ...linkFields },
    { from: 'a', to: 'b', category },
  ]);
  const nodes = [
    { key: 'a', loc: new go.Point(0, 0) },
    { key: 'odd', loc: new go.Point(0, 100), ...nodeFields },
    { key: 'b', loc: new go.Point(100, 0) },
  ];
  diagram.model = go.Model.fromJson(new go.GraphLinksModel(nodes, links).toJson());
  diagram.maybeUpdate();
  return { diagram, failures };
}

for (const [what, make] of Object.entries(ODDITIES)) {
  test(`an absurd ${what} neither hangs a diagram nor takes its other nodes away`, () => {
    for (const value of NUMBERS) {
      for (const layoutName of what === 'size' || what === 'location' ? LAYOUTS.split(' ') : ['Layout']) {
        const where = `${what} ${value} in a ${layoutName}`;
        const { diagram, failures } = showOddity(layoutName, make(value));
        diagram.commandHandler.selectAll();
        diagram.commit(() => diagram.moveParts(diagram.selection, new go.Point(5, 5)));
        diagram.commandHandler.undo();
        diagram.zoomToFit();
        const node = diagram.findNodeForKey('b');
        assert.ok(node.actualBounds.isReal(), `With ${where}, a node is at ${node.actualBounds}`);
        assert.ok(diagram.viewportBounds.isReal(), `With ${where}, the viewport is ${diagram.viewportBounds}`);
        const options = { position: node.position, size: new go.Size(30, 30), scale: 1, showGrid: true };
        const { data } = diagram.makeImageData({ ...options, returnType: 'ImageData' });
        assert.ok(
          data.some((channel) => channel > 0),
          `With ${where}, nothing is drawn`,
        );
        assert.deepEqual(failures, [], `With ${where}: ${failures[0]}`);
      }
    }
  });
}
