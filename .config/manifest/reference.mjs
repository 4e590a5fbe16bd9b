/** Writes the reference page of the elements from the manifest. */

/** Longer lists of choices, such as the figures, are shown in the demo instead. */
const MOST_CHOICES_LISTED = 16;

const INTRODUCTION = `# Elements

<!-- Generated from custom-elements.json by \`npm run manifest\`. -->

Every tag, with its attributes, properties, methods, events, slots and parts. [Data and events](data-and-events.md) and
[Templates and binding](templates-and-binding.md) explain how they work together, and [Theming](theming.md) lists the tokens.

A boolean attribute is true when present, unless its value is \`false\`. Attributes are live, and removing one restores the default.`;

const code = (text) => (text ? `\`${text}\`` : '');
const cell = (text = '') => text.replaceAll('|', '\\|');

function typeOf({ type }) {
  const text = type?.text.replace(' | (string & {})', '') ?? '';
  return text.split(' | ').length > MOST_CHOICES_LISTED ? 'a name' : code(text);
}

function table(headings, rows) {
  if (rows.length === 0) return [];
  return [[headings, headings.map(() => '---'), ...rows].map((row) => `| ${row.map(cell).join(' | ')} |`).join('\n')];
}

function signature({ name, parameters = [], return: result }) {
  const list = parameters.map((each) => `${each.name}${each.optional || each.default ? '?' : ''}`).join(', ');
  const type = result?.type.text ?? 'void';
  return code(`${name}(${list})${type === 'void' ? '' : `: ${type}`}`);
}

/** The classes behind a Diagram are one to its users. */
const familyOf = ({ inheritedFrom: { name } }) =>
  /^(Diagram|Permissions|Palette)/.test(name) ? 'Diagram' : /^(Link|Connection)/.test(name) ? 'Link' : name;

function describeElement({ tagName, description, members, attributes, events, slots = [], cssParts = [] }) {
  const named = (items) => items.map((each) => [code(each.name) || '(default)', each.description]);
  const typed = (items) => items.map((each) => [code(each.name), typeOf(each), each.description]);
  const mirrored = new Set(attributes.map(({ fieldName }) => fieldName));
  const families = [...new Set(attributes.filter((each) => each.inheritedFrom).map(familyOf))];
  const links = families.map((name) => `[${name}](#${name.toLowerCase()}-attributes)`);
  return [
    `## \`<${tagName}>\``,
    description,
    ...table(['Attribute', 'Type', 'Meaning'], typed(attributes.filter((each) => !each.inheritedFrom))),
    ...(links.length > 0 ? [`It also takes the attributes of ${links.join(', ')}.`] : []),
    ...table(
      ['Property', 'Type', 'Meaning'],
      typed(members.filter(({ kind, name }) => kind === 'field' && !mirrored.has(name))),
    ),
    ...table(
      ['Method', 'Meaning'],
      members.filter(({ kind }) => kind === 'method').map((each) => [signature(each), each.description]),
    ),
    ...table(['Event', 'Class', 'Meaning'], typed(events)),
    ...table(['Slot', 'Meaning'], named(slots)),
    ...table(['Part', 'Meaning'], named(cssParts)),
  ];
}

function describeFamilies(elements) {
  const families = new Map();
  for (const attribute of elements.flatMap(({ attributes }) => attributes).filter((each) => each.inheritedFrom)) {
    const known = families.get(familyOf(attribute)) ?? new Map();
    families.set(familyOf(attribute), known.has(attribute.name) ? known : known.set(attribute.name, attribute));
  }
  return [...families].flatMap(([name, attributes]) => [
    `### ${name} attributes`,
    ...table(
      ['Attribute', 'Type', 'Default', 'Meaning'],
      [...attributes.values()].map((each) => [code(each.name), typeOf(each), code(each.default), each.description]),
    ),
  ]);
}

export function referencePage({ modules }) {
  const isTemplate = ({ attributes }) => attributes.some(({ name }) => name === 'bind');
  const elements = modules.flatMap(({ declarations }) => declarations).sort((a, b) => isTemplate(a) - isTemplate(b));
  return [
    INTRODUCTION,
    ...elements.flatMap(describeElement),
    '## Attributes from the engine',
    "Each simple property of an engine class is an attribute in kebab case. The defaults are the engine's; those that the elements change are listed in [Theming](theming.md#what-the-elements-change).",
    ...describeFamilies(elements),
  ].join('\n\n');
}
