import { expect } from '@open-wc/testing';
import * as go from '../../src/core.js';
import { mouse } from '../support/commands.js';
import { pause } from '../support/gestures.js';
import { nodeTemplate, openEditor, setUp } from './editor.js';

describe('selecting', () => {
  it('follows clicks and their modifiers', async () => {
    const { user, a, b, selected, hear } = await openEditor();
    const heard = hear('ChangedSelection');
    await user.clicks(a);
    await user.holding('Shift', () => user.clicks(b));
    expect(selected()).to.eql(['a', 'b']);
    await user.holding('Control', () => user.clicks(a));
    expect(selected()).to.eql(['b']);
    await user.clicks([100, 400]);
    expect([selected(), heard.length]).to.eql([[], 4]);
  });

  it('takes a box after a rest, and at once with Shift', async () => {
    const editor = await openEditor();
    const { user, selected } = editor;
    await user.grabs([300, 30]);
    await pause(200);
    await user.movesTo([500, 200]);
    await user.releases();
    expect(selected()).to.eql(['b']);
    await user.holding('Shift', () => user.drags([300, 250], [500, 450]));
    expect(selected()).to.eql(['b', 'c']);
    editor.expectUntouched();
  });
});

describe('panning', () => {
  it('follows a quick drag of the background, and returns on Escape', async () => {
    const { diagram, user } = await openEditor({ 'dragSelectingTool.delay': 1e6 });
    await user.dragsBy([200, 300], 50, -30);
    expect(go.Point.stringify(diagram.position)).to.equal('-50 30');
    await user.grabs([200, 300]);
    await user.movesTo([100, 200]);
    await user.presses('Escape');
    expect(go.Point.stringify(diagram.position)).to.equal('-50 30');
  });
});

describe('handlers', () => {
  it('hear clicks from the inside outwards, until one has handled it', async () => {
    const { diagram, user, a, hear } = await openEditor();
    const heard = hear('ObjectDoubleClicked', 'BackgroundContextClicked');
    a.set({ click: () => heard.push('node'), doubleClick: () => heard.push('node twice') });
    a.elt(1).set({ click: () => heard.push('inner'), doubleClick: (event) => (event.handled = true) });
    diagram.contextClick = () => heard.push('background');
    await user.doubleClicks(a);
    await user.clicks([200, 400], 'right');
    expect(heard).to.eql(['inner', 'node', 'ObjectDoubleClicked', 'BackgroundContextClicked', 'background']);
  });

  it('hear the pointer enter, rest and leave, and the cursor follows', async () => {
    const { diagram, user, a } = await openEditor({ 'toolManager.hoverDelay': 1e6 });
    const heard: string[] = [];
    setUp(a, () => {
      a.set({ cursor: 'help', mouseEnter: () => heard.push('enter'), mouseLeave: () => heard.push('leave') });
    });
    await user.movesTo([100, 122]);
    const rested = new Promise((resolve) => setUp(a, () => (a.mouseHover = resolve)));
    diagram.toolManager.hoverDelay = 10;
    await user.movesTo(a);
    await rested;
    expect(diagram.currentCursor).to.equal('help');
    await mouse.move({ x: 700, y: 100 });
    expect(heard).to.eql(['enter', 'leave']);
  });

  it('give a control its whole gesture, and a button both of two quick clicks', async () => {
    const { user, a, selected } = await openEditor();
    const heard: string[] = [];
    const note = (word: string) => () => heard.at(-1) === word || heard.push(word);
    setUp(a, () => {
      a.elt(1).set({
        isActionable: true,
        actionDown: note('down'),
        actionMove: note('move'),
        actionUp: note('up'),
        click: note('click'),
      });
    });
    await user.dragsBy(a, 0, 100);
    expect([heard.splice(0), a.data.loc, selected()]).to.eql([['down', 'move', 'up'], '100 100', []]);
    await user.doubleClicks(a);
    expect(heard.filter((word) => word === 'click')).to.have.length(2);
  });
});

describe('tooltips', () => {
  it('show the data of what the pointer rests on, within the viewport', async () => {
    const toolTip = new go.Adornment().add(new go.TextBlock({ width: 300 }).bind('text'));
    const { diagram, user, c } = await openEditor({
      'toolManager.hoverDelay': 10,
      nodeTemplate: nodeTemplate({ toolTip }),
    });
    await user.movesTo(c);
    while (!toolTip.diagram) await pause(10);
    expect((toolTip.elt(0) as go.TextBlock).text).to.equal('Cat');
    expect(diagram.viewportBounds.containsRect(toolTip.actualBounds)).to.equal(true);
    await user.movesTo([100, 250]);
    expect(diagram.toolManager.currentToolTip === null && toolTip.diagram === null).to.equal(true);
  });
});

describe('context menus', () => {
  it('open on a right click, run an item and close', async () => {
    const chosen: unknown[] = [];
    const click = (_: go.InputEvent, item: go.GraphObject) => chosen.push((item.part as go.Adornment).adornedPart!.key);
    const item = go.GraphObject.build<go.Panel>('ContextMenuButton', { click }).add(new go.TextBlock('Go'));
    const contextMenu = go.GraphObject.build<go.Adornment>('ContextMenu').add(item);
    const editor = await openEditor({ nodeTemplate: nodeTemplate({ contextMenu }) });
    const { user, a, b, c, selected } = editor;
    await user.clicks(a, 'right');
    await user.clicks(b, 'right');
    await user.clicks(item);
    await user.presses('Shift+F10');
    await user.clicks(item);
    await user.clicks(a, 'right');
    await user.clicks(c);
    expect([chosen, selected()]).to.eql([['b', 'b'], ['c']]);
    editor.expectIdle();
  });

  it('may be made of HTML, and close on Escape', async () => {
    const heard: unknown[] = [];
    const contextMenu = new go.HTMLInfo({ show: (object) => heard.push(object), hide: () => heard.push('hide') });
    const { user } = await openEditor({ contextMenu });
    await user.clicks([200, 300], 'right');
    await user.presses('Escape');
    expect(heard).to.eql([null, 'hide']);
  });
});
