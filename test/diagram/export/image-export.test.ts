import { expect } from '@open-wc/testing';
import * as go from '../../../src/core.js';
import { listenForProblems } from '../../../src/diagnostics/problems.js';
import { addPart, colorAt, pixelsAt, twoColors } from '../../support/pixels.js';
import { plainDiagram } from '../../support/scenes.js';

const sample = () => plainDiagram([{ key: 1, loc: '0 0', color: 'red' }]);

describe('makeImageData', () => {
  it('gives each return type', async () => {
    const diagram = sample();
    const options = { scale: 2, padding: 4, background: 'blue' };
    const pixels = await pixelsAt(diagram.makeImageData(options));
    expect([pixels.width, pixels.height]).to.eql([88, 48]);
    expect([3, 4].map((x) => colorAt(pixels, x, 10).join())).to.eql(['0,0,255', '255,0,0']);
    expect(diagram.makeImage(options)).to.be.instanceOf(HTMLImageElement).and.include({ width: 88 });
    const blob = await new Promise((callback) => diagram.makeImageData({ returnType: 'blob', callback }));
    expect(blob.type).to.equal('image/png');
    expect(() => diagram.makeImageData({ returnType: 'blob' })).to.throw('needs a callback');
  });

  it('puts a JPEG on white', async () => {
    const url = sample().makeImageData({ type: 'image/jpeg', scale: 1, padding: 32 });
    expect(url).to.match(/^data:image\/jpeg/);
    expect(colorAt(await pixelsAt(url), 0, 0)).to.eql([255, 255, 255]);
  });

  it('crops at 2000 pixels, and refuses what no canvas holds', () => {
    expect(sample().makeImage({ scale: 60 })).to.include({ width: 2000, height: 1202 });
    const huge = { scale: 1000, maxSize: new go.Size(Infinity, Infinity) };
    expect(() => sample().makeImage(huge)).to.throw(RangeError, '40002 by 20002');
  });

  it('waits for pictures when it has a callback', async () => {
    const diagram = plainDiagram();
    const blob = await new Promise((resolve) => twoColors().toBlob(resolve));
    addPart(diagram, 0, 0, new go.Picture(URL.createObjectURL(blob)));
    const options = { scale: 1, padding: 0, returnType: 'ImageData', callbackTimeout: 10_000 };
    const pixels = await new Promise((callback) => diagram.makeImageData({ ...options, callback }));
    expect([pixels.width, colorAt(pixels, 15, 5)]).to.eql([20, [0, 0, 255]]);
  });

  it('shows grey for a picture of another origin, and says so', async () => {
    const diagram = plainDiagram();
    const warnings = [];
    listenForProblems(diagram, ({ message }) => warnings.push(message));
    // The test server under its other name.
    const source = `http://127.0.0.1:${location.port}/test/support/square.svg`;
    diagram.commit(() => addPart(diagram, 0, 0, new go.Picture(source, { width: 10, height: 10 })));
    const options = { scale: 1, returnType: 'ImageData', callbackTimeout: 10_000 };
    const pixels = await new Promise((callback) => diagram.makeImageData({ ...options, callback }));
    expect(colorAt(pixels, 5, 5)).to.eql([204, 204, 204]);
    expect(warnings).to.have.length(1);
    expect(warnings[0]).to.contain(source).and.contain('sourceCrossOrigin');
    expect(diagram.makeSvg({ scale: 1 }).querySelector('image').getAttribute('href')).to.equal(source);
  });
});
