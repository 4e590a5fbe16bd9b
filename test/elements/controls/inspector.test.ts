import { expect, nextFrame } from '@open-wc/testing';
import { keyboard, mouse, releaseInput } from '../../support/commands.js';
import { deepFreeze, mount, spotOf } from '../page.js';
import { deep, middleOf, violationsIn } from './controls.js';

const nodes = deepFreeze([
  { key: 1, text: '<b>One</b>', unitCost: 3, done: true, color: 'teal', rows: [], loc: '0 0' },
  { key: 2, text: 'Two', unitCost: 5, done: false, color: 'teal', loc: '200 0' },
]);

async function mountInspector(keys: number[], fields = '') {
  const markup = `<go-diagram id="d" style="height: 150px"></go-diagram><go-inspector for="d">${fields}</go-inspector>`;
  const { element, problems } = await mount(markup, { nodes, selection: { nodes: keys } });
  const inspector = element.parentElement!.querySelector('go-inspector')!;
  await nextFrame();
  const labels = (): HTMLLabelElement[] => deep<HTMLLabelElement>(inspector, 'label');
  const control = (name: string) => labels().find((label) => label.textContent === name)!.control as HTMLInputElement;
  const type = async (name: string, text: string): Promise<void> => {
    control(name).focus();
    control(name).select();
    await keyboard.type(text);
  };
  return { element, problems, inspector, labels, control, type };
}

describe('<go-inspector>', () => {
  afterEach(releaseInput);

  it('infers a control for each simple field, and passes axe', async () => {
    const { inspector, labels, control } = await mountInspector([1]);
    expect(labels().map((label) => label.textContent)).to.eql(['Text', 'Unit cost', 'Done', 'Color']);
    expect([control('Text').value, control('Unit cost').type, control('Done').checked]).to.eql([
      '<b>One</b>',
      'number',
      true,
    ]);
    expect(deep(inspector, '[type=color]')[0].value).to.equal('#008080');
    expect(await violationsIn(inspector)).to.eql([]);
  });

  it('edits all of the selection in one step, and follows an undo', async () => {
    const { element, control, type } = await mountInspector([1, 2]);
    expect([control('Unit cost').placeholder, control('Done').indeterminate, control('Color').value]).to.eql([
      'Mixed',
      true,
      'teal',
    ]);
    await type('Unit cost', '12.5');
    await keyboard.press('Enter');
    await mouse.click(middleOf(control('Done')));
    expect(element.nodes.map(({ unitCost, done }) => [unitCost, done])).to.eql([
      [12.5, true],
      [12.5, true],
    ]);
    element.undo();
    element.undo();
    await nextFrame();
    expect([element.nodes, element.diagram.undoManager.canUndo(), control('Unit cost').value]).to.eql([
      nodes,
      false,
      '',
    ]);
  });

  it('gives an edit to its own node when the user clicks another', async () => {
    const { element, control, type } = await mountInspector([1]);
    await type('Text', 'First');
    await mouse.click(spotOf(element, 2));
    expect([element.nodes.map(({ text }) => text), control('Text').value]).to.eql([['First', 'Two'], 'Two']);
  });

  it('has the declared fields, and writes nothing invalid', async () => {
    const { element, problems, labels, control, type } = await mountInspector(
      [1],
      `<go-field name="unitCost" label="Cost" max="9"></go-field><go-field name="color"></go-field><go-field name="key"></go-field>
      <go-field name="rank" options="1: Low, 2: High"></go-field><go-field name="dash" kinds="link"></go-field><go-field name="x" type="nunber"></go-field>`,
    );
    expect([labels().length, control('Key').readOnly, problems.length]).to.eql([4, true, 1]);
    await type('Cost', '10');
    await type('Color', 'nope');
    await keyboard.press('Tab');
    expect([control('Cost').ariaInvalid, control('Color').ariaInvalid, element.nodes]).to.eql(['true', 'true', nodes]);
    control('Rank').focus();
    await keyboard.type('H');
    expect(element.nodes[0].rank).to.equal(2);
  });

  it('is read-only with its diagram', async () => {
    const { element, control } = await mountInspector([1]);
    element.readonly = true;
    await nextFrame();
    expect([control('Text').readOnly, control('Done').disabled]).to.eql([true, true]);
  });
});

describe('<go-inspector> with a text of a million letters', () => {
  it('shows its start, for reading only', async () => {
    const nodes = [{ key: 1, text: 'W'.repeat(1_000_000) }];
    const markup = '<go-diagram id="long"></go-diagram><go-inspector for="long"></go-inspector>';
    const { element } = await mount(markup, { nodes, selection: { nodes: [1] } });
    const inspector = element.parentElement!.querySelector('go-inspector')!;
    await inspector.updateComplete;
    const control = deep(inspector, 'textarea').find(({ value }) => value.startsWith('WW'))!;
    expect([control.value.length, control.readOnly]).to.eql([50_001, true]);
  });
});
