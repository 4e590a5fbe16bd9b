import { expect } from '@open-wc/testing';
import * as go from '../../src/core.js';
import { nodeTemplate, openEditor, setUp } from './editor.js';

const handles = (part: go.Part, category: string): go.GraphObject[] => [...part.findAdornment(category)!.elements];
const handleAt = (part: go.Part, spot: go.Spot): go.GraphObject =>
  handles(part, 'Resizing').find(({ alignment }) => alignment.equals(spot))!;
const sides = ({ actualBounds: { x, y, right, bottom } }: go.Part): number[] => [x, y, right, bottom].map(Math.round);
const route = (link: go.Link): string =>
  link.points
    .toArray()
    .map(({ x, y }) => `${Math.round(x)} ${Math.round(y)}`)
    .join(', ');

describe('resizing', () => {
  async function open(init?: Partial<go.Node>) {
    const editor = await openEditor({
      nodeTemplate: nodeTemplate({ resizable: true, resizeObjectName: 'BODY', ...init }),
    });
    await editor.user.clicks(editor.c);
    return editor;
  }

  it('keeps the far corner in place', async () => {
    const { user, c, steps, hear } = await open();
    const heard = hear('PartResized');
    await user.dragsBy(handleAt(c, go.Spot.TopLeft), -20, -30);
    expect([sides(c), steps(), heard]).to.eql([[340, 290, 440, 380], ['Resizing'], ['PartResized']]);
    await user.presses('Control+z');
    expect(sides(c)).to.eql([360, 320, 440, 380]);
  });

  it('obeys steps and limits, and keeps the proportions with Shift', async () => {
    const { user, c } = await open({ resizeCellSize: new go.Size(20, 20) });
    setUp(c, () => {
      c.resizeObject.maxSize = new go.Size(NaN, 90);
    });
    await user.dragsBy(handleAt(c, go.Spot.BottomRight), 13, 100);
    expect(sides(c)).to.eql([360, 320, 460, 410]);
    await user.presses('Control+z');
    await user.holding('Shift', () => user.dragsBy(handleAt(c, go.Spot.BottomRight), 40, 0));
    expect(sides(c)).to.eql([360, 320, 480, 410]);
  });

  it('works along the axes of a turned object', async () => {
    const { user, c } = await open({ angle: 90 });
    expect(handleAt(c, go.Spot.Right).cursor).to.equal('s-resize');
    await user.dragsBy(handleAt(c, go.Spot.Right), 0, 30);
    expect(sides(c)).to.eql([370, 310, 430, 420]);
  });

  it('leaves no trace after Escape, and has no handles when read-only', async () => {
    const editor = await open();
    const { diagram, user, c } = editor;
    await user.grabs(handleAt(c, go.Spot.Right));
    await user.movesTo([500, 350]);
    await user.presses('Escape');
    await user.releases();
    editor.expectUntouched();
    expect(sides(c)).to.eql([360, 320, 440, 380]);
    diagram.isReadOnly = true;
    diagram.maybeUpdate();
    expect(c.findAdornment('Resizing') === null).to.equal(true);
  });
});

describe('rotating', () => {
  it('turns a node, and snaps near a multiple of 45 degrees', async () => {
    const { user, c, steps } = await openEditor({ nodeTemplate: nodeTemplate({ rotatable: true }) });
    await user.clicks(c);
    await user.drags(handles(c, 'Rotating')[0], [402, 450]);
    expect([c.angle, c.data.loc, steps()]).to.eql([90, '400 350', ['Rotating']]);
    expect(c.findAdornment('Rotating')!.location.distanceSquared(400, 440)).to.be.below(0.01);
  });
});

describe('reshaping a link', () => {
  async function open(init: Partial<go.Link>) {
    const editor = await openEditor({ linkTemplate: new go.Link({ reshapable: true, ...init }).add(new go.Shape()) });
    await editor.user.clicks([170, 100]);
    return editor;
  }

  it('adds a bend, and removes it when it is flattened', async () => {
    const { user, link, steps } = await open({ resegmentable: true });
    await user.drags([250, 100], [250, 250]);
    expect(route(link)).to.equal('130 130, 250 250, 370 130');
    await user.drags([250, 250], [250, 101]);
    expect([route(link), steps().length]).to.eql(['140 100, 360 100', 2]);
    await user.presses('Control+z');
    expect(route(link)).to.equal('130 130, 250 250, 370 130');
  });

  it('keeps an orthogonal route orthogonal', async () => {
    const { diagram, user, c, link } = await open({
      routing: go.Routing.Orthogonal,
      fromSpot: go.Spot.Right,
      toSpot: go.Spot.Left,
    });
    diagram.commit(() => (link.toNode = c));
    await user.dragsBy(handles(link, 'LinkReshaping')[0], 50, 40);
    expect(route(link)).to.equal('140 100, 150 100, 300 100, 300 350, 350 350, 360 350');
  });

  it('pulls a detour out of an orthogonal segment', async () => {
    const { user, link } = await open({ routing: go.Routing.Orthogonal, resegmentable: true });
    await user.dragsBy(handles(link, 'LinkReshaping')[0], 0, 60);
    const points = link.points.toArray();
    expect(points.filter(({ y }) => y === 160)).to.have.length(2);
    expect(points.slice(1).every(({ x, y }, i) => x === points[i].x || y === points[i].y)).to.equal(true);
  });
});
