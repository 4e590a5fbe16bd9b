import { expect } from '@open-wc/testing';
import * as go from '../../src/core.js';
import { listenForProblems } from '../../src/diagnostics/problems.js';
import { box, plainDiagram } from '../support/scenes.js';

function show(object, data) {
  const diagram = plainDiagram([{ key: 1, ...data }], [], { nodeTemplate: new go.Node().add(object) });
  const node = diagram.findNodeForKey(1);
  const set = (name, value, target = node.data) => diagram.model.commit((model) => model.set(target, name, value));
  return { diagram, node, object: node.elt(0), set };
}

describe('bindings', () => {
  it("follow the data, and return to the template's value when a field goes", () => {
    const { object, set } = show(box(5, 5, { fill: 'blue' }).bind('fill', 'color'), { color: 'red' });
    expect(object.fill).to.equal('red');
    set('color', undefined);
    expect(object.fill).to.equal('blue');
  });

  it('write two-way changes through the back converter, as one undo step', () => {
    const { diagram, node, object } = show(
      box(5, 5).bindTwoWay('desiredSize', 'size', go.Size.parse, go.Size.stringify),
      { size: '8 9' },
    );
    diagram.commit(() => (object.width = 20));
    expect(node.data.size).to.equal('20 9');
    diagram.undoManager.undo();
    expect([node.data.size, object.width]).to.eql(['8 9', 8]);
  });

  it('read the part, the model, a path and the whole data', () => {
    const text = new go.TextBlock()
      .bindObject('isUnderline', 'isSelected')
      .bindModel('stroke', 'ink')
      .bind('name', 'address.city')
      .bind('text', '', (data) => `${data.first} ${data.last}`);
    const { diagram, node, object, set } = show(text, { first: 'a', last: 'b', address: { city: 'Oslo' } });
    node.isSelected = true;
    set('ink', 'green', diagram.model.modelData);
    set('last', 'c');
    expect([object.isUnderline, object.stroke, object.name, object.text]).to.eql([true, 'green', 'Oslo', 'a c']);
  });

  it('keep the panels of items that stay, through changes and undo', () => {
    const list = new go.Panel('Vertical', { itemTemplate: new go.Panel().add(new go.TextBlock().bind('text')) });
    const { diagram, node, object, set } = show(list.bind('itemArray', 'items'), {
      items: [{ text: 'a' }, { text: 'c' }],
    });
    const texts = () => [...object.elements].map((item) => item.elt(0).text).join('');
    const last = object.elt(1);
    diagram.model.commit((model) => model.insertArrayItem(node.data.items, 1, { text: 'b' }));
    set('text', 'C', node.data.items[2]);
    expect([texts(), object.elt(2) === last, last.itemIndex]).to.eql(['abC', true, 2]);
    diagram.undoManager.undo();
    diagram.undoManager.undo();
    expect(texts()).to.equal('ac');
  });

  it('give an item another template when its category changes', () => {
    const itemTemplateMap = new go.Map()
      .set('', new go.Panel({ name: 'plain' }))
      .set('x', new go.Panel({ name: 'special' }));
    const { node, object, set } = show(new go.Panel({ itemTemplateMap }).bind('itemArray', 'items'), { items: [{}] });
    set('category', 'x', node.data.items[0]);
    expect(object.elt(0).name).to.equal('special');
  });

  const faults = {
    'an unknown figure': [new go.Binding('figure', 'value'), 'Circel', /figure.*Shape.*key 7.*Circle/],
    'a negative size': [new go.Binding('width', 'value'), -3, /width.*Shape.*key 7.*-3/],
    'a converter that throws': [new go.Binding('fill', 'value', (value) => value.no.such), 1, /fill.*Shape.*key 7/],
  };
  for (const [name, [binding, value, message]] of Object.entries(faults)) {
    it(`report ${name} with the object, the property and the key, and the rest still shows`, () => {
      const diagram = plainDiagram([], [], { nodeTemplate: new go.Node().add(box(5, 5).bind(binding).bind('stroke')) });
      const problems = [];
      listenForProblems(diagram, (problem) => problems.push(problem.message));
      diagram.model.commit((model) => model.addNodeData({ key: 7, value, stroke: 'red' }));
      expect(problems).to.have.length(1);
      expect(problems[0]).to.match(message);
      expect(diagram.findNodeForKey(7).elt(0).stroke).to.equal('red');
      expect(diagram.findNodeForKey(7).actualBounds.isReal()).to.equal(true);
    });
  }

  it('read nothing that every object inherits', () => {
    const { object } = show(new go.TextBlock('none').bind('text', 'constructor').bind('text', '__proto__'), {});
    expect(object.text).to.equal('none');
  });
});

describe('building objects', () => {
  it('gives the same tree by GraphObject.make as by the fluent style', () => {
    const $ = go.GraphObject.make;
    const node = $(go.Node, 'Auto', { _tag: 1 }, $(go.Shape, 'Circle', go.Stretch.Fill), [
      $(go.TextBlock, 'Hi'),
    ]).copy();
    expect([node.type, node._tag, node.elt(0).figure, node.elt(0).stretch, node.elt(1).text]).to.eql([
      go.Panel.Auto,
      1,
      'Circle',
      go.Stretch.Fill,
      'Hi',
    ]);
  });

  it('leaves the template alone when a copy changes, and the copy when the template does', () => {
    const template = box(5, 5, { fill: 'red' });
    const copy = template.copy();
    copy.fill = 'blue';
    template.stroke = 'green';
    expect([template.fill, copy.stroke]).to.eql(['red', 'black']);
  });

  it('suggests the right spelling of a property', () => {
    expect(() => go.GraphObject.make(go.Shape, { strokeWidht: 2 })).to.throw(/Did you mean "strokeWidth"/);
  });
});
