// Most predicates and templates ask for a field of a record: `price`, `@id` or `text()`. Its first node
// is found by one plain method, and not by a walk that hands nodes to a sink.
import type { Compiler } from '../../compile/compiler.js';
import type { Evaluator, Sink } from '../../runtime/run.js';
import { LocationPath, type Expr } from '../../syntax/expr.js';
import type { BaseIndex } from '../base-index.js';
import { NONE } from '../columns.js';

/** The nodes of one child or attribute step without predicates. */
interface Field {
  /** The first from a node, or `NONE`. */
  first(node: number): number;
}

function fieldOf(
  compiler: Compiler<number>,
  index: BaseIndex<unknown>,
  expr: Expr,
): Field | undefined {
  if (!(expr instanceof LocationPath) || expr.start !== 'context' || expr.steps.length !== 1)
    return undefined;
  const [step] = expr.steps;
  if (!step.axis || step.create || step.predicates.length > 0) return undefined;
  if (step.axis === 'child') return index.select(compiler.filterOf(step)).children;
  return step.axis === 'attribute' && step.test.type === 'name'
    ? index.select(compiler.filterOf(step)).attributes
    : undefined;
}

/** The first node of a field. */
export function compileFirstOfField(
  compiler: Compiler<number>,
  index: BaseIndex<unknown>,
  expr: Expr,
): Evaluator<number, number | null> | undefined {
  const field = fieldOf(compiler, index, expr);
  if (!field) return undefined;
  return (node) => {
    const row = field.first(node);
    return row === NONE ? null : row;
  };
}

/** `[a]` and `[not(a)]`. */
export function compileFieldExists(
  compiler: Compiler<number>,
  index: BaseIndex<unknown>,
  expr: Expr,
): Sink<number> | undefined {
  const negated = compiler.analysis.isCall(expr, 'not', 1) ? expr.args[0] : undefined;
  const field = fieldOf(compiler, index, negated ?? expr);
  const wantsNone = negated !== undefined;
  return field && ((node) => (field.first(node) === NONE) === wantsNone);
}
