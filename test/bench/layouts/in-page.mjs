/** Runs in a page that has our engine or GoJS. It times the way from setting the model to the first paint. */
export async function drawInPage(kind, { sizes, links }) {
  const frame = () => new Promise((resolve) => requestAnimationFrame(() => setTimeout(resolve)));
  const container = document.body.appendChild(document.createElement('div'));
  container.style.cssText = 'position: fixed; inset: 0';
  const diagram = new go.Diagram(container, { 'animationManager.isEnabled': false });
  diagram.nodeTemplate = new go.Node('Auto')
    .bind('width')
    .bind('height')
    .add(new go.Shape({ fill: 'white' }), new go.TextBlock().bind('text'));
  diagram.linkTemplate = new go.Link().add(new go.Shape(), new go.Shape({ toArrow: 'Standard' }));
  diagram.layout = {
    tree: () => new go.TreeLayout({ angle: 90 }),
    layered: () => new go.LayeredDigraphLayout({ direction: 90 }),
    force: () => new go.ForceDirectedLayout(),
    packed: () => new go.PackedLayout(),
  }[kind]();
  await frame();
  const nodeData = sizes.map(([width, height], key) => ({ key, width, height, text: String(key) }));
  const linkData = links.map(([from, to]) => ({ from, to }));
  const start = performance.now();
  await new Promise((resolve) => {
    diagram.addDiagramListener('InitialLayoutCompleted', () => diagram.nodes.count > 0 && resolve());
    diagram.model = new go.GraphLinksModel(nodeData, linkData);
  });
  await frame();
  const time = performance.now() - start;
  const boxOf = ({ actualBounds: { x, y, width, height } }) => [x, y, width, height];
  const routeOf = ({ points }) => points.toArray().map(({ x, y }) => [x, y]);
  return {
    time,
    boxes: nodeData.map((data) => boxOf(diagram.findNodeForData(data))),
    routes: linkData.map((data) => routeOf(diagram.findLinkForData(data))),
  };
}
