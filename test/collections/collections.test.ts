import { expect } from '@open-wc/testing';
import { List, Map as GoMap, Set as GoSet } from '../../src/collections/index.js';
import { iterate, valuesOf } from '../../src/collections/iterator.js';

function stepped(iterator): unknown[] {
  const seen: unknown[] = [];
  while (iterator.next()) seen.push([iterator.key, iterator.value]);
  return seen;
}

describe('List', () => {
  it('is stepped through both ways, with indexes as keys', () => {
    const list = new List('ab'.split(''));
    expect(stepped(list.iterator).join(' ')).to.equal('0,a 1,b');
    expect(stepped(list.iteratorBackwards).join(' ')).to.equal('1,b 0,a');
    expect([...list]).to.eql(['a', 'b']);
  });

  it('is edited by index and by item', () => {
    const list = new List([1, 2, 3]).add(4).addAll(new GoSet([5, 6]));
    list.insertAt(0, 0);
    list.insertAt(99, 7);
    list.removeAt(1);
    list.setElt(0, 9);
    expect([list.remove(3), list.remove(3), list.pop()]).to.eql([true, false, 7]);
    expect(list.toArray()).to.eql([9, 2, 4, 5, 6]);
    expect(list.removeRange(-5, 0).removeRange(2, 1).removeRange(2, 99).toArray()).to.eql([2, 4]);
    expect(list.addAll(list).toArray()).to.eql([2, 4, 2, 4]);
  });

  it('sorts all or a range, and makes new collections', () => {
    const list = new List([4, 3, 2, 1]);
    const ascending = (a: number, b: number): number => a - b;
    expect(list.copy().sortRange(ascending, 1, 3).toArray()).to.eql([4, 2, 3, 1]);
    expect(list.copy().sort(ascending).reverse().toArray()).to.eql(list.toArray());
    expect([...list.filter((item) => item > 2).map(String)]).to.eql(['4', '3']);
    expect(list.add(4).toSet().count).to.equal(4);
  });

  it('gives null for an end that it lacks, and keeps items that are falsy', () => {
    const empty = new List();
    expect([empty.first(), empty.last(), empty.pop(), empty.iterator.first()]).to.eql([null, null, null, null]);
    expect([new List([0]).first(), new GoSet(['']).first()]).to.eql([0, '']);
  });

  it('names an index that is out of range', () => {
    expect(() => new List([1]).elt(1)).to.throw(RangeError, 'index 1 is out of range: it must be from 0 to 0');
    expect(() => new List().removeAt(0)).to.throw('the List is empty');
    expect(() => new List([1, 2]).get(0.5)).to.throw(RangeError);
  });

  it('takes the type that old programs pass for no items', () => {
    expect([new List(Date as never).count, new GoSet('string').count, new GoMap('string' as never).count]).to.eql([
      0, 0, 0,
    ]);
  });
});

describe('Set', () => {
  it('compares and combines with any collection', () => {
    const set = new GoSet([1, 2, 3, 3, 4]);
    expect([set.count, set.containsAll([1, 2]), set.containsAll([1, 9]), set.containsAny([9, 2])]).to.eql([
      4,
      true,
      false,
      true,
    ]);
    expect([...set.removeAll([1]).retainAll(new List([2, 3, 8]).iterator)]).to.eql([2, 3]);
    expect([...set.entries()].join(' ')).to.equal('2,2 3,3');
    expect(
      set
        .map((item) => item > 0)
        .toList()
        .toArray(),
    ).to.eql([true]);
  });

  it('may lose items while it is stepped through', () => {
    const set = new GoSet([1, 2, 3]);
    const seen: number[] = [];
    for (const { iterator } = set; iterator.next(); set.delete(2)) seen.push(iterator.value);
    expect(seen).to.eql([1, 3]);
  });
});

describe('Map', () => {
  it('takes pairs in either form, and gives null for a missing key', () => {
    const map = new GoMap<unknown, number>([{ key: 1, value: 0 }, ['1', 2]]);
    expect([map.get(1), map.getValue('1'), map.get('constructor'), map.size]).to.eql([0, 2, null, 2]);
    expect(new GoMap(map.iterator).toArray()).to.eql(map.copy().toArray());
  });

  it('is stepped through by entry, key and value', () => {
    const map = new GoMap<string, number>().set('a', 1).add('b', 2);
    expect(stepped(map.iterator).join(' ')).to.equal('a,1 b,2');
    expect([[...map.iteratorKeys], map.iteratorValues.toArray(), map.first()]).to.eql([
      ['a', 'b'],
      [1, 2],
      { key: 'a', value: 1 },
    ]);
    expect([map.any(({ value }) => value > 1), map.all(({ value }) => value > 1)]).to.eql([true, false]);
    expect([...map.filter(({ key }) => key === 'b').map(({ value }) => value * 2)]).to.eql([['b', 4]]);
  });

  it('has a key set that follows it and cannot change', () => {
    const map = new GoMap([['a', 1]]);
    const keys = map.toKeySet();
    map.set('b', 2);
    expect([keys.count, keys.has('b'), keys.iterator.toArray()]).to.eql([2, true, ['a', 'b']]);
    expect(() => keys.add('c')).to.throw('read-only');
    expect(keys.copy().add('c').count).to.equal(3);
  });
});

describe('iterators', () => {
  it('go on from first(), start over, and loop over everything', () => {
    const iterator = iterate(new Set([1, 2, 3]).values());
    expect([iterator.count, iterator.first(), iterator.next(), iterator.value]).to.eql([3, 1, true, 2]);
    expect([...iterator.filter((item) => item > 1).map((item) => -item)]).to.eql([-2, -3]);
    iterator.reset();
    expect(stepped(iterator)).to.have.length(3);
  });

  it('read a collection that only steps, and refuse what is none', () => {
    expect(valuesOf({ iterator: new List([1, 2]).iterator })).to.eql([1, 2]);
    expect(() => valuesOf(7 as never)).to.throw('Expected a collection or an array, not 7');
  });
});
