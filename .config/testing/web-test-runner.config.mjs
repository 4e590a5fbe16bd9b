import { createServer } from 'node:net';
import { fileURLToPath } from 'node:url';
import { esbuildPlugin } from '@web/dev-server-esbuild';
import { chromeLauncher } from '@web/test-runner-chrome';
import { quietReporters } from './browser-reporter.mjs';
import { chromiumOptions, firefoxOptions } from './find-browser.mjs';
import { inputPlugin, wasTouched } from './input-plugin.mjs';

const rootDir = fileURLToPath(new URL('../..', import.meta.url));
const isFirefox = process.argv.includes('--firefox');

/** The runner's own search starts at a fixed port, so two runs that start together collide. */
function freePort() {
  return new Promise((resolve) => {
    const server = createServer().listen(0, '127.0.0.1', () => {
      const { port } = server.address();
      server.close(() => resolve(port));
    });
  });
}

/** Chromium can lose a touch in a tab that an earlier test file has touched, so such a tab is not used again. */
function withUntouchedTabs(launcher) {
  if (isFirefox) return launcher;
  const stopSession = launcher.stopSession.bind(launcher);
  launcher.stopSession = async (id) => {
    const result = await stopSession(id);
    const spent = launcher.inactivePages.filter(({ puppeteerPage }) => wasTouched(puppeteerPage));
    launcher.inactivePages = launcher.inactivePages.filter((page) => !spent.includes(page));
    for (const { puppeteerPage } of spent) await puppeteerPage.close();
    return result;
  };
  return launcher;
}

export default {
  rootDir,
  files: ['test/**/*.test.ts', '!**/node_modules/**'],
  // Given "localhost" or "127.0.0.1" exactly, the runner listens on every interface.
  hostname: 'Localhost',
  port: await freePort(),
  nodeResolve: { exportConditions: ['browser', 'production'] },
  // Real input goes to the page in front, so there is one page at a time.
  concurrency: 1,
  browsers: [
    chromeLauncher({
      launchOptions: { ...(isFirefox ? firefoxOptions() : chromiumOptions()), timeout: 120_000 },
    }),
  ].map(withUntouchedTabs),
  plugins: [esbuildPlugin({ ts: true, target: 'es2022', tsconfig: `${rootDir}tsconfig.json` }), inputPlugin()],
  reporters: quietReporters(isFirefox ? 'Firefox' : 'Chromium'),
  filterBrowserLogs: ({ args }) => !String(args[0]).startsWith('Lit is in dev mode'),
  testFramework: { config: { timeout: 20_000 } },
  browserStartTimeout: 180_000,
  testsStartTimeout: 120_000,
  testsFinishTimeout: 300_000,
};
