import assert from 'node:assert/strict';
import { execFileSync, spawnSync } from 'node:child_process';
import { readFileSync } from 'node:fs';
import { join } from 'node:path';
import { after, before, describe, it } from 'node:test';
import puppeteer from 'puppeteer-core';
import { chromiumOptions } from '../../.config/testing/find-browser.mjs';
import { AppPage } from './app-page.mjs';
import { bundle, HERE, install } from './bundling.mjs';

const APPS = [
  ['React 18, with the components', 'react-components.tsx', { react: 18 }],
  ['React 19, with the components', 'react-components.tsx'],
  ['React 19, with the tags', 'react-tags.tsx'],
  ['Vue', 'vue.js'],
  ['Svelte', 'svelte.js'],
  ['Angular', 'angular.ts'],
];

describe('frameworks', () => {
  let browser;

  before(async () => {
    install();
    browser = await puppeteer.launch({ ...chromiumOptions(), timeout: 120_000 });
  });

  after(() => browser?.close());

  // The tests of one app are the steps of one story.
  for (const [name, file, options] of APPS) {
    describe(name, () => {
      let app;

      before(async () => (app = await AppPage.open(browser, `import './${file}';`, options)));

      after(() => app?.page.close());

      it('takes its data, attributes and template from the markup', async () => {
        assert.deepEqual(await app.ask('[diagram.nodes.count, diagram.allowDelete]'), [2, false]);
        assert.equal(await app.ask(`diagram.findNodeForKey(1).findObject('BODY').figure`), 'Diamond');
        assert.ok(await app.page.$('go-diagram.flow'));
      });

      it('hears a drag once, and writes it back with no echo', async () => {
        await app.dragDown(1, 110);
        const { nodes, changes, selected } = await app.state();
        assert.deepEqual([nodes[0].loc, changes, selected], ['0 110', 1, [1]]);
      });

      it('keeps the history, and calls methods through a ref', async () => {
        await app.press('undo');
        const { nodes, changes } = await app.state();
        assert.deepEqual([nodes[0].loc, changes], ['0 0', 2]);
      });

      it('hears one event for one link drawn', async () => {
        await app.drag(await app.pointOn(1, 0.88), await app.pointOn(2));
        const { links, changes } = await app.state();
        assert.deepEqual([links.map(({ from, to }) => [from, to]), changes], [[[1, 2]], 3]);
      });

      it('merges new state, keeping the other parts and firing nothing', async () => {
        await app.ask('void (window.kept = diagram.findNodeForKey(2))');
        await app.press('add');
        assert.deepEqual(await app.ask('[diagram.nodes.count, diagram.findNodeForKey(2) === kept]'), [3, true]);
        assert.equal((await app.state()).changes, 3);
      });

      it('follows state that is bound into the template', async () => {
        await app.press('paint');
        assert.equal(await app.ask(`diagram.findNodeForKey(3).findObject('BODY').fill`), 'gold');
      });

      it('leaves the console clean', () => assert.deepEqual(app.problems, []));
    });
  }

  for (const react of [18, 19]) {
    it(`React ${react} renders on a server, hydrates, and keeps edits that the app does not write back`, async () => {
      const imports = `import { App } from './react-uncontrolled.tsx';`;
      const server = `${imports} import { renderToString } from 'react-dom/server'; console.log(renderToString(<App />));`;
      const input = await bundle(server, { react, platform: 'node' });
      const html = execFileSync(process.execPath, ['--input-type=commonjs'], { input, encoding: 'utf8' }).trim();
      assert.match(html, /^<go-diagram label="Orders" allow-copy="false" min-scale="0.5" grid="true">/);

      const client = `${imports} import { hydrateRoot } from 'react-dom/client'; hydrateRoot(document.querySelector('main'), <App />);`;
      const app = await AppPage.open(browser, client, { react, html });
      await app.dragDown(1, 110);
      await app.press('render');
      assert.equal(await app.state(), 1);
      assert.deepEqual(await app.ask('[diagram.findNodeForKey(1).data.loc, diagram.minScale < 0.5]'), ['0 110', true]);
      assert.deepEqual(app.problems, []);
      await app.page.close();
    });
  }

  it('runs a React component that was written for the engine under the name gojs', async () => {
    const app = await AppPage.open(browser, `import './react-engine.tsx';`);
    const atStart = (await app.state()).changes;
    await app.dragDown(1, 110);
    const { nodes, changes } = await app.state();
    assert.deepEqual([nodes[0].loc, changes - atStart], ['0 110', 1]);
    await app.press('add');
    assert.deepEqual(await app.ask('[diagram.nodes.count, diagram.links.count]'), [3, 1]);
    assert.equal((await app.state()).changes, changes);
    assert.deepEqual(app.problems, []);
    await app.page.close();
  });

  // The first of these checks the React and Angular apps too.
  for (const [checker, ...flags] of [
    ['vue-tsc'],
    ['svelte-check', '--tsconfig', 'tsconfig.json', '--output', 'human'],
  ]) {
    it(`has typings that pass ${checker}`, () => {
      const { status, stdout, stderr } = spawnSync(join(HERE, 'node_modules/.bin', checker), flags, {
        cwd: HERE,
        encoding: 'utf8',
      });
      assert.equal(status, 0, stdout + stderr);
    });
  }

  it('gives editors the tags, their attributes and the tokens', () => {
    const read = (name) => JSON.parse(readFileSync(join(HERE, 'node_modules/graph-objects/dist', name), 'utf8'));
    const { attributes } = read('html-custom-data.json').tags.find(({ name }) => name === 'go-shape');
    const caps = attributes.find(({ name }) => name === 'stroke-cap').values;
    assert.deepEqual(caps, [{ name: 'butt' }, { name: 'round' }, { name: 'square' }]);
    assert.ok(read('css-custom-data.json').properties.some(({ name }) => name === '--go-accent'));
  });
});
