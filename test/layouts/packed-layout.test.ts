import { expect } from '@open-wc/testing';
import fc from 'fast-check';
import * as go from '../../src/core.js';
import { boundsOfNodes, type Box, laidOut, leastGap, unionOf } from './boxes.js';

const { PackMode, PackShape, SortMode, SortOrder } = go;
const RUNS = { seed: 20261218, numRuns: 100 };

const BOXES = Array.from({ length: 200 }, (_, key): Box => [key, 10 + ((key * 37) % 31), 10 + ((key * 53) % 29)]);
const DISCS = BOXES.map(([key, side]): Box => [key, side, side]);

function packed(init: Partial<go.PackedLayout>, boxes = BOXES) {
  const layout = new go.PackedLayout(init);
  const bounds = boundsOfNodes(laidOut(layout, boxes));
  const area = bounds.reduce((sum, rect) => sum + rect.width * rect.height, 0);
  return { layout, bounds, area, all: layout.actualBounds };
}

describe('PackedLayout', () => {
  it('fills an ellipse or a rectangle of the aspect ratio', () => {
    for (const [packShape, share] of [
      [PackShape.Elliptical, Math.PI / 4],
      [PackShape.Rectangular, 1],
    ]) {
      const { bounds, area, all } = packed({ packShape, aspectRatio: 2, sortMode: SortMode.Area });
      expect(all.equalsApprox(unionOf(bounds))).to.equal(true);
      expect(all.width / all.height).to.be.closeTo(2, 0.2);
      expect(area / (share * all.width * all.height)).to.be.within(0.7, 1);
      expect(bounds.some((rect) => rect.x < 0.07 * all.width && rect.y < 0.07 * all.height)).to.equal(share === 1);
    }
  });

  it('nests discs closer than their boxes could be', () => {
    const { layout, bounds, area } = packed({ hasCircularNodes: true }, DISCS);
    expect(leastGap(bounds)).to.be.below(-1);
    expect(area / layout.enclosingCircle.width ** 2).to.be.above(0.7);
  });

  it('winds a spiral, each disc touching the one before', () => {
    const { bounds } = packed({ packShape: PackShape.Spiral, sortMode: SortMode.Area, aspectRatio: 9 }, DISCS);
    const inOrder = bounds.toSorted((a, b) => b.width - a.width);
    for (let index = 1; index < inOrder.length; index++)
      expect(leastGap(inOrder.slice(index - 1, index + 1), true)).to.be.closeTo(0, 1e-4);
    expect(unionOf(bounds).width / unionOf(bounds).height).to.be.closeTo(1, 0.15);
  });

  it('leaves the spacing, which may be negative', () => {
    for (const spacing of [7, -3]) {
      const { layout, bounds } = packed({ spacing });
      expect([leastGap(bounds).toFixed(3), layout.actualSpacing]).to.eql([spacing.toFixed(3), spacing]);
    }
  });

  it('puts the first in its order in the middle', () => {
    const boxes: Box[] = [
      ['a', 20, 20],
      ['b', 50, 5],
      ['c', 30, 30],
      ['d', 10, 10],
    ];
    const middle = (init: Partial<go.PackedLayout>): unknown =>
      boxes[
        packed({ arrangesToOrigin: false, ...init }, boxes).bounds.findIndex((rect) => rect.center.equalTo(0, 0))
      ][0];
    expect([middle({}), middle({ sortMode: SortMode.MaxSide }), middle({ sortMode: SortMode.Area })]).to.eql([
      'a',
      'b',
      'c',
    ]);
    expect(middle({ sortMode: SortMode.Area, sortOrder: SortOrder.Ascending })).to.equal('d');
    expect(middle({ sortMode: SortMode.Area, comparer: (a, b) => a.data.height - b.data.height })).to.equal('b');
  });

  it('starts at the arrangement origin', () => {
    expect(
      unionOf(packed({ arrangementOrigin: new go.Point(30, -5) }).bounds).position.equalsApprox(new go.Point(30, -5)),
    ).to.equal(true);
  });

  it('fits a size by giving up spacing first, and does not grow to it', () => {
    const fit = (side: number) => packed({ packMode: PackMode.Fit, size: new go.Size(side, side), spacing: 20 });
    const [roomy, snug, tight] = [2000, 600, 200].map(fit);
    expect([roomy.layout.actualSpacing, roomy.all.width < 1000]).to.eql([20, true]);
    expect(snug.layout.actualSpacing).to.be.within(1, 19);
    expect(leastGap(snug.bounds)).to.be.closeTo(snug.layout.actualSpacing, 1e-3);
    expect(Math.max(snug.all.width, snug.all.height)).to.be.within(550, 600.001);
    expect([tight.all.size.equalsApprox(new go.Size(200, 200)), tight.layout.actualSpacing < 0]).to.eql([true, true]);
  });

  it('spreads to a size, or to the viewport', () => {
    const { layout, all } = packed({ packMode: PackMode.ExpandToFit, size: new go.Size(1500, 900) });
    expect([all.size.equalsApprox(new go.Size(1500, 900)), layout.actualSpacing > 10]).to.eql([true, true]);
    expect(
      packed({ packMode: PackMode.ExpandToFit, size: new go.Size(NaN, NaN) }).all.size.equalsApprox(
        new go.Size(390, 290),
      ),
    ).to.equal(true);
    const spiral = packed(
      { packMode: PackMode.ExpandToFit, packShape: PackShape.Spiral, size: new go.Size(100, 900) },
      DISCS,
    );
    expect(spiral.layout.enclosingCircle.width).to.be.closeTo(900, 0.5);
  });

  it('finds the least circle around boxes', () => {
    expect(packed({}, [['a', 30, 40]]).layout.enclosingCircle.equalsApprox(new go.Rect(-10, -5, 50, 50))).to.equal(
      true,
    );
  });

  it('takes no nodes, and lets a subclass act inside the transaction', () => {
    expect([packed({}, []).all, packed({}, []).layout.enclosingCircle]).to.eql([new go.Rect(), new go.Rect()]);
    const layout = new go.PackedLayout();
    const diagram = laidOut(layout, [['a']]);
    let isInTransaction = false;
    Object.assign(layout, { commitLayout: () => (isInTransaction = diagram.undoManager.isInTransaction) }).doLayout(
      diagram,
    );
    expect(isInTransaction).to.equal(true);
  });

  it('never overlaps nodes, even those of no size beside huge ones', () => {
    const side = fc.oneof(fc.integer({ min: 0, max: 60 }), fc.constantFrom(0, 20, 3000));
    const init = fc.record({
      packShape: fc.nat(2),
      hasCircularNodes: fc.boolean(),
      aspectRatio: fc.constantFrom(0.3, 1),
      sortMode: fc.constantFrom(SortMode.None, SortMode.Area),
    });
    fc.assert(
      fc.property(
        fc.array(fc.tuple(side, side), { minLength: 2, maxLength: 50, size: 'max' }),
        init,
        (sizes, settings) => {
          const isRound = settings.hasCircularNodes || settings.packShape === PackShape.Spiral;
          const { layout, bounds } = packed(
            settings,
            sizes.map(([width, height], key) => [key, width, isRound ? width : height]),
          );
          expect(leastGap(bounds, isRound)).to.be.above(-1e-4);
          expect(layout.enclosingCircle.copy().inflate(0.01, 0.01).containsRect(unionOf(bounds))).to.equal(true);
        },
      ),
      RUNS,
    );
  });
});
