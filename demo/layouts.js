const element = document.querySelector('go-diagram');
const [preset, layout, count, extra, problem] = ['preset', 'layout', 'count', 'extra', 'problem'].map((id) =>
  document.getElementById(id),
);
const COLORS = ['#dbe6ff', '#d3f5df', '#fff1c2', '#ffdfe1'];

/** The same graph each time: a random tree, and if asked some links across it. */
function generate() {
  let seed = 7;
  const below = (limit) => (seed = (seed * 48271) % 2147483647) % limit;
  const nodeDataArray = [{ key: 0, color: COLORS[0] }];
  const linkDataArray = [];
  for (let key = 1; key < Number(count.value); key++) {
    const from = Math.max(0, Math.floor(key / 2.5) - below(2));
    nodeDataArray.push({ key, color: from === 0 ? COLORS[key % COLORS.length] : nodeDataArray[from].color });
    linkDataArray.push({ from, to: key });
    if (below(5) === 0 && extra.checked && from + 1 < key) linkDataArray.push({ from: from + 1, to: key });
  }
  element.model = { nodeDataArray, linkDataArray };
}

function arrange(text) {
  problem.textContent = '';
  element.layout = layout.value = text;
}

element.addEventListener('go-error', (event) => {
  problem.textContent = event.detail.message;
  event.preventDefault();
});
preset.addEventListener('change', () => arrange(preset.value));
layout.addEventListener('change', () => arrange(layout.value));
for (const control of [count, extra]) control.addEventListener('change', generate);
generate();
