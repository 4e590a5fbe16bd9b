const element = document.querySelector('go-diagram');
const { preset, layout, count, links, routing } = Object.fromEntries(
  [...document.querySelectorAll('.controls [id]')].map((each) => [each.id, each]),
);
const problem = document.getElementById('problem');
const COLORS = [
  'light-dark(#dbe6ff, #25345e)',
  'light-dark(#d3f5df, #1c4030)',
  'light-dark(#fff1c2, #4a3c17)',
  'light-dark(#ffdfe1, #52252c)',
];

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
    if (below(5) === 0 && links.value === 'A graph' && from + 1 < key) linkDataArray.push({ from: from + 1, to: key });
  }
  element.model = { nodeDataArray, linkDataArray: links.value === 'None' ? [] : linkDataArray };
}

function arrange(text) {
  problem.textContent = '';
  element.layout = layout.value = text;
}

element.addEventListener('go-error', (event) => {
  problem.textContent = event.detail.message;
  event.preventDefault();
});
preset.addEventListener('change', () => {
  const { dataset } = preset.selectedOptions[0];
  links.value = dataset.links ?? 'A graph';
  element.routing = routing.value = dataset.routing ?? 'Normal';
  arrange(preset.value);
  generate();
});
routing.addEventListener('change', () => (element.routing = routing.value));
layout.addEventListener('change', () => arrange(layout.value));
for (const control of [count, links]) control.addEventListener('change', generate);
generate();
