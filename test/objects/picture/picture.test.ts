import { expect } from '@open-wc/testing';
import * as go from '../../../src/core.js';
import {
  addPart,
  colorAt,
  diagramInPage,
  FREE_VIEW,
  removeDiagrams,
  shownPixels,
  twoColors,
} from '../../support/pixels.js';
import { boundsOf, measured } from '../../support/scenes.js';

const NAMES = { '255,0,0': 'red', '0,0,255': 'blue', '255,255,255': 'none' };

async function colorsAt(diagram, ...points) {
  const pixels = await shownPixels(diagram);
  return points.map(([x, y]) => NAMES[colorAt(pixels, x, y).join()]).join(' ');
}

describe('Picture', () => {
  afterEach(removeDiagrams);

  for (const [name, init, colors] of [
    ['fills its size', {}, 'red red blue'],
    ['fits within it', { imageStretch: go.ImageStretch.Uniform }, 'none red blue'],
    ['aligns', { imageStretch: go.ImageStretch.Uniform, imageAlignment: go.Spot.Top }, 'red none none'],
    ['covers it', { imageStretch: go.ImageStretch.UniformToFill, imageAlignment: go.Spot.Right }, 'blue blue blue'],
    ['keeps its own size', { imageStretch: go.ImageStretch.None }, 'none none none'],
    ['flips', { flip: go.Flip.Horizontal }, 'blue blue red'],
    ['shows a part', { sourceRect: new go.Rect(0, 0, 8, 8) }, 'red red red'],
  ]) {
    it(name, async () => {
      const diagram = diagramInPage(FREE_VIEW);
      addPart(diagram, 0, 0, new go.Picture({ element: twoColors(), width: 80, height: 80, ...init }));
      expect(await colorsAt(diagram, [10, 10], [10, 45], [60, 45])).to.equal(colors);
    });
  }

  it('keeps its proportions when only its width is given', () => {
    expect(boundsOf(measured(new go.Picture({ element: twoColors(), width: 50 })))).to.eql([0, 0, 50, 25]);
  });

  it('shares one image for a URL, and takes its size when it has loaded', async () => {
    const diagram = diagramInPage(FREE_VIEW);
    const source = twoColors().toDataURL();
    const load = (y) =>
      new Promise((successFunction) => addPart(diagram, 0, y, new go.Picture(source, { successFunction })));
    const [one, other] = await Promise.all([load(0), load(20)]);
    expect(one.element).to.equal(other.element);
    expect(await colorsAt(diagram, [5, 5], [15, 25])).to.equal('red blue');
    expect(boundsOf(one)).to.eql([0, 0, 20, 10]);
  });

  it('calls errorFunction for a source that is no image, or is a script', async () => {
    const fail = (source) => new Promise((errorFunction) => new go.Picture(source, { errorFunction }));
    const [broken, script] = await Promise.all([fail('data:image/png;base64,AAAA'), fail('javascript:alert(1)')]);
    expect([broken.element.naturalWidth, script.element]).to.eql([0, null]);
  });

  it('shows the changes to a canvas after redraw', async () => {
    const diagram = diagramInPage(FREE_VIEW);
    const picture = addPart(diagram, 0, 0, new go.Picture({ element: twoColors() })).elt(0);
    await shownPixels(diagram);
    picture.element.getContext('2d').fillRect(0, 0, 20, 10);
    picture.redraw();
    expect(await colorsAt(diagram, [5, 5])).to.equal('blue');
  });
});
