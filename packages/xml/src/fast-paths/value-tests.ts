// The tests of one node's value in `[a = 'x']` and `[@n > 5]`, answered from its bytes.
import { Constant, type ComparisonOperator, type Expr } from '@anyxpath/core';
import { COMPARE, NONE, type Evaluator } from '@anyxpath/core/internal';
import { numberAt } from './byte-numbers.js';
import type { FixedText, TextCompiler } from './text-operands.js';

/** `=` or `!=` beside a fixed string. No more of a text is read than that string is long. */
export function compileTextEquality(
  { index, view }: TextCompiler,
  fixed: FixedText,
  wanted: boolean,
): Evaluator<number, boolean> {
  const { rows } = index;
  return (node, run) => {
    const part = fixed.partIn(run).bytes;
    const row = index.soleRowOf(node);
    if (row !== NONE && view.isVerbatim(row) && rows.stopOf(row) - rows.start[row] !== part.length)
      return !wanted;
    view.loadStart(node, part.length + 1);
    return (view.length === part.length && view.hasAt(part, 0)) === wanted;
  };
}

/** Any comparison beside a constant or a variable, as numbers. */
export function compileNumberBound(
  { compiler, frequency, view }: TextCompiler,
  operator: ComparisonOperator,
  other: Expr,
): Evaluator<number, boolean> {
  const boundOf = compiler.number(other, frequency);
  const constant =
    other instanceof Constant && typeof other.value === 'number' ? other.value : undefined;
  // Passing a fraction to another closure would allocate it, so the four outcomes are worked out now.
  const [ifLess, ifEqual, ifMore, ifNaN] = [-1, 0, 1, NaN].map((sign) =>
    COMPARE[operator](sign, 0),
  );
  return (node, run) => {
    const bound = constant ?? boundOf(node, run);
    const value = numberAt(view, node);
    if (value < bound) return ifLess;
    if (value > bound) return ifMore;
    return value === bound ? ifEqual : ifNaN;
  };
}
