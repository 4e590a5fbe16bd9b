/** Builds the apps as their frameworks' own tool chains would, against the built package. */
import { cpSync, readFileSync, rmSync } from 'node:fs';
import { join } from 'node:path';
import { build } from 'esbuild';
import { installPackage } from '../../.config/testing/install-package.mjs';

export const HERE = import.meta.dirname;

/** The package is copied and not linked, so that it finds the frameworks that are installed here. */
export function install() {
  installPackage(HERE);
  for (const name of ['graph-objects', 'gojs']) {
    const folder = join(HERE, 'node_modules', name);
    rmSync(folder, { recursive: true, force: true });
    for (const part of ['package.json', 'dist'])
      cpSync(join(HERE, '../..', part), join(folder, part), { recursive: true });
  }
}

const compilers = {
  name: 'compilers',
  setup({ onLoad }) {
    onLoad({ filter: /\.vue$/ }, async ({ path }) => {
      const { compileScript, parse } = await import('vue/compiler-sfc');
      const compilerOptions = { isCustomElement: (tag) => tag.startsWith('go-') };
      const { descriptor } = parse(readFileSync(path, 'utf8'), { templateParseOptions: compilerOptions });
      const options = { id: 'app', inlineTemplate: true, templateOptions: { compilerOptions } };
      return { contents: compileScript(descriptor, options).content, loader: 'ts' };
    });
    onLoad({ filter: /\.svelte$/ }, async ({ path }) => {
      const { compile } = await import('svelte/compiler');
      return { contents: compile(readFileSync(path, 'utf8'), { filename: path }).js.code };
    });
  },
};

/** Gives the development bundle of a module's source, which imports from apps/. */
export async function bundle(contents, { react = 19, platform = 'browser' } = {}) {
  const { outputFiles } = await build({
    stdin: { contents, resolveDir: join(HERE, 'apps'), loader: 'jsx' },
    absWorkingDir: HERE,
    bundle: true,
    write: false,
    platform,
    jsx: 'automatic',
    target: 'es2022',
    logLevel: 'error',
    alias: react === 18 ? { react: 'react-18', 'react-dom': 'react-dom-18' } : {},
    define: {
      __VUE_OPTIONS_API__: 'false',
      __VUE_PROD_DEVTOOLS__: 'false',
      __VUE_PROD_HYDRATION_MISMATCH_DETAILS__: 'false',
    },
    plugins: [compilers],
  });
  return outputFiles[0].text;
}
