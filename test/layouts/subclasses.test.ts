/** Layouts and panel layouts as programs extend them. */
import { expect } from '@open-wc/testing';
import * as go from '../../src/core.js';
import { boundsOf, box, measured } from '../support/scenes.js';
import { laidOut, places, routeOf } from './boxes.js';

const linked = (...pairs: string[]): object[] => pairs.map(([from, to]) => ({ from, to }));

describe('a subclass of Layout', () => {
  it('has a network of its own vertexes and edges, which commit themselves', () => {
    class Step extends go.LayoutVertex {
      depth = 0;
    }
    class Riser extends go.LayoutEdge {
      override commit(): void {
        const { fromVertex: from, toVertex: to } = this;
        this.link!.points = [from!.centerX, from!.centerY, from!.centerX, to!.centerY, to!.x, to!.centerY];
      }
    }
    class Stairs extends go.Layout {
      override createNetwork(): go.LayoutNetwork {
        const network = new go.LayoutNetwork(this);
        network.createVertex = () => new Step(network);
        network.createEdge = () => new Riser(network);
        return network;
      }
      override doLayout(subject: go.Diagram): void {
        this.network ??= this.makeNetwork(subject);
        for (const step of this.network.vertexes as go.Set<Step>) {
          step.depth = ((step.sourceVertexes.first() as Step | null)?.depth ?? -1) + 1;
          step.x = step.y = 50 * step.depth;
        }
        this.updateParts();
        this.network = null;
      }
    }
    const diagram = laidOut(new Stairs(), [['a'], ['b'], ['c']], linked('ab', 'bc'));
    expect(places(diagram)).to.equal('a 0,0; b 50,50; c 100,100');
    expect(routeOf(diagram.links.first()!)).to.equal('20,10 20,60 50,60');
  });

  for (const Base of [go.TreeLayout, go.CircularLayout, go.LayeredDigraphLayout]) {
    it(`finds its group's corner in arrangementOrigin, when it extends ${Base.name}`, () => {
      let origin;
      class Curious extends Base {
        override commitLayout(): void {
          origin = go.Point.stringify(this.arrangementOrigin);
          super.commitLayout();
        }
      }
      const group = new go.Group({ layout: new Curious(), position: new go.Point(70, 30) }).add(box(200, 200));
      const diagram = new go.Diagram();
      diagram.commit(() => {
        const member = new go.Node().add(box(10, 10));
        diagram.add(group);
        diagram.add(member);
        member.containingGroup = group;
      });
      expect(origin).to.equal('70 30');
    });
  }

  it('runs other layouts on the connected pieces, and moves the results', () => {
    class Pieces extends go.Layout {
      override doLayout(subject: go.Diagram): void {
        let top = 0;
        for (const piece of this.makeNetwork(subject).splitIntoSubNetworks()) {
          const parts = piece.findAllParts();
          new go.TreeLayout({ diagram: subject }).doLayout(parts);
          subject.moveParts(parts, new go.Point(0, top));
          top = subject.computePartsBounds(parts).bottom + 5;
        }
      }
    }
    const diagram = laidOut(new Pieces(), [['a'], ['b'], ['c'], ['d'], ['e']], linked('ab', 'cd', 'ce'));
    expect(places(diagram)).to.equal('a 0,65; b 90,65; c 0,20; d 90,0; e 90,40');
  });

  it('keeps its columns in definitions that belong to no panel', () => {
    const column = new go.RowColumnDefinition({ column: 1, minimum: 30, separatorPadding: new go.Margin(0, 4) });
    Object.assign(column, { actual: 10, measured: 10, position: 50 });
    expect([column.actual, column.measured, column.position, column.total]).to.eql([30, 10, 50, 38]);
    expect([column.computeEffectiveSpacingTop(), column.computeEffectiveSpacing()]).to.eql([4, 8]);
  });

  it("leaves room for a part's margin", () => {
    const nodeTemplate = new go.Node({ margin: 5 }).add(box(40, 20));
    const layout = new go.GridLayout({ alignment: go.GridAlignment.Position });
    expect(places(laidOut(layout, [['a'], ['b']], [], { nodeTemplate }))).to.equal('a 5,5; b 65,5');
  });
});

it('a subclass of TreeLayout adds vertexes that stand for no node, and moves the nodes as it commits', () => {
  class Padded extends go.TreeLayout {
    override makeNetwork(subject: go.Diagram): go.LayoutNetwork {
      const network = super.makeNetwork(subject);
      const blank = network.createVertex();
      blank.bounds = new go.Rect(0, 0, 40, 20);
      blank.focus = new go.Point(20, 10);
      network.addVertex(blank);
      network.linkVertexes(network.vertexes.first(), blank, null);
      return network;
    }
    protected override commitNodes(): void {
      super.commitNodes();
      for (const { node, level } of this.network!.vertexes as go.Set<go.TreeVertex>) {
        node?.moveTo(node.position.x + level, node.position.y);
      }
    }
  }
  expect(places(laidOut(new Padded(), [['a'], ['b']], linked('ab')))).to.equal('a 0,20; b 91,0');
});

it('a subclass of LayeredDigraphLayout has one wide vertex stand for two nodes', () => {
  class Couples extends go.LayeredDigraphLayout {
    override makeNetwork(subject: go.Diagram): go.LayoutNetwork {
      const network = super.makeNetwork(subject);
      network.deleteNode(subject.findNodeForKey('b')!);
      Object.assign(network.findVertex(subject.findNodeForKey('a'))!, { width: 100, focusX: 50 });
      return network;
    }
    protected override commitNodes(): void {
      super.commitNodes();
      const { x, y } = this.network!.vertexes.first()!;
      this.diagram!.findNodeForKey('b')!.moveTo(x + 60, y);
    }
  }
  const diagram = laidOut(new Couples({ direction: 90 }), [['a'], ['b'], ['c']], linked('ac'));
  expect(places(diagram)).to.equal('a 0,0; b 60,0; c 30,65');
});

it('a subclass of PanelLayout wraps items within a limit, and keeps its rows from measuring to arranging', () => {
  class Wrapping extends go.PanelLayout {
    measure(panel: go.Panel, width: number, _height: number, elements: go.GraphObject[], union: go.Rect): void {
      const next = new go.Point();
      panel.panelLayoutState = elements.map((element) => {
        this.measureElement(element, Infinity, Infinity, 0, 0);
        const { size } = element.measuredBounds;
        if (next.x + size.width > width) next.setTo(0, union.bottom);
        const cell = new go.Rect(next, size);
        union.unionRect(cell);
        next.x += size.width;
        return cell;
      });
    }
    arrange(panel: go.Panel, elements: go.GraphObject[]): void {
      const { left, top } = panel.padding as go.Margin;
      (panel.panelLayoutState as go.Rect[]).forEach(({ x, y, width, height }, i) => {
        this.arrangeElement(elements[i], left + x, top + y, width, height);
      });
    }
  }
  const itemTemplate = new go.Panel().add(box(10, 10).bind('width', ''));
  const init = { padding: 2, maxSize: new go.Size(64, NaN), itemTemplate, itemArray: [30, 30, 20] };
  const panel = measured(new go.Panel(new Wrapping(), init).copy());
  expect([boundsOf(panel), boundsOf(panel.elt(2))]).to.eql([
    [0, 0, 64, 24],
    [2, 12, 20, 10],
  ]);
});
