/** Builds dist/: TypeScript writes the typings and the development modules, and rollup makes the rest from those. */
import { spawnSync } from 'node:child_process';
import { createHash } from 'node:crypto';
import { existsSync, readdirSync, readFileSync, rmSync, statSync, writeFileSync } from 'node:fs';
import { join } from 'node:path';

const STAMP = 'dist/.source-hash';

function hashOfSources() {
  const inFolder = (folder) => readdirSync(folder, { recursive: true }).map((name) => join(folder, name));
  const settings = ['package.json', 'package-lock.json', 'rollup.config.js', 'tsconfig.json'];
  const hash = createHash('sha256');
  for (const path of [...inFolder('src'), ...inFolder('.config/build'), ...settings].sort()) {
    if (statSync(path, { throwIfNoEntry: false })?.isFile()) hash.update(path).update(readFileSync(path));
  }
  return hash.digest('hex');
}

function run(script, ...options) {
  const { status } = spawnSync(process.execPath, [join('node_modules', script), ...options], { stdio: 'inherit' });
  if (status !== 0) process.exit(status ?? 1);
}

const hash = hashOfSources();
if (!existsSync(STAMP) || readFileSync(STAMP, 'utf8') !== hash) {
  rmSync('dist', { recursive: true, force: true });
  run('typescript/bin/tsc', '--project', '.config/build');
  run('rollup/dist/bin/rollup', '--config', '--silent');
  writeFileSync(STAMP, hash);
}
