/** Seeded families of graph. Each is `{ sizes: [width, height][], links: [from, to][] }`. */
import { readFileSync } from 'node:fs';

function generator(seed) {
  let state = 12345 + seed * 7919;
  return (limit) => Math.floor(((state = (state * 48271) % 2147483647) / 2147483647) * limit);
}

/** A tree by `parentOf`, with more links by `extra` until there are `density` for each node. */
function family(density, parentOf, extra) {
  return (count, seed = 1) => {
    const below = generator(seed);
    const sizes = Array.from({ length: count }, () => [40 + below(50), 24 + below(16)]);
    const links = new Map();
    const add = (from, to) => {
      if (from !== to && !links.has(`${to} ${from}`)) links.set(`${from} ${to}`, [from, to]);
    };
    for (let node = 1; node < count; node++) add(parentOf(node, below), node);
    const wanted = Math.min(Math.round(count * density), (count * (count - 1)) / 4);
    for (let tries = 0; links.size < wanted && tries < 100 * count; tries++) add(...extra(below(count), below, count));
    return { sizes, links: [...links.values()] };
  };
}

const anyEarlier = (node, below) => below(node);
const recent = (window) => (node, below) => node - 1 - below(Math.min(node, window));
const forward = (choose) => (node, below) => [node && choose(node, below), node];

function mesh(count, seed) {
  const side = Math.ceil(Math.sqrt(count));
  const { sizes } = family(0, anyEarlier)(count, seed);
  const links = sizes.flatMap((_, node) => [
    ...(node % side > 0 ? [[node - 1, node]] : []),
    ...(node >= side ? [[node - side, node]] : []),
  ]);
  return { sizes, links };
}

/** The packages in this project's lockfile, and which needs which. */
function dependencies() {
  const { packages } = JSON.parse(readFileSync(new URL('../../../package-lock.json', import.meta.url), 'utf8'));
  const paths = Object.keys(packages);
  const resolve = (path, name) => {
    for (let folder = path; ; folder = folder.slice(0, Math.max(0, folder.lastIndexOf('/node_modules/')))) {
      const found = paths.indexOf(`${folder}${folder && '/'}node_modules/${name}`);
      if (found >= 0 || folder === '') return found;
    }
  };
  const links = paths.flatMap((path, from) => {
    const { dependencies: needed, devDependencies: forDevelopment } = packages[path];
    return Object.keys({ ...needed, ...forDevelopment }).map((name) => [from, resolve(path, name)]);
  });
  const sizes = paths.map((path) => [20 + 7 * path.split('node_modules/').at(-1).length, 28]);
  return { sizes, links: links.filter(([, to]) => to >= 0) };
}

export const FAMILIES = {
  tree: { random: family(0, anyEarlier), deep: family(0, recent(30)) },
  layered: {
    random: family(1.4, anyEarlier, forward(anyEarlier)),
    local: family(1.4, recent(40), forward(recent(40))),
    long: family(1.4, recent(60), (node, below) => forward(below(4) ? recent(60) : anyEarlier)(node, below)),
    cyclic: family(1.4, recent(40), (node, below) =>
      forward(recent(40))(node, below)[below(5) ? 'slice' : 'reverse'](),
    ),
    dependencies,
  },
  force: {
    random: family(1.1, anyEarlier, forward(anyEarlier)),
    local: family(1.1, recent(40), forward(recent(40))),
    tree: family(0, anyEarlier),
    mesh,
  },
  packed: { boxes: (count, seed) => ({ ...family(0, anyEarlier)(count, seed), links: [] }) },
};
