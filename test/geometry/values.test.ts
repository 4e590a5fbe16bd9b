import { expect } from '@open-wc/testing';
import { Margin, Point, Quadtree, Rect, Size, Spot } from '../../src/geometry/index.js';

describe('Point', () => {
  it('moves, turns and snaps', () => {
    expect(new Point(1, 2).add(new Point(2, 2)).scale(2, 1).rotate(90)).to.eql(new Point(-4, 6));
    expect(new Point(3, 4).normalize()).to.eql(new Point(0.6, 0.8));
    expect(new Point().normalize()).to.eql(new Point());
    expect(new Point(14, -16).snapToGrid(1, 0, 10, 10)).to.eql(new Point(11, -20));
    expect(new Point().setRectSpot(new Rect(10, 10, 20, 40), new Spot(1, 0.5, 2, 3))).to.eql(new Point(32, 33));
  });

  it('measures directions clockwise from the right', () => {
    const directions = [
      [1, 0],
      [0, 1],
      [-1, 0],
      [0, -1],
      [0, 0],
    ].map(([x, y]) => new Point().direction(x, y));
    expect(directions).to.eql([0, 90, 180, 270, 0]);
  });

  it('relates to a segment', () => {
    const sides = [
      [5, -1],
      [5, 1],
      [5, 0],
      [11, 0],
      [-1, 0],
    ].map(([x, y]) => Point.compareWithLineSegment(0, 0, 10, 0, x, y));
    expect(sides).to.eql([1, -1, 0, 1, -1]);
    expect(new Point(20, 5).projectOntoLineSegment(0, 0, 10, 0)).to.eql(new Point(10, 0));
    expect(Point.distanceLineSegmentSquared(3, 4, 0, 0, 0, 0)).to.equal(25);
  });

  it('tells whether segments meet, also in line and at their ends', () => {
    const meets = (...other: [number, number, number, number]): boolean =>
      Point.intersectingLineSegments(0, 0, 10, 0, ...other);
    expect([meets(5, -1, 5, 1), meets(10, 0, 12, 5), meets(5, 0, 20, 0), meets(-5, 0, 20, 0)]).to.eql([
      true,
      true,
      true,
      true,
    ]);
    expect([meets(11, -1, 11, 1), meets(11, 0, 20, 0), meets(0, 1, 10, 1), meets(12, 0, 3, 5)]).to.eql([
      false,
      false,
      false,
      false,
    ]);
  });

  it('cannot change once frozen, though a copy can', () => {
    const point = new Point(1, 2).freeze();
    expect(() => point.offset(1, 1)).to.throw(TypeError);
    expect(point.copy().offset(0.4, 0).equalsApprox(point)).to.equal(true);
  });
});

describe('Rect', () => {
  it('is made from corners, or from a corner and a size', () => {
    expect(new Rect(new Point(5, 1), new Point(2, 7))).to.eql(new Rect(2, 1, 3, 6));
    expect(new Rect(new Point(5, 1), new Size(2, 7))).to.eql(new Rect(5, 1, 2, 7));
  });

  it('moves when a side or the centre is set', () => {
    expect(Object.assign(new Rect(0, 0, 10, 20), { right: 5, centerY: 0 })).to.eql(new Rect(-5, -10, 10, 20));
    expect(new Rect(0, 0, 10, 20).setSpot(0, 0, Spot.BottomRight)).to.eql(new Rect(-10, -20, 10, 20));
  });

  it('grows, and shrinks no further than to nothing', () => {
    expect(new Rect(0, 0, 10, 10).addMargin(new Margin(1, 2, 3, 4))).to.eql(new Rect(-4, -1, 16, 14));
    expect(new Rect(0, 0, 10, 10).inflate(-8, -1)).to.eql(new Rect(5, 1, 0, 8));
    expect(new Size(3, 3).inflate(-5, 1)).to.eql(new Size(0, 4));
  });

  it('joins and meets others, sides included', () => {
    const square = (): Rect => new Rect(0, 0, 10, 10);
    expect(square().union(20, -5)).to.eql(new Rect(0, -5, 20, 15));
    expect(square().intersect(5, 5, 10, 10)).to.eql(new Rect(5, 5, 5, 5));
    expect([
      square().intersects(10, 10, 1, 1),
      square().intersects(11, 0, 1, 1),
      square().intersects(NaN, 0, 1, 1),
    ]).to.eql([true, false, false]);
    expect(square().intersects(-Infinity, -Infinity, Infinity, Infinity)).to.equal(true);
    expect([square().contains(10, 10), square().contains(5, 5, 6, 1)]).to.eql([true, false]);
  });

  it('tells whether a segment passes through it', () => {
    const hit = (...segment: [number, number, number, number]): boolean =>
      Rect.intersectsLineSegment(0, 0, 10, 10, ...segment);
    expect([hit(-5, 5, 15, 6), hit(2, 2, 3, 3), hit(8, -5, 15, 2), hit(-5, 5, -1, 5)]).to.eql([
      true,
      true,
      false,
      false,
    ]);
  });

  it('finds the side that a place is towards', () => {
    const wide = new Rect(0, 0, 100, 10);
    expect(
      [
        [99, 5],
        [70, 9],
        [0, 5],
        [70, 1],
      ].map(([x, y]) => wide.nearestSideDirection(x, y)),
    ).to.eql([0, 90, 180, 270]);
  });
});

