import { aTimeout, expect, nextFrame, waitUntil } from '@open-wc/testing';
import { setWords } from '../../../src/index.js';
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

  const NESTED = `<go-diagram><go-menu slot="context-menu">
    <go-menu-item>Colour
      <go-menu-item slot="submenu" action="red">Red</go-menu-item>
      <go-menu-item slot="submenu">More<go-menu-item slot="submenu" action="teal">Teal</go-menu-item></go-menu-item>
    </go-menu-item>
    <go-menu-item command="delete"></go-menu-item>
  </go-menu></go-diagram>`;

  it('opens a submenu under the pointer, and closes it at another item', async () => {
    const { element } = await mount(NESTED);
    const actions = heard(element, 'go-action');
    const [colour, red, , , remove] = element.querySelectorAll('go-menu-item');
    await openAt(spotOf(element, 'a'));
    await mouse.move(middleOf(colour));
    await waitUntil(() => popups(element).length === 2);
    await mouse.move(middleOf(remove));
    await waitUntil(() => popups(element).length === 1);
    await mouse.click(middleOf(colour));
    expect(red.getBoundingClientRect().x).to.be.above(colour.getBoundingClientRect().right);
    expect(await violationsIn(element.parentElement!)).to.eql([]);
    await mouse.click(middleOf(red));
    expect([actions.map(({ action, key }) => [action, key]), popups(element)]).to.eql([[['red', 'a']], []]);
  });

  for (const [dir, into, back] of [
    ['ltr', 'ArrowRight', 'ArrowLeft'],
    ['rtl', 'ArrowLeft', 'ArrowRight'],
  ]) {
    it(`goes into a submenu with ${into} for ${dir}`, async () => {
      const { element } = await mount(`<div dir="${dir}">${NESTED}</div>`);
      const actions = heard(element, 'go-action');
      const [colour, red, more, teal, remove] = element.querySelectorAll('go-menu-item');
      await mouse.click(spotOf(element, 'a'));
      const steps = [
        ['Shift+F10', colour, 1],
        [into, red, 2],
        [back, colour, 1],
        ['ArrowDown', remove, 1],
        ['c', colour, 1],
        ['Enter', red, 2],
        ['m', more, 2],
        [into, teal, 3],
        ['Escape', more, 2],
        ['Space', teal, 3],
      ] as const;
      for (const [key, item, open] of steps) {
        await keyboard.press(key);
        await waitUntil(() => document.activeElement === item && popups(element).length === open, key);
      }
      await keyboard.press('Enter');
      expect([actions.map(({ action }) => action), popups(element), document.activeElement]).to.eql([
        ['teal'],
        [],
        element,
      ]);
    });
  }

  it('gives the words of the table to the menu that a long press opens without one', async () => {
    setWords({ delete: 'Löschen' });
    try {
      const { element } = await mount();
      await touch.start(spotOf(element, 'a'));
      await waitUntil(() => deep(element, '[role=menuitem]').length > 0, 'no menu', { timeout: 3000 });
      expect(deep(element, '[role=menuitem]').map((each) => each.textContent)).to.include('Löschen');
    } finally {
      setWords({});
    }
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
    // It looks twice a second for whether the pointer is still there.
    await aTimeout(700);
    expect(popups(element)).to.have.length(1);
    await keyboard.press('Escape');
    expect([popups(element).length, element.children.length]).to.eql([0, 1]);
  });
});
