/** Usage: npm run test:fuzz -- [sessions] [seed] [--browser] [--firefox] [--no-shrink] */
import { writeSync } from 'node:fs';
import { parseArgs } from 'node:util';
import { playSessions } from './sessions.mjs';

const flag = { type: 'boolean' };
const { values, positionals } = parseArgs({
  options: { browser: flag, firefox: flag, 'no-shrink': flag },
  allowPositionals: true,
});
const [sessions = 60, seed = Date.now() % 1e9] = positionals.map(Number);
const plan = { seed, sessions, steps: 100, shrinks: !values['no-shrink'] };
console.log(`Playing ${sessions} sessions of ${plan.steps} steps, from the seed ${seed}.`);

if (values.browser || values.firefox) {
  const { startTestRunner } = await import('@web/test-runner');
  const { default: config } = await import('../../.config/testing/web-test-runner.config.mjs');
  const say = ({ command, payload }) => (command === 'say' ? (writeSync(1, `${payload}\n`), true) : undefined);
  await startTestRunner({
    readCliArgs: false,
    readFileConfig: false,
    config: {
      ...config,
      files: ['test/fuzz/random-user.test.ts'],
      plugins: [...config.plugins, { name: 'say', executeCommand: say }],
      testsFinishTimeout: 2 ** 31 - 1,
      testRunnerHtml: (framework) =>
        `<!doctype html><html><head><script>globalThis.longRun = ${JSON.stringify(plan)}</script></head>
        <body><script type="module" src="${framework}"></script></body></html>`,
    },
  });
} else {
  const { engineBench } = await import('./engine-bench.mjs');
  const complaints = await playSessions(engineBench, { ...plan, say: console.log });
  console.log(`${complaints.length} of ${sessions} sessions failed.`);
  process.exitCode = complaints.length > 0 ? 1 : 0;
}
