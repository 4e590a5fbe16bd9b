import { expect } from '@open-wc/testing';
import * as go from '../../src/core.js';
import { keyboard, mouse } from '../support/commands.js';
import { pause, User } from '../support/gestures.js';
import { box, nodeTemplate, openEditor, setUp, show } from './editor.js';

function groupTemplate(): go.Group {
  const mouseDrop: go.Group['mouseDrop'] = ({ diagram }, group) =>
    (group as go.Group).addMembers(diagram.selection, true);
  return new go.Group('Auto', { mouseDrop, computesBoundsAfterDrag: true, handlesDragDropForMembers: true }).add(
    new go.Shape({ fill: 'pink', strokeWidth: 0 }),
    new go.Placeholder({ padding: 20 }),
  );
}

const grouped = (): go.Model =>
  new go.GraphLinksModel([
    { key: 'g', isGroup: true },
    { key: 'a', loc: '100 100', group: 'g' },
    { key: 'b', loc: '400 100' },
  ]);

describe('dragging', () => {
  it('moves a node as one small undo step', async () => {
    const { diagram, user, a, link, steps, hear } = await openEditor();
    const heard = hear('ChangedSelection', 'SelectionMoved');
    await user.grabs(a);
    await mouse.move(user.at([150, 200]), 10);
    await user.releases();
    expect([a.data.loc, steps(), heard]).to.eql(['150 200', ['Move'], ['ChangedSelection', 'SelectionMoved']]);
    expect(diagram.undoManager.transactionToUndo!.changes.count).to.be.below(10);
    expect(link.getPoint(0).y).to.be.above(160);
    await user.presses('Control+z');
    expect([a.data.loc, link.getPoint(0).y]).to.eql(['100 100', 100]);
  });

  it('keeps the shape of a link whose ends both move', async () => {
    const { diagram, user, a, b, link } = await openEditor();
    diagram.commit(() => link.insertPointAt(1, 250, 30));
    diagram.selectCollection([a, b]);
    await user.dragsBy(a, 10, 40);
    expect([b.data.loc, link.getPoint(1).x, link.getPoint(1).y]).to.eql(['410 140', 260, 70]);
  });

  for (const isEnabled of [true, false]) {
    it(`leaves no trace after Escape, with undo ${isEnabled ? 'on' : 'off'}`, async () => {
      const editor = await openEditor({ 'undoManager.isEnabled': isEnabled });
      const { user, a } = editor;
      await user.grabs(a);
      await user.movesTo([200, 300]);
      await user.presses('Escape');
      await user.movesTo([220, 320]);
      await user.releases();
      editor.expectUntouched();
      expect(a.location.x).to.equal(100);
    });
  }

  it('copies with Control, and keeps the copies out of the model until the drop', async () => {
    const { diagram, user, a, b, links, steps } = await openEditor();
    diagram.selectCollection([a, b]);
    await user.grabs(a);
    await user.movesTo([100, 200]);
    await user.holding('Control', async () => {
      await user.movesTo([100, 250]);
      expect([a.location.y, diagram.model.nodeDataArray.length]).to.eql([100, 3]);
      expect(diagram.toolManager.draggingTool.copiedParts!.count).to.equal(3);
      await user.releases();
    });
    expect(diagram.model.nodeDataArray.map(({ loc }) => loc).slice(3)).to.eql(['100 250', '400 250']);
    expect([links().length, steps(), diagram.nodes.count]).to.eql([2, ['Copy'], 5]);
  });

  it('snaps to the grid, and obeys limits, dragComputation and movable', async () => {
    const { diagram, user, a, b, c } = await openEditor({ 'draggingTool.isGridSnapEnabled': true });
    setUp(b, () => {
      b.maxLocation = new go.Point(NaN, Infinity);
      c.movable = false;
    });
    diagram.selectCollection([a, b, c]);
    await user.dragsBy(a, 33, 48);
    expect([a, b, c].map(({ data }) => data.loc)).to.eql(['130 150', '400 150', '400 350']);
    setUp(a, () => {
      a.dragComputation = (_, wanted, snapped) => new go.Point(wanted.x, snapped.y);
    });
    await user.dragsBy(a, 33, 48);
    expect(a.data.loc).to.equal('163 200');
  });

  it('routes an avoiding link again that was carried onto a node', async () => {
    const linkTemplate = new go.Link({ routing: go.Routing.AvoidsNodes }).add(new go.Shape());
    const { diagram, user, a, b, c, link } = await openEditor({ linkTemplate });
    diagram.commit(() => c.moveTo(250, 350, true));
    diagram.selectCollection([a, b]);
    await user.dragsBy(a, 0, 250);
    expect(link.points.any(({ y }) => Math.abs(y - 350) > 30)).to.equal(true);
  });

  it('takes a subtree along', async () => {
    const { user, a, b } = await openEditor({ 'draggingTool.dragsTree': true });
    await user.dragsBy(a, 0, 50);
    expect(b.data.loc).to.equal('400 150');
  });

  it('moves a group with its members, and drops into and out of it', async () => {
    const mouseDrop = ({ diagram }: go.InputEvent) => diagram.commandHandler.addTopLevelParts(diagram.selection);
    const { diagram, user, a, b } = await openEditor({ groupTemplate: groupTemplate(), mouseDrop, model: grouped() });
    const crossings: string[] = [];
    const group = diagram.findNodeForKey('g')!;
    group.set({ mouseDragEnter: () => crossings.push('enter'), mouseDragLeave: () => crossings.push('leave') });
    await user.dragsBy([50, 100], 20, 100);
    expect(a.data.loc).to.equal('120 200');
    await user.drags(b, a);
    expect([b.data.group, crossings]).to.eql(['g', ['enter', 'leave']]);
    await user.drags(b, [400, 400]);
    expect([b.data.group, group.actualBounds.width]).to.eql([undefined, 120]);
  });

  it('lets a drop handler refuse the drop', async () => {
    const editor = await openEditor({ mouseDrop: ({ diagram }: go.InputEvent) => diagram.currentTool.doCancel() });
    await editor.user.dragsBy(editor.a, 0, 100);
    editor.expectUntouched();
  });

  it('snaps to guidelines, and shows them', async () => {
    const editor = await openEditor({ 'draggingTool.isGuidelineEnabled': true });
    const { diagram, user, a } = editor;
    await user.grabs(a);
    await user.movesTo([200, 346]);
    const lines = [...diagram.findLayer('Tool')!.parts];
    expect(lines.map(({ location, actualBounds }) => [location.y, actualBounds.width])).to.eql([[350, 281]]);
    await user.releases();
    expect(a.data.loc).to.equal('200 350');
    editor.expectIdle();
  });

  it('drags a link off its nodes and onto others', async () => {
    const linkTemplate = new go.Link({ relinkableFrom: true, relinkableTo: true }).add(new go.Shape());
    const init = { linkTemplate, 'draggingTool.dragsLink': true, 'relinkingTool.portGravity': 20 };
    const { user, link, links } = await openEditor(init);
    await user.drags([250, 100], [250, 350]);
    expect([links(), link.getPoint(0).y]).to.eql([['undefined>c'], 350]);
    await user.presses('Control+z');
    expect([links(), link.getPoint(0).y]).to.eql([['a>b'], 100]);
  });

  it('scrolls while the pointer rests at the edge', async () => {
    const { diagram, user, c } = await openEditor({ autoScrollInterval: 10, scrollMode: go.ScrollMode.Document });
    await user.grabs(c);
    await mouse.move({ x: 595, y: 350 }, 2);
    while (diagram.position.x < 150) await pause(20);
    await user.releases();
    expect(c.location.x).to.be.closeTo(diagram.position.x + 595, 10);
  });
});

