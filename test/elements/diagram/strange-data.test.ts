import { expect, nextFrame, waitUntil } from '@open-wc/testing';
import * as go from '../../../src/index.js';
import { keyboard, mouse, releaseInput } from '../../support/commands.js';
import { deep, middleOf } from '../controls/controls.js';
import { mount, paintedFill, shifted, spotOf, textOf } from '../page.js';

const APP = `<go-diagram id="strange" style="height: 300px">
    <go-menu slot="context-menu"></go-menu><span slot="tooltip" bind="text"></span>
  </go-diagram>
  <go-search for="strange"></go-search><go-inspector for="strange"></go-inspector><go-overview for="strange"></go-overview>`;

/** Selects a node and has it shown in the tooltip, the menu, the inspector and the announcements. */
async function visit(element: go.GoDiagram, key: go.Key): Promise<void> {
  element.diagram.toolManager.hoverDelay = 0;
  await mouse.click(spotOf(element, key));
  await keyboard.press('n');
  await mouse.click(spotOf(element, key), 'right');
  await nextFrame();
  await keyboard.press('Escape');
  await mouse.move(spotOf(element, key, go.Spot.TopLeft));
  await mouse.move(spotOf(element, key));
  await waitUntil(() => deep(element, '[part~=tooltip]:popover-open').length > 0, 'No tooltip', { timeout: 10_000 });
}

describe('a file with strange data', () => {
  afterEach(releaseInput);

  it('keeps markup as text wherever it is shown, exported or pasted', async () => {
    const markup = '"><img src="data:," onerror="window.hasRun = true"><script>window.hasRun = true</script>';
    const { element } = await mount(APP, {});
    const fields = { key: markup, text: markup, [markup]: markup, ariaLabel: markup };
    await element.load({ nodeDataArray: [fields], linkDataArray: [{ from: markup, to: markup, text: markup }] });
    await element.updateComplete;
    await visit(element, markup);
    const app = element.parentElement!;
    expect(element.lastElementChild!.textContent).to.contain(markup);
    expect(deep(app, 'input, textarea').map(({ value }) => value)).to.include(markup);
    await keyboard.press('Control+c');
    await keyboard.press('Control+v');
    await waitUntil(() => element.nodes.length === 2);
    expect(element.nodes[1].text).to.equal(markup);
    element.commit(() =>
      Object.keys({ color: 0, figure: 0, loc: 0 }).forEach((name) =>
        element.model.set(element.model.nodeDataArray[1], name, markup),
      ),
    );
    await element.updateComplete;
    const svg = new DOMParser().parseFromString(await (await element.export('svg')).text(), 'image/svg+xml');
    expect(svg.querySelector('img, script, parsererror, [onerror]')).to.equal(null);
    expect(svg.documentElement.textContent).to.contain('<img');
    expect([deep(app, 'img, script'), 'hasRun' in window]).to.eql([[], false]);
  });

  for (const name of ['__proto__', 'constructor', 'toString']) {
    it(`takes "${name}" as a key, a category, a group, a port and a field`, async () => {
      const { element, problems } = await mount(APP, {});
      const before = Object.getOwnPropertyNames(Object.prototype);
      const field = `"${name}":{"polluted":true}`;
      await element.load(`{"linkFromPortIdProperty":"port",${field},"modelData":{${field}},
        "nodeDataArray":[{"key":"${name}","isGroup":true,"category":"${name}"},
          {"key":1,"text":"One","group":"${name}","category":"${name}",${field}},{"key":2,"text":"Two"}],
        "linkDataArray":[{"key":"${name}","from":"${name}","to":2,"port":"${name}","category":"${name}",${field}}]}`);
      await element.updateComplete;
      const saved = element.toJson();
      expect(saved.split(field)).to.have.length(4);
      await visit(element, 1);
      await mouse.drag(spotOf(element, 1), spotOf(element, 1, go.Spot.Right));
      await keyboard.press('Control+z');
      element.nodes = JSON.parse(JSON.stringify(element.nodes));
      await element.updateComplete;
      expect(element.toJson()).to.equal(saved);
      element.diagram.commandHandler.selectAll();
      element.diagram.commandHandler.copySelection();
      element.diagram.commandHandler.pasteSelection();
      expect(element.toJson().split(field)).to.have.length(6);
      expect(element.nodes.some((data) => 'polluted' in data)).to.equal(false);
      expect([Object.getOwnPropertyNames(Object.prototype), problems]).to.eql([before, []]);
    });
  }

  it('places nodes whose locations were typed in other ways, and names the one that it cannot read', async () => {
    const { element, problems } = await mount(undefined, {});
    const typed = ['10, 20', '10,5 20,5', ' 10  20 ', [10, 20], { x: 10, y: 20 }, '1,2,3'];
    await element.load({ nodeDataArray: typed.map((loc, key) => ({ key, loc })) });
    await element.updateComplete;
    const places = typed
      .slice(0, -1)
      .map((_, key) => go.Point.stringify(element.diagram.findNodeForKey(key)!.location));
    expect(places).to.eql(['10 20', '10.5 20.5', '10 20', '10 20', '10 20']);
    expect(problems).to.have.length(1);
    expect(problems[0]).to.contain('key 5').and.contain('"1,2,3"');
    expect(element.diagram.findNodeForKey(5)!.actualBounds.isReal()).to.equal(true);
  });

  for (const [what, nodeDataArray] of Object.entries({
    parents: [1, 2, 3].map((key) => ({ key, parent: key === 3 ? 3 : 3 - key })),
    groups: [1, 2, 3].map((key) => ({ key, isGroup: true, group: key === 3 ? 3 : 3 - key })),
  })) {
    it(`shows a cycle of ${what}, with a warning`, async () => {
      const { element, problems } = await mount('<go-diagram layout="tree"></go-diagram>', {});
      await element.load({ nodeDataArray });
      await element.updateComplete;
      expect(problems.join()).to.contain('cycle');
      expect(element.diagram.nodes.all((node) => node.isVisible() && node.actualBounds.isReal())).to.equal(true);
      for (const [index, data] of nodeDataArray.entries()) expect(element.nodes[index]).to.include(data);
    });
  }

  for (const [what, odd] of Object.entries({
    'a location of 1e12': { loc: '1e12 -1e12' },
    'a location of NaN': { loc: 'NaN NaN' },
    'an infinite location': { loc: 'Infinity 0' },
    'a million characters': { loc: '0 200', text: 'Word '.repeat(200_000) },
    'a word of a million letters': { loc: '0 200', text: 'W'.repeat(1_000_000) },
  })) {
    it(`is not blanked by ${what}`, async () => {
      const { element } = await mount('<go-diagram grid routing="AvoidsNodes"></go-diagram>', {});
      const nodeDataArray = [
        { key: 1, text: 'Plain', color: 'red', loc: '-900 0' },
        { key: 2, ...odd },
      ];
      await element.load({ nodeDataArray, linkDataArray: [{ from: 1, to: 2, text: 'To' }] });
      await element.updateComplete;
      expect(element.diagram.findPartsIn(element.diagram.viewportBounds, true).count, 'parts in view').to.be.above(0);
      element.selection = { nodes: [2] };
      element.diagram.scale = 1;
      element.diagram.centerRect(element.diagram.findNodeForKey(1)!.actualBounds);
      await element.updateComplete;
      expect(paintedFill(element, 1)).to.equal('255,0,0,255');
      expect((await element.export('png')).size).to.be.above(0);
    });
  }

  it('opens from src whatever its content type, and says so if it is empty', async () => {
    const { element, problems } = await mount(undefined, {});
    for (const type of ['', 'text/html', 'image/png', 'text/plain; charset=iso-8859-1']) {
      element.src = URL.createObjectURL(new Blob([JSON.stringify([{ key: 1, text: `Café ${type}` }])], { type }));
      await element.updateComplete;
      expect(textOf(element, 1).text).to.equal(`Café ${type}`);
    }
    element.src = URL.createObjectURL(new Blob([]));
    await element.updateComplete;
    expect([problems.length, element.nodes.length]).to.eql([1, 1]);
    expect(problems[0]).to.contain('is empty');
  });
});

