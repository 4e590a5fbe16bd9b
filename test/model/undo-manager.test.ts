import { expect } from '@open-wc/testing';
import { type ChangedEvent, ChangeType, GraphLinksModel, type IncrementalData, Model } from '../../src/model/index.js';
import { problemsOf } from './warnings.js';

function undoable(count = 1): GraphLinksModel {
  const model = new GraphLinksModel(Array.from({ length: count }, (_, key) => ({ key })));
  model.undoManager.isEnabled = true;
  return model;
}

function incrementsOf(model: Model): (IncrementalData | null)[] {
  const increments: (IncrementalData | null)[] = [];
  model.addChangedListener((event) => event.isTransactionFinished && increments.push(model.toIncrementalData(event)));
  return increments;
}

describe('transactions', () => {
  it('announce their stages once, however deeply they nest', () => {
    const model = undoable();
    const stages: string[] = [];
    model.addChangedListener(
      (event) => event.change === ChangeType.Transaction && stages.push(String(event.propertyName)),
    );
    model.commit(() => model.commit(() => model.addNodeData({}), 'inner'), 'outer');
    model.undoManager.undo();
    expect(stages.join(' ')).to.equal(
      'StartingFirstTransaction StartedTransaction CommittingTransaction CommittedTransaction StartingUndo FinishedUndo',
    );
    expect(model.undoManager.transactionToRedo!.name).to.equal('outer');
  });

  it('lose only the inner changes when an inner one fails', () => {
    const model = undoable();
    const [data] = model.nodeDataArray;
    const failing = (): void => {
      model.set(data, 'inner', 1);
      model.startTransaction('left open');
      throw new Error('No');
    };
    model.commit(() => {
      model.set(data, 'outer', 1);
      expect(() => model.commit(failing)).to.throw('No');
    });
    expect(data).to.deep.equal({ key: 0, outer: 1 });
    expect(model.undoManager.transactionLevel).to.equal(0);
  });

  it('keep a change from elsewhere when the gesture around it is rolled back', () => {
    const model = undoable();
    const [data] = model.nodeDataArray;
    model.startTransaction('drag');
    model.set(data, 'local', 1);
    model.commit(() => model.set(data, 'remote', 1), null);
    model.rollbackTransaction();
    expect(data).to.deep.equal({ key: 0, remote: 1 });
  });

  it('survive a listener that throws, and take in the edits of one', () => {
    const model = undoable();
    const problems = problemsOf(model);
    model.addChangedListener((event) => {
      if (event.propertyName !== 'text' || model.undoManager.isUndoingRedoing) return;
      model.set(event.object!, 'edited', true);
      throw new Error('Oops');
    });
    model.commit(() => model.set(model.nodeDataArray[0], 'text', 'a'));
    expect(problems).to.deep.equal(['A listener to the model failed: Oops']);
    model.undoManager.undo();
    expect(model.nodeDataArray).to.deep.equal([{ key: 0 }]);
  });

  it('can be optimized to the first and last change of each property', () => {
    const model = undoable();
    model.commit(() => {
      for (let x = 1; x <= 9; x++) model.set(model.nodeDataArray[0], 'x', x);
      model.undoManager.currentTransaction!.optimize();
    });
    expect(model.undoManager.transactionToUndo!.changes.toArray().map((event) => event.newValue)).to.deep.equal([1, 9]);
  });
});

