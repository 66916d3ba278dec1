import { constantPosition } from '../rewrite/positions.js';
import type { Evaluator } from '../runtime/run.js';
import { LocationPath, type FilterExpr, type UnionExpr } from '../syntax/expr.js';
import type { Compiler, Frequency } from './compiler.js';
import { PathPlan } from './paths/path-plan.js';
import { compilePredicates } from './paths/predicates.js';
import { compileLimit } from './paths/spans.js';

/** Past this many nodes a union merges what it has, so that overlapping branches do not pile up. */
const MAX_PENDING = 1 << 22;

/** XPath 1.0 §3.3: `a | b`. */
export function compileUnion<N>(
  compiler: Compiler<N>,
  union: UnionExpr,
  frequency: Frequency,
): Evaluator<N, N[]> {
  const branches = union.operands.map((operand) => compiler.nodes(operand, frequency));
  return (node, run) => {
    let all: N[] = [];
    let isMerged = true;
    let room = MAX_PENDING;
    for (const branch of branches) {
      const nodes = branch(node, run);
      isMerged &&= all.length === 0 || nodes.length === 0;
      for (const item of nodes) all.push(item);
      if (all.length <= room) continue;
      all = [...new Set(all)];
      room = all.length + MAX_PENDING;
    }
    return isMerged ? all : run.sort(all);
  };
}

/** XPath 1.0 §3.3: `(a)[b]`, which stops looking once a leading `[n]` is satisfied. */
export function compileFilter<N>(
  compiler: Compiler<N>,
  { operand, predicates }: FilterExpr,
  frequency: Frequency,
): Evaluator<N, N[]> {
  const filter = compilePredicates(
    compiler,
    predicates,
    frequency === 'once' ? 'many' : 'revisited',
  );
  if (constantPosition(predicates[0], compiler.analysis) === 1) {
    const first = compiler.first(operand, frequency);
    return (node, run) => {
      const found = first(node, run);
      return found === null ? [] : filter([found], run);
    };
  }
  if (operand instanceof LocationPath && frequency === 'once') {
    const some = new PathPlan(compiler, operand, frequency, 'leading').all();
    const limit = compileLimit(compiler, predicates);
    return (node, run) => filter(some(node, run, limit?.(node, run)), run);
  }
  const nodes = compiler.nodes(operand, frequency);
  return (node, run) => filter(nodes(node, run), run);
}
