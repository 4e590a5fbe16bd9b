/** Tools and command handlers as programs extend them. */
import { expect } from '@open-wc/testing';
import * as go from '../../src/core.js';
import { nodeTemplate, openEditor, rim } from './editor.js';

const xy = ({ x, y }: go.Point): number[] => [Math.round(x), Math.round(y)];
const route = (link: go.Link): number[][] => link.points.toArray().map(xy);
const middleOf = (object: go.GraphObject): [number, number] => xy(object.getDocumentPoint(go.Spot.Center)) as never;

describe('a subclass of Tool', () => {
  it('shows handles of its own, drags them in a transaction, and is rolled back by Escape with no history', async () => {
    class FadingTool extends go.Tool {
      override name = 'Fading';
      part: go.Part | null = null;
      override updateAdornments(part: go.Part): void {
        if (!part.isSelected) return part.removeAdornment(this.name);
        const knob = new go.Shape({ width: 10, height: 10, alignment: go.Spot.TopRight });
        const adornment = part.findAdornment(this.name) ?? new go.Adornment('Spot').add(new go.Placeholder(), knob);
        adornment.category = this.name;
        adornment.adornedObject = part;
        part.addAdornment(this.name, adornment);
      }
      override canStart(): boolean {
        return this.findToolHandleAt(this.diagram.firstInput.documentPoint, this.name) !== null;
      }
      override doActivate(): void {
        const knob = this.findToolHandleAt(this.diagram.firstInput.documentPoint, this.name)!;
        this.part = (knob.part as go.Adornment).adornedPart;
        this.startTransaction(this.name);
        this.isActive = true;
      }
      override doMouseMove(): void {
        this.part!.opacity = 0.5;
      }
      override doMouseUp(): void {
        this.transactionResult = this.name;
        this.stopTool();
      }
      override doDeactivate(): void {
        this.stopTransaction();
        this.isActive = false;
      }
    }
    const { diagram, user, a, expectIdle } = await openEditor({ 'undoManager.isEnabled': false });
    diagram.toolManager.mouseDownTools.add(new FadingTool());
    await user.clicks(a);
    await user.grabs([140, 70]);
    await user.movesTo([200, 70]);
    expect(a.opacity).to.equal(0.5);
    await user.presses('Escape');
    await user.releases();
    expect(a.opacity).to.equal(1);
    await user.dragsBy([140, 70], 30, 0);
    expect(a.opacity).to.equal(0.5);
    expectIdle();
  });

  it('may start on another button', async () => {
    const { diagram, a } = await openEditor({
      'draggingTool.canStartButton'(this: go.Tool) {
        return this.diagram.lastInput.right;
      },
      'panningTool.isEnabled': false,
    });
    for (const [button, x] of [
      [0, 100],
      [2, 150],
    ]) {
      diagram.emitMouseDown(100, 100, 0, { button });
      diagram.emitMouseMove(150, 100, 10, { button });
      diagram.emitMouseUp(150, 100, 20, { button });
      expect(a.location.x).to.equal(x);
    }
  });
});

