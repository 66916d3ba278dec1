import { requireMutable, rollBack } from '../compile/building/changes.js';
import { setValue } from '../compile/building/set-value.js';
import { Compiler, type Resolved } from '../compile/compiler.js';
import type { QueryIndex } from '../compile/index-paths.js';
import { compileResult, type Mode, type Results } from '../compile/results.js';
import { XPathLimitError } from '../errors.js';
import { hasTimeLimit, withTimeLimit } from '../model/clock.js';
import { markAsNodeSet } from '../model/node-arguments.js';
import type { Value } from '../model/values/conversions.js';
import { Analysis, EFFECTS } from '../rewrite/analysis.js';
import { rewrite } from '../rewrite/optional/rewrite.js';
import { startFromContextNodes } from '../rewrite/required/context-nodes.js';
import { toMatchTest } from '../rewrite/required/patterns.js';
import { Run, type Evaluator } from '../runtime/run.js';
import type { Expr } from '../syntax/expr.js';
import { UsedNames, type Bound } from './binding.js';
import type { Context } from './context/context.js';
import { walkShortPath } from './short-path.js';

/** Makes the closures of a whole program. */
export type Compilation = (compiler: Compiler<unknown>) => Evaluator<unknown, unknown>;

/** Applies the rewrites to an expression. Only one that `isOutermost` may have several context nodes. */
export type Rewriter = (expr: Expr, isOutermost: boolean) => Expr;

/** The expression as it is compiled for one mode, and for all else outside it that shapes closures. */
interface Variant {
  readonly key: readonly unknown[];
  readonly compile: Compilation;
  readonly names: Resolved;
  readonly optimizes: boolean;
  /** Its closures for each live navigator. */
  compiled?: WeakMap<object, unknown>;
}

const MAX_VARIANTS = 16;

function isSameKey(a: readonly unknown[], b: readonly unknown[]): boolean {
  for (let i = 0; i < a.length; i++) if (a[i] !== b[i]) return false;
  return true;
}

/**
 * The index through which a query runs: the caller's, or the one that all its nodes belong to by
 * nature. A user's function might bring in nodes of any other, so with one the nodes are read as they are.
 */
function indexFor(context: Context, bindings: Bound): QueryIndex<unknown> | undefined {
  if (context.indexed) return context.indexed.index;
  const navigator = context.getNavigator();
  const { node } = context;
  const index =
    node === null ? undefined : (navigator.indexHolding(node) as QueryIndex<unknown> | undefined);
  if (!index || bindings.signatures.includes(undefined)) return undefined;
  const isInside = (value: Value<unknown> | readonly unknown[]): boolean =>
    typeof value !== 'object' || value.every((item) => navigator.indexHolding(item) === index);
  return isInside(context.getNodeSet()) && bindings.variables.every(isInside) ? index : undefined;
}

/**
 * An expression, ready to run. Every run resolves its names afresh, and reuses compiled closures
 * only if those came out the same, so a change of bindings always takes effect.
 */
export class Program {
  #usedNames: UsedNames | undefined;
  readonly #variants: Variant[] = [];
  #hasRun = false;

  constructor(readonly expr: Expr) {}

  get #names(): UsedNames {
    return (this.#usedNames ??= new UsedNames(this.expr));
  }

  run<N, M extends Mode>(context: Context<N>, mode: M): Results<N>[M] {
    const { timeoutMs } = context.getContextSupport().options;
    return withTimeLimit(timeoutMs, () => this.#run(context, mode));
  }

  #run<N, M extends Mode>(context: Context<N>, mode: M): Results<N>[M] {
    const { indexed, caller } = context;
    const source = context.getNavigator();
    const changesBefore = caller?.shared.undo?.length ?? 0;
    if (!caller) source.open(indexed ? [indexed.index.nodeOf(0)] : context.getNodeSet());
    let run: Run<unknown> | undefined;
    let keepsChanges = false;
    try {
      const isFirstRun = !this.#hasRun;
      this.#hasRun = true;
      let result = isFirstRun ? walkShortPath(this.expr, context as Context, mode) : undefined;
      if (result === undefined) {
        const bindings = this.#names.bind(context as Context);
        const index = indexFor(context as Context, bindings);
        run = startRun(context as Context, bindings, index);
        const evaluate = this.#closuresFor(run, index, mode, bindings, isFirstRun);
        result = evaluate(run.start[0] ?? null, run);
      }
      keepsChanges = mode !== 'matches';
      if (source.readsArrays && Array.isArray(result)) markAsNodeSet(result);
      return result as Results<N>[M];
    } catch (error) {
      // The engine's own limits: the depth of the stack, and the length of a string.
      if (!(error instanceof RangeError)) throw error;
      throw new XPathLimitError('TOO_LARGE', `the evaluation is too large: ${error.message}`, {
        cause: error,
      });
    } finally {
      if (run && !keepsChanges) rollBack(run, changesBefore);
      if (!caller) source.close();
    }
  }

