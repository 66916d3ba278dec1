import type { DomNode } from '@anyxpath/dom';
import * as api from './api.js';
import { parseFor, type ParsedXPath } from './parse.js';
import type { XPathNSResolver } from './resolvers.js';
import {
  createSelectFunctions,
  type SelectSingleReturnType,
  type XPathSelect,
  type XPathSelectWithResolver,
} from './select.js';
import { LEGACY } from './version.js';

export * from './api.js';

const legacy = createSelectFunctions(LEGACY);

/** As `xpath` 0.0.34's: `undefined` for no match if `single`. */
export const select: XPathSelect = legacy.select;

/** As `xpath` 0.0.34's: `undefined` for no match. */
export const select1 = (expression: string, node: DomNode): SelectSingleReturnType =>
  select(expression, node, true);

/** As `xpath` 0.0.34's: `undefined` for no match if `single`. */
export const selectWithResolver: XPathSelectWithResolver = legacy.selectWithResolver;

/** Makes a `select` function that knows the given prefixes, and no others. */
export function useNamespaces(namespaces: Readonly<Record<string, string>>): XPathSelect {
  return legacy.useNamespaces(namespaces);
}

/** Parses an expression once, for evaluation with variables and custom functions. */
export function parse(expression: string): ParsedXPath {
  return parseFor(LEGACY, expression);
}

/** Compiles an expression, as `xpath.createExpression` does. */
export function createExpression(
  expression: string,
  resolver?: XPathNSResolver | null,
): api.XPathExpression {
  return new api.XPathExpression(expression, resolver, LEGACY);
}

/** Evaluates an expression for a result type, as `xpath.evaluate` does. */
export function evaluate(
  expression: string,
  contextNode: DomNode,
  resolver?: XPathNSResolver | null,
  type?: number | null,
  result?: unknown,
): api.XPathResult {
  return createExpression(expression, resolver).evaluate(contextNode, type, result);
}

/** All of the above as one object, for `import xpath from …`. */
const xpath: typeof api = {
  ...api,
  select,
  select1,
  selectWithResolver,
  useNamespaces,
  parse,
  createExpression,
  evaluate,
};
export default xpath;