describe('the history', () => {
  it('is bounded, leaves out empty transactions, and drops the future on a new edit', () => {
    const model = undoable();
    const { undoManager } = model;
    undoManager.maxHistoryLength = 3;
    for (const name of 'abcde') model.commit(() => model.addNodeData({}), name);
    undoManager.undo();
    model.commit(() => undefined);
    expect(undoManager.canRedo()).to.equal(true);
    model.commit(() => model.addNodeData({}), 'f');
    expect(undoManager.history.toArray().map(({ name }) => name)).to.deep.equal(['c', 'd', 'f']);
  });

  it('warns once of changes outside a transaction, and still undoes around them', () => {
    const model = undoable(3);
    const problems = problemsOf(model);
    model.commit(() => model.addNodeData({ key: 'new' }));
    for (const key of [0, 1]) model.removeNodeData(model.findNodeDataForKey(key)!);
    model.undoManager.undo();
    expect(model.nodeDataArray).to.deep.equal([{ key: 2 }]);
    expect(problems).to.have.length(1);
    expect(problems[0]).to.include('outside a transaction');
  });

  it('can be shared by two models', () => {
    const [one, other] = [undoable(), undoable()];
    other.undoManager = one.undoManager;
    const increments = incrementsOf(other);
    one.commit(() => [one, other].forEach((model, key) => model.addNodeData({ key: `new ${key}` })));
    other.undoManager.undo();
    expect([one.nodeDataArray.length, other.nodeDataArray.length]).to.deep.equal([1, 1]);
    expect(increments[1]).to.deep.equal({ removedNodeKeys: ['new 1'] });
  });

  it('restores the order after thousands of removals, each announced with its true index', () => {
    const model = undoable(10_000);
    const array = model.nodeDataArray;
    const [original, mirror] = [[...array], [...array]];
    model.addChangedListener(({ change, oldParam, newParam, newValue }: ChangedEvent) => {
      if (change === ChangeType.Remove) mirror.splice(oldParam, 1);
      if (change === ChangeType.Insert) mirror.splice(newParam, 0, newValue);
    });
    const matches = (expected: unknown[]): boolean =>
      array.length === expected.length && array.every((data, index) => data === expected[index]);
    model.commit(() => {
      for (let count = 0; count < 7000; count++) model.removeNodeData(original[(count * 7919) % original.length]);
    });
    expect([array.length, matches(mirror)]).to.deep.equal([3000, true]);
    model.undoManager.undo();
    expect([matches(original), matches(mirror)]).to.deep.equal([true, true]);
  });

  it('lets a loop drain a long array that it holds', () => {
    const model = undoable(6000);
    const array = model.nodeDataArray;
    model.commit(() => {
      while (array.length > 0) model.removeNodeData(array[0]);
    });
    expect(model.undoManager.transactionToUndo!.changes.count).to.equal(6000);
  });
});

describe('increments', () => {
  it('give the net effect as copies, with undo off and for changes that skip it', () => {
    const model = new GraphLinksModel([{ key: 1, items: [] }, { key: 2 }]);
    const increments = incrementsOf(model);
    const [first, second] = model.nodeDataArray;
    model.commit(() => {
      model.addNodeData({ key: 'passing' });
      model.removeNodeDataCollection([second, model.findNodeDataForKey('passing')!]);
      model.addArrayItem(first.items, 'a');
      model.addLinkData({ from: 1, to: 1 });
    }, null);
    model.commit(() => undefined);
    const links = { insertedLinkKeys: [-1], modifiedLinkData: [{ from: 1, to: 1, key: -1 }] };
    expect(increments).to.deep.equal([
      { modifiedNodeData: [{ key: 1, items: ['a'] }], removedNodeKeys: [2], ...links },
      null,
    ]);
    expect(increments[0]!.modifiedNodeData![0].items).not.to.equal(first.items);
  });

  it('are refused whole when they do not fit', () => {
    const model = undoable();
    const modifiedNodeData = [{ key: 5 }];
    expect(() => model.applyIncrementalJson({ modifiedNodeData })).to.throw('not an increment');
    expect(() => model.applyIncrementalJson({ incremental: 1, nodeKeyProperty: 'id' })).to.throw(
      'nodeKeyProperty is "id"',
    );
    expect(() => model.applyIncrementalJson({ incremental: 1, modifiedNodeData, removedLinkKeys: [1] })).to.throw(
      'linkKeyProperty',
    );
    expect(model.nodeDataArray).to.deep.equal([{ key: 0 }]);
  });
});
