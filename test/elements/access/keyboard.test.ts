import { expect, nextFrame } from '@open-wc/testing';
import type Axe from 'axe-core';
import * as go from '../../../src/index.js';
import { keyboard, mouse, releaseInput } from '../../support/commands.js';
import { heard, LINKS, mount, NODES, shifted, spotOf } from '../page.js';

async function press(keys: string): Promise<void> {
  for (const key of keys.split(' ')) await keyboard.press(key);
}

const surfaceOf = ({ shadowRoot }: Element): HTMLElement => shadowRoot!.querySelector('[role=application]')!;
const cursorOf = (element: Element): HTMLElement | null =>
  element.shadowRoot!.getElementById(surfaceOf(element).getAttribute('aria-activedescendant') ?? '');
const focused = (element: Element): string | null => cursorOf(element)?.ariaLabel ?? null;
const spoken = ({ shadowRoot }: Element): string | null => shadowRoot!.querySelector('.spoken[aria-live]')!.textContent;

/** The names of what has the focus after each key. */
async function trail(element: Element, keys: string): Promise<string> {
  const names = [];
  for (const key of keys.split(' ')) {
    await keyboard.press(key);
    names.push(focused(element)?.split('.')[0]);
  }
  return names.join();
}

async function enter(markup?: string, data?: object): Promise<go.GoDiagram> {
  const { element } = await mount(markup, data);
  element.focus();
  return element;
}

