import assert from 'node:assert/strict';
import { readFileSync } from 'node:fs';
import { test } from 'node:test';
import { Diagram, version } from '../../dist/core.js';

test('the engine states the version of the package', () => {
  const stated = JSON.parse(readFileSync(new URL('../../package.json', import.meta.url), 'utf8')).version;
  assert.deepEqual([version, Diagram.version], [stated, stated]);
});
