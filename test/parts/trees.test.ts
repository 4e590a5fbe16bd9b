import { expect } from '@open-wc/testing';
import * as go from '../../src/core.js';
import { keysOf, plainDiagram, visibleKeys } from '../support/scenes.js';

function graph(edges, init) {
  const links = edges.split(' ').map(([from, to]) => ({ from, to }));
  const keys = [...new Set(edges.replaceAll(' ', ''))];
  const diagram = plainDiagram(
    keys.map((key) => ({ key })),
    links,
    init,
  );
  return { diagram, node: (key) => diagram.findNodeForKey(key), shown: () => visibleKeys(diagram).join('') };
}

describe('trees', () => {
  it('answer questions about the graph', () => {
    const { diagram, node } = graph('ab ac bd be');
    expect(keysOf(node('b').findNodesConnected())).to.eql(['a', 'd', 'e']);
    expect(keysOf(node('a').findTreeChildrenNodes())).to.eql(['b', 'c']);
    expect(keysOf(diagram.findTreeRoots())).to.eql(['a']);
    expect(node('d').findCommonTreeParent(node('c')).key).to.equal('a');
    expect([node('d').findTreeLevel(), node('d').isTreeLeaf, node('d').isInTreeOf(node('a'))]).to.eql([2, true, true]);
    expect([node('a').findTreeParts(2).count, node('d').findTreeParentChain().count]).to.eql([5, 5]);
    expect([node('b').findSuccessorParts().count, node('b').findPredecessorParts().count]).to.eql([4, 2]);
    expect([node('b').findLinksTo(node('a')).count, node('b').findLinksBetween(node('a')).count]).to.eql([0, 1]);
  });

  it('stay collapsed under a new template that binds nothing, links and all', () => {
    const { diagram, node, shown } = graph('ab bc');
    diagram.commit(() => node('a').collapseTree());
    diagram.commit(() => (node('a').category = 'other'));
    expect([shown(), diagram.links.any((link) => link.isVisible())]).to.eql(['a', false]);
  });

  it('collapse, and expand as they were', () => {
    const { diagram, node, shown } = graph('ab ac bd ce');
    diagram.commit(() => node('c').collapseTree());
    diagram.commit(() => (node('a').isTreeExpanded = false));
    expect(shown()).to.equal('a');
    expect(diagram.links.any((link) => link.isVisible())).to.equal(false);
    diagram.commit(() => node('a').expandTree());
    expect(shown()).to.equal('abcd');
    diagram.undoManager.undo();
    expect(shown()).to.equal('a');
  });

  it('keep a node on a cycle in view when it collapses', () => {
    const { diagram, node, shown } = graph('ab bc ca');
    diagram.commit(() => node('b').collapseTree());
    expect(shown()).to.equal('b');
    diagram.commit(() => node('b').expandTree());
    expect(shown()).to.equal('abc');
  });

  for (const [policy, afterFirst, afterSecond] of [
    ['TreeParent', 'ab', 'acb'],
    ['AllParents', 'acb', 'acb'],
    ['AnyParents', 'ab', 'ab'],
  ]) {
    it(`hide a node with two parents as ${policy} says`, () => {
      for (const [parent, expected] of [
        ['a', afterFirst],
        ['b', afterSecond],
      ]) {
        const { diagram, node, shown } = graph('ac bc', { treeCollapsePolicy: go.CollapsePolicy[policy] });
        diagram.commit(() => node(parent).collapseTree());
        expect(shown()).to.equal(expected);
      }
    });
  }

  it('hide all that is below a node that was saved collapsed', () => {
    const nodeTemplate = new go.Node().bind('isTreeExpanded', 'open');
    const model = new go.TreeModel([
      { key: 3, parent: 2 },
      { key: 2, parent: 1 },
      { key: 1, open: false },
    ]);
    expect(visibleKeys(plainDiagram(model, [], { nodeTemplate }))).to.eql([1]);
  });

  it('collapse and delete a chain that no recursion could follow', function () {
    this.timeout(30_000);
    const chain = Array.from({ length: 20_000 }, (_, key) => ({ key, parent: key - 1, loc: `${key * 50} 0` }));
    const diagram = plainDiagram(new go.TreeModel(chain));
    const root = diagram.findNodeForKey(0);
    expect(diagram.findNodeForKey(19_999).findTreeLevel()).to.equal(19_999);
    diagram.commit(() => root.collapseTree());
    expect(visibleKeys(diagram)).to.eql([0]);
    diagram.commit(() => diagram.removeParts(root.findTreeParts()));
    expect(diagram.model.nodeDataArray).to.eql([]);
  });
});
