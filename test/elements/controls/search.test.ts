import { expect } from '@open-wc/testing';
import { keyboard, releaseInput } from '../../support/commands.js';
import { mount } from '../page.js';
import { deep, violationsIn } from './controls.js';

const nodes = [
  { key: 1, text: 'Café north', loc: '0 0' },
  { key: 2, text: 'Depot', rows: [{ name: 'cafe_id' }], loc: '200 3000' },
  { key: 3, text: 'Office', loc: '200 0' },
];

async function mountSearch() {
  const { element } = await mount('<go-search for="d"></go-search><go-diagram id="d"></go-diagram>', { nodes });
  const search = element.parentElement!.querySelector('go-search')!;
  const highlighted = (): unknown[] => [...element.diagram.highlighteds].map(({ key }) => key);
  return { element, search, highlighted, status: () => deep(search, 'output')[0].textContent };
}

describe('<go-search>', () => {
  afterEach(releaseInput);

  it('highlights the matches and goes to each, outside the history', async () => {
    const { element, search, highlighted, status } = await mountSearch();
    const { diagram } = element;
    search.focus();
    await keyboard.type('CAFE');
    expect([highlighted().sort(), status()]).to.eql([[1, 2], '2 found']);
    expect(await violationsIn(search)).to.eql([]);
    await keyboard.press('Shift+Enter');
    const far = diagram.findNodeForKey(2)!;
    expect([element.selection.nodes, status()]).to.eql([[2], '2 of 2']);
    expect(diagram.viewportBounds.containsRect(far.actualBounds)).to.equal(true);
    expect(far.findAdornment('SearchMatch')!.actualBounds.containsRect(far.actualBounds)).to.equal(true);
    await keyboard.press('Enter');
    expect(element.selection.nodes).to.eql([1]);
    await keyboard.press('Escape');
    expect([highlighted(), status(), diagram.undoManager.canUndo()]).to.eql([[], '', false]);
  });

  it('holds the view still for a match that is in it', async () => {
    const { element } = await mount('<go-diagram><go-search slot="top-right"></go-search></go-diagram>');
    const search = Object.assign(element.querySelector('go-search')!, { value: 'beta' });
    const before = element.diagram.position.copy();
    await search.updateComplete;
    search.next();
    await element.updateComplete;
    expect([element.selection.nodes, element.diagram.position.equals(before)]).to.eql([['b'], true]);
  });

  it('passes over places, follows the data and its fields, and clears up when it is removed', async () => {
    const { element, search, highlighted } = await mountSearch();
    search.value = '200';
    expect(search.results.nodes).to.eql([]);
    search.value = 'cafe';
    search.fields = 'text';
    expect(search.results.nodes).to.eql([1]);
    element.nodes = [...nodes, { key: 4, text: 'Cafeteria', loc: '0 100' }];
    await element.updateComplete;
    expect(highlighted()).to.eql([1, 4]);
    search.remove();
    expect([highlighted(), element.diagram.findNodeForKey(1)!.findAdornment('SearchMatch')]).to.eql([[], null]);
  });
});
