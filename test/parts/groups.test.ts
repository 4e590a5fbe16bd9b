import { expect } from '@open-wc/testing';
import fc from 'fast-check';
import * as go from '../../src/core.js';
import { problemsOf } from '../model/warnings.js';
import { listenForProblems } from '../../src/diagnostics/problems.js';
import { boundsOf, keysOf, plainDiagram, visibleKeys } from '../support/scenes.js';

const nodeData = () => [
  { key: 'a', group: 'inner', loc: '0 0' },
  { key: 'b', group: 'inner', loc: '100 50' },
  { key: 'c', group: 'outer', loc: '200 0' },
  { key: 'd', loc: '400 0' },
  { key: 'inner', isGroup: true, group: 'outer' },
  { key: 'outer', isGroup: true },
];
const linkData = () => [
  { from: 'a', to: 'b' },
  { from: 'b', to: 'c' },
  { from: 'a', to: 'd' },
];

function nested() {
  const diagram = plainDiagram(nodeData(), linkData());
  return { diagram, node: (key) => diagram.findNodeForKey(key), links: [...diagram.links] };
}

const picture = (diagram) =>
  [...diagram.nodes, ...diagram.links]
    .filter((part) => part.isVisible())
    .map((part) => `${part.key ?? part.data.from + part.data.to} ${part.containingGroup?.key} ${boundsOf(part)}`)
    .sort();

