import { expect } from '@open-wc/testing';
import fc from 'fast-check';
import { readFromSystem } from '../../src/tools/commands/clipboard.js';
import { problemsOf } from '../model/warnings.js';
import { plainDiagram } from '../support/scenes.js';

const odd = fc.jsonValue({ maxDepth: 1 });
const mostly = <T>(usual: fc.Arbitrary<T>) => fc.oneof({ arbitrary: usual, weight: 12 }, odd);
const index = mostly(fc.option(fc.nat(4), { nil: undefined, freq: 2 }));
const entry = fc.record({
  kind: mostly(fc.constantFrom('node', 'group', 'link')),
  data: mostly(fc.dictionary(fc.constantFrom('key', 'isGroup', 'group', 'from', 'category', '__proto__'), odd)),
  place: mostly(fc.array(mostly(fc.tuple(fc.nat(99), fc.nat(99))), { maxLength: 3 })),
  group: index,
  from: index,
  to: index,
  labelOf: fc.oneof({ arbitrary: fc.constant(undefined), weight: 5 }, index),
});

describe('parts that are pasted from another page', () => {
  it('are added as one step, or else reported, whatever the text holds', () => {
    let pasted = 0;
    const check = fc.property(fc.array(entry, { minLength: 1, maxLength: 4 }), (entries) => {
      const diagram = plainDiagram([{ key: 1, loc: '0 0' }]);
      const { model, commandHandler, undoManager } = diagram;
      const problems = problemsOf(diagram);
      const before = model.toJson();
      commandHandler.copyToClipboard(null);
      readFromSystem(diagram, JSON.stringify({ class: 'Model', modelData: { graphObjectsClipboard: entries } }));
      diagram.emitKeyDown('v', 0, { control: true });
      expect(problems.filter((message) => !message.startsWith('Reading the pasted parts'))).to.eql([]);
      expect([undoManager.transactionLevel, diagram.nodes.count]).to.eql([0, model.nodeDataArray.length]);
      pasted += undoManager.history.count;
      undoManager.undo();
      expect(model.toJson()).to.equal(before);
      commandHandler.copyToClipboard(null);
    });
    fc.assert(check, { seed: 1, numRuns: 400 });
    expect(pasted).to.be.above(20);
  });
});
