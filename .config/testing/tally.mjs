import { appendFileSync } from 'node:fs';

/** Adds a suite's counts to the file named by `TEST_TALLY`, which .ci/run sums up. */
export function addToTally(passed, failed) {
  if (process.env.TEST_TALLY) appendFileSync(process.env.TEST_TALLY, `${passed} ${failed}\n`);
}
