import { XPathError, type Advice } from '@anyxpath/core';

const SYSTEM_ERRORS: Record<string, string | undefined> = {
  ENOENT: 'no such file',
  EACCES: 'permission denied',
  EISDIR: 'is a directory; pass -r to read the files in it',
  ENOSPC: 'no space is left on the device',
  EFBIG: 'the file would be larger than is allowed',
  EROFS: 'the file system is read-only',
  Z_BUF_ERROR: 'the gzip data is cut off',
  Z_DATA_ERROR: 'the gzip data is damaged',
};

const LEAVE_OUT_STRICT = 'leave out --strict';

/** What a user of the command can do, for each option of the library. */
const REMEDIES: Record<string, ((value: Advice['value']) => string | undefined) | undefined> = {
  recover: () => '--recover repairs this',
  encoding: () => 'state the real encoding with --encoding',
  extendedSyntax: () => LEAVE_OUT_STRICT,
  functions: (value) => (value === 'extraFunctions' ? LEAVE_OUT_STRICT : undefined),
  namespaces(value = 'PREFIX') {
    const [[prefix, uri]] = typeof value === 'string' ? [[value, 'URI']] : Object.entries(value);
    return `pass --ns ${prefix}=${uri}`;
  },
  variables: (name) => `pass --var ${typeof name === 'string' ? name : 'NAME'}=VALUE`,
  defaultElementNamespace: () => LEAVE_OUT_STRICT,
  distinct: () => 'use set:distinct()',
  allowCreate: () => 'the command creates nodes with --put, and sets them with --set',
  documentLoader: () => 'the command reads only the files that are its arguments',
  'max-old-space-size': () => 'NODE_OPTIONS=--max-old-space-size=MB gives it a larger one',
  timeoutMs: () => 'it took longer than --timeout allows',
  maxRecordBytes: () => 'choose smaller records, or raise the limit with --max-record-size',
};

/** The library's advice in the command's terms, or nothing if the command has no such option. */
export function remedyFor({ option, value }: Advice): string | undefined {
  return REMEDIES[option]?.(value);
}

/** What to tell the user of an error. */
export function describeError(error: unknown): string {
  if (!(error instanceof Error)) return String(error);
  if (error instanceof XPathError && error.advice) {
    const remedy = remedyFor(error.advice);
    return remedy ? `${error.fact}; ${remedy}` : error.fact;
  }
  return SYSTEM_ERRORS[(error as NodeJS.ErrnoException).code ?? ''] ?? error.message;
}

/** An error that says more than its cause, before or after the cause's own words. */
export function explained(cause: unknown, before: string, after = ''): Error {
  return new Error(before + describeError(cause) + after, { cause });
}
