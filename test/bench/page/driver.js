/** The page's half of the benchmark: the runner calls these through the global `driver`. */
import { loadOf, SESSIONS } from './scenarios.js';
import { positionOf, SCENES, VIEW } from './scenes.js';

const requestFrame = requestAnimationFrame.bind(window);
const setTimer = setTimeout.bind(window);
const sleep = (milliseconds) => new Promise((resolve) => setTimer(resolve, milliseconds));

/** Settles after the next frame's callbacks have run and its drawing has been handed over. */
const frame = () => new Promise((resolve) => requestFrame(() => setTimer(resolve)));

/** Wrapped before any library loads, since a library may keep its own reference to them. */
let callbacksRun = 0;
for (const name of ['requestAnimationFrame', 'requestIdleCallback', 'setTimeout', 'setInterval']) {
  const schedule = window[name].bind(window);
  window[name] = (callback, ...rest) =>
    schedule(
      (...values) => {
        callbacksRun++;
        callback(...values);
      },
      ...rest,
    );
}

let app, scene, session, result, restTime;

const scenarioOf = (name) => session.scenarios.find((each) => each.name === name) ?? loadOf(session);

window.driver = {
  frame,

  /** Makes the data and an empty diagram. */
  async start(sessionIndex, count, isSmoke) {
    restTime = isSmoke ? 0 : 250;
    session = SESSIONS[sessionIndex];
    scene = SCENES[session.scene](count);
    scene.fittingScale = 0.95 * Math.min(VIEW.width / scene.width, VIEW.height / scene.height);
    const container = document.body.appendChild(document.createElement('div'));
    container.style.cssText = `position: fixed; left: 0; top: 0; width: ${VIEW.width}px; height: ${VIEW.height}px`;
    app = await window.adapter.create(container, scene);
    await this.rest();
  },

  /** Long enough for work that a library puts off until things are still. */
  async rest() {
    await frame();
    await sleep(restTime);
    await frame();
  },

  canRun: (name) => !scenarioOf(name).needs || scenarioOf(name).needs in app,

  async prepare(name) {
    scenarioOf(name).prepare?.(app, scene);
    await this.rest();
  },

  async time(name) {
    const { run, method } = scenarioOf(name);
    const started = performance.now();
    result = await run(app, scene);
    if (method === 'clock') await frame();
    return performance.now() - started;
  },

  async runSteps(name, count) {
    for (let step = 1; step <= count; step++) {
      result = await scenarioOf(name).run(app, scene, step);
      await frame();
    }
  },

  async countIdleCallbacks(milliseconds) {
    const before = callbacksRun;
    await sleep(milliseconds);
    return callbacksRun - before;
  },

  /** A point in the window on the subject, and whether that node has left its place in the scene. */
  findSubject() {
    const node = app.diagram.findNodeForKey(scene.subject);
    const { x, y } = app.diagram.transformDocToView(node.actualBounds.center);
    return { x, y, hasMoved: Math.abs(node.location.x - positionOf(scene.nodes[scene.subject]).x) > 1 };
  },

  check(name) {
    const isDone = scenarioOf(name).check?.(app, scene, result) ?? true;
    result = undefined;
    return isDone;
  },
};
