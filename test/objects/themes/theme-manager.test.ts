import { expect } from '@open-wc/testing';
import * as go from '../../../src/core.js';
import { isFirefox, setMedia } from '../../support/commands.js';
import { box, plainDiagram } from '../../support/scenes.js';

function themed(): { diagram: go.Diagram; shape: go.Shape } {
  const nodeTemplate = new go.Node().add(
    box(9, 9).theme('fill', 'text').themeData('stroke', 'state').theme('opacity', 'faint'),
  );
  const diagram = plainDiagram([{ key: 1, state: 'alarm' }], [], { nodeTemplate });
  return { diagram, shape: diagram.findNodeForKey(1).elt(0) };
}

describe('ThemeManager', () => {
  after(() => isFirefox || setMedia({}));

  it('gives bindings the current theme, and the default one where that has no value', () => {
    const { diagram, shape } = themed();
    diagram.themeManager
      .set('', { colors: { alarm: 'red' }, numbers: { faint: 0.5 } })
      .set('dark', { numbers: { faint: 0 } });
    expect([shape.fill, shape.stroke, shape.opacity]).to.deep.equal([go.Themes.Light.colors!.text, 'red', 0.5]);
    diagram.themeManager.currentTheme = 'dark';
    expect([shape.fill, shape.stroke, shape.opacity]).to.deep.equal([go.Themes.Dark.colors!.text, 'red', 0]);
  });

  it('leaves the history, and the themes of other managers, alone', () => {
    const { diagram } = themed();
    diagram.commit(() => diagram.themeManager.set('light', { colors: { text: 'teal' } }));
    expect(diagram.undoManager.canUndo()).to.equal(false);
    expect(new go.ThemeManager().findValue('text', 'colors'))
      .to.equal(go.Themes.Light.colors!.text)
      .and.not.equal('teal');
  });

  it('finds values by path, by index, by source and by a map of target properties', () => {
    const targetPropertyMap = new Map([['text', 'words']]);
    const manager = new go.ThemeManager().set('', {
      colors: { series: ['red', 'blue'] },
      words: { yes: 'Ja' },
      targetPropertyMap,
    });
    expect(manager.findValue('colors.series.0')).to.equal('red');
    expect(manager.findValue(1, 'series', 'fill')).to.equal('blue');
    expect(manager.findValue(1, ['colors', 'series'])).to.equal('blue');
    expect(manager.findValue('yes', '', 'text')).to.equal('Ja');
    expect(manager.findValue('constructor', '', 'fill')).to.equal(undefined);
  });

  it('reaches the named shapes of a builder, and the default templates', () => {
    const nodeTemplate = new go.Node().add(go.GraphObject.build('Button').theme('ButtonBorder.fill', 'button'));
    const diagram = plainDiagram([{ key: 1 }], [], { nodeTemplate });
    const node = diagram.findNodeForKey(1);
    diagram.themeManager.set('', { colors: { button: 'pink' }, numbers: { selection: 6 } });
    diagram.commit(() => diagram.select(node));
    expect([node.findObject('ButtonBorder').fill, node.findAdornment('Selection').elt(0).strokeWidth]).to.deep.equal([
      'pink',
      6,
    ]);
  });

  it('serves several diagrams, and colours their divs when asked', () => {
    const [one, other] = [themed(), themed()];
    other.diagram.themeManager = one.diagram.themeManager;
    one.diagram.themeManager.set('sepia', { colors: { text: 'brown', div: 'wheat' } });
    Object.assign(one.diagram.themeManager, { currentTheme: 'sepia', changesDivBackground: true });
    other.diagram.div = document.createElement('div');
    expect([other.shape.fill, other.diagram.div!.style.backgroundColor]).to.deep.equal(['brown', 'wheat']);
  });

  it("follows the user's colour scheme", async function () {
    if (isFirefox) this.skip();
    const { diagram, shape } = themed();
    diagram.themeManager.currentTheme = 'system';
    const change = new Promise((resolve) =>
      matchMedia('(prefers-color-scheme: dark)').addEventListener('change', resolve),
    );
    await setMedia({ 'prefers-color-scheme': 'dark' });
    await change;
    expect(shape.fill).to.equal(go.Themes.Dark.colors!.text);
  });
});
