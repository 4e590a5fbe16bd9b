/** Runs the `*.test.mjs` files of the folders given, or else all that install nothing, with node:test. */
import { readdirSync } from 'node:fs';
import { join } from 'node:path';
import { run } from 'node:test';
import { addToTally } from './tally.mjs';

const SKIPPED = ['node_modules', 'frameworks', 'package'];

function testFilesIn(folder) {
  return readdirSync(folder, { withFileTypes: true }).flatMap((entry) => {
    const path = join(folder, entry.name);
    if (entry.isDirectory()) return SKIPPED.includes(entry.name) ? [] : testFilesIn(path);
    return path.endsWith('.test.mjs') ? [path] : [];
  });
}

/** Without the frames of Node and of dependencies, and without the whole of a minified line. */
function describeFailure(error) {
  const lines = String(error?.stack ?? error).split('\n');
  const own = lines.filter((line) => !/^\s+at .*(node:|node_modules)/.test(line));
  return own.map((line) => line.slice(0, 300)).join('\n');
}

const paths = process.argv.length > 2 ? process.argv.slice(2) : ['test'];
const files = paths.flatMap((path) => (path.endsWith('.mjs') ? [path] : testFilesIn(path)));
const started = Date.now();
let passed = 0;
let failed = 0;
for await (const { type, data } of run({ files, concurrency: 2, timeout: 900_000 })) {
  if (type === 'test:stderr') process.stderr.write(data.message);
  if (type === 'test:stdout') process.stdout.write(data.message);
  if (type === 'test:pass' && data.details.type !== 'suite' && !data.skip) passed++;
  if (type === 'test:fail' && data.details.error.failureType !== 'subtestsFailed') {
    failed++;
    const { cause = data.details.error } = data.details.error;
    console.log(`\nFailed: ${data.name} (${data.file})\n${describeFailure(cause)}`);
  }
}
console.log(`Node: ${passed} passed, ${failed} failed, in ${Math.round((Date.now() - started) / 1000)} s`);
addToTally(passed, failed);
process.exitCode = failed > 0 ? 1 : 0;
