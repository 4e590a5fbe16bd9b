import { Graph } from '@maxgraph/core';
import { NODE, positionOf } from '../scenes.js';

export function create(container, scene) {
  container.style.overflow = 'hidden';
  const graph = new Graph(container);
  const model = graph.getDataModel();
  const cells = [];
  return {
    load: () =>
      graph.batchUpdate(() => {
        for (const node of scene.nodes) {
          const style = { rounded: true, fillColor: node.color, fontSize: 13 };
          cells[node.key] = graph.insertVertex({ value: node.text, ...positionOf(node), ...NODE, style });
        }
        for (const { from, to } of scene.links) graph.insertEdge({ source: cells[from], target: cells[to] });
      }),
    count: () => graph.getDefaultParent().getChildCount(),
    // This is what its own panning does during the gesture; setting the view's translation redraws every cell.
    panTo: (x, y) => graph.panGraph(-x, -y),
    zoomTo(scale) {
      graph.panGraph(0, 0);
      graph.getView().scaleAndTranslate(scale, 0, 0);
    },
    move: (key, x, y) => model.setGeometry(cells[key], Object.assign(cells[key].getGeometry().clone(), { x, y })),
    edit: (key, text) => void model.setValue(cells[key], text),
  };
}
