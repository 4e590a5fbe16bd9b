import { aTimeout, expect, fixture, html } from '@open-wc/testing';
import * as go from '../../src/core.js';
import { whenPainted } from '../../src/diagram/painted.js';
import { boundsOf, plainDiagram } from '../support/scenes.js';

// The viewport is 400 by 300, and the document 800 by 600 or 40 by 20.
const large = (init) => plainDiagram([{ loc: '0 0' }, { loc: '760 580' }], [], { padding: 0, ...init });
const small = (init) => plainDiagram([{ loc: '0 0' }], [], { padding: 0, ...init });
const view = (diagram) => boundsOf(diagram.viewportBounds);

describe('the viewport', () => {
  it('starts with a small document in the middle, and at the corner of a large one', () => {
    expect(view(small())).to.eql([-180, -140, 400, 300]);
    expect(view(large())).to.eql([0, 0, 400, 300]);
  });

  it('starts as the initial settings say', () => {
    expect(view(large({ initialAutoScale: go.AutoScale.Uniform }))).to.eql([0, 0, 800, 600]);
    expect(view(large({ initialScale: 2, initialPosition: new go.Point(10, 20) }))).to.eql([10, 20, 200, 150]);
    expect(view(large({ initialDocumentSpot: go.Spot.Bottom, initialViewportSpot: go.Spot.Bottom }))).to.eql([
      200, 300, 400, 300,
    ]);
    expect(view(small({ initialContentAlignment: go.Spot.TopRight }))).to.eql([-360, 0, 400, 300]);
  });

  it('scrolls to the bounds and the margin, or without end', () => {
    const far = (diagram) => view(diagram.set({ position: new go.Point(9000, -9000) })).slice(0, 2);
    expect(far(large())).to.eql([400, 0]);
    expect(far(large({ scrollMargin: 50 }))).to.eql([450, -50]);
    expect(far(large({ scrollMode: go.ScrollMode.Infinite }))).to.eql([9000, -9000]);
    expect(far(small({ contentAlignment: go.Spot.Center }))).to.eql([-180, -140]);
  });

  it('scrolls by lines, pages and to the end', () => {
    const diagram = large();
    diagram.scroll('line', 'right', 2);
    diagram.scroll('document', 'down');
    diagram.scroll('page', 'up');
    expect(view(diagram)).to.eql([32, 16, 400, 300]);
  });

  it('zooms about the zoom point, within the limits', () => {
    const diagram = large({ maxScale: 4, zoomPoint: new go.Point(100, 100) });
    diagram.scale = 10;
    expect([diagram.scale, ...boundsOf(diagram.viewportBounds).slice(0, 2)]).to.eql([4, 75, 75]);
  });

  it('follows the document with autoScale', () => {
    const diagram = large({ autoScale: go.AutoScale.Uniform });
    diagram.commit(() => diagram.nodes.first().moveTo(-800, 0));
    diagram.scale = 1;
    expect(diagram.scale).to.equal(0.25);
  });

  it('stays finite for an empty document and for parts at no real place', () => {
    const empty = plainDiagram([], [], { padding: 0 });
    const odd = small();
    odd.commit(() => (odd.nodes.first().location = new go.Point(Infinity, NaN)));
    for (const diagram of [empty, odd]) {
      diagram.zoomToFit();
      expect(diagram.viewportBounds.isReal()).to.equal(true);
    }
  });

  it('tells listeners where it was', () => {
    const diagram = large();
    const events = [];
    diagram.addDiagramListener('ViewportBoundsChanged', ({ subject }) =>
      events.push([subject.position.x, subject.isScroll]),
    );
    diagram.scroll('pixel', 'right', 7);
    diagram.scale = 2;
    expect(events).to.eql([
      [0, true],
      [7, false],
    ]);
  });

  it('fits a document that was loaded while its element was hidden, once that is shown', async () => {
    const div = await fixture(html`<div style="display: none; width: 400px; height: 300px"></div>`);
    const diagram = large({ div, viewSize: undefined, initialAutoScale: go.AutoScale.Uniform });
    await whenPainted(diagram);
    div.style.display = 'block';
    await aTimeout(100);
    expect([view(diagram), go.Diagram.fromDiv(div)]).to.eql([[0, 0, 800, 600], diagram]);
    diagram.div = null;
    expect([div.childElementCount, go.Diagram.fromDiv(div)]).to.eql([0, null]);
  });

  it('runs no frames and no intervals while idle', async () => {
    const { setInterval } = window;
    let intervals = 0;
    window.setInterval = (...parameters) => (intervals++, setInterval(...parameters));
    const diagram = large({ div: await fixture(html`<div style="height: 100px"></div>`) });
    await aTimeout(100);
    const original = window.requestAnimationFrame;
    let frames = 0;
    window.requestAnimationFrame = (action) => (frames++, original(action));
    await aTimeout(100);
    window.requestAnimationFrame = original;
    window.setInterval = setInterval;
    diagram.div = null;
    expect([frames, intervals]).to.eql([0, 0]);
  });
});
