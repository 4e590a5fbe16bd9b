import { cpus } from 'node:os';
import { resolve } from 'node:path';
import { parseArgs } from 'node:util';
import { installPackage } from '../../.config/testing/install-package.mjs';
import { launch, LIBRARIES } from './browser.mjs';
import { SESSIONS } from './page/scenarios.js';
import { formatNumber, median, printTable } from './report.mjs';
import { runSession, UNITS } from './session.mjs';

const scenariosOf = (session) => [session.load ?? [], session.scenarios].flat();
const NAMES = SESSIONS.flatMap(scenariosOf).map(({ name }) => name);

const USAGE = `npm run bench -- [scenario...] [options]
npm run bench -- layouts [word...] [options]

Scenarios: ${NAMES.join(', ')}.
A prefix, such as "table", picks all that start with it.

  --sizes 1000,10000     numbers of nodes (10000)
  --libraries ours,gojs  of ${Object.keys(LIBRARIES).join(', ')}, or all (ours,gojs,element)
  --runs 3               runs to take the median of
  --lib dist/go.js       the build of ours to measure
  --shots folder         saves a picture after each scenario
  --profiles folder      saves a CPU profile of each scenario, which slows it
  --smoke                runs everything once, on a tiny size`;

const text = { type: 'string' };
const { values: options, positionals: words } = parseArgs({
  allowPositionals: true,
  options: {
    ...{ sizes: text, libraries: text, runs: text, lib: text, shots: text, profiles: text },
    ...{ smoke: { type: 'boolean' }, help: { type: 'boolean' } },
  },
});
const isSmoke = options.smoke ?? false;
const isLayouts = words[0] === 'layouts';
const runs = Number(options.runs ?? (isSmoke ? 1 : 3));
const sizes = options.sizes?.split(',').map(Number);
const chosen = options.libraries === 'all' ? undefined : options.libraries?.split(',');
const hasAll = isSmoke || options.libraries === 'all';
const libraries = chosen ?? (hasAll ? Object.keys(LIBRARIES) : ['ours', 'gojs', 'element']);
const lib = resolve(options.lib ?? 'dist/go.js');

const picks = (word, name) => name === word || (!NAMES.includes(word) && name.startsWith(word));
const isWanted = ({ name }) => name !== '' && (words.length === 0 || words.some((word) => picks(word, name)));

function findMistake() {
  if (![runs, ...(sizes ?? [])].every((value) => Number.isInteger(value) && value > 0)) {
    return 'Sizes and runs are whole numbers above zero.';
  }
  if (isLayouts) return undefined;
  const unknown =
    words.find((word) => !NAMES.some((name) => picks(word, name))) ?? libraries.find((name) => !LIBRARIES[name]);
  return unknown && `There is no scenario or library "${unknown}".`;
}

/** The libraries take turns, so that a change in the machine's speed falls on them all. */
async function measure(browser, session, count) {
  const able = libraries.filter((name) => session.hasAllLibraries || LIBRARIES[name].adapter === 'engine');
  const samples = Object.fromEntries(able.map((library) => [library, []]));
  for (let run = 0; run < runs; run++) {
    for (const library of run % 2 ? able.toReversed() : able) {
      samples[library].push(await runSession({ ...options, browser, library, session, count, isWanted, isSmoke }));
    }
  }
  return (library, name) => median((samples[library] ?? []).map((values) => values[name]));
}

async function compareScenes(browser, size) {
  const heading = libraries.map((name) => LIBRARIES[name].label);
  const rows = [[`N = ${formatNumber(size)}`, ...heading]];
  for (const session of SESSIONS.filter((each) => scenariosOf(each).some(isWanted))) {
    const count = Math.max(60, Math.round(size * (session.share ?? 1)));
    const valueOf = await measure(browser, session, count);
    for (const { name, label, method } of scenariosOf(session).filter(isWanted)) {
      const cells = libraries.map((library) => {
        const ratio = valueOf(library, name) / valueOf('ours', name);
        if (Number.isNaN(valueOf(library, name))) return '';
        const hasRatio = library !== 'ours' && Number.isFinite(ratio);
        return formatNumber(valueOf(library, name)) + (hasRatio ? ` (${formatNumber(ratio)}×)` : '');
      });
      rows.push([`${label}${count === size ? '' : `, N = ${formatNumber(count)}`} (${UNITS[method]})`, ...cells]);
    }
  }
  printTable(rows);
}

const mistake = findMistake();
if (mistake || options.help) {
  console.log(mistake ? `${mistake}\n\n${USAGE}` : USAGE);
  process.exit(mistake ? 1 : 0);
}

installPackage(import.meta.dirname);
const browser = await launch(lib);
try {
  console.log(`${browser.version}, software rendering, ${cpus().length} cores of ${cpus()[0].model}.`);
  console.log(`Medians of ${runs}. A ratio is the value divided by ours.\n`);
  if (!isLayouts) for (const size of sizes ?? [isSmoke ? 200 : 10_000]) await compareScenes(browser, size);
  if (isLayouts || (isSmoke && words.length === 0)) {
    const { runLayouts } = await import('./layouts/run.mjs');
    const { openPage } = browser;
    await runLayouts({ isSmoke, sizes, runs, libraries: chosen, words: words.slice(1), lib, openPage });
  }
} finally {
  await browser.close();
}
