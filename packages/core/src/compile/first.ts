import type { Evaluator } from '../runtime/run.js';
import { LocationPath, UnionExpr, type Expr } from '../syntax/expr.js';
import { isContextNode } from '../syntax/forms.js';
import type { Compiler, Frequency } from './compiler.js';
import { compileFirstBelow } from './fast-paths/first-below.js';
import { PathPlan } from './paths/path-plan.js';

/** Compiles the search for an expression's first node in document order. */
export function compileFirst<N>(
  compiler: Compiler<N>,
  expr: Expr,
  frequency: Frequency,
): Evaluator<N, N | null> {
  if (isContextNode(expr)) return (node) => node;
  if (compiler.optimizes && expr instanceof LocationPath) {
    return (
      compiler.indexPaths?.first(compiler, expr) ??
      compileFirstBelow(compiler, expr, frequency) ??
      new PathPlan(compiler, expr, frequency, 'leading').first()
    );
  }
  if (compiler.optimizes && expr instanceof UnionExpr) {
    const firsts = expr.operands.map((operand) => compiler.first(operand, frequency));
    return (node, run) => {
      const found = firsts.map((first) => first(node, run)).filter((item) => item !== null);
      return run.sort(found)[0] ?? null;
    };
  }
  const nodes = compiler.nodes(expr, frequency);
  return (node, run) => nodes(node, run)[0] ?? null;
}
