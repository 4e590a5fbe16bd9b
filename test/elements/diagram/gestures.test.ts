import { expect, waitUntil } from '@open-wc/testing';
import * as go from '../../../src/index.js';
import { keyboard, mouse, releaseInput, touch } from '../../support/commands.js';
import { heard, LINKS, mount, NODES, objectsIn, onScreen, shifted, spotOf, textOf } from '../page.js';

/** Hovers over a node, so that its handles show, and drags from the one below it. */
async function drawLink(element: go.GoDiagram, from: go.Key, to: go.Key): Promise<void> {
  await mouse.move(spotOf(element, from));
  await element.updateComplete;
  await mouse.drag(spotOf(element, from, go.Spot.Bottom), spotOf(element, to));
}

describe('a user of <go-diagram>, on frozen data', () => {
  afterEach(releaseInput);

  it('selects, drags and undoes, with one event for each action', async () => {
    const { element, problems } = await mount();
    const [selections, changes, clicks] = [
      heard(document, 'go-selection-change'),
      heard(element, 'go-model-change'),
      heard(element, 'go-part-click'),
    ];
    const transactions = heard(element, 'go-transaction');
    await mouse.click(spotOf(element, 'a'));
    expect(selections).to.eql([{ nodes: ['a'], links: [] }]);
    expect(clicks).to.have.length(1);
    expect(clicks[0]).to.deep.include({ kind: 'node', key: 'a', data: NODES[0] });
    expect([changes, transactions]).to.eql([[], []]);

    await mouse.drag(spotOf(element, 'c'), shifted(spotOf(element, 'c'), 40, 30));
    expect(selections.slice(1)).to.eql([{ nodes: ['c'], links: [] }]);
    expect(changes.map(({ nodes }) => nodes[2].loc)).to.eql(['150 170']);

    await keyboard.press('Control+z');
    expect(changes.map(({ nodes }) => nodes[2].loc)).to.eql(['150 170', '110 140']);
    expect(transactions.map(({ phase }) => phase)).to.eql(['start', 'commit', 'undo']);
    expect([selections.length, clicks.length, problems]).to.eql([2, 1, []]);
  });

  it('draws a link from a handle, unless the app refuses it', async () => {
    const { element } = await mount();
    const [asked, drawn, changes] = [
      heard(element, 'go-before-link'),
      heard(element, 'go-link-drawn'),
      heard(element, 'go-model-change'),
    ];
    await drawLink(element, 'a', 'c');
    expect(asked).to.eql([{ from: 'a', to: 'c', fromPort: '', toPort: '', key: undefined }]);
    expect([drawn.length, changes.length]).to.eql([1, 1]);
    expect(element.links[1]).to.eql({ key: drawn[0].key, from: 'a', to: 'c' });
    element.addEventListener('go-before-link', (event) => event.preventDefault());
    await drawLink(element, 'b', 'c');
    expect([asked.length, drawn.length, changes.length, element.links.length]).to.eql([2, 1, 1, 2]);
  });

  it('keeps an orthogonal link to the sides at which it was drawn', async () => {
    const { element } = await mount('<go-diagram routing="Orthogonal"></go-diagram>');
    await mouse.move(spotOf(element, 'a'));
    await element.updateComplete;
    await mouse.drag(spotOf(element, 'a', go.Spot.Bottom), spotOf(element, 'c', go.Spot.Left));
    expect(element.links[1]).to.include({ fromSpot: 'Bottom', toSpot: 'Left' });
    expect(element.diagram.findLinkForKey(element.links[1].key)!.fromSpot.equals(go.Spot.Bottom)).to.equal(true);
  });

  it('moves a node by its rim, and sees no handles when it is read-only', async () => {
    const { element } = await mount();
    const rim = spotOf(element, 'a', new go.Spot(0, 0, 12, 4));
    await mouse.drag(rim, shifted(rim, 0, 60));
    expect([element.nodes[0].loc, element.links]).to.eql(['0 60', LINKS]);
    element.readonly = true;
    await mouse.move(spotOf(element, 'b'));
    await element.updateComplete;
    expect(element.diagram.findNodeForKey('b')!.adornments.count).to.equal(0);
  });

  it('gets the handles of a node by tapping it', async () => {
    const { element } = await mount();
    await touch.tap(spotOf(element, 'b'));
    await element.updateComplete;
    await touch.start(spotOf(element, 'b', go.Spot.Bottom));
    for (const step of [-30, 0]) await touch.move(shifted(spotOf(element, 'c'), 0, step));
    await touch.end();
    expect(element.links[1]).to.include({ from: 'b', to: 'c' });
  });

  it('reconnects a link, unless the app refuses it', async () => {
    const { element } = await mount();
    const asked = heard(element, 'go-before-link');
    const dragEnd = async (): Promise<void> => {
      await Object.assign(element, { selection: { links: ['ab'] } }).updateComplete;
      await mouse.drag(onScreen(element, element.diagram.links.first()!.points.last()!), spotOf(element, 'c'));
    };
    element.addEventListener('go-before-link', (event) => event.preventDefault(), { once: true });
    await dragEnd();
    expect([element.links, element.diagram.undoManager.canUndo()]).to.eql([LINKS, false]);
    await dragEnd();
    expect(element.links).to.eql([{ key: 'ab', from: 'a', to: 'c' }]);
    expect(asked.map(({ key, to }) => [key, to])).to.eql([
      ['ab', 'c'],
      ['ab', 'c'],
    ]);
  });

  it('deletes and cuts, unless the app refuses it', async () => {
    const { element } = await mount();
    const [asked, changes, selections] = [
      heard(element, 'go-before-delete'),
      heard(element, 'go-model-change'),
      heard(element, 'go-selection-change'),
    ];
    const refuse = (event: Event): void => event.preventDefault();
    element.addEventListener('go-before-delete', refuse);
    await mouse.click(spotOf(element, 'a'));
    await keyboard.press('Delete');
    await keyboard.press('Control+x');
    expect([asked.length, changes.length]).to.eql([2, 0]);
    element.removeEventListener('go-before-delete', refuse);
    await keyboard.press('Delete');
    expect(asked.slice(2)).to.eql([{ nodes: ['a'], links: [] }]);
    expect(changes.map((each) => each.changes)).to.eql([{ removedNodeKeys: ['a'], removedLinkKeys: ['ab'] }]);
    expect(selections.map(({ nodes }) => nodes)).to.eql([['a'], []]);
  });

  it('renames a node and labels a link by double-clicking', async () => {
    const { element } = await mount();
    const [edits, doubleClicks] = [heard(element, 'go-text-edit'), heard(element, 'go-part-dblclick')];
    const background = onScreen(element, new go.Point(-90, 140));
    await mouse.doubleClick(spotOf(element, 'b'));
    await keyboard.type('New');
    await mouse.click(background);
    expect([edits.length, doubleClicks.length]).to.eql([1, 1]);
    expect(edits[0]).to.include({ key: 'b', text: 'New', oldText: 'Beta' });
    await mouse.doubleClick(onScreen(element, element.diagram.links.first()!.midPoint));
    await keyboard.type('then');
    await mouse.click(background);
    expect([element.nodes[1].text, element.links[0].text]).to.eql(['New', 'then']);
    expect(textOf(element, 'ab').isVisibleObject()).to.equal(true);
  });

  it('collapses a group', async () => {
    const { element } = await mount(undefined, {
      nodes: [
        { key: 'g', isGroup: true },
        { key: 1, group: 'g', loc: '0 0' },
      ],
    });
    const button = element.diagram.findNodeForKey('g')!.findObject('ButtonBorder')!;
    await mouse.click(onScreen(element, button.getDocumentPoint(go.Spot.Center)));
    expect([element.diagram.findNodeForKey(1)!.isVisible(), element.nodes[0].collapsed]).to.eql([false, true]);
  });

  it('picks an action from a context menu', async () => {
    const { element } = await mount(
      '<go-diagram><go-button slot="context-menu" action="open">Open</go-button></go-diagram>',
    );
    const [actions, menus] = [heard(element, 'go-action'), heard(element, 'go-part-contextmenu')];
    await mouse.click(spotOf(element, 'b'), 'right');
    await element.updateComplete;
    const [item] = objectsIn(
      element.diagram.toolManager.contextMenuTool.currentContextMenu as go.Adornment,
      go.TextBlock,
    );
    await mouse.click(onScreen(element, item.getDocumentPoint(go.Spot.Center)));
    expect(menus.map(({ key }) => key)).to.eql(['b']);
    expect(actions).to.eql([{ action: 'open', key: 'b', data: NODES[1] }]);
  });

  it('places new nodes with a click, or gives up with Escape', async () => {
    const { element } = await mount();
    const changes = heard(element, 'go-model-change');
    const at = shifted(spotOf(element, 'c'), 150, 0);
    const cancelled = element.place([Object.freeze({ text: 'No' })]);
    await mouse.move(at);
    await keyboard.press('Escape');
    expect([await cancelled, changes, element.nodes]).to.eql([[], [], NODES]);
    const placed = element.place([Object.freeze({ text: 'Yes' })]);
    await mouse.click(shifted(at, 5, 5));
    const [key] = await placed;
    expect([changes.length, textOf(element, key).text]).to.eql([1, 'Yes']);
  });

  it('is not disturbed in a drag by data that the app sets, and neither change is lost', async () => {
    const { element } = await mount();
    const changes = heard(element, 'go-model-change');
    element.addEventListener('go-model-change', ({ detail }) => (element.nodes = detail.nodes));
    const start = spotOf(element, 'c');
    await mouse.move(start);
    await mouse.down();
    await mouse.move(shifted(start, 20, 20), 3);
    element.nodes = [NODES[0], NODES[1], { ...NODES[2], text: 'Renamed' }, { key: 'd', loc: '0 80' }];
    await element.updateComplete;
    await mouse.move(shifted(start, 40, 30), 3);
    await mouse.up();
    await element.updateComplete;
    expect(changes).to.have.length(1);
    expect(element.nodes.slice(2)).to.eql([
      { key: 'c', text: 'Renamed', loc: '150 170' },
      { key: 'd', loc: '0 80' },
    ]);
  });

  it('keeps its history and draws one link after it has moved in the page', async () => {
    const { element } = await mount();
    const drawn = heard(element, 'go-link-drawn');
    element.commit(({ model }) => model.addNodeData({ key: 'd', loc: '0 140' }));
    const parent = element.parentElement!;
    element.remove();
    parent.append(element);
    parent.prepend(element);
    await element.updateComplete;
    await drawLink(element, 'a', 'c');
    expect([drawn.length, element.diagram.undoManager.history.count]).to.eql([1, 2]);
  });

  for (const place of ['slotted', 'in a shadow root']) {
    it(`changes only the text with Backspace in an input that is ${place}`, async () => {
      const { element } = await mount('<go-diagram><div slot="top-left"></div></go-diagram>');
      const holder = element.querySelector('div')!;
      const input = Object.assign(document.createElement('input'), { value: 'abc' });
      (place === 'slotted' ? holder : holder.attachShadow({ mode: 'closed' })).append(input);
      await mouse.click(spotOf(element, 'a'));
      const { right, top } = input.getBoundingClientRect();
      await mouse.click({ x: right - 8, y: top + 8 });
      await keyboard.press('Backspace');
      expect([input.value, element.nodes, element.selection.nodes]).to.eql(['ab', NODES, ['a']]);
    });
  }

  it('has handles that a finger can hit when the view is zoomed out', async () => {
    const { element } = await mount('<go-diagram routing="Orthogonal"></go-diagram>');
    await touch.tap(spotOf(element, 'c'));
    await waitUntil(() => element.selection.nodes.length === 1);
    element.diagram.scale = 0.5;
    await element.updateComplete;
    await touch.start(shifted(spotOf(element, 'c', go.Spot.Right), 20, 16));
    await touch.move(shifted(spotOf(element, 'b'), 0, 30));
    await touch.move(spotOf(element, 'b'));
    await touch.end();
    await waitUntil(() => element.links.length === 2);
    expect(element.links[1]).to.include({ from: 'c', to: 'b', fromSpot: 'Right' });
  });

  it('takes a link straight across to a lane that is collapsed', async () => {
    const lane = { isGroup: true, category: 'Lane', group: 'pool', size: '600 100' };
    const nodes = [
      { key: 'pool', isGroup: true, category: 'Pool' },
      { ...lane, key: 'upper', loc: '0 0' },
      { ...lane, key: 'lower', loc: '0 100', collapsed: true },
      { key: 'a', group: 'upper', loc: '100 40' },
      { key: 'b', group: 'lower', loc: '400 140' },
    ];
    const links = [{ from: 'a', to: 'b', fromSpot: 'Right', toSpot: 'Left' }];
    const { element } = await mount('<go-diagram routing="Orthogonal"></go-diagram>', { nodes, links });
    const { diagram } = element;
    const { points } = diagram.links.first()!;
    for (const { x } of points) expect(x).to.be.closeTo(diagram.findNodeForKey('a')!.actualBounds.centerX, 0.5);
    expect(points.last()!.y).to.be.closeTo(diagram.findNodeForKey('lower')!.actualBounds.y, 1);
  });
});
