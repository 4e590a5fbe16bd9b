import { expect } from '@open-wc/testing';
import * as go from '../../src/core.js';
import { openEditor } from '../tools/editor.js';

for (const [prefix, along, across, length, breadth] of [
  ['', 'x', 'y', 'width', 'height'],
  ['Vertical', 'y', 'x', 'height', 'width'],
]) {
  async function openPool() {
    const lane = (key) => ({ key, text: key, isGroup: true, category: `${prefix}Lane`, group: 'pool' });
    const nodes = [
      { key: 'pool', text: 'Pool', isGroup: true, category: `${prefix}Pool` },
      ...['one', 'two', 'three'].map(lane),
      { key: 'a', group: 'one' },
      { key: 'b', group: 'one' },
      { key: 'c', group: 'two' },
    ];
    const editor = await openEditor({
      initialPosition: new go.Point(-60, -60),
      initialScale: 0.75,
      groupTemplateMap: go.laneTemplates(),
      model: new go.GraphLinksModel(nodes, [
        { from: 'a', to: 'b' },
        { from: 'b', to: 'c' },
      ]),
    });
    const lanes = ['one', 'two', 'three'].map((key) => editor.diagram.findNodeForKey(key));
    const step = (distanceAlong, distanceAcross) =>
      prefix ? [distanceAcross, distanceAlong] : [distanceAlong, distanceAcross];
    return {
      ...editor,
      expectUntouched: () => editor.expectUntouched(),
      lanes,
      step,
      order: () => lanes.toSorted((one, other) => one.position[across] - other.position[across]).map(({ key }) => key),
      /** A place in the header of a lane, clear of its button. */
      grip: ({ position: { x, y } }) => [x + step(4, 45)[0], y + step(4, 45)[1]],
      expectTidy() {
        const bounds = lanes.map((each) => each.actualBounds).sort((one, other) => one[across] - other[across]);
        for (let i = 1; i < bounds.length; i++) {
          expect(bounds[i][along]).to.be.closeTo(bounds[0][along], 0.01);
          expect(bounds[i][length]).to.be.closeTo(bounds[0][length], 0.01);
          expect(bounds[i][across]).to.be.closeTo(bounds[i - 1][across] + bounds[i - 1][breadth] - 1, 0.01);
        }
        for (const node of [editor.a, editor.b, editor.c].filter((each) => each.isVisible())) {
          expect(node.containingGroup.resizeObject.getDocumentBounds().containsRect(node.actualBounds)).to.equal(true);
        }
      },
    };
  }

  describe(`a ${prefix}Pool`, () => {
    it('has lanes of one length, each laid out along it', async () => {
      const { a, b, order, expectTidy } = await openPool();
      expectTidy();
      expect(order()).to.eql(['one', 'two', 'three']);
      expect(b.location[along]).to.be.above(a.location[along] + 60);
    });

    it('reorders its lanes by dragging, stays where it is, and undoes that', async () => {
      const { diagram, user, lanes, grip, step, order, expectTidy, expectUntouched } = await openPool();
      const before = diagram.findNodeForKey('pool').actualBounds;
      await user.dragsBy(grip(lanes[0]), ...step(20, 130));
      expect(order()).to.eql(['two', 'one', 'three']);
      expect(diagram.findNodeForKey('pool').actualBounds.equalsApprox(before)).to.equal(true);
      expectTidy();
      await user.presses('Control+z');
      expectUntouched();
    });

    it('collapses a lane, and restores its breadth', async () => {
      const { diagram, user, lanes, expectTidy } = await openPool();
      diagram.commit(() => (lanes[0].resizeObject[breadth] = 150));
      const button = lanes[0].elt(1).elt(0).elt(0);
      await user.clicks(button);
      expect([lanes[0].data.collapsed, lanes[0].actualBounds[breadth]]).to.eql([true, 31]);
      expectTidy();
      diagram.commandHandler.expandSubGraph(lanes[0]);
      expect(lanes[0].actualBounds[breadth]).to.equal(151);
      expectTidy();
    });

    it('leaves the members of a lane where they were when it is collapsed and expanded', async () => {
      const { diagram, lanes } = await openPool();
      const node = diagram.findNodeForKey('b');
      diagram.commit(() => (node.location = node.location.copy().offset(60, 12)));
      const place = node.location.copy();
      diagram.commandHandler.collapseSubGraph(lanes[0]);
      diagram.commandHandler.expandSubGraph(lanes[0]);
      expect(node.location.distanceSquaredPoint(place)).to.be.below(0.01);
    });

    it('resizes all its lanes together, and no smaller than their contents', async () => {
      const { diagram, user, lanes, step, expectTidy } = await openPool();
      const handle = (index) => lanes[1].findAdornment('Resizing').elt(prefix ? 3 - index : index);
      const least = lanes[0].actualBounds;
      await user.clicks(lanes[1].elt(1).elt(0).elt(1));
      expect(diagram.selection.first()).to.equal(lanes[1]);
      await user.dragsBy(handle(1), ...step(40, 0));
      expect(lanes[0].actualBounds[length]).to.be.closeTo(least[length] + 40, 2);
      await user.dragsBy(handle(1), ...step(-400, 0));
      await user.dragsBy(handle(2), ...step(0, -90));
      expect(lanes[0].actualBounds[length]).to.be.within(200, 300);
      expect(lanes[1].resizeObject[breadth]).to.be.closeTo(lanes[1].placeholder.actualBounds[breadth], 1);
      expectTidy();
    });

    it('keeps a node in its lane unless Shift is held, and never lets it out of the pool', async () => {
      const { user, a, c, lanes, expectTidy } = await openPool();
      await user.drags(a, lanes[2]);
      expect(a.data.group).to.equal('one');
      expectTidy();
      await user.holding('Shift', () => user.drags(a, lanes[2]));
      expect(a.data.group).to.equal('three');
      expectTidy();
      const { loc } = c.data;
      await user.holding('Shift', () => user.drags(c, [650, 520]));
      expect([c.data.group, c.data.loc]).to.eql(['two', loc]);
    });
  });
}
