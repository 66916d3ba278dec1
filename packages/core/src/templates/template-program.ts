// A template is compiled as one program, so its expressions share one evaluation: one time limit, one
// binding of names, and the tables that make `['//item', { share: 'price div sum(//price)' }]` linear.
import { UsedNames } from '../api/binding.js';
import type { Context } from '../api/context/context.js';
import { Program, type Compilation, type Rewriter } from '../api/program.js';
import type { Compiler, Frequency } from '../compile/compiler.js';
import { withPositions } from '../compile/paths/predicates.js';
import { compileList } from '../compile/results.js';
import { FunctionCallError, UnresolvableError, XPathError } from '../errors.js';
import { toStringValue, type Scalar } from '../model/values/conversions.js';
import { heapWatchOf, keepInResult } from '../runtime/result-limit.js';
import type { Evaluator, Run } from '../runtime/run.js';
import { OrExpr, type Expr } from '../syntax/expr.js';
import type { TemplateFunction } from './template-types.js';
import { namesKey, partsOf, widthOf, withKey, type ParsedTemplate } from './template.js';

type Closure<T = unknown> = Evaluator<unknown, T>;

type Leaf = Scalar | null;

/** Makes the closure of one part of a template. */
type PartCompilation = (compiler: Compiler<unknown>) => Closure;

/** The functions of the template that is being filled in a context. */
const functionsIn = new WeakMap<Context, readonly TemplateFunction<unknown>[]>();

function leafOf(node: unknown, run: Run<unknown>): Leaf {
  const source = run.context.getNavigator();
  return source.hasTypedLeaves
    ? source.getLeafValue(run.toCaller(node))
    : run.navigator.getStringValue(node);
}

function compileValue(
  compiler: Compiler<unknown>,
  expr: Expr,
  frequency: Frequency,
): Closure<Leaf> {
  const list = compileList(compiler, expr, frequency);
  if (!list && compiler.analysis.typeOf(expr) === 'nodes') {
    const first = compiler.first(expr, frequency);
    return (node, run) => {
      const found = first(node, run);
      return found === null ? null : leafOf(found, run);
    };
  }
  const evaluate = list ?? compiler.value(expr, frequency);
  return (node, run) => {
    const value = evaluate(node, run);
    if (typeof value !== 'object') return value;
    if (!Array.isArray(value)) return value.scalars[0] ?? null;
    return value.length > 0 ? leafOf(value[0], run) : null;
  };
}

function compileTexts(
  compiler: Compiler<unknown>,
  expr: Expr,
  frequency: Frequency,
): Closure<Leaf[]> {
  const evaluate = compileList(compiler, expr, frequency) ?? compiler.value(expr, frequency);
  return (node, run) => {
    const value = evaluate(node, run);
    if (Array.isArray(value)) return value.map((item) => keepInResult(leafOf(item, run), run));
    const scalars = typeof value === 'object' ? value.scalars : [value];
    return scalars.map((scalar) => keepInResult(toStringValue(scalar, run.navigator), run));
  };
}

function compileEach(nodesOf: Closure<unknown[]>, item: Closure): Closure<unknown[]> {
  return (node, run) => {
    const nodes = nodesOf(node, run);
    // An array that grows by `push` keeps room for at least 16 more values, and is copied as it grows.
    const values = new Array<unknown>(nodes.length);
    let count = 0;
    withPositions(nodes, run, (each) => (values[count++] = item(each, run)));
    return values;
  };
}

function compileFunction(slot: number): Closure {
  return (node, run) => {
    const apply = functionsIn.get(run.context)![slot];
    try {
      const value = apply(run.toCaller(node));
      heapWatchOf(run).addUnknown();
      return value;
    } catch (cause) {
      if (cause instanceof XPathError) throw cause;
      const reason = cause instanceof Error ? cause.message : String(cause);
      throw new FunctionCallError('FUNCTION_FAILED', `the function failed: ${reason}`, { cause });
    }
  };
}

/** Makes a part count its value against the limit on results, and name its key in any error. */
function planKeyed(key: string, compile: PartCompilation): PartCompilation {
  return (compiler) => {
    let evaluate: Closure;
    try {
      evaluate = compile(compiler);
    } catch (error) {
      throw withKey(error, key);
    }
    return (node, run) => {
      try {
        return keepInResult(evaluate(node, run), run);
      } catch (error) {
        throw withKey(error, key);
      }
    };
  };
}

function planRecord(names: readonly string[], fields: readonly PartCompilation[]): PartCompilation {
  // A copy of this has all its keys at once, and among them `__proto__` is an ordinary one.
  const blank: Record<string, unknown> = Object.fromEntries(names.map((name) => [name, null]));
  return (compiler) => {
    const values = fields.map((compile) => compile(compiler));
    return (node, run) => {
      const record = { ...blank };
      for (let i = 0; i < names.length; i++) record[names[i]] = values[i](node, run);
      return keepInResult(record, run);
    };
  };
}

/** Rewrites the expressions of a template. What this returns is called for each navigator. */
export function planPart(
  template: ParsedTemplate,
  rewritten: Rewriter,
  frequency: Frequency,
): PartCompilation {
  if (template.kind === 'record') {
    const { fields } = template;
    return planRecord(
      fields.map(([name]) => name),
      fields.map(([, field]) => planPart(field, rewritten, frequency)),
    );
  }
  if (template.kind === 'function')
    return planKeyed(template.key, () => compileFunction(template.slot));
  const expr = rewritten(template.expr, frequency === 'once');
  if (template.kind !== 'list') {
    const compile = template.kind === 'value' ? compileValue : compileTexts;
    return planKeyed(template.key, (compiler) => compile(compiler, expr, frequency));
  }
  const item = planPart(template.item, rewritten, 'many');
  return planKeyed(template.key, (compiler) =>
    compileEach(compiler.nodes(expr, frequency), item(compiler)),
  );
}

/** A template, ready to run. */
export class TemplateProgram extends Program {
  readonly hasFunctions: boolean;

  constructor(readonly template: ParsedTemplate) {
    // This expression is never evaluated. It only holds all the names that must be bound.
    super(new OrExpr(partsOf(template).map(({ expr }) => expr)));
    this.hasFunctions = partsOf(template).some((part) => 'slot' in part);
  }

  /** What the template gives in a context, with the functions that it holds. */
  extract(given: Context, functions: readonly TemplateFunction<unknown>[] = []): unknown {
    const context = functions.length > 0 ? given.duplicate() : given;
    if (functions.length > 0) functionsIn.set(context, functions);
    try {
      return this.run(context, 'value');
    } catch (error) {
      if (error instanceof UnresolvableError && !namesKey(error)) this.checkNames(context);
      throw error;
    }
  }

  /** Throws, with its key, if a name is unbound. A run binds all names at once, and cannot tell the key. */
  checkNames(context: Context): void {
    for (const { expr, key } of partsOf(this.template)) {
      try {
        new UsedNames(expr).bind(context);
      } catch (error) {
        throw withKey(error, key);
      }
    }
  }

  protected override plan(rewritten: Rewriter): Compilation {
    const compile = planPart(this.template, rewritten, 'once');
    const width = widthOf(this.template);
    return (compiler) => {
      const fill = compile(compiler);
      return (node, run) => {
        run.resultWidth = width;
        return fill(node, run);
      };
    };
  }
}
