// The layers of core, lowest first. docs/architecture.md says what each is for.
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

const inCore = (folders) => `^packages/core/src/(${folders.join('|')})`;

// Jaxen's `Expr.evaluate` and its functions take a `Context`, so lower layers may name those types.
const CONTEXT_TYPES = inCore(['api/context/', 'model/values/conversions']);

// Jaxen's `DefaultNavigator.parseXPath` makes an XPath object, which needs a navigator.
const PARSE_XPATH_CIRCLE = inCore([
  'api/default-navigator',
  'api/base-xpath',
  'api/context/context-support',
]);

const upwards = LAYERS.slice(0, -1).flatMap((layer, i) => {
  const rule = {
    name: `${layer}-imports-only-downwards`,
    severity: 'error',
    from: { path: inCore([`${layer}/`]) },
  };
  const path = inCore(LAYERS.slice(i + 1).map((above) => `${above}/`));
  return [
    { ...rule, to: { path, dependencyTypesNot: ['type-only'] } },
    { ...rule, to: { path, pathNot: CONTEXT_TYPES } },
  ];
});

const runTimeCircle = { circular: true, viaOnly: { dependencyTypesNot: ['type-only'] } };

export default {
  forbidden: [
    ...upwards,
    {
      name: 'no-run-time-circle',
      severity: 'error',
      from: { pathNot: PARSE_XPATH_CIRCLE },
      to: runTimeCircle,
    },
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
