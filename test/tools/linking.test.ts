import { expect } from '@open-wc/testing';
import * as go from '../../src/core.js';
import { vetoes } from '../../src/tools/vetoes.js';
import { openEditor, rim, setUp } from './editor.js';

const relinkable = (): go.Link => new go.Link({ relinkableFrom: true, relinkableTo: true }).add(new go.Shape());

describe('linking', () => {
  it('draws a link to the port that attracts it', async () => {
    const editor = await openEditor({ 'linkingTool.archetypeLinkData': { text: 'new' } });
    const { diagram, user, a, c, links, steps, hear } = editor;
    const heard = hear('LinkDrawn', 'ChangedSelection');
    await user.grabs(rim(a));
    await user.movesTo([300, 350]);
    const { temporaryLink, targetPort } = diagram.toolManager.linkingTool;
    expect(targetPort === c.port).to.equal(true);
    expect(temporaryLink.points.last()!.distanceSquaredPoint(c.location)).to.be.below(55 ** 2);
    await user.releases();
    expect([links(), steps(), heard]).to.eql([['a>b', 'a>c'], ['Linking'], ['LinkDrawn', 'ChangedSelection']]);
    expect(diagram.selection.first()!.data.text).to.equal('new');
    editor.expectIdle();
  });

  it('draws backwards from a port that only takes links', async () => {
    const { user, a, c, links } = await openEditor();
    setUp(c, () => {
      c.port.fromLinkable = false;
    });
    await user.drags(rim(c), a);
    expect(links()).to.eql(['a>b', 'a>c']);
  });

  it('makes no link to nowhere, unless that is allowed', async () => {
    const editor = await openEditor();
    await editor.user.drags(rim(editor.a), [100, 400]);
    editor.expectUntouched();
    editor.diagram.toolManager.linkingTool.isUnconnectedLinkValid = true;
    await editor.user.drags(rim(editor.a), [100, 400]);
    expect((editor.diagram.selection.first() as go.Link).points.last()!.y).to.equal(400);
  });

  it('applies each rule of validity', async () => {
    const { diagram, a, b, c } = await openEditor();
    const tool = diagram.toolManager.linkingTool;
    const allows = (from: go.Node, to: go.Node): boolean => tool.isValidLink(from, from.port, to, to.port);
    const verdicts = (): boolean[] => [allows(b, a), allows(c, b), allows(a, c)];
    expect([allows(a, a), allows(a, b), ...verdicts()]).to.eql([false, false, true, true, true]);
    for (const [mode, expected] of [
      [go.CycleMode.NotDirected, [false, true, true]],
      [go.CycleMode.NotUndirected, [false, true, true]],
      [go.CycleMode.DestinationTree, [false, false, true]],
      [go.CycleMode.SourceTree, [false, true, false]],
    ] as const) {
      diagram.validCycle = mode;
      expect(verdicts(), go.CycleMode[mode]).to.eql(expected);
    }
    diagram.validCycle = go.CycleMode.All;
    setUp(b, () => {
      b.port.toMaxLinks = 1;
      c.linkValidation = () => false;
    });
    expect(verdicts()).to.eql([true, false, false]);
    setUp(a, () => {
      a.port.set({ fromLinkableSelfNode: true, toLinkableSelfNode: true });
    });
    expect(allows(a, a)).to.equal(true);
    tool.linkValidation = (from) => from !== b;
    expect(allows(b, a)).to.equal(false);
  });

  it('sets the parent in a TreeModel', async () => {
    const model = new go.TreeModel([
      { key: 'a', loc: '100 100' },
      { key: 'c', loc: '400 350' },
    ]);
    const { user, a, c } = await openEditor({ model });
    await user.drags(rim(a), c);
    expect(c.data.parent).to.equal('a');
  });

  it('leaves no trace after Escape or a veto', async () => {
    const editor = await openEditor();
    const { diagram, user, a, c } = editor;
    await user.grabs(rim(a));
    await user.movesTo(c);
    await user.presses('Escape');
    await user.releases();
    editor.expectUntouched();
    const asked: unknown[] = [];
    vetoes.set(diagram, { mayLink: ({ toNode }) => asked.push(toNode?.key) < 0 });
    await user.drags(rim(a), c);
    editor.expectUntouched();
    expect(asked).to.eql(['c']);
  });
});

describe('relinking', () => {
  it('reconnects either end', async () => {
    const { user, b, c, link, links, steps } = await openEditor({ linkTemplate: relinkable() });
    await user.clicks([250, 100]);
    await user.drags(link.findAdornment('RelinkTo')!.elt(0), c);
    await user.drags(link.findAdornment('RelinkFrom')!.elt(0), b);
    expect([links(), steps(), link.opacity]).to.eql([['b>c'], ['Relinking', 'Relinking'], 1]);
    await user.presses('Control+z');
    expect([links(), link.opacity]).to.eql([['a>c'], 1]);
  });

  it('changes nothing when dropped far from any port', async () => {
    const editor = await openEditor({ linkTemplate: relinkable() });
    await editor.user.clicks([250, 100]);
    await editor.user.drags(editor.link.findAdornment('RelinkTo')!.elt(0), [100, 400]);
    editor.expectUntouched();
  });
});
