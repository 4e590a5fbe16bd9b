import { expect } from '@open-wc/testing';
import fc from 'fast-check';
import { unbreakablePieces } from '../../../src/objects/text/break-opportunities.js';
import { isRightToLeft } from '../../../src/objects/text/direction.js';
import { breakIntoLines } from '../../../src/objects/text/line-breaking.js';

const graphemes = (text) => Array.from(new Intl.Segmenter().segment(text), ({ segment }) => segment);
/** Every character is one unit wide. */
const ruler = { size: 1, widthOf: (text) => graphemes(text.replaceAll('\u200b', '')).length };
const RULES = { width: Infinity, maxLines: Infinity, breaks: 'between words', trims: true, ellipsis: null } as const;
const broken = (text, rules = {}) => breakIntoLines(text, { ...RULES, ...rules }, ruler);
const linesOf = (text, rules = {}) => broken(text, rules).texts;
const piecesOf = (text) => [...unbreakablePieces(text)];

describe('line breaking', () => {
  it('ends lines at every kind of newline, and keeps empty ones', () => {
    expect(linesOf('a\nb\r\nc\rd\u2028\ne')).to.eql(['a', 'b', 'c', 'd', '', 'e']);
    expect(linesOf('')).to.eql(['']);
  });

  it('fills each line, and lets spaces hang', () => {
    expect(broken('one two   three', { width: 7 })).to.eql({
      texts: ['one two', 'three'],
      width: 7,
      isCut: false,
    });
  });

  it('breaks within a word only if that is too long for a line, or if it may break anywhere', () => {
    expect(broken('a warehouse b', { width: 5 })).to.deep.include({ texts: ['a', 'wareh', 'ouse', 'b'], isCut: false });
    expect(linesOf('warehouse door', { width: 7 })).to.eql(['warehou', 'se door']);
    expect(broken('warehouse', { width: 0 })).to.deep.include({ texts: ['warehouse'], isCut: true });
    expect(linesOf('warehouse door', { width: 3, breaks: 'anywhere' })).to.eql(['war', 'eho', 'use', 'doo', 'r']);
  });

  it('trims lines unless told not to, or a zero-width space protects them', () => {
    expect(linesOf('  a \n\u200b  b')).to.eql(['a', '\u200b  b']);
    expect(linesOf('  a ', { trims: false })).to.eql(['  a ']);
    expect(linesOf('\u200b  long word', { width: 7 })).to.eql(['\u200b  long', 'word']);
  });

  it('marks what is cut off with an ellipsis', () => {
    const rules = { width: 9, maxLines: 1, ellipsis: '…' };
    expect(linesOf('pack the boxes', rules)).to.eql(['pack the…']);
    expect(linesOf('packs the boxes', rules)).to.eql(['packs…']);
    expect(linesOf('packs the boxes', { ...rules, breaks: 'nowhere' })).to.eql(['packs th…']);
    expect(linesOf('refrigerators', rules)).to.eql(['refriger…']);
    expect(linesOf('a\nb', rules)).to.eql(['a…']);
    expect(linesOf('all fits', rules)).to.eql(['all fits']);
    expect(linesOf('none', { ...rules, width: 0 })).to.eql(['…']);
  });

  it('measures only the beginning of a long text when few lines are wanted', () => {
    let measured = 0;
    const counting = { size: 1, widthOf: (text) => ((measured += text.length), text.length) };
    breakIntoLines('word '.repeat(200_000), { ...RULES, width: 20, maxLines: 2 }, counting);
    expect(measured).to.be.below(1000);
  });

  it('loses nothing, splits no character and overfills no line', () => {
    const unit = fc.constantFrom(
      'a',
      'bc',
      ' ',
      '-',
      '倉',
      'の',
      '。',
      '👩‍👩‍👧',
      '🇯🇵',
      'e\u0301',
      'น้ำ',
      'שלום',
      '𠮷',
      '\n',
    );
    const ink = (texts) => texts.flatMap(graphemes).filter((each) => each.trim() !== '');
    const breaks = fc.constantFrom('between words', 'anywhere');
    fc.assert(
      fc.property(
        fc.string({ unit, maxLength: 40 }),
        fc.integer({ min: 1, max: 12 }),
        breaks,
        (text, width, breaks) => {
          const lines = broken(text, { width, breaks });
          expect(ink(lines.texts)).to.eql(ink([text]));
          if (breaks === 'anywhere') expect(lines.width).to.be.at.most(width);
        },
      ),
      { seed: 3, numRuns: 300 },
    );
  });
});

describe('break opportunities', () => {
  it('are after hyphens between letters, and never at a no-break space', () => {
    expect(piecesOf('follow-up -5 2024-01 10\u00a0kg')).to.eql(['follow-', 'up ', '-5 ', '2024-01 ', '10\u00a0kg']);
    expect(piecesOf('a\u200bb')).to.eql(['a\u200b', 'b']);
  });

  it('keep Japanese punctuation and small kana with their neighbours', () => {
    expect(piecesOf('「出荷」をチェック。OK')).to.eql(['「出', '荷」', 'を', 'チェッ', 'ク。', 'OK']);
  });

  it('are between emoji, and not within them', () => {
    expect(piecesOf('go👩‍👩‍👧🇯🇵🇫🇷👍🏽❤️')).to.eql(['go', '👩‍👩‍👧', '🇯🇵', '🇫🇷', '👍🏽', '❤️']);
  });

  it('are between Thai words', () => {
    expect(piecesOf('ภาษาไทยง่าย')).to.eql(['ภาษา', 'ไทย', 'ง่าย']);
  });

  it('split no character where a long text is taken in windows', () => {
    for (const lead of ['', 'a', 'ab', 'abc']) {
      expect(new Set(piecesOf(lead + '👩‍👩‍👧🇯🇵'.repeat(200)).slice(1))).to.eql(new Set(['👩‍👩‍👧', '🇯🇵']));
    }
  });
});

describe('direction', () => {
  it('follows the first letter', () => {
    expect(['12 שלום abc', 'مرحبا!', '\u200fabc'].map(isRightToLeft)).to.eql([true, true, true]);
    expect(['abc שלום', '123', ''].map(isRightToLeft)).to.eql([false, false, false]);
  });
});
