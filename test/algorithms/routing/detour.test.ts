import { expect } from '@open-wc/testing';
import fc from 'fast-check';
import { findDetour } from '../../../src/algorithms/routing/detour.js';
import { crosses, encloses, lengthOf } from '../../../src/algorithms/routing/polyline.js';

const SIZE = 24;
const UNIT = 10;

/** The length of the shortest way on the lattice, by a flood that knows nothing of the router. It may not turn back. */
function floodDistance(from, to, boxes) {
  const seen = new Set();
  let front = [[from.x, from.y, from.heading]];
  for (let distance = 0; front.length > 0; distance += UNIT) {
    const next = [];
    for (const [x, y, arrival] of front) {
      if (x === to.x && y === to.y && arrival !== to.heading) return distance;
      [
        [1, 0],
        [0, 1],
        [-1, 0],
        [0, -1],
      ].forEach(([across, down], heading) => {
        const step = [x + across * UNIT, y + down * UNIT, heading];
        const isOpen = !boxes.some((box) => encloses(box, (x + step[0]) / 2, (y + step[1]) / 2));
        const isNear = Math.min(step[0], step[1]) >= -UNIT && Math.max(step[0], step[1]) <= (SIZE + 14) * UNIT;
        if (heading === (arrival + 2) % 4 || !isOpen || !isNear || seen.has(String(step))) return;
        seen.add(String(step));
        next.push(step);
      });
    }
    front = next;
  }
  return Infinity;
}

const sourceOf = (boxes) => (area) =>
  boxes.filter(
    (box) => box.minX <= area.maxX && box.maxX >= area.minX && box.minY <= area.maxY && box.maxY >= area.minY,
  );

describe('findDetour', () => {
  it('finds a short free route among overlapping boxes whenever there is one', () => {
    const place = fc.integer({ min: 0, max: SIZE }).map((value) => value * UNIT);
    const extent = fc.integer({ min: 1, max: 9 }).map((value) => value * UNIT);
    const box = fc
      .tuple(place, place, extent, extent)
      .map(([x, y, width, height]) => ({ minX: x, minY: y, maxX: x + width, maxY: y + height }));
    const terminal = fc.record({ x: place, y: place, heading: fc.nat(3) }).map(({ x, y, heading }) => {
      const [across, down] = [
        [-2, -1],
        [-1, -2],
        [0, -1],
        [-1, 0],
      ][heading];
      const [minX, minY] = [x + across * UNIT, y + down * UNIT];
      return { x, y, heading, box: { minX, minY, maxX: minX + 2 * UNIT, maxY: minY + 2 * UNIT } };
    });
    const property = fc.property(terminal, terminal, fc.array(box, { maxLength: 30, size: 'max' }), (from, to, all) => {
      fc.pre(Math.abs(from.x - to.x) + Math.abs(from.y - to.y) > 6 * UNIT);
      const boxes = [
        from.box,
        to.box,
        ...all.filter((each) => !encloses(each, from.x, from.y) && !encloses(each, to.x, to.y)),
      ];
      const corners = findDetour(from, to, new Set([from.box, to.box]), sourceOf(boxes));
      const shortest = floodDistance(from, to, boxes);
      expect(corners !== null).to.equal(shortest < Infinity);
      if (!corners) return;
      const line = [from.x, from.y, ...corners, to.x, to.y];
      expect(boxes.filter((each) => crosses(line, each))).to.eql([]);
      expect(lengthOf(line)).to.be.at.most(1.3 * shortest + 150);
    });
    fc.assert(property, { seed: 4, numRuns: 100 });
  });

  it('never asks about what is far from its way', () => {
    const wall = { minX: 90, minY: -50, maxX: 110, maxY: 20 };
    const areas = [];
    const source = (area) => (areas.push(area), sourceOf([wall])(area));
    const corners = findDetour(
      { x: 0, y: 0, heading: 0, box: null },
      { x: 200, y: 0, heading: 2, box: null },
      new Set([wall]),
      source,
    );
    expect(corners).to.eql([45, 0, 45, 28, 155, 28, 155, 0]);
    expect(areas.every(({ minX, minY, maxX, maxY }) => minX >= -1 && minY >= -1 && maxX <= 201 && maxY <= 40)).to.equal(
      true,
    );
  });
});
