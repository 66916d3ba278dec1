import { requireMutable, rollBack } from '../compile/building/changes.js';
import { setValue } from '../compile/building/set-value.js';
import { Compiler, type Resolved } from '../compile/compiler.js';
import { compileResult, type Mode, type Results } from '../compile/results.js';
import { XPathLimitError, XPathTypeError } from '../errors.js';
import { signatureOf, type Signature } from '../functions/define.js';
import { intrinsics } from '../functions/intrinsics.js';
import { markAsNodeSet } from '../model/node-arguments.js';
import type { Value } from '../model/values/conversions.js';
import { Analysis, EFFECTS, type StaticType } from '../rewrite/analysis.js';
import { rewrite } from '../rewrite/optional/rewrite.js';
import { startFromContextNodes } from '../rewrite/required/context-nodes.js';
import { toMatchTest } from '../rewrite/required/patterns.js';
import { Run, type Evaluator } from '../runtime/run.js';
import type { Expr } from '../syntax/expr.js';
import { qualifiedName, type QName } from '../syntax/step.js';
import {
  findPrefix,
  resolveFunction,
  resolveVariable,
  unboundPrefix,
  UsedNames,
} from './binding.js';
import type { Context } from './context/context.js';
import type { DefaultNavigator } from './default-navigator.js';

/** Closures, and everything outside the expression that shaped them. */
interface Plan {
  readonly key: readonly unknown[];
  readonly evaluate: Evaluator<unknown, unknown>;
}

const MAX_PLANS = 16;

function typeOf(value: Value<unknown>): StaticType {
  return typeof value === 'object' ? 'nodes' : (typeof value as StaticType);
}

/**
 * An expression, ready to run. Every run resolves its names afresh, and reuses compiled closures
 * only if those came out the same, so a change of bindings always takes effect.
 */
export class Program {
  readonly #names: UsedNames;
  /** By navigator. The first run keeps none: many programs run once, and kept closures are slow to collect. */
  #plans: WeakMap<object, Plan[]> | undefined;
  #hasRun = false;

  constructor(readonly expr: Expr) {
    this.#names = new UsedNames(expr);
  }

  run<N, M extends Mode>(context: Context<N>, mode: M): Results<N>[M] {
    const { indexed, caller } = context;
    const source = context.getNavigator();
    const run = new Run(
      context as Context,
      (indexed?.snapshot.navigator ?? source) as DefaultNavigator<unknown>,
    );
    const changesBefore = run.shared.undo?.length ?? 0;
    if (!caller) source.open(indexed ? [indexed.snapshot.nodeOf(0)] : context.getNodeSet());
    let keepsChanges = false;
    try {
      const result = this.#bind(run, mode)(run.start[0] ?? null, run) as Results<N>[M];
      keepsChanges = mode !== 'matches';
      if (source.readsArrays && Array.isArray(result)) markAsNodeSet(result);
      return result;
    } catch (error) {
      // The engine's own limits: the depth of the stack, and the length of a string.
      throw error instanceof RangeError
        ? new XPathLimitError('TOO_LARGE', `the evaluation is too large: ${error.message}`, {
            cause: error,
          })
        : error;
    } finally {
      if (!keepsChanges) rollBack(run, changesBefore);
      if (!caller) source.close();
    }
  }

  #bind(run: Run<unknown>, mode: Mode): Evaluator<unknown, unknown> {
    const { context } = run;
    const { indexed } = context;
    const { options } = context.getContextSupport();
    const { prefixes, variables, functions } = this.#names;
    const { timeoutMs } = options;
    if (timeoutMs !== undefined && !(typeof timeoutMs === 'number' && timeoutMs >= 0)) {
      throw new XPathTypeError('WRONG_TYPE', 'timeoutMs must be a number that is not negative');
    }
    // Variables come first, since their nodes may show a navigator what lies above the context nodes.
    for (const [written, name] of variables)
      run.variables.push(run.fromCaller(resolveVariable(context, name), `$${written}`));
    const nodes = context.getNodeSet();
    run.start = run.sort(indexed ? nodes.map((node) => indexed.idOf(node)) : [...nodes]);
    run.hasManyTrees = run.start.length !== 1;

