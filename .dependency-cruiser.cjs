/** What each package may import besides itself. `src` stands above them all. */
const BELOW = {
  core: [],
  zx: ['core'],
  numberfield: ['core', 'zx'],
  multivariate: ['core', 'zx', 'numberfield'],
  functionfield: ['core', 'zx', 'numberfield', 'multivariate'],
  bench: ['core'],
};

module.exports = {
  forbidden: [
    {
      name: 'no-cycles',
      severity: 'error',
      comment: 'Types may refer to each other, as a ring and its polynomials do. Code may not.',
      from: {},
      to: { circular: true, viaOnly: { dependencyTypesNot: ['type-only'] } },
    },
    ...Object.entries(BELOW).map(([name, below]) => ({
      name: `${name}-imports-downwards`,
      severity: 'error',
      from: { path: `^packages/${name}/` },
      to: { path: '^(src|packages)/', pathNot: `^packages/(${[name, ...below].join('|')})/` },
    })),
    {
      name: 'only-through-the-index',
      severity: 'error',
      from: { path: '^(src|packages/[^/]+)/' },
      to: { path: '^packages/', pathNot: ['^$1/', '^packages/[^/]+/src/index\\.ts$'] },
    },
  ],
  options: {
    doNotFollow: { path: 'node_modules' },
    exclude: { path: '/node_modules/' },
    tsPreCompilationDeps: true,
    tsConfig: { fileName: 'tsconfig.json' },
  },
};
