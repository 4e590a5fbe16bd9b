import { expect } from '@open-wc/testing';
import fc from 'fast-check';
import RBush from 'rbush';
import { bulkLoad } from '../../src/diagram/stage/bulk-load.js';

const coordinate = fc.oneof({ weight: 50, arbitrary: fc.integer({ min: -500, max: 500 }) }, fc.constant(1e12));
const box = fc
  .tuple(coordinate, coordinate, fc.nat(200), fc.nat(200))
  .map(([x, y, width, height]) => ({ minX: x, minY: y, maxX: x + width, maxY: y + height }));

it('a bulk-loaded tree finds what a search of all the boxes does, also after changes', () => {
  fc.assert(
    fc.property(fc.array(box, { maxLength: 300, size: 'max' }), box, box, (boxes, added, area) => {
      const tree = new RBush();
      bulkLoad(tree, boxes);
      for (const removed of boxes.slice(0, 20)) tree.remove(removed);
      tree.insert(added);
      const touches = (each) =>
        each.minX <= area.maxX && each.maxX >= area.minX && each.minY <= area.maxY && each.maxY >= area.minY;
      expect(tree.search(area)).to.have.members([...boxes.slice(20), added].filter(touches));
    }),
    { seed: 3, numRuns: 100 },
  );
});
