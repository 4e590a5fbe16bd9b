/**
 * What the random user can do. Each action is possible in any state. It takes a diagram, four chance numbers, and the
 * hands that give the input: `click`, `drag`, `press` and `wheel`, at points of the document.
 */
const pick = (items, chance) => items.at(chance % Math.max(1, items.length));
const middleOf = (object) => object.getDocumentBounds().center;
const shown = (parts) => [...parts].filter((part) => part.isVisible() && part.actualBounds.isReal());
const nodesOf = (diagram) => shown(diagram.nodes);
const groupsOf = (diagram) => nodesOf(diagram).filter((node) => node.memberParts);
const partsOf = (diagram) => shown([...diagram.nodes, ...diagram.links]);
const hasRoom = (diagram) => diagram.nodes.count < 30;

/** A point at which a press finds the part, unless another is in front. */
function gripOf(part) {
  if (part.memberParts) return part.actualBounds.position.copy().offset(part.actualBounds.width / 2, 6);
  return part.midPoint ?? middleOf(part.findObject('BODY') ?? part);
}

/** A named port, or else the place where an element's node shows a handle. */
function portOf(node, name) {
  const port = node.findPort(name);
  const { center, width } = port.getDocumentBounds();
  return port.portId ? center : center.copy().offset(((name === 'in' ? -1 : 1) * width) / 2, 0);
}

function inView({ viewportBounds: { position, width, height } }, across, down) {
  return position.copy().offset((width * (across % 100)) / 100, (height * (down % 100)) / 100);
}

/** A port, a part or the background. */
function somewhere(diagram, { other, x, y }) {
  const node = pick(nodesOf(diagram), other);
  if (!node || x % 3 === 0) return inView(diagram, x, y);
  return x % 3 === 1 ? gripOf(node) : portOf(node, y % 2 ? 'in' : 'out');
}

/** One drag in five is given up with Escape. */
const dragFrom = (diagram, from, chance, hands, more) =>
  hands.drag(from, somewhere(diagram, chance), { cancels: chance.y % 5 === 0, ...more });

/** An action on a part, which does nothing if there is none. */
const onOneOf = (list, action) => (diagram, chance, hands) => {
  const part = pick(list(diagram), chance.one);
  return part && action(diagram, part, chance, hands);
};
const press = (chord) => (_diagram, _chance, hands) => hands.press(chord);
const edit = (list, change) =>
  onOneOf(list, (diagram, part, chance) => diagram.model.commit((model) => change(model, part, chance, diagram)));

