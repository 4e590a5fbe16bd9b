/** The pages that a test runner's own page cannot be: strict, streamed, with two copies of the package, or garbage-collected. */
import assert from 'node:assert/strict';
import { readFileSync } from 'node:fs';
import { createServer } from 'node:http';
import { after, before, test } from 'node:test';
import { setTimeout as pause } from 'node:timers/promises';
import puppeteer from 'puppeteer-core';
import { chromiumOptions } from '../../.config/testing/find-browser.mjs';

const BUNDLE = readFileSync(new URL('../../dist/go.js', import.meta.url));
const HEAD = '<!doctype html><link rel="icon" href="data:,"><script src="/go.js"></script>';
const STRICT = "default-src 'none'; img-src data:; script-src 'self'; require-trusted-types-for 'script'";
const PIECES = [
  '<go-overview for="plan"></go-overview><go-diagram id="plan" layout="layered" grid><template slot="node"><go-node type="Auto"><go-shape></go-shape>',
  '<go-text editable bind="text: name"></go-text></go-node></template><script type="application/json">[{ "key": 1, "name": "One" }, ',
  '{ "key": 2, "name": "Two", "parent": 1 }]</script></go-diagram>',
];

let browser;

before(async () => (browser = await puppeteer.launch({ ...chromiumOptions(), timeout: 120_000 })));
after(() => browser?.close());

/** Serves a page piece by piece, and checks that its diagram shows with a clean console. */
async function open(context, pieces, headers = {}) {
  const server = createServer(async ({ url }, response) => {
    if (url === '/go.js')
      return response.writeHead(200, { 'content-type': 'text/javascript; charset=utf-8' }).end(BUNDLE);
    response.writeHead(200, { 'content-type': 'text/html; charset=utf-8', ...headers }).write(HEAD);
    for (const piece of pieces) await pause(pieces.length > 1 ? 500 : 0).then(() => response.write(piece));
    return response.end();
  });
  await new Promise((resolve) => server.listen(0, '127.0.0.1', resolve));
  const page = await browser.newPage();
  context.after(() => page.close().then(() => server.close().closeAllConnections()));
  const complaints = [];
  page.on('pageerror', (error) => complaints.push(error.message));
  page.on('console', (message) => complaints.push(message.text()));
  await page.goto(`http://127.0.0.1:${server.address().port}/`, { timeout: 120_000 });
  const seen = await page.$eval('go-diagram', async (element) => {
    await element.export('svg');
    const { diagram } = element;
    const texts = [...diagram.nodes].map((node) => node.elt(1).text);
    diagram.commandHandler.editTextBlock(diagram.nodes.first().elt(1));
    return [element.offsetHeight, texts, document.querySelector('go-overview').target === element];
  });
  assert.deepEqual([seen, complaints], [[400, ['One', 'Two'], true], []]);
  return page;
}

test('the elements work under a strict Content-Security-Policy with Trusted Types', (context) =>
  open(context, [PIECES.join('')], { 'content-security-policy': STRICT }));

test('children that are parsed after the element has connected are read whole', (context) => open(context, PIECES));

test('a second copy of the package leaves the first in charge, and its models are taken', async (context) => {
  const page = await open(context, [`<script src="/go.js"></script>${PIECES.join('')}`]);
  const nodes = await page.$eval('go-diagram', (element) => {
    element.model = new go.GraphLinksModel([{ key: 'other' }]);
    return [element instanceof go.GoDiagram, element.nodes.map(({ key }) => key)];
  });
  assert.deepEqual(nodes, [false, ['other']]);
});

test('100 diagrams that share a model can all be collected once they are removed', async (context) => {
  const page = await open(context, [PIECES.join('')]);
  await page.evaluate(async () => {
    window.model = new go.GraphLinksModel([{ key: 1, loc: '0 0' }]);
    const elements = Array.from({ length: 100 }, () =>
      Object.assign(document.createElement('go-diagram'), { model: window.model }),
    );
    for (const element of elements)
      document.body.appendChild(element).style.cssText = 'width: 20px; height: 20px; float: left';
    await Promise.all(elements.map((element) => element.updateComplete));
    window.references = elements.map(({ diagram }) => new WeakRef(diagram));
    for (const element of elements) element.remove();
  });
  const session = await page.createCDPSession();
  let alive = Infinity;
  for (let round = 0; round < 10 && alive > 0; round++) {
    await page.evaluate(() => new Promise(requestAnimationFrame));
    await session.send('HeapProfiler.collectGarbage');
    alive = await page.evaluate(() => window.references.filter((reference) => reference.deref()).length);
  }
  assert.equal(alive, 0);
});
