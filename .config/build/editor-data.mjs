/** The manifest in the "custom data" formats from which editors complete HTML and CSS. */
const elementsOf = ({ modules }) => modules.flatMap(({ declarations }) => declarations);

function valuesOf({ type }) {
  const words = type?.text === 'boolean' ? ['true', 'false'] : (type?.text.match(/(?<=(^|\| )')[^']+/g) ?? []);
  return words.length > 0 ? words.map((name) => ({ name })) : undefined;
}

export function htmlData(manifest) {
  const tags = elementsOf(manifest).map(({ tagName, description, attributes }) => ({
    name: tagName,
    description,
    attributes: attributes.map((each) => ({ name: each.name, description: each.description, values: valuesOf(each) })),
  }));
  return { version: 1.1, tags };
}

export function cssData(manifest) {
  const tokens = elementsOf(manifest).flatMap(({ cssProperties = [] }) => cssProperties);
  const byName = new Map(tokens.map(({ name, description }) => [name, { name, description }]));
  return { version: 1.1, properties: [...byName.values()] };
}
