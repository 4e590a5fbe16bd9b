/** Gives each demo page the navigation, a switch for the colour scheme, and a view of its own source. */
const PAGES = [
  ['index.html', 'Start'],
  ['app.html', 'A whole app'],
  ['flowchart.html', 'Flowchart'],
  ['org-chart.html', 'Org chart'],
  ['state-chart.html', 'State chart'],
  ['entities.html', 'Entities'],
  ['swim-lanes.html', 'Swim lanes'],
  ['kanban.html', 'Kanban'],
  ['mind-map.html', 'Mind map'],
  ['data-flow.html', 'Data flow'],
  ['html-nodes.html', 'HTML in nodes'],
  ['dependencies.html', 'Dependencies'],
  ['packed.html', 'Packed circles'],
  ['large.html', '100,000 nodes'],
  ['layouts.html', 'Layouts'],
  ['figures.html', 'Figures'],
  ['theming.html', 'Theming'],
  ['playground.html', 'Playground'],
];
const SCHEMES = { Auto: 'light dark', Light: 'light', Dark: 'dark' };

const make = (tag, properties, ...children) => {
  const element = Object.assign(document.createElement(tag), properties);
  element.append(...children);
  return element;
};

function navigation() {
  const here = location.pathname.split('/').at(-1) || 'index.html';
  const links = PAGES.map(([href, name]) => make('a', { href, ariaCurrent: href === here ? 'page' : null }, name));
  return make('nav', { ariaLabel: 'Demos' }, ...links);
}

function schemeSwitch() {
  const select = make(
    'select',
    { ariaLabel: 'Colour scheme' },
    ...Object.keys(SCHEMES).map((name) => new Option(name)),
  );
  const apply = () => (document.documentElement.style.colorScheme = SCHEMES[select.value]);
  select.value = sessionStorage.getItem('scheme') ?? 'Auto';
  select.addEventListener('change', () => {
    sessionStorage.setItem('scheme', select.value);
    apply();
  });
  apply();
  return select;
}

document.body.prepend(
  make(
    'header',
    { className: 'site' },
    make('a', { href: 'index.html', className: 'brand' }, 'Graph Objects'),
    navigation(),
    schemeSwitch(),
  ),
);

/** Comments, strings, and the names of tags and keywords. */
const NOTABLE =
  /(<!--.*?-->|\/\*.*?\*\/|(?<=^|\s)\/\/[^\n]*)|("[^"\n]*"|'[^'\n]*'|`[^`]*`)|(<\/?[\w-]+|\b(?:const|let|function|return|await|async|new|for(?= ))\b)/gs;

function listing(title, text) {
  const indent = text.match(/^ */)[0];
  const pieces = text
    .replaceAll(new RegExp(`^${indent}`, 'gm'), '')
    .trim()
    .split(NOTABLE);
  // Splitting gives plain text and the three groups in turn.
  const styled = pieces.flatMap((piece, index) =>
    !piece
      ? []
      : index % 4 === 0
        ? piece
        : make('span', { className: ['comment', 'string', 'name'][(index % 4) - 1] }, piece),
  );
  return make('section', { className: 'side source' }, make('h2', {}, title), make('pre', { tabIndex: 0 }, ...styled));
}

async function showSource() {
  const read = async (url) => (await fetch(url)).text();
  const page = await read(location.href);
  const parts = {
    Markup: page.match(/<p class="lead">.*?<\/p>\n(.*)<\/main>/s)[1],
    Style: page.match(/<style>\n(.*)<\/style>/s)?.[1],
    Script: await Promise.all(
      [...document.querySelectorAll('script[src]:not([src*="/"])')].map(({ src }) => read(src)),
    ).then((all) => all.join('')),
  };
  const listings = Object.entries(parts).flatMap(([title, text]) => (text ? listing(title, text) : []));
  document.body.append(make('aside', { className: 'sources', ariaLabel: 'Source' }, ...listings));
}

document.querySelector('.site [aria-current]')?.scrollIntoView({ block: 'nearest', inline: 'center' });
// A page that was opened from a file may not read itself.
if (location.protocol !== 'file:') showSource();
