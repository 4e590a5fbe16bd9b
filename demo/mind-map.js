const map = document.querySelector('go-diagram');

// Siblings keep the order in which they stand, so a drag changes it. A new idea has no place yet, and comes last.
const heightOf = ({ node }) => (node.position.isReal() ? node.position.y : Number.MAX_VALUE);
map.diagram.layout.comparer = (one, other) => heightOf(one) - heightOf(other);
map.diagram.addDiagramListener('SelectionMoved', ({ diagram }) => diagram.layout.invalidateLayout());

map.addEventListener('go-action', ({ detail: { key, data } }) => {
  const idea = { parent: key, text: 'Idea', color: data.color ?? '#dd5c84' };
  map.commit(({ model }) => model.addNodeData(idea), 'Add an idea');
  map.selection = { nodes: [idea.key] };
  // The button's own tool has to finish before the editor can start.
  map.updateComplete.then(() => map.diagram.commandHandler.editTextBlock());
});
