const SYSTEM_ERRORS: Record<string, string | undefined> = {
  ENOENT: 'no such file',
  EACCES: 'permission denied',
  EISDIR: 'is a directory; pass -r to read the files in it',
  Z_BUF_ERROR: 'the gzip data is cut off',
  Z_DATA_ERROR: 'the gzip data is damaged',
};

/** The library's messages name its options. Each is replaced by what a user of the command can do. */
const ADVICE: readonly (readonly [RegExp, string])[] = [
  [/the option (recover|encoding)\b/g, '--$1'],
  [/needs the option extendedSyntax/g, 'is not allowed under --strict'],
  [
    /Building by path needs the option allowCreate/g,
    'The command cannot build by path; --set and --delete edit XML',
  ],
  [
    /needs the option documentLoader/g,
    'is not available in the command; name the files as arguments',
  ],
  [/\{ namespaces: \{ '([^']*)': "([^"]*)" \} \}, or set ignoreNamespaces/g, '--ns $1=$2'],
  [/pass \{ functions: extraFunctions \}/g, 'leave out --strict'],
  [/; pass \{ functions: \{ '[^']*': … \} \}/g, ''],
  [/it needs the option allowCreate/g, 'use --set'],
  [/ of extraFunctions, or the option distinct/g, ''],
  [/timeoutMs allows/g, '--timeout allows'],
];

/** A message of the library, in the command's terms. */
export function inCommandTerms(message: string): string {
  return ADVICE.reduce((text, [pattern, advice]) => text.replace(pattern, advice), message);
}

/** What to tell the user of an error. */
export function describeError(error: unknown): string {
  if (!(error instanceof Error)) return String(error);
  return (
    SYSTEM_ERRORS[(error as NodeJS.ErrnoException).code ?? ''] ?? inCommandTerms(error.message)
  );
}
