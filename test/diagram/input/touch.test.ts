import { expect } from '@open-wc/testing';
import * as go from '../../../src/core.js';
import { whenPainted } from '../../../src/diagram/painted.js';
import { touch } from '../../support/commands.js';
import { pause } from '../../support/gestures.js';
import { openEditor, rim } from '../../tools/editor.js';

const PATIENT = { 'toolManager.holdDelay': 1e6, 'dragSelectingTool.delay': 1e6 };

describe('fingers', () => {
  it('select, drag, link and pan', async () => {
    const { diagram, user, a, b, c, selected, links } = await openEditor(PATIENT);
    await user.taps(b);
    expect(selected()).to.eql(['b']);
    await user.swipes(a, [100, 200], 120);
    await user.swipes(rim(a), c);
    await user.swipes([200, 450], [250, 400]);
    expect([a.data.loc, links(), go.Point.stringify(diagram.position)]).to.eql(['100 200', ['a>b', 'a>c'], '-50 50']);
  });

  it('open a text editor that keeps the focus', async () => {
    const { user, a } = await openEditor(PATIENT);
    await user.taps(a);
    await user.taps(a.findObject('TEXT')!);
    await user.types('Tap');
    await user.taps([200, 400]);
    expect(a.data.text).to.equal('Tap');
  });

  it('pinch about their middle, with no jump as one joins or leaves', async () => {
    const { diagram, user } = await openEditor(PATIENT);
    const expectView = async (scale: number, x: number): Promise<void> => {
      await pause(40);
      await whenPainted(diagram);
      expect(diagram.scale).to.be.closeTo(scale, 0.01);
      expect(user.at([250, 250]).x).to.be.closeTo(x, 1);
    };
    await touch.start({ x: 200, y: 250 }, 0);
    await touch.start({ x: 300, y: 250 }, 1);
    await touch.move({ x: 150, y: 250 }, 0);
    await touch.move({ x: 350, y: 250 }, 1);
    await expectView(2, 250);
    expect([1, 2].map((finger) => diagram.lastInput.getMultiTouchViewPoint(finger).x)).to.eql([350, NaN]);
    await touch.start({ x: 500, y: 400 }, 2);
    await expectView(2, 250);
    await touch.end(2);
    await touch.end(1);
    await expectView(2, 250);
    await touch.move({ x: 190, y: 250 }, 0);
    await touch.end(0);
    await expectView(2, 290);
    expect(visualViewport!.scale).to.equal(1);
  });

  it('give up a drag for a pinch', async () => {
    const editor = await openEditor({ ...PATIENT, 'draggingTool.delay': 0 });
    await touch.start({ x: 100, y: 100 }, 0);
    await touch.move({ x: 150, y: 200 }, 0);
    await touch.start({ x: 300, y: 300 }, 1);
    await touch.end(0);
    await touch.end(1);
    editor.expectUntouched();
  });

  it('get the standard commands by a long press', async () => {
    const editor = await openEditor({ 'toolManager.holdDelay': 30 });
    await touch.start(editor.user.at(editor.c));
    while (!document.querySelector('[role=menu]')) await pause(10);
    await touch.end();
    const items = [...document.querySelectorAll('[role=menuitem]')];
    const { x, y } = items.find((item) => item.textContent === 'Delete')!.getBoundingClientRect();
    await touch.tap({ x: x + 10, y: y + 10 });
    while (document.querySelector('[role=menu]')) await pause(10);
    expect(editor.steps()).to.eql(['Delete']);
  });
});
