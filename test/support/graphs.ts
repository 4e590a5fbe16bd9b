/** Graphs for the layered and force-directed layouts, and ways to judge their drawings. */
import { seededRandom } from '../../src/algorithms/graph/graph.js';
import * as go from '../../src/core.js';
import { countCrossings, countOverlaps } from '../bench/layouts/quality.mjs';
import { box, boundsOf, plainDiagram } from './scenes.js';

/** Reads "a>b b>c d": links, and nodes by themselves. `fields` adds to the data of some nodes. */
export function graph(text, fields = {}) {
  const words = text
    .split(/\s+/)
    .filter(Boolean)
    .map((word) => word.split('>'));
  return {
    nodes: [...new Set(words.flat())].map((key) => ({ key, ...fields[key] })),
    links: words.filter((ends) => ends.length === 2).map(([from, to]) => ({ from, to })),
  };
}

/** A random tree with more links, all of which go from lower keys to higher ones. Nodes differ in size. */
export function randomGraph(count, extra, seed = 1) {
  const random = seededRandom(seed);
  const below = (limit) => Math.floor(random() * limit);
  const nodes = Array.from({ length: count }, (_, key) => ({ key, width: 20 + below(60), height: 20 + below(60) }));
  const targets = [...nodes.keys()].slice(1).concat(Array.from({ length: extra }, () => 1 + below(count - 1)));
  return { nodes, links: targets.map((to) => ({ from: below(to), to })) };
}

/** A diagram whose nodes are 40 by 20 unless their data says otherwise. */
export function laidOut(layout, { nodes, links }, init = {}) {
  const nodeTemplate = new go.Node()
    .bind('position', 'at', go.Point.parse)
    .add(box(40, 20).bind('width').bind('height'));
  return plainDiagram(structuredClone(nodes), structuredClone(links), { layout, nodeTemplate, ...init });
}

export const boxOf = (diagram, key) => diagram.findNodeForKey(key).actualBounds;
export const centerOf = (diagram, key) => boxOf(diagram, key).center;
export const placesOf = (diagram) => [...diagram.nodes].map(boundsOf);
export const routeOf = (link) => link.points.toArray().map(({ x, y }) => [x, y]);
export const overlapsOf = (diagram) => countOverlaps({ boxes: placesOf(diagram) });

export function crossingsOf(diagram) {
  const links = [...diagram.links];
  return countCrossings(
    { routes: links.map(routeOf) },
    links.map(({ fromNode, toNode }) => [fromNode, toNode]),
  );
}

/** The links whose straight segments pass through a node, as text. */
export function cutsOf(diagram) {
  const cuts = ([x1, y1], [x2, y2], { x, y, width, height }) => {
    let [enter, leave] = [0, 1];
    for (const [start, way, low, size] of [
      [x1, x2 - x1, x, width],
      [y1, y2 - y1, y, height],
    ]) {
      const [a, b] = [(low + 1 - start) / way, (low + size - 1 - start) / way];
      [enter, leave] = [Math.max(enter, Math.min(a, b)), Math.min(leave, Math.max(a, b))];
    }
    return enter < leave;
  };
  return [...diagram.links].flatMap((link) => {
    const route = routeOf(link);
    return [...diagram.nodes]
      .filter((node) => route.slice(1).some((point, i) => cuts(route[i], point, node.actualBounds)))
      .map((node) => `${link.fromNode.key}>${link.toNode.key} cuts ${node.key}`);
  });
}
