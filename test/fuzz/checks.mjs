/** What must hold of a diagram whatever has been done to it. These run in Node and in browsers alike. */
import { findStrays } from '../support/strays.mjs';

export const nameOf = (part) => `${part[Symbol.toStringTag]} ${part.key}`;

export function demand(isTrue, complaint) {
  if (!isTrue) throw new Error(complaint);
}

function same(part, what, actual, expected) {
  if (actual !== expected) throw new Error(`The ${what} of ${nameOf(part)} is ${actual}, not ${expected}`);
}

export function checkAtRest(diagram) {
  demand(diagram.currentTool === diagram.defaultTool, `The ${diagram.currentTool.name} tool is stuck`);
  demand(diagram.undoManager.transactionLevel === 0, 'A transaction is open');
  demand(!diagram.skipsUndoManager, 'The history is left switched off');
  for (const part of diagram.selection) demand(part.diagram === diagram && part.isSelected, 'A stale selection');
}

const textsIn = (object) => (object.elements ? [...object.elements].flatMap(textsIn) : (object.text ?? []));

function checkNode(diagram, data) {
  const node = diagram.findNodeForData(data);
  const group = diagram.findNodeForKey(data.group);
  same(node, 'identity', diagram.findNodeForKey(data.key), node);
  same(node, 'group', node.containingGroup, group?.memberParts ? group : null);
  same(node, 'membership', node.containingGroup?.memberParts.any((member) => member === node) ?? true, true);
  same(node, 'category', node.category, data.category ?? '');
  same(node, 'angle', node.angle, data.angle ?? 0);
  same(node, 'text', textsIn(node).at(-1), data.text);
  if (!node.isVisible()) return;
  demand(node.actualBounds.isReal(), `${nameOf(node)} is nowhere`);
  const [x, y] = data.loc?.split(' ') ?? [];
  if (data.loc && Math.hypot(node.location.x - x, node.location.y - y) > 0.5)
    same(node, 'location', node.location, data.loc);
}

export function checkPartsAgainstModel(diagram) {
  const { nodeDataArray, linkDataArray } = diagram.model;
  const links = linkDataArray ?? nodeDataArray.filter(({ parent }) => diagram.findNodeForKey(parent));
  demand(diagram.nodes.count === nodeDataArray.length, 'Nodes and their data differ in number');
  demand(diagram.links.count === links.length, 'Links and their data differ in number');
  for (const data of nodeDataArray) checkNode(diagram, data);
  for (const data of links) {
    const link = diagram.findLinkForData(data);
    const [from, to] = linkDataArray ? [data.from, data.to] : [data.parent, data.key];
    same(link, 'from node', link.fromNode, diagram.findNodeForKey(from));
    same(link, 'to node', link.toNode, diagram.findNodeForKey(to));
    if (diagram.model.linkFromPortIdProperty)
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
      demand(point && near(node).containsPoint(point), `${nameOf(link)} ends at ${point}, off ${nameOf(node)}`);
    }
  }
  for (const node of diagram.nodes) {
    const group = node.containingGroup;
    if (!group || !node.isVisible()) continue;
    demand(near(group).containsRect(node.actualBounds), `${nameOf(node)} is outside ${nameOf(group)}`);
  }
}

export function checkIndex(diagram, scene) {
  const parts = [...diagram.layers].flatMap((layer) => [...layer.parts]);
  const shown = parts.filter((part) => part.isVisible() && part.actualBounds.isReal());
  for (const part of scene.partsIn({ x: -1e9, y: -1e9, width: 2e9, height: 2e9 }))
    demand(shown.includes(part), `The index holds ${nameOf(part)}, which is not shown`);
  for (const part of shown) {
    const { left, top, right, bottom } = part.actualBounds;
    for (const [x, y] of [
      [left, top],
      [right, bottom],
    ]) {
      const found = scene.partsTouching({ x: x - 0.01, y: y - 0.01, width: 0.02, height: 0.02 });
      demand(found.includes(part), `The index has lost ${nameOf(part)} at ${part.actualBounds}`);
    }
  }
}

/** Where thin lines meet, smoothing alone can give a pixel a colour of its own. */
const MOST_STRAYS = 3;

export function checkPixels(patched, fresh) {
  const strays = findStrays(patched, fresh);
  if (strays.length <= MOST_STRAYS) return;
  const color = ({ data, width }, [x, y]) => data.slice(4 * (y * width + x), 4 * (y * width + x + 1)).join(' ');
  const samples = [0, strays.length >> 1, -1].map((index) => strays.at(index));
  const details = samples.map((place) => `at ${place} ${color(patched, place)} for ${color(fresh, place)}`);
  throw new Error(`The canvas differs from a full repaint in ${strays.length} pixels: ${details.join('; ')}`);
}
