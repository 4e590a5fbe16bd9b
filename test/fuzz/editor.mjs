/** The diagram that the random user works on: an editor with nested groups, ports, routed links and a layout. */
import * as go from '../../dist/core.js';

const LAYOUTS = {
  none: () => new go.Layout(),
  tree: () => new go.TreeLayout(),
  layered: () => new go.LayeredDigraphLayout(),
  grid: () => new go.GridLayout({ wrappingColumn: 3, wrappingWidth: Infinity }),
};

export const LAYOUT_NAMES = Object.keys(LAYOUTS);

const location = () => new go.Binding('location', 'loc', go.Point.parse).makeTwoWay(go.Point.stringify);
const port = (portId, alignment) =>
  new go.Shape({ portId, alignment, width: 10, height: 10, fromLinkable: true, toLinkable: true });

function nodeTemplate(figure, init = {}) {
  return new go.Node('Spot', { resizable: true, resizeObjectName: 'BODY', rotatable: true, ...init })
    .bind(location())
    .bindTwoWay('angle')
    .bindTwoWay('isTreeExpanded')
    .add(
      new go.Panel('Auto', { name: 'BODY' })
        .bind(new go.Binding('desiredSize', 'size', go.Size.parse).makeTwoWay(go.Size.stringify))
        .add(new go.Shape(figure, { fill: 'gold' }), new go.TextBlock({ margin: 10 }).bindTwoWay('text')),
      port('in', go.Spot.Left),
      port('out', go.Spot.Right),
    );
}

function linkTemplate(init = {}) {
  return new go.Link({ relinkableFrom: true, relinkableTo: true, reshapable: true, ...init }).add(
    new go.Shape({ strokeWidth: 2 }),
    new go.Shape({ toArrow: 'Standard' }),
    new go.TextBlock().bind('text'),
  );
}

/** Has a drop put the selection into a group, or take it out of any. */
function dropInto(diagram, group) {
  const { selection, commandHandler } = diagram;
  const isTaken = group ? group.addMembers(selection, true) : commandHandler.addTopLevelParts(selection, true);
  if (!isTaken) diagram.currentTool.doCancel();
}

function firstModel() {
  const groups = { 2: 'outer', 3: 'outer', 4: 'inner', 5: 'inner' };
  const ends = ['0 1', '0 2', '2 3', '3 4', '4 5', '1 6', '6 7', '7 7', '5 7', '0 1', '8 outer'];
  const keyOf = (word) => (Number.isNaN(Number(word)) ? word : Number(word));
  return new go.GraphLinksModel({
    linkKeyProperty: 'key',
    linkFromPortIdProperty: 'fromPort',
    linkToPortIdProperty: 'toPort',
    nodeDataArray: [
      { key: 'outer', isGroup: true, text: 'Outer' },
      { key: 'inner', isGroup: true, text: 'Inner', group: 'outer' },
      ...Array.from({ length: 9 }, (_, key) => ({
        key,
        text: `Node ${key}`,
        loc: `${(key % 3) * 170} ${Math.floor(key / 3) * 130}`,
        ...(key % 4 === 0 && { category: 'round' }),
        ...(groups[key] && { group: groups[key] }),
      })),
    ],
    linkDataArray: ends.map((pair, index) => {
      const [from, to] = pair.split(' ').map(keyOf);
      const category = ['', 'routed', 'curved'][index % 3];
      return { from, to, category, text: `${index}`, ...(index % 2 === 0 && { fromPort: 'out', toPort: 'in' }) };
    }),
  });
}

export function makeEditor(layoutName) {
  const diagram = new go.Diagram({
    viewSize: new go.Size(480, 360),
    layout: LAYOUTS[layoutName](),
    'undoManager.isEnabled': true,
    'undoManager.maxHistoryLength': Infinity,
    'animationManager.isEnabled': false,
    'clickCreatingTool.archetypeNodeData': { text: 'New' },
    'commandHandler.archetypeGroupData': { isGroup: true, text: 'Group' },
    'dragSelectingTool.delay': 0,
    mouseDrop: () => dropInto(diagram, null),
    nodeTemplate: nodeTemplate('RoundedRectangle'),
    linkTemplate: linkTemplate(),
    groupTemplate: new go.Group('Vertical', {
      background: 'lavender',
      ungroupable: true,
      computesBoundsAfterDrag: true,
      handlesDragDropForMembers: true,
      layout: LAYOUTS[layoutName](),
      mouseDrop: (_, group) => dropInto(diagram, group),
    })
      .bind(location())
      .bindTwoWay('isSubGraphExpanded')
      .add(new go.TextBlock({ margin: 4 }).bindTwoWay('text'), new go.Placeholder({ padding: 12 })),
  });
  diagram.nodeTemplateMap.add('round', nodeTemplate('Ellipse', { isShadowed: true, locationSpot: go.Spot.Center }));
  const routed = { routing: go.Routing.AvoidsNodes, curve: go.Curve.JumpOver, corner: 6, resegmentable: true };
  diagram.linkTemplateMap.add('routed', linkTemplate(routed).bindTwoWay('points'));
  diagram.linkTemplateMap.add('curved', linkTemplate({ curve: go.Curve.Bezier }));
  diagram.model = firstModel();
  diagram.maybeUpdate();
  return diagram;
}
