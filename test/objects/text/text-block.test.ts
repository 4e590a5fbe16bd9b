import { expect } from '@open-wc/testing';
import * as go from '../../../src/core.js';
import {
  addPart,
  countInked,
  diagramInPage,
  FREE_VIEW,
  removeDiagrams,
  shownPixels,
  whenPainted,
} from '../../support/pixels.js';
import { measured, plainDiagram } from '../../support/scenes.js';

function drawnLines(text, init) {
  const diagram = plainDiagram();
  addPart(diagram, 0, 0, new go.TextBlock(text, init));
  return [...diagram.makeSvg({ scale: 1 }).querySelectorAll('text')];
}

const linesOf = (text, init) => drawnLines(text, init).map((line) => line.textContent);
const widthOf = (text) => measured(new go.TextBlock(text)).actualBounds.width;

describe('TextBlock', () => {
  afterEach(removeDiagrams);

  it('wraps to its width, and grows by a line each time', () => {
    const width = widthOf('three four') + 1;
    expect(linesOf('one two three four', { width })).to.eql(['one two', 'three four']);
    const block = measured(new go.TextBlock('one two three four', { width, spacingBelow: 3 }));
    expect(block.actualBounds.height).to.be.closeTo(2 * (block.lineHeight + 3), 0.01);
  });

  it('ends in an ellipsis after maxLines', () => {
    const init = { width: widthOf('one two') + 2, maxLines: 1, overflow: go.TextOverflow.Ellipsis };
    expect(linesOf('one two three', init)).to.have.length(1);
    expect(linesOf('one two three', init)[0]).to.match(/^one.*(…|\.\.\.)$/);
    expect(measured(new go.TextBlock('one two three', init)).isOverflowed).to.equal(true);
  });

  for (const [script, text, mayStart] of [
    ['Chinese', '今天天气很好，我们去公园散步。然后回家，吃晚饭。', /^[^，。]/],
    ['Thai', 'วันนี้อากาศดีมากเราไปเดินเล่นกัน', /^\P{M}/u],
    ['emoji', '👩‍👩‍👧🇫🇷👍🏽'.repeat(5), /^(👩‍👩‍👧|🇫🇷|👍🏽)+$/u],
  ]) {
    it(`wraps ${script}, which has no spaces`, () => {
      const lines = linesOf(text, { width: widthOf(text) / 3 });
      expect(lines.length).to.be.above(2);
      expect(lines.join('')).to.equal(text);
      for (const line of lines) expect(line).to.match(mayStart);
    });
  }

  it('starts right-to-left text at the right', () => {
    const [line] = drawnLines('שלום', { width: 200 });
    expect(line.getAttribute('direction')).to.equal('rtl');
    expect(Number(line.getAttribute('x'))).to.be.closeTo(200 - widthOf('שלום'), 1);
  });

  it('shows a million characters, wrapped or on one line', async () => {
    const diagram = diagramInPage(FREE_VIEW);
    const text = 'some words '.repeat(91_000);
    const block = addPart(diagram, 0, 50, new go.TextBlock(text, { width: 300 })).elt(0);
    addPart(diagram, -100_000, 0, new go.TextBlock(text));
    expect(countInked(await shownPixels(diagram))).to.be.above(5000);
    expect(block.lineCount).to.be.above(10_000);
    block.visible = false;
    expect(countInked(await shownPixels(diagram))).to.be.above(500);
  });

  it('in a template has its font fetched before there is data', async () => {
    const face = new FontFace('Early', 'local("No Such Font")');
    document.fonts.add(face);
    const nodeTemplate = new go.Node().add(new go.TextBlock({ font: '20px Early, serif' }));
    await whenPainted(diagramInPage({ nodeTemplate }));
    expect(face.status).not.to.equal('unloaded');
    document.fonts.delete(face);
  });

  it('is measured again when its font arrives, with nothing to undo', async () => {
    const diagram = diagramInPage({ 'undoManager.isEnabled': true });
    const block = addPart(diagram, 0, 0, new go.TextBlock('iiiiiiii', { font: '20px Late, serif' })).elt(0);
    await whenPainted(diagram);
    const before = block.actualBounds.width;
    const names = ['DejaVu Sans Mono', 'Liberation Mono', 'Courier New', 'Menlo'];
    const face = new FontFace('Late', names.map((name) => `local("${name}")`).join());
    document.fonts.add(await face.load());
    while (block.actualBounds.width === before) await new Promise(requestAnimationFrame);
    document.fonts.delete(face);
    expect(block.actualBounds.width).to.be.closeTo(96, 2);
    expect(diagram.undoManager.canUndo()).to.equal(false);
  });
});
