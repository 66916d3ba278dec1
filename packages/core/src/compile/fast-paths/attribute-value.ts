import type { NodeFilter } from '../../model/navigator.js';
import { LocationPath, type Expr } from '../../syntax/expr.js';
import type { Compiler } from '../compiler.js';

/**
 * Splits `a/@k` into `a` and a filter for `k`, so that the value can be read without making a node.
 * Valid when the step names one attribute in full; any other expression comes back whole.
 */
export function splitAttribute<N>(compiler: Compiler<N>, expr: Expr): [Expr, NodeFilter?] {
  // In an index an attribute is a row like any other, which costs nothing to make.
  if (!compiler.optimizes || compiler.index || !(expr instanceof LocationPath)) return [expr];
  const last = expr.steps.at(-1);
  if (last?.axis !== 'attribute' || last.predicates.length) return [expr];
  const filter = compiler.filterOf(last);
  if (filter.localName === null || filter.uri === null) return [expr];
  return [new LocationPath(expr.start, expr.steps.slice(0, -1)), filter];
}
