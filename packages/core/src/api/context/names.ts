/** The key under which a function or variable is kept: `local`, or `{uri}local`. */
export function expandedName(uri: string | null, localName: string): string {
  return uri ? `{${uri}}${localName}` : localName;
}

/** Looks a name up by its URI, and failing that as it was written, with its prefix. */
export function lookUp<T>(
  table: Readonly<Record<string, T>>,
  uri: string | null,
  prefix: string | null,
  localName: string,
): T | undefined {
  const key = expandedName(uri, localName);
  if (Object.hasOwn(table, key)) return table[key];
  const written = prefix && `${prefix}:${localName}`;
  return written && Object.hasOwn(table, written) ? table[written] : undefined;
}

/** A copy of a record in which `__proto__` is an ordinary key. */
export function tableOf<T>(record?: Readonly<Record<string, T>>): Record<string, T> {
  return Object.assign(Object.create(null) as Record<string, T>, record);
}
