import { expect } from '@open-wc/testing';
import * as go from '../../src/core.js';
import { boundsOf, box, keysOf, plainDiagram } from '../support/scenes.js';

describe('Part', () => {
  it('keeps its location when its size changes', () => {
    const shape = box(40, 20, { name: 'BODY' });
    const part = new go.Part('Vertical', { locationSpot: go.Spot.Center, locationObjectName: 'BODY' }).add(
      shape,
      box(10, 30),
    );
    part.location = new go.Point(100, 100);
    part.ensureBounds();
    expect(boundsOf(part)).to.eql([80, 90, 40, 50]);
    shape.width = 60;
    part.ensureBounds();
    expect(boundsOf(part)).to.eql([70, 90, 60, 50]);
  });

  it('works out its location from a position that it got before it had a size', () => {
    const part = new go.Part({ locationSpot: go.Spot.Center, position: new go.Point(10, 10) }).add(box(40, 20));
    part.ensureBounds();
    expect(part.location.toString()).to.equal(new go.Point(30, 20).toString());
  });

  it('may do only what it, its layer and its diagram all allow', () => {
    const diagram = plainDiagram([{ key: 1 }]);
    const node = diagram.findNodeForKey(1);
    node.layer.allowMove = false;
    diagram.allowCopy = false;
    node.selectable = false;
    node.isSelected = true;
    expect([node.canMove(), node.canCopy(), node.isSelected, node.canDelete()]).to.eql([false, false, false, true]);
  });

  it('is found in the order of layer, zOrder and arrival', () => {
    const diagram = plainDiagram([1, 2, 3, 4].map((key) => ({ key, loc: '0 0' })));
    const front = () => keysOf(diagram.findPartsAt(new go.Point(5, 5)));
    expect(front()).to.eql([4, 3, 2, 1]);
    diagram.findNodeForKey(1).layerName = 'Foreground';
    diagram.findNodeForKey(2).zOrder = 0;
    expect(front()).to.eql([1, 2, 4, 3]);
    diagram.findLayer('Foreground').visible = false;
    expect(front()).to.eql([2, 4, 3]);
  });

  it('has a selection adornment that follows it, turns with it and goes with the selection', () => {
    const nodeSelectionAdornmentTemplate = new go.Adornment().add(new go.Placeholder({ padding: 2 }));
    const diagram = plainDiagram([{ key: 1, loc: '0 0' }], [], { nodeSelectionAdornmentTemplate });
    const node = diagram.findNodeForKey(1);
    diagram.select(node);
    diagram.commit(() => node.moveTo(50, 60));
    const adornment = node.findAdornment('Selection');
    expect(boundsOf(adornment)).to.eql([48, 58, 44, 24]);
    expect(adornment.data).to.equal(node.data);
    diagram.commit(() => (node.angle = 90));
    expect(boundsOf(adornment)).to.eql(boundsOf(node.actualBounds.inflate(2, 2)));
    diagram.clearSelection();
    expect([node.adornments.count, adornment.diagram]).to.eql([0, null]);
  });

  it('in a large selection is adorned once it comes into view', () => {
    const diagram = plainDiagram(Array.from({ length: 600 }, (_, key) => ({ key, loc: `${key * 50} 0` })));
    const last = diagram.findNodeForKey(599);
    diagram.commandHandler.selectAll();
    expect([0, 300, 599].map((key) => diagram.findNodeForKey(key).adornments.count)).to.eql([1, 0, 0]);
    diagram.centerRect(last.actualBounds);
    diagram.maybeUpdate();
    expect(last.findAdornment('Selection').actualBounds.containsRect(last.actualBounds)).to.equal(true);
  });

  it('keeps its size and place on the screen in a viewport layer', () => {
    const diagram = plainDiagram([], [], { scrollMode: go.ScrollMode.Infinite });
    const legend = new go.Part({ layerName: 'ViewportForeground', alignment: new go.Spot(1, 0, -10, 10) }).add(
      box(40, 20),
    );
    diagram.commit(() => diagram.add(legend));
    diagram.scale = 2;
    diagram.position = new go.Point(500, 500);
    const corner = diagram.transformDocToView(legend.position);
    expect([corner.x, corner.y, legend.actualBounds.width * diagram.scale]).to.eql([350, 10, 40]);
  });

  it('is hit by its real outline, and a thin line from a little way off', () => {
    const diagram = plainDiagram();
    const at = (x, y) => diagram.findPartAt(new go.Point(x, y))?.text;
    diagram.commit(() => {
      diagram.add(new go.Part({ text: 'disc', position: new go.Point(0, 0) }).add(box(100, 100, { figure: 'Circle' })));
      diagram.add(
        new go.Part({ text: 'line', position: new go.Point(200, 0) }).add(
          new go.Shape({ geometryString: 'M0 0L100 100' }),
        ),
      );
    });
    expect([at(50, 50), at(3, 3), at(252, 50), at(270, 50)]).to.eql(['disc', undefined, 'line', undefined]);
    const texts = (parts) => [...parts].map((part) => part.text);
    expect(texts(diagram.findPartsIn(new go.Rect(-5, -5, 260, 120)))).to.eql(['disc']);
    expect(texts(diagram.findPartsIn(new go.Rect(-5, -5, 260, 120), true))).to.eql(['line', 'disc']);
    expect(texts(diagram.findPartsNear(new go.Point(110, 50), 15))).to.eql(['disc']);
  });
});
