/** A worker for the libraries that only lay out. Each draws a graph downwards, with 25 units between nodes and between layers. */
import { parentPort, workerData } from 'node:worker_threads';

const GAP = 25;
const POINTS_PER_INCH = 72;

async function dagre({ sizes, links }) {
  const { Graph, layout } = await import('@dagrejs/dagre');
  const graph = new Graph().setGraph({ nodesep: GAP, ranksep: GAP });
  sizes.forEach(([width, height], node) => graph.setNode(`n${node}`, { width, height }));
  for (const [from, to] of links) graph.setEdge(`n${from}`, `n${to}`, {});
  const start = performance.now();
  layout(graph);
  return {
    time: performance.now() - start,
    boxes: sizes.map((size, node) => [
      graph.node(`n${node}`).x - size[0] / 2,
      graph.node(`n${node}`).y - size[1] / 2,
      ...size,
    ]),
    routes: links.map(([from, to]) => graph.edge(`n${from}`, `n${to}`).points.map(({ x, y }) => [x, y])),
  };
}

async function elkjs({ sizes, links }) {
  const { default: Elk } = await import('elkjs/lib/elk.bundled.js');
  const elk = new Elk();
  const start = performance.now();
  const { children, edges } = await elk.layout({
    id: 'root',
    layoutOptions: {
      'elk.algorithm': 'layered',
      'elk.direction': 'DOWN',
      'elk.edgeRouting': 'POLYLINE',
      'elk.spacing.nodeNode': GAP,
      'elk.layered.spacing.nodeNodeBetweenLayers': GAP,
    },
    children: sizes.map(([width, height], node) => ({ id: `n${node}`, width, height })),
    edges: links.map(([from, to], link) => ({ id: `e${link}`, sources: [`n${from}`], targets: [`n${to}`] })),
  });
  return {
    time: performance.now() - start,
    boxes: children.map(({ x, y, width, height }) => [x, y, width, height]),
    routes: edges.map(({ sections: [{ startPoint, bendPoints = [], endPoint }] }) =>
      [startPoint, ...bendPoints, endPoint].map(({ x, y }) => [x, y]),
    ),
  };
}

async function graphviz({ sizes, links }) {
  const viz = await (await import('@viz-js/viz')).instance();
  const inches = (length) => length / POINTS_PER_INCH;
  const source = `digraph { splines=polyline; nodesep=${inches(GAP)}; ranksep=${inches(GAP)};
    node [shape=box, fixedsize=true, label=""]; edge [arrowhead=none];
    ${sizes.map(([width, height], node) => `${node} [width=${inches(width)}, height=${inches(height)}];`).join('')}
    ${links.map(([from, to], link) => `${from} -> ${to} [id=${link}];`).join('')} }`;
  const start = performance.now();
  const { objects, edges } = viz.renderJSON(source, { format: 'json0' });
  const point = (text) => text.split(',').map(Number);
  return {
    time: performance.now() - start,
    boxes: objects.map(({ pos }, node) => [
      ...point(pos).map((at, axis) => at - sizes[node][axis] / 2),
      ...sizes[node],
    ]),
    routes: edges
      .toSorted((a, b) => a.id - b.id)
      .map(({ pos }) =>
        pos
          .split(' ')
          .filter((_, i) => i % 3 === 0)
          .map(point),
      ),
  };
}

parentPort.postMessage(await { dagre, elkjs, graphviz }[workerData.library](workerData.graph));
