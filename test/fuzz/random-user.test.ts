import { expect } from '@open-wc/testing';
import { executeServerCommand } from '@web/test-runner-commands';
import { elementBench } from './element-bench.js';
import { playSessions } from './sessions.mjs';

/** What long-run.mjs asks for, if that is what started the browser. */
const { longRun } = globalThis;

describe('a random user with a real mouse and keyboard', function () {
  this.timeout(longRun ? 0 : 120_000);

  it('breaks nothing in a <go-diagram>', async () => {
    const say = (line: string) => executeServerCommand('say', line);
    const plan = longRun ? { ...longRun, say } : { seed: 0, sessions: 6, steps: 20 };
    expect(await playSessions(elementBench, plan)).to.eql([]);
  });
});
