// Most predicates and templates ask for a field of a record: `price`, `../@id` or `text()`. Its first
// node is found by plain functions, and not by a walk that hands nodes to a sink.
import type { Compiler } from '../../compile/compiler.js';
import type { Evaluator, Sink } from '../../runtime/run.js';
import { LocationPath, type Expr } from '../../syntax/expr.js';
import type { Step } from '../../syntax/step.js';
import type { BaseIndex } from '../base-index.js';
import { NONE } from '../columns.js';
import { compileMove, type Move } from './single-steps.js';

/** The moves call one another, so this many bounds the depth of the stack. */
const MAX_STEPS = 8;

/** The move to the first node of a child or attribute step without predicates. */
function compileFirstOfStep(
  compiler: Compiler<number>,
  index: BaseIndex<unknown>,
  step: Step,
): Move | undefined {
  if (!step.axis || step.create || step.predicates.length > 0) return undefined;
  if (step.axis === 'child') {
    const { children } = index.select(compiler.filterOf(step));
    return (row) => children.first(row);
  }
  if (step.axis !== 'attribute' || step.test.type !== 'name') return undefined;
  const { attributes } = index.select(compiler.filterOf(step));
  return (row) => attributes.first(row);
}

/** The move to the first node of a path in which only the last step can find several. */
function fieldOf(
  compiler: Compiler<number>,
  index: BaseIndex<unknown>,
  expr: Expr,
): Move | undefined {
  if (!(expr instanceof LocationPath) || expr.start !== 'context') return undefined;
  const { steps } = expr;
  if (steps.length === 0 || steps.length > MAX_STEPS) return undefined;
  const moves: Move[] = [];
  for (const [i, step] of steps.entries()) {
    const first = i === steps.length - 1 ? compileFirstOfStep(compiler, index, step) : undefined;
    const move = first ?? compileMove(compiler, index, step);
    if (!move) return undefined;
    moves.push(move);
  }
  return moves.reduce((before, move) => (node) => {
    const row = before(node);
    return row === NONE ? NONE : move(row);
  });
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
    const row = field(node);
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
  return field && ((node) => (field(node) === NONE) === wantsNone);
}
