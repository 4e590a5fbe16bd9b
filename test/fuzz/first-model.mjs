const GROUPS = { 2: 'outer', 3: 'outer', 4: 'inner', 5: 'inner' };
const ENDS = ['0 1', '0 2', '2 3', '3 4', '4 5', '1 6', '6 7', '7 7', '5 7', '0 1', '8 outer'];
const PARENTS = [undefined, 0, 0, 1, 1, 2, 3, undefined, 7];
const LINK_CATEGORIES = ['', 'routed', 'curved'];

const nodeFor = (key) => ({
  key,
  text: `Node ${key}`,
  loc: `${(key % 3) * 170} ${Math.floor(key / 3) * 130}`,
  ...(key % 4 === 0 && { category: 'round' }),
});

/** The saved model that a session starts from: a "tree", or a "graph" with nested groups, a loop and parallel links. */
export function firstModel(kind, hasPorts) {
  if (kind === 'tree') {
    const nodeDataArray = PARENTS.map((parent, key) => ({
      ...nodeFor(key),
      ...(parent !== undefined && { parent, parentLinkCategory: LINK_CATEGORIES[key % 3] }),
    }));
    return { class: 'TreeModel', nodeDataArray };
  }
  const keyOf = (word) => (Number.isNaN(Number(word)) ? word : Number(word));
  return {
    linkKeyProperty: 'key',
    ...(hasPorts && { linkFromPortIdProperty: 'fromPort', linkToPortIdProperty: 'toPort' }),
    nodeDataArray: [
      { key: 'outer', isGroup: true, text: 'Outer' },
      { key: 'inner', isGroup: true, text: 'Inner', group: 'outer' },
      ...PARENTS.map((_, key) => ({ ...nodeFor(key), ...(GROUPS[key] && { group: GROUPS[key] }) })),
    ],
    linkDataArray: ENDS.map((pair, index) => {
      const [from, to] = pair.split(' ').map(keyOf);
      const ports = hasPorts && index % 2 === 0 && { fromPort: 'out', toPort: 'in' };
      return { from, to, category: LINK_CATEGORIES[index % 3], text: `${index}`, ...ports };
    }),
  };
}
