const element = document.querySelector('go-diagram');
const [count, status] = ['count', 'status'].map((id) => document.getElementById(id));

function makeGrid(size) {
  const columns = Math.round(Math.sqrt(size * 1.3));
  const nodeDataArray = Array.from({ length: size }, (_, key) => {
    const [column, row] = [key % columns, Math.floor(key / columns)];
    const hue = 200 + 15 * Math.round(4 * (Math.sin(column / 9) + Math.cos(row / 7)));
    return { key, text: String(key), color: `hsl(${hue}, 80%, 84%)`, loc: `${column * 130} ${row * 80}` };
  });
  // Each node is reached from the one above it or from the one before it.
  const linkDataArray = nodeDataArray.slice(1).map(({ key }) => {
    const isFromAbove = key % columns === 0 || (key > columns && Math.sin(key * key) > 0);
    return { key, from: key - (isFromAbove ? columns : 1), to: key };
  });
  return new go.GraphLinksModel({ linkKeyProperty: 'key', nodeDataArray, linkDataArray });
}

async function show() {
  status.textContent = 'Loading…';
  await new Promise((resolve) => requestAnimationFrame(() => setTimeout(resolve)));
  const model = makeGrid(Number(count.value));
  const start = performance.now();
  await element.load(model);
  status.textContent = `Loaded and painted in ${Math.round(performance.now() - start)} ms`;
}

count.addEventListener('change', show);
show();
