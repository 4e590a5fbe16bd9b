/**
 * What is measured. Each session opens a new page, loads its scene and runs its scenarios in order.
 *
 * The method of a scenario is one of:
 * - `clock`: the time from the start of `run` until the frame after it has been painted.
 * - `call`: the time that `run` takes, with no painting.
 * - `steps`: the processor time of the page for each call of `run`, with a frame after each.
 * - `drag`: the same, for each move of a real mouse that holds the subject.
 * - `heap`: the memory that the loaded diagram holds.
 * - `idle`: how many frames and timers run in a second of rest.
 *
 * `needs` is the member of a library's adapter that it cannot run without. `check` tells whether the work was done.
 */
import { seededRandom } from './scenes.js';

const HIT_TESTS = 5000;

const holdsScene = (app, { nodes, links }) => app.count() === nodes.length + links.length;

const load = (name, label) => ({ name, label, method: 'clock', run: (app) => app.load(), check: holdsScene });

const heap = (name, label) => ({ name, label, method: 'heap' });

const pan = (name, label) => ({
  name,
  label,
  method: 'steps',
  steps: 80,
  run: (app, _scene, step) => app.panTo(4 * step, 3 * step),
});

const move = (name, label, steps = 80) => ({
  name,
  label,
  method: 'steps',
  steps,
  run(app, { home, subject }, step) {
    app.move(subject, home.x + step, home.y + step / 2);
  },
});

const drag = (name, label, steps, prepare) => ({ name, label, method: 'drag', needs: 'diagram', steps, prepare });

export const SESSIONS = [
  {
    scene: 'grid',
    hasAllLibraries: true,
    load: load('load', 'Load'),
    scenarios: [
      heap('heap', 'Heap'),
      pan('pan', 'Pan step'),
      move('move', 'Move one node'),
      {
        name: 'edit',
        label: 'Edit one text',
        method: 'steps',
        steps: 80,
        run: (app, { subject }, step) => app.edit(subject, `Edit ${step}`),
      },
      {
        name: 'hit',
        label: '5,000 hit tests',
        method: 'call',
        needs: 'isHit',
        run(app, { width, height }) {
          const random = seededRandom(11);
          let hits = 0;
          for (let test = 0; test < HIT_TESTS; test++) if (app.isHit(random() * width, random() * height)) hits++;
          return hits;
        },
        check: (_app, _scene, hits) => hits > HIT_TESTS / 20 && hits < HIT_TESTS,
      },
      {
        name: 'set-nodes',
        label: 'Set `nodes`, one item changed',
        method: 'steps',
        needs: 'replaceItem',
        steps: 10,
        run: (app, { subject }, step) => app.replaceItem(subject, { text: `Set ${step}` }),
        check: (_app, _scene, partsTouched) => partsTouched === 1,
      },
      { name: 'idle', label: 'Frames and timers in an idle second', method: 'idle' },
      {
        name: 'zoom',
        label: 'Zoom step, all in view',
        method: 'steps',
        steps: 8,
        prepare: (app, scene) => app.zoomTo(scene.fittingScale),
        run: (app, scene, step) => app.zoomTo(scene.fittingScale * 0.98 ** step),
      },
    ],
  },
  {
    scene: 'grid',
    scenarios: [
      {
        name: 'to-json',
        label: 'toJson',
        method: 'call',
        run: ({ diagram }, scene) => (scene.json = diagram.model.toJson()),
        check: (_app, { nodes }, json) => JSON.parse(json).nodeDataArray.length === nodes.length,
      },
      {
        name: 'from-json',
        label: 'fromJson',
        method: 'call',
        prepare: ({ diagram }, scene) => (scene.json ??= diagram.model.toJson()),
        run: (_app, { json }) => go.Model.fromJson(json),
        check: (_app, { links }, model) => model.linkDataArray.length === links.length,
      },
      {
        name: 'make-svg',
        label: 'makeSvg',
        method: 'call',
        run: ({ diagram }) => diagram.makeSvg({ scale: 1, maxSize: new go.Size(Infinity, Infinity) }),
        check: (_app, { nodes }, svg) => svg.querySelectorAll('text').length >= nodes.length,
      },
      {
        name: 'select-all',
        label: 'Select all',
        method: 'clock',
        run: ({ diagram }) => diagram.commandHandler.selectAll(),
        check: (app) => app.diagram.selection.count === app.count(),
      },
      drag('drag-all', 'Drag step, all selected', 5, ({ diagram }) => diagram.commandHandler.selectAll()),
    ],
  },
  {
    scene: 'grid',
    scenarios: [
      {
        name: 'delete-half',
        label: 'Delete half',
        method: 'clock',
        prepare: (app) => app.selectHalf(),
        run: ({ diagram }) => diagram.commandHandler.deleteSelection(),
        check: ({ diagram }, { nodes }) => diagram.nodes.count === nodes.length >> 1,
      },
      {
        name: 'undo-delete',
        label: 'Undo that',
        method: 'clock',
        prepare(app, scene) {
          if (!holdsScene(app, scene)) return;
          app.selectHalf();
          app.diagram.commandHandler.deleteSelection();
        },
        run: ({ diagram }) => diagram.commandHandler.undo(),
        check: holdsScene,
      },
    ],
  },
  {
    scene: 'empty',
    scenarios: [
      {
        name: 'add-each',
        label: 'Add all, a transaction each',
        method: 'clock',
        run({ diagram }, { pending }) {
          for (const data of pending) diagram.model.commit((model) => model.addNodeData(data), 'add');
        },
        check: (app, { pending }) => app.count() === pending.length,
      },
    ],
  },
  { scene: 'hub', share: 0.5, load: load('hub-load', 'Hub: load'), scenarios: [move('hub-move', 'Hub: move it', 5)] },
  {
    scene: 'overview',
    load: load('overview-load', 'With an overview: load'),
    scenarios: [pan('overview-pan', 'With an overview: pan step'), move('overview-move', 'With an overview: move', 10)],
  },
  {
    scene: 'tables',
    load: load('table-load', 'Table nodes: load'),
    scenarios: [heap('table-heap', 'Table nodes: heap'), pan('table-pan', 'Table nodes: pan step')],
  },
  {
    scene: 'avoiding',
    share: 0.1,
    load: load('avoid-load', 'Avoiding links: load'),
    scenarios: [drag('avoid-drag', 'Avoiding links: drag step with 50', 20)],
  },
];

/** The sessions that do not report their loading still have to load. */
export const loadOf = (session) => session.load ?? load('', 'Load');
