import assert from 'node:assert/strict';
import { bundle } from './bundling.mjs';

/** An app in a page, used with the real mouse. Each app shows its state as JSON in an `output`. */
export class AppPage {
  problems = [];

  static async open(browser, source, { html = '', ...options } = {}) {
    const page = await browser.newPage();
    const app = Object.assign(new AppPage(), { page });
    page.on('pageerror', (error) => app.problems.push(error.message));
    page.on('console', (message) => /error|warn/.test(message.type()) && app.problems.push(message.text()));
    await page.emulateMediaFeatures([{ name: 'prefers-reduced-motion', value: 'reduce' }]);
    await page.setContent(`<!doctype html><style>button { padding: 9px }</style><main>${html}</main>`);
    await page.evaluate(() => {
      window.findDiagram = () => window.diagram ?? document.querySelector('go-diagram')?.diagram;
      document.addEventListener('go-error', ({ detail }) => console.error(detail.message));
    });
    await page.addScriptTag({ content: await bundle(source, options) });
    await page
      .waitForFunction(() => window.findDiagram()?.nodes.count > 0)
      .catch(() => assert.fail(`No nodes. ${app.problems}`));
    await app.settle();
    return app;
  }

  /** Waits out a few rounds of rendering, so that an echo would have been heard. */
  settle() {
    return this.page.evaluate(async () => {
      for (let round = 0; round < 3; round++) {
        await document.querySelector('go-diagram')?.updateComplete;
        await new Promise(requestAnimationFrame);
      }
    });
  }

  /** Gives the value of an expression about `diagram`. */
  ask(expression) {
    return this.page.evaluate(`((diagram) => ${expression})(findDiagram())`);
  }

  async state() {
    return JSON.parse(await this.page.$eval('output', (output) => output.textContent));
  }

  async press(id) {
    await this.page.click(`#${id}`);
    await this.settle();
  }

  /** A point of the window, some way across the middle of a node. */
  pointOn(key, share = 0.5) {
    return this.page.evaluate(
      (nodeKey, across) => {
        const diagram = window.findDiagram();
        const { center, x, width } = diagram.findNodeForKey(nodeKey).actualBounds;
        const point = diagram.transformDocToView(center.copy().setTo(x + width * across, center.y));
        const { left, top } = diagram.div.getBoundingClientRect();
        return { x: Math.round(left + point.x), y: Math.round(top + point.y) };
      },
      key,
      share,
    );
  }

  async drag(from, to) {
    await this.page.mouse.move(from.x, from.y);
    await this.page.mouse.down();
    await this.page.mouse.move(to.x, to.y, { steps: 4 });
    await this.page.mouse.up();
    await this.settle();
  }

  async dragDown(key, distance) {
    const from = await this.pointOn(key);
    await this.drag(from, { x: from.x, y: from.y + distance });
  }
}
