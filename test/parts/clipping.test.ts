import { expect } from '@open-wc/testing';
import * as go from '../../src/core.js';
import { colorAt, diagramInPage, FREE_VIEW, removeDiagrams, shownPixels } from '../support/pixels.js';
import { box } from '../support/scenes.js';

afterEach(removeDiagrams);

it('a clipping group shows its members, and lets them be hit, only within its Placeholder', async () => {
  const diagram = diagramInPage({
    ...FREE_VIEW,
    nodeTemplate: new go.Node({ location: new go.Point(10, 10) }).add(box(200, 40, { fill: 'red' })),
    groupTemplate: new go.Group({ isClipping: true }).add(new go.Placeholder({ maxSize: new go.Size(100, 100) })),
    model: new go.GraphLinksModel([
      { key: 'g', isGroup: true },
      { key: 'a', group: 'g' },
    ]),
  });
  async function seen(x) {
    const [red, green] = colorAt(await shownPixels(diagram), x, 30);
    return [red === 255 && green === 0, diagram.findPartAt(new go.Point(x, 30)) !== null];
  }
  expect([await seen(50), await seen(150)]).to.eql([
    [true, true],
    [false, false],
  ]);
  diagram.findNodeForKey('g').isClipping = false;
  expect(await seen(150)).to.eql([true, true]);
});
