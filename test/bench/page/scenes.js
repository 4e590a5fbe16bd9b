/** The data that every library is given. Nodes stand on a square grid, with `loc` their top-left corner. */
export const VIEW = { width: 1200, height: 800 };
export const FONT = '13px sans-serif';
/** The size of a node, for the libraries that do not fit it to its text. */
export const NODE = { width: 84, height: 34 };

const FILLS = ['#dbeafe', '#dcfce7', '#fef3c7', '#fce7f3', '#ede9fe'];

export function seededRandom(seed) {
  return () => (seed = (seed * 16807) % 2147483647) / 2147483647;
}

/** As many links as nodes, each to a node at most `reach` cells away. */
function grid(count, { cellWidth = 140, cellHeight = 80, reach = 1 } = {}) {
  const columns = Math.ceil(Math.sqrt(count));
  const random = seededRandom(7);
  const nodes = Array.from({ length: count }, (_, key) => {
    const [x, y] = [(key % columns) * cellWidth, Math.floor(key / columns) * cellHeight];
    return { key, text: `Node ${key}`, color: FILLS[key % FILLS.length], loc: `${x} ${y}` };
  });
  const offset = () => Math.floor(random() * (2 * reach + 1)) - reach;
  const neighbourOf = (key) => {
    for (;;) {
      const column = (key % columns) + offset();
      const other = (Math.floor(key / columns) + offset()) * columns + column;
      if (column >= 0 && column < columns && other >= 0 && other < count && other !== key) return other;
    }
  };
  const links = nodes.map(({ key }) => ({ key: count + key, from: key, to: neighbourOf(key) }));
  // The subject is the node that steps move and edit. It is in view at the start, and still after panning.
  const subject = Math.min(count - 1, 4 * columns + 3);
  return {
    nodes,
    links,
    columns,
    subject,
    // Some libraries write a move to the data that they were given.
    home: positionOf(nodes[subject]),
    width: columns * cellWidth,
    height: Math.ceil(count / columns) * cellHeight,
  };
}

export function positionOf({ loc }) {
  const [x, y] = loc.split(' ').map(Number);
  return { x, y };
}

export const SCENES = {
  grid,
  overview: (count) => ({ ...grid(count), hasOverview: true }),
  empty: (count) => ({ ...grid(count), nodes: [], links: [], pending: grid(count).nodes }),
  hub(count) {
    const scene = grid(count);
    const others = scene.nodes.filter(({ key }) => key !== scene.subject);
    return { ...scene, links: others.map(({ key }) => ({ key: count + key, from: scene.subject, to: key })) };
  },
  tables(count) {
    const scene = grid(count, { cellWidth: 180, cellHeight: 140 });
    for (const node of scene.nodes) {
      node.fields = ['id', 'name', 'owner', 'total'].map((name, row) => ({ name, value: `${node.key * 4 + row}` }));
    }
    return { ...scene, hasTables: true };
  },
  /** Fifty of the links end at the subject, and come from the nodes nearest to it. */
  avoiding(count) {
    const scene = grid(count, { reach: 3 });
    const { nodes, links, subject } = scene;
    const centre = positionOf(nodes[subject]);
    const distance = (node) => Math.hypot(positionOf(node).x - centre.x, positionOf(node).y - centre.y);
    const nearest = nodes.toSorted((a, b) => distance(a) - distance(b)).slice(1, 51);
    for (const { key } of nearest) links[key].to = subject;
    return { ...scene, isAvoiding: true };
  },
};
