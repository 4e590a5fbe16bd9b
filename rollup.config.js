import { readdirSync, readFileSync } from 'node:fs';
import { resolve } from 'node:path';
import { nodeResolve } from '@rollup/plugin-node-resolve';
import terser from '@rollup/plugin-terser';
import { compacting } from './.config/build/compacting.mjs';
import { alsoAsModule, exportsByName, licenses, production, withoutModuleUrl } from './.config/build/plugins.mjs';

/** What TypeScript has written: see .config/build/build.mjs. */
const COMPILED = 'dist/development';
const NOTICES = 'third-party-licenses.txt';

const { version } = JSON.parse(readFileSync('package.json', 'utf8'));
const banner = `/*! Graph Objects ${version}, MIT. For the libraries inside, see ${NOTICES}. */`;

const tags = readdirSync(`${COMPILED}/elements`).filter((name) => name.endsWith('.js'));
const entries = ['index.js', 'core.js', 'react/index.js', ...tags.map((name) => `elements/${name}`)];

/** A warning, such as for a missing export, would otherwise be a fault in what we publish. */
function onwarn(warning) {
  if (warning.code === 'MODULE_LEVEL_DIRECTIVE') return;
  if (!warning.ids?.every((id) => id.includes('node_modules'))) throw new Error(warning.message);
}

/** Rollup drops directives, and React's server components need this one. */
const clientDirective = ({ name }) => (name === 'react/index' ? `'use client';` : '');

// `go` is a plain object, since pages add their own classes to it.
const script = { format: 'iife', name: 'go', esModule: false, inlineDynamicImports: true, indent: false, banner };
// A function that is moved into its one caller is made afresh at each call, which slows a load.
const minify = terser({ ecma: 2022, compress: { reduce_funcs: false }, format: { comments: /^!/ } });
const bundling = () => [nodeResolve({ browser: true, exportConditions: ['production'] }), withoutModuleUrl()];

export default [
  {
    input: entries.map((entry) => `${COMPILED}/${entry}`),
    external: /^(@|[a-z][\w-]*$|lit\/|react\/)/,
    plugins: [production()],
    // As package.json tells bundlers, only the entries do anything on import.
    treeshake: { moduleSideEffects: (id) => entries.some((entry) => id === resolve(COMPILED, entry)) },
    output: { dir: 'dist', preserveModules: true, preserveModulesRoot: COMPILED, banner: clientDirective },
    onwarn,
  },
  {
    input: `${COMPILED}/index.js`,
    plugins: [production(), compacting(COMPILED), ...bundling()],
    output: { ...script, file: 'dist/go.js', plugins: [minify, licenses(NOTICES), alsoAsModule('go.mjs')] },
    onwarn,
  },
  {
    input: `${COMPILED}/index.js`,
    plugins: bundling(),
    output: { ...script, file: 'dist/go-debug.js', plugins: [exportsByName()] },
    onwarn,
  },
];
