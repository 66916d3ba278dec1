import { nearestName } from '../../model/values/strings.js';

/** The options of core, and of the navigator packages. */
const KNOWN_OPTIONS = [
  ...[
    'namespaces',
    'variables',
    'functions',
    'extendedSyntax',
    'allowCreate',
    'defaultElementNamespace',
  ],
  ...['namespacesFromContext', 'ignoreNamespaces', 'timeoutMs', 'documentLoader', 'optimize'],
  ...['sortBy', 'distinct', 'mode', 'parserOptions', 'typeProperty', 'skipProperties'],
  'unprefixedNames',
];

/** Points out each option that nothing reads. */
export function diagnoseOptions(options: object): string[] {
  return Object.keys(options)
    .filter((name) => !KNOWN_OPTIONS.includes(name))
    .map((name) => {
      const nearest = nearestName(name, KNOWN_OPTIONS);
      return `The option "${name}" is unknown, and is ignored.${nearest ? ` Did you mean "${nearest}"?` : ''}`;
    });
}
