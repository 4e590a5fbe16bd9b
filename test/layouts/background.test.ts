import { expect, waitUntil } from '@open-wc/testing';
import * as go from '../../src/core.js';
import { whenPainted } from '../../src/diagram/painted.js';
import { layOutInBackground } from '../../src/layouts/background/background.js';
import { graph, laidOut, placesOf, randomGraph, routeOf } from '../support/graphs.js';

const large = randomGraph(500, 40);
large.nodes.forEach((data) => (data.lane = 'ab'[data.key % 2]));
const modelOf = ({ nodes, links }) => new go.GraphLinksModel(structuredClone(nodes), structuredClone(links));
const isPlaced = (diagram) => placesOf(diagram).flat().every(Number.isFinite);

/** Gives a diagram that lays out in the background a model, and logs what it tells. */
function start(layout, data = large) {
  const diagram = laidOut(layout, graph(''));
  const [progress, events] = [[], []];
  const stop = layOutInBackground(diagram, (done) => progress.push(done));
  for (const name of ['InitialLayoutCompleted', 'LayoutCompleted']) {
    diagram.addDiagramListener(name, () => events.push([name, isPlaced(diagram)]));
  }
  diagram.model = modelOf(data);
  diagram.maybeUpdate();
  return { diagram, progress, events, stop };
}

const ONE_LAYOUT = [
  ['InitialLayoutCompleted', true],
  ['LayoutCompleted', true],
];

describe('layout in the background', function () {
  this.timeout(30_000);
  const RealWorker = Worker;
  let answers;
  beforeEach(() => {
    answers = 0;
    globalThis.Worker = class extends RealWorker {
      constructor(...parameters) {
        super(...parameters);
        this.addEventListener('message', ({ data }) => (answers += Number('result' in data)));
      }
    };
  });
  afterEach(() => (globalThis.Worker = RealWorker));

  for (const [name, init, jobs] of [
    ['LayeredDigraphLayout', { iterations: 1 }, 3],
    ['SwimLaneLayout', { iterations: 1, alignOption: 0, layeringOption: 'LongestPathSink' }, 3],
    ['ForceDirectedLayout', { maxIterations: 30 }, 1],
  ]) {
    it(`${name} gives in a worker what it gives at once, with progress`, async () => {
      const { diagram, progress, events } = start(new go[name](init));
      expect([isPlaced(diagram), events]).to.eql([false, []]);
      await whenPainted(diagram);
      expect([answers, events, progress.pop()]).to.eql([jobs, ONE_LAYOUT, null]);
      expect(progress).to.eql(progress.toSorted((a, b) => a - b));
      expect(progress.length).to.be.above(3);
      const direct = laidOut(new go[name](init), large);
      expect(placesOf(diagram)).to.eql(placesOf(direct));
      expect([...diagram.links].map(routeOf)).to.eql([...direct.links].map(routeOf));
      expect([diagram.position.toString(), diagram.isModified]).to.eql([direct.position.toString(), false]);
    });
  }

  it('is cancelled by a new model', async () => {
    const { diagram, progress, events } = start(new go.LayeredDigraphLayout());
    diagram.model = modelOf(graph('a>b'));
    await whenPainted(diagram);
    expect([progress, events, answers]).to.eql([[0, null], ONE_LAYOUT, 0]);
    expect(placesOf(diagram)).to.eql([
      [0, 0, 40, 20],
      [85, 0, 40, 20],
    ]);
  });

  it('starts again after an edit, and after the undoing of that edit', async () => {
    const layout = new go.LayeredDigraphLayout({ iterations: 1 });
    const { diagram, events } = start(layout);
    await waitUntil(() => answers > 0, 'the first job', { interval: 1, timeout: 20_000 });
    diagram.model.commit((model) => {
      model.addNodeData({ key: 'new' });
      model.addLinkData({ from: 'new', to: 0 });
    });
    await whenPainted(diagram);
    expect([isPlaced(diagram), events.slice(0, 2), diagram.undoManager.history.count]).to.eql([true, ONE_LAYOUT, 1]);
    diagram.undoManager.undo();
    await whenPainted(diagram);
    expect(placesOf(diagram)).to.eql(placesOf(laidOut(layout.copy(), large)));
  });

  it('runs at once for a small graph, for layoutDiagram, and for overrides that need to', () => {
    expect(start(new go.LayeredDigraphLayout(), graph('a>b')).events).to.eql(ONE_LAYOUT);
    expect(start(new go.ForceDirectedLayout({ maxIterations: 5, electricalFieldX: () => 0 })).events).to.eql(
      ONE_LAYOUT,
    );
    const { diagram, events } = start(new go.LayeredDigraphLayout({ iterations: 0 }));
    diagram.layoutDiagram(true);
    expect(events).to.eql(ONE_LAYOUT);
  });

  it('finishes on the main thread when it is switched off', async () => {
    const { diagram, events, stop } = start(new go.LayeredDigraphLayout({ iterations: 0 }));
    stop();
    await whenPainted(diagram);
    expect([events, answers]).to.eql([ONE_LAYOUT, 0]);
  });

  it('falls back to the main thread where there are no workers', async () => {
    globalThis.Worker = undefined;
    const { diagram, events, progress } = start(new go.LayeredDigraphLayout({ iterations: 0 }));
    await whenPainted(diagram);
    expect([events, progress.at(-1)]).to.eql([ONE_LAYOUT, null]);
  });
});
