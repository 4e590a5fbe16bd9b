/** Runs the `js` and `html` examples of the manual, each by itself, against the build with the checks for development. */
import assert from 'node:assert/strict';
import { execFileSync } from 'node:child_process';
import { existsSync, mkdirSync, mkdtempSync, readdirSync, readFileSync, rmSync, symlinkSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { join } from 'node:path';
import { after, before, describe, it } from 'node:test';
import { transformSync } from 'esbuild';
import puppeteer from 'puppeteer-core';
import { chromiumOptions } from '../../.config/testing/find-browser.mjs';

const ROOT = join(import.meta.dirname, '../..');
const PAGES = ['README.md', ...readdirSync(join(ROOT, 'docs')).map((name) => `docs/${name}`)].filter(
  (path) => path.endsWith('.md') && existsSync(join(ROOT, path)),
);

function examplesOf(path) {
  const text = readFileSync(join(ROOT, path), 'utf8');
  return [...text.matchAll(/^```(js|html)\n(.*?)^```/gms)].map(({ 1: language, 2: source, index }) => ({
    place: `${path}:${text.slice(0, index).split('\n').length}`,
    language,
    source,
  }));
}

function runInNode(source) {
  const cwd = mkdtempSync(join(tmpdir(), 'graph-objects-example-'));
  try {
    mkdirSync(join(cwd, 'node_modules'));
    symlinkSync(ROOT, join(cwd, 'node_modules/graph-objects'), 'junction');
    execFileSync(process.execPath, ['--conditions=development', '--input-type=module'], { cwd, input: source });
  } finally {
    rmSync(cwd, { recursive: true });
  }
}

/** Runs in the page. Gives the names that an example may use without declaring them, beside those of `go`. */
async function setStage() {
  document.body.innerHTML = '<go-diagram></go-diagram><div id="board" style="height: 200px"></div>';
  const element = document.querySelector('go-diagram');
  element.nodes = [1, 2].map((key) => ({ key, text: `Node ${key}` }));
  element.links = [{ from: 1, to: 2 }];
  await element.updateComplete;
  const { diagram, model } = element;
  const ignore = () => undefined;
  window.stage = {
    ...go,
    ...{ Map, Set, element, diagram, model, node: diagram.nodes.first(), link: diagram.links.first() },
    ...{ save: ignore, approve: ignore, bands: { get: () => new go.Part() } },
    require: () => go,
  };
}

/** Runs in the page. Files, and converters that a script would give, are the reader's own and so are missing here. */
async function showMarkup(markup) {
  const template = Object.assign(document.createElement('template'), { innerHTML: markup });
  for (const element of template.content.querySelectorAll('[src]')) element.removeAttribute('src');
  document.body.replaceChildren(template.content);
  const tags = [...document.body.querySelectorAll('*')].map(({ localName }) => localName);
  const unknown = tags.find((tag) => tag.startsWith('go-') && !customElements.get(tag));
  if (unknown) throw new Error(`There is no <${unknown}>.`);
}

describe("the manual's examples", () => {
  const problems = [];
  let browser, page;

  before(async () => {
    browser = await puppeteer.launch({ ...chromiumOptions(), timeout: 120_000 });
    page = await browser.newPage();
    page.on('pageerror', (error) => problems.push(error.message));
    page.on('console', (message) => message.type() === 'error' && problems.push(message.text()));
    await page.addScriptTag({ path: join(ROOT, 'dist/go-debug.js') });
    await page.evaluate(() => document.addEventListener('go-error', ({ detail }) => console.error(detail.message)));
  });

  after(() => browser?.close());

  for (const { place, language, source } of PAGES.flatMap(examplesOf)) {
    it(place, async () => {
      if (source.includes("from 'node:")) return runInNode(source);
      problems.length = 0;
      if (language === 'html') await page.evaluate(showMarkup, source);
      else {
        const isModule = /^import /m.test(source);
        const code = isModule ? transformSync(source, { format: 'cjs' }).code : source;
        await page.evaluate(setStage);
        await page.evaluate(`with (stage) (async () => {\n${code}\n})().then(() => undefined)`);
      }
      await page.evaluate(async () => {
        await Promise.all([...document.querySelectorAll('go-diagram')].map((element) => element.updateComplete));
        await new Promise(requestAnimationFrame);
      });
      const faults = problems.filter((message) => !message.includes('There is no converter'));
      return assert.deepEqual(faults, []);
    });
  }
});
