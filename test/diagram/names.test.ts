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

describe('toString', () => {
  it('names each layout by its tag, which a minifier leaves alone', () => {
    const names = ['', 'Tree', 'Grid', 'Circular', 'LayeredDigraph', 'ForceDirected', 'SwimLane', 'Packed', 'Stack'];
    expect(names.map((name) => String(new go[`${name}Layout`]()))).to.eql(names.map((name) => `${name}Layout`));
  });

  it('says what an object is', () => {
    const diagram = new go.Diagram({ model: new go.GraphLinksModel([{ key: 'a', text: 'A' }], []) });
    const node = diagram.nodes.first()!;
    const figure = go.Geometry.parse('M1 2 L3 4').figures.first()!;
    const objects = [diagram, diagram.model, node, node.elt(0), figure, figure.segments.first()];
    expect([...objects, diagram.layout.makeNetwork(diagram)].map(String)).to.eql([
      'Diagram of 1 nodes and 0 links',
      'GraphLinksModel (1 nodes, 0 links)',
      'Node "a"',
      'TextBlock("A")',
      'PathFigure (1 segments from 1,2)',
      'PathSegment (Line to 3,4)',
      'LayoutNetwork (1 vertexes, 0 edges)',
    ]);
  });
});
