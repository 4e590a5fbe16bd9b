/** What must hold of a diagram whatever has been done to it. */
import assert from 'node:assert/strict';
import * as go from '../../dist/core.js';
import { scene } from '../../dist/diagram/internals.js';
import { CanvasPicture } from '../../dist/diagram/painting/canvas-picture.js';
import { drawParts } from '../../dist/diagram/painting/draw-scene.js';
import { createContext } from '../../dist/surface/platform.js';
import { countStrays } from '../support/strays.mjs';

const nameOf = (part) => `${part[Symbol.toStringTag]} ${part.key}`;
const same = (part, what, actual, expected) =>
  assert.ok(actual === expected, `The ${what} of ${nameOf(part)} is ${actual}, not ${expected}`);

export function checkAtRest(diagram) {
  assert.ok(diagram.currentTool === diagram.defaultTool, `The ${diagram.currentTool.name} tool is stuck`);
  assert.equal(diagram.undoManager.transactionLevel, 0, 'A transaction is open');
  for (const part of diagram.selection) assert.ok(part.diagram === diagram && part.isSelected, 'A stale selection');
}

export function checkPartsAgainstModel(diagram) {
  const { model } = diagram;
  assert.equal(diagram.nodes.count, model.nodeDataArray.length, 'Nodes and their data differ in number');
  assert.equal(diagram.links.count, model.linkDataArray.length, 'Links and their data differ in number');
  for (const data of model.nodeDataArray) {
    const node = diagram.findNodeForData(data);
    const group = diagram.findNodeForKey(data.group);
    same(node, 'identity', diagram.findNodeForKey(data.key), node);
    same(node, 'group', node.containingGroup, group instanceof go.Group ? group : null);
    same(node, 'membership', node.containingGroup?.memberParts.any((member) => member === node) ?? true, true);
    same(node, 'category', node.category, data.category ?? '');
    same(node, 'angle', node.angle, data.angle ?? 0);
    same(node, 'text', (node.findObject('BODY')?.elt(1) ?? node.elt(0)).text, data.text);
    if (!node.isVisible()) continue;
    assert.ok(node.actualBounds.isReal(), `${nameOf(node)} is nowhere`);
    if (data.loc && !node.location.equalsApprox(go.Point.parse(data.loc)))
      same(node, 'location', node.location, data.loc);
  }
  for (const data of model.linkDataArray) {
    const link = diagram.findLinkForData(data);
    same(link, 'from node', link.fromNode, diagram.findNodeForKey(data.from));
    same(link, 'to node', link.toNode, diagram.findNodeForKey(data.to));
    same(link, 'ports', `${link.fromPortId} ${link.toPortId}`, `${data.fromPort ?? ''} ${data.toPort ?? ''}`);
    for (const node of [link.fromNode, link.toNode])
      same(link, 'place at its end', node?.linksConnected.any((each) => each === link) ?? true, true);
  }
}

/** Links reach their nodes, and groups hold their members. */
export function checkGeometry(diagram) {
  const near = (part) => part.actualBounds.copy().inflate(12, 12);
  for (const link of diagram.links) {
    if (!link.isVisible() || !link.fromNode || !link.toNode) continue;
    for (const [node, point] of [
      [link.fromNode.findVisibleNode(), link.points.first()],
      [link.toNode.findVisibleNode(), link.points.last()],
    ]) {
      assert.ok(point && near(node).containsPoint(point), `${nameOf(link)} ends at ${point}, off ${nameOf(node)}`);
    }
  }
  for (const node of diagram.nodes) {
    const group = node.containingGroup;
    if (!group || !node.isVisible()) continue;
    assert.ok(near(group).containsRect(node.actualBounds), `${nameOf(node)} is outside ${nameOf(group)}`);
  }
}

/** The bounds of all that is shown, by key, to a hundredth. */
export function placesOf(diagram) {
  const shown = [...diagram.nodes, ...diagram.links].filter((part) => part.isVisible());
  const write = go.Rect.stringifyFixed(2);
  return Object.fromEntries(shown.map((part) => [nameOf(part), write(part.actualBounds)]));
}

export function checkIndex(diagram) {
  const parts = [...diagram.layers].flatMap((layer) => [...layer.parts]);
  const shown = parts.filter((part) => part.isVisible() && part.actualBounds.isReal());
  const indexed = new Set(diagram[scene].partsIn(new go.Rect(-1e9, -1e9, 2e9, 2e9)));
  for (const part of indexed) assert.ok(shown.includes(part), `The index holds ${nameOf(part)}, which is not shown`);
  for (const part of shown) {
    for (const spot of [go.Spot.TopLeft, go.Spot.BottomRight]) {
      const { x, y } = new go.Point().setRectSpot(part.actualBounds, spot);
      const found = diagram[scene].partsTouching({ x: x - 0.01, y: y - 0.01, width: 0.02, height: 0.02 });
      assert.ok(found.includes(part), `The index has lost ${nameOf(part)}`);
    }
  }
}

/** Where thin lines meet, smoothing alone can give a pixel a colour of its own. */
const MOST_STRAYS = 3;

/** Keeps a canvas of the diagram's viewport as its view would. The returned function compares it with a fresh one. */
export function watchCanvas(diagram) {
  const { width, height } = diagram.viewSize;
  const draw = (surface, area) => {
    surface.fillRect(area.x, area.y, area.width, area.height, 'white', area);
    drawParts(diagram[scene].partsIn(area), surface);
  };
  const subject = { diagram: () => diagram, draw };
  const contexts = [createContext(width, height), createContext(width, height)];
  const [patched, fresh] = contexts.map((context) => new CanvasPicture(context, subject));
  diagram[scene].watchDamage((area) => (area ? patched.damage(area) : patched.damageAll()));
  return () => {
    const { position, scale: zoom } = diagram;
    const camera = { zoom, x: Math.round(-position.x * zoom), y: Math.round(-position.y * zoom), ratio: 1 };
    fresh.damageAll();
    for (const picture of [patched, fresh]) picture.paint(camera, false);
    const [one, other] = contexts.map((context) => ({ width, height, data: context.canvas.data() }));
    const strays = one.data.equals(other.data) ? 0 : countStrays(one, other);
    assert.ok(strays <= MOST_STRAYS, `The canvas differs from a full repaint in ${strays} pixels`);
  };
}
