import { expect } from '@open-wc/testing';
import * as go from '../../src/core.js';
import { vetoes } from '../../src/tools/vetoes.js';
import { keyboard, mouse } from '../support/commands.js';
import { box, openEditor, problems, setUp } from './editor.js';

describe('commands', () => {
  it('select all, delete, undo and redo', async () => {
    const { diagram, user, links, hear } = await openEditor();
    await user.clicks([200, 300]);
    await user.presses('Control+a');
    const heard = hear('ChangingSelection', 'SelectionDeleting', 'SelectionDeleted', 'ChangedSelection');
    await user.presses('Delete');
    expect(heard).to.eql(['ChangingSelection', 'SelectionDeleting', 'SelectionDeleted', 'ChangedSelection']);
    await user.presses('Meta+z');
    expect([diagram.nodes.count, links()]).to.eql([3, ['a>b']]);
    await user.presses('Control+Shift+z');
    expect(diagram.nodes.count).to.equal(0);
  });

  it('respect permissions and vetoes', async () => {
    const editor = await openEditor({ isReadOnly: true });
    const { diagram, user, a } = editor;
    await user.clicks(a);
    for (const chord of ['Delete', 'Control+x', 'F2']) await user.presses(chord);
    await user.dragsBy(a, 50, 50);
    diagram.isReadOnly = false;
    setUp(a, () => {
      a.deletable = false;
    });
    await user.presses('Backspace');
    setUp(a, () => {
      a.deletable = true;
    });
    vetoes.set(diagram, { mayDelete: () => false });
    await user.presses('Backspace');
    editor.expectUntouched();
  });

  it('delete subtrees, or leave links loose', async () => {
    const { diagram, a, links } = await openEditor({ 'commandHandler.deletesConnectedLinks': false });
    const { commandHandler } = diagram;
    diagram.select(a);
    commandHandler.deleteSelection();
    expect(links()).to.eql(['undefined>b']);
    commandHandler.undo();
    commandHandler.deletesTree = true;
    diagram.select(a);
    commandHandler.deleteSelection();
    expect([links(), diagram.nodes.count]).to.eql([[], 1]);
  });

  it('group and ungroup', async () => {
    const { diagram, user, a, b, link, selected } = await openEditor({
      'commandHandler.archetypeGroupData': { text: 'g', isGroup: true },
    });
    diagram.groupTemplate.ungroupable = true;
    await user.clicks(a);
    b.isSelected = true;
    await user.presses('Control+g');
    expect([link.containingGroup!.data.text, selected()]).to.eql(['g', [a.data.group]]);
    await user.presses('Control+Shift+g');
    expect([a.data.group, diagram.nodes.count, diagram.selection.count]).to.eql([undefined, 3, 3]);
  });

  it('zoom and scroll by keys, and leave other keys to the page', async () => {
    const { diagram, user, c } = await openEditor();
    const passed: string[] = [];
    diagram.div!.addEventListener('keydown', ({ key }) => passed.push(key));
    await user.clicks(c);
    await user.presses('ArrowDown');
    expect(diagram.position.y).to.equal(16);
    await user.presses(' ');
    expect(diagram.viewportBounds.center.equalTo(400, 350)).to.equal(true);
    await user.presses('Control+-');
    expect(diagram.scale).to.be.closeTo(1 / 1.05, 1e-9);
    for (const chord of ['Control+0', 'q', 'Escape', 'Escape']) await user.presses(chord);
    expect([diagram.scale, passed.filter((key) => key !== 'Control')]).to.eql([1, ['q', 'Escape']]);
  });

  it('download the diagram as SVG', async () => {
    const { diagram } = await openEditor({ 'model.name': 'farm' });
    const anchor = HTMLAnchorElement.prototype;
    const saved = new Promise<[string, Promise<Response>]>((resolve) => {
      anchor.click = function (this: HTMLAnchorElement) {
        resolve([this.download, fetch(this.href)]);
      };
    });
    diagram.commandHandler.downloadSvg();
    Reflect.deleteProperty(anchor, 'click');
    const [name, response] = await saved;
    expect(name).to.equal('farm.svg');
    expect(await (await response).text()).to.contain('Bee');
  });

  it('know their keys on other layouts', () => {
    const keyOf = (key: string, code: string): string => Object.assign(new go.InputEvent(), { key, code }).commandKey;
    expect([keyOf('я', 'KeyZ'), keyOf('z', 'KeyY'), keyOf('w', 'KeyZ')]).to.eql(['z', 'z', 'KeyZ']);
  });
});

describe('the clipboard', () => {
  /** Stands for another tab: text that leaves and enters by the system's clipboard. */
  async function throughTextArea(edit: (text: string) => string): Promise<void> {
    const area = box('left:620px').appendChild(document.createElement('textarea'));
    await mouse.click({ x: 640, y: 12 });
    await keyboard.press('Control+v');
    area.value = edit(area.value);
    await keyboard.press('Control+a');
    await keyboard.press('Control+c');
  }

  it('pastes nodes with the links between them, each time further off', async () => {
    const { diagram, user, a, b, links } = await openEditor({ 'commandHandler.pasteOffset': new go.Point(10, 20) });
    await user.clicks(a);
    b.isSelected = true;
    for (const chord of ['Control+c', 'Control+v', 'Control+v']) await user.presses(chord);
    expect(diagram.model.nodeDataArray.slice(3).map(({ loc }) => loc)).to.eql([
      '110 120',
      '410 120',
      '120 140',
      '420 140',
    ]);
    expect(new Set(links()).size).to.equal(3);
  });

  it("goes out and in through the system's, with the classes of values", async () => {
    const { diagram, user, a, b, links } = await openEditor();
    a.data.size = new go.Size(3, 4);
    await user.clicks(a);
    b.isSelected = true;
    await user.presses('Control+c');
    await throughTextArea((text) => text.replace('Ant', 'Asp'));
    await user.clicks([200, 400]);
    await user.presses('Control+v');
    const { text, size, loc } = diagram.selection.first()!.data;
    expect([text, size instanceof go.Size, loc, links().length]).to.eql(['Asp', true, '100 100', 2]);
  });

  it('reports pasted parts that are damaged, and pastes nothing', async () => {
    const editor = await openEditor();
    await editor.user.clicks(editor.a);
    await editor.user.presses('Control+c');
    await throughTextArea((text) => text.replace('"place"', '"lost"'));
    await editor.user.clicks([200, 400]);
    await editor.user.presses('Control+v');
    expect(problems.splice(0).join()).to.contain('Reading the pasted parts failed');
    editor.expectUntouched();
  });
});
