/** The worker is made from the text of functions, so it is tried with the minified script, in pages opened from disk. */
import assert from 'node:assert/strict';
import { mkdtempSync, rmSync, writeFileSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { join } from 'node:path';
import { after, before, test } from 'node:test';
import { pathToFileURL } from 'node:url';
import puppeteer from 'puppeteer-core';
import { chromiumOptions } from '../../.config/testing/find-browser.mjs';

const script = new URL('../../dist/go.js', import.meta.url);
let browser, folder;

before(async () => {
  folder = mkdtempSync(join(tmpdir(), 'background-layout-'));
  browser = await puppeteer.launch(chromiumOptions());
});

after(async () => {
  await browser?.close();
  rmSync(folder, { recursive: true });
});

async function layOut(layout) {
  let answers = 0;
  globalThis.Worker = class extends Worker {
    constructor(...parameters) {
      super(...parameters);
      this.addEventListener('message', ({ data }) => (answers += Number('result' in data)));
    }
  };
  const element = document.createElement('go-diagram');
  element.setAttribute('layout', layout);
  const nodes = Array.from({ length: 600 }, (_, key) => ({ key, text: String(key) }));
  const links = nodes.slice(1).map(({ key }) => ({ from: key >> 2, to: key }));
  element.model = new go.GraphLinksModel(nodes, [...links, { from: 9, to: 70 }, { from: 1, to: 599 }]);
  await new Promise((resolve) => document.body.appendChild(element).addEventListener('go-ready', resolve));
  return { answers, isPlaced: element.diagram.nodes.all((node) => node.position.isReal()) };
}

const TRUSTED_TYPES = "require-trusted-types-for 'script'";

for (const [name, policy, layout, answers] of [
  ['a layered layout runs in a worker', '', 'layered', 3],
  ['a swim-lane layout runs in a worker', '', 'swim-lane', 3],
  ['a force layout runs in a worker, under Trusted Types', TRUSTED_TYPES, 'force', 1],
  ['it runs on the main thread where workers are forbidden', "worker-src 'none'", 'layered', 0],
  [
    'it runs on the main thread where its policy is not allowed',
    `${TRUSTED_TYPES}; trusted-types lit-html`,
    'layered',
    0,
  ],
]) {
  test(name, async () => {
    const file = join(folder, 'page.html');
    const meta = `<meta http-equiv="Content-Security-Policy" content="${policy}">`;
    writeFileSync(file, `<!doctype html><meta charset="utf-8">${meta}<script src="${script}"></script><body>`);
    const page = await browser.newPage();
    const errors = [];
    page.on('pageerror', ({ message }) => errors.push(message));
    await page.goto(pathToFileURL(file).href);
    assert.deepEqual(await page.evaluate(layOut, layout), { answers, isPlaced: true });
    assert.deepEqual(errors, []);
    await page.close();
  });
}
