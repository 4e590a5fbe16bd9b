import { expect, waitUntil } from '@open-wc/testing';
import * as go from '../../../src/index.js';
import { isFirefox, setMedia } from '../../support/commands.js';
import { heard, mount, objectsIn, paintedFill, shapeOf, textOf } from '../page.js';

describe('the attributes of <go-diagram>', () => {
  it('are live, and restore the default when they go', async () => {
    const { element, problems } = await mount();
    const { diagram } = element;
    const cases: [string, string, () => unknown, unknown][] = [
      ['readonly', '', () => diagram.isReadOnly, true],
      ['grid', '', () => diagram.grid.visible, true],
      ['snap', 'true', () => diagram.toolManager.draggingTool.isGridSnapEnabled, true],
      ['wheel', 'zoom', () => diagram.toolManager.mouseWheelBehavior, go.WheelMode.Zoom],
      ['routing', 'orthogonal', () => diagram.links.first()!.routing, go.Routing.Orthogonal],
      ['allow-delete', 'false', () => diagram.allowDelete, false],
      ['min-scale', '0.2', () => diagram.minScale, 0.2],
      ['initial-content-alignment', 'Center', () => diagram.initialContentAlignment.equals(go.Spot.Center), true],
      ['options', 'dragging-tool.is-copy-enabled: false', () => diagram.toolManager.draggingTool.isCopyEnabled, false],
      ['layout', 'tree', () => diagram.layout instanceof go.TreeLayout, true],
      ['label', 'Plan', () => diagram.div!.querySelector('[role]')!.ariaLabel, 'Plan'],
    ];
    for (const [name, text, read, expected] of cases) {
      const initial = read();
      expect(initial, name).not.to.equal(expected);
      element.setAttribute(name, text);
      await element.updateComplete;
      expect(read(), name).to.equal(expected);
      element.removeAttribute(name);
      await element.updateComplete;
      expect(read(), name).to.equal(initial);
    }
    expect(problems).to.eql([]);
  });

  it('are mirrored by properties, and "false" is false', async () => {
    const { element } = await mount('<go-diagram grid="false" snap></go-diagram>');
    expect([element.grid, element.diagram.grid.visible, element.snap, element.theme]).to.eql([
      false,
      false,
      true,
      'auto',
    ]);
    Object.assign(element, { grid: '', snap: false, layout: 'grid' });
    expect(element.getAttributeNames()).to.eql(['grid', 'layout']);
    expect(element.diagram.grid.visible).to.equal(true);
  });

  it('name each layout', async () => {
    const { element, problems } = await mount();
    const ends = heard(element, 'go-layout-end');
    const classes = {
      grid: go.GridLayout,
      tree: go.TreeLayout,
      layered: go.LayeredDigraphLayout,
      force: go.ForceDirectedLayout,
      circular: go.CircularLayout,
      packed: go.PackedLayout,
      'swim-lane': go.SwimLaneLayout,
      stack: go.StackLayout,
    };
    for (const [name, type] of Object.entries(classes)) {
      element.layout = name;
      await element.updateComplete;
      expect(element.diagram.layout, name).to.be.instanceOf(type);
    }
    expect([ends.length, problems]).to.eql([8, []]);
  });

  it('report mistakes, and apply the rest', async () => {
    const { element, problems } = await mount(
      '<go-diagram alow-delete="false" min-scale="x" layout="tree; angel: 90" options="max-scale: 2; foo: 1" tabindex="-1" mine></go-diagram>',
    );
    expect(problems.map((message) => message.split(':')[0])).to.have.members([
      '<go-diagram alow-delete>',
      '<go-diagram min-scale>',
      '<go-diagram layout>',
      '<go-diagram options>',
    ]);
    expect(problems.join()).to.contain('"allow-delete"').and.contain('"angle"');
    expect(element.diagram.maxScale).to.equal(2);
  });
});

