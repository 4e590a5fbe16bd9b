import { expect, fixtureSync, waitUntil } from '@open-wc/testing';
import * as go from '../../../src/core.js';
import { whenPainted } from '../../../src/diagram/painted.js';
import { mouse, releaseInput } from '../../support/commands.js';
import { box, plainDiagram, visibleKeys } from '../../support/scenes.js';

const { build } = go.GraphObject;

function showing(control: go.Panel, nodes: go.ObjectData[] = [{ key: 1 }], links: go.ObjectData[] = []): go.Diagram {
  const contents = (part: go.Node): go.Node =>
    part.add(control.copy().set({ name: 'CONTROL' }), box(30, 30, { name: 'DETAILS' }));
  return plainDiagram(nodes, links, {
    div: fixtureSync('<div style="width:400px;height:300px"></div>'),
    nodeTemplate: contents(new go.Node('Vertical')),
    groupTemplate: contents(new go.Group('Vertical')).add(new go.Placeholder()),
  });
}

function named(diagram: go.Diagram, name: string, key = 1): go.Shape {
  return diagram.findNodeForKey(key)!.findObject(name) as go.Shape;
}

async function placeOf(diagram: go.Diagram, name = 'CONTROL'): Promise<{ x: number; y: number }> {
  await whenPainted(diagram);
  const { x, y } = diagram.transformDocToView(named(diagram, name).getDocumentPoint(go.Spot.Center));
  const { left, top } = diagram.div!.getBoundingClientRect();
  return { x: left + x, y: top + y };
}

describe('the standard builders', () => {
  afterEach(releaseInput);

  it('Button answers to hovering and pressing, clicks once, and returns to its own colour', async () => {
    let clicks = 0;
    const paints = { 'ButtonBorder.fill': 'gold', _buttonFillOver: 'pink', _buttonFillPressed: 'red' };
    const diagram = showing(build('Button', { ...paints, click: () => clicks++ }).add(box(20, 20)));
    const [place, fills] = [await placeOf(diagram), []];
    for (const act of [
      () => mouse.move(place),
      () => mouse.down(),
      () => mouse.up(),
      () => mouse.move({ x: 20, y: 20 }),
    ]) {
      await act();
      fills.push(named(diagram, 'ButtonBorder').fill);
    }
    expect(fills).to.deep.equal(['pink', 'red', 'pink', 'gold']);
    expect([clicks, diagram.selection.count, diagram.undoManager.canUndo()]).to.deep.equal([1, 0, false]);
  });

  it('Button looks disabled and takes no click until it is enabled', async () => {
    let clicks = 0;
    const init = { 'ButtonBorder.fill': 'gold', _buttonFillDisabled: 'gray', isEnabled: false, click: () => clicks++ };
    const diagram = showing(build('Button', init).add(box(20, 20)));
    await mouse.click(await placeOf(diagram));
    expect([clicks, named(diagram, 'ButtonBorder').fill]).to.deep.equal([0, 'gray']);
    named(diagram, 'ButtonBorder').panel!.isEnabled = true;
    expect(named(diagram, 'ButtonBorder').fill).to.equal('gold');
  });

  it('AutoRepeatButton clicks for as long as it is held', async () => {
    let clicks = 0;
    const diagram = showing(build('AutoRepeatButton', { click: () => clicks++ }, 5, 5).add(box(20, 20)));
    await mouse.move(await placeOf(diagram));
    await mouse.down();
    await waitUntil(() => clicks > 2);
    await mouse.up();
    const total = clicks;
    await mouse.move({ x: 20, y: 20 }, 5);
    expect(clicks).to.equal(total);
  });

  it('TreeExpanderButton folds a subtree, and shows only where there is one', async () => {
    const diagram = showing(build('TreeExpanderButton'), [{ key: 1 }, { key: 2 }], [{ from: 1, to: 2 }]);
    expect(named(diagram, 'CONTROL', 2).visible).to.equal(false);
    await mouse.click(await placeOf(diagram));
    expect([visibleKeys(diagram), named(diagram, 'ButtonIcon').figure]).to.deep.equal([[1], 'PlusLine']);
    diagram.undoManager.undo();
    expect([visibleKeys(diagram), named(diagram, 'ButtonIcon').figure]).to.deep.equal([[1, 2], 'MinusLine']);
  });

  it('SubGraphExpanderButton folds a group, with the figures that it is given', async () => {
    const control = build('SubGraphExpanderButton', { _subGraphCollapsedFigure: 'TriangleDown' });
    const diagram = showing(control, [
      { key: 1, isGroup: true },
      { key: 2, group: 1 },
    ]);
    await mouse.click(await placeOf(diagram));
    expect([visibleKeys(diagram), named(diagram, 'ButtonIcon').figure]).to.deep.equal([[1], 'TriangleDown']);
  });

  it('PanelExpanderButton hides the object that it names, and turns its arrow', async () => {
    const diagram = showing(build('PanelExpanderButton', {}, 'DETAILS'));
    const arrow = named(diagram, 'ButtonIcon').geometryString;
    await mouse.click(await placeOf(diagram));
    expect(named(diagram, 'DETAILS').visible).to.equal(false);
    expect(named(diagram, 'ButtonIcon').geometryString).not.to.equal(arrow);
  });

  for (const name of ['CheckBox', 'Toggle']) {
    it(`${name} flips its field from its label too, in one transaction with _doClick`, async () => {
      const _doClick = (_event: go.InputEvent, { diagram, part }: go.GraphObject): void =>
        diagram!.model.set(part!.data, 'seen', true);
      const diagram = showing(build(name, { _doClick }, 'done').add(box(40, 10, { name: 'LABEL' })));
      await mouse.click(await placeOf(diagram, 'LABEL'));
      expect(diagram.model.nodeDataArray).to.deep.equal([{ key: 1, done: true, seen: true }]);
      diagram.undoManager.undo();
      expect(diagram.model.nodeDataArray).to.deep.equal([{ key: 1 }]);
    });
  }

  it('CheckBoxButton shows its field, and does nothing in a read-only diagram', async () => {
    const diagram = showing(build('CheckBoxButton', {}, 'done'), [{ key: 1, done: true }]);
    diagram.isReadOnly = true;
    await mouse.click(await placeOf(diagram));
    expect([named(diagram, 'ButtonIcon').visible, diagram.model.nodeDataArray[0].done]).to.deep.equal([true, true]);
  });

  it('ContextMenu gives its buttons one width, and ToolTip frames its contents', () => {
    const menu = build('ContextMenu').add(...[20, 60].map((width) => build('ContextMenuButton').add(box(width, 10))));
    const tip = build('ToolTip', { 'Border.fill': 'gold' }).add(box(50, 10));
    for (const adornment of [menu, tip]) adornment.ensureBounds();
    expect(menu.elt(0).actualBounds.width).to.equal(menu.elt(1).actualBounds.width).and.be.above(60);
    expect(tip.findObject('Border')!.actualBounds.width).to.be.above(50);
  });
});
