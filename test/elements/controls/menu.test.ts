import { expect, nextFrame, waitUntil } from '@open-wc/testing';
import { keyboard, mouse, releaseInput, touch } from '../../support/commands.js';
import { heard, mount, shifted, spotOf } from '../page.js';
import { deep, focused, middleOf, violationsIn } from './controls.js';

const popups = (element: Element): HTMLElement[] => deep(element, ':popover-open');
const items = (element: Element): HTMLElement[] =>
  deep(element, 'go-menu-item').filter((item) => item.offsetHeight > 0);
const textOf = (item: Element): string => (item.textContent.trim() || item.shadowRoot!.textContent).trim();

async function openAt(at: { x: number; y: number }): Promise<void> {
  await mouse.click(at, 'right');
  await nextFrame();
}

describe('<go-menu>', () => {
  afterEach(releaseInput);

  it('offers the commands that can be used when it is empty', async () => {
    const { element } = await mount('<go-diagram><go-menu slot="context-menu"></go-menu></go-diagram>');
    const at = spotOf(element, 'c');
    await openAt(at);
    expect(items(element).map(textOf)).to.include.members(['Rename', 'Copy', 'Delete']).and.not.include('Ungroup');
    expect(popups(element)[0].getBoundingClientRect().x).to.be.closeTo(at.x, 4);
    expect(await violationsIn(element.parentElement!)).to.eql([]);
    await mouse.click(middleOf(items(element).at(-1)!));
    expect([element.nodes.length, popups(element).length]).to.eql([2, 0]);
    expect(document.activeElement).to.equal(element);
  });

  it('shows the entries for what was clicked, keeps their listeners, and closes at a press elsewhere', async () => {
    const { element } = await mount(`<go-diagram><go-menu slot="context-menu">
      <go-menu-item action="open" kinds="node">Open</go-menu-item><go-menu-item action="add" kinds="background">Add</go-menu-item>
    </go-menu></go-diagram>`);
    const actions = heard(element, 'go-action');
    let clicks = 0;
    element.querySelector('go-menu-item')!.addEventListener('click', () => clicks++);
    await openAt(shifted(spotOf(element, 'a'), 0, -70));
    expect(items(element).map(textOf)).to.eql(['Add']);
    await mouse.click({ x: 20, y: 500 });
    expect(popups(element)).to.eql([]);
    await openAt(spotOf(element, 'b'));
    await mouse.click(middleOf(items(element)[0]));
    expect([clicks, actions.map(({ action, key }) => [action, key])]).to.eql([1, [['open', 'b']]]);
  });

  it('is worked by the keyboard, and gives the focus back', async () => {
    const { element } = await mount('<go-diagram><go-menu slot="context-menu"></go-menu></go-diagram>');
    await mouse.click(spotOf(element, 'a'));
    const canvas = focused();
    await keyboard.press('Shift+F10');
    await waitUntil(() => focused().textContent.trim() === 'Rename');
    await keyboard.press('ArrowUp');
    expect(focused().textContent.trim()).to.equal('Delete');
    await keyboard.press('c');
    expect(focused().textContent.trim()).to.equal('Cut');
    await keyboard.press('Escape');
    expect([popups(element).length, focused() === canvas]).to.eql([0, true]);
    await keyboard.press('Shift+F10');
    await waitUntil(() => focused().textContent.trim() === 'Rename');
    await keyboard.press('Enter');
    expect(element.diagram.currentTool.name).to.equal('TextEditing');
  });

  it('opens at a long press, and stays when the finger lifts', async () => {
    const { element } = await mount('<go-diagram><go-menu slot="context-menu"></go-menu></go-diagram>');
    element.diagram.toolManager.holdDelay = 600;
    await touch.start(spotOf(element, 'a'));
    await waitUntil(() => popups(element).length === 1, 'no menu', { timeout: 3000 });
    await touch.end();
    await touch.tap(middleOf(items(element).at(-1)!));
    await waitUntil(() => element.nodes.length === 2);
  });

  it('serves a template, with its bindings', async () => {
    const { element, problems } =
      await mount(`<go-diagram><template slot="node"><go-node bind="location: loc | point"><go-text bind="text"></go-text>
      <go-menu slot="context-menu"><go-menu-item action="open" bind="text"></go-menu-item></go-menu></go-node></template></go-diagram>`);
    const actions = heard(element, 'go-action');
    await openAt(spotOf(element, 'b'));
    expect(items(element).map(textOf)).to.eql(['Beta']);
    await mouse.click(middleOf(items(element)[0]));
    expect([actions.map(({ key }) => key), problems, element.querySelector('go-menu')]).to.eql([['b'], [], null]);
    expect(document.activeElement).to.equal(element);
  });
});

describe('a tooltip of HTML', () => {
  afterEach(releaseInput);

  it('shows data as text, can be hovered, and is dismissed by Escape', async () => {
    const nodes = [{ key: 1, text: 'One', note: '<img src=x>' }];
    const { element, problems } = await mount('<go-diagram><p slot="tooltip" bind="text: note">None</p></go-diagram>', {
      nodes,
    });
    expect(element.querySelector('p')!.offsetHeight).to.equal(0);
    element.diagram.toolManager.hoverDelay = 20;
    await mouse.move(spotOf(element, 1), 2);
    await waitUntil(() => popups(element).length === 1);
    expect([element.lastElementChild!.textContent, element.querySelector('img'), problems]).to.eql([
      '<img src=x>',
      null,
      [],
    ]);
    await mouse.move(middleOf(popups(element)[0]), 12);
    expect(popups(element)).to.have.length(1);
    await keyboard.press('Escape');
    expect([popups(element).length, element.children.length]).to.eql([0, 1]);
  });
});
