import { expect } from '@open-wc/testing';
import { TEMPLATE_TAGS } from '../../../src/elements/markup/tags.js';
import * as go from '../../../src/index.js';
import { deepFreeze, mount, objectsIn, shapeOf, textOf } from '../page.js';

const diagramWith = (templates: string): string => `<go-diagram>${templates}</go-diagram>`;
const nodeWith = (inside: string, attributes = 'type="Auto"'): string =>
  diagramWith(`<go-node slot="node" ${attributes}>${inside}</go-node>`);
const textsOf = (part: go.Part | null): string[] => objectsIn(part, go.TextBlock).map(({ text }) => text);

describe('template tags', () => {
  it('are all registered', () => {
    for (const tag of TEMPLATE_TAGS.keys()) expect(customElements.get(tag), tag).to.be.a('function');
  });

  it('compile attributes of every kind', async () => {
    const { element, problems } = await mount(
      diagramWith(`
        <template slot="node">
          <go-node type="auto" selectable="false" bind="location: loc | point two-way">
            <go-shape figure="RoundedRectangle" fill="var(--go-node-fill)" stroke="none" port-id="" from-linkable to-spot="Left" stroke-dash-array="4 2"></go-shape>
            <go-text margin="8 12" editable overflow="Ellipsis" bind="text two-way"></go-text>
          </go-node>
        </template>
        <go-link slot="link" routing="AvoidsNodes" corner="8">
          <go-shape></go-shape><go-shape to-arrow="Standard"></go-shape><go-text segment-offset="0 -10">  a
            label </go-text>
        </go-link>`),
    );
    const node = element.diagram.findNodeForKey('b')!;
    const link = element.diagram.findLinkForKey('ab')!;
    expect(problems).to.eql([]);
    expect(node).to.include({ type: go.Panel.Auto, selectable: false });
    expect(node.location.x).to.equal(220);
    expect(shapeOf(element, 'b')).to.deep.include({
      fill: 'var(--go-node-fill)',
      stroke: null,
      portId: '',
      fromLinkable: true,
      strokeDashArray: [4, 2],
    });
    expect(node.port.toSpot.equals(go.Spot.Left)).to.equal(true);
    expect(textOf(element, 'b')).to.include({ text: 'Beta', editable: true, overflow: go.TextOverflow.Ellipsis });
    expect(new go.Margin(8, 12).equals(textOf(element, 'b').margin as go.Margin)).to.equal(true);
    expect(link).to.include({ routing: go.Routing.AvoidsNodes, corner: 8 });
    expect(textsOf(link)).to.eql(['a label']);
  });

  it('are read from a template whose children a framework has put on the element', async () => {
    const { element } = await mount();
    const template = Object.assign(document.createElement('template'), { slot: 'node' });
    template
      .appendChild(document.createElement('go-node'))
      .appendChild(document.createElement('go-text'))
      .setAttribute('bind', 'text: key');
    element.append(template);
    await element.updateComplete;
    expect(textOf(element, 'a').text).to.equal('a');
  });

  it('are chosen by category, on the tag or on its wrapper', async () => {
    const nodes = [{ key: 1 }, { key: 2, category: 'x' }, { key: 3, category: 'y' }];
    const markup = `<go-node slot="node" category="x"><go-text>X</go-text></go-node>
      <template slot="node" category="y"><go-node><go-text>Y</go-text></go-node></template>`;
    const { element } = await mount(diagramWith(markup), { nodes });
    expect([1, 2, 3].map((key) => textOf(element, key).text)).to.eql(['1', 'X', 'Y']);
  });

  it('update the diagram when they are edited, and only then', async () => {
    const { element } = await mount(
      diagramWith(
        '<template slot="node"><go-node bind="location: loc"><go-shape fill="red"></go-shape></go-node></template><p slot="top-left"></p>',
      ),
    );
    const template = element.querySelector('template')!;
    const before = element.diagram.findNodeForKey('a');
    element.querySelector('p')!.textContent = 'Not a template';
    await element.updateComplete;
    expect(element.diagram.findNodeForKey('a')).to.equal(before);
    element.selection = { nodes: ['a'] };
    await element.updateComplete;
    template.content.querySelector('go-shape')!.setAttribute('fill', 'blue');
    await element.updateComplete;
    expect(shapeOf(element, 'a').fill).to.equal('blue');
    expect(element.selection.nodes).to.eql(['a']);
    template.remove();
    await element.updateComplete;
    expect(textOf(element, 'a').text).to.equal('Alpha');
  });

  it('leave alone a template that a script has set', async () => {
    const { element } = await mount();
    const own = new go.Node().add(new go.TextBlock('Mine'));
    element.diagram.nodeTemplate = own;
    element.insertAdjacentHTML('beforeend', '<go-node slot="node" category="other"></go-node>');
    await element.updateComplete;
    expect(element.diagram.nodeTemplate).to.equal(own);
  });

  it('number the rows and cells of a table', async () => {
    const rows = `<go-column column="1" width="90"></go-column>
      <go-row background="silver"><go-text column-span="2">a</go-text><go-text>b</go-text></go-row>
      <go-row><go-text>c</go-text></go-row>`;
    const { element, problems } = await mount(nodeWith(rows, 'type="Table"'));
    const node = element.diagram.findNodeForKey('a')!;
    expect(problems).to.eql([]);
    expect(objectsIn(node, go.TextBlock).map(({ row, column }) => `${row},${column}`)).to.eql(['0,0', '0,2', '1,0']);
    expect([node.getRowDefinition(0).background, node.getColumnDefinition(1).width]).to.eql(['silver', 90]);
  });

  it('fill the item, tooltip, context-menu and selection slots', async () => {
    const inside = `<go-panel type="Vertical" bind="item-array: tags">
        <template slot="item"><go-text bind="text: $data; is-underline: $part.isSelected"></go-text></template>
      </go-panel>
      <go-text slot="tooltip" bind="text"></go-text>
      <template slot="context-menu"><go-button action="one">One</go-button><go-button action="two">Two</go-button></template>
      <go-adornment slot="selection" type="Auto"><go-shape stroke="red"></go-shape><go-placeholder></go-placeholder></go-adornment>`;
    const { element, problems } = await mount(nodeWith(inside));
    const node = element.diagram.findNodeForKey('a')!;
    expect(problems).to.eql([]);
    expect(textsOf(node)).to.eql(['first']);
    expect(node.toolTip).to.be.instanceOf(go.Adornment);
    expect(textsOf(node.contextMenu as go.Adornment)).to.eql(['One', 'Two']);
    element.diagram.select(node);
    expect(textOf(element, 'a').isUnderline).to.equal(true);
    expect(node.findAdornment('Selection')!.elt(0)).to.include({ stroke: 'red', fill: null });
  });

  it('give a group its layout and its expander', async () => {
    const nodes = [
      { key: 'g', isGroup: true },
      { key: 1, group: 'g' },
      { key: 2, group: 'g' },
    ];
    const group = `<go-group slot="group" type="Vertical" layout="grid; wrapping-column: 1">
      <go-button kind="sub-graph-expander"></go-button><go-placeholder></go-placeholder></go-group>`;
    const { element, problems } = await mount(diagramWith(group), { nodes });
    const [first, second] = [1, 2].map((key) => element.diagram.findNodeForKey(key)!.actualBounds);
    expect(problems).to.eql([]);
    expect(second.top).to.be.above(first.bottom);
  });

  it('show a legend that reads the model data, and is no part of the data', async () => {
    const legend = '<go-part slot="part"><go-text bind="text: $model.title"></go-text></go-part>';
    const { element } = await mount(diagramWith(legend), { nodes: [{ key: 1 }], modelData: { title: 'One' } });
    expect(textsOf(element.diagram.parts.first())).to.eql(['One']);
    element.modelData = { title: 'Two' };
    expect(textsOf(element.diagram.parts.first())).to.eql(['Two']);
    await element.load({ modelData: { title: 'Three' }, nodeDataArray: [] });
    expect(textsOf(element.diagram.parts.first())).to.eql(['Three']);
    expect(element.nodes).to.eql([]);
  });

  it('name the tag, the attribute and the nearest spelling of a mistake, and draw the rest', async () => {
    const inside = `<go-shape fil="red" figure="Elipse" data-test="1" _ngcontent-c1></go-shape><go-txt></go-txt>
      <go-text bind="txet: key; text: key | uper; text"></go-text><go-picture/><go-text></go-text>`;
    const { element, problems } = await mount(
      nodeWith(inside).replace('</go-diagram>', '<go-link slot="links"></go-link>$&'),
      { nodes: [{ key: 1, text: 'One' }], converters: { upper: String } },
    );
    const expected = [
      /^<go-shape fil>: .*Did you mean "fill"\?/,
      /^<go-shape figure>: .*Did you mean "Ellipse"\?/,
      /^<go-txt>: .*Did you mean "go-text"\?/,
      /^<go-text bind>: .*"txet".*Did you mean "text"\?/,
      /^<go-picture>: .*needs the end tag/,
      /^<go-link slot>: .*Did you mean "link"\?/,
      /^<go-text bind>: .*"uper".*Did you mean "upper"\?/,
    ];
    expect(problems).to.have.length(expected.length);
    expected.forEach((pattern, index) => expect(problems[index]).to.match(pattern));
    expect(textOf(element, 1).text).to.equal('One');
  });
});

