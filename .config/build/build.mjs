/** Builds dist/: TypeScript writes the typings and the development modules, and rollup makes the rest from those. */
import { spawnSync } from 'node:child_process';
import { createHash } from 'node:crypto';
import { copyFileSync, existsSync, readdirSync, readFileSync, rmSync, statSync, writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { cssData, htmlData } from './editor-data.mjs';

const STAMP = 'dist/.source-hash';

function hashOfSources() {
  const inFolder = (folder) => readdirSync(folder, { recursive: true }).map((name) => join(folder, name));
  const settings = ['custom-elements.json', 'package.json', 'package-lock.json', 'rollup.config.js', 'tsconfig.json'];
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
  for (const name of readdirSync('src/typings').filter((each) => each.endsWith('.d.ts'))) {
    copyFileSync(join('src/typings', name), join('dist/typings', name));
  }
  const manifest = JSON.parse(readFileSync('custom-elements.json', 'utf8'));
  writeFileSync('dist/html-custom-data.json', JSON.stringify(htmlData(manifest)));
  writeFileSync('dist/css-custom-data.json', JSON.stringify(cssData(manifest)));
  writeFileSync(STAMP, hash);
}
