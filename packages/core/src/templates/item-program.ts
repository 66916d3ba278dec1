// What a stream needs of the evaluator: the rows that a path finds in a compact document, and a
// template filled at some of them, both without an object for any node.
import type { Context } from '../api/context/context.js';
import { Program, type Compilation, type Rewriter } from '../api/program.js';
import type { Index } from '../runtime/index-interface.js';
import { planPart, TemplateProgram } from './template-program.js';
import type { TemplateFunction } from './template-types.js';
import { widthOf } from './template.js';

/** A path, whose nodes stay the numbers of rows if the evaluation runs on an index. */
export class RowsProgram extends Program {
  /** The rows that the path finds. `index` holds the context node. */
  select<N>(context: Context<N>, index: Index<N>): number[] {
    const found = this.run(context, 'value') as (N | number)[];
    return found.map((node) => (typeof node === 'number' ? node : index.idOf(node)));
  }

  protected override plan(rewritten: Rewriter): Compilation {
    const path = rewritten(this.expr, true);
    return (compiler) => compiler.nodes(path, 'once');
  }
}

/** Some nodes of an index, as the items of a list that goes on elsewhere. */
export interface Items<N> {
  readonly index: Index<N>;
  readonly rows: readonly number[];
  /** For each of the rows, that of the record around it, whose size limits the item's. */
  readonly records: readonly number[];
  /** How many items of the list come before these. */
  readonly offset: number;
}

/** Values that weigh more than this many characters are handed on before any more are made. */
const MAX_WEIGHT_AT_ONCE = 1 << 22;

/** The inner template of `[expression, inner]`, ready to be filled at the nodes of one index after another. */
export class ItemProgram extends TemplateProgram {
  #task: [items: Items<unknown>, from: number, values: unknown[]] | undefined;

  /**
   * Fills the template at the items from `from` on, until they end or their values have become heavy.
   * It adds to `values`, so that those before an error are not lost.
   */
  fill<N>(
    context: Context<N>,
    functions: readonly TemplateFunction<unknown>[],
    items: Items<N>,
    from: number,
    values: unknown[],
  ): void {
    this.#task = [items, from, values];
    try {
      this.extract(context as Context, functions);
    } finally {
      this.#task = undefined;
    }
  }

  protected override plan(rewritten: Rewriter): Compilation {
    const compileItem = planPart(this.template, rewritten, 'many');
    const width = widthOf(this.template);
    return (compiler) => {
      const item = compileItem(compiler);
      return (_node, run) => {
        const [{ index, rows, records, offset }, from, values] = this.#task!;
        const walked = (row: number): unknown => (run.index ? row : index.nodeOf(row));
        run.resultWidth = width;
        for (let i = from, weight = 0; i < rows.length && weight < MAX_WEIGHT_AT_ONCE; i++) {
          run.position = offset + i + 1;
          // Each item is weighed by itself, since which items share a run depends on the chunks.
          run.resultWeight = 0;
          run.resultAllowance = undefined;
          run.resultScope = walked(records[i]);
          values.push(item(walked(rows[i]), run));
          weight += run.resultWeight;
        }
        return true;
      };
    };
  }
}
