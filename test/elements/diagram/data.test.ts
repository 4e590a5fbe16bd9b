import { aTimeout, expect } from '@open-wc/testing';
import * as go from '../../../src/index.js';
import { deepFreeze, heard, LINKS, mount, NODES, shapeOf, textOf } from '../page.js';

const rename = (element: go.GoDiagram, key: go.Key, text: string): void =>
  element.commit(({ model }) => model.set(model.findNodeDataForKey(key)!, 'text', text), 'Rename');

describe('the data of <go-diagram>', () => {
  it('is not an undo step at first, and is never echoed', async () => {
    const { element } = await mount(undefined, {});
    const [changes, transactions, readies] = (['go-model-change', 'go-transaction', 'go-ready'] as const).map((name) =>
      heard(element, name),
    );
    element.nodes = [{ key: 1 }, { key: 2 }];
    element.links = [{ from: 1, to: 2 }];
    await element.updateComplete;
    expect([readies.length, transactions.length, element.diagram.undoManager.canUndo()]).to.eql([1, 0, false]);
    element.nodes = [{ key: 1 }, { key: 2 }, { key: 3 }];
    element.links = [{ from: 1, to: 3 }];
    await element.updateComplete;
    expect([changes.length, readies.length, element.diagram.undoManager.history.count]).to.eql([0, 1, 1]);
  });

  it('touches one part when one item has changed, and keeps selection and viewport', async () => {
    const { element } = await mount();
    const { diagram } = element;
    element.selection = { nodes: ['b'], links: ['ab'] };
    diagram.scale = 0.8;
    await element.updateComplete;
    const [parts, view] = [[...diagram.nodes], diagram.viewportBounds];
    const touched = new Set<unknown>();
    diagram.addChangedListener(({ object }) => object instanceof go.GraphObject && touched.add(object.part!.key));
    element.nodes = structuredClone(NODES).map((node) => (node.key === 'c' ? { ...node, text: 'Delta' } : node));
    await element.updateComplete;
    expect([...touched]).to.eql(['c']);
    expect([...diagram.nodes]).to.have.ordered.members(parts);
    expect(element.selection).to.eql({ nodes: ['b'], links: ['ab'] });
    expect(diagram.viewportBounds.equals(view)).to.equal(true);
  });

  it('removes omitted fields, but leaves a node that has no location where it is', async () => {
    const group = { key: 'g', isGroup: true };
    const { element } = await mount(undefined, { nodes: [group, { key: 1, loc: '50 60', color: 'red', group: 'g' }] });
    element.nodes = [group, { key: 1 }];
    await element.updateComplete;
    const node = element.diagram.findNodeForKey(1)!;
    expect(shapeOf(element, 1).fill).to.contain('--go-node-fill');
    expect(node.containingGroup).to.equal(null);
    expect(element.nodes[1]).to.eql({ key: 1, loc: '50 60' });
    expect([node.location.x, node.location.y]).to.eql([50, 60]);
  });

  it('gives snapshots that share their unchanged items', async () => {
    const { element } = await mount();
    const [changes, before] = [heard(element, 'go-model-change'), element.nodes];
    expect(element.nodes)
      .to.equal(before)
      .and.to.have.ordered.members([...NODES]);
    rename(element, 'b', 'Changed');
    expect(changes).to.have.length(1);
    expect(changes[0].changes).to.eql({ modifiedNodeData: [{ ...NODES[1], text: 'Changed' }] });
    expect(changes[0].nodes.map((node, index) => node === before[index])).to.eql([true, false, true]);
    expect(changes[0].nodes).to.equal(element.nodes);
    element.commit(({ model }) => model.addArrayItem(model.findNodeDataForKey('a')!.tags, 'second'));
    expect(element.nodes[0].tags).to.eql(['first', 'second']);
    expect(element.nodes[2]).to.equal(NODES[2]);
    expect(changes[1].links).to.equal(changes[0].links);
  });

  it('sees an item that the app has changed in place, behind a proxy', async () => {
    const reactive = <T extends object>(value: T): T =>
      new Proxy(value, {
        get: (target, name) =>
          typeof Reflect.get(target, name) === 'object'
            ? reactive(Reflect.get(target, name) as object)
            : Reflect.get(target, name),
      });
    const nodes = reactive(structuredClone(NODES));
    const { element } = await mount(undefined, { nodes });
    nodes[0].text = 'In place';
    element.nodes = nodes;
    expect(textOf(element, 'a').text).to.equal('In place');
    // Vue leaves alone whatever is not tagged as a plain object, an array or a collection.
    const tags = [element, element.diagram, element.model].map((each) => Object.prototype.toString.call(each));
    expect(tags).not.to.include('[object Object]');
  });

  it('gives a route as plain numbers, which survive JSON and come back as no change', async () => {
    const { element } = await mount(
      '<go-diagram><go-link slot="link" bind="points two-way"><go-shape></go-shape></go-link></go-diagram>',
    );
    const changes = heard(element, 'go-model-change');
    const points = [0, 0, 50, 90, 220, 0];
    element.commit(({ links }) => (links.first()!.points = points));
    expect([element.links[0].points, changes[0].changes.modifiedLinkData![0].points]).to.eql([points, points]);
    element.links = JSON.parse(JSON.stringify(element.links));
    expect(element.diagram.undoManager.history.count).to.equal(1);
  });

  it('gives links keys, and knows them again without', async () => {
    const links = deepFreeze([
      { from: 'a', to: 'b' },
      { from: 'a', to: 'b' },
      { from: 'b', to: 'c' },
    ]);
    const { element } = await mount(undefined, { nodes: NODES, links });
    const keys = element.links.map(({ key }) => key);
    expect(new Set(keys.filter((key) => key !== undefined)).size).to.equal(3);
    element.links = [
      { from: 'b', to: 'c', text: 'x' },
      { from: 'a', to: 'b' },
    ];
    expect(element.links.map(({ key }) => key)).to.eql([keys[0], keys[2]]);
  });

  it('is a tree with parent fields and no links, and a graph once links come', async () => {
    const nodes = [{ key: 0 }, { key: 1, parent: 0 }, { key: 2, parent: 0 }];
    const { element } = await mount(undefined, { nodes });
    element.links = [];
    element.selection = { links: [2] };
    expect(element.model).to.be.instanceOf(go.TreeModel);
    expect([element.diagram.links.count, element.selection]).to.eql([2, { nodes: [], links: [2] }]);
    element.links = [{ from: 1, to: 2 }];
    expect([element.diagram.nodes.count, element.diagram.links.count]).to.eql([3, 1]);
  });

  it('fills an empty model that the app has given', async () => {
    const model = new go.GraphLinksModel({ nodeKeyProperty: 'id' });
    const { element } = await mount(undefined, { model, nodes: [{ id: 7, name: 'Seven' }] });
    expect(element.model).to.equal(model);
    expect([textOf(element, 7).text, model.undoManager.canUndo()]).to.eql(['Seven', false]);
  });

  it('refuses what is not data, and warns of what it repairs', async () => {
    const { element, problems } = await mount();
    const json = element.toJson();
    for (const wrong of [{ nodes: 'text' }, { nodes: [], links: [null] }, { modelData: [] }]) {
      await Object.assign(element, wrong).updateComplete;
    }
    expect(problems).to.eql([
      '"nodes" must be an array, not "text".',
      'links[0] must be an object, not null.',
      '"modelData" must be an object, not an array.',
    ]);
    expect(element.toJson()).to.equal(json);
    element.nodes = [...NODES, { key: 'a', text: 'Twin' }];
    expect(element.nodes.map(({ text }) => text)).to.eql(['Alpha', 'Beta', 'Gamma', 'Twin']);
    expect(problems[3]).to.contain('repeats the key "a"');
  });

  it('warns of first data that names a missing node, and keeps it', async () => {
    for (const data of [{ nodes: NODES, links: [{ from: 'a', to: 'z' }] }, { nodes: [{ key: 1, group: 'z' }] }]) {
      const { element, problems } = await mount(undefined, data);
      expect(problems.join()).to.match(/"z".*missing/);
      expect(element.toJson()).to.contain('"z"');
    }
  });

  it('keeps hostile names and markup as plain data', async () => {
    const hostile =
      '[{"key":"__proto__","text":"<img src=x onerror=alert(1)>","__proto__":{"polluted":1}},{"key":"constructor","category":"__proto__"}]';
    const { element } = await mount();
    element.nodes = JSON.parse(hostile);
    element.links = [{ from: '__proto__', to: 'constructor' }];
    const svg = new DOMParser().parseFromString(await (await element.export('svg')).text(), 'image/svg+xml');
    expect(svg.querySelector('img, parsererror')).to.equal(null);
    expect(svg.documentElement.textContent).to.contain('<img');
    expect(({} as go.ObjectData).polluted ?? element.nodes[0].polluted).to.equal(undefined);
    expect(element.diagram.links.first()!.toNode!.key).to.equal('constructor');
  });

  it('settles in one round when each change is written back at once', async () => {
    const { element } = await mount();
    const changes = heard(element, 'go-model-change');
    element.addEventListener('go-model-change', ({ detail: { nodes, links, modelData } }) =>
      Object.assign(element, structuredClone({ nodes, links, modelData })),
    );
    rename(element, 'a', 'One');
    await element.updateComplete;
    element.undo();
    await element.updateComplete;
    expect([changes.length, element.nodes, element.diagram.undoManager.canRedo()]).to.eql([2, NODES, true]);
  });

  it('does not go back when changes are written back late', async () => {
    const { element } = await mount();
    const changes = heard(element, 'go-model-change');
    rename(element, 'a', 'One');
    rename(element, 'a', 'Two');
    for (const { nodes, links } of changes) {
      Object.assign(element, { nodes, links });
      await aTimeout(10);
      expect(textOf(element, 'a').text).to.equal('Two');
    }
    await element.updateComplete;
    expect([changes.length, element.diagram.undoManager.history.count]).to.eql([2, 2]);
  });

  it('does go back to a snapshot that nothing follows', async () => {
    const { element } = await mount();
    const changes = heard(element, 'go-model-change');
    rename(element, 'a', 'One');
    rename(element, 'a', 'Two');
    element.nodes = changes[0].nodes;
    await element.updateComplete;
    expect(textOf(element, 'a').text).to.equal('One');
  });

  it('gives increments that bring a second model along, and undoes to the same JSON', async () => {
    const { element } = await mount();
    const start = element.toJson();
    const twin = go.Model.fromJson(start);
    const phases = heard(element, 'go-transaction');
    element.addEventListener('go-model-change', ({ detail }) =>
      twin.applyIncrementalJson({ incremental: 1, ...detail.changes }),
    );
    element.selection = { nodes: ['a', 'b'] };
    element.diagram.commandHandler.groupSelection();
    rename(element, 'c', 'Edited');
    const end = element.toJson();
    expect(JSON.parse(twin.toJson())).to.eql(JSON.parse(end));
    element.undo();
    element.undo();
    expect(element.toJson()).to.equal(start);
    element.redo();
    element.redo();
    expect(element.toJson()).to.equal(end);
    expect(phases.map(({ phase }) => phase).join()).to.equal('start,commit,start,commit,undo,undo,redo,redo');
    expect(phases[4]).to.eql({ phase: 'undo', name: 'Rename', canUndo: true, canRedo: true });
  });

  it('gives the same JSON after an addition and an edit are undone, and redone', async () => {
    const { element } = await mount();
    const start = element.toJson();
    element.commit(({ model }) => model.addNodeData({ key: 'd', text: 'Delta', loc: '0 200' }));
    rename(element, 'd', 'Edited');
    const end = element.toJson();
    const after = (step: 'undo' | 'redo'): string => (element[step](), element[step](), element.toJson());
    expect([after('undo'), after('redo')]).to.eql([start, end]);
  });

  it('rolls back a commit that throws', async () => {
    const { element } = await mount();
    const [phases, changes] = [heard(element, 'go-transaction'), heard(element, 'go-model-change')];
    const failing = ({ model }: go.Diagram): never => {
      model.addNodeData({ key: 'z' });
      throw new Error('Stop');
    };
    expect(() => element.commit(failing)).to.throw('Stop');
    expect([phases.at(-1)!.phase, changes, element.nodes, element.links]).to.eql(['rollback', [], NODES, LINKS]);
  });

  it('tells of a selection that shrinks, but not of one that the app sets', async () => {
    const { element } = await mount();
    const selections = heard(element, 'go-selection-change');
    element.selection = { nodes: ['c', 'new', 'missing'] };
    element.nodes = [...NODES, { key: 'new' }];
    await element.updateComplete;
    expect([selections, element.selection.nodes]).to.eql([[], ['c', 'new']]);
    element.nodes = NODES;
    await element.updateComplete;
    expect(selections).to.eql([{ nodes: ['c'], links: [] }]);
  });
});
