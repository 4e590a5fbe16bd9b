import { expect } from '@open-wc/testing';
import * as go from '../../../src/core.js';
import { viewElement } from '../../../src/tools/view-element.js';
import { keyboard, mouse } from '../../support/commands.js';
import { box, openEditor } from '../../tools/editor.js';

describe('the pointer', () => {
  for (const [style, x, y] of [
    ['transform:scale(0.5)', 200, 50],
    ['zoom:0.5', 200, 50],
    ['transform:translate(500px,0) rotate(90deg)', 400, 400],
  ] as const) {
    it(`lands true under ${style}`, async () => {
      const { diagram, selected } = await openEditor(
        {},
        box('width:600px;height:500px', box(`transform-origin:0 0;${style}`)),
      );
      await mouse.click({ x, y });
      expect(diagram.lastInput.documentPoint.distanceSquared(400, 100)).to.be.below(1);
      expect(selected()).to.eql(['b']);
    });
  }

  for (const [name, interrupt] of Object.entries<(diagram: go.Diagram) => unknown>({
    'loses its div': (diagram) => (diagram.div = null),
    'is taken out of the page': (diagram) => diagram.div!.remove(),
    'loses the pointer': (diagram) =>
      diagram[viewElement]!.dispatchEvent(new PointerEvent('pointercancel', diagram.lastInput.event as PointerEvent)),
  })) {
    it(`leaves no trace if the diagram ${name} in a drag`, async () => {
      const editor = await openEditor();
      await editor.user.grabs(editor.a);
      await editor.user.movesTo([200, 300]);
      interrupt(editor.diagram);
      await mouse.move({ x: 220, y: 320 });
      await mouse.up();
      editor.expectUntouched();
    });
  }

  it('is ignored while the diagram is disabled', async () => {
    const { user, a, selected } = await openEditor({ isEnabled: false });
    await user.clicks(a);
    expect(selected()).to.eql([]);
  });
});

describe('the wheel', () => {
  /** Turns the wheel over the node b, and answers whether the page was kept from it. */
  async function turn(down: number): Promise<boolean> {
    const heard = new Promise<WheelEvent>((resolve) => addEventListener('wheel', resolve, { once: true }));
    await mouse.move({ x: 400, y: 100 });
    await mouse.wheel(0, down);
    return (await heard).defaultPrevented;
  }

  it('scrolls the diagram, and the page where the diagram can go no further', async () => {
    const { diagram } = await openEditor();
    expect([await turn(60), diagram.position.y]).to.eql([true, 60]);
    diagram.set({ scrollMode: go.ScrollMode.Document, contentAlignment: go.Spot.Center });
    expect(await turn(60)).to.equal(false);
  });

  it('zooms about the pointer with Control, as a trackpad pinch does', async () => {
    const { diagram, user, b } = await openEditor();
    await keyboard.down('Control');
    expect(await turn(-20)).to.equal(true);
    expect(diagram.scale).to.be.above(1);
    expect(user.at(b).x).to.be.closeTo(400, 0.01);
  });
});

describe('the keyboard', () => {
  it('is left to a form control inside the diagram', async () => {
    const { diagram, user, a } = await openEditor();
    await user.clicks(a);
    const host = box('', diagram[viewElement]!).attachShadow({ mode: 'open' });
    const input = host.appendChild(document.createElement('input'));
    await mouse.click({ x: 20, y: 10 });
    await user.types('ab');
    await user.presses('Backspace');
    expect([input.value, diagram.nodes.count]).to.eql(['a', 3]);
  });
});

describe('emitted input', () => {
  it('drives the tools', async () => {
    const { diagram, a } = await openEditor();
    diagram.emitMouseDown(100, 100, 0);
    diagram.emitMouseMove(120, 200, 10);
    diagram.emitMouseUp(120, 210, 20);
    expect(a.data.loc).to.equal('120 210');
    diagram.emitKeyDown('z', 30, { control: true });
    expect(a.data.loc).to.equal('100 100');
  });
});
