const ATTRIBUTE_LIST = /<!--[^]*?-->|<!ATTLIST\s+(\S+)((?:[^>"']|"[^"]*"|'[^']*')*)>/g;

/** The attributes that an internal DTD subset declares as IDs, each as `element attribute`. */
export function declaredIds(internalSubset: string): Set<string> {
  const ids = new Set<string>();
  for (const [, element, list = ''] of internalSubset.matchAll(ATTRIBUTE_LIST)) {
    const withoutValues = list.replace(/"[^"]*"|'[^']*'|\([^)]*\)/g, ' # ');
    for (const [, name] of withoutValues.matchAll(/\s([^\s#]+)\s+ID(?=\s)/g))
      ids.add(`${element} ${name}`);
  }
  return ids;
}
