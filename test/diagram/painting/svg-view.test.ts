import { expect } from '@open-wc/testing';
import * as go from '../../../src/core.js';
import { diagramInPage, FREE_VIEW, removeDiagrams, whenPainted } from '../../support/pixels.js';

async function svgDiagram() {
  const diagram = diagramInPage({
    ...FREE_VIEW,
    renderer: 'svg',
    nodeTemplate: new go.Node().bind('position', 'x', (x) => new go.Point(x, 20)).add(new go.TextBlock().bind('text')),
  });
  diagram.model = new go.Model([
    { key: 'a', text: 'One', x: 20 },
    { key: 'b', text: 'Two', x: 200 },
    { key: 'c', text: 'Three', x: 500 },
  ]);
  await whenPainted(diagram);
  return diagram;
}

const textsIn = (diagram) => [...diagram.div.querySelectorAll('text')].map((text) => text.textContent);

describe('the SVG view', () => {
  afterEach(removeDiagrams);

  it('holds the parts in view, in their order and places', async () => {
    const diagram = await svgDiagram();
    expect(textsIn(diagram)).to.eql(['One', 'Two']);
    diagram.position = new go.Point(150, 0);
    diagram.findNodeForKey('b').layerName = 'Foreground';
    await whenPainted(diagram);
    expect(textsIn(diagram)).to.eql(['Three', 'Two']);
    expect(diagram.div.querySelector('[data-key=b]').getBoundingClientRect().left).to.be.closeTo(50, 1.5);
  });

  it('changes elements in place', async () => {
    const diagram = await svgDiagram();
    const element = diagram.div.querySelector('text');
    diagram.model.commit((model) => model.set(model.nodeDataArray[0], 'text', '<b>New</b>'));
    await whenPainted(diagram);
    expect([element.isConnected, element.textContent]).to.eql([true, '<b>New</b>']);
    diagram.remove(diagram.findNodeForKey('a'));
    await whenPainted(diagram);
    expect(element.isConnected).to.equal(false);
  });

  it('gives way to a canvas when the renderer changes', async () => {
    const diagram = await svgDiagram();
    diagram.renderer = 'canvas';
    expect([...diagram.div.querySelectorAll('svg, canvas')].map((element) => element.localName)).to.eql(['canvas']);
  });
});
