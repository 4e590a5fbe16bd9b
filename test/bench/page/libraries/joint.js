import { dia, shapes } from '@joint/core';
import { NODE, positionOf, VIEW } from '../scenes.js';

export function create(container, scene) {
  const graph = new dia.Graph({}, { cellNamespace: shapes });
  const paper = new dia.Paper({ el: container, model: graph, cellViewNamespace: shapes, ...VIEW });
  const nodeOf = (node) =>
    new shapes.standard.Rectangle({
      id: `${node.key}`,
      z: 2,
      position: positionOf(node),
      size: NODE,
      attrs: { body: { fill: node.color, rx: 5, ry: 5, strokeWidth: 1 }, label: { text: node.text, fontSize: 13 } },
    });
  const linkOf = ({ from, to }) =>
    new shapes.standard.Link({ z: 1, source: { id: `${from}` }, target: { id: `${to}` } });
  return {
    load() {
      paper.freeze();
      graph.resetCells([...scene.nodes.map(nodeOf), ...scene.links.map(linkOf)]);
      paper.unfreeze();
    },
    count: () => graph.getCells().length,
    panTo: (x, y) => void paper.translate(-x, -y),
    zoomTo: (scale) => void paper.matrix({ a: scale, b: 0, c: 0, d: scale, e: 0, f: 0 }),
    move: (key, x, y) => graph.getCell(`${key}`).position(x, y),
    edit: (key, text) => void graph.getCell(`${key}`).attr('label/text', text),
  };
}