describe('groups', () => {
  it('surround their members, behind them', () => {
    const { diagram, node } = nested();
    expect(boundsOf(node('inner'))).to.eql([-10, -10, 160, 90]);
    expect(boundsOf(node('outer'))).to.eql([-20, -20, 270, 110]);
    expect(keysOf(diagram.findPartsAt(new go.Point(3, 17)))).to.eql(['a', 'inner', 'outer']);
  });

  it('hold the links whose ends they hold', () => {
    const { diagram, node, links } = nested();
    expect(links.map((link) => link.containingGroup?.key)).to.eql(['inner', 'outer', undefined]);
    expect(keysOf(node('inner').findExternalNodesConnected())).to.have.members(['c', 'd']);
    diagram.commit(() => (node('d').containingGroup = node('inner')));
    expect([links[2].containingGroup.key, node('d').data.group]).to.eql(['inner', 'inner']);
  });

  it('move with their members', () => {
    const { diagram, node } = nested();
    diagram.commit(() => node('outer').moveTo(0, 0));
    expect([node('a').data.loc, node('c').data.loc, node('inner').data.loc]).to.eql(['20 20', '220 20', '10 10']);
  });

  it('take over the links of their members while collapsed', () => {
    const { diagram, node, links } = nested();
    diagram.commit(() => node('outer').collapseSubGraph());
    expect(visibleKeys(diagram)).to.eql(['d', 'outer']);
    expect(links.map((link) => link.isVisible())).to.eql([false, false, true]);
    expect(links[2].getPoint(0).x).to.be.closeTo(node('outer').actualBounds.right, 0.01);
    diagram.commit(() => node('outer').moveTo(-20, 80));
    diagram.commit(() => node('outer').expandSubGraph());
    expect([visibleKeys(diagram).length, node('a').data.loc]).to.eql([6, '0 100']);
    expect(links[2].getPoint(0).x).to.be.closeTo(40, 0.01);
  });

  it('are deleted with their members, and come back with them', () => {
    const { diagram, node } = nested();
    const before = picture(diagram);
    diagram.commit(() => diagram.remove(node('outer')));
    expect([keysOf(diagram.nodes), diagram.model.linkDataArray]).to.eql([['d'], []]);
    diagram.undoManager.undo();
    expect(picture(diagram)).to.eql(before);
  });

  it('that have a size but no place leave their members where they are', () => {
    const groupTemplate = new go.Group({ width: 200, height: 200 });
    const nodes = [
      { key: 'g', isGroup: true },
      { key: 'in', group: 'g', loc: '20 20' },
      { key: 'out', loc: '100 100' },
    ];
    const diagram = plainDiagram(nodes, [], { groupTemplate });
    expect([diagram.findNodeForKey('in').data.loc, boundsOf(diagram.findNodeForKey('g'))]).to.eql([
      '20 20',
      [0, 0, 200, 200],
    ]);
  });

  it('meet links at their body, and not at the empty room beside their title', () => {
    const body = new go.Placeholder({ padding: 30, background: 'gray' });
    const groupTemplate = new go.Group('Vertical').add(new go.Shape({ width: 10, height: 40 }), body);
    const nodes = [
      { key: 'g', isGroup: true },
      { key: 'in', group: 'g', loc: '0 0' },
      { key: 'out', loc: '200 -300' },
    ];
    const diagram = plainDiagram(nodes, [{ from: 'out', to: 'g' }], { groupTemplate });
    expect(diagram.links.first().getPoint(1).y).to.be.closeTo(-30, 1e-6);
  });

  it('run their layouts from the innermost outwards', () => {
    const order = [];
    class Noting extends go.Layout {
      doLayout(what) {
        order.push(what.key ?? 'diagram');
      }
    }
    const groupTemplate = new go.Group({ layout: new Noting() }).add(new go.Placeholder());
    plainDiagram(nodeData(), [], { groupTemplate, layout: new Noting() });
    expect(order).to.eql(['inner', 'outer', 'diagram']);
  });

  it('cannot contain themselves', () => {
    const { diagram, node } = nested();
    const problems = [];
    listenForProblems(diagram, (problem) => problems.push(problem.message));
    expect(() => (node('outer').containingGroup = node('inner'))).to.throw(/contain itself/);
    diagram.model.commit((model) => model.setGroupKeyForNodeData(node('outer').data, 'inner'));
    expect(problems.join()).to.match(/contain itself/);
    expect(node('outer').actualBounds.isReal()).to.equal(true);
  });

  it('give the same picture in whatever order they, their members and their links are added', () => {
    const expected = picture(nested().diagram);
    fc.assert(
      fc.property(fc.shuffledSubarray([...nodeData(), ...linkData()], { minLength: 9 }), (items) => {
        const diagram = plainDiagram();
        diagram.model.commit((model) =>
          items.forEach((item) => model[item.key ? 'addNodeData' : 'addLinkData']({ ...item })),
        );
        expect(picture(diagram)).to.eql(expected);
      }),
      { seed: 4, numRuns: 60 },
    );
  });

  it('undo any mix of grouping, collapsing, moving and deleting exactly, and redo it', () => {
    const edits = {
      group(diagram, one, other) {
        diagram.selectCollection([one, other]);
        diagram.commandHandler.groupSelection();
      },
      ungroup: (diagram, one) => one instanceof go.Group && diagram.commandHandler.ungroupSelection(one),
      join: (diagram, one, other) => other instanceof go.Group && other.addMembers([one], true),
      leave: (diagram, one) => (one.containingGroup = null),
      toggleGroup: (diagram, one) => one instanceof go.Group && (one.isSubGraphExpanded = !one.isSubGraphExpanded),
      toggleTree: (diagram, one) => (one.isTreeExpanded = !one.isTreeExpanded),
      link: (diagram, one, other) => diagram.model.addLinkData({ from: one.key, to: other.key }),
      move: (diagram, one) => one.moveTo(one.position.x + 30, one.position.y - 20),
      remove: (diagram, one) => diagram.remove(one),
    };
    const step = fc.tuple(fc.constantFrom(...Object.keys(edits)), fc.nat(9), fc.nat(9));
    fc.assert(
      fc.property(fc.array(step, { maxLength: 12, size: 'max' }), (steps) => {
        const { diagram } = nested();
        diagram.commandHandler.archetypeGroupData = { isGroup: true };
        const snapshot = () => [diagram.model.toJson(), picture(diagram)];
        const states = [snapshot()];
        for (const [name, first, second] of steps) {
          const nodes = [...diagram.nodes].filter((node) => node.isVisible());
          if (nodes.length === 0) break;
          diagram.commit(() => edits[name](diagram, nodes[first % nodes.length], nodes[second % nodes.length]));
          states[diagram.undoManager.historyIndex + 1] = snapshot();
        }
        for (const direction of ['undo', 'redo']) {
          for (let count = 1; count < states.length; count++) {
            diagram.undoManager[direction]();
            expect(snapshot()).to.eql(states[diagram.undoManager.historyIndex + 1]);
          }
        }
      }),
      { seed: 7, numRuns: 200 },
    );
  });
});

describe('groups that arrive from the innermost outwards', () => {
  it('nest no deeper than others', () => {
    const diagram = plainDiagram([], []);
    const problems = problemsOf(diagram);
    diagram.model = new go.GraphLinksModel(
      Array.from({ length: 1010 }, (_, key) => ({ key, isGroup: true, group: key + 1 })),
    );
    expect(problems.join()).to.contain('1000 deep');
    expect(diagram.findNodeForKey(0)!.findSubGraphLevel()).to.equal(1000);
  });
});
