// Imports point down this list only.
const layers = [
  'cli',
  'report',
  'audit',
  'theories',
  'packages',
  'prover',
  'opentheory',
  'models',
  'syntax',
  'kernel',
];
const project = '^(spec|generators|src)/';
const rule = (name, from, to) => ({ name, severity: 'error', from: { path: from }, to });

export default {
  forbidden: [
    ...layers.slice(1).map((layer, index) =>
      rule(`${layer}-imports-down`, `^src/${layer}/`, {
        path: `^src/(${layers.slice(0, index + 1).join('|')}|index)[/.]`,
      }),
    ),
    rule('kernel-stands-alone', '^src/kernel/', { pathNot: '^src/kernel/' }),
    rule('kernel-has-one-door', '^src/(?!kernel/)', {
      path: '^src/kernel/',
      pathNot: '^src/kernel/index\\.ts$',
    }),
    rule('model-stands-alone', '^spec/', { path: project, pathNot: '^spec/' }),
    rule('generators-see-only-the-model', '^generators/', { path: '^src/' }),
    rule('meaning-is-free-of-syntax-code', '^spec/semantics/', {
      path: '^spec/(language/(alpha|substitution)|calculi/)',
      reachable: true,
    }),
  ],
  options: {
    doNotFollow: { path: 'node_modules' },
    tsPreCompilationDeps: true,
    tsConfig: { fileName: 'tsconfig.json' },
  },
};
