import { expect } from '@open-wc/testing';
import * as go from '../../src/core.js';
import { openEditor, setUp } from './editor.js';

async function startEditing(init?: go.ObjectData) {
  const editor = await openEditor(init);
  const text = editor.a.findObject('TEXT') as go.TextBlock;
  await editor.user.clicks(editor.a);
  await editor.user.clicks(text);
  return { editor, text, area: document.querySelector('textarea')!, ...editor };
}

describe('editing text', () => {
  it('starts on a click in a selected part, over the text, and ends with a click elsewhere', async () => {
    const { user, a, c, text, area, steps, selected } = await startEditing();
    const { x, y, width, height } = area.getBoundingClientRect();
    expect(x + width / 2).to.be.closeTo(user.at(text).x, 1);
    expect(y + height / 2).to.be.closeTo(user.at(text).y, 1);
    await user.types('<b>x');
    await user.presses('Backspace');
    await user.presses('Enter');
    await user.types('y');
    expect(area.getBoundingClientRect().height).to.be.above(height);
    await user.clicks(c);
    expect([a.data.text, steps(), selected(), area.isConnected]).to.eql(['<b>\ny', ['TextEditing'], ['c'], false]);
  });

  it('gives the keys back after Escape, and starts again on F2', async () => {
    const { editor, user, a } = await startEditing({ 'textEditingTool.acceptsOnEnter': true });
    await user.types('no');
    await user.presses('Escape');
    editor.expectUntouched();
    await user.presses('F2');
    await user.types('yes');
    await user.presses('Enter');
    expect(a.data.text).to.equal('yes');
    await user.presses('Control+z');
    expect(a.data.text).to.equal('Ant');
  });

  it('stays open on an invalid text', async () => {
    const { user, a, text, area } = await startEditing();
    const refused: string[] = [];
    text.set({
      textValidation: (_, __, typed) => typed.length > 1,
      errorFunction: (_, __, typed) => refused.push(typed),
    });
    await user.types('x');
    await user.presses('Tab');
    expect([refused, area.value, area.ariaInvalid, a.data.text]).to.eql([['x'], 'x', 'true', 'Ant']);
    await user.types('xy');
    await user.presses('Tab');
    expect(a.data.text).to.equal('xy');
  });

  it('stays open on the Enter that ends a composition', async () => {
    const { area } = await startEditing({ 'textEditingTool.acceptsOnEnter': true });
    area.dispatchEvent(new KeyboardEvent('keydown', { key: 'Enter', isComposing: true }));
    expect(area.isConnected).to.equal(true);
  });

  it('keeps the text when the focus moves on', async () => {
    const { user, a, area } = await startEditing();
    await user.types('kept');
    await user.clicks([700, 550]);
    expect([a.data.text, area.isConnected]).to.eql(['kept', false]);
  });

  it("uses a program's own editor", async () => {
    const { diagram, a } = await openEditor();
    const text = a.findObject('TEXT') as go.TextBlock;
    const heard: string[] = [];
    setUp(a, () => {
      text.textEditor = new go.HTMLInfo({
        show: () => heard.push('show'),
        hide: () => heard.push('hide'),
        valueFunction: () => 7,
      });
    });
    diagram.commandHandler.editTextBlock(text);
    diagram.toolManager.textEditingTool.acceptText(go.TextEditingAccept.Tab);
    expect([heard, a.data.text]).to.eql([['show', 'hide'], '7']);
  });
});
