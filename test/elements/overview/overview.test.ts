import { expect } from '@open-wc/testing';
import * as go from '../../../src/index.js';
import { mouse, releaseInput } from '../../support/commands.js';
import { mount, onScreen } from '../page.js';

const nodes = [
  { key: 1, loc: '0 0' },
  { key: 2, loc: '2400 1600' },
];

describe('<go-overview>', () => {
  afterEach(releaseInput);

  it('scrolls the diagram that it names to where it is pressed', async () => {
    const { element } = await mount('<go-overview for="map"></go-overview><go-diagram id="map"></go-diagram>', {
      nodes,
    });
    const overview = element.parentElement!.querySelector('go-overview')!;
    await overview.updateComplete;
    await mouse.click(onScreen(overview, new go.Point(1800, 1200)));
    expect(element.diagram.viewportBounds.containsPoint(new go.Point(1800, 1200))).to.equal(true);
  });

  it('shows the diagram that it is in, and lets go of it when it is removed', async () => {
    const { element } = await mount('<go-diagram><go-overview slot="bottom-right"></go-overview></go-diagram>', {
      nodes,
    });
    const overview = element.querySelector('go-overview')!;
    await overview.updateComplete;
    expect(overview.diagram.observed).to.equal(element.diagram);
    expect(overview.diagram.div!.clientHeight).to.equal(overview.clientHeight);
    overview.remove();
    expect(overview.diagram.observed).to.equal(null);
  });
});
