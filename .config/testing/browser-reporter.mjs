/** Prints failures as they come and one line of totals at the end. */
import { relative } from 'node:path';
import { defaultReporter } from '@web/test-runner';
import { addToTally } from './tally.mjs';

const testsOf = (suite) => (suite ? [...suite.tests, ...suite.suites.flatMap(testsOf)] : []);

export function quietReporters(browserName) {
  const started = Date.now();
  const totals = {
    stop({ sessions }) {
      const tests = sessions.flatMap((session) => testsOf(session.testResults));
      const passed = tests.filter((test) => test.passed).length;
      const skipped = tests.filter((test) => test.skipped).length;
      const broken = sessions.filter((session) => session.errors.length > 0 || !session.testResults);
      const failed = tests.length - passed - skipped + broken.length;
      for (const { testFile } of broken) console.log(`Did not finish: ${relative('.', testFile)}`);
      const seconds = Math.round((Date.now() - started) / 1000);
      console.log(`${browserName}: ${passed} passed, ${failed} failed, ${skipped} skipped, in ${seconds} s`);
      addToTally(passed, failed);
    },
  };
  return [defaultReporter({ reportTestProgress: false }), totals];
}
