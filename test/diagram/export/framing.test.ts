import { expect } from '@open-wc/testing';
import * as go from '../../../src/core.js';
import { plainDiagram } from '../../support/scenes.js';

/** Its parts cover 0 0 to 200 100. */
const sample = () =>
  plainDiagram([
    { key: 'a', loc: '0 0' },
    { key: 'b', loc: '160 80' },
    { key: 'g', isGroup: true },
    { key: 'member', loc: '80 40', group: 'g' },
  ]);

const sizeOf = (svg) => ['width', 'height'].map((name) => Number(svg.getAttribute(name)));
const keysIn = (svg) => [...svg.querySelectorAll('[data-key]')].map((element) => element.dataset.key).sort();

describe('the frame of an export', () => {
  for (const [name, options, size] of [
    ['the viewport', {}, [400, 300]],
    ['a scale', { scale: 2 }, [402, 202]],
    ['padding', { scale: 1, padding: new go.Margin(1, 2, 3, 4) }, [206, 104]],
    ['a size', { size: new go.Size(100, 100) }, [100, 100]],
    ['a width', { size: new go.Size(102, NaN) }, [102, 52]],
    ['a height', { size: new go.Size(NaN, 202) }, [402, 202]],
    ['no limit', { scale: 20 }, [4002, 2002]],
    ['a limit', { scale: 9, maxSize: new go.Size(600, NaN) }, [600, 902]],
    ['a scale that fits', { scale: NaN, maxSize: new go.Size(102, 500) }, [102, 52]],
    ['a scale that need not shrink', { scale: NaN }, [202, 102]],
  ]) {
    it(`follows ${name}`, () => expect(sizeOf(sample().makeSvg(options))).to.eql(size));
  }

  it('crops at a position', () => {
    const svg = sample().makeSvg({ position: new go.Point(150, 85), size: new go.Size(30, 30) });
    expect([sizeOf(svg), keysIn(svg)]).to.eql([[30, 30], ['b']]);
  });

  it('takes some parts, with the members of groups', () => {
    const diagram = sample();
    const svg = diagram.makeSvg({ parts: new go.List([diagram.findNodeForKey('g')]).iterator });
    expect([sizeOf(svg), keysIn(svg)]).to.eql([
      [62, 42],
      ['g', 'member'],
    ]);
  });

  it('shows adornments and the grid only when asked', () => {
    const diagram = sample();
    diagram.grid.visible = true;
    diagram.select(diagram.findNodeForKey('a'));
    const shown = (options) =>
      ['[data-class-name=Adornment]', 'line'].map((query) => !!diagram.makeSvg(options).querySelector(query));
    expect(shown({})).to.eql([false, false]);
    expect(shown({ showTemporary: true })).to.eql([true, true]);
    expect(shown({ showTemporary: true, showGrid: false })).to.eql([true, false]);
    expect(shown({ showGrid: true })).to.eql([false, true]);
  });

  it('gives an empty diagram a size, and refuses a bad scale', () => {
    expect(sizeOf(plainDiagram().makeSvg({ size: new go.Size(50, NaN) }))).to.eql([50, 2]);
    expect(() => sample().makeSvg({ scale: -1 })).to.throw(RangeError, 'scale');
  });
});
