const graph = document.querySelector('go-diagram');
const scope = document.getElementById('scope');

const FILLS = {
  project: 'light-dark(#dbe6ff, #25345e)',
  shipped: 'light-dark(#d9f5e3, #1c3d2c)',
  development: 'var(--go-node-fill)',
};

graph.converters = {
  fill: (role) => FILLS[role],
  outline: (isHighlighted) => (isHighlighted ? 'var(--go-accent)' : 'var(--go-node-stroke)'),
};

/** The folder in which Node would find a package that the one at `from` imports. */
function resolve(packages, from, name) {
  for (let folder = from; ; folder = folder.slice(0, Math.max(0, folder.lastIndexOf('/node_modules/')))) {
    const path = `${folder && `${folder}/`}node_modules/${name}`;
    if (path in packages) return path;
    if (folder === '') return undefined;
  }
}

/** The project, those of its own dependencies that are named, and all that they need. */
function readGraph(packages, names) {
  const found = new Set(['']);
  const links = [];
  for (const from of found) {
    for (const name of from === '' ? names : Object.keys(packages[from].dependencies ?? {})) {
      const to = resolve(packages, from, name);
      if (to === undefined) continue;
      found.add(to);
      links.push({ from: from || '.', to });
    }
  }
  const nodes = [...found].map((path) => {
    const { name = path.split('node_modules/').at(-1), version, dev } = packages[path];
    return { key: path || '.', name, version, role: path === '' ? 'project' : dev ? 'development' : 'shipped' };
  });
  return { nodes, links };
}

async function start() {
  const { packages } = await (await fetch('../package-lock.json')).json();
  const shipped = Object.keys(packages[''].dependencies);
  const tools = Object.keys(packages[''].devDependencies);
  const scopes = {
    'Shipped with it': shipped,
    Everything: [...shipped, ...tools],
    ...Object.fromEntries(tools.map((name) => [name, [name]])),
  };
  const show = async () => {
    const { nodes, links } = readGraph(packages, scopes[scope.value]);
    document.getElementById('count').textContent = `${nodes.length} packages, ${links.length} dependencies`;
    Object.assign(graph, { nodes, links });
    await graph.updateComplete;
    graph.zoomToFit();
  };
  scope.append(...Object.keys(scopes).map((name) => new Option(name)));
  scope.addEventListener('change', show);
  await show();
}

document.getElementById('layout').addEventListener('change', ({ target }) => (graph.layout = target.value));

graph.addEventListener('go-selection-change', ({ detail }) => {
  const { diagram } = graph;
  const links = detail.nodes.flatMap((key) => [...diagram.findNodeForKey(key).linksConnected]);
  diagram.highlightCollection(links.flatMap((link) => [link, link.fromNode, link.toNode]));
});

start();
