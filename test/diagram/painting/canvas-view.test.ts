import { expect } from '@open-wc/testing';
import fc from 'fast-check';
import * as go from '../../../src/core.js';
import { listenForProblems } from '../../../src/diagnostics/problems.js';
import { engine } from '../../../src/diagram/internals.js';
import { CanvasView } from '../../../src/diagram/painting/canvas-view.js';
import { drawContent } from '../../../src/objects/internals.js';
import { addEveryFeature } from '../../support/every-feature.js';
import {
  addPart,
  colorAt,
  countDifferences,
  countInked,
  diagramInPage,
  FREE_VIEW,
  removeDiagrams,
  shownPixels,
  whenPainted,
} from '../../support/pixels.js';
import { box } from '../../support/scenes.js';
import { countStrays } from '../../support/strays.mjs';

const RED = [255, 0, 0];
const WHITE = [255, 255, 255];

/** Counts how often it is drawn. */
class Counting extends go.Shape {
  draws = 0;
  [drawContent](surface) {
    this.draws++;
    super[drawContent](surface);
  }
}

/** What the canvas shows now, and what it shows after a full repaint. */
async function patchedAndFresh(diagram) {
  const patched = await shownPixels(diagram);
  diagram.redraw();
  return [patched, await shownPixels(diagram)];
}

function largeDiagram(init = {}) {
  const diagram = diagramInPage({
    ...FREE_VIEW,
    initialScale: 0.1,
    nodeTemplate: new go.Node('Auto')
      .bind('position', 'key', (key) => new go.Point((key % 50) * 80, Math.floor(key / 50) * 70))
      .add(
        new go.Shape({ fill: 'orange' }).bind('figure', 'key', (key) => (key % 3 ? 'RoundedRectangle' : 'Ellipse')),
        new go.TextBlock({ margin: 6 }).bind('text', 'key'),
      ),
    ...init,
  });
  const keys = Array.from({ length: 2000 }, (_, key) => key);
  diagram.model = new go.GraphLinksModel(
    keys.map((key) => ({ key })),
    keys.slice(51).map((key) => ({ from: key, to: key - 51 })),
  );
  return diagram;
}

