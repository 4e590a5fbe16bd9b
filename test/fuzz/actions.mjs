/** What the random user can do. Each action takes a diagram and some chance numbers, and is possible in any state. */
import * as go from '../../dist/core.js';

const pick = (items, chance) => items.at(chance % Math.max(1, items.length));
const shown = (parts) => [...parts].filter((part) => part.isVisible() && part.actualBounds.isReal());
const nodesOf = (diagram) => shown(diagram.nodes);
const partsOf = (diagram) => shown([...diagram.nodes, ...diagram.links]);

/** A point at which a press finds the part, unless another is in front. */
function gripOf(part) {
  if (part instanceof go.Link) return part.midPoint;
  return (part instanceof go.Group ? part.elt(0) : (part.findObject('BODY') ?? part)).getDocumentPoint(go.Spot.Center);
}

function inView({ viewportBounds: { x, y, width, height } }, across, down) {
  return new go.Point(x + (width * (across % 100)) / 100, y + (height * (down % 100)) / 100);
}

/** A port, a part or the background. */
function somewhere(diagram, { other, x, y }) {
  const node = pick(nodesOf(diagram), other);
  if (!node || x % 3 === 0) return inView(diagram, x, y);
  return x % 3 === 1 ? gripOf(node) : node.findPort(y % 2 ? 'in' : 'out').getDocumentPoint(go.Spot.Center);
}

function click(diagram, { x, y }, more = {}) {
  diagram.emitMouseDown(x, y, 0, more);
  diagram.emitMouseUp(x, y, 10, more);
}

/** One drag in five is given up with Escape. The screen is checked in the middle of it. */
function drag(diagram, from, to, { y, look }, more = {}) {
  diagram.emitMouseDown(from.x, from.y, 0, more);
  diagram.emitMouseMove((from.x + to.x) / 2 + 5, (from.y + to.y) / 2, 500, more);
  look();
  diagram.emitMouseMove(to.x, to.y, 600, more);
  if (y % 5 === 0) diagram.emitKeyDown('Escape', 650);
  diagram.emitMouseUp(to.x, to.y, 700, more);
}

/** An action on a part, which does nothing if there is none. */
const onOneOf = (list, action) => (diagram, chance) => {
  const part = pick(list(diagram), chance.one);
  if (part) action(diagram, part, chance);
};
const press = (key, more) => (diagram) => diagram.emitKeyDown(key, 0, more);
const groupsOf = (diagram) => nodesOf(diagram).filter((node) => node instanceof go.Group);
const CONTROL = { control: true };

export const ACTIONS = {
  click: onOneOf(partsOf, (diagram, part, { x }) => click(diagram, gripOf(part), { shift: x % 2 === 0 })),
  doubleClick: (diagram, { x, y }) => click(diagram, inView(diagram, x, y), { clickCount: 2 }),
  drag: onOneOf(nodesOf, (diagram, node, chance) => drag(diagram, gripOf(node), somewhere(diagram, chance), chance)),
  dragCopy: onOneOf(nodesOf, (diagram, node, chance) => {
    if (diagram.nodes.count < 30) drag(diagram, gripOf(node), somewhere(diagram, chance), chance, CONTROL);
  }),
  dragAnywhere: (diagram, chance) =>
    drag(diagram, inView(diagram, chance.one, chance.other), inView(diagram, chance.x, chance.y), chance),
  link: onOneOf(nodesOf, (diagram, node, chance) =>
    drag(diagram, node.findPort('out').getDocumentPoint(go.Spot.Center), somewhere(diagram, chance), chance),
  ),
  dragHandle: onOneOf(partsOf, (diagram, part, chance) => {
    diagram.select(part);
    diagram.maybeUpdate();
    const handles = [...part.adornments].flatMap((adornment) => [...adornment.elements]);
    const from = pick(handles, chance.other >> 2)?.getDocumentPoint(go.Spot.Center);
    if (from?.isReal()) drag(diagram, from, somewhere(diagram, chance), chance);
  }),
  selectAll: press('a', CONTROL),
  delete: (diagram) => diagram.selection.count < 6 && diagram.emitKeyDown('Delete'),
  copy: press('c', CONTROL),
  cut: press('x', CONTROL),
  paste: (diagram) => diagram.nodes.count < 30 && diagram.emitKeyDown('v', 0, CONTROL),
  group: press('g', CONTROL),
  ungroup: onOneOf(groupsOf, ({ commandHandler }, group) => commandHandler.ungroupSelection(group)),
  undo: press('z', CONTROL),
  redo: press('y', CONTROL),
  foldGroup: onOneOf(groupsOf, ({ commandHandler }, group) =>
    group.isSubGraphExpanded ? commandHandler.collapseSubGraph(group) : commandHandler.expandSubGraph(group),
  ),
  foldTree: onOneOf(nodesOf, ({ commandHandler }, node) =>
    node.isTreeExpanded ? commandHandler.collapseTree(node) : commandHandler.expandTree(node),
  ),
  zoom: (diagram, { x }) => diagram.emitKeyDown(x % 2 ? '+' : '-', 0, CONTROL),
  zoomToFit: (diagram) => diagram.zoomToFit(),
  scroll: (diagram, { x, y }) => diagram.scroll('pixel', pick(['up', 'down', 'left', 'right'], x), y % 90),
  rename: onOneOf(partsOf, ({ model }, { data }, { x }) =>
    model.commit(() => model.set(data, 'text', 'Wg '.repeat(x % 6))),
  ),
  recategorize: onOneOf(nodesOf, ({ model }, node) => {
    if (node instanceof go.Group) return;
    model.commit(() => model.setCategoryForNodeData(node.data, node.category ? '' : 'round'));
  }),
  removeData: onOneOf(nodesOf, ({ model }, { data }) => model.commit(() => model.removeNodeData(data))),
  rollBack: onOneOf(partsOf, (diagram, part, { x, y }) => {
    diagram.startTransaction();
    pick(nodesOf(diagram), x)?.move(inView(diagram, x, y));
    diagram.remove(part);
    diagram.rollbackTransaction();
  }),
  layOut: (diagram) => diagram.commit(() => diagram.layoutDiagram(true)),
};