describe('a subclass of DraggingTool', () => {
  it('drags a stand-in, and the real parts only at the drop', async () => {
    class LateTool extends go.DraggingTool {
      real: go.Map<go.Part, go.DraggingInfo> | null = null;
      outline = new go.Part({ layerName: 'Tool', location: new go.Point() }).add(new go.Shape());
      override computeEffectiveCollection(parts: go.Iterable<go.Part>, options: go.DraggingOptions) {
        this.real = super.computeEffectiveCollection(parts, options);
        this.diagram.add(this.outline);
        return new go.Map<go.Part, go.DraggingInfo>().set(this.outline, new go.DraggingInfo(new go.Point()));
      }
      override doMouseUp(): void {
        this.draggedParts = this.real;
        this.diagram.remove(this.outline);
        super.doMouseUp();
      }
    }
    const tool = new LateTool();
    const { user, a, steps, expectIdle } = await openEditor({ draggingTool: tool });
    await user.grabs(a);
    await user.movesTo([150, 200]);
    expect([xy(a.location), xy(tool.outline.location)]).to.eql([
      [100, 100],
      [50, 100],
    ]);
    await user.releases();
    expect([xy(a.location), steps()]).to.eql([[150, 200], ['Move']]);
    expectIdle();
  });

  it('finds the copies at the pointer when it moves them for the last time, and so can snap them', async () => {
    class Magnet extends go.DraggingTool {
      override moveParts(parts: go.Map<go.Part, go.DraggingInfo>, offset: go.Point, check?: boolean): void {
        const { key: part, value } = parts.first()!;
        const near = this.diagram.findPartsIn(part.actualBounds, true).toArray();
        const other = near.find((each) => each !== part && each.key === 'c');
        super.moveParts(parts, other ? other.location.copy().subtract(value.point) : offset, check);
      }
    }
    const { diagram, user, a } = await openEditor({ draggingTool: new Magnet() });
    await user.holding('Control', () => user.drags(a, [380, 330]));
    expect(xy(diagram.selection.first()!.location)).to.eql([400, 350]);
  });

  it('does not switch on the guidelines by having a setting of that name', async () => {
    class GuidingTool extends go.DraggingTool {}
    Object.defineProperty(GuidingTool.prototype, 'isGuidelineEnabled', { get: () => true });
    const { user, a } = await openEditor({ draggingTool: new GuidingTool() });
    await user.dragsBy(a, 60, 3);
    expect(xy(a.location)).to.eql([160, 103]);
  });
});

describe('a subclass of LinkingTool', () => {
  it('collects a point at each click, and gives them to the new link', async () => {
    class ClickingTool extends go.LinkingTool {
      bends: go.Point[] = [];
      override doMouseDown(): void {
        this.bends.push(this.diagram.lastInput.documentPoint.copy());
        const old = this.temporaryLink.points.copy();
        old.insertAt(old.count - 1, this.bends.at(-1)!);
        this.temporaryLink.adjusting = go.LinkAdjusting.End;
        this.temporaryLink.points = old;
      }
      override doMouseUp(): void {
        if (this.findTargetPort(this.isForwards)) super.doMouseUp();
      }
      override insertLink(...ends: Parameters<go.LinkingTool['insertLink']>): go.Link | null {
        const link = super.insertLink(...ends)!;
        link.points = this.temporaryLink.points.copy();
        return link;
      }
    }
    const tool = new ClickingTool({ portGravity: 0 });
    const { diagram, user, a, c, expectIdle } = await openEditor({ linkingTool: tool });
    await user.drags(rim(a), [100, 250]);
    await user.clicks([100, 300]);
    await user.clicks([250, 420]);
    await user.movesTo(rim(c));
    expect(route(tool.temporaryLink).slice(1, -1)).to.eql(tool.bends.map(xy));
    await user.clicks(rim(c));
    const link = diagram.selection.first() as go.Link;
    expect([link.toNode, route(link).slice(1, 3)]).to.eql([c, tool.bends.slice(0, 2).map(xy)]);
    expectIdle();
  });

  it('still follows the pointer when it leaves the temporary port alone', async () => {
    const { diagram, user, a } = await openEditor({ 'linkingTool.setNoTargetPortProperties': () => undefined });
    await user.grabs(rim(a));
    await user.movesTo([100, 400]);
    expect(xy(diagram.toolManager.linkingTool.temporaryToNode.location)).to.eql([100, 400]);
  });
});

