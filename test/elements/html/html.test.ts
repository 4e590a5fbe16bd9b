import { aTimeout, expect, nextFrame } from '@open-wc/testing';
import * as go from '../../../src/index.js';
import { keyboard, mouse, releaseInput } from '../../support/commands.js';
import { middleOf } from '../controls/controls.js';
import { heard, mount, type Mounted, NODES, onScreen, shifted } from '../page.js';

function show(html: string, nodes: readonly object[] = NODES, attributes = ''): Promise<Mounted> {
  const node = `<go-node type="Auto" bind="location: loc | point two-way"><go-shape stroke-width="0"></go-shape><go-html name="H" margin="10" ${attributes}>${html}</go-html></go-node>`;
  return mount(`<go-diagram><template slot="node">${node}</template></go-diagram>`, { nodes, links: [] });
}

const inNode = <T extends HTMLElement = HTMLInputElement>(element: Element, key: string, selector: string): T =>
  element.querySelector<T>(`[data-key="${key}"] ${selector}`)!;
const blockOf = (element: go.GoDiagram, key: string): go.GraphObject =>
  element.diagram.findNodeForKey(key)!.findObject('H')!;

describe('<go-html>', () => {
  afterEach(releaseInput);

  it('is measured into its panel, in view or not, and again when its data or its own size changes', async () => {
    const nodes = [
      { key: 'a', loc: '0 0', size: '80px' },
      { key: 'far', loc: '9000 0', size: '130px' },
    ];
    const { element, problems } = await show('<div style="height: 30px" bind="style-width: size"></div>', nodes);
    const widthOf = (key: string): number => element.diagram.findNodeForKey(key)!.actualBounds.width;
    expect([widthOf('a'), widthOf('far'), blockOf(element, 'a').actualBounds.height]).to.eql([100, 150, 30]);
    element.nodes = [{ ...nodes[0], size: '50px' }, nodes[1]];
    await element.updateComplete;
    expect(widthOf('a')).to.equal(70);
    inNode(element, 'a', 'div div').style.width = '200px';
    await nextFrame();
    await nextFrame();
    await element.updateComplete;
    expect([widthOf('a'), problems]).to.eql([220, []]);
  });

  it('follows pan and zoom, and exists only while in view', async () => {
    const nodes = Array.from({ length: 2000 }, (_, key) => ({
      key: `n${key}`,
      text: key,
      loc: `${(key % 50) * 200} ${Math.floor(key / 50) * 100}`,
    }));
    const { element } = await show('<b bind="text"></b>', nodes, 'width="100" height="40"');
    element.diagram.scale = 1.5;
    element.diagram.centerRect(element.diagram.findNodeForKey('n1025')!.actualBounds);
    await element.updateComplete;
    const box = element.querySelector('[data-key="n1025"]')!.getBoundingClientRect();
    const corner = onScreen(element, blockOf(element, 'n1025').getDocumentPoint(go.Spot.TopLeft));
    expect(Math.hypot(box.x - corner.x, box.y - corner.y, box.width - 150, box.height - 60)).to.be.below(0.1);
    expect(element.querySelectorAll('b').length).to.be.within(3, 20);
    element.nodes = [];
    await element.updateComplete;
    expect(element.querySelectorAll('b').length).to.equal(0);
  });

  it('keeps data as text, and lets no URL or target run a script', async () => {
    const nodes = [
      { key: 'a', loc: '0 0', text: '<img src=x>', url: ' JaVa\nscript:void 0' },
      { key: 'b', loc: '200 0', text: 'Fine', url: '/page' },
    ];
    const html =
      '<a bind="text; href: url"></a><p bind="innerHTML: text; onclick: text"></p><iframe hidden bind="src: url"></iframe>';
    const { element, problems } = await show(html, nodes);
    expect([inNode(element, 'a', 'a').textContent, element.querySelector('img')]).to.eql(['<img src=x>', null]);
    expect(['a', 'b'].map((key) => inNode(element, key, 'a').getAttribute('href'))).to.eql([
      null,
      `${location.origin}/page`,
    ]);
    expect(problems.join('\n')).to.match(/inner-h.*safe[^]*"onclick" is not[^]*<iframe>[^]*"javascript:" URL/);
  });

  it('is traced into an SVG export as text and shapes, in view or not', async () => {
    const nodes = [
      { key: 'a', loc: '0 0', text: '<script>alert(1)</script>', note: 'typed' },
      { key: 'far', loc: '9000 0', text: 'aaaaaaaaaaaaaaaaaaaa bbbbbbbbbbbbbbbbbbbb' },
    ];
    const html = `<div style="font: 14px monospace" bind="text"></div><p hidden>unseen</p><input size="8" bind="value: note">
      <input type="password" size="8" value="secret"><svg width="20" height="20"><circle r="9" fill="rgb(1, 2, 3)" /></svg>`;
    const { element, problems } = await show(html, nodes, 'width="240"');
    const text = await (await element.export('svg')).text();
    const svg = new DOMParser().parseFromString(text, 'image/svg+xml');
    const lines = [...svg.querySelectorAll('text')].map((each) => each.textContent);
    expect(lines).to.have.members([nodes[0].text, 'typed', '••••••', ...nodes[1].text.split(' '), '••••••']);
    expect([svg.querySelector('script, foreignObject'), problems]).to.eql([null, []]);
    expect(text).to.match(/rgb\(1, 2, 3\)|#010203/);
  });

  it('is in a PNG export and an overview, but not on the canvas under itself', async () => {
    const html = '<div style="width: 90px; height: 50px" bind="style-background-color: color"></div>';
    const { element } = await show(html, [{ key: 'a', loc: '0 0', color: 'rgb(255, 0, 0)' }]);
    const has = (canvas: HTMLCanvasElement, color: string): boolean =>
      `,${canvas.getContext('2d')!.getImageData(0, 0, canvas.width, canvas.height).data.join()},`.includes(
        `,${color},255,${color},255,`,
      );
    const picture = await createImageBitmap(await element.export('png'));
    const copy = Object.assign(document.createElement('canvas'), { width: picture.width, height: picture.height });
    copy.getContext('2d')!.drawImage(picture, 0, 0);
    const overview = element.appendChild(Object.assign(document.createElement('go-overview'), { slot: 'top-left' }));
    await overview.updateComplete;
    const [own, map] = [element, overview].map(({ shadowRoot }) => shadowRoot!.querySelector('canvas')!);
    expect([copy, map, own].map((each) => has(each, '255,0,0'))).to.eql([true, true, false]);
    element.nodes = [{ key: 'a', color: 'rgb(0, 128, 0)' }];
    await element.updateComplete;
    await overview.updateComplete;
    expect(has(map, '0,128,0')).to.equal(true);
  });

  it('gives keys to its inputs, and writes an edit back as one step', async () => {
    const { element } = await show(
      '<input size="8" bind="value: text two-way"><label><input type="checkbox" bind="checked: done two-way">Done</label>',
    );
    element.selection = { nodes: ['a'] };
    const input = inNode(element, 'a', 'input');
    await mouse.click(middleOf(input));
    for (const key of ['End', 'Backspace', 'Delete', 'l', 'Space', 'c', 'Enter']) await keyboard.press(key);
    expect([element.nodes.length, element.nodes[0].text, element.diagram.undoManager.history.count]).to.eql([
      3,
      'Alphl c',
      1,
    ]);
    await mouse.click(shifted(middleOf(inNode(element, 'a', 'label')), 12, 0));
    expect(element.nodes[0].done).to.equal(true);
    element.undo();
    element.undo();
    await element.updateComplete;
    expect([input.value, inNode(element, 'a', '[type]').checked, element.nodes[0].text]).to.eql([
      'Alpha',
      false,
      'Alpha',
    ]);
    element.readonly = true;
    await mouse.click(middleOf(inNode(element, 'a', '[type]')));
    expect([inNode(element, 'a', '[type]').checked, element.nodes[0].done]).to.eql([false, undefined]);
  });

  it('drags the node by its plain content, and fires go-action from a button', async () => {
    const { element } = await show('<b bind="text"></b> <button action="open">Open</button>');
    const actions = heard(element, 'go-action');
    const from = middleOf(inNode(element, 'c', 'b'));
    await mouse.drag(from, shifted(from, 45, 30));
    await element.updateComplete;
    await mouse.click(middleOf(inNode(element, 'c', 'button')));
    expect([element.nodes[2].loc, actions.map(({ action, key }) => [action, key])]).to.eql([
      '155 170',
      [['open', 'c']],
    ]);
  });

  it('comes back, at its size, when the element is put in the page again', async () => {
    const { element } = await show('<div style="width: 90px" bind="text"></div>');
    const parent = element.parentElement!;
    element.remove();
    element.nodes = [{ key: 'new', text: 'New', loc: '0 0' }];
    await element.updateComplete;
    parent.append(element);
    await aTimeout(100);
    await element.updateComplete;
    expect([inNode(element, 'new', 'div').textContent, blockOf(element, 'new').actualBounds.width]).to.eql(['New', 90]);
  });
});
