import { expect, fixture } from '@open-wc/testing';
import * as go from '../../../src/index.js';
import { deepFreeze, heard, mount, textOf, urlOf } from '../page.js';

const saved = (text: string) =>
  deepFreeze({ nodeDataArray: [{ key: 1, text, loc: '0 0', extra: { kept: true } }], linkDataArray: [] });
const partOf = (element: Element, name: string): HTMLElement | null =>
  element.shadowRoot!.querySelector(`[part=${name}]`);
const failureOf = (promise: Promise<unknown>): Promise<string> =>
  promise.then(
    () => 'It did not fail',
    (error: Error) => error.message,
  );

describe('loading into <go-diagram>', () => {
  it('opens text, a Blob in any encoding and an object, each with one go-ready', async () => {
    const { element } = await mount();
    const readies = heard(element, 'go-ready');
    const utf16 = Uint16Array.from(`\ufeff${JSON.stringify(saved('Größe'))}`, (letter) => letter.charCodeAt(0));
    for (const [source, text] of [
      [JSON.stringify(saved('Text')), 'Text'],
      [new Blob([utf16]), 'Größe'],
      [saved('Object'), 'Object'],
    ] as const) {
      await element.load(source);
      expect(textOf(element, 1).text).to.equal(text);
    }
    expect(readies).to.have.length(3);
    expect(JSON.parse(element.toJson()).nodeDataArray).to.eql(saved('Object').nodeDataArray);
    expect(element.diagram.undoManager.isEnabled).to.equal(true);
  });

  it('rejects what is no model, and leaves model, selection and history as they were', async () => {
    const { element, problems } = await mount();
    element.selection = { nodes: ['a'] };
    element.commit(({ model }) => model.addNodeData({ key: 'd' }));
    const json = element.toJson();
    const messages = [];
    for (const source of ['{\n"nodeDataArray": [1,],}', new Blob([]), { hello: 1 }])
      messages.push(await failureOf(element.load(source)));
    element.model = '{"nodeDataArray": [';
    await element.updateComplete;
    expect(messages[0]).to.contain('line 2');
    expect(messages[2]).to.contain('nodeDataArray');
    expect(problems).to.have.length(4).and.to.include.ordered.members(messages);
    expect([element.toJson(), element.selection.nodes, element.diagram.undoManager.canUndo()]).to.eql([
      json,
      ['a'],
      true,
    ]);
  });

  it('reports a repair as a warning', async () => {
    const { element } = await mount();
    const errors = heard(element, 'go-error');
    await element.load({ nodeDataArray: [{ key: 1 }, { key: 1 }], linkDataArray: [{ from: 1, to: 9 }] });
    expect(errors.map(({ severity }) => severity)).to.eql(['warning', 'warning']);
    expect([element.nodes.length, element.links.length]).to.eql([2, 1]);
  });

  it('fetches src, and the latest request wins', async () => {
    const { element } = await mount('<go-diagram><p slot="empty">Nothing</p></go-diagram>', {});
    const readies = heard(element, 'go-ready');
    expect(partOf(element, 'empty')!.hidden).to.equal(false);
    element.src = urlOf(saved('First'));
    element.selection = { nodes: [1] };
    await Promise.resolve();
    await Promise.resolve();
    expect(partOf(element, 'loading')).not.to.equal(null);
    element.src = urlOf(saved('Second'));
    await element.updateComplete;
    expect([textOf(element, 1).text, readies.length, element.selection.nodes]).to.eql(['Second', 1, [1]]);
    expect([partOf(element, 'loading'), partOf(element, 'empty')!.hidden]).to.eql([null, true]);
    element.src = urlOf(saved('Overtaken'));
    await element.load(saved('Third'));
    expect([textOf(element, 1).text, readies.length]).to.eql(['Third', 2]);
  });

  it('shows why src could not be opened, as text', async () => {
    const { element, problems } = await mount();
    element.src = '/no-such-file.json';
    await element.updateComplete;
    expect(problems[0]).to.match(/^Could not open "\/no-such-file.json": The server answered 404/);
    expect(partOf(element, 'error')!.textContent).to.contain('404');
    element.src = urlOf('<b>Not JSON</b>');
    await element.updateComplete;
    expect(partOf(element, 'error')!.querySelector('b')).to.equal(null);
    expect(element.nodes).to.have.length(3);
    element.src = '';
    await element.updateComplete;
    expect(partOf(element, 'error')).to.equal(null);
  });

  it('takes its words from the table', async () => {
    const { element } = await mount('<go-diagram src="/no-such-file.json"></go-diagram>', {});
    go.setWords({ retry: 'Noch einmal' });
    await element.updateComplete;
    const { textContent } = partOf(element, 'error')!.querySelector('button')!;
    go.setWords({});
    expect(textContent).to.equal('Noch einmal');
    expect(() => go.setWords({ retri: '' } as never)).to.throw('Did you mean "retry"?');
  });

  it('reads inline JSON, again when it changes', async () => {
    const { element } = await mount(
      `<go-diagram><script type="application/json">${JSON.stringify(saved('Inline'))}</script></go-diagram>`,
      {},
    );
    expect(textOf(element, 1).text).to.equal('Inline');
    element.firstElementChild!.textContent = JSON.stringify(saved('Edited'));
    await element.updateComplete;
    expect(textOf(element, 1).text).to.equal('Edited');
  });

  it('exports the whole document, with its tokens resolved', async () => {
    const { element } = await mount(undefined, {
      nodes: [
        { key: 'Near', loc: '0 0' },
        { key: 'Far', loc: '3000 0' },
      ],
    });
    const [svg, png, json] = await Promise.all(
      (['svg', 'png', 'json'] as const).map((format) => element.export(format)),
    );
    expect([svg.type, png.type, json.type]).to.eql(['image/svg+xml', 'image/png', 'application/json']);
    expect(await svg.text())
      .to.contain('Near')
      .and.contain('Far')
      .and.not.contain('var(');
    expect((await createImageBitmap(png)).width).to.be.above(3000);
    expect(await json.text()).to.equal(element.toJson());
    expect(await failureOf(element.export('gif' as never))).to.contain('"gif"');
  });
});

describe('<go-diagram> in a form', () => {
  it('submits its JSON, is reset to what was loaded, and can be disabled', async () => {
    const form = await fixture<HTMLFormElement>(
      '<form><fieldset><go-diagram name="plan"></go-diagram></fieldset></form>',
    );
    const element = form.querySelector('go-diagram')!;
    const submitted = (): unknown => new FormData(form).get('plan');
    await element.load(saved('Loaded'));
    const loaded = element.toJson();
    expect([element.form, submitted()]).to.eql([form, loaded]);
    element.commit(({ model }) => model.addNodeData({ key: 2 }));
    await element.updateComplete;
    expect(submitted()).to.equal(element.value).and.not.equal(loaded);
    form.reset();
    expect(submitted()).to.equal(loaded);
    form.querySelector('fieldset')!.disabled = true;
    expect([submitted(), element.diagram.isEnabled]).to.eql([null, false]);
  });
});
