/** The elements of a manifest, each with the names of the properties that can be set and have no attribute. */
export function elementsOf(manifest) {
  return manifest.modules.flatMap(({ declarations }) =>
    declarations.map((element) => {
      const reflected = element.attributes.map(({ fieldName }) => fieldName);
      const fields = element.members.filter(({ kind, readonly }) => kind === 'field' && !readonly);
      const names = fields.map(({ name }) => name).filter((name) => !reflected.includes(name));
      // A selection names parts, so it is set after the data.
      return { ...element, properties: names.toSorted((a, b) => (a === 'selection') - (b === 'selection')) };
    }),
  );
}