describe('a subclass of a tool with handles', () => {
  it('bends a curve by one handle of its own', async () => {
    class BendingTool extends go.LinkReshapingTool {
      override makeAdornment(path: go.GraphObject): go.Adornment {
        const knob = this.makeHandle(path, 0)!;
        this.setReshapingBehavior(knob, go.ReshapingBehavior.All);
        return new go.Adornment('Link', { category: this.name, adornedObject: path }).add(knob);
      }
      override reshape({ y }: go.Point): void {
        this.adornedLink!.curviness = 100 - y;
      }
    }
    const linkTemplate = new go.Link({ reshapable: true, curve: go.Curve.Bezier, curviness: 0 }).add(new go.Shape());
    const { diagram, user, link, steps } = await openEditor({ linkReshapingTool: new BendingTool(), linkTemplate });
    await user.clicks([200, 100]);
    await user.drags(link.findAdornment('LinkReshaping')!.elt(0), [250, 40]);
    expect([link.curviness, steps()]).to.eql([60, ['LinkReshaping']]);
    expect(link.midPoint.y).to.be.below(60);
    diagram.commandHandler.undo();
    expect([link.curviness, link.midPoint.y]).to.eql([0, 100]);
  });

  it('moves a whole segment by a handle that it adds', async () => {
    class SegmentTool extends go.LinkReshapingTool {
      override makeAdornment(path: go.GraphObject): go.Adornment {
        const bar = new go.Shape({ name: 'BAR', width: 8, height: 8, segmentIndex: 2, segmentFraction: 0.25 });
        this.setReshapingBehavior(bar, go.ReshapingBehavior.Horizontal);
        const adornment = super.makeAdornment(path)!;
        adornment.insertAt(0, bar);
        return adornment;
      }
      override reshape({ x }: go.Point): void {
        const link = this.adornedLink!;
        link.startRoute();
        for (const i of [2, 3]) link.setPointAt(i, x, link.getPoint(i).y);
        link.commitRoute();
      }
    }
    const linkTemplate = new go.Link({ reshapable: true, routing: go.Routing.Orthogonal }).add(new go.Shape());
    const { diagram, user, link, c } = await openEditor({ linkReshapingTool: new SegmentTool(), linkTemplate });
    diagram.commit(() => (link.toNode = c));
    await user.clicks([200, 100]);
    await user.dragsBy(middleOf(link.findAdornment('LinkReshaping')!.findObject('BAR')!), 40, 10);
    expect(route(link).slice(2, 4)).to.eql([
      [290, 100],
      [290, 350],
    ]);
  });

  it('shows only the resize handles that it makes', async () => {
    class TopOnly extends go.ResizingTool {
      override makeAdornment(adornedObject: go.GraphObject): go.Adornment {
        const knob = this.makeHandle(adornedObject, go.Spot.Top)!;
        return new go.Adornment('Spot', { adornedObject }).add(new go.Placeholder(), knob);
      }
    }
    const template = nodeTemplate({ resizable: true, resizeObjectName: 'BODY' });
    const { user, a } = await openEditor({ resizingTool: new TopOnly(), nodeTemplate: template });
    await user.clicks(a);
    await user.dragsBy([100, 70], 15, -20);
    expect([a.resizeObject.width, a.resizeObject.height]).to.eql([80, 80]);
  });

  it('turns and resizes the whole selection, and knows where the part began', async () => {
    let began: number[] = [];
    class TurnAll extends go.RotatingTool {
      override rotate(angle: number): void {
        began = xy(this.originalLocation);
        for (const part of this.diagram.selection) part.angle = angle;
      }
    }
    class SizeAll extends go.ResizingTool {
      override resize({ size }: go.Rect): void {
        for (const part of this.diagram.selection) part.resizeObject.desiredSize = size;
      }
    }
    const { diagram, user, a, c } = await openEditor({
      rotatingTool: new TurnAll({ name: 'TurnAll' }),
      resizingTool: new SizeAll({ name: 'SizeAll' }),
      nodeTemplate: nodeTemplate({ rotatable: true, resizable: true, resizeObjectName: 'BODY' }),
    });
    diagram.commit(() => diagram.selectCollection([a, c]));
    await user.drags(a.findAdornment('Rotating')!, [100, 220]);
    expect([a.angle, c.angle, began]).to.eql([90, 90, [100, 100]]);
    await user.presses('Control+z');
    await user.dragsBy([100, 130], 0, 20);
    expect(c.resizeObject.height).to.equal(a.resizeObject.height).and.above(60);
  });
});

describe('a subclass of CommandHandler', () => {
  it('that shifts what it pastes by an offset of its own has it shifted once', async () => {
    class ShiftingHandler extends go.CommandHandler {
      override pasteFromClipboard(): go.Set<go.Part> {
        const parts = super.pasteFromClipboard();
        this.diagram.moveParts(parts, this.pasteOffset);
        return parts;
      }
    }
    Object.defineProperty(ShiftingHandler.prototype, 'pasteOffset', { get: () => new go.Point(10, 10) });
    const { diagram, a } = await openEditor({ commandHandler: new ShiftingHandler({ storageLocation: 'memory' }) });
    diagram.select(a);
    diagram.commandHandler.copySelection();
    diagram.commandHandler.pasteSelection();
    expect(xy(diagram.selection.first()!.location)).to.eql([110, 110]);
  });
});
