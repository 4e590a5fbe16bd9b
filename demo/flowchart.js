const flow = document.getElementById('flow');
const byId = (id) => document.getElementById(id);

async function download(format) {
  const link = document.createElement('a');
  link.href = URL.createObjectURL(await flow.export(format));
  link.download = `flowchart.${format}`;
  link.click();
  URL.revokeObjectURL(link.href);
}

const BUTTONS = {
  open: () => byId('file').click(),
  save: () => download('json'),
  export: () => download('svg'),
  undo: () => flow.undo(),
  redo: () => flow.redo(),
  fit: () => flow.zoomToFit(),
};
for (const [id, act] of Object.entries(BUTTONS)) byId(id).addEventListener('click', act);

const ACTIONS = {
  add: () => flow.place([{ text: 'Step' }]),
  rename: () => flow.diagram.commandHandler.editTextBlock(),
  delete: () => flow.diagram.commandHandler.deleteSelection(),
};
flow.addEventListener('go-action', ({ detail }) => ACTIONS[detail.action]());

byId('file').addEventListener('change', ({ target }) => {
  // A file that cannot be opened also fires go-error, which shows the reason.
  flow.load(target.files[0]).catch(() => {});
  target.value = '';
});

function showState({ canUndo = false, canRedo = false } = {}) {
  byId('undo').disabled = !canUndo;
  byId('redo').disabled = !canRedo;
  byId('status').textContent = '';
}
flow.addEventListener('go-ready', () => showState());
flow.addEventListener('go-transaction', ({ detail }) => detail.phase !== 'start' && showState(detail));
flow.addEventListener('go-error', ({ detail }) => (byId('status').textContent = detail.message));