describe('Spot and Margin', () => {
  it('tell points, sides, none and default apart', () => {
    const kinds = (spot: Spot): string =>
      [spot.isSpot(), spot.isSide(), spot.isNone(), spot.isDefault()].map(Number).join('');
    expect([Spot.Center, Spot.LeftSide, Spot.None, Spot.Default.copy()].map(kinds)).to.eql([
      '1000',
      '0100',
      '0010',
      '0001',
    ]);
    expect([
      Spot.None.equals(Spot.None.copy()),
      Spot.None.equals(Spot.TopLeft),
      Spot.LeftSide.equals(Spot.TopSide),
    ]).to.eql([true, false, false]);
    expect([Spot.NotTopSide.includesSide(Spot.LeftRightSides), Spot.NotTopSide.includesSide(Spot.TopLeftSides)]).to.eql(
      [true, false],
    );
  });

  it('give opposites', () => {
    expect(new Spot(0, 0.25, 3, 0).opposite()).to.eql(new Spot(1, 0.75, -3, 0));
    expect(String(Spot.TopLeftSides.opposite())).to.equal('BottomRightSides');
  });

  it('fill in the sides of a margin as CSS does', () => {
    expect([new Margin(), new Margin(1), new Margin(1, 2)].map(Margin.stringify)).to.eql([
      '0 0 0 0',
      '1 1 1 1',
      '1 2 1 2',
    ]);
  });
});

describe('Quadtree', () => {
  it('changes with set and moveTo only the items that it has', () => {
    const tree = new Quadtree<string>();
    tree.add('a', 0, 0, 10, 10);
    expect([tree.set('a', 20, 20, 5, 8), tree.set('b', new Rect(0, 0, 1, 1))]).to.eql([true, false]);
    expect([tree.bounds, tree.has('b')]).to.eql([new Rect(20, 20, 5, 8), false]);
    expect([tree.moveTo('a', 50, 60), tree.moveTo('b', 0, 0)]).to.eql([true, false]);
    expect([tree.bounds, tree.containing(new Point(22, 22))]).to.eql([new Rect(50, 60, 5, 8), []]);
  });

  it('finds items as they move, and leaves out those that only touch', () => {
    const tree = new Quadtree<string>();
    tree.add('a', 0, 0, 10, 10);
    tree.add('b', new Rect(10, 0, 10, 10));
    expect([tree.intersecting(new Rect(5, 5, 5, 1)), tree.containing(new Point(15, 5))]).to.eql([['a'], ['b']]);
    expect([tree.move('b', 40, 0), tree.resize('b', new Size(5, 20)), tree.move('c', 0, 0)]).to.eql([
      true,
      true,
      false,
    ]);
    expect([tree.bounds, tree.toMap().get('b')]).to.eql([new Rect(0, 0, 45, 20), new Rect(40, 0, 5, 20)]);
    expect([tree.remove('a'), tree.has('a'), tree.intersecting(new Point(5, 5))]).to.eql([true, false, []]);
    expect(() => tree.add('c', NaN, 0, 1, 1)).to.throw('finite rectangles');
  });
});

describe('a frozen value, in development', () => {
  it('refuses a write even from code that is not in strict mode, and says what to do', () => {
    const point = new Point(1, 2).freeze();
    // Reflect.set fails as silently as such code does.
    expect(() => Reflect.set(point, 'x', 5)).to.throw(TypeError, 'This Point is frozen, so its x cannot be set');
    expect([structuredClone(point), point.copy().offset(1, 1).x]).to.eql([{ x: 1, y: 2 }, 2]);
  });
});
