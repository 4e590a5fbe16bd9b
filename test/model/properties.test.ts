import { expect } from '@open-wc/testing';
import fc from 'fast-check';
import { Model, type ObjectData } from '../../src/model/index.js';
import { readModel } from '../../src/model/reading/read-model.js';
import { perform, startingModel, steps } from './random-edits.js';
import { problemsOf } from './warnings.js';

const RUNS = { seed: 20261218, numRuns: 300 };

/** What is saved of a model, whatever the order of its nodes and links. */
function contents(model: Model): ObjectData {
  const { nodeDataArray, linkDataArray = [], modelData = {} } = JSON.parse(model.toJson());
  const byKey = (array: ObjectData[]): ObjectData => Object.fromEntries(array.map((data) => [data.key, data]));
  return { nodes: byKey(nodeDataArray), links: byKey(linkDataArray), modelData };
}

function quietModel(isTree: boolean): Model {
  const model = startingModel(isTree);
  model.undoManager.isEnabled = true;
  problemsOf(model);
  return model;
}

describe('any sequence of edits', () => {
  it('undoes to identical JSON, and redoes back', () => {
    const check = fc.property(fc.boolean(), steps, (isTree, all) => {
      const model = quietModel(isTree);
      const states = [model.toJson()];
      for (const step of all) {
        model.commit(() => perform(model, step));
        states[model.undoManager.history.count] = model.toJson();
      }
      const expectState = (): void => {
        expect(model.toJson()).to.equal(states[model.undoManager.historyIndex + 1]);
        for (const data of model.nodeDataArray) expect(model.findNodeDataForKey(data.key)).to.equal(data);
      };
      for (const direction of ['undo', 'redo', 'undo'] as const) {
        for (let count = 1; count < states.length; count++) {
          model.undoManager[direction]();
          expectState();
        }
      }
    });
    fc.assert(check, RUNS);
  });

  it('is rolled back when its function throws, even with undo off', () => {
    const check = fc.property(fc.boolean(), fc.constantFrom('named', null), steps, (isTree, name, all) => {
      const model = quietModel(isTree);
      model.undoManager.isEnabled = false;
      const before = model.toJson();
      const failing = (): void => {
        perform(model, all.flat());
        throw new Error('Stop');
      };
      expect(() => model.commit(failing, name)).to.throw('Stop');
      expect(model.toJson()).to.equal(before);
    });
    fc.assert(check, RUNS);
  });

  it('gives an equal model when its increments are replayed, through undo and redo too', () => {
    const check = fc.property(fc.boolean(), steps, (isTree, all) => {
      const model = quietModel(isTree);
      const replica = Model.fromJson(model.toJson());
      const increments: string[] = [];
      model.addChangedListener(
        (event) => event.isTransactionFinished && increments.push(model.toIncrementalJson(event)),
      );
      const catchUp = (): void => {
        for (const increment of increments.splice(0)) replica.applyIncrementalJson(increment);
        expect(contents(replica)).to.deep.equal(contents(model));
      };
      for (const step of all) catchUp(model.commit(() => perform(model, step)));
      while (model.undoManager.canUndo()) catchUp(model.undoManager.undo());
      while (model.undoManager.canRedo()) catchUp(model.undoManager.redo());
    });
    fc.assert(check, RUNS);
  });
});

describe('the reader of saved models', () => {
  it('keeps any JSON in the data through a load and a save', () => {
    const check = fc.property(fc.jsonValue(), (value) => {
      const text = JSON.stringify({ nodeDataArray: [{ key: 1, value }] });
      expect(JSON.parse(Model.fromJson(text).toJson()).nodeDataArray).to.deep.equal(JSON.parse(text).nodeDataArray);
    });
    fc.assert(check, RUNS);
  });

  it('gives a model, or an error with the cause, for any damage to a file', () => {
    const text = startingModel(false).toJson();
    const place = fc.nat(text.length);
    const junk = fc.oneof(
      fc.string({ maxLength: 3 }),
      fc.constantFrom('null', '[', '{', '"', '\\', ',', '}', ']', '\n'),
    );
    const check = fc.property(place, fc.nat(12), junk, (start, length, inserted) => {
      try {
        expect(readModel(text.slice(0, start) + inserted + text.slice(start + length)).model).to.be.instanceOf(Model);
      } catch (error) {
        expect((error as Error).message).to.match(/line \d+, column \d+|must be|is missing/);
      }
    });
    fc.assert(check, { ...RUNS, numRuns: 2000 });
  });

  it('says that the text ends early wherever it is cut', () => {
    const text = '{"nodeDataArray":[{"key":-1.5e+3,"a":true,"b":false,"c":null,"d":"\\u00e9\\n","e":{}}]}';
    for (let length = 1; length < text.length; length++) {
      expect(() => Model.fromJson(text.slice(0, length)), text.slice(0, length)).to.throw('ends early');
    }
  });
});
