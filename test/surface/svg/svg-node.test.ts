import { expect } from '@open-wc/testing';
import fc from 'fast-check';
import { SvgNode } from '../../../src/surface/svg/svg-node.js';

const parse = (xml) => new DOMParser().parseFromString(xml, 'image/svg+xml').documentElement;

function textNode(text) {
  return Object.assign(new SvgNode('text', { 'data-key': text }), { textContent: text });
}

describe('SvgNode', () => {
  it('writes well-formed XML in which any text stays text', () => {
    const unit = fc.constantFrom('<script>', '</text>', '"', "'", '&amp;', ']]>', '\0', '\ud83d', '😀', '\n', '\uffff');
    fc.assert(
      fc.property(fc.string({ unit }), (text) => {
        const svg = new SvgNode('svg', {}, textNode(text));
        const expected = text.toWellFormed().replaceAll('\0', '\ufffd').replaceAll('\uffff', '\ufffd');
        for (const xml of [svg.outerHTML, new XMLSerializer().serializeToString(svg.toElement(document))]) {
          const [only, ...others] = parse(xml).querySelectorAll('*');
          expect([only.textContent, only.getAttribute('data-key'), others]).to.eql([expected, expected, []]);
        }
      }),
      { seed: 5, numRuns: 60 },
    );
  });

  it('refuses an attribute name that would be markup', () => {
    expect(() => new SvgNode('g').setAttribute('a="" onload', 'x')).to.throw(/name of an attribute/);
  });

  it('updates an element in place', () => {
    const before = new SvgNode('g', { x: 1, y: 2 }, textNode('a'), new SvgNode('rect'), new SvgNode('path'));
    const after = new SvgNode('g', { x: 3 }, textNode('b'), new SvgNode('image'));
    const element = before.toElement(document);
    const text = element.firstChild;
    after.update(element, before);
    expect(element.isEqualNode(after.toElement(document))).to.equal(true);
    expect(element.firstChild).to.equal(text);
  });
});
