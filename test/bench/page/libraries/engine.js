/** One program for both our engine and GoJS: it uses whichever is the global `go`. */
import { FONT } from '../scenes.js';

const label = (field, options) => new go.TextBlock({ font: FONT, ...options }).bind('text', field);

function fieldTable() {
  const row = new go.Panel('TableRow').add(
    label('name', { column: 0, margin: 2, alignment: go.Spot.Left }),
    label('value', { column: 1, margin: 2, alignment: go.Spot.Right }),
  );
  const rows = new go.Panel('Table', { itemTemplate: row, defaultRowSeparatorStroke: '#94a3b8' });
  return new go.Panel('Vertical', { margin: 6 }).add(label('text'), rows.bind('itemArray', 'fields'));
}

/** The steps that are the same however the diagram was made. */
export function stepsOn(diagram) {
  const set = (key, field, value) =>
    diagram.model.commit((model) => model.set(model.findNodeDataForKey(key), field, value), field);
  return {
    diagram,
    count: () => diagram.nodes.count + diagram.links.count,
    panTo: (x, y) => void (diagram.position = new go.Point(x, y)),
    zoomTo: (scale) => void (diagram.scale = scale),
    move: (key, x, y) => set(key, 'loc', `${x} ${y}`),
    edit: (key, text) => set(key, 'text', text),
    isHit: (x, y) => diagram.findPartAt(new go.Point(x, y), false) !== null,
    selectHalf: () =>
      diagram.selectCollection(
        diagram.model.nodeDataArray.filter(({ key }) => key % 2 === 0).map((data) => diagram.findNodeForData(data)),
      ),
  };
}

function addOverview(diagram) {
  const corner = document.body.appendChild(document.createElement('div'));
  corner.style.cssText = 'position: fixed; right: 20px; bottom: 20px; width: 240px; height: 160px; background: white';
  new go.Overview(corner, { observed: diagram });
}

export function create(container, scene) {
  const diagram = new go.Diagram(container, {
    'animationManager.isEnabled': false,
    'undoManager.isEnabled': true,
    initialPosition: new go.Point(0, 0),
  });
  diagram.nodeTemplate = new go.Node('Auto')
    .bind('location', 'loc', go.Point.parse)
    .add(
      new go.Shape('RoundedRectangle').bind('fill', 'color'),
      scene.hasTables ? fieldTable() : label('text', { margin: 8 }),
    );
  diagram.linkTemplate = new go.Link({ routing: scene.isAvoiding ? go.Routing.AvoidsNodes : go.Routing.Normal }).add(
    new go.Shape(),
    new go.Shape({ toArrow: 'Standard' }),
  );
  if (scene.hasOverview) addOverview(diagram);
  return {
    ...stepsOn(diagram),
    load: () =>
      new Promise((resolve) => {
        diagram.addDiagramListener('InitialLayoutCompleted', () => resolve());
        const data = { nodeDataArray: [...scene.nodes], linkDataArray: [...scene.links] };
        diagram.model = new go.GraphLinksModel({ linkKeyProperty: 'key', ...data });
      }),
  };
}
