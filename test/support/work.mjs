/** Counts work instead of timing it: the blocks of the package that run, and the items that array methods pass over. */
import { Session } from 'node:inspector/promises';

const session = new Session();
session.connect();
await session.post('Profiler.enable');
// Only code that is loaded from now on is counted, so import the package after this module.
await session.post('Profiler.startPreciseCoverage', { callCount: true, detailed: true });

const all = (array) => array.length;
const upTo = (array, index) => (index < 0 ? array.length : index);
const SCANS = {
  indexOf: upTo,
  lastIndexOf: (array, index) => array.length - index,
  includes: all,
  slice: (_, result) => result.length,
  concat: (_, result) => result.length,
  toSpliced: all,
  toReversed: all,
};

/** The steps that an action takes, by the function or the array method that takes them. */
export async function workOf(action, uncountedArrays = []) {
  const work = new Map();
  const uncounted = new Set(uncountedArrays);
  const add = (name, steps) => work.set(name, (work.get(name) ?? 0) + steps);
  const originals = Object.fromEntries(Object.keys(SCANS).map((name) => [name, Array.prototype[name]]));
  await session.post('Profiler.takePreciseCoverage');
  for (const [name, cost] of Object.entries(SCANS)) {
    Array.prototype[name] = function (...values) {
      const result = originals[name].apply(this, values);
      if (!uncounted.has(this)) add(name, cost(this, result));
      return result;
    };
  }
  try {
    action();
  } finally {
    Object.assign(Array.prototype, originals);
  }
  for (const { url, functions } of (await session.post('Profiler.takePreciseCoverage')).result) {
    if (!url.includes('/dist/')) continue;
    for (const { functionName, ranges } of functions)
      for (const { count } of ranges) add(`${functionName} in ${url.split('/dist/').at(-1)}`, count);
  }
  return work;
}
