// Which package, and which layer of core, may import which, types included. `circles.config.mjs` forbids run-time circles.

// The layers, lowest first. docs/architecture.md says what each is for.
const LAYERS = [
  'syntax',
  'model',
  'functions',
  'rewrite',
  'runtime',
  'compile',
  'api',
  'document-index',
  '(toolbox|templates|create-navigator|check-navigator)',
];

const inCore = (paths) => `^packages/core/src/(${paths.join('|')})`;

// In Jaxen's design `Expr.evaluate` and every function take a `Context` and give a value. So the
// files that declare or call them may name those two types, and nothing else that stands above them.
const USERS_OF_CONTEXT = inCore([
  'syntax/expr\\.ts',
  'functions/(define|dynamic-functions)\\.ts',
  'runtime/run\\.ts',
  'compile/building/set-value\\.ts',
]);
const CONTEXT_TYPES = inCore(['api/context/context\\.ts', 'model/values/conversions\\.ts']);

const upwards = LAYERS.slice(0, -1).flatMap((layer, i) => {
  const rule = { name: `${layer}-imports-only-downwards`, severity: 'error' };
  const from = { path: inCore([`${layer}/`]) };
  const to = { path: inCore(LAYERS.slice(i + 1).map((above) => `${above}/`)) };
  return [
    { ...rule, from, to: { ...to, dependencyTypesNot: ['type-only'] } },
    { ...rule, from, to: { ...to, pathNot: CONTEXT_TYPES } },
    { ...rule, from: { ...from, pathNot: USERS_OF_CONTEXT }, to },
  ];
});

// The packages, lowest first.
const PACKAGES = [
  'core',
  'reader',
  'navigator-parts',
  'dom|linkedom|domhandler|fast-xml-parser|object',
  'xml',
  'compat|override',
  'documents',
  'cli|playground',
];

const inPackages = (names) => `^packages/(${names.join('|')})/`;

const packagesUpwards = PACKAGES.slice(0, -1).map((names, i) => ({
  name: 'packages-import-only-downwards',
  severity: 'error',
  from: { path: inPackages([names]) },
  to: { path: inPackages(PACKAGES.slice(i + 1)) },
}));

export default {
  forbidden: [
    ...packagesUpwards,
    ...upwards,
    {
      name: 'core-has-no-dependency',
      severity: 'error',
      from: { path: '^packages/core/' },
      to: { pathNot: '^packages/core/' },
    },
  ],
  options: {
    exclude: '\\.test\\.ts$|/dist/|^packages/(tests|tools)/',
    doNotFollow: 'node_modules',
    tsPreCompilationDeps: true,
    tsConfig: { fileName: 'tsconfig.json' },
  },
};