describe('bind', () => {
  it('writes back through the inverse of each built-in converter, and along a dotted path', async () => {
    const bind =
      'desired-size: size | size two-way; alignment: at | spot two-way; margin: gap | margin two-way; visible: hidden | not two-way; text: stock.count | number two-way';
    const nodes = deepFreeze([
      { key: 1, size: [40, 20], at: '0 0', gap: 2, hidden: false, stock: { count: 3, unit: 'kg' } },
    ]);
    const { element, problems } = await mount(nodeWith(`<go-text bind="${bind}"></go-text>`), { nodes });
    expect(textOf(element, 1)).to.include({ text: '3', width: 40, visible: true });
    const changes = {
      desiredSize: new go.Size(1 / 3, 9),
      alignment: go.Spot.BottomRight,
      margin: 5,
      visible: false,
      text: '12',
    };
    element.commit(() => textOf(element, 1).set(changes));
    expect(element.nodes[0]).to.deep.include({ size: '0.333 9', hidden: true, stock: { count: 12, unit: 'kg' } });
    expect(go.Spot.parse(element.nodes[0].at).equals(go.Spot.BottomRight)).to.equal(true);
    expect(go.Margin.parse(element.nodes[0].gap).left).to.equal(5);
    expect(problems).to.eql([]);
  });

  it('takes up converters that are set later', async () => {
    const { element } = await mount(nodeWith('<go-text bind="text | shout two-way"></go-text>'));
    element.converters = { shout: { convert: (text) => text.toUpperCase(), inverse: (text) => text.toLowerCase() } };
    expect(textOf(element, 'a').text).to.equal('ALPHA');
    element.commit(() => (textOf(element, 'a').text = 'OMEGA'));
    expect(element.nodes[0].text).to.equal('omega');
  });

  it('keeps the data when a two-way converter has no inverse', async () => {
    const { element, problems } = await mount(nodeWith('<go-text bind="text | size2 two-way"></go-text>'), {
      nodes: [{ key: 1, text: 'abc' }],
      converters: { size2: (text: string) => text.length },
    });
    element.commit(() => (textOf(element, 1).text = '9'));
    expect(element.nodes[0].text).to.equal('abc');
    expect(problems[0]).to.contain('{ convert, inverse }');
  });

  it('gives text a colour that can be read on a bound fill', async () => {
    const nodes = [{ key: 1, color: 'navy' }, { key: 2, color: '#ffd' }, { key: 3, color: '#0001' }, { key: 4 }];
    const { element } = await mount(nodeWith('<go-shape bind="fill: color"></go-shape><go-text></go-text>'), { nodes });
    const [onDark, onLight, onFaint, plain] = nodes.map(({ key }) => textOf(element, key).stroke as string);
    expect([go.Brush.isDark(onDark), go.Brush.isDark(onLight)]).to.eql([false, true]);
    expect(onFaint).to.equal(plain).and.to.contain('var(--go-text');
  });
});
