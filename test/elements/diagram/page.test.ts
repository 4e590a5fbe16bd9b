import { expect, fixtureSync, nextFrame, waitUntil } from '@open-wc/testing';
import { define } from '../../../src/elements/foundation/define.js';
import * as go from '../../../src/index.js';
import { isFirefox, mouse, releaseInput, setPixelRatio } from '../../support/commands.js';
import { heard, LINKS, mount, NODES, paintedFill, shifted, spotOf, textOf } from '../page.js';

const WIDE = [
  { key: 1, loc: '0 0' },
  { key: 2, loc: '1400 300' },
];
const showsAll = ({ diagram }: go.GoDiagram): boolean =>
  diagram.viewportBounds.copy().inflate(1, 1).containsRect(diagram.documentBounds);
const soon = (test: () => boolean, message: string): Promise<void> =>
  waitUntil(test, message, { interval: 10, timeout: 8000 });

describe('<go-diagram> as a custom element', () => {
  it('takes the properties that were set before it was upgraded', async () => {
    const template = document.createElement('template');
    template.innerHTML = '<go-diagram></go-diagram>';
    const early = template.content.firstElementChild!;
    Object.assign(early, { nodes: NODES, links: LINKS, grid: true, selection: { nodes: ['b'] } });
    expect(early).not.to.be.instanceOf(go.GoDiagram);
    fixtureSync('<div></div>').append(early);
    const element = early as go.GoDiagram;
    await element.updateComplete;
    expect([element.diagram.links.count, element.diagram.grid.visible, element.selection.nodes]).to.eql([
      1,
      true,
      ['b'],
    ]);
  });

  it('works while it is detached, and is painted once it is attached', async () => {
    const element = Object.assign(document.createElement('go-diagram'), { nodes: NODES });
    await element.updateComplete;
    expect(await (await element.export('svg')).text()).to.contain('Alpha');
    fixtureSync('<div style="--go-node-fill: rgb(1 2 3)"></div>').append(element);
    await element.updateComplete;
    expect(paintedFill(element, 'a')).to.equal('1,2,3,255');
  });

  it('lets a second copy of the package register nothing', () => {
    define('go-diagram', class extends HTMLElement {});
    expect(customElements.get('go-diagram')).to.equal(go.GoDiagram);
  });

  it('keeps the two chatty events to itself', async () => {
    const { element } = await mount();
    const [outside, own] = [element.parentElement!, element].map(
      (target) => [heard(target, 'go-viewport-change'), heard(target, 'go-diagram-event')] as const,
    );
    element.diagram.scale = 2;
    expect(outside).to.eql([[], []]);
    expect([own[0].map(({ scale }) => scale), own[1].map(({ name }) => name)]).to.eql([[2], ['ViewportBoundsChanged']]);
  });

  it('runs no frames while it is idle', async () => {
    const { element } = await mount();
    await nextFrame();
    await nextFrame();
    const request = window.requestAnimationFrame;
    let count = 0;
    window.requestAnimationFrame = (callback) => (count++, request(callback));
    await new Promise((resolve) => setTimeout(resolve, 100));
    window.requestAnimationFrame = request;
    expect([count, element.shadowRoot!.getAnimations()]).to.eql([0, []]);
  });
});

describe('the page around <go-diagram>', () => {
  afterEach(releaseInput);

  it('may show it late: it is then painted and fitted, until the user moves the view', async () => {
    const { element } = await mount('<div hidden><go-diagram fit></go-diagram></div>', { nodes: WIDE });
    element.parentElement!.hidden = false;
    await soon(() => element.diagram.scale < 1 && paintedFill(element, 1) !== '0,0,0,0', 'It is not painted');
    expect(showsAll(element)).to.equal(true);
    element.style.width = '500px';
    await soon(() => element.diagram.scale < 0.4 && showsAll(element), 'It is not fitted again');
    element.diagram.scale = 1;
    element.style.width = '600px';
    await soon(() => element.diagram.viewportBounds.width > 590, 'It is not resized');
    expect(element.diagram.scale).to.equal(1);
  });

  it('may fit a graph that is empty or wholly hidden', async () => {
    const { element } = await mount('<go-diagram fit><go-node slot="node" visible="false"></go-node></go-diagram>', {
      nodes: [],
    });
    for (const nodes of [[], WIDE]) {
      element.nodes = nodes;
      element.zoomToFit();
      expect([element.diagram.viewportBounds.isReal(), element.diagram.scale]).to.eql([true, 1]);
    }
  });

  for (const style of ['transform: scale(0.5)', 'zoom: 0.5']) {
    it(`may have ${style}: clicks and drags land within a pixel`, async () => {
      const { element } = await mount(`<div style="${style}"><go-diagram></go-diagram></div>`);
      const clicks = heard(element, 'go-part-click');
      const center = element.diagram.findNodeForKey('b')!.actualBounds.center;
      await mouse.click(spotOf(element, 'b'));
      expect(Math.hypot(clicks[0].point.x - center.x, clicks[0].point.y - center.y)).to.be.below(2);
      await mouse.drag(spotOf(element, 'c'), shifted(spotOf(element, 'c'), 20, 15));
      expect(element.nodes[2].loc).to.equal('150 170');
    });
  }

  it('may change its pixel ratio', async function () {
    if (isFirefox) this.skip();
    // Emulation changes the ratio, but does not tell media queries as a real change of screen does.
    const { matchMedia } = window;
    const queries: MediaQueryList[] = [];
    window.matchMedia = (text) => queries[queries.push(matchMedia(text)) - 1];
    const { element } = await mount('<go-diagram style="width: 402px"></go-diagram>');
    window.matchMedia = matchMedia;
    const canvas = element.diagram.div!.querySelector('canvas')!;
    try {
      await setPixelRatio(2);
      for (const query of queries) if (!query.matches) query.dispatchEvent(new Event('change'));
      await soon(() => canvas.width === 800, 'The canvas is not sharp');
      expect(canvas.clientWidth).to.equal(400);
    } finally {
      await setPixelRatio(1);
    }
  });

  it('may get a web font late: the text is measured again, with no undo step', async function () {
    const names = ['DejaVu Sans Mono', 'Liberation Mono', 'Menlo', 'Consolas', 'Open Sans'];
    const face = new FontFace('Late', names.map((name) => `local("${name}")`).join(), {
      sizeAdjust: '250%',
    } as FontFaceDescriptors);
    const { element } = await mount('<go-diagram style="--go-font-family: Late, sans-serif"></go-diagram>');
    const { width } = textOf(element, 'a').actualBounds;
    document.fonts.add(face);
    await face.load().catch(() => this.skip());
    await soon(() => textOf(element, 'a').actualBounds.width > width * 1.5, 'The text keeps its size');
    document.fonts.delete(face);
    expect(element.diagram.undoManager.canUndo()).to.equal(false);
  });
});
