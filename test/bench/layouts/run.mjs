/** Compares layouts by time, crossings and overlaps. Words such as "layered" or "long" pick kinds and families. */
import { Worker } from 'node:worker_threads';
import { formatNumber, median, printTable } from '../report.mjs';
import { FAMILIES } from './graphs.mjs';
import { drawInPage } from './in-page.mjs';
import { countCrossings, countOverlaps } from './quality.mjs';

const SIZES = { tree: [10_000], layered: [50, 500, 2000], force: [2000], packed: [1250, 2500, 5000] };
// GoJS has its packed layout as an extension, which we do not load.
const LIBRARIES = {
  tree: ['ours', 'gojs'],
  layered: ['ours', 'gojs', 'dagre', 'elkjs', 'graphviz'],
  force: ['ours', 'gojs'],
  packed: ['ours'],
};
/** A library that takes longer is given up on. */
const PATIENCE = 240_000;
/** A run that takes longer is not repeated. */
const LONG_RUN = 10_000;

/** Answers null if the work outlasts our patience. Either way it then calls `stop`. */
async function patiently(work, stop) {
  let timer;
  try {
    return await Promise.race([work, new Promise((resolve) => (timer = setTimeout(resolve, PATIENCE, null)))]);
  } finally {
    clearTimeout(timer);
    await stop();
  }
}

async function draw(library, kind, graph, openPage) {
  if (library !== 'ours' && library !== 'gojs') {
    const worker = new Worker(new URL('peers.mjs', import.meta.url), { workerData: { library, graph } });
    const answer = new Promise((resolve, reject) => worker.on('message', resolve).on('error', reject));
    return patiently(answer, () => worker.terminate());
  }
  const page = await openPage(library);
  const drawing = await patiently(page.evaluate(drawInPage, kind, graph), () => page.close());
  if (page.errors.length > 0) throw page.errors[0];
  return drawing;
}

async function measure(library, kind, graph, runs, openPage) {
  const drawings = [];
  do drawings.push(await draw(library, kind, graph, openPage));
  while (drawings.length < runs && drawings.at(-1)?.time < LONG_RUN);
  if (drawings.includes(null)) return { failure: `over ${PATIENCE / 1000} s` };
  if (!drawings.every(({ boxes }) => boxes.flat().every(Number.isFinite))) throw new Error('A node has no place.');
  return {
    time: median(drawings.map(({ time }) => time)),
    crossings: median(drawings.map((drawing) => countCrossings(drawing, graph.links))),
    overlaps: median(drawings.map(countOverlaps)),
  };
}

export async function runLayouts({ isSmoke, sizes, runs, libraries, words, openPage }) {
  const known = Object.entries(FAMILIES).flatMap(([kind, families]) => [kind, ...Object.keys(families)]);
  const unknown = words.find((word) => !known.includes(word));
  if (unknown)
    throw new Error(`There is no layout or family "${unknown}". Choose from ${[...new Set(known)].join(', ')}.`);
  const kinds = words.filter((word) => word in FAMILIES);
  const names = words.filter((word) => !(word in FAMILIES));
  for (const kind of kinds.length > 0 ? kinds : Object.keys(FAMILIES)) {
    const rows = [[kind, 'Nodes', 'Links', 'Library', 'Time (ms)', 'Crossings', 'Overlaps']];
    const families = Object.entries(FAMILIES[kind]).filter(([name]) => names.length === 0 || names.includes(name));
    for (const [name, make] of families.slice(0, isSmoke ? 1 : undefined)) {
      // A family that takes no size is one real graph.
      for (const size of make.length === 0 ? [0] : (sizes ?? (isSmoke ? [40] : SIZES[kind]))) {
        const graph = make(size);
        let ourTime;
        for (const library of LIBRARIES[kind].filter((each) => libraries?.includes(each) ?? true)) {
          const { time, crossings, overlaps, failure } = await measure(library, kind, graph, runs, openPage).catch(
            (error) => {
              if (library === 'ours' || isSmoke) throw error;
              return { failure: `failed: ${error.message.slice(0, 40)}` };
            },
          );
          if (library === 'ours' && (failure || overlaps > 0))
            throw new Error(`${kind} ${name}: ${failure ?? 'nodes overlap'}.`);
          const ratio = ourTime ? ` (${formatNumber(time / ourTime)}×)` : '';
          const cells = failure
            ? [failure, '', '']
            : [formatNumber(time) + ratio, formatNumber(crossings), String(overlaps)];
          rows.push([name, formatNumber(graph.sizes.length), formatNumber(graph.links.length), library, ...cells]);
          if (library === 'ours') ourTime = time;
        }
      }
    }
    if (rows.length > 1) printTable(rows);
  }
}
