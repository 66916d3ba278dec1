import { Constant, type ComparisonExpr, type ComparisonOperator, type Expr } from '../expr/expr.js';
import { EFFECTS, PER_ITEM, SIZE } from '../rewrite/analysis.js';
import { anchorOf } from '../rewrite/anchors.js';
import {
  commonType,
  COMPARE,
  compareValues,
  createMatcher,
  mirror,
} from '../values/comparisons.js';
import type { Value } from '../values/conversions.js';
import type { Compiler } from './compiler.js';
import { memoize, type Scope } from './memo.js';
import { compareByPool } from './pools.js';
import type { Evaluator, Sink } from './run.js';

/** Compiles a comparison: by its operands' types where they are known, else value by value. */
export function compileComparison<N>(
  compiler: Compiler<N>,
  expr: ComparisonExpr,
  scope: Scope,
): Sink<N> {
  const { analysis, navigator } = compiler;
  const { operands, operators } = expr;
  const [left, right] = operands;
  const types = operands.map((operand) => analysis.typeOf(operand));

  if (
    compiler.optimizes &&
    operands.length === 2 &&
    !types.includes('any') &&
    !analysis.has(expr, EFFECTS)
  ) {
    const [operator] = operators;
    const type = commonType(operator, types[0], types[1]);
    const hasNodes = types.includes('nodes');
    if (hasNodes && !types.includes('boolean')) {
      // The side that changes less often is summarised, and the other is tested against that.
      const rank = (operand: Expr, i: number): number =>
        (!analysis.has(operand, PER_ITEM | SIZE) ? 0 : anchorOf(operand, analysis) ? 2 : 4) +
        Number(types[i] === 'nodes');
      const asNumbers = type === 'number';
      const walk =
        rank(left, 0) < rank(right, 1)
          ? compileJoin(compiler, mirror(operator), right, left, asNumbers, scope)
          : compileJoin(compiler, operator, left, right, asNumbers, scope);
      return (
        compareByPool(compiler, operator, left, right, asNumbers, scope, walk) ??
        compareByPool(compiler, mirror(operator), right, left, asNumbers, scope, walk) ??
        walk
      );
    }
    // Beside a boolean, a node-set counts as a boolean; JavaScript orders those as 0 and 1.
    const [a, b] = operands.map((operand) => compiler[hasNodes ? 'boolean' : type](operand, scope));
    const compare = COMPARE[operator];
    return (node, run) => compare(a(node, run), b(node, run));
  }

  const [first, ...rest] = operands.map((operand) => compiler.value(operand, scope));
  return (node, run) => {
    const source = { getStringValue: (item: N) => (run.tick(), navigator.getStringValue(item)) };
    return rest.reduce<Value<N>>(
      (result, next, i) => compareValues(operators[i], result, next(node, run), source),
      first(node, run),
    ) as boolean;
  };
}

function compileJoin<N>(
  compiler: Compiler<N>,
  operator: ComparisonOperator,
  probe: Expr,
  known: Expr,
  asNumbers: boolean,
  scope: Scope,
): Sink<N> {
  const { analysis } = compiler;
  if (known instanceof Constant && analysis.typeOf(probe) === 'nodes') {
    return compiler.someText(probe, scope, createMatcher(operator, [known.value], asNumbers));
  }
  const compileMatcher = (inner: Scope): Evaluator<N, ReturnType<typeof createMatcher>> => {
    const atoms = compiler.atoms(known, inner);
    return (node, run) => createMatcher(operator, atoms(node, run), asNumbers);
  };
  const matcher = memoize(compiler, known, scope, compileMatcher, true);
  if (analysis.typeOf(probe) !== 'nodes') {
    const atom = compiler.value(probe, scope) as Evaluator<N, string | number>;
    return (node, run) => matcher(node, run)(atom(node, run));
  }
  const walk = compiler.someText(probe, scope, (text, run) => run.matcher!(text));
  return (node, run) => {
    const outer = run.matcher;
    run.matcher = matcher(node, run);
    const result = walk(node, run);
    run.matcher = outer;
    return result;
  };
}
