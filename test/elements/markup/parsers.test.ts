import { expect } from '@open-wc/testing';
import fc from 'fast-check';
import { Diagram, LayeredDigraphLayout, Size, TreeAlignment, type TreeLayout } from '../../../src/core.js';
import { splitClauses } from '../../../src/elements/markup/clauses.js';
import { parseLayout } from '../../../src/elements/markup/layouts.js';
import { parseBindClause } from '../../../src/elements/markup/parse-bind.js';
import { parseOption } from '../../../src/elements/markup/parse-options.js';

const RUNS = { seed: 20, numRuns: 400 };

/** Texts made of the pieces that mean something to a parser, among others that do not. */
function soup(...pieces: string[]): fc.Arbitrary<string> {
  const piece = fc.oneof(
    { weight: 5, arbitrary: fc.constantFrom(...pieces, ' ', ':', ';', '.', '"', '__proto__', 'constructor') },
    fc.string({ unit: 'binary', maxLength: 3 }),
  );
  return fc.array(piece, { maxLength: 9 }).map((all) => all.join(''));
}

/** An error of ours says a sentence; one of the runtime's, such as reading from undefined, does not end in a stop. */
function expectValueOrClearError(parse: () => unknown): void {
  try {
    expect(parse()).not.to.equal(undefined);
  } catch (error) {
    expect((error as Error).message).to.match(/[.?]$|is not JSON/);
  }
}

describe('clauses', () => {
  it('splits at semicolons outside quotes and brackets', () => {
    expect(splitClauses(' a: 1;; b: "x;\\"y" ; c: {"d": [1, ";"]};')).to.eql([
      'a: 1',
      'b: "x;\\"y"',
      'c: {"d": [1, ";"]}',
    ]);
    expect(() => splitClauses('a: 1; b: {"c": 1')).to.throw('lacks a closing }');
  });

  it('reads a million characters', () => {
    expect(splitClauses('a;'.repeat(500_000))).to.have.length(500_000);
    expect(() => parseBindClause(`a: b${' '.repeat(1_000_000)}c`)).to.throw('is not a field');
  });
});

describe('a bind clause', () => {
  it('is read back from any spelling of its parts', () => {
    const name = fc.stringMatching(/^[a-z][a-zA-Z0-9]{0,6}$/);
    const parts = fc.record({
      target: name,
      scope: fc.constantFrom('data', 'part', 'model'),
      path: fc.array(name, { minLength: 1, maxLength: 3 }).map((names) => names.join('.')),
      converter: fc.option(name),
      isTwoWay: fc.boolean(),
    });
    const property = fc.property(parts, fc.constantFrom('', ' ', '\n  '), (clause, gap) => {
      const source = clause.scope === 'data' ? clause.path : `$${clause.scope}.${clause.path}`;
      const converter = clause.converter === null ? '' : `${gap}|${gap}${clause.converter}`;
      const text = `${clause.target}${gap}:${gap}${source}${converter}${clause.isTwoWay ? ' two-way' : ''}`;
      expect(parseBindClause(text)).to.eql({ ...clause });
    });
    fc.assert(property, RUNS);
  });

  it('takes its source from its target', () => {
    expect(parseBindClause('stroke-width two-way')).to.include({
      target: 'strokeWidth',
      path: 'strokeWidth',
      isTwoWay: true,
    });
    expect(parseBindClause('text: $data')).to.include({ scope: 'data', path: '' });
    expect(parseBindClause('text: größe.名前')).to.include({ path: 'größe.名前' });
  });

  it('says what is wrong', () => {
    expect(() => parseBindClause('text twoway')).to.throw('Did you mean "two-way"?');
    expect(() => parseBindClause('text: a + b')).to.throw('There are no expressions');
    expect(() => parseBindClause('text: $prt.key')).to.throw('Did you mean "$part"?');
    expect(() => parseBindClause('text: a.__proto__.b')).to.throw('cannot be part of a path');
  });

  it('gives a value or a clear error for any text', () => {
    const texts = soup('text', 'fill', '|', 'point', 'two-way', '$part', '$model', '$');
    fc.assert(
      fc.property(texts, (text) => expectValueOrClearError(() => splitClauses(text).map(parseBindClause))),
      RUNS,
    );
  });
});

describe('an option', () => {
  const diagram = new Diagram();
  const parse = (clause: string) => parseOption(clause, [diagram, diagram.toolManager]);

  it('reaches the diagram, its collaborators and its tools', () => {
    expect(parse('dragging-tool.is-copy-enabled: false')).to.include({
      owner: diagram.toolManager.draggingTool,
      value: false,
    });
    expect(parse('undo-manager.max-history-length: 5')).to.include({ owner: diagram.undoManager, value: 5 });
    expect(parse('grid.visible').value).to.equal(true);
    expect(new Size(8, 4).equals(parse('grid.grid-cell-size: 8 4').value as Size)).to.equal(true);
    expect(parse('click-creating-tool.archetype-node-data: {"text": "a; b"}').value).to.eql({ text: 'a; b' });
  });

  it('says what is wrong', () => {
    expect(() => parse('draging-tool.delay: 1')).to.throw('Did you mean "dragging-tool"?');
    expect(() => parse('min-scale: wide')).to.throw('"wide" is not a number above zero');
    expect(() => parse('zoom-to-fit: 1')).to.throw('cannot be set');
    expect(() => parse('click: alert(1)')).to.throw('has no text form');
  });

  it('gives a value or a clear error for any text, and reaches no prototype', () => {
    const texts = soup(
      'grid',
      'model',
      'dragging-tool',
      'scale',
      'visible',
      'layout',
      'to-string',
      'prototype',
      '1',
      '{',
      '}',
    );
    const property = fc.property(texts, (text) =>
      expectValueOrClearError(() =>
        splitClauses(text)
          .map(parse)
          .map(({ owner }) => expect(Object.hasOwn(owner, 'constructor')).to.equal(false)),
      ),
    );
    fc.assert(property, RUNS);
  });
});

describe('the layout attribute', () => {
  it('applies the options that are right, and reports the others', () => {
    const complaints: unknown[] = [];
    const layered = parseLayout('layered; direction: 90; layer-spacng: 5', (reason) => complaints.push(reason));
    expect(layered).to.be.instanceOf(LayeredDigraphLayout).and.to.have.property('direction', 90);
    expect(complaints.join()).to.contain('Did you mean "layer-spacing"?');
    expect((parseLayout('tree; alignment: start', expect.fail as never) as TreeLayout).alignment).to.equal(
      TreeAlignment.Start,
    );
    expect(() => parseLayout('layerd', () => undefined)).to.throw('Did you mean "layered"?');
  });

  it('gives a layout or a clear error for any text', () => {
    const texts = soup('tree', 'grid', 'force', 'angle', 'spacing', 'network', '90', '-1');
    const complain = (reason: unknown): void => void expect((reason as Error).message).to.match(/[.?]$|is not JSON/);
    fc.assert(
      fc.property(texts, (text) => expectValueOrClearError(() => parseLayout(`tree; ${text}`, complain))),
      RUNS,
    );
  });
});
