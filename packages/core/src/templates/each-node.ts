// An evaluation forgets what it has worked out, such as the sum in `. div sum(//price)`. So where an
// expression or a template is wanted at each of many nodes, one evaluation serves a whole batch of them.
import type { ContextSupport } from '../api/context/context-support.js';
import { Context } from '../api/context/context.js';
import { Program, type Compilation, type Rewriter } from '../api/program.js';
import type { Compiler } from '../compile/compiler.js';
import { compileList } from '../compile/results.js';
import { keepInResult } from '../runtime/result-limit.js';
import type { Evaluator, Run } from '../runtime/run.js';
import { OrExpr, type Expr } from '../syntax/expr.js';
import { planPart, TemplateProgram } from './template-program.js';
import { widthOf } from './template.js';

/** Batches start small, so that the first values come soon, and grow until their values are heavy. */
const FIRST_BATCH_LENGTH = 16;
const BATCH_GROWTH = 4;
const MAX_BATCH_WEIGHT = 1 << 22;

/** Some nodes of one document, as the items of a list. */
export interface ContextNodes {
  readonly nodes: readonly unknown[];
  readonly support: ContextSupport;
  /** How many items of the list come before these. */
  readonly offset?: number;
}

/** The nodes that one evaluation is asked for, and the values that it has made of them. */
interface Batch {
  readonly nodes: readonly unknown[];
  readonly values: unknown[];
}

const batchIn = new WeakMap<Context, Batch>();

function compileBatch(item: Evaluator<unknown, unknown>, width = 1): Evaluator<unknown, unknown> {
  return (_node, run) => {
    const { nodes, values } = batchIn.get(run.context)!;
    const firstPosition = run.position;
    run.resultWidth = width;
    for (let i = 0, weight = 0; i < nodes.length && weight < MAX_BATCH_WEIGHT; i++) {
      const [node] = run.admit([nodes[i]]) as unknown[];
      run.position = firstPosition + i;
      run.resultWeight = 0;
      values.push(item(node, run));
      weight += run.resultWeight;
    }
    return true;
  };
}

function* inBatches(
  { nodes, support, offset = 0 }: ContextNodes,
  evaluate: (context: Context) => unknown,
): Generator<unknown, void> {
  for (let done = 0, length = FIRST_BATCH_LENGTH; done < nodes.length;) {
    const context = new Context(support).place([nodes[done]], offset + done + 1, nodes.length);
    const values: unknown[] = [];
    batchIn.set(context, { nodes: nodes.slice(done, done + length), values });
    try {
      evaluate(context);
    } catch (error) {
      // The node at fault starts the next batch, where it has the time limit and all others to itself.
      if (values.length === 0) throw error;
    }
    yield* values;
    done += values.length;
    length = values.length * BATCH_GROWTH;
  }
}

/** A template, ready to be filled at each of many nodes. */
export class TemplateAtEach extends TemplateProgram {
  /** What `extract` would give at each node. */
  valuesAt(nodes: ContextNodes): Generator<unknown, void> {
    return inBatches(nodes, (context) => this.extract(context));
  }

  protected override plan(rewritten: Rewriter): Compilation {
    const compileItem = planPart(this.template, rewritten, 'many');
    return (compiler) => compileBatch(compileItem(compiler), widthOf(this.template));
  }
}

/** The nodes or the scalars that an expression gives, as far as they are wanted. */
function compileItems(
  compiler: Compiler<unknown>,
  expr: Expr,
  wanted: 'first' | 'all',
): Evaluator<unknown, unknown[]> {
  const list = compileList(compiler, expr, 'many');
  if (!list && wanted === 'first' && compiler.analysis.typeOf(expr) === 'nodes') {
    const first = compiler.first(expr, 'many');
    return (node, run) => {
      const found = first(node, run);
      return found === null ? [] : [run.toCaller(found)];
    };
  }
  const evaluate = list ?? compiler.value(expr, 'many');
  const end = wanted === 'first' ? 1 : undefined;
  return (node, run) => {
    const value = evaluate(node, run);
    if (Array.isArray(value)) return value.slice(0, end).map((each) => run.toCaller(each));
    return typeof value === 'object' ? value.scalars.slice(0, end) : [value];
  };
}

function weighed(items: unknown[], run: Run<unknown>): unknown[] {
  for (const item of items) keepInResult(item, run);
  return keepInResult(items, run);
}

/** An expression, ready to be evaluated at each of many nodes. */
export class ExpressionAtEach extends Program {
  constructor(
    readonly body: Expr,
    readonly wanted: 'first' | 'all',
  ) {
    // This only holds the names to bind. A bare path would be walked at once, at the first node alone.
    super(new OrExpr([body]));
  }

  /** For each node, a list of the nodes or the scalars that the expression gives there. */
  valuesAt(nodes: ContextNodes): Generator<unknown[], void> {
    return inBatches(nodes, (context) => this.run(context, 'value')) as Generator<unknown[], void>;
  }

  protected override plan(rewritten: Rewriter): Compilation {
    const expr = rewritten(this.body, false);
    return (compiler) => {
      const itemsAt = compileItems(compiler, expr, this.wanted);
      return compileBatch((node, run) => weighed(itemsAt(node, run), run));
    };
  }
}
