/** The runner's half of test/support/commands.ts: input and settings that only the browser's driver can give. */

const fingersByPage = new WeakMap();

/** Whether a test has touched a page. */
export const wasTouched = (page) => fingersByPage.has(page);

async function touch(page, { type, x, y, finger }) {
  if (!fingersByPage.has(page)) fingersByPage.set(page, new Map());
  const fingers = fingersByPage.get(page);
  if (type === 'start') fingers.set(finger, await page.touchscreen.touchStart(x, y));
  else if (type === 'move') await fingers.get(finger).move(x, y);
  else {
    await fingers.get(finger).end();
    fingers.delete(finger);
  }
}

async function mouse(page, { type, x, y, steps, button, count, deltaX, deltaY }) {
  if (type === 'move') await page.mouse.move(x, y, { steps });
  else if (type === 'click') await page.mouse.click(x, y, { button, count });
  else if (type === 'wheel') await page.mouse.wheel({ deltaX, deltaY });
  else await page.mouse[type]({ button });
}

const keysByPage = new WeakMap();

async function keyboard(page, { type, key }) {
  if (!keysByPage.has(page)) keysByPage.set(page, new Set());
  if (type === 'down') keysByPage.get(page).add(key);
  if (type === 'up') keysByPage.get(page).delete(key);
  await page.keyboard[type](key);
}

const commands = {
  /** Steps come in batches, which saves a round trip for each. */
  async input(page, steps) {
    for (const step of steps) await { touch, mouse, keyboard }[step.device](page, step);
  },
  async 'release-input'(page) {
    for (const finger of fingersByPage.get(page)?.keys() ?? []) await touch(page, { type: 'end', finger });
    for (const key of keysByPage.get(page) ?? []) await keyboard(page, { type: 'up', key });
    await page.mouse.reset();
  },
  'pixel-ratio': (page, { ratio }) => page.setViewport({ ...page.viewport(), deviceScaleFactor: ratio }),
  async media(page, features) {
    // Puppeteer's own method refuses forced-colors, and the emulation lasts only as long as its session.
    page.mediaSession ??= await page.createCDPSession();
    const list = Object.entries(features).map(([name, value]) => ({ name, value }));
    await page.mediaSession.send('Emulation.setEmulatedMedia', { features: list });
  },
};

export function inputPlugin() {
  return {
    name: 'input',
    async executeCommand({ command, payload, session }) {
      if (!Object.hasOwn(commands, command)) return undefined;
      await commands[command](session.browser.getPage(session.id), payload);
      return true;
    },
  };
}
