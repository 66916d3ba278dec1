import { FilterExpr, FunctionCall, LocationPath, XPathTypeError, type Expr } from '@anyxpath/core';
import type { DomNode } from '@anyxpath/dom';

const CONTEXT_FUNCTIONS = [
  'string',
  'string-length',
  'normalize-space',
  'number',
  'name',
  'local-name',
  'namespace-uri',
];

function readsContext(expr: Expr): boolean {
  if (expr instanceof LocationPath)
    return typeof expr.start === 'string' || readsContext(expr.start);
  if (expr instanceof FilterExpr) return readsContext(expr.operand);
  if (expr instanceof FunctionCall && !expr.prefix) {
    if (expr.localName === 'id' || expr.localName === 'lang') return true;
    if (expr.args.length === 0) return CONTEXT_FUNCTIONS.includes(expr.localName);
  }
  return expr.getChildren().some(readsContext);
}

/** Throws if an expression needs a context node and has none, where `not(//Signature)` would be true. */
export function checkContext(expr: Expr, node: DomNode | null | undefined): void {
  const isEmptyList =
    node?.nodeType === undefined && (node as { length?: number } | null)?.length === 0;
  const isMissing = node == null || isEmptyList;
  if (isMissing && readsContext(expr))
    throw new XPathTypeError(
      'NOT_A_NODE',
      'Context node not found: the expression needs a node to start from',
    );
}
