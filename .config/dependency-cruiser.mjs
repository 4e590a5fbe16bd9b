/** The folders of src/, lowest first. Each imports values only from those before it; types may come from anywhere. */
const LAYERS = [
  'diagnostics',
  'collections',
  'geometry',
  'color',
  'properties',
  'model',
  'algorithms',
  'surface',
  'objects',
  'layouts',
  'parts',
  'tools',
  'lanes',
  'diagram',
  'elements',
  'typings',
  'react',
];

const values = { dependencyTypesNot: ['type-only'] };
const folders = (names) => `^src/(${names.join('|')})/`;
const rule = (name, from, to) => ({ name, severity: 'error', from, to });

export default {
  forbidden: [
    ...LAYERS.slice(0, -1).map((layer, index) =>
      rule(
        `${layer}-imports-from-above`,
        { path: folders([layer]) },
        { path: folders(LAYERS.slice(index + 1)), ...values },
      ),
    ),
    rule('folder-has-no-layer', {}, { path: '^src/[^/]+/', pathNot: folders(LAYERS) }),
    rule('run-time-cycle', { path: '^src/' }, { circular: true, viaOnly: values }),
    rule('unresolved', {}, { couldNotResolve: true }),
    rule(
      'not-a-dependency',
      { path: '^src/' },
      { dependencyTypes: ['npm-dev', 'npm-no-pkg'], dependencyTypesNot: ['npm-peer', 'type-only'] },
    ),
    rule(
      'engine-imports-lit',
      { path: '^src/', pathNot: '^src/(elements/|react/|index)' },
      { path: 'node_modules/@?lit' },
    ),
  ],
  options: {
    // These refer to frameworks that only test/frameworks installs.
    exclude: { path: '^src/typings/.*\\.d\\.ts$' },
    doNotFollow: { path: 'node_modules' },
    tsPreCompilationDeps: true,
    tsConfig: { fileName: 'tsconfig.json' },
    enhancedResolveOptions: { exportsFields: ['exports'], conditionNames: ['import', 'default'] },
  },
};