describe('dragging from a palette', () => {
  async function openBoth(init?: go.ObjectData) {
    const inShadow = (style: string): HTMLElement => {
      const outer = box(style).attachShadow({ mode: 'open' });
      return box('width:100%;height:100%', box('width:100%;height:100%', outer).attachShadow({ mode: 'open' }));
    };
    const editor = await openEditor(init, inShadow('width:500px;height:500px'));
    const model = new go.GraphLinksModel([{ key: 'a', text: 'New' }]);
    const palette = await show(
      new go.Palette({ nodeTemplate: nodeTemplate(), model }),
      inShadow('left:600px;width:150px;height:300px'),
    );
    const item = palette.nodes.first()!;
    await new User(palette).grabs(item);
    return { editor, palette, item, ...editor };
  }

  it('shows the node under the pointer all the way, through nested shadow roots', async () => {
    const { editor, diagram, user, palette, steps, hear } = await openBoth();
    const heard = hear('ExternalObjectsDropped');
    await mouse.move({ x: 550, y: 200 }, 3);
    const ghost = document.querySelector('.goDragGhost svg')!.getBoundingClientRect();
    expect(ghost.x + ghost.width / 2).to.be.closeTo(550, 2);
    expect(ghost.y + ghost.height / 2).to.be.closeTo(200, 2);
    await user.movesTo([200, 300]);
    expect(document.querySelectorAll('.goDragGhost').length).to.equal(0);
    expect(diagram.findLayer('Tool')!.parts.first()!.location.y).to.be.closeTo(300, 1);
    expect(diagram.model.nodeDataArray.length).to.equal(3);
    await user.releases();
    const { data, location } = diagram.selection.first()!;
    expect([data.text, steps(), heard]).to.eql(['New', ['ExternalCopy'], ['ExternalObjectsDropped']]);
    expect(location.distanceSquared(200, 300)).to.be.below(1);
    expect([palette.nodes.count, palette.currentTool.name]).to.eql([1, 'ToolManager']);
    editor.expectIdle();
  });

  it('leaves no trace after Escape', async () => {
    const { editor, user } = await openBoth();
    await user.movesTo([200, 300]);
    await keyboard.press('Escape');
    await user.releases();
    editor.expectUntouched();
  });

  for (const [reason, init] of Object.entries({
    'does not allow drops': { allowDrop: false },
    'has a handler that cancels': { mouseDrop: ({ diagram }: go.InputEvent) => diagram.currentTool.doCancel() },
  })) {
    it(`drops nothing on a diagram that ${reason}`, async () => {
      const { editor, user } = await openBoth(init);
      await user.movesTo([200, 300]);
      await user.releases();
      editor.expectUntouched();
      expect(document.querySelectorAll('.goDragGhost').length).to.equal(0);
    });
  }
});
