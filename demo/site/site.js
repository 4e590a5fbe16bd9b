/** Gives each demo page the same header: the navigation, and a switch for the colour scheme. */
const PAGES = [
  ['index.html', 'Start'],
  ['flowchart.html', 'Flowchart'],
  ['dependencies.html', 'Dependencies'],
  ['figures.html', 'Figures'],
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
