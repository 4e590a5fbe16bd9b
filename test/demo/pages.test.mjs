/** Opens every page of the demo on the built bundle. */
import assert from 'node:assert/strict';
import { readdirSync } from 'node:fs';
import { after, before, test } from 'node:test';
import { fileURLToPath } from 'node:url';
import puppeteer from 'puppeteer-core';
import { serve } from '../../.config/static-server.mjs';
import { chromiumOptions } from '../../.config/testing/find-browser.mjs';

const ROOT = fileURLToPath(new URL('../..', import.meta.url));
const AXE = fileURLToPath(import.meta.resolve('axe-core/axe.min.js'));
const PAGES = readdirSync(`${ROOT}demo`).filter((name) => name.endsWith('.html'));
const PHONE = { width: 375, height: 700 };

let browser;
let server;

before(async () => {
  browser = await puppeteer.launch({ ...chromiumOptions(), timeout: 120_000 });
  server = await serve(ROOT);
});

after(async () => {
  server?.close();
  await browser?.close();
});

function isShown() {
  const elements = [...document.querySelectorAll('go-diagram, go-palette')];
  const hasParts = ({ diagram }) => diagram?.nodes.count > 0 && diagram.nodes.first().actualBounds.isReal();
  return elements.length > 0 && elements.every(hasParts) && document.querySelector('.source') !== null;
}

async function findViolations(colorScheme) {
  document.documentElement.style.colorScheme = colorScheme;
  const { violations } = await window.axe.run(colorScheme === 'dark' ? { runOnly: ['color-contrast'] } : {});
  return violations.flatMap(({ id, nodes }) => nodes.map(({ target }) => `${id} at ${target} in ${colorScheme}`));
}

for (const name of PAGES) {
  test(`demo/${name} draws with a clean console, passes axe and fits a phone`, async (context) => {
    const page = await browser.newPage();
    context.after(() => page.close());
    const complaints = [];
    page.on('pageerror', (error) => complaints.push(error.message));
    page.on('console', (message) => complaints.push(message.text()));
    await page.setViewport({ width: 1200, height: 800 });
    await page.goto(`${server.url}/demo/${name}`, { timeout: 120_000 });
    await page.waitForFunction(isShown, { timeout: 120_000 }).catch((error) => complaints.push(error.message));
    await page.$$eval('go-diagram', (elements) => Promise.all(elements.map((each) => each.updateComplete)));
    assert.deepEqual(complaints, []);
    const undefinedTags = await page.$$eval(':not(:defined)', (all) => all.map((each) => each.localName));
    assert.deepEqual(undefinedTags, []);
    assert.equal(await page.$eval('nav [aria-current]', (link) => link.getAttribute('href')), name);
    assert.equal(await page.evaluate(() => document.querySelector('.problem')?.textContent ?? ''), '');

    await page.addScriptTag({ path: AXE });
    for (const scheme of ['light', 'dark']) assert.deepEqual(await page.evaluate(findViolations, scheme), []);
    await page.setViewport(PHONE);
    assert.equal(await page.evaluate(() => document.documentElement.scrollWidth), PHONE.width);
  });
}

async function open(name, context) {
  const page = await browser.newPage();
  context.after(() => page.close());
  await page.goto(`${server.url}/demo/${name}`, { timeout: 120_000 });
  await page.waitForFunction(isShown, { timeout: 120_000 });
  return page;
}

test('the browser tells a screen reader the focused node, its links and the result of an edit', async (context) => {
  const page = await open('app.html', context);
  await page.$eval('go-diagram', (element) => element.focus());
  for (const key of ['Home', 'Delete']) await page.keyboard.press(key);
  const { nodes } = await (await page.createCDPSession()).send('Accessibility.getFullAXTree');
  const valueOf = (node, name) => node.properties?.find((each) => each.name === name)?.value;
  const surface = nodes.find((node) => node.role?.value === 'application' && valueOf(node, 'focused')?.value);
  const [{ backendDOMNodeId }] = valueOf(surface, 'activedescendant').relatedNodes;
  const active = nodes.find((node) => node.backendDOMNodeId === backendDOMNodeId);
  assert.deepEqual([surface.name.value, valueOf(active, 'roledescription').value], ['Order process', 'node']);
  assert.match(active.name.value, /^Check the stock\. Links to (Pack, Order more|Order more, Pack)$/);
  assert.ok(nodes.some((node) => !node.ignored && node.name?.value === 'Deleted Take the order'));
});

test('each preset of the layout playground is accepted', async (context) => {
  const page = await open('layouts.html', context);
  for (const value of await page.$$eval('#preset option', (all) => all.map((each) => each.value))) {
    await page.select('#preset', value);
    await page.$eval('go-diagram', (element) => element.updateComplete);
    assert.equal(await page.$eval('#problem', (line) => line.textContent), '', value);
  }
});
