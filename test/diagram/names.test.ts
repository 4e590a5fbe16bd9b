import { expect } from '@open-wc/testing';
import * as go from '../../src/core.js';

it('every name in the tables is one that the engine knows', () => {
  const diagram = new go.Diagram();
  const known = {
    Figures: (name) => go.Shape.isFigureDefined(name),
    Arrowheads: (name) => go.Shape.isArrowheadDefined(name),
    PanelTypes: (name) => go.Panel.isLayoutDefined(name),
    Builders: (name) => go.GraphObject.isBuilderDefined(name),
    ToolNames: (name) => diagram.toolManager.findTool(name),
    LayerNames: (name) => diagram.findLayer(name),
  };
  for (const [table, isKnown] of Object.entries(known)) {
    expect(Object.values(go[table]).filter((name) => !isKnown(name))).to.eql([]);
  }
  expect([go.Figures.Diamond, go.LayerNames.Default]).to.eql(['Diamond', '']);
});
