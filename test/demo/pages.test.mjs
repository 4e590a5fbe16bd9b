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
