import { expect } from '@open-wc/testing';
import * as go from '../../src/core.js';
import { boundsOf, plainDiagram } from '../support/scenes.js';
import { openEditor } from '../tools/editor.js';

const orderOf = (parts) =>
  [...parts]
    .filter((part) => part instanceof go.Node)
    .sort((one, other) => one.position.y - other.position.y)
    .map(({ key }) => key)
    .join('');

describe('StackLayout', () => {
  it('stacks parts in the order of their places, and those with none last', () => {
    const nodes = [{ key: 'new' }, { key: 'low', loc: '9 90', width: 80 }, { key: 'high', loc: '50 -7' }];
    const stack = (init) =>
      [...plainDiagram(structuredClone(nodes), [], { layout: new go.StackLayout(init) }).nodes].map(boundsOf);
    expect(stack({ spacing: 5, alignment: 0.5 })).to.eql([
      [20, 50, 40, 20],
      [0, 25, 80, 20],
      [20, 0, 40, 20],
    ]);
    expect(stack({ isVertical: false }).map(([x]) => x)).to.eql([140, 0, 90]);
  });

  it('shows a line where a dragged part will go, and reorders in one undo step', async () => {
    const { diagram, user, a, b, steps, expectIdle } = await openEditor({ layout: new go.StackLayout() });
    const line = b.actualBounds.bottom + 5;
    await user.grabs(a);
    await user.movesTo([90, line + 10]);
    expect(diagram.findLayer('Tool').parts.first().location.y).to.equal(line);
    await user.releases();
    expect([orderOf(diagram.nodes), b.position.y, a.position.x, steps()]).to.eql(['bac', 0, 0, ['Move']]);
    expectIdle();
  });

  for (const [acceptsDrops, expected] of [
    [true, ['b', 'ac']],
    [false, ['ab', 'c']],
  ]) {
    it(`${acceptsDrops ? 'takes' : 'refuses'} a part from the stack of another group`, async () => {
      const groupTemplate = new go.Group({ background: 'pink', layout: new go.StackLayout({ acceptsDrops }) }).add(
        new go.Placeholder({ padding: 15 }),
      );
      const groups = ['left', 'right'].map((key) => ({ key, isGroup: true }));
      const cards = [
        { key: 'a', group: 'left' },
        { key: 'b', group: 'left' },
        { key: 'c', group: 'right' },
      ];
      const layout = new go.StackLayout({ isVertical: false });
      const { diagram, user, a, c } = await openEditor({
        layout,
        groupTemplate,
        model: new go.GraphLinksModel([...groups, ...cards]),
      });
      await user.drags(a, [c.location.x, c.location.y - 10]);
      const columns = groups.map(({ key }) => diagram.findNodeForKey(key));
      expect(columns.map((column) => orderOf(column.memberParts))).to.eql(expected);
      expect(columns.map((column) => column.position.y)).to.eql([0, 0]);
    });
  }
});
