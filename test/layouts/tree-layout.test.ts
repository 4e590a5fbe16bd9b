import { expect } from '@open-wc/testing';
import fc from 'fast-check';
import * as go from '../../src/core.js';
import { boundsOfNodes, type Box, laidOut, leastGap, places, routeOf, unionOf } from './boxes.js';

const { TreeAlignment, TreeStyle } = go;
const RUNS = { seed: 20261218, numRuns: 400 };

type Init = Partial<go.TreeLayout>;

/** A diagram from edges such as `"ab ac"`, whose nodes are 40 by 20 but for those in `sizes`. */
function diagramOf(
  edges: string,
  init: Init = {},
  sizes: Record<string, Box> = {},
  routing = go.Routing.Normal,
): go.Diagram {
  const boxes = [...new Set(edges.replaceAll(' ', ''))].map((key): Box => sizes[key] ?? [key]);
  const links = edges.split(' ').filter((edge) => edge.length === 2);
  return laidOut(
    new go.TreeLayout(init),
    boxes,
    links.map(([from, to]) => ({ from, to, routing })),
  );
}

const tree = (...parameters: Parameters<typeof diagramOf>): string => places(diagramOf(...parameters));

function routes(edges: string, init: Init, sizes = {}, routing = go.Routing.Orthogonal): string[] {
  return [...diagramOf(edges, init, sizes, routing).links].map(routeOf);
}

/** Lays out a network without parts, in which the parent of each vertex but the first is given. */
function vertexesOf(
  layout: go.TreeLayout,
  parents: readonly number[],
  sizes: readonly number[][] = [],
): go.TreeVertex[] {
  const network = (layout.network = layout.createNetwork());
  const vertexes = [-1, ...parents].map((_, index) => {
    const vertex = network.createVertex();
    const [width, height] = sizes[index] ?? [10, 10];
    network.addVertex(Object.assign(vertex, { width, height, focusX: width / 2, focusY: height / 2 }));
    return vertex;
  });
  parents.forEach((parent, index) => network.linkVertexes(vertexes[parent], vertexes[index + 1]));
  layout.doLayout([]);
  return vertexes;
}

