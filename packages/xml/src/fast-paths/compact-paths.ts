import type { Expr, Value } from '@anyxpath/core';
import {
  EFFECTS,
  RowPaths,
  type Compiler,
  type Evaluator,
  type Frequency,
} from '@anyxpath/core/internal';
import type { CompactIndex } from '../compact-index.js';
import type { TextCompiler } from './text-operands.js';
import { compileHasWords, compileTextTest } from './text-tests.js';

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
    const text = this.#textCompiler(compiler, expr, frequency);
    return (text && compileTextTest(text, expr)) ?? super.value(compiler, expr, frequency);
  }

  override boolean(
    compiler: Compiler<number>,
    expr: Expr,
    frequency: Frequency,
  ): Evaluator<number, boolean> | undefined {
    const text = this.#textCompiler(compiler, expr, frequency);
    return (text && compileHasWords(text, expr)) ?? super.boolean(compiler, expr, frequency);
  }

  #textCompiler(
    compiler: Compiler<number>,
    expr: Expr,
    frequency: Frequency,
  ): TextCompiler | undefined {
    // A user's function might run a query of its own while a text is in the view.
    if (compiler.analysis.has(expr, EFFECTS)) return undefined;
    return { compiler, frequency, index: this.#index, view: this.#index.view };
  }
}
