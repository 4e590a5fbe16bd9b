/** Runs one session of page/scenarios.js in one library, and takes the measurements that a page cannot take itself. */
import { mkdirSync, writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { loadOf, SESSIONS } from './page/scenarios.js';

export const UNITS = { clock: 'ms', call: 'ms', steps: 'ms', drag: 'ms', heap: 'MB', idle: 'count' };

class Meter {
  #page;
  #devtools;
  #isSmoke;
  #emptyHeap;

  constructor(page, devtools, isSmoke) {
    this.#page = page;
    this.#devtools = devtools;
    this.#isSmoke = isSmoke;
  }

  async start(session, count) {
    await this.#devtools.send('Performance.enable');
    await this.drive('start', SESSIONS.indexOf(session), count, this.#isSmoke);
    this.#emptyHeap = await this.#heapSize();
  }

  drive(method, ...values) {
    return this.#page.evaluate((name, ...rest) => window.driver[name](...rest), method, ...values);
  }

  clock({ name }) {
    return this.drive('time', name);
  }

  call({ name }) {
    return this.drive('time', name);
  }

  async heap() {
    return ((await this.#heapSize()) - this.#emptyHeap) / 1e6;
  }

  idle() {
    return this.drive('countIdleCallbacks', this.#isSmoke ? 20 : 1000);
  }

  steps({ name, steps }) {
    return this.#timePerStep(steps, (count) => this.drive('runSteps', name, count));
  }

  async drag({ steps }) {
    const { mouse } = this.#page;
    const { x, y } = await this.drive('findSubject');
    await mouse.move(x, y);
    await mouse.down();
    await mouse.move(x + 10, y + 4, { steps: 2 });
    await this.drive('rest');
    const time = await this.#timePerStep(steps, async (count) => {
      for (let step = 1; step <= count; step++) {
        await mouse.move(x + 10 + step, y + 4 + step / 2);
        await this.drive('frame');
      }
    });
    await mouse.up();
    if (!(await this.drive('findSubject')).hasMoved) throw new Error('The drag moved nothing.');
    return time;
  }

  /** The rest at the end counts too, so work that is put off is still paid for. */
  async #timePerStep(steps, runSteps) {
    const count = this.#isSmoke ? 2 : steps;
    const before = await this.#processorTime();
    await runSteps(count);
    await this.drive('rest');
    return ((await this.#processorTime()) - before) / count;
  }

  async #processorTime() {
    const { metrics } = await this.#devtools.send('Performance.getMetrics');
    return 1000 * metrics.find(({ name }) => name === 'ProcessTime').value;
  }

  /** Typed arrays and DOM nodes lie outside the JavaScript heap, and count as well. */
  async #heapSize() {
    await this.#devtools.send('HeapProfiler.collectGarbage');
    const usage = await this.#devtools.send('Runtime.getHeapUsage');
    return usage.usedSize + (usage.backingStorageSize ?? 0) + (usage.embedderHeapUsedSize ?? 0);
  }
}

/** Gives the value of each wanted scenario that the library can run, by name. */
export async function runSession({ browser, library, session, count, isWanted, isSmoke, shots, profiles }) {
  const page = await browser.openPage(library);
  const devtools = await page.createCDPSession();
  const meter = new Meter(page, devtools, isSmoke);
  const fileIn = (folder, { name }, extension) => {
    mkdirSync(folder, { recursive: true });
    return join(folder, `${name}-${count}-${library}.${extension}`);
  };
  const values = {};
  let current = loadOf(session);
  try {
    await meter.start(session, count);
    for (current of [current, ...session.scenarios.filter(isWanted)]) {
      if (!(await meter.drive('canRun', current.name))) continue;
      const isProfiled = profiles && isWanted(current);
      await meter.drive('prepare', current.name);
      if (isProfiled) await devtools.send('Profiler.enable').then(() => devtools.send('Profiler.start'));
      values[current.name] = await meter[current.method](current);
      if (isProfiled) {
        const { profile } = await devtools.send('Profiler.stop');
        writeFileSync(fileIn(profiles, current, 'cpuprofile'), JSON.stringify(profile));
      }
      if (page.errors.length > 0) throw page.errors[0];
      if (!(await meter.drive('check', current.name))) throw new Error('The result is not what it should be.');
      if (shots && isWanted(current)) await page.screenshot({ path: fileIn(shots, current, 'png') });
    }
    return values;
  } catch (cause) {
    throw new Error(`"${current.label}" failed in ${library}, with ${count} nodes: ${cause.message}`, { cause });
  } finally {
    await page.close();
  }
}
