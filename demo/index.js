const MOST_ENTRIES = 100;
const EVENTS = [
  'go-ready',
  'go-selection-change',
  'go-model-change',
  'go-transaction',
  'go-part-click',
  'go-part-dblclick',
  'go-part-contextmenu',
  'go-before-link',
  'go-link-drawn',
  'go-before-delete',
  'go-text-edit',
  'go-error',
];

const log = document.querySelector('.log');

function show({ type, detail }) {
  const entry = document.createElement('li');
  const name = document.createElement('b');
  name.textContent = type;
  // The detail of go-model-change also holds all the nodes and links, which would fill the list.
  const shown = type === 'go-model-change' ? detail.changes : detail;
  entry.append(
    name,
    shown ? JSON.stringify(shown, (_, value) => (typeof value === 'number' ? Math.round(value) : value), 1) : '',
  );
  log.prepend(entry);
  log.children[MOST_ENTRIES]?.remove();
}

for (const type of EVENTS) document.addEventListener(type, show);
