import type { DomNode } from '@anyxpath/dom';
import type { XPathNSResolver } from './resolvers.js';
import { CURRENT } from './version.js';
import { XPathExpression } from './w3c/xpath-expression.js';
import type { XPathResult } from './w3c/xpath-result.js';

/** Compiles an expression, as `xpath.createExpression` does. */
export function createExpression(
  expression: string,
  resolver?: XPathNSResolver | null,
): XPathExpression {
  return new XPathExpression(expression, resolver, CURRENT);
}

/** Evaluates an expression for a result type, as `xpath.evaluate` does. */
export function evaluate(
  expression: string,
  contextNode: DomNode,
  resolver?: XPathNSResolver | null,
  type?: number | null,
  result?: unknown,
): XPathResult {
  return createExpression(expression, resolver).evaluate(contextNode, type, result);
}
