import type { Expr, Value } from '@anyxpath/core';
import {
  EFFECTS,
  RowPaths,
  type Compiler,
  type Evaluator,
  type Frequency,
} from '@anyxpath/core/internal';
import type { CompactIndex } from '../compact-index.js';
import { compileTextTest } from './text-tests.js';

/** The fast paths of every index, and those that read texts from bytes. */
export class CompactPaths extends RowPaths {
  readonly #index: CompactIndex;

  constructor(index: CompactIndex) {
    super(index);
    this.#index = index;
  }

  override value(
    compiler: Compiler<number>,
    expr: Expr,
    frequency: Frequency,
  ): Evaluator<number, Value<number>> | undefined {
    const index = this.#index;
    // A user's function might run a query of its own while a text is in the view.
    const test = compiler.analysis.has(expr, EFFECTS)
      ? undefined
      : compileTextTest({ compiler, frequency, index, view: index.view }, expr);
    return test ?? super.value(compiler, expr, frequency);
  }
}
