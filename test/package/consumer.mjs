/** Installs the package as a user would, in an empty folder outside the checkout, and opens pages there. */
import assert from 'node:assert/strict';
import { execFileSync } from 'node:child_process';
import { cpSync, mkdirSync, mkdtempSync, rmSync, writeFileSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { join } from 'node:path';
import { after, before, it } from 'node:test';
import { pathToFileURL } from 'node:url';
import { build } from 'esbuild';
import puppeteer from 'puppeteer-core';
import { serve } from '../../.config/static-server.mjs';
import { chromiumOptions } from '../../.config/testing/find-browser.mjs';

export const ROOT = join(import.meta.dirname, '../..');

/** Gives what a command prints, and fails with it if the command does. */
export function run(folder, command, ...values) {
  try {
    return execFileSync(command, values, { cwd: folder, encoding: 'utf8', stdio: 'pipe' });
  } catch ({ stdout, stderr }) {
    return assert.fail(`${command} ${values.join(' ')}\n${stdout}${stderr}`);
  }
}

export class Consumer {
  scratch = mkdtempSync(join(tmpdir(), 'graph-objects-consumer-'));
  folder = join(this.scratch, 'app');

  constructor() {
    cpSync(join(import.meta.dirname, 'fixtures'), this.folder, { recursive: true });
    this.write('package.json', JSON.stringify({ private: true, type: 'module' }));
    process.on('exit', () => rmSync(this.scratch, { recursive: true, force: true }));
  }

  write(name, text) {
    mkdirSync(join(this.folder, name, '..'), { recursive: true });
    writeFileSync(join(this.folder, name), text);
  }

  install(...packages) {
    run(this.folder, 'npm', 'install', '--prefer-offline', '--no-audit', '--no-fund', ...packages);
  }

  /** Gives the minified bundle of a module's source. */
  async bundle(contents, conditions = []) {
    const stdin = { contents, resolveDir: this.folder };
    const options = { bundle: true, minify: true, format: 'esm', write: false, logLevel: 'silent', conditions };
    const { outputFiles, warnings } = await build({ stdin, ...options });
    assert.deepEqual(warnings, []);
    return outputFiles[0].text;
  }
}

async function countRedPixels(base64) {
  const image = await createImageBitmap(new Blob([Uint8Array.from(atob(base64), (byte) => byte.charCodeAt(0))]));
  const context = new OffscreenCanvas(image.width, image.height).getContext('2d');
  context.drawImage(image, 0, 0);
  const pixels = new Uint32Array(context.getImageData(0, 0, image.width, image.height).data.buffer);
  return pixels.filter((pixel) => pixel === 0xff0000ff).length;
}

/** Declares a test for each way of loading the package into a page. */
export function itDrawsInEveryWay(consumer) {
  const dist = './node_modules/graph-objects/dist';
  let browser, server;

  before(async () => {
    browser = await puppeteer.launch({ ...chromiumOptions(), timeout: 120_000 });
    server = await serve(consumer.folder);
  });

  after(async () => {
    server?.close();
    await browser?.close();
  });

  async function assertDraws(scripts, { base = server.url, isChecking = false } = {}) {
    const head = '<!doctype html><meta charset="utf-8"><link rel="icon" href="data:,"><script src="draw.js"></script>';
    consumer.write('index.html', `${head}<body>${scripts}`);
    const page = await browser.newPage();
    const errors = [];
    page.on('pageerror', (error) => errors.push(error.message));
    page.on('console', (message) => message.type() === 'error' && errors.push(message.text()));
    await page.goto(`${base}/index.html`);
    const seen = await page.evaluate(() => window.seen);
    assert.deepEqual(errors, []);
    assert.deepEqual(seen, { isOneCopy: true, nodes: 2, links: 1, isChecking });
    assert.ok((await page.evaluate(countRedPixels, await page.screenshot({ encoding: 'base64' }))) > 500);
    return page;
  }

  const bundled = {
    'the whole package': [`import * as go from 'graph-objects';`],
    'the development export': [`import * as go from 'graph-objects';`, ['development']],
    'an import for its effect': [`import 'graph-objects'; import * as go from 'graph-objects/core';`],
    'one tag': [`import 'graph-objects/elements/diagram.js'; import * as go from 'graph-objects/core';`],
  };
  for (const [name, [imports, conditions]] of Object.entries(bundled)) {
    it(`draws with a bundler, from ${name}`, async () => {
      const source = `${imports} window.seen = draw({ Diagram: go.Diagram, Model: go.Model });`;
      consumer.write('app.js', await consumer.bundle(source, conditions));
      await assertDraws('<script type="module" src="app.js"></script>', { isChecking: conditions !== undefined });
    });
  }

  for (const file of ['go.js', 'go-debug.js']) {
    it(`draws with ${file} as a classic script in a local file, and lets the page add to go`, async () => {
      const scripts = `<script src="${dist}/${file}"></script><script>seen = draw(go)</script>`;
      const page = await assertDraws(scripts, {
        base: pathToFileURL(consumer.folder).href,
        isChecking: file === 'go-debug.js',
      });
      assert.deepEqual(await page.evaluate('go.Added = 1, go.Link = 2, [window.go.Added, window.go.Link]'), [1, 2]);
    });
  }

  it('draws as a native module, with no import map', async () => {
    await assertDraws(`<script type="module">import * as go from '${dist}/go.mjs'; window.seen = draw(go)</script>`);
  });
}