describe('TreeLayout', () => {
  it('grows in each direction', () => {
    expect(tree('ab ac')).to.equal('a 0,20; b 90,0; c 90,40');
    expect(tree('ab ac', { angle: 90 })).to.equal('a 30,0; b 0,70; c 60,70');
    expect(tree('ab ac', { angle: 180, layerSpacing: 10 })).to.equal('a 50,20; b 0,0; c 0,40');
    expect(tree('ab ac', { angle: -90, nodeSpacing: 0 })).to.equal('a 20,70; b 0,0; c 40,0');
    expect(() => new go.TreeLayout({ angle: 45 })).to.throw('TreeLayout.angle must be 0, 90, 180 or 270, not 45');
  });

  it('stands a parent among its children as the alignment says', () => {
    const rootIn = (init: Init): string => tree('ab ac', init, { c: ['c', 40, 60] }).split(';')[0];
    expect(rootIn({})).to.equal('a 0,30');
    expect(rootIn({ alignment: TreeAlignment.CenterSubtrees })).to.equal('a 0,40');
    expect(rootIn({ alignment: TreeAlignment.Start })).to.equal('a 0,0');
    expect(rootIn({ alignment: TreeAlignment.End })).to.equal('a 0,80');
    expect(rootIn({ alignment: TreeAlignment.End, nodeIndent: 5 })).to.equal('a 0,85');
  });

  it('makes an outline from indents and overlap', () => {
    const outline = {
      alignment: TreeAlignment.Start,
      nodeIndent: 2,
      nodeIndentPastParent: 1,
      nodeSpacing: 2,
      layerSpacing: 10,
      layerSpacingParentOverlap: 1,
    };
    expect(tree('ab bc ad', outline)).to.equal('a 0,0; b 10,22; c 20,44; d 10,66');
  });

  it('tucks a leaf over its sibling’s children, unless compaction is off', () => {
    expect(tree('ab ac bd be')).to.equal('a 0,40; b 90,20; c 90,60; d 180,0; e 180,40');
    expect(tree('ab ac bd be', { compaction: go.TreeCompaction.None })).to.equal(
      'a 0,50; b 90,20; c 90,80; d 180,0; e 180,40',
    );
  });

  it('sorts children in each order', () => {
    const order = (init: Init): string =>
      [...diagramOf('ac ab ad', init).nodes]
        .slice(1)
        .sort((a, b) => a.position.y - b.position.y)
        .map((node) => node.key)
        .join('');
    const { Forwards, Reverse, Ascending, Descending } = go.TreeSorting;
    expect([Forwards, Reverse, Ascending, Descending].map((sorting) => order({ sorting }))).to.eql([
      'cbd',
      'dbc',
      'bcd',
      'dcb',
    ]);
    expect(
      order({ sorting: Ascending, comparer: (a, b) => Number(a.node!.key === 'c') - Number(b.node!.key === 'c') }),
    ).to.equal('bdc');
  });

  it('breaks children into rows, and leads links around the earlier ones', () => {
    const rows = { angle: 90, breadthLimit: 120, rowSpacing: 30 };
    expect(tree('ab ac ad', rows)).to.equal('a 30,0; b 0,70; c 60,70; d 30,120');
    const fromStart = { ...rows, alignment: TreeAlignment.Start, rowIndent: 20 };
    expect(tree('ab ac ad', fromStart)).to.equal('a 0,0; b 20,70; c 80,70; d 20,120');
    expect(routes('ab ac ad', fromStart)[2]).to.equal('20,20 20,30 20,45 10,45 10,105 40,105 40,110 40,120');
    const fromEnd = { ...fromStart, angle: 270, alignment: TreeAlignment.End };
    expect(routes('ab ac ad', fromEnd, {}, go.Routing.Normal)[2]).to.equal(
      '100,120 100,110 100,95 110,95 110,35 80,35 80,30 80,20',
    );
  });

  it('puts children along a bus', () => {
    const bus = (alignment: go.TreeAlignment): string => tree('ab ac ad', { angle: 90, alignment });
    expect(bus(TreeAlignment.Bus)).to.equal('a 30,0; b 0,70; c 60,70; d 30,115');
    expect(bus(TreeAlignment.TopLeftBus)).to.equal('a 30,0; b 0,70; c 0,115; d 0,160');
    expect(bus(TreeAlignment.BottomRightBus)).to.equal('a 0,0; b 30,70; c 30,115; d 30,160');
    expect(routes('ab ac', { angle: 90, alignment: TreeAlignment.Bus, nodeSpacing: 8 })).to.eql([
      '44,20 44,30 44,80 40,80',
      '44,20 44,30 44,80 48,80',
    ]);
  });

  it('turns subtrees away from a branching bus', () => {
    const vertexes = vertexesOf(
      new go.TreeLayout({ alignment: TreeAlignment.BusBranching, sorting: go.TreeSorting.Reverse }),
      [0, 0, 0],
    );
    expect(vertexes.map((vertex) => vertex.angle)).to.eql([0, 0, 90, 270]);
  });

  it('gives the alternate settings to the vertexes that the style picks', () => {
    const picked = (treeStyle: go.TreeStyle): string =>
      vertexesOf(new go.TreeLayout({ treeStyle, alternateAngle: 90 }), [0, 1, 2, 3])
        .slice(0, 4)
        .map((vertex) => vertex.angle / 90)
        .join('');
    expect([TreeStyle.Layered, TreeStyle.Alternating, TreeStyle.LastParents, TreeStyle.RootOnly].map(picked)).to.eql([
      '0000',
      '0101',
      '0001',
      '0111',
    ]);
    expect(tree('ab bc', { treeStyle: TreeStyle.RootOnly, alternateAngle: 90, alternateLayerSpacing: 5 })).to.equal(
      'a 0,0; b 90,0; c 90,25',
    );
  });

  it('keeps each setting and its alternate in the default vertexes, also in a copy', () => {
    const layout = new go.TreeLayout({ rowIndent: 3, alternateRowIndent: 4, alternatePortSpot: go.Spot.Top }).copy();
    expect([layout.rootDefaults.rowIndent, layout.alternateDefaults.rowIndent, layout.alternatePortSpot]).to.eql([
      3,
      4,
      go.Spot.Top,
    ]);
    layout.rootDefaults.nodeSpacing = 7;
    expect(layout.nodeSpacing).to.equal(7);
  });

  it('runs again when a setting changes', () => {
    const diagram = diagramOf('ab');
    diagram.commit(() => ((diagram.layout as go.TreeLayout).layerSpacing = 1));
    expect(places(diagram)).to.equal('a 0,0; b 41,0');
  });

  it('lets a subclass set values for one vertex, with its counts known', () => {
    const layout = new go.TreeLayout();
    layout.assignTreeVertexValues = (vertex) => void (vertex.layerSpacing = vertex.descendantCount);
    const [root, child, , grandchild] = vertexesOf(layout, [0, 0, 1, 1, 1]);
    expect([child.x, grandchild.x, grandchild.level, root.maxChildrenCount, root.maxGenerationCount]).to.eql([
      15, 28, 2, 3, 2,
    ]);
    expect([root.subtreeSize, root.subtreeOffset.y, grandchild.relativePosition]).to.eql([
      new go.Size(38, 70),
      45,
      new go.Point(13, -30),
    ]);
  });

  it('lines up layers among siblings, or through the whole tree', () => {
    const depths = (layerStyle: go.TreeLayerStyle): number[] => {
      const sizes = [
        [10, 10],
        [30, 10],
        [10, 10],
        [20, 10],
        [10, 10],
      ];
      return vertexesOf(new go.TreeLayout({ layerStyle, layerSpacing: 0 }), [0, 0, 1, 2, 3, 4], sizes)
        .slice(3)
        .map((vertex) => vertex.x);
    };
    expect(depths(go.TreeLayerStyle.Individual)).to.eql([40, 20, 60, 30]);
    expect(depths(go.TreeLayerStyle.Siblings)).to.eql([40, 40, 60, 50]);
    expect(depths(go.TreeLayerStyle.Uniform)).to.eql([40, 40, 60, 60]);
  });

  it('turns the links of a uniform layer at one depth', () => {
    const [, , fromWide, fromNarrow] = routes(
      'ab ac bd cf cg',
      { layerStyle: go.TreeLayerStyle.Uniform },
      { b: ['b', 100, 20] },
    );
    expect([fromWide.split(' ').at(-1), fromNarrow]).to.eql(['240,10', '130,70 140,70 215,70 215,50 230,50 240,50']);
  });

  it('tells a subclass where uniform layers are', () => {
    const bands = (angle: number): string[] => {
      let found: string[] = [];
      const commitLayers = (rects: go.Rect[], offset: go.Point): void =>
        void (found = rects.map((rect) => go.Rect.stringify(rect.offset(offset.x, offset.y))));
      diagramOf('ab ac', { angle, layerStyle: go.TreeLayerStyle.Uniform, commitLayers } as Init);
      return found;
    };
    expect(bands(0)).to.eql(['-25 -10 90 80', '65 -10 90 80']);
    expect(bands(270)).to.eql(['-10 45 120 70', '-10 -25 120 70']);
  });

  it('arranges separate trees, or leaves their roots where they are', () => {
    expect(tree('ab c')).to.equal('a 0,0; b 90,0; c 0,30');
    expect(tree('ab c', { angle: 180 })).to.equal('a 90,0; b 0,0; c 90,30');
    const sideBySide = {
      arrangement: go.TreeArrangement.Horizontal,
      arrangementSpacing: new go.Size(5, 0),
      arrangementOrigin: new go.Point(1, 2),
    };
    expect(tree('ab c', sideBySide)).to.equal('a 1,2; b 91,2; c 136,2');
    const fixed: Box = ['a', 40, 20, { position: new go.Point(7, 300) }];
    expect(tree('ab', { arrangement: go.TreeArrangement.FixedRoots }, { a: fixed })).to.equal('a 7,300; b 97,300');
  });

  it('follows links either way', () => {
    const diagram = diagramOf('ba', { path: go.TreePath.Source });
    expect([places(diagram), routeOf(diagram.links.first()!)]).to.eql(['b 90,0; a 0,0', '90,10 80,10 50,10 40,10']);
    const upward = laidOut(new go.TreeLayout(), [['a'], ['b']], [{ from: 'b', to: 'a' }], {
      isTreePathToChildren: false,
    });
    expect(places(upward)).to.equal('a 0,0; b 90,0');
  });

  it('sets the spots of links, unless it is told not to', () => {
    const spots = (init: Init): go.Spot[] =>
      [...diagramOf('ab', init).links].flatMap((link) => [link.fromSpot, link.toSpot]);
    expect(spots({ angle: 90 })).to.eql([go.Spot.Bottom, go.Spot.Top]);
    expect(spots({ portSpot: go.Spot.TopLeft, setsChildPortSpot: false })).to.eql([go.Spot.TopLeft, go.Spot.Default]);
    expect(spots({ setsPortSpot: false, childPortSpot: go.Spot.Top })).to.eql([go.Spot.Default, go.Spot.Top]);
  });

  it('makes room for comments', () => {
    const sizes = { x: ['x', 30, 10, { category: 'Comment' }], y: ['y', 30, 10, { category: 'Comment' }] } as Record<
      string,
      Box
    >;
    expect(tree('ab ac xb yb', { commentMargin: 5, commentSpacing: 30 }, sizes)).to.equal(
      'a 0,35; b 90,0; c 90,70; x 135,0; y 135,40',
    );
    const positionWith = (comments: boolean): go.Point =>
      diagramOf('ab xb', { comments }, sizes).findNodeForKey('x')!.position;
    expect([positionWith(true).x, positionWith(false).x || 0]).to.eql([150, 0]);
  });

  it('takes cycles, loops, parallel links, shared children and nothing at all', () => {
    expect(tree('ab bc ca cc ab')).to.equal('a 0,0; b 90,0; c 180,0');
    expect(tree('ac ab bc')).to.equal('a 0,0; c 180,0; b 90,0');
    expect(tree('')).to.equal('');
  });

  it('starts from the roots that it is given', () => {
    const diagram = diagramOf('ab ba');
    (diagram.layout as go.TreeLayout).roots.add(diagram.findNodeForKey('b')!);
    diagram.layoutDiagram(true);
    expect(places(diagram)).to.equal('a 90,0; b 0,0');
  });

  it('lays out a chain of 100,000', () => {
    const chain = vertexesOf(
      new go.TreeLayout(),
      Array.from({ length: 99_999 }, (_, index) => index),
    );
    expect([chain.at(-1)!.x, chain.at(-1)!.y]).to.eql([99_999 * 60, 0]);
  }).timeout(60_000);

  it('never overlaps nodes, whatever each vertex asks for', () => {
    const side = fc.integer({ min: 1, max: 90 });
    const settings = fc.record(
      {
        angle: fc.constantFrom(0, 90, 180, 270),
        alignment: fc.integer({ min: 0, max: 7 }),
        compaction: fc.nat(1),
        breadthLimit: fc.nat(200),
        layerSpacing: fc.nat(60),
        nodeSpacing: fc.nat(30),
        nodeIndent: fc.nat(30),
      },
      { requiredKeys: [] },
    );
    const nodes = fc.array(fc.tuple(fc.nat(), fc.tuple(side, side), fc.option(settings, { freq: 2 })), {
      minLength: 1,
      maxLength: 60,
      size: 'max',
    });
    fc.assert(
      fc.property(nodes, settings, fc.nat(2), (all, init, layerStyle) => {
        const layout = new go.TreeLayout({ ...init, layerStyle });
        let count = 0;
        layout.assignTreeVertexValues = (vertex) => void Object.assign(vertex, all[count++][2]);
        const parents = all.slice(1).map(([choice], index) => choice % (index + 1));
        const vertexes = vertexesOf(
          layout,
          parents,
          all.map(([, size]) => size),
        );
        const bounds = vertexes.map((vertex) => vertex.bounds);
        expect(leastGap(bounds)).to.be.above(-1e-6);
        expect(unionOf(bounds).equalsApprox(new go.Rect(new go.Point(), vertexes[0].subtreeSize))).to.equal(true);
      }),
      RUNS,
    );
  });

  it('keeps the routes of a bus when its group is moved, and through an undo', () => {
    const layout = new go.TreeLayout({ angle: 90, alignment: TreeAlignment.Bus, nodeSpacing: 8 });
    const groupTemplate = new go.Group({ layout }).add(new go.Placeholder());
    const boxes: Box[] = [
      ['z'],
      ['g', 0, 0, { isGroup: true }],
      ...[...'abc'].map((key): Box => [key, 40, 20, { group: 'g' }]),
    ];
    const links = ['ab', 'ac'].map(([from, to]) => ({ from, to, routing: go.Routing.Orthogonal }));
    const diagram = laidOut(new go.TreeLayout(), boxes, links, { groupTemplate, 'undoManager.isEnabled': true });
    expect(routeOf(diagram.links.first()!)).to.equal('44,50 44,60 44,110 40,110');
    diagram.commit(() => diagram.remove(diagram.findNodeForKey('c')!));
    expect(routeOf(diagram.links.first()!)).to.match(/^20,50 (20,\d+ )+20,100$/);
    diagram.undoManager.undo();
    expect(routeOf(diagram.links.first()!)).to.equal('44,50 44,60 44,110 40,110');
  });

  it('lays out the members of a group where the group is', () => {
    const groupTemplate = new go.Group({ layout: new go.TreeLayout({ angle: 90 }) }).add(
      new go.Placeholder({ padding: 5 }),
    );
    const boxes: Box[] = [
      ['a'],
      ['g', 0, 0, { isGroup: true }],
      ['b', 40, 20, { group: 'g' }],
      ['c', 40, 20, { group: 'g' }],
    ];
    const diagram = laidOut(
      new go.TreeLayout(),
      boxes,
      [
        { from: 'a', to: 'b' },
        { from: 'b', to: 'c' },
      ],
      { groupTemplate },
    );
    expect(places(diagram)).to.equal('a 0,40; g 90,0; b 95,5; c 95,75');
    expect(unionOf(boundsOfNodes(diagram))).to.eql(new go.Rect(0, 0, 140, 100));
  });
});
