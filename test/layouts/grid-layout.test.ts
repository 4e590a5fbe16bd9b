import { expect } from '@open-wc/testing';
import * as go from '../../src/core.js';
import { type Box, laidOut, places } from './boxes.js';

const BOXES: Box[] = [['b'], ['a', 10, 10], ['c', 20, 30]];
const grid = (init: Partial<go.GridLayout>, boxes = BOXES): string => places(laidOut(new go.GridLayout(init), boxes));

describe('GridLayout', () => {
  it('makes columns that fit the widest part, and rows that fit their own', () => {
    expect(grid({ wrappingColumn: 2 })).to.equal('b 50,0; a 0,0; c 0,30');
    expect(grid({ wrappingColumn: 2, spacing: new go.Size(1, 2), arrangementOrigin: new go.Point(5, 5) })).to.equal(
      'b 46,5; a 5,5; c 5,27',
    );
  });

  it('lets a part span several small cells', () => {
    expect(grid({ cellSize: new go.Size(1, 1) })).to.equal('b 22,0; a 0,0; c 77,0');
    expect(grid({ cellSize: new go.Size(15, 15), wrappingColumn: 1 })).to.equal('b 0,25; a 0,0; c 0,75');
  });

  it('wraps at a width, with at least one part in a row', () => {
    expect(grid({ wrappingWidth: 90 })).to.equal('b 50,0; a 0,0; c 0,30');
    expect(grid({ wrappingWidth: 130 })).to.equal('b 50,0; a 0,0; c 0,30');
    expect(grid({ wrappingWidth: 1 })).to.equal('b 0,20; a 0,0; c 0,50');
  });

  it('follows the viewport until it is given a width', () => {
    const diagram = laidOut(new go.GridLayout(), BOXES);
    diagram.viewSize = new go.Size(105, 300);
    diagram.maybeUpdate();
    expect(places(diagram)).to.equal('b 50,0; a 0,0; c 0,30');
    expect(new go.GridLayout({ wrappingWidth: 9 }).copy().isViewportSized).to.equal(false);
  });

  it('sorts in each order', () => {
    expect(grid({ sorting: go.GridSorting.Forwards })).to.equal('b 0,0; a 50,0; c 100,0');
    expect(grid({ sorting: go.GridSorting.Reverse })).to.equal('b 100,0; a 50,0; c 0,0');
    expect(grid({ sorting: go.GridSorting.Descending })).to.equal('b 50,0; a 100,0; c 0,0');
    expect(grid({ comparer: (a, b) => a.data.width - b.data.width })).to.equal('b 100,0; a 0,0; c 50,0');
  });

  it('can sort numbers in text by their value', () => {
    expect(grid({ comparer: go.GridLayout.smartComparer }, [['a10'], ['B1'], ['a9']])).to.equal(
      'a10 50,0; B1 100,0; a9 0,0',
    );
  });

  it('fills rows from the right', () => {
    expect(grid({ arrangement: go.GridArrangement.RightToLeft, wrappingColumn: 2 })).to.equal('b 0,0; a 50,0; c 50,30');
  });

  it('lines up locations or corners', () => {
    const centered = BOXES.map(([key, width, height]): Box => [key, width, height, { locationSpot: go.Spot.Center }]);
    expect(grid({ wrappingColumn: 1 }, centered)).to.equal('b 0,20; a 15,0; c 10,50');
    expect(grid({ wrappingColumn: 1, alignment: go.GridAlignment.Position }, centered)).to.equal(
      'b 0,40; a 0,0; c 0,80',
    );
  });

  it('takes no parts, and refuses a limit of zero', () => {
    expect(grid({}, [])).to.equal('');
    expect(() => new go.GridLayout({ wrappingColumn: 0 })).to.throw(
      'GridLayout.wrappingColumn must be a number above zero',
    );
  });
});
