import { expect } from '@open-wc/testing';
import * as go from '../../src/core.js';
import { mouse } from '../support/commands.js';
import { openEditor } from './editor.js';

describe('creating by a double click', () => {
  it('adds a selected copy of the archetype there', async () => {
    const { diagram, user, steps } = await openEditor({ 'clickCreatingTool.archetypeNodeData': { text: 'New' } });
    await user.doubleClicks([200, 300]);
    expect(diagram.selection.first()!.data).to.include({ text: 'New', loc: '200 300' });
    expect(steps()).to.eql(['ClickCreating']);
  });
});

describe('placing', () => {
  const nodeDataArray = Object.freeze([Object.freeze({ key: 'a', text: 'One' }), Object.freeze({ text: 'Two' })]);

  it('lets new nodes follow the pointer, and drops them as one step', async () => {
    const editor = await openEditor();
    const { diagram, user, steps } = editor;
    diagram.currentTool = new go.PlacingTool({ nodeDataArray });
    await user.movesTo([200, 400]);
    expect(diagram.computePartsBounds(diagram.findLayer('Tool')!.parts).center.equalTo(200, 400)).to.equal(true);
    expect(diagram.model.nodeDataArray).to.have.length(3);
    await user.clicks([200, 300]);
    expect([diagram.selection.toArray().map(({ data }) => data.loc), steps()]).to.eql([
      ['150 300', '250 300'],
      ['Placing'],
    ]);
    editor.expectIdle();
  });

  it('leaves the model untouched on Escape', async () => {
    const editor = await openEditor();
    const changes: string[] = [];
    editor.diagram.addModelChangedListener((event) => changes.push(String(event)));
    editor.diagram.currentTool = new go.PlacingTool({ nodeDataArray });
    await editor.user.movesTo([200, 400]);
    await editor.user.presses('Escape');
    editor.expectUntouched();
    expect(changes).to.eql([]);
  });

  it('works with the keyboard alone', async () => {
    await mouse.move({ x: 780, y: 580 });
    const { diagram, user } = await openEditor();
    diagram.currentTool = new go.PlacingTool({ nodeDataArray: [{ text: 'One' }] });
    await user.presses('ArrowLeft');
    await user.presses('Enter');
    expect(diagram.selection.first()!.data.loc).to.equal('290 250');
  });
});

describe('drawing freehand', () => {
  it('adds the simplified stroke where it was drawn', async () => {
    const editor = await openEditor();
    const { diagram, user, steps } = editor;
    diagram.nodeTemplateMap.set(
      'Stroke',
      new go.Part().add(new go.Shape({ name: 'SHAPE', fill: null }).bind('geometryString', 'geo')),
    );
    diagram.toolManager.mouseMoveTools.insertAt(
      0,
      new go.FreehandDrawingTool({ archetypePartData: { category: 'Stroke' } }),
    );
    await user.grabs([100, 300]);
    await mouse.move(user.at([200, 300]), 5);
    await mouse.move(user.at([200, 400]), 5);
    await user.releases();
    const stroke = diagram.selection.first()!;
    expect([stroke.data.geo, steps()]).to.eql(['M0 0 L100 0 L100 100', ['FreehandDrawing']]);
    expect(go.Point.stringify(stroke.elt(0).getDocumentPoint(go.Spot.TopLeft))).to.equal('100 300');
    editor.expectIdle();
  });
});
