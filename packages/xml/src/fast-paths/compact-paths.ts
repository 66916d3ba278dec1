import type { Expr, Value } from '@anyxpath/core';
import {
  EFFECTS,
  INDEX_PATHS,
  type Compiler,
  type Evaluator,
  type Frequency,
  type IndexPaths,
} from '@anyxpath/core/internal';
import type { CompactIndex } from '../compact-index.js';
import { compileTextTest } from './text-tests.js';

/** The fast paths of every index, and those that read texts from bytes. */
export const COMPACT_PATHS: IndexPaths = {
  ...INDEX_PATHS,
  value<N>(anyCompiler: Compiler<N>, expr: Expr, frequency: Frequency) {
    // The nodes of an index are numbers.
    const compiler = anyCompiler as unknown as Compiler<number>;
    const table = compiler.index as CompactIndex;
    // A user's function might run a query of its own while a text is in the view.
    const test =
      !compiler.analysis.has(expr, EFFECTS) &&
      compileTextTest({ compiler, frequency, table, view: table.view }, expr);
    return test
      ? (compiler.timed(test, 4) as unknown as Evaluator<N, Value<N>>)
      : INDEX_PATHS.value(anyCompiler, expr, frequency);
  },
};
