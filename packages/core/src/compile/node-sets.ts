import { constantPosition } from '../rewrite/positions.js';
import type { Evaluator, Run } from '../runtime/run.js';
import { concatenate } from '../runtime/sinks.js';
import { LocationPath, type FilterExpr, type UnionExpr } from '../syntax/expr.js';
import type { Compiler, Frequency } from './compiler.js';
import { PathPlan } from './paths/path-plan.js';
import { compilePredicates } from './paths/predicates.js';
import { compileLimit } from './paths/spans.js';

/** Past this many nodes or lists a union merges what it has, so that its branches do not pile up. */
const MAX_PENDING_NODES = 1 << 22;
const MAX_PENDING_LISTS = 1024;

function merge<N>(lists: N[][], run: Run<N>): N[] {
  return lists.length === 1 ? lists[0] : run.sort(concatenate(lists));
}

/** XPath 1.0 §3.3: `a | b`. */
export function compileUnion<N>(
  compiler: Compiler<N>,
  union: UnionExpr,
  frequency: Frequency,
): Evaluator<N, N[]> {
  const branches = union.operands.map((operand) => compiler.nodes(operand, frequency));
  return (node, run) => {
    let lists: N[][] = [];
    let pending = 0;
    for (const branch of branches) {
      const nodes = branch(node, run);
      if (nodes.length === 0) continue;
      if (pending > MAX_PENDING_NODES || lists.length === MAX_PENDING_LISTS) {
        lists = [merge(lists, run)];
        pending = 0;
      }
      lists.push(nodes);
      pending += nodes.length;
    }
    return merge(lists, run);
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
