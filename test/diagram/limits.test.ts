import { expect } from '@open-wc/testing';
import * as go from '../../src/core.js';
import { readModel } from '../../src/model/reading/read-model.js';
import { problemsOf } from '../model/warnings.js';
import { plainDiagram } from '../support/scenes.js';

const nested = (depth: number): string => `[{"key":1,"deep":${'['.repeat(depth)}${']'.repeat(depth)}}]`;
const groups = (depth: number) =>
  Array.from({ length: depth + 1 }, (_, key) => ({ key, isGroup: key < depth, ...(key > 0 && { group: key - 1 }) }));

describe('the limits', () => {
  it('refuse a file that is too large before reading it', () => {
    expect(() => readModel(new Uint8Array(250_000_001))).to.throw(RangeError, '250 MB');
  });

  it('let data nest 500 deep', () => {
    expect(go.Model.fromJson(nested(500)).toJson()).to.contain('['.repeat(500));
    for (const depth of [501, 100_000]) expect(() => go.Model.fromJson(nested(depth))).to.throw(/\[0\].*500 levels/);
  });

  it('let panels nest 200 deep', () => {
    let panel: go.Panel = new go.Part();
    const deepen = () => panel.add((panel = new go.Panel()));
    for (let depth = 1; depth < 200; depth++) deepen();
    expect(() => [deepen(), deepen()]).to.throw(RangeError, '200 deep');
  });

  it('let groups nest 1000 deep, and show those beyond outside', () => {
    const diagram = plainDiagram([], []);
    const problems = problemsOf(diagram);
    diagram.model = new go.GraphLinksModel(groups(1010));
    diagram.maybeUpdate();
    expect(problems.join()).to.contain('1000 deep');
    expect(diagram.nodes.all((node) => node.actualBounds.isReal() && node.findSubGraphLevel() <= 1000)).to.equal(true);
  });
});
