// `sum(/r/i)` adds each number as its node is found, with no list of either.
import { EFFECTS } from '../../rewrite/analysis.js';
import type { Evaluator } from '../../runtime/run.js';
import { LocationPath, type Expr } from '../../syntax/expr.js';
import type { Compiler, Frequency } from '../../compile/compiler.js';
import { PathPlan } from '../../compile/paths/path-plan.js';

/** Valid for a path whose nodes stream in document order, since the order of additions shows in the result. */
export function compileRunningSum<N>(
  compiler: Compiler<N>,
  expr: Expr,
  frequency: Frequency,
): Evaluator<N, number> | undefined {
  const { analysis, navigator } = compiler;
  const path = analysis.isCall(expr, 'sum', 1) && !analysis.has(expr, EFFECTS) && expr.args[0];
  if (!(path instanceof LocationPath)) return undefined;
  const plan = new PathPlan(compiler, path, frequency, 'all');
  if (!plan.isOrdered) return undefined;
  // Without effects, nothing can start this sum again while it is under way.
  const total = new Float64Array(1);
  const walk = plan.each((node) => {
    total[0] += navigator.getNumberValue(node);
    return false;
  });
  return (node, run) => {
    total[0] = 0;
    walk(node, run);
    return total[0];
  };
}
