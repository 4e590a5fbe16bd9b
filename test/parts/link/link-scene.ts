import * as go from '../../../src/core.js';
import { box, plainDiagram } from '../../support/scenes.js';

export const rounded = (values) => values.map((value) => Math.round(value * 100) / 100 + 0);

/** A link's points as x and y, alternating. */
export const routeOf = (link) => rounded(link.points.toArray().flatMap(({ x, y }) => [x, y]));

export const centerOf = (object) => {
  const { x, y } = object.getDocumentPoint(go.Spot.Center);
  return rounded([x, y]);
};

export const linkWith = (init = {}, ...labels) => new go.Link(init).add(new go.Shape(), ...labels);

export const nodeWith = (init = {}, shape = box(40, 20).bind('width').bind('height')) =>
  new go.Node('Auto', init).bindTwoWay('location', 'loc', go.Point.parse, go.Point.stringify).add(shape);

/** Nodes of 40 by 20, given as `{ key: "x y" }` or `{ key: data }`, and links given as "ab" or as data. */
export function scene(places, pairs, linkTemplate = linkWith(), init = {}) {
  const nodes = Object.entries(places).map(([key, each]) =>
    typeof each === 'string' ? { key, loc: each } : { key, ...each },
  );
  const data = pairs.map((pair) => (typeof pair === 'string' ? { from: pair[0], to: pair[1] } : pair));
  const diagram = plainDiagram(nodes, data, { nodeTemplate: nodeWith(), linkTemplate, ...init });
  const links = data.map((each) => diagram.findLinkForData(each));
  const node = (key) => diagram.findNodeForKey(key);
  const move = (key, x, y) => diagram.commit(() => node(key).moveTo(x, y));
  return { diagram, links, link: links[0], node, move };
}

/** Whether a line of level and upright segments passes through the inside of a rectangle. */
export function passesThrough(line, { x, y, right, bottom }) {
  for (let i = 0; i + 2 < line.length; i += 2) {
    const [x1, y1, x2, y2] = line.slice(i);
    if (
      Math.max(x1, x2) > x + 0.1 &&
      Math.min(x1, x2) < right - 0.1 &&
      Math.max(y1, y2) > y + 0.1 &&
      Math.min(y1, y2) < bottom - 0.1
    )
      return true;
  }
  return false;
}

export const isSquare = (line) =>
  line.every((x, i) => i < 2 || i % 2 === 1 || x === line[i - 2] || line[i + 1] === line[i - 1]);

export const lengthOf = (line) => line.reduce((sum, value, i) => (i < 2 ? 0 : sum + Math.abs(value - line[i - 2])), 0);