describe('the canvas view', () => {
  afterEach(removeDiagrams);

  it('shows, after any changes and pans, what a full repaint shows', async () => {
    const place = fc.integer({ min: -60, max: 400 });
    const step = fc.record({ kind: fc.nat(6), part: fc.nat(), x: place, y: place });
    const property = fc.asyncProperty(
      fc.constantFrom(0.6, 1, 1.7),
      fc.array(step, { minLength: 8 }),
      async (scale, steps) => {
        const diagram = diagramInPage({ ...FREE_VIEW, initialScale: scale, 'grid.visible': true });
        const parts = addEveryFeature(diagram);
        for (const [index, { kind, part, x, y }] of steps.entries()) {
          if (index % 2 === 0) await whenPainted(diagram);
          const chosen = parts[part % parts.length];
          [
            () => (chosen.position = new go.Point(x / 1.1, y / 1.3)),
            () => (diagram.position = new go.Point(x / 7, y / 9)),
            () => (chosen.visible = !chosen.visible),
            () => (chosen.angle = x),
            () => (chosen.isShadowed = !chosen.isShadowed),
            () => (chosen.diagram ? diagram.remove(chosen) : diagram.add(chosen)),
            () => (chosen.zOrder = y),
          ][kind]();
        }
        expect(countStrays(...(await patchedAndFresh(diagram)))).to.equal(0);
        removeDiagrams();
      },
    );
    await fc.assert(property, { seed: 5, numRuns: 12, endOnFailure: true, includeErrorInReport: true });
  });

  describe('with shallow lines', () => {
    async function withLines() {
      const diagram = diagramInPage(FREE_VIEW);
      for (let i = 0; i < 12; i++) {
        const geometryString = i % 2 ? `M0 0 L500 ${i}` : `M0 0 C100 ${i} 300 ${i} 500 1`;
        addPart(diagram, -50, 20 + 20.3 * i, new go.Shape({ geometryString, strokeWidth: 1.3 }));
      }
      const bar = addPart(diagram, 100, 10, box(40, 280, { fill: null }));
      await whenPainted(diagram);
      return { diagram, bar };
    }

    it('smooths them in a patch as in a full repaint', async () => {
      const { diagram, bar } = await withLines();
      bar.position = new go.Point(211, 10);
      expect(countDifferences(...(await patchedAndFresh(diagram)), 12)).to.equal(0);
    });

    it('does so too once a pan has come to rest', async () => {
      const { diagram } = await withLines();
      const { view } = diagram[engine].display;
      const rested = new Promise((resolve) => (view.rest = () => resolve(CanvasView.prototype.rest.call(view))));
      for (const x of [7, 19, 33]) {
        diagram.position = new go.Point(x, 0);
        view.paint();
      }
      await rested;
      expect(countDifferences(...(await patchedAndFresh(diagram)), 12)).to.equal(0);
    });
  });

  it('draws only what has changed, and what a pan uncovers', async () => {
    const diagram = diagramInPage(FREE_VIEW);
    const [still, changing, hidden] = [100, 250, 450].map((x) =>
      addPart(diagram, x, 100, new Counting({ width: 20, height: 20 })).elt(0),
    );
    await whenPainted(diagram);
    changing.fill = 'red';
    await whenPainted(diagram);
    diagram.position = new go.Point(80.3, 0);
    expect(colorAt(await shownPixels(diagram), 180, 110)).to.eql(RED);
    expect([still.draws, changing.draws, hidden.draws]).to.eql([1, 2, 1]);
  });

  it('draws few of 17,000 nodes for a pan, or for a step of a zoom from afar', async function () {
    this.timeout(60_000);
    const nodeTemplate = new go.Node()
      .bind('position', 'key', (key) => new go.Point((key % 130) * 60, Math.floor(key / 130) * 40))
      .add(new Counting({ width: 40, height: 20 }));
    const diagram = diagramInPage({ ...FREE_VIEW, nodeTemplate });
    diagram.model = new go.Model(Array.from({ length: 17_000 }, (_, key) => ({ key })));
    const drawsSoFar = () => [...diagram.nodes].reduce((sum, node) => sum + node.elt(0).draws, 0);
    async function drawsFor(change) {
      await whenPainted(diagram);
      const before = drawsSoFar();
      change();
      diagram[engine].display.view.paint();
      return drawsSoFar() - before;
    }
    expect(await drawsFor(() => (diagram.position = new go.Point(30, 0)))).to.be.within(1, 20);
    expect(await drawsFor(() => diagram.zoomToFit())).to.equal(17_000);
    expect(await drawsFor(() => (diagram.scale *= 1.1))).to.be.below(300);
  });

  it('has a pixel for each that computePixelRatio asks for', async () => {
    const diagram = diagramInPage(FREE_VIEW);
    addPart(diagram, 10, 10, box(10, 10, { fill: 'red' }));
    await whenPainted(diagram);
    diagram.computePixelRatio = () => 2.5;
    diagram.requestUpdate();
    const pixels = await shownPixels(diagram);
    expect([pixels.width, diagram.div.querySelector('canvas').clientWidth]).to.eql([1000, 400]);
    expect([24, 25, 49, 50].map((x) => colorAt(pixels, x, 30))).to.eql([WHITE, RED, RED, WHITE]);
  });

  it('fades a layer, and follows a token', async () => {
    const diagram = diagramInPage(FREE_VIEW);
    const part = addPart(diagram, 0, 0, box(10, 10, { fill: 'var(--ink, red)' }));
    expect(colorAt(await shownPixels(diagram), 5, 5)).to.eql(RED);
    diagram.div.style.setProperty('--ink', 'black');
    diagram.redraw();
    part.layer.opacity = 0.2;
    expect(colorAt(await shownPixels(diagram), 5, 5)[1]).to.be.closeTo(204, 1);
  });

  it('is exact far from the origin, and passes over parts that are nowhere', async () => {
    const far = 1e12;
    const diagram = diagramInPage({ ...FREE_VIEW, initialPosition: new go.Point(far, -far), 'grid.visible': true });
    addPart(diagram, far + 13, 13 - far, box(4, 4, { fill: 'red' }));
    addPart(diagram, NaN, NaN, box(50, 50)).isLayoutPositioned = false;
    addPart(diagram, Infinity, 0, box(50, 50)).isLayoutPositioned = false;
    const pixels = await shownPixels(diagram);
    expect([12, 13, 16, 17].map((x) => colorAt(pixels, x, 15))).to.eql([WHITE, RED, RED, WHITE]);
    expect(diagram.makeSvg().outerHTML).not.to.match(/NaN|Infinity/);
  });

  it('reports a part that cannot be drawn once, and draws the rest', async () => {
    const diagram = diagramInPage(FREE_VIEW);
    const problems = [];
    listenForProblems(diagram, ({ message }) => problems.push(message));
    addPart(diagram, 0, 0, box(10, 10)).elt(0)[drawContent] = () => expect.fail('Broken');
    addPart(diagram, 20, 0, box(10, 10, { fill: 'red' }));
    await whenPainted(diagram);
    diagram.redraw();
    expect(colorAt(await shownPixels(diagram), 25, 5)).to.eql(RED);
    expect(problems).to.have.length(1);
    expect(problems[0]).to.contain('cannot be drawn: Broken');
  });

  describe('of a large diagram from afar', () => {
    it('looks like the export, which leaves nothing out', async () => {
      const diagram = largeDiagram();
      const sketch = await shownPixels(diagram);
      const exact = diagram.makeImageData({ returnType: 'ImageData', background: 'white' });
      expect(countInked(sketch)).to.be.above(30_000);
      expect(countDifferences(sketch, exact, 80)).to.be.below(countInked(sketch) / 100);
    });

    it('is patched without a seam', async () => {
      const diagram = largeDiagram();
      await whenPainted(diagram);
      diagram.findNodeForKey(520).move(new go.Point(2222, 1111));
      diagram.remove(diagram.findNodeForKey(70));
      diagram.position = new go.Point(333, -222);
      expect(countDifferences(...(await patchedAndFresh(diagram)), 2)).to.equal(0);
    });

    it('is stretched during a zoom, and true at rest', async () => {
      const diagram = largeDiagram();
      const witness = addPart(diagram, 2000, 1500, new Counting({ width: 200, height: 200, fill: 'red' })).elt(0);
      await whenPainted(diagram);
      diagram.scale = 0.12;
      await new Promise(requestAnimationFrame);
      expect(witness.draws).to.equal(1);
      await whenPainted(diagram);
      expect(witness.draws).to.equal(2);
      expect(countDifferences(...(await patchedAndFresh(diagram)), 0)).to.equal(0);
    });
  });
});
