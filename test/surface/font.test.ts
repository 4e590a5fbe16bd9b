import { expect } from '@open-wc/testing';
import fc from 'fast-check';
import { AdvanceTable } from '../../src/surface/advance-table.js';
import { BoundedCache } from '../../src/surface/bounded-cache.js';
import { fontFor } from '../../src/surface/fonts.js';
import { runsOf } from '../../src/surface/graphemes.js';
import { createContext } from '../../src/surface/platform.js';

describe('Font', () => {
  it('gives the widths that the canvas gives', () => {
    const context = createContext(1, 1);
    for (const css of ['13px sans-serif', 'bold 14pt serif', 'italic 20px serif', '12px monospace']) {
      context.font = css;
      const agrees = (text) =>
        void expect(fontFor(css).widthOf(text)).to.be.closeTo(context.measureText(text).width, 0.2);
      ['office staff', 'AVATAR To.', 'Größe 倉庫', ''].forEach(agrees);
      fc.assert(fc.property(fc.string({ maxLength: 20 }), agrees), { seed: 1, numRuns: 100 });
    }
  });

  it('reads sizes in any unit, and gives lines room', () => {
    expect(fontFor('italic 600 12pt/2 "Font 3", serif').size).to.be.closeTo(16, 0.01);
    for (const css of ['20px serif', '20px monospace']) expect(fontFor(css).lineHeight).to.be.within(20, 28);
  });

  it('takes the default for a font that is not valid, whatever was measured before', () => {
    fontFor('40px serif').widthOf('é');
    expect(fontFor('bold nonsense').widthOf('é')).to.equal(fontFor('13px sans-serif').widthOf('é'));
  });

  it('adds letter and word spacing', () => {
    const plain = fontFor('12px monospace').widthOf('ab cd');
    expect(fontFor('12px monospace', 2, 5).widthOf('ab cd')).to.be.closeTo(plain + 15, 0.1);
  });
});

describe('AdvanceTable', () => {
  it('asks for each pair once', () => {
    let calls = 0;
    const table = AdvanceTable.of((text) => (calls++, text.length));
    calls = 0;
    for (let i = 0; i < 10_000; i++) table.widthOf(`Node ${i}`);
    expect(calls).to.be.below(150);
  });

  it('is refused to a font whose glyphs depend on a wider context', () => {
    expect(AdvanceTable.of((text) => text.replace('1/2', '½').length)).to.equal(null);
  });
});

describe('runsOf', () => {
  it('cuts after spaces, or else between characters', () => {
    expect([...runsOf('one two three', 9)]).to.eql(['one two ', 'three']);
    for (let length = 8; length < 30; length++) {
      const runs = [...runsOf('👩‍👩‍👧'.repeat(9), length)];
      expect(runs.join('')).to.equal('👩‍👩‍👧'.repeat(9));
      expect(runs.map((run) => run.replaceAll('👩‍👩‍👧', '')).join('')).to.equal('');
    }
  });
});

describe('BoundedCache', () => {
  it('keeps what is used, and forgets the rest', () => {
    const cache = new BoundedCache(10);
    for (let i = 0; i < 100; i++) {
      cache.set(i, i);
      cache.get(0);
    }
    expect([0, 1, 99].map((key) => cache.get(key))).to.eql([0, undefined, 99]);
  });
});