describe('the keyboard in <go-diagram>', () => {
  afterEach(async () => {
    go.setWords({});
    await releaseInput();
  });

  it('has one tab stop, and a ring on the focused node', async () => {
    const { element } = await mount('<button>Before</button><go-diagram></go-diagram><button>After</button>');
    (element.previousElementSibling as HTMLElement).focus();
    await press('Tab ArrowRight');
    const ring = cursorOf(element)!;
    const { x, y, width, height } = ring.getBoundingClientRect();
    const middle = spotOf(element, 'a');
    expect(Math.hypot(x + width / 2 - middle.x, y + height / 2 - middle.y)).to.be.below(1);
    expect([ring.ariaRoleDescription, ring.ariaLabel, getComputedStyle(ring).outlineStyle]).to.eql([
      'node',
      'Alpha. Links to Beta',
      'solid',
    ]);
    await press('Tab');
    expect([document.activeElement!.textContent, getComputedStyle(ring).outlineStyle]).to.eql(['After', 'none']);
  });

  it('goes among nodes by direction, in reading order and along links', async () => {
    const element = await enter(undefined, { nodes: NODES, links: [...LINKS, { from: 'c', to: 'a', text: 'back' }] });
    expect(await trail(element, 'Home ArrowRight ArrowDown ArrowDown')).to.equal('Alpha,Beta,Gamma,Gamma');
    expect(spoken(element)).to.equal('Nothing there');
    expect(await trail(element, 'Shift+N Shift+N n End Home')).to.equal('Beta,Alpha,Beta,Gamma,Alpha');
    await press('Control+ArrowRight Control+ArrowRight');
    expect(focused(element)).to.equal('Gamma to Alpha. back. 2 of 2');
    expect(await trail(element, 'ArrowDown Control+ArrowRight End')).to.equal('Gamma,Gamma to Alpha,Alpha');
    expect(element.selection.nodes).to.eql([]);
  });

  it('reaches nodes that lie exactly on each other', async () => {
    const element = await enter(undefined, { nodes: ['A', 'B', 'C'].map((key) => ({ key, loc: '0 0' })), links: [] });
    expect((await trail(element, 'n n n')).split(',')).to.have.members(['A', 'B', 'C']);
  });

  it('selects with Space, and moves the selection in steps or by carrying it', async () => {
    const element = await enter();
    const clicks = heard(element, 'go-part-click');
    await press('Home Space ArrowRight Shift+Space');
    expect([element.selection.nodes, spoken(element), clicks.length]).to.eql([['a', 'b'], 'Selected Beta', 2]);
    await press('Shift+Space Shift+ArrowDown');
    expect([element.nodes[0].loc, element.nodes[1].loc, spoken(element)]).to.eql([
      '0 0',
      '220 8',
      'Moved Beta to 220, 8',
    ]);
    await press('m ArrowRight ArrowRight Shift+ArrowUp Enter');
    expect([element.nodes[1].loc, element.diagram.undoManager.history.count]).to.eql(['236 7', 2]);
    await press('m ArrowLeft Escape');
    expect([element.nodes[1].loc, spoken(element), element.diagram.undoManager.isInTransaction]).to.eql([
      '236 7',
      'Cancelled',
      false,
    ]);
  });

  it('carries a node to another lane, though steps with Shift stay in its own', async () => {
    const lane = { isGroup: true, category: 'Lane', group: 'pool', size: '300 70' };
    const nodes = [
      { key: 'pool', isGroup: true, category: 'Pool' },
      { ...lane, key: 'upper', loc: '0 0' },
      { ...lane, key: 'lower', loc: '0 70' },
      { key: 'a', group: 'upper', loc: '100 24' },
    ];
    const element = await enter(undefined, { nodes, links: [] });
    await mouse.click(spotOf(element, 'a'));
    await press('Shift+ArrowDown '.repeat(7).trim());
    expect(element.nodes[3].group).to.equal('upper');
    await press(`m ${'ArrowDown '.repeat(7)}Enter`);
    expect(element.nodes[3].group).to.equal('lower');
  });

  it('links by the same rules as the pointer', async () => {
    const element = await enter();
    const drawn = heard(element, 'go-link-drawn');
    await press('Home l ArrowRight Enter');
    expect(spoken(element)).to.equal('Cannot link to Beta');
    element.addEventListener('go-before-link', (event) => event.preventDefault(), { once: true });
    await press('ArrowDown Enter');
    expect(element.links.length).to.equal(1);
    await press('Enter');
    expect([drawn.map(({ from, to }) => [from, to]), spoken(element)]).to.eql([[['a', 'c']], 'Linked Alpha to Gamma']);
  });

  it('moves and links with single clicks, from commands', async () => {
    const element = await enter(
      '<go-toolbar for="flow"><go-command command="move"></go-command><go-command command="connect"></go-command></go-toolbar><go-diagram id="flow"></go-diagram>',
    );
    const run = async (command: string): Promise<void> => {
      await mouse.click(spotOf(element, 'c'));
      const { x, y } = document.querySelector(`[command=${command}]`)!.getBoundingClientRect();
      await mouse.click({ x: x + 10, y: y + 10 });
    };
    await run('connect');
    await mouse.click(spotOf(element, 'b'));
    expect([element.links.length, spoken(element)]).to.eql([2, 'Linked Gamma to Beta']);
    await run('move');
    const place = shifted(spotOf(element, 'c'), 170, -50);
    await mouse.click(place);
    const { x, y } = element.diagram.findNodeForKey('c')!.location;
    expect(Math.hypot(x - 280, y - 90)).to.be.below(1);
    expect([element.diagram.undoManager.history.count, element.shadowRoot!.querySelector('.hint')]).to.eql([2, null]);
  });

  describe('at the handles of a part', () => {
    const MARKUP = `<go-diagram id="d">
      <go-node slot="node" resizable rotatable resize-object-name="box" location-spot="Center"
        bind="location: loc | point two-way; angle two-way">
        <go-shape name="box" width="80" height="40" min-size="72 20" port-id="" from-linkable to-linkable
          bind="desired-size: size | size two-way"></go-shape>
      </go-node>
      <go-link slot="link" routing="Orthogonal" reshapable relinkable-from relinkable-to><go-shape></go-shape></go-link>
    </go-diagram><go-command for="d" command="resize"></go-command>`;

    it('resizes, as one step for each handle', async () => {
      const element = await enter(MARKUP);
      const corner = spotOf(element, 'a', go.Spot.TopLeft);
      await press('Home h');
      expect(spoken(element)).to.match(/^Resizing Alpha at the bottom right\./);
      await press('ArrowLeft ArrowLeft ArrowLeft ArrowRight ArrowRight Shift+ArrowDown');
      expect(spoken(element)).to.equal('88 by 41');
      await press('h ArrowRight ArrowDown Enter');
      expect([element.nodes[0].size, spoken(element)]).to.eql(['96 41', 'Resized Alpha to 96 by 41']);
      expect(spotOf(element, 'a', go.Spot.TopLeft)).to.eql(corner);
      await press('h ArrowDown Escape');
      expect([element.nodes[0].size, element.diagram.undoManager.history.count]).to.eql(['96 41', 2]);
    });

    it('rotates, also by less than the angle that snaps', async () => {
      const element = await enter(MARKUP);
      await press('Home Shift+H Shift+ArrowRight ArrowRight ArrowRight Enter');
      expect(element.nodes[0].angle).to.be.closeTo(31, 1e-6);
      expect(spoken(element)).to.equal('Rotated Alpha to 31 degrees');
    });

    it('reconnects either end of a link, unless the app refuses it', async () => {
      const element = await enter(MARKUP);
      const ends = (): unknown[] => [element.links[0].from, element.links[0].to];
      element.addEventListener('go-before-link', (event) => event.preventDefault(), { once: true });
      await press('Home Control+ArrowRight h End ArrowDown Enter');
      expect([ends(), spoken(element)]).to.eql([['a', 'b'], 'Cannot link to Gamma']);
      await press('Enter');
      expect([ends(), spoken(element)]).to.eql([['a', 'c'], 'Linked Alpha to Gamma']);
      await press('Control+ArrowRight h h Home ArrowRight Enter');
      expect(ends()).to.eql(['b', 'c']);
      await press('Control+z');
      expect(ends()).to.eql(['a', 'c']);
    });

    it('reshapes a link', async () => {
      const element = await enter(MARKUP, { nodes: [NODES[0], { key: 'b', loc: '260 90' }], links: LINKS });
      const link = element.diagram.links.first()!;
      const { x } = link.getPoint(2);
      await press('Home Control+ArrowRight h h h ArrowRight ArrowRight Enter');
      expect([link.getPoint(2).x, link.getPoint(3).x, spoken(element)]).to.eql([x + 16, x + 16, 'Reshaped Alpha to b']);
    });

    it('resizes with single clicks, by a handle that the user chooses', async () => {
      const element = await enter(MARKUP);
      await mouse.click(spotOf(element, 'b'));
      element.nextElementSibling!.shadowRoot!.querySelector('button')!.click();
      const left = spotOf(element, 'b', go.Spot.Left);
      await mouse.click(left);
      expect(spoken(element)).to.match(/^Resizing Beta at the left\./);
      await mouse.click(shifted(left, -30, 5));
      const { width, height } = go.Size.parse(element.nodes[1].size);
      expect([Math.abs(width - 110) <= 1, height, element.diagram.currentTool.name]).to.eql([true, 40, 'ToolManager']);
    });

    it('reconnects a link with a single click', async () => {
      const element = await enter(MARKUP.replace('"resize"', '"reconnect"'));
      element.selection = { links: ['ab'] };
      await element.updateComplete;
      element.nextElementSibling!.shadowRoot!.querySelector('button')!.click();
      await mouse.click(spotOf(element, 'c'));
      expect(element.links[0]).to.include({ from: 'a', to: 'c' });
    });

    it('finds none when it is read-only', async () => {
      const element = await enter(MARKUP.replace('id="d"', 'readonly'));
      await press('Home h');
      expect(spoken(element)).to.equal('Not possible here');
    });
  });

  it('renames, deletes and undoes, and keeps a focus', async () => {
    const element = await enter();
    await press('Home F2');
    await keyboard.type('One');
    await press('Enter');
    expect([spoken(element), focused(element)]).to.eql(['Renamed Alpha to One', 'One. Selected. Links to Beta']);
    await press('ArrowRight Delete');
    await element.updateComplete;
    expect([element.nodes.map(({ key }) => key), spoken(element), focused(element)]).to.eql([
      ['a', 'c'],
      'Deleted Beta',
      'Gamma',
    ]);
    await press('Control+z');
    expect([element.nodes.length, spoken(element)]).to.eql([3, 'Undone']);
  });

  it('deletes no second node for one who has only clicked', async () => {
    const element = await enter();
    await mouse.click(spotOf(element, 'a'));
    await press('Delete Delete');
    expect([element.nodes.length, focused(element)]).to.eql([2, null]);
  });

  it('collapses groups and trees, and edits nothing when read-only', async () => {
    const nodes = [
      { key: 'Team', isGroup: true },
      { key: 'Ann', group: 'Team' },
    ];
    const element = await enter(undefined, { nodes, links: [] });
    await press('Home ArrowDown');
    expect(focused(element)).to.equal('Ann. In Team');
    await press('ArrowUp c');
    expect([spoken(element), focused(element), element.nodes[0].collapsed]).to.eql([
      'Collapsed Team',
      'Team. Collapsed',
      true,
    ]);
    Object.assign(element, { nodes: NODES, links: LINKS });
    await element.updateComplete;
    await press('Home c');
    expect(element.diagram.findNodeForKey('b')!.isVisible()).to.equal(false);
    await press('c');
    element.readonly = true;
    const before = element.toJson();
    await press('Shift+ArrowDown Delete c m l');
    expect([element.toJson(), spoken(element)]).to.eql([before, 'Not possible here']);
  });

  it('reaches the ports, buttons and menu of a node', async () => {
    const element = await enter(`<go-diagram><go-node slot="node" type="Horizontal" bind="location: loc | point">
      <go-text bind="text"></go-text><go-button action="open">Open</go-button>
      <go-shape width="9" height="9" port-id="first" from-linkable to-linkable></go-shape><go-shape width="9" height="9" port-id="second" from-linkable to-linkable></go-shape>
      <go-adornment slot="context-menu" type="Vertical"><go-button action="one">One</go-button><go-button action="two">Two</go-button></go-adornment>
    </go-node></go-diagram>`);
    const [actions, drawn] = [heard(element, 'go-action'), heard(element, 'go-link-drawn')];
    expect(await trail(element, 'End p Enter p p l Home p p')).to.equal(
      'Gamma,Open,Open,first,second,second,Alpha,Open,first',
    );
    await press('Enter Home');
    expect(drawn.map(({ fromPort, toPort }) => [fromPort, toPort])).to.eql([['second', 'first']]);
    expect(await trail(element, 'Shift+F10 ArrowDown Enter')).to.equal('One,Two,Gamma');
    expect(actions.map(({ action, key }) => `${action} ${key}`)).to.eql(['open c', 'two c']);
  });

  it('keeps its DOM and its work small in a large graph, and scrolls to the focus', async () => {
    const nodes = Array.from({ length: 4900 }, (_, key) => ({
      key,
      loc: `${(key % 70) * 120} ${Math.floor(key / 70) * 80}`,
    }));
    const links = nodes.slice(1, 9).map(({ key }) => ({ from: 0, to: key }));
    const element = await enter(undefined, { nodes, links });
    await press('Home');
    expect(focused(element)).to.equal('0. Links to 1, 2, 3, 4, 5 and 3 more');
    const size = element.shadowRoot!.querySelectorAll('*').length;
    let looks = 0;
    for (const node of element.diagram.nodes) Object.defineProperty(node, 'selectable', { get: () => ++looks > 0 });
    expect(await trail(element, 'End ArrowUp ArrowLeft n')).to.equal('4899,4829,4828,4829');
    expect(looks).to.be.within(1, 500);
    expect(element.diagram.viewportBounds.containsRect(element.diagram.findNodeForKey(4829)!.actualBounds)).to.equal(
      true,
    );
    expect(element.shadowRoot!.querySelectorAll('*').length).to.equal(size);
  });

  it('speaks the words of the table, and the label in the data', async () => {
    go.setWords({ node: 'Knoten', linksTo: 'Führt zu {names}' });
    const element = await enter(undefined, {
      nodes: [{ ...NODES[0], ariaLabel: 'Start {names}' }, NODES[1]],
      links: LINKS,
    });
    await press('Home');
    expect([cursorOf(element)!.ariaRoleDescription, focused(element)]).to.eql([
      'Knoten',
      'Start {names}. Führt zu Beta',
    ]);
  });

  it('inserts from a palette, and passes axe', async () => {
    const { element } = await mount(
      '<div style="display: flex"><go-palette for="flow"></go-palette><go-diagram id="flow" style="flex: 1"></go-diagram></div>',
    );
    const palette = element.previousElementSibling as go.GoPalette;
    palette.nodes = [{ text: 'Step' }, { text: 'Question' }];
    await palette.updateComplete;
    palette.focus();
    await press('ArrowDown n Enter Tab');
    await nextFrame();
    expect([spoken(element), focused(element)]).to.eql(['Inserted Question', 'Question. Selected']);
    await press('l');
    const script = Object.assign(document.createElement('script'), { src: '/node_modules/axe-core/axe.min.js' });
    await new Promise((resolve) => document.head.appendChild(script).addEventListener('load', resolve));
    const { axe } = window as unknown as { axe: typeof Axe };
    const { violations } = await axe.run(element.parentElement!);
    expect(violations.map(({ id, nodes }) => `${id}: ${nodes[0].html}`)).to.eql([]);
  });
});
