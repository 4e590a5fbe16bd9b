const [flow, file, status] = ['flow', 'file', 'status'].map((id) => document.getElementById(id));

const paint =
  (color) =>
  ({ key }) =>
    (flow.nodes = flow.nodes.map((node) => (node.key === key ? { ...node, color } : node)));

const ACTIONS = {
  open: () => file.click(),
  add: () => flow.place([{ text: 'Step' }]),
  plain: paint(undefined),
  green: paint('light-dark(#d3f5df, #1c4030)'),
  red: paint('light-dark(#ffdfe1, #52252c)'),
};
document.addEventListener('go-action', ({ detail }) => ACTIONS[detail.action](detail));

file.addEventListener('change', () => {
  status.textContent = '';
  // A file that cannot be opened also fires go-error, which shows the reason.
  flow.load(file.files[0]).catch(() => {});
  file.value = '';
});
flow.addEventListener('go-error', ({ detail }) => (status.textContent = detail.message));