describe('the default look', () => {
  afterEach(() => (isFirefox ? undefined : setMedia({})));

  it('is 400 px high, and shows text, label, name or key', async () => {
    const nodes = [
      { key: 1, text: 'T', label: 'L' },
      { key: 2, label: 'L', name: 'N' },
      { key: 3, name: 'N', color: 'red', figure: 'Diamond' },
      { key: 4 },
    ];
    const { element } = await mount(undefined, { nodes, links: [{ key: 'l', from: 1, to: 2, text: 'Link' }] });
    expect(element.offsetHeight).to.equal(400);
    expect([1, 2, 3, 4, 'l'].map((key) => textOf(element, key).text)).to.eql(['T', 'L', 'N', '4', 'Link']);
    expect(shapeOf(element, 3)).to.include({ fill: 'red', figure: 'Diamond' });
    element.commit(() => (textOf(element, 2).text = 'Edited'));
    expect(element.nodes[1]).to.include({ label: 'Edited' }).and.not.have.property('text');
  });

  it("does not label the link of a tree with its child's text", async () => {
    const { element } = await mount(undefined, {
      nodes: [{ key: 1 }, { key: 2, parent: 1, text: 'Child', color: 'red' }],
    });
    const link = element.diagram.links.first()!;
    expect(objectsIn(link, go.TextBlock)[0]).to.include({ text: '', editable: false });
    expect(link.path!.stroke).to.contain('--go-link');
  });

  it('arranges a linked graph that has no locations along its links', async () => {
    const { element } = await mount(undefined, {
      nodes: [{ key: 3 }, { key: 1 }, { key: 2 }],
      links: [
        { from: 1, to: 2 },
        { from: 2, to: 3 },
      ],
    });
    const [first, second, third] = [1, 2, 3].map((key) => element.diagram.findNodeForKey(key)!.actualBounds);
    expect([first.right < second.left, second.right < third.left]).to.eql([true, true]);
  });

  it('curves the links of a tree, and runs those with right angles from one trunk', async () => {
    const nodes = [{ key: 0 }, ...[1, 2, 3, 4].map((key) => ({ key, parent: 0 }))];
    const { element } = await mount('<go-diagram layout="tree; angle: 90"></go-diagram>', { nodes });
    expect(element.diagram.links.all((link) => link.computeCurve() === go.Curve.Bezier)).to.equal(true);
    element.routing = 'Orthogonal';
    await element.updateComplete;
    expect(new Set([...element.diagram.links].map((link) => link.getPoint(2).y)).size).to.equal(1);
  });

  it('repaints when a token or the colour scheme changes, with no undo step', async () => {
    const { element } = await mount();
    const { style } = element.parentElement!;
    const becomes = (fill: string): Promise<void> =>
      waitUntil(() => paintedFill(element, 'a') === fill, `The fill is not ${fill}`, { interval: 10, timeout: 8000 });
    expect(paintedFill(element, 'a')).to.equal('255,255,255,255');
    style.colorScheme = 'dark';
    await becomes('36,40,50,255');
    element.theme = 'light';
    await becomes('255,255,255,255');
    style.setProperty('--go-node-fill', 'rgb(1 2 3)');
    await becomes('1,2,3,255');
    const width = textOf(element, 'a').actualBounds.width;
    style.setProperty('--go-font', '28px sans-serif');
    await waitUntil(() => textOf(element, 'a').actualBounds.width > width * 1.5, 'The text keeps its size', {
      interval: 10,
      timeout: 8000,
    });
    expect(element.diagram.undoManager.canUndo()).to.equal(false);
  });

  it('takes the system colours when they are forced', async function () {
    if (isFirefox) this.skip();
    const { element } = await mount('<go-diagram style="--go-node-fill: rgb(1 2 3)"></go-diagram>');
    await setMedia({ 'forced-colors': 'active' });
    await waitUntil(() => paintedFill(element, 'a') === '255,255,255,255', 'The fill is not Canvas', {
      interval: 10,
      timeout: 8000,
    });
  });

  it('is accessible', async () => {
    await expect((await mount()).element).to.be.accessible();
  });
});