describe('a page that runs from right to left', () => {
  before(() => (document.documentElement.dir = 'rtl'));
  after(() => document.documentElement.removeAttribute('dir'));
  afterEach(releaseInput);

  it('has text within its node, and scrolls by the wheel and by the bar', async () => {
    const nodes = [
      { key: 1, text: 'שלום, world!', loc: '0 0', color: 'white' },
      { key: 2, loc: '3000 0' },
    ];
    const pictures = [];
    for (const dir of ['ltr', 'rtl']) {
      const { element } = await mount(`<go-diagram dir="${dir}"></go-diagram>`, { nodes });
      element.diagram.set({ scale: 1, position: new go.Point(-70, -100) });
      await element.updateComplete;
      pictures.push(element.diagram.div!.querySelector('canvas')!.toDataURL());
      const { x } = element.diagram.position;
      await mouse.click(spotOf(element, 1));
      expect(element.selection.nodes).to.eql([1]);
      await mouse.move(spotOf(element, 1));
      await mouse.wheel(120, 0);
      await waitUntil(() => element.diagram.position.x > x + 50);
      const thumb = middleOf(deep(element, '[part=scrollbar]')[0]);
      await mouse.drag(thumb, shifted(thumb, 300, 0));
      await waitUntil(() => element.diagram.position.x > x + 800);
      element.parentElement!.remove();
    }
    expect(pictures[0] === pictures[1]).to.equal(true);
  });
});
