import cytoscape from 'cytoscape';
import { NODE, positionOf } from '../scenes.js';

const centred = ({ x, y }) => ({ x: x + NODE.width / 2, y: y + NODE.height / 2 });

export function create(container, scene) {
  const nodeStyle = {
    ...NODE,
    shape: 'round-rectangle',
    label: 'data(text)',
    'background-color': 'data(color)',
    'border-width': 1,
    'font-size': 13,
    'text-valign': 'center',
  };
  const edgeStyle = { width: 1, 'curve-style': 'straight', 'target-arrow-shape': 'triangle' };
  const graph = cytoscape({
    container,
    layout: { name: 'preset', fit: false },
    style: [
      { selector: 'node', style: nodeStyle },
      { selector: 'edge', style: edgeStyle },
    ],
  });
  return {
    load() {
      graph.add([
        ...scene.nodes.map((node) => ({ data: { id: `${node.key}`, ...node }, position: centred(positionOf(node)) })),
        ...scene.links.map(({ key, from, to }) => ({ data: { id: `${key}`, source: `${from}`, target: `${to}` } })),
      ]);
      return new Promise((resolve) => graph.one('render', () => resolve()));
    },
    count: () => graph.elements().length,
    panTo: (x, y) => void graph.pan({ x: -x, y: -y }),
    zoomTo: (zoom) => void graph.viewport({ zoom, pan: { x: 0, y: 0 } }),
    move: (key, x, y) => graph.getElementById(`${key}`).position(centred({ x, y })),
    edit: (key, text) => void graph.getElementById(`${key}`).data('text', text),
  };
}
