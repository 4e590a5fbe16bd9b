import { expect } from '@open-wc/testing';
import { List } from '../../src/collections/list.js';
import { Point } from '../../src/geometry/point.js';
import { ChangeType, GraphLinksModel, Model, type ObjectData, TreeModel } from '../../src/model/index.js';
import { problemsOf } from './warnings.js';

const keys = (model: Model): unknown[] => model.nodeDataArray.map((data) => model.getKeyForNodeData(data));

describe('keys', () => {
  it('are generated after all given ones have been claimed', () => {
    expect(keys(new Model([{}, { key: -2 }, {}]))).to.deep.equal([-3, -2, -4]);
    expect(keys(new Model(['a', 'a', 'a2', 'a'].map((key) => ({ key }))))).to.deep.equal(['a', 'a3', 'a2', 'a4']);
  });

  it('tell a number from a string, and take any word', () => {
    const model = new Model([{ key: 1 }, { key: '1' }, { key: '__proto__' }, { key: 0 }]);
    expect(keys(model)).to.deep.equal([1, '1', '__proto__', 0]);
    expect(model.findNodeDataForKey('__proto__')).to.equal(model.nodeDataArray[2]);
    expect(model.findNodeDataForKey('constructor')).to.equal(null);
  });

  it('come from makeUniqueKeyFunction, unless it proposes one that is taken', () => {
    const model = new Model({ nodeDataArray: [{}, {}], makeUniqueKeyFunction: () => 'mine' });
    expect(keys(model)).to.deep.equal(['mine', -2]);
  });

  it('can be read and written by a function', () => {
    const nodeKeyProperty = (data: ObjectData, key?: string | number) =>
      key === undefined ? data.ids[0] : (data.ids[0] = key);
    const model = new Model([{ ids: ['a'] }], { nodeKeyProperty });
    model.undoManager.isEnabled = true;
    model.commit(() => model.setKeyForNodeData(model.nodeDataArray[0], 'b'));
    expect(model.findNodeDataForKey('b')).to.deep.equal({ ids: ['b'] });
    model.undoManager.undo();
    expect(model.findNodeDataForKey('a')).to.deep.equal({ ids: ['a'] });
  });

  it('take their references along when they change', () => {
    const links = [{ from: 'a', to: 'a', labels: ['b', 'a'] }];
    const model = new GraphLinksModel([{ key: 'a' }, { key: 'b', group: 'a' }], links, {
      linkLabelKeysProperty: 'labels',
    });
    model.set(model.nodeDataArray[0], 'key', 'z');
    expect(links).to.deep.equal([{ from: 'z', to: 'z', labels: ['b', 'z'] }]);
    expect(model.nodeDataArray[1].group).to.equal('z');
  });

  it('do not change to one that is in use', () => {
    const model = new Model([{ key: 1 }, { key: 2 }]);
    const problems = problemsOf(model);
    model.setKeyForNodeData(model.nodeDataArray[0], 2);
    expect(keys(model)).to.deep.equal([1, 2]);
    expect(problems).to.deep.equal(['The node 1 keeps its key, because another has the key 2.']);
  });
});

describe('changes', () => {
  it('are named for what they mean to the graph', () => {
    const model = new GraphLinksModel([{ key: 1 }], [{}], {
      linkToKeyProperty: 'target',
      linkToPortIdProperty: 'port',
    });
    const heard: string[] = [];
    model.addChangedListener((event) =>
      heard.push(`${ChangeType[event.change]} ${event.modelChange}/${event.propertyName}`),
    );
    const [[node], [link]] = [model.nodeDataArray, model.linkDataArray];
    model.assignAllDataProperties(node, { key: 9, category: 'big', group: 2, to: 3 });
    model.assignAllDataProperties(link, { target: 1, port: 'in', category: 'thin' });
    model.removeLinkData(link);
    expect(heard).to.deep.equal([
      'Property nodeCategory/category',
      'Property nodeGroupKey/group',
      'Property /to',
      'Property linkToKey/target',
      'Property linkToPortId/port',
      'Property linkCategory/category',
      'Remove linkDataArray/linkDataArray',
    ]);
  });

  it('to a field called __proto__ touch no prototype', () => {
    const model = new Model([{ key: 1 }]);
    model.set(model.nodeDataArray[0], '__proto__', { polluted: true });
    for (const data of [
      model.nodeDataArray[0],
      model.copyNodeData(model.nodeDataArray[0]),
      model.cloneDeep(model.nodeDataArray[0]),
    ]) {
      expect(data.polluted).to.equal(undefined);
      expect(Object.keys(data)).to.include('__proto__');
    }
  });

  it('are refused with the cause when they make no sense', () => {
    const model = new GraphLinksModel([{ key: 1 }]);
    expect(() => model.addNodeData('a' as never)).to.throw('The node data to add must be an object, not "a".');
    expect(() => (model.nodeDataArray = [{}, null as never])).to.throw('nodeDataArray[1] must be an object');
    expect(() => model.insertArrayItem([], 3, 'x')).to.throw('3 is not an index for an array of 0 items.');
    expect(() => model.addArrayItem(model.nodeDataArray, {})).to.throw('methods for node data');
    expect(() => (model.nodeKeyProperty = '')).to.throw('GraphLinksModel.nodeKeyProperty must be');
    expect(keys(model)).to.deep.equal([1]);
  });

  it('to links add missing nodes from the archetype', () => {
    const model = new GraphLinksModel({ linkDataArray: [{ from: 'a', to: 'b' }], archetypeNodeData: { color: 'red' } });
    model.setToKeyForLinkData(model.linkDataArray[0], 'c');
    expect(model.nodeDataArray).to.deep.equal(['a', 'b', 'c'].map((key) => ({ color: 'red', key })));
  });
});

