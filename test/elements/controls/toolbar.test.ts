import { expect, nextFrame } from '@open-wc/testing';
import * as go from '../../../src/index.js';
import { keyboard, mouse, releaseInput } from '../../support/commands.js';
import { heard, mount, spotOf } from '../page.js';
import { deep, focused, middleOf, violationsIn } from './controls.js';

async function mountBar(markup = '<go-toolbar for="d"></go-toolbar>') {
  const { element, problems } = await mount(`${markup}<go-diagram id="d"></go-diagram>`);
  const page = element.parentElement!;
  const button = (command: string): HTMLElement => deep(deep(page, `[command=${command}]`)[0], 'button')[0];
  await nextFrame();
  return { element, problems, page, button };
}

describe('<go-toolbar>', () => {
  afterEach(releaseInput);
  afterEach(() => go.setWords({}));

  it('runs each standard command only while that can be run', async () => {
    const { element, button } = await mountBar();
    const disabled = (): unknown[] => ['delete', 'undo', 'redo'].filter((name) => button(name).ariaDisabled === 'true');
    expect(disabled()).to.eql(['delete', 'undo', 'redo']);
    await mouse.click(spotOf(element, 'c'));
    expect(disabled()).to.eql(['undo', 'redo']);
    await mouse.click(middleOf(button('delete')));
    expect([element.nodes.length, disabled()]).to.eql([2, ['delete', 'redo']]);
    expect(document.activeElement).to.equal(element);
    await mouse.click(middleOf(button('undo')));
    expect(element.nodes.length).to.equal(3);
    element.readonly = true;
    await nextFrame();
    expect(disabled()).to.eql(['delete', 'undo', 'redo']);
  });

  it('zooms about the middle of the view, up to the limit, and shows the scale', async () => {
    const { element, button } = await mountBar('<go-zoom for="d"></go-zoom>');
    const { diagram } = element;
    diagram.maxScale = 1.5;
    const middle = diagram.viewportBounds.center;
    await mouse.click(middleOf(button('zoom-in')));
    expect(button('zoom-reset').textContent.trim()).to.equal('125%');
    expect(diagram.viewportBounds.center.distanceSquaredPoint(middle)).to.be.below(2);
    await mouse.click(middleOf(button('zoom-in')));
    expect([diagram.scale, button('zoom-in').ariaDisabled]).to.eql([1.5, 'true']);
    await mouse.click(middleOf(button('zoom-reset')));
    expect(diagram.scale).to.equal(1);
  });

  for (const [dir, forward] of [
    ['ltr', 'ArrowRight'],
    ['rtl', 'ArrowLeft'],
  ]) {
    it(`is one tab stop, in which ${forward} goes forward for ${dir}`, async () => {
      const { page, button } = await mountBar(
        `<go-toolbar for="d" dir="${dir}"><go-command command="undo"></go-command><hr><go-zoom></go-zoom></go-toolbar>`,
      );
      button('undo').focus();
      await keyboard.press(forward);
      expect(focused()).to.equal(button('zoom-out'));
      await keyboard.press('End');
      expect(deep(page, 'button[tabindex="0"]')).to.eql([button('zoom-to-fit')]);
      await keyboard.press(forward);
      expect(focused()).to.equal(button('undo'));
    });
  }

  for (const [format, start] of [
    ['svg', '<svg'],
    ['png', 'PNG'],
    ['json', '"class"'],
  ]) {
    it(`downloads the diagram as ${format}, under its label`, async () => {
      const { element, button } = await mountBar(`<go-command for="d" command="export-${format}"></go-command>`);
      element.label = 'Plan';
      const { click } = HTMLAnchorElement.prototype;
      const saved = new Promise<[string, Response]>((resolve) => {
        HTMLAnchorElement.prototype.click = async function () {
          HTMLAnchorElement.prototype.click = click;
          resolve([this.download, await fetch(this.href)]);
        };
      });
      await mouse.click(middleOf(button(`export-${format}`)));
      const [name, file] = await saved;
      expect([name, file.headers.get('content-type')!.includes(format)]).to.eql([`Plan.${format}`, true]);
      expect((await file.text()).slice(0, 20)).to.include(start);
      element.nodes = [];
      await element.updateComplete;
      await nextFrame();
      expect(button(`export-${format}`).ariaDisabled).to.equal('true');
    });
  }

  it('fires an action for the selection, and nothing while disabled', async () => {
    const { element, page } = await mountBar('<go-command for="d" action="save">Save</go-command>');
    const command = page.querySelector('go-command')!;
    const actions = heard(element, 'go-action');
    element.selection = { nodes: ['b'] };
    await mouse.click(middleOf(command));
    command.disabled = true;
    await mouse.click(middleOf(command));
    expect(actions.map(({ action, key }) => [action, key])).to.eql([['save', 'b']]);
  });

  it('takes any method of the CommandHandler, and names the nearest spelling of a wrong one', async () => {
    const { problems, button } = await mountBar(
      '<go-toolbar for="d"><go-command command="decreaseZoom">Less</go-command><go-command command="udno"></go-command></go-toolbar>',
    );
    expect([button('decreaseZoom').ariaDisabled, button('udno').ariaDisabled]).to.eql(['false', 'true']);
    expect(problems).to.have.length(1);
    expect(problems[0]).to.contain('"undo"');
  });

  it('takes its words from the table, and passes axe', async () => {
    const { page, button } = await mountBar();
    go.setWords({ undo: 'Annuler' });
    await nextFrame();
    expect(button('undo').ariaLabel).to.equal('Annuler');
    expect(await violationsIn(page)).to.eql([]);
  });
});
