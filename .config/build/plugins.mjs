import { readdirSync, readFileSync } from 'node:fs';
import { join } from 'node:path';

/** Turns the development flag off, so that rollup drops the code behind it. */
export function production() {
  const flag = join('diagnostics', 'development.js');
  return { name: 'production', load: (id) => (id.endsWith(flag) ? 'export const DEVELOPMENT = false;' : null) };
}

/** A classic script has no module URL. */
export function withoutModuleUrl() {
  return { name: 'without-module-url', resolveImportMeta: (_, { format }) => (format === 'iife' ? 'undefined' : null) };
}

/** Writes the licences of the packages that a bundle holds. */
export function licenses(fileName) {
  return {
    name: 'licenses',
    generateBundle(_, bundle) {
      const ids = Object.values(bundle).flatMap((chunk) => chunk.moduleIds ?? []);
      const folders = ids.flatMap(
        (id) => id.replaceAll('\\', '/').match(/^.*\/node_modules\/(?:@[^/]+\/)?[^/]+/) ?? [],
      );
      const texts = [...new Set(folders)].sort().map((folder) => {
        const { name, license } = JSON.parse(readFileSync(join(folder, 'package.json'), 'utf8'));
        const file = readdirSync(folder).find((each) => /^licen[cs]e/i.test(each));
        return `# ${name} (${license})\n\n${file ? readFileSync(join(folder, file), 'utf8') : ''}`;
      });
      this.emitFile({ type: 'asset', fileName, source: texts.join('\n') });
    },
  };
}

/** Makes an ES module from the finished classic script, which saves minifying everything a second time. */
export function alsoAsModule(fileName) {
  return {
    name: 'also-as-module',
    generateBundle({ name }, bundle) {
      const { code, exports } = Object.values(bundle).find(({ type }) => type === 'chunk');
      // The local names are made up, since Set and Map would hide the built-in classes.
      const locals = exports.map((each, index) => `${each}:$${index}`);
      const exported = exports.map((each, index) => `$${index} as ${each}`);
      this.emitFile({ type: 'asset', fileName, source: `${code}\nconst{${locals}}=${name};export{${exported}};\n` });
    },
  };
}

/** Rollup calls a script's global `exports` inside it, which makes other tools take the script for CommonJS. */
export function exportsByName() {
  return { name: 'exports-by-name', renderChunk: (code, _, { name }) => code.replace(/\bexports(?=\.\w|[);])/g, name) };
}
