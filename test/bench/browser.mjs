/** Opens pages that have one library loaded. */
import { join } from 'node:path';
import { build } from 'esbuild';
import puppeteer from 'puppeteer-core';
import { serve } from '../../.config/static-server.mjs';
import { chromiumOptions } from '../../.config/testing/find-browser.mjs';
import { VIEW } from './page/scenes.js';

const here = import.meta.dirname;

export const LIBRARIES = {
  ours: { label: 'Ours', adapter: 'engine' },
  gojs: { label: 'GoJS', adapter: 'engine', script: join(here, 'node_modules/gojs/release/go.js') },
  element: { label: '<go-diagram>', adapter: 'element' },
  cytoscape: { label: 'Cytoscape', adapter: 'cytoscape' },
  joint: { label: 'JointJS', adapter: 'joint' },
  maxgraph: { label: 'maxGraph', adapter: 'maxgraph' },
};

const bundles = new Map();

async function bundle(file, globalName) {
  if (!bundles.has(file)) {
    const { outputFiles } = await build({ entryPoints: [join(here, file)], bundle: true, write: false, globalName });
    bundles.set(file, outputFiles[0].text);
  }
  return bundles.get(file);
}

/** @param lib the path of our classic script. */
export async function launch(lib) {
  const options = chromiumOptions();
  const args = [...options.args, '--disable-gpu', '--js-flags=--max-old-space-size=8192'];
  const browser = await puppeteer.launch({ ...options, args, defaultViewport: VIEW, protocolTimeout: 900_000 });
  const server = await serve(join(here, 'page'));
  return {
    version: await browser.version(),
    /** Each page has a context, and so a process, of its own. `page.errors` collects what it throws. */
    async openPage(library) {
      const { adapter, script = lib } = LIBRARIES[library];
      const context = await browser.createBrowserContext();
      const page = Object.assign(await context.newPage(), { errors: [], close: () => context.close() });
      page.on('pageerror', (error) => page.errors.push(error));
      await page.goto(`${server.url}/`);
      await page.addScriptTag({ content: await bundle('page/driver.js') });
      if (adapter === 'engine' || adapter === 'element') await page.addScriptTag({ path: script });
      await page.addScriptTag({ content: await bundle(`page/libraries/${adapter}.js`, 'adapter') });
      return page;
    },
    async close() {
      server.close();
      await browser.close();
    },
  };
}
