import { expect, waitUntil } from '@open-wc/testing';
import * as go from '../../src/core.js';
import { box, nodeTemplate, openEditor, problems } from '../tools/editor.js';

describe('a diagram', () => {
  it('tells a subclass of each part that enters or leaves, in an undo too', () => {
    const present = new Set<go.Part>();
    class Counting extends go.Diagram {
      override partAdded(part: go.Part): void {
        present.add(part);
      }
      override partRemoved(part: go.Part): void {
        present.delete(part);
      }
    }
    const model = new go.GraphLinksModel([{ key: 1 }, { key: 2 }], [{ from: 1, to: 2 }]);
    const diagram = new Counting({ 'undoManager.isEnabled': true, model });
    expect([...present]).to.have.members([...diagram.nodes, ...diagram.links]);
    diagram.commit(() => diagram.remove(diagram.findNodeForKey(1)!));
    expect([...present].map(({ key }) => key)).to.eql([2]);
    diagram.undoManager.undo();
    expect(present.size).to.equal(3);
  });

  it('reports such a hook that throws, and goes on', async () => {
    const { diagram, c } = await openEditor({ partRemoved: () => expect.fail('No room') });
    diagram.commit(() => diagram.remove(c));
    expect([diagram.nodes.count, problems.splice(0).join()]).to.eql([2, 'partRemoved failed: No room']);
  });

  it('selects again what was selected when an undo brings it back', async () => {
    const { diagram, user, a, c, selected, hear } = await openEditor();
    await user.clicks(a);
    await user.presses('Delete');
    const heard = hear('ChangingSelection', 'ChangedSelection');
    await user.presses('Control+z');
    expect([selected(), heard]).to.eql([['a'], ['ChangingSelection', 'ChangedSelection']]);
    expect(a.findAdornment('Selection')!.diagram).to.equal(diagram);
    diagram.commit(() => diagram.remove(c));
    diagram.undoManager.undo();
    expect(selected()).to.eql(['a']);
  });

  it('moves parts with the settings of its DraggingTool', async () => {
    const { diagram, a, b } = await openEditor({
      'draggingTool.isGridSnapEnabled': true,
      'draggingTool.dragsTree': true,
    });
    diagram.commit(() => diagram.moveParts([a], new go.Point(13, 0)));
    expect([a.location.x, b.location.x]).to.eql([110, 410]);
  });

  it('hears a drag over a top-level part with handlers of its own, if it handles drags for such', async () => {
    const over: unknown[] = [];
    const { user, a, c } = await openEditor({
      handlesDragDropForTopLevelParts: true,
      mouseDragOver: ({ targetObject }: go.InputEvent) => over.push(targetObject?.part),
      nodeTemplate: nodeTemplate({ mouseDragEnter: () => undefined }),
    });
    await user.drags(a, c);
    expect(over).to.include(c);
  });

  it('copies and deletes a link whose converter needs its node', async () => {
    const stroke = new go.Shape().bindObject('stroke', 'toNode', (node) => (node.key === 'b' ? 'red' : 'blue'));
    const { diagram, link } = await openEditor({ linkTemplate: new go.Link().add(stroke) });
    const copies = diagram.copyParts([link, link.fromNode!, link.toNode!], null);
    diagram.commit(() => diagram.remove(link));
    expect([copies.count, diagram.links.count, problems]).to.eql([3, 0, []]);
  });

  it("shows the tooltip of a context menu's item, and hides it with the menu", async () => {
    const toolTip = new go.Adornment().add(new go.TextBlock('Why'));
    const item = go.GraphObject.build('ContextMenuButton', { toolTip }).add(new go.TextBlock('What'));
    const contextMenu = go.GraphObject.build('ContextMenu').add(item);
    const { diagram, user } = await openEditor({ contextMenu, 'toolManager.hoverDelay': 0 });
    await user.clicks([200, 300], 'right');
    await user.movesTo(item);
    await waitUntil(() => toolTip.diagram === diagram);
    await user.presses('Escape');
    expect([toolTip.diagram, contextMenu.diagram]).to.eql([null, null]);
  });

  it('answers to the old spelling makeSVG', async () => {
    const { diagram } = await openEditor();
    expect(diagram.makeSVG()!.textContent).to.contain('Ant');
  });

  it('takes the empty string for no div, and any div for none while the DOM is not used', () => {
    expect([new go.Diagram('').div, go.Diagram.isUsingDOM()]).to.eql([null, true]);
    go.Diagram.useDOM(false);
    const div = box('');
    const facts = [new go.Diagram(div).div, div.childElementCount, go.Diagram.isUsingDOM()];
    go.Diagram.useDOM(true);
    expect(facts).to.eql([null, 0, false]);
  });

  it('tells where links could run', async () => {
    // The nodes a and b, with their margins, span 58 to 142 and 358 to 442 across, and 68 to 132 down.
    const { diagram, a } = await openEditor();
    const room = diagram.getPositions();
    expect([room.isUnoccupied(142, 90, 216, 10), room.isUnoccupied(141, 90, 10, 10)]).to.eql([true, false]);
    expect(diagram.getPositions(true, null, a).isUnoccupied(90, 90, 10, 10)).to.equal(true);
    expect([150, 100, 220].map((y) => room.maxAvoidsLinksSpaceH(0, 300, y, 50))).to.eql([36, 0, 50]);
    expect(room.maxAvoidsLinksSpaceV(0, 200, 350, 50)).to.equal(16);
    diagram.commit(() => (a.avoidable = false));
    expect(room.isUnoccupied(90, 90, 10, 10)).to.equal(true);
  });
});

it("a part's adornments go by their categories, which may change", async () => {
  const { a } = await openEditor();
  const note = new go.Adornment();
  a.addAdornment('Note', note);
  note.category = 'Remark';
  const each = a.adornments;
  expect([each.next(), each.key, each.next(), a.findAdornment('Remark')]).to.eql([true, 'Remark', false, note]);
});
