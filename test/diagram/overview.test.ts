import { expect } from '@open-wc/testing';
import * as go from '../../src/core.js';
import { mouse, releaseInput } from '../support/commands.js';
import { addPart, colorAt, diagramInPage, removeDiagrams, shownPixels, whenPainted } from '../support/pixels.js';
import { box } from '../support/scenes.js';

const RED = [255, 0, 0];
const WHITE = [255, 255, 255];

/** The document is 2000 by 1000, and the overview, which starts 500 pixels from the left, a tenth of that. */
async function observedPair(init = {}) {
  const diagram = diagramInPage({ padding: 0, initialPosition: new go.Point(0, 0) });
  const part = addPart(diagram, 0, 0, box(200, 200, { fill: 'red' }));
  addPart(diagram, 1800, 800, box(200, 200, { fill: 'blue' }));
  const place = { width: 200, height: 100, left: 500, type: go.Overview };
  const overview = diagramInPage({ observed: diagram, ...init }, place);
  await whenPainted(diagram);
  await whenPainted(overview);
  return { diagram, overview, part };
}

const viewOf = ({ viewportBounds: { x, y, width } }) => [x, y, width].map(Math.round);

describe('Overview', () => {
  afterEach(async () => {
    await releaseInput();
    removeDiagrams();
  });

  it('shows the whole diagram, and follows its changes', async () => {
    const { diagram, overview, part } = await observedPair();
    expect(colorAt(await shownPixels(overview), 10, 10)).to.eql(RED);
    diagram.commit(() => part.move(new go.Point(0, 400)));
    diagram.commit(() => addPart(diagram, 1000, 0, box(10, 10)));
    await whenPainted(diagram);
    const pixels = await shownPixels(overview);
    expect([colorAt(pixels, 10, 10), colorAt(pixels, 10, 50)]).to.eql([WHITE, RED]);
  });

  it('keeps its box on the viewport', async () => {
    const { diagram, overview } = await observedPair();
    diagram.scale = 2;
    diagram.position = new go.Point(500, 300);
    await whenPainted(overview);
    const object = overview.box.selectionObject;
    const corners = [go.Spot.TopLeft, go.Spot.BottomRight].map((spot) => object.getDocumentPoint(spot));
    expect(corners.flatMap(({ x, y }) => [x, y].map(Math.round))).to.eql([500, 300, 700, 450]);
  });

  it('takes in a viewport that reaches beyond the document', async () => {
    const { diagram, overview } = await observedPair();
    diagram.scale = 0.1;
    await whenPainted(overview);
    expect(overview.documentBounds.equals(diagram.viewportBounds)).to.equal(true);
  });

  it('pans its target by a drag of the box, and by a click', async () => {
    const { diagram } = await observedPair();
    await mouse.drag({ x: 510, y: 10 }, { x: 560, y: 30 });
    expect(viewOf(diagram)).to.eql([500, 200, 400]);
    await mouse.click({ x: 650, y: 80 });
    expect(viewOf(diagram)).to.eql([1300, 650, 400]);
  });

  it('zooms its target by the corner of the box, and by the wheel', async () => {
    const { diagram } = await observedPair();
    await mouse.drag({ x: 540, y: 30 }, { x: 580, y: 60 });
    expect(viewOf(diagram)).to.eql([0, 0, 800]);
    const zoomed = new Promise((resolve) => diagram.addDiagramListener('ViewportBoundsChanged', resolve));
    await mouse.wheel(0, -100);
    await zoomed;
    expect(diagram.scale).to.be.above(0.5);
  });

  it('can leave out temporary layers', async () => {
    const { overview, part } = await observedPair({
      drawsTemporaryLayers: false,
      fixedBounds: new go.Rect(0, 0, 2000, 1000),
    });
    part.layerName = 'Tool';
    await whenPainted(part.diagram);
    expect(colorAt(await shownPixels(overview), 10, 10)).to.eql(WHITE);
    overview.drawsTemporaryLayers = true;
    expect(colorAt(await shownPixels(overview), 10, 10)).to.eql(RED);
  });

  it('waits for the end of a drag in a large diagram', async () => {
    const { diagram, overview, part } = await observedPair({ fixedBounds: new go.Rect(0, 0, 2000, 1000) });
    const position = new go.Point(1800, 800);
    diagram.commit(() => Array.from({ length: 2001 }, () => diagram.add(new go.Node({ position }))));
    await whenPainted(diagram);
    await mouse.move({ x: 20, y: 20 });
    await mouse.down();
    await mouse.move({ x: 220, y: 20 }, 3);
    await whenPainted(diagram);
    expect([part.position.x, colorAt(await shownPixels(overview), 10, 10)]).to.eql([200, RED]);
    await mouse.up();
    while (colorAt(await shownPixels(overview), 30, 10)[1] > 0) await new Promise(requestAnimationFrame);
    expect(colorAt(await shownPixels(overview), 10, 10)).to.eql(WHITE);
  });

  it('lets go of its target, and observes no overview', async () => {
    const { overview } = await observedPair();
    overview.observed = null;
    expect(colorAt(await shownPixels(overview), 10, 10)).to.eql(WHITE);
    expect(overview.box.diagram).to.equal(null);
    expect(() => (overview.observed = new go.Overview())).to.throw(TypeError, 'no Overview');
  });
});
