// `[a = 'x']` and `[@n > 5]`: whether any of some nodes has a value, answered from its bytes.
import { Constant, LocationPath, type ComparisonOperator, type Expr } from '@anyxpath/core';
import {
  COMPARE,
  fieldOf,
  isContextNode,
  NONE,
  relativePath,
  type Evaluator,
  type Run,
} from '@anyxpath/core/internal';
import type { CompactIndex } from '../compact-index.js';
import { numberAt } from './byte-numbers.js';
import type { FixedText, TextCompiler } from './text-operands.js';

/** A test of one node's value. It is an object and no closure, so that V8 can inline it into a loop. */
interface ValueTest {
  passes(node: number, run: Run<number>): boolean;
}

/** `=` or `!=` beside a fixed string. */
export class TextEquality implements ValueTest {
  readonly #index: CompactIndex;
  readonly #fixed: FixedText;
  readonly #wanted: boolean;

  constructor({ index }: TextCompiler, fixed: FixedText, wanted: boolean) {
    this.#index = index;
    this.#fixed = fixed;
    this.#wanted = wanted;
  }

  passes(node: number, run: Run<number>): boolean {
    const index = this.#index;
    const { view, rows } = index;
    const part = this.#fixed.bytesIn(run);
    const row = index.soleRowOf(node);
    // Most texts differ in their length, and then none of their bytes is read.
    if (row !== NONE && view.isVerbatim(row) && rows.stopOf(row) - rows.start[row] !== part.length)
      return !this.#wanted;
    view.loadStart(node, part.length + 1);
    return (view.length === part.length && view.hasAt(part, 0)) === this.#wanted;
  }
}

/** Any comparison beside a constant or a variable, as numbers. */
export class NumberBound implements ValueTest {
  readonly #index: CompactIndex;
  readonly #boundOf: Evaluator<number, number>;
  readonly #constant: number | undefined;
  /** The answers for a value that is less than the bound, equal to it, more, and unordered. */
  readonly #answers: readonly boolean[];

  constructor(
    { compiler, frequency, index }: TextCompiler,
    operator: ComparisonOperator,
    bound: Expr,
  ) {
    this.#index = index;
    this.#boundOf = compiler.number(bound, frequency);
    this.#constant =
      bound instanceof Constant && typeof bound.value === 'number' ? bound.value : undefined;
    this.#answers = [-1, 0, 1, NaN].map((value) => COMPARE[operator](value, 0));
  }

  passes(node: number, run: Run<number>): boolean {
    const bound = this.#constant ?? this.#boundOf(node, run);
    const value = numberAt(this.#index.view, node);
    if (value < bound) return this.#answers[0];
    if (value > bound) return this.#answers[2];
    return this.#answers[value === bound ? 1 : 3];
  }
}

/** Whether any node of a path that starts at the context node passes a test. */
export function compileSome(
  { compiler, frequency, index }: TextCompiler,
  path: Expr,
  test: ValueTest,
): Evaluator<number, boolean> {
  const { steps } = path as LocationPath;
  const field = fieldOf(compiler, index, relativePath(...steps.slice(-1)));
  if (!field) {
    const passes: Evaluator<number, boolean> = (node, run) => test.passes(node, run);
    return isContextNode(path) ? passes : compiler.some(path, frequency, passes);
  }
  const somePasses: Evaluator<number, boolean> = (node, run) => {
    for (let row = field.first(node); row !== NONE; row = field.next(node, row))
      if (test.passes(row, run)) return true;
    return false;
  };
  if (steps.length === 1) return somePasses;
  return compiler.some(new LocationPath('context', steps.slice(0, -1)), frequency, somePasses);
}
