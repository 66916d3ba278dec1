import type { Evaluator, Sink } from '../runtime/run.js';
import {
  AndExpr,
  ArithmeticExpr,
  OrExpr,
  type ArithmeticOperator,
  type Expr,
} from '../syntax/expr.js';
import type { Compiler, Frequency } from './compiler.js';

/** Compiles `or`, `and`, arithmetic or a negation. */
export function compileOperator<N>(
  compiler: Compiler<N>,
  expr: Expr,
  frequency: Frequency,
): Evaluator<N, number | boolean> {
  if (expr instanceof OrExpr || expr instanceof AndExpr) {
    const tests = expr.operands.map((operand) => compiler.boolean(operand, frequency));
    return expr instanceof OrExpr ? some(tests) : every(tests);
  }
  const operands = expr.getChildren().map((operand) => compiler.number(operand, frequency));
  if (expr instanceof ArithmeticExpr) return compileArithmetic(expr.operators, operands);
  const [negated] = operands;
  return (node, run) => -negated(node, run);
}

/** `or`: stops at the first test that holds. */
export function some<N>(tests: readonly Sink<N>[]): Sink<N> {
  const [a, b] = tests;
  if (tests.length === 2) return (node, run) => a(node, run) || b(node, run);
  return (node, run) => {
    for (const test of tests) if (test(node, run)) return true;
    return false;
  };
}

/** `and`: stops at the first test that fails. */
export function every<N>(tests: readonly Sink<N>[]): Sink<N> {
  const [a, b] = tests;
  if (tests.length === 1) return a;
  if (tests.length === 2) return (node, run) => a(node, run) && b(node, run);
  return (node, run) => {
    for (const test of tests) if (!test(node, run)) return false;
    return true;
  };
}

const ARITHMETIC: Record<ArithmeticOperator, (a: number, b: number) => number> = {
  '+': (a, b) => a + b,
  '-': (a, b) => a - b,
  '*': (a, b) => a * b,
  div: (a, b) => a / b,
  mod: (a, b) => a % b,
};

/** XPath 1.0 §3.5, which is IEEE 754 just as JavaScript has it. */
function compileArithmetic<N>(
  operators: readonly ArithmeticOperator[],
  operands: readonly Evaluator<N, number>[],
): Evaluator<N, number> {
  const operations = operators.map((operator) => ARITHMETIC[operator]);
  if (operands.length === 2) {
    const [operation] = operations;
    const [a, b] = operands;
    return (node, run) => operation(a(node, run), b(node, run));
  }
  return (node, run) => {
    let result = operands[0](node, run);
    for (let i = 0; i < operations.length; i++)
      result = operations[i](result, operands[i + 1](node, run));
    return result;
  };
}
