/** Finds a browser to test in, and gives the options that Puppeteer launches it with. */
import { execFileSync } from 'node:child_process';
import { existsSync, mkdirSync, mkdtempSync, readFileSync, rmSync, writeFileSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { delimiter, join } from 'node:path';
import { fileURLToPath } from 'node:url';
import { brotliDecompressSync } from 'node:zlib';

const programFolders = ['PROGRAMFILES', 'PROGRAMFILES(X86)', 'LOCALAPPDATA'].flatMap((name) => process.env[name] ?? []);

const CHROME = {
  variable: 'CHROME_PATH',
  commands: ['chromium', 'chromium-browser', 'google-chrome', 'google-chrome-stable'],
  places: [
    '/Applications/Google Chrome.app/Contents/MacOS/Google Chrome',
    '/Applications/Chromium.app/Contents/MacOS/Chromium',
    ...programFolders.map((folder) => join(folder, 'Google/Chrome/Application/chrome.exe')),
    ...programFolders.map((folder) => join(folder, 'Microsoft/Edge/Application/msedge.exe')),
  ],
};

const FIREFOX = {
  variable: 'FIREFOX_PATH',
  commands: ['firefox-esr', 'firefox'],
  places: [
    '/Applications/Firefox.app/Contents/MacOS/firefox',
    ...programFolders.map((folder) => join(folder, 'Mozilla Firefox/firefox.exe')),
  ],
};

const CHROME_FLAGS = [
  '--disable-background-networking',
  '--disable-component-update',
  '--disable-sync',
  '--disable-quic',
  '--no-first-run',
  // Each window would otherwise load the address bar's popups, which keeps a core busy for a second.
  '--disable-features=WebUIOmniboxPopup,WebUIOmniboxAimPopup',
  // Chromium refuses to start its sandbox as root.
  ...(process.getuid?.() === 0 ? ['--no-sandbox'] : []),
];

function findInstalled({ variable, commands, places }) {
  const chosen = process.env[variable];
  if (chosen && !existsSync(chosen)) throw new Error(`${variable} is "${chosen}", but there is no such file.`);
  const folders = (process.env.PATH ?? '').split(delimiter);
  const onPath = commands.flatMap((command) => folders.map((folder) => join(folder, command)));
  return chosen || [...onPath, ...places].find((path) => existsSync(path));
}

/** Unpacks the Chromium of `@sparticuz/chromium`, with its libraries and a font, into a folder that lasts for this run. */
function unpackChromium() {
  if (process.platform !== 'linux' || process.arch !== 'x64') {
    throw new Error('No Chrome or Chromium was found. Install one, or set CHROME_PATH.');
  }
  const archives = fileURLToPath(new URL('../../node_modules/@sparticuz/chromium/bin', import.meta.url));
  const folder = mkdtempSync(join(tmpdir(), 'graph-objects-chromium-'));
  process.on('exit', () => rmSync(folder, { recursive: true, force: true }));
  const read = (name) => brotliDecompressSync(readFileSync(join(archives, `${name}.br`)));
  const extract = (name, target) => {
    mkdirSync(target, { recursive: true });
    execFileSync('tar', ['-x', '--no-same-owner', '-C', target], { input: read(`${name}.tar`) });
  };
  const executablePath = join(folder, 'chromium');
  const fonts = join(folder, 'fonts');
  writeFileSync(executablePath, read('chromium'), { mode: 0o700 });
  extract('al2023', folder);
  extract('swiftshader', folder);
  extract('fonts', fonts);
  // With no font, measureText gives 0 and reports nothing.
  writeFileSync(
    join(fonts, 'fonts.conf'),
    `<fontconfig><dir>${fonts}</dir><cachedir>${folder}/font-cache</cachedir></fontconfig>`,
  );
  const env = { ...process.env, LD_LIBRARY_PATH: join(folder, 'lib'), FONTCONFIG_PATH: fonts };
  return { executablePath, headless: 'shell', env };
}

/** `CHROME_PATH`, else an installed Chrome or Chromium, else the Chromium that npm installed. */
export function chromiumOptions() {
  const executablePath = findInstalled(CHROME);
  return { args: CHROME_FLAGS, ...(executablePath ? { executablePath, headless: true } : unpackChromium()) };
}

/** `FIREFOX_PATH`, else an installed Firefox. */
export function firefoxOptions() {
  const executablePath = findInstalled(FIREFOX);
  if (!executablePath) throw new Error('No Firefox was found. Install it, or set FIREFOX_PATH.');
  return { browser: 'firefox', executablePath, headless: true, args: [] };
}