describe('copies', () => {
  it('of data lose the key and the relationships', () => {
    const graph = new GraphLinksModel();
    expect(JSON.stringify(graph.copyNodeData({ key: 1, group: 2, text: 'a' }))).to.equal('{"text":"a"}');
    expect(JSON.stringify(graph.copyLinkData({ from: 1, to: 2, text: 'a' }))).to.equal('{"text":"a"}');
    expect(JSON.stringify(new TreeModel({ copiesKey: true }).copyNodeData({ key: 1, parent: 2 }))).to.equal(
      '{"key":1}',
    );
  });

  it('of data share arrays and their objects only as far as the settings say', () => {
    const data = { items: [{}] };
    const shares = (init: Partial<Model>): boolean[] => {
      const { items } = new Model(init).copyNodeData(data);
      return [items === data.items, items[0] === data.items[0]];
    };
    expect(shares({})).to.deep.equal([true, true]);
    expect(shares({ copiesArrays: true })).to.deep.equal([false, true]);
    expect(shares({ copiesArrays: true, copiesArrayObjects: true })).to.deep.equal([false, false]);
  });

  it('of a model have its settings and none of its data', () => {
    const copy = new TreeModel([{ id: 1 }], { nodeKeyProperty: 'id', name: 'Plan' }).copy();
    expect(String(copy)).to.equal('TreeModel "Plan" (0 nodes)');
    expect(copy.nodeKeyProperty).to.equal('id');
  });

  it('by cloneDeep keep classes, sharing and cycles, to any depth', () => {
    const original: ObjectData = {
      when: new Date(5),
      points: new List([new Point(1, 2)]),
      lookup: new Map([['a', {}]]),
    };
    original.self = original;
    let tail = original;
    for (let depth = 0; depth < 50_000; depth++) tail = tail.next = {};
    const clone = new Model().cloneDeep(original);
    expect(clone.self === clone && clone !== original).to.equal(true);
    expect(clone.when.getTime()).to.equal(5);
    expect(clone.points.first()).not.to.equal(original.points.first());
    expect(clone.points.first()).to.deep.equal(new Point(1, 2));
    expect(clone.lookup.get('a')).to.be.an('object').and.not.equal(original.lookup.get('a'));
  });
});

describe('merging', () => {
  it('changes only what differs, and shares nothing with frozen input', () => {
    const model = new GraphLinksModel([{ key: 1, tags: ['a'], kept: true }, { key: 2 }]);
    const first = model.nodeDataArray[0];
    const changed: unknown[] = [];
    model.addChangedListener((event) => changed.push(event.propertyName));
    const input = [{ key: 1, tags: Object.freeze(['a']), size: Object.freeze([1]) }, {}, { key: -3 }].map(
      Object.freeze,
    );
    model.mergeNodeDataArray(input);
    expect(changed).to.deep.equal(['nodeDataArray', 'nodeDataArray', 'size', 'nodeDataArray']);
    expect(model.nodeDataArray).to.deep.equal([
      { key: 1, tags: ['a'], kept: true, size: [1] },
      { key: -3 },
      { key: -4 },
    ]);
    expect(model.nodeDataArray[0]).to.equal(first);
    expect(Object.isFrozen(first.size)).to.equal(false);
  });

  it('of links needs their keys', () => {
    expect(() => new GraphLinksModel().mergeLinkDataArray([])).to.throw('set linkKeyProperty');
  });
});
