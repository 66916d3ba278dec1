// An operand's value waits in memory while the next is evaluated. In `concat(/, /, /, …)`, or in
// calls nested deeply, those strings could together fill the heap, so the long ones are counted.
import { checkStringLength } from '../model/values/string-limit.js';
import type { Evaluator, Run } from '../runtime/run.js';

/** Strings shorter than this cannot add up to much, since an expression's length is limited. */
const LONG = 128;

function hold(value: unknown, run: Run<unknown>): void {
  if (typeof value !== 'string' || value.length < LONG) return;
  // One string alone may be of any length: it may be the document's own text.
  if (run.heldLength > 0) checkStringLength(run.heldLength + value.length);
  run.heldLength += value.length;
}

/** Compiles `apply(...operands)`. */
export function applyToOperands<N, A, R>(
  apply: (...values: A[]) => R,
  operands: readonly Evaluator<N, A>[],
): Evaluator<N, R> {
  const [first, second] = operands;
  if (operands.length === 0) return () => apply();
  if (operands.length === 1) return (node, run) => apply(first(node, run));
  if (operands.length === 2) {
    return (node, run) => {
      const { heldLength } = run;
      const a = first(node, run);
      hold(a, run as Run<unknown>);
      const b = second(node, run);
      run.heldLength = heldLength;
      return apply(a, b);
    };
  }
  return (node, run) => {
    const { heldLength } = run;
    const values = new Array<A>(operands.length);
    for (let i = 0; i < operands.length; i++) {
      if (i > 0) hold(values[i - 1], run as Run<unknown>);
      values[i] = operands[i](node, run);
    }
    run.heldLength = heldLength;
    return apply(...values);
  };
}
