const [flow, file, status] = ['flow', 'file', 'status'].map((id) => document.getElementById(id));

const ACTIONS = {
  open: () => file.click(),
  add: () => flow.place([{ text: 'Step' }]),
};
document.addEventListener('go-action', ({ detail }) => ACTIONS[detail.action]());

file.addEventListener('change', () => {
  status.textContent = '';
  // A file that cannot be opened also fires go-error, which shows the reason.
  flow.load(file.files[0]).catch(() => {});
  file.value = '';
});
flow.addEventListener('go-error', ({ detail }) => (status.textContent = detail.message));
