import { expect } from '@open-wc/testing';
import fc from 'fast-check';
import { KeyIndex } from '../../src/model/key-index.js';

describe('the index of keys', () => {
  it('agrees with a Map, within its run of numbers and outside it', () => {
    const key = fc.oneof(fc.integer({ min: -8, max: 8 }), fc.constantFrom('1', '-1', '', 0.5, 1e-20, NaN, 2 ** 53));
    const check = fc.property(key, key, fc.array(fc.tuple(key, fc.boolean())), (first, last, steps) => {
      const [index, map] = [new KeyIndex(first, last, 3), new Map()];
      for (const [each, isAdded] of steps) {
        const data = {};
        for (const store of [index, map]) void (isAdded ? store.set(each, data) : store.delete(each));
        expect(index.size).to.equal(map.size);
        if (isAdded) expect(index.keyOf(data)).to.eql(each);
      }
      for (const [each] of steps) expect(index.get(each)).to.equal(map.get(each));
    });
    fc.assert(check, { seed: 1, numRuns: 300 });
  });
});
