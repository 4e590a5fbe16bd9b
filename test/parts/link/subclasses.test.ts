/** Links and routers as programs extend them. */
import { expect } from '@open-wc/testing';
import * as go from '../../../src/core.js';
import { openEditor } from '../../tools/editor.js';

const route = (link: go.Link): number[] => link.points.toArray().flatMap(({ x, y }) => [x, y]);

async function joinAToC(linkTemplate: go.Link, init: go.ObjectData = {}) {
  const editor = await openEditor({ linkTemplate: linkTemplate.add(new go.Shape()), ...init });
  editor.diagram.commit(() => (editor.link.toNode = editor.c));
  return editor;
}

describe('a subclass of Link', () => {
  it('adds the middle of an orthogonal route itself, or has the standard one added', async () => {
    const directions: number[] = [];
    class EarlyBend extends go.Link {
      override addOrthoPoints(...ends: Parameters<go.Link['addOrthoPoints']>): void {
        const [start, fromDirection, end, toDirection] = ends;
        directions.splice(0, 2, fromDirection, toDirection);
        if (!this.data.isEarly) return super.addOrthoPoints(...ends);
        for (const point of [start, new go.Point(start.x, end.y), end]) this.addPoint(point);
      }
    }
    const { diagram, link } = await joinAToC(new EarlyBend({ routing: go.Routing.Orthogonal }));
    expect([route(link), directions]).to.eql([
      [140, 100, 150, 100, 250, 100, 250, 350, 350, 350, 360, 350],
      [0, 180],
    ]);
    link.data.isEarly = true;
    link.invalidateRoute();
    diagram.maybeUpdate();
    expect(route(link)).to.eql([140, 100, 150, 100, 150, 350, 350, 350, 360, 350]);
  });

  it('keeps its own settings in copies, and draws and is hit by a filled geometry of its own', async () => {
    class Wedge extends go.Link {
      breadth = 0;
      protected override cloneProtected(copy: this): void {
        super.cloneProtected(copy);
        copy.breadth = this.breadth;
      }
      override makeGeometry(): go.Geometry {
        const [start, end] = [0, 1].map((i) => this.getPoint(i).copy().subtract(this.routeBounds.position));
        const corners = [end, new go.Point(start.x, start.y + this.breadth), new go.Point(start.x - 100, start.y)];
        const figure = new go.PathFigure(start.x, start.y, true);
        for (const { x, y } of corners) figure.add(new go.PathSegment(go.SegmentType.Line, x, y));
        return new go.Geometry().add(figure);
      }
    }
    const { diagram, link } = await joinAToC(Object.assign(new Wedge(), { breadth: 200 }));
    expect(diagram.findPartAt(new go.Point(150, 280))).to.equal(link);
    expect(link.actualBounds.x).to.be.below(40);
  });

  it('ends at the node that stands in for a hidden one', async () => {
    const { diagram, link, b, c } = await joinAToC(new go.Link());
    c.findVisibleNode = () => b;
    diagram.commit(() => (c.visible = false));
    expect([link.isVisible(), route(link)]).to.eql([true, [140, 100, 360, 100]]);
  });
});

describe('a subclass of Router', () => {
  it('gets the links that were routed, waits for the end of a drag if it is not realtime, and is undone', async () => {
    class Sagging extends go.Router {
      override routeLinks(links: go.Set<go.Link>): void {
        for (const link of links) {
          link.startRoute();
          link.insertPoint(1, link.midPoint.copy().offset(0, 50));
          link.commitRoute();
        }
      }
    }
    const { diagram, user, link, a } = await openEditor();
    const router = new Sagging({ isRealtime: false });
    diagram.routers.add(router);
    expect(router.diagram).to.equal(diagram);
    diagram.maybeUpdate();
    const sagged = [140, 100, 250, 150, 360, 100];
    expect(route(link)).to.eql(sagged);
    await user.grabs(a);
    await user.movesTo([100, 300]);
    expect(link.pointsCount).to.equal(2);
    await user.releases();
    expect(link.pointsCount).to.equal(3);
    diagram.commandHandler.undo();
    expect(route(link)).to.eql(sagged);
  });
});