export const ACTIONS = {
  click: onOneOf(partsOf, (_, part, { x }, hands) => hands.click(gripOf(part), { key: x % 2 ? null : 'Shift' })),
  doubleClick: (diagram, { x, y }, hands) => hands.click(inView(diagram, x, y), { count: 2 }),
  drag: onOneOf(nodesOf, (diagram, node, chance, hands) => dragFrom(diagram, gripOf(node), chance, hands)),
  dragCopy: onOneOf(
    nodesOf,
    (diagram, node, chance, hands) =>
      hasRoom(diagram) && dragFrom(diagram, gripOf(node), chance, hands, { key: 'Control' }),
  ),
  dragAnywhere: (diagram, { one, other, x, y }, hands) =>
    hands.drag(inView(diagram, one, other), inView(diagram, x, y), { cancels: y % 5 === 0 }),
  link: onOneOf(nodesOf, (diagram, node, chance, hands) =>
    dragFrom(diagram, portOf(node, 'out'), chance, hands, { over: gripOf(node) }),
  ),
  dragHandle: onOneOf(partsOf, (diagram, part, chance, hands) => {
    diagram.select(part);
    diagram.maybeUpdate();
    const handles = [...part.adornments].flatMap((adornment) => [...adornment.elements]);
    const handle = pick(handles, chance.other >> 2);
    return handle && middleOf(handle).isReal() && dragFrom(diagram, middleOf(handle), chance, hands);
  }),
  selectAll: press('Control+a'),
  delete: (diagram, _, hands) => diagram.selection.count < 6 && hands.press('Delete'),
  copy: press('Control+c'),
  cut: (diagram, { x }, hands) => (diagram.selection.count < 6 || x % 8 === 0) && hands.press('Control+x'),
  paste: (diagram, _, hands) => hasRoom(diagram) && hands.press('Control+v'),
  group: press('Control+g'),
  ungroup: onOneOf(groupsOf, ({ commandHandler }, group) => commandHandler.ungroupSelection(group)),
  undo: press('Control+z'),
  redo: press('Control+y'),
  foldGroup: onOneOf(groupsOf, ({ commandHandler }, group) =>
    group.isSubGraphExpanded ? commandHandler.collapseSubGraph(group) : commandHandler.expandSubGraph(group),
  ),
  foldTree: onOneOf(nodesOf, ({ commandHandler }, node) =>
    node.isTreeExpanded ? commandHandler.collapseTree(node) : commandHandler.expandTree(node),
  ),
  zoom: (_, { x }, hands) => hands.press(x % 2 ? 'Control+=' : 'Control+-'),
  zoomToFit: (diagram) => diagram.zoomToFit(),
  scroll: (diagram, { one, other, x, y }, hands) =>
    hands.wheel(inView(diagram, one, other), (x % 180) - 90, (y % 180) - 90),
  rename: edit(partsOf, (model, { data }, { x }) => model.set(data, 'text', 'Wg '.repeat(x % 6))),
  recategorize: edit(nodesOf, (model, node) => {
    if (!node.memberParts) model.setCategoryForNodeData(node.data, node.category ? '' : 'round');
  }),
  rekey: edit(
    nodesOf,
    (model, { data }, { x }) => model.findNodeDataForKey(`k${x}`) ?? model.set(data, 'key', `k${x}`),
  ),
  reconnect: edit(partsOf, (model, part, { other }, diagram) => {
    const node = pick(nodesOf(diagram), other);
    if (!part.toNode) return;
    if (model.linkDataArray) model.setToKeyForLinkData(part.data, node.key);
    else if (node !== part.toNode && !node.isInTreeOf(part.toNode)) model.setParentKeyForNodeData(part.data, node.key);
  }),
  removeData: edit(nodesOf, (model, { data }) => model.removeNodeData(data)),
  rollBack: onOneOf(partsOf, (diagram, part, { x, y }) => {
    diagram.startTransaction();
    pick(nodesOf(diagram), x)?.move(inView(diagram, x, y));
    diagram.remove(part);
    diagram.rollbackTransaction();
  }),
  layOut: (diagram) => diagram.commit(() => diagram.layoutDiagram(true)),
};

const KEYS = 'ArrowUp ArrowDown ArrowLeft ArrowRight n Home Space c Shift+ArrowRight Control+ArrowDown PageDown'.split(
  ' ',
);

/** Presses chords in turn. The last ends whatever the others have begun. */
async function pressAll(hands, ...chords) {
  for (const chord of chords) await hands.press(chord);
}

/** What only a page offers: the text editor, the context menu, and the element's own keys. */
export const PAGE_ACTIONS = {
  ...ACTIONS,
  async doubleClick(diagram, chance, hands) {
    await hands.click(somewhere(diagram, chance), { count: 2 });
    if (diagram.currentTool.name !== 'TextEditing') return;
    await pressAll(hands, 'w', 'g', chance.one % 4 ? 'Enter' : 'Escape');
  },
  async menu(diagram, chance, hands) {
    await hands.click(somewhere(diagram, chance), { button: 'right' });
    await hands.press('Escape');
  },
  keys: (_, { one, other, x }, hands) => pressAll(hands, ...[one, other, x].map((each) => pick(KEYS, each))),
  carry: (_, { one, other, x }, hands) =>
    pressAll(hands, 'n', 'm', KEYS[one % 4], KEYS[other % 4], x % 4 ? 'Enter' : 'Escape', 'Escape'),
  connect: (_, { one, x }, hands) => pressAll(hands, 'n', 'l', KEYS[one % 5], x % 4 ? 'Enter' : 'Escape', 'Escape'),
};
