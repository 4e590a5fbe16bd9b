import { execSync } from 'node:child_process';
import { existsSync, readFileSync } from 'node:fs';
import { join } from 'node:path';

const readManifest = (folder) => JSON.parse(readFileSync(join(folder, 'package.json'), 'utf8'));

/** Installs the dependencies of one of the packages under test/, unless their pinned versions are there. */
export function installPackage(folder) {
  const isInstalled = ([name, version]) => {
    const installed = join(folder, 'node_modules', name);
    return existsSync(installed) && readManifest(installed).version === version.split('@').at(-1);
  };
  if (Object.entries(readManifest(folder).dependencies).every(isInstalled)) return;
  execSync('npm ci --ignore-scripts --no-audit --no-fund', { cwd: folder, stdio: ['ignore', 'ignore', 'inherit'] });
}
