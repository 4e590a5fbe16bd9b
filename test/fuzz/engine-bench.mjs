/** The random user's bench in Node: the engine's editor with ports, routed links and a layout, worked through `emit`. */
import * as go from '../../dist/core.js';
import { listenForProblems } from '../../dist/diagnostics/problems.js';
import { scene } from '../../dist/diagram/internals.js';
import { CanvasPicture } from '../../dist/diagram/painting/canvas-picture.js';
import { drawParts } from '../../dist/diagram/painting/draw-scene.js';
import { createContext } from '../../dist/surface/platform.js';
import { ACTIONS } from './actions.mjs';
import { firstModel } from './first-model.mjs';

const LAYOUTS = {
  none: () => new go.Layout(),
  tree: () => new go.TreeLayout(),
  layered: () => new go.LayeredDigraphLayout(),
  grid: () => new go.GridLayout({ wrappingColumn: 3, wrappingWidth: Infinity }),
};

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

function makeEditor(kind, layoutName) {
  const diagram = new go.Diagram({
    viewSize: new go.Size(480, 360),
    layout: LAYOUTS[layoutName](),
    'undoManager.isEnabled': true,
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
  diagram.model = go.Model.fromJson(firstModel(kind, true));
  diagram.maybeUpdate();
  return diagram;
}

/** Keeps a canvas of the diagram's viewport as its view would. The returned function gives it, and a fresh one. */
function watchCanvas(diagram) {
  const { width, height } = diagram.viewSize;
  const draw = (surface, area) => {
    surface.fillRect(area.x, area.y, area.width, area.height, 'white', area);
    drawParts(diagram[scene].partsIn(area), surface);
  };
  const subject = { diagram: () => diagram, draw };
  const contexts = [createContext(width, height), createContext(width, height)];
  const [patched, fresh] = contexts.map((context) => new CanvasPicture(context, subject));
  diagram[scene].watchDamage((area) => (area ? patched.damage(area) : patched.damageAll()));
  return async () => {
    diagram.maybeUpdate();
    // Node frees the memory of canvases only between tasks.
    await new Promise(setImmediate);
    const { position, scale: zoom } = diagram;
    const camera = { zoom, x: Math.round(-position.x * zoom), y: Math.round(-position.y * zoom), ratio: 1 };
    fresh.damageAll();
    for (const picture of [patched, fresh]) picture.paint(camera, false);
    return contexts.map((context) => ({ width, height, data: context.canvas.data() }));
  };
}

function handsOn(diagram, look) {
  const holding = (key) => (key ? { [key.toLowerCase()]: true } : {});
  return {
    click({ x, y }, { key, count: clickCount = 1 }) {
      diagram.emitMouseDown(x, y, 0, { ...holding(key), clickCount });
      diagram.emitMouseUp(x, y, 10, { ...holding(key), clickCount });
    },
    async drag(from, to, { key, cancels }) {
      diagram.emitMouseDown(from.x, from.y, 0, holding(key));
      diagram.emitMouseMove((from.x + to.x) / 2 + 5, (from.y + to.y) / 2, 500, holding(key));
      await look();
      diagram.emitMouseMove(to.x, to.y, 600, holding(key));
      if (cancels) diagram.emitKeyDown('Escape', 650);
      diagram.emitMouseUp(to.x, to.y, 700, holding(key));
    },
    press(chord) {
      const [key, modifier] = chord.split('+').reverse();
      diagram.emitKeyDown(key.replace('=', '+'), 0, holding(modifier));
    },
    wheel(_, across, down) {
      diagram.scroll('pixel', across < 0 ? 'left' : 'right', Math.abs(across));
      diagram.scroll('pixel', down < 0 ? 'up' : 'down', Math.abs(down));
    },
  };
}

export const engineBench = {
  actions: ACTIONS,
  editors: [...Object.keys(LAYOUTS).map((name) => `graph ${name}`), 'tree none', 'tree tree'],
  open(name) {
    const diagram = makeEditor(...name.split(' '));
    const problems = [];
    for (const source of [diagram, diagram.model]) listenForProblems(source, (problem) => problems.push(problem));
    const hands = (look) => handsOn(diagram, look);
    return { diagram, problems, hands, scene: diagram[scene], pixels: watchCanvas(diagram), close() {} };
  },
};
