import type { ArithmeticOperator } from '../expr/expr.js';
import type { Evaluator, Sink } from './run.js';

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
export function compileArithmetic<N>(
  operators: readonly ArithmeticOperator[],
  operands: readonly Evaluator<N, number>[],
): Evaluator<N, number> {
  const operations = operators.map((operator) => ARITHMETIC[operator]);
  return (node, run) => {
    let result = operands[0](node, run);
    for (let i = 0; i < operations.length; i++)
      result = operations[i](result, operands[i + 1](node, run));
    return result;
  };
}