    const key: unknown[] = [
      mode,
      run.hasManyTrees,
      timeoutMs === undefined,
      options.optimize,
      options.allowCreate,
      options.ignoreNamespaces,
      options.defaultElementNamespace,
    ];
    const firstUri = key.length;
    for (const prefix of prefixes) {
      key.push(
        findPrefix(context, prefix) ??
          (options.ignoreNamespaces === true ? null : unboundPrefix(prefix)),
      );
    }
    for (const name of functions.values()) {
      const found = resolveFunction(context, name);
      const signature = signatureOf(found);
      if (found === setValue) requireMutable(run.navigator);
      run.functions.push(found);
      run.hasManyTrees ||= !signature;
      key.push(signature);
    }
    for (const value of run.variables) {
      run.hasManyTrees ||= typeof value === 'object';
      key.push(typeOf(value));
    }

    if (!this.#hasRun) {
      this.#hasRun = true;
      return this.#compile(run, mode, key.slice(firstUri));
    }
    let plans = (this.#plans ??= new WeakMap()).get(run.navigator);
    if (!plans) this.#plans.set(run.navigator, (plans = []));
    let plan = plans.find((other) => other.key.every((part, i) => part === key[i]));
    if (!plan) {
      plan = { key, evaluate: this.#compile(run, mode, key.slice(firstUri)) };
      if (plans.push(plan) > MAX_PLANS) plans.shift();
    }
    return plan.evaluate;
  }

  /** `bound` holds the URIs, signatures and types of the names. The closures keep no value alive. */
  #compile(run: Run<unknown>, mode: Mode, bound: unknown[]): Evaluator<unknown, unknown> {
    const { prefixes, variables, functions } = this.#names;
    const slots = new Map<string, number>();
    [...functions.keys()].forEach((name, slot) => slots.set(name, slot));
    [...variables.keys()].forEach((name, slot) => slots.set(`$${name}`, slot));
    const uris = new Map(prefixes.map((prefix, i) => [prefix, bound[i] as string | null]));
    const variableSlot = (name: QName): number => slots.get(`$${qualifiedName(name)}`)!;
    const names: Resolved = {
      uriOf: (prefix) => uris.get(prefix) ?? unboundPrefix(prefix),
      slotOf: (name) =>
        name.kind === 'FunctionCall' ? slots.get(qualifiedName(name))! : variableSlot(name),
      signatureOf: (call) =>
        call.localName[0] === '#'
          ? signatureOf(intrinsics[call.localName as keyof typeof intrinsics])
          : (bound[prefixes.length + names.slotOf(call)] as Signature | undefined),
      typeOf: (variable) =>
        bound[prefixes.length + functions.size + variableSlot(variable)] as StaticType,
    };
    const analysis = new Analysis(names);
    const { options } = run.context.getContextSupport();
    let expr = mode === 'matches' ? toMatchTest(this.expr, analysis) : this.expr;
    if (run.start.length !== 1) expr = startFromContextNodes(expr, analysis);
    const optimizes =
      options.optimize !== false && !(options.allowCreate && analysis.has(expr, EFFECTS));
    if (optimizes) expr = rewrite(expr, analysis);
    const { timeoutMs, ignoreNamespaces, defaultElementNamespace } = options;
    const shaping = { timeoutMs, ignoreNamespaces, defaultElementNamespace };
    const compiler = new Compiler(
      run.navigator,
      run.snapshot,
      names,
      analysis,
      shaping,
      optimizes,
      run.deadline,
    );
    return compileResult(compiler, expr, mode === 'matches' ? 'boolean' : mode);
  }
}
