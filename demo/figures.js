const gallery = document.querySelector('go-diagram');
const sort = document.getElementById('sort');
const filter = document.getElementById('filter');

const NAMES = {
  Figures: [...go.Shape.getFigureGenerators().keys()].filter((name) => name !== 'None'),
  Arrowheads: [...go.Shape.getArrowheadGeometries().keys()],
};

function show() {
  const all = NAMES[sort.value];
  const names = all.filter((name) => name.toLowerCase().includes(filter.value.trim().toLowerCase()));
  gallery.model = new go.Model(names.map((name) => ({ name, category: sort.value })));
  document.getElementById('count').textContent = `${names.length} of ${all.length}`;
}

sort.addEventListener('change', show);
filter.addEventListener('input', show);
show();
