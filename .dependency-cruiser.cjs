/** What each package may import besides itself. `src` stands above them all. */
const BELOW = {
  core: [],
  zx: ['core'],
  numberfield: ['core', 'zx'],
  multivariate: ['core', 'zx', 'numberfield'],
  functionfield: ['core', 'zx', 'numberfield', 'multivariate'],
  bench: ['core', 'zx', 'numberfield', 'multivariate', 'functionfield'],
};

/** The wings of core, lowest first. Errors and deadlines, which all four need, lie beside them. */
const WINGS = ['kernels', 'algebra', 'text', 'framework'];
const CORE = '^packages/core/src';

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
    ...WINGS.map((wing, level) => ({
      name: `${wing}-imports-downwards`,
      severity: 'error',
      comment: 'A test may still write its polynomials as text.',
      from: { path: `${CORE}/${wing}/`, pathNot: '\\.test\\.ts$' },
      to: {
        path: `${CORE}/`,
        pathNot: `${CORE}/(${WINGS.slice(0, level + 1).join('|')})/|/(errors|deadline)\\.ts$`,
      },
    })),
    {
      name: 'only-kernels-know-webassembly',
      severity: 'error',
      from: { pathNot: `${CORE}/kernels/` },
      to: { path: `${CORE}/kernels/generated/` },
    },
    {
      name: 'site-uses-the-published-interface',
      severity: 'error',
      from: { path: '^site/' },
      to: { path: '^(src|packages|dist)/', dependencyTypesNot: ['aliased-tsconfig-paths'] },
    },
    {
      name: 'nothing-imports-the-site',
      severity: 'error',
      from: { pathNot: '^site/' },
      to: { path: '^site/' },
    },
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
