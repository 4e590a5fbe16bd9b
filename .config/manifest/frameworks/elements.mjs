/** The elements of a manifest, each with the names of the properties that can be set and have no attribute. */
export function elementsOf(manifest) {
  return manifest.modules.flatMap(({ declarations }) =>
    declarations.map((element) => {
      const reflected = element.attributes.map(({ fieldName }) => fieldName);
      const fields = element.members.filter(({ kind, readonly }) => kind === 'field' && !readonly);
      return { ...element, properties: fields.map(({ name }) => name).filter((name) => !reflected.includes(name)) };
    }),
  );
}