  /** Rewrites the expression for a mode. What this returns is called for each navigator. */
  protected plan(rewritten: Rewriter, mode: Mode, analysis: Analysis): Compilation {
    const isPattern = mode === 'matches';
    const expr = rewritten(isPattern ? toMatchTest(this.expr, analysis) : this.expr, true);
    return (compiler) => compileResult(compiler, expr, isPattern ? 'boolean' : mode);
  }

  #closuresFor(
    run: Run<unknown>,
    index: QueryIndex<unknown> | undefined,
    mode: Mode,
    bindings: Bound,
    isFirstRun: boolean,
  ): Evaluator<unknown, unknown> {
    // The first run keeps nothing: many programs run once, and kept closures are slow to collect.
    if (isFirstRun) return compileVariant(this.#createVariant(run, mode, bindings, []), run, index);
    const variant = this.#variantFor(run, mode, bindings);
    const compiled = index ? index.compiled : (variant.compiled ??= new WeakMap());
    const key = index ? variant : run.navigator;
    let evaluate = compiled.get(key) as Evaluator<unknown, unknown> | undefined;
    if (!evaluate) compiled.set(key, (evaluate = compileVariant(variant, run, index)));
    return evaluate;
  }

  #variantFor(run: Run<unknown>, mode: Mode, bindings: Bound): Variant {
    const { options } = run.context.getContextSupport();
    const key: unknown[] = [
      mode,
      run.start.length === 1,
      hasTimeLimit(),
      options.optimize,
      options.allowCreate,
      options.ignoreNamespaces,
      options.defaultElementNamespace,
      options.unprefixedNames,
    ];
    for (const uri of bindings.uris) key.push(uri);
    for (const signature of bindings.signatures) key.push(signature);
    for (const value of bindings.variables) key.push(typeof value);

    const variants = this.#variants;
    for (const variant of variants) if (isSameKey(variant.key, key)) return variant;
    if (variants.length === MAX_VARIANTS) variants.shift();
    variants.push(this.#createVariant(run, mode, bindings, key));
    return variants[variants.length - 1];
  }

  #createVariant(run: Run<unknown>, mode: Mode, bindings: Bound, key: readonly unknown[]): Variant {
    const names = this.#names.resolve(bindings);
    const analysis = new Analysis(names);
    const { options } = run.context.getContextSupport();
    const optimizes =
      options.optimize !== false && !(options.allowCreate && analysis.has(this.expr, EFFECTS));
    const hasOneStart = run.start.length === 1;
    const rewritten: Rewriter = (written, isOutermost) => {
      const expr = isOutermost && !hasOneStart ? startFromContextNodes(written, analysis) : written;
      return optimizes ? rewrite(expr, analysis) : expr;
    };
    return { key, compile: this.plan(rewritten, mode, analysis), names, optimizes };
  }
}

function compileVariant(
  { compile, names, optimizes }: Variant,
  run: Run<unknown>,
  index: QueryIndex<unknown> | undefined,
): Evaluator<unknown, unknown> {
  const { ignoreNamespaces, defaultElementNamespace, unprefixedNames } =
    run.context.getContextSupport().options;
  const shaping = { ignoreNamespaces, defaultElementNamespace, unprefixedNames };
  const compiler = new Compiler(
    run.navigator,
    index,
    names,
    new Analysis(names),
    shaping,
    optimizes,
  );
  return compile(compiler);
}

function startRun(
  context: Context,
  bindings: Bound,
  index: QueryIndex<unknown> | undefined,
): Run<unknown> {
  const { functions, signatures, variables } = bindings;
  const run = new Run<unknown>(context, index, [], functions);
  if (functions.includes(setValue)) requireMutable(run.navigator);
  // Variables come first, since their nodes may show a navigator what lies above the context nodes.
  for (const value of variables) run.variables.push(run.admit(value));
  const nodes = context.getNodeSet();
  const rows = context.indexed ?? index;
  run.start = run.sort(rows ? nodes.map((node) => rows.idOf(node)) : [...nodes]);
  run.hasManyTrees =
    run.start.length !== 1 ||
    signatures.includes(undefined) ||
    variables.some((value) => typeof value === 'object');
  return run;
}
