import type { DomNode } from '@anyxpath/dom';
import * as api from './api.js';

export * from './api.js';

// Up to version 0.0.34, `xpath` gives `undefined` for no match, although its types say `null`.
function withUndefined<F extends (...args: never[]) => unknown>(query: F): F {
  return ((...args) => query(...args) ?? undefined) as F;
}

/** As in the main entry, but `undefined` for no match if `single`. */
export const select: typeof api.select = withUndefined(api.select);

/** As in the main entry, but `undefined` for no match. */
export const select1: (expression: string, node: DomNode) => api.SelectSingleReturnType =
  withUndefined(api.select1);

/** As in the main entry, but `undefined` for no match if `single`. */
export const selectWithResolver: typeof api.selectWithResolver = withUndefined(
  api.selectWithResolver,
);

/** As in the main entry, but its function gives `undefined` for no match if `single`. */
export function useNamespaces(namespaces: Readonly<Record<string, string>>): api.XPathSelect {
  return withUndefined(api.useNamespaces(namespaces));
}

/** As in the main entry, but its `select1` gives `undefined` for no match. */
export function parse(expression: string): api.ParsedXPath {
  const parsed = api.parse(expression);
  return { ...parsed, select1: withUndefined(parsed.select1) };
}

/** All of the above as one object, for `import xpath from …`. */
const xpath: typeof api = { ...api, select, select1, selectWithResolver, useNamespaces, parse };
export default xpath;
