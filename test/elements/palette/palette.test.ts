import { expect, fixtureSync } from '@open-wc/testing';
import * as go from '../../../src/index.js';
import { keyboard, mouse, releaseInput } from '../../support/commands.js';
import { deepFreeze, heard, mount, NODES, shifted, spotOf, textOf } from '../page.js';

const STEPS = deepFreeze([{ key: 'step', text: 'Step' }]);
const ROW = 'display: flex';

async function paletteIn(root: ParentNode): Promise<go.GoPalette> {
  const palette = Object.assign(root.querySelector('go-palette')!, { nodes: STEPS });
  await palette.updateComplete;
  return palette;
}

describe('<go-palette>', () => {
  afterEach(releaseInput);

  it('uses the templates of its target as they change, unless it has its own', async () => {
    const { element } = await mount(
      '<go-palette for="flow"></go-palette><go-diagram id="flow"><go-node slot="node"><go-text>One</go-text></go-node></go-diagram>',
    );
    const palette = await paletteIn(element.parentElement!);
    expect(textOf(palette, 'step').text).to.equal('One');
    element.querySelector('go-text')!.textContent = 'Two';
    await element.updateComplete;
    expect(textOf(palette, 'step').text).to.equal('Two');
    palette.innerHTML = '<go-node slot="node"><go-text>Own</go-text></go-node>';
    expect([textOf(palette, 'step').text, textOf(element, 'a').text]).to.eql(['Own', 'Two']);
    palette.replaceChildren();
    element.remove();
    expect(textOf(palette, 'step').text).to.equal('Step');
  });

  it('finds a target that comes later, changes its id or is given as a property', async () => {
    const root = fixtureSync('<div><go-palette for="late"></go-palette></div>');
    const palette = await paletteIn(root);
    const [first, second] = [document.createElement('go-diagram'), document.createElement('go-diagram')];
    expect(palette.target).to.equal(null);
    root.append(Object.assign(first, { id: 'late' }), second);
    expect(palette.target).to.equal(first);
    first.id = '';
    second.id = 'late';
    expect(palette.target).to.equal(second);
    palette.target = first;
    expect(palette.target).to.equal(first);
  });

  it('drops a node, and hover is heard once, inside two nested shadow roots', async () => {
    const outer = fixtureSync('<div></div>').attachShadow({ mode: 'open' });
    const inner = outer.appendChild(document.createElement('div')).attachShadow({ mode: 'closed' });
    inner.innerHTML = `<div style="${ROW}"><go-palette for="flow"></go-palette><go-diagram id="flow" style="flex: 1"></go-diagram></div>`;
    const element = Object.assign(inner.querySelector('go-diagram')!, { nodes: NODES });
    const palette = await paletteIn(inner);
    await element.updateComplete;
    const [drops, changes] = [heard(document, 'go-drop'), heard(element, 'go-model-change')];
    const crossings: string[] = [];
    element.diagram
      .findNodeForKey('b')!
      .set({ mouseEnter: () => crossings.push('enter'), mouseLeave: () => crossings.push('leave') });
    await mouse.move(shifted(spotOf(element, 'b'), 0, -70));
    await mouse.move(shifted(spotOf(element, 'b'), 0, 70), 14);
    expect(crossings).to.eql(['enter', 'leave']);

    const at = shifted(spotOf(element, 'c'), -100, -60);
    await mouse.drag(spotOf(palette, 'step'), at, 8);
    await element.updateComplete;
    expect([drops.length, changes.length, element.nodes.length, palette.nodes.length]).to.eql([1, 1, 4, 1]);
    const landed = spotOf(element, drops[0].nodes[0]);
    expect(Math.hypot(landed.x - at.x, landed.y - at.y)).to.be.below(8);
  });

  for (const style of ['transform: scale(0.5); transform-origin: 0 0', 'zoom: 0.5']) {
    it(`drops within a pixel under ${style}, and shows no ring of the keyboard`, async () => {
      const { element } = await mount(
        `<div style="${ROW}; ${style}"><go-palette for="flow"></go-palette><go-diagram id="flow" options="dragging-tool.is-guideline-enabled: false" style="flex: 1"></go-diagram></div>`,
      );
      const palette = await paletteIn(element.parentElement!);
      await element.updateComplete;
      const [from, to] = [spotOf(palette, 'step'), shifted(spotOf(element, 'c'), -90, -35)];
      await mouse.drag(from, to, 8);
      await element.updateComplete;
      const landed = spotOf(element, element.nodes[3].key);
      for (const axis of ['x', 'y'] as const)
        expect(landed[axis] - from[axis]).to.be.closeTo(Math.round(to[axis]) - Math.round(from[axis]), 1);
      expect(getComputedStyle(element.shadowRoot!.querySelector('[part=focus-ring]')!).outlineStyle).to.equal('none');
    });
  }

  it('inserts the selected node with Enter, in a free place and as one step', async () => {
    const { element } = await mount(
      `<div style="${ROW}"><go-palette for="flow"></go-palette><go-diagram id="flow" style="flex: 1"></go-diagram></div>`,
    );
    const palette = await paletteIn(element.parentElement!);
    await mouse.click(spotOf(palette, 'step'));
    await keyboard.press('Enter');
    await keyboard.press('Enter');
    const [first, second] = element.nodes.slice(3).map(({ key }) => element.diagram.findNodeForKey(key)!.actualBounds);
    expect([element.diagram.viewportBounds.containsRect(first), first.intersectsRect(second)]).to.eql([true, false]);
    expect(element.diagram.undoManager.history.count).to.equal(2);
    element.readonly = true;
    expect(palette.insert()).to.eql([]);
  });
});
