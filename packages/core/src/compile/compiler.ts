import { notNodes, requireNodeSet } from '../functions/define.js';
import { hasTimeLimit, tick } from '../model/clock.js';
import type { CompleteNavigator } from '../model/complete-navigator.js';
import type { NodeFilter } from '../model/navigator.js';
import type { Atom } from '../model/values/comparisons.js';
import {
  toBooleanValue,
  toNumberValue,
  toStringValue,
  type Value,
} from '../model/values/conversions.js';
import { parseNumber } from '../model/values/numbers.js';
import { EFFECTS, type Analysis, type Names } from '../rewrite/analysis.js';
import { foldTail } from '../rewrite/optional/searches.js';
import type { Evaluator, Run, Sink } from '../runtime/run.js';
import { countNodes, STOP } from '../runtime/sinks.js';
import {
  ComparisonExpr,
  Constant,
  FilterExpr,
  FunctionCall,
  LocationPath,
  UnionExpr,
  VariableReference,
  type Expr,
} from '../syntax/expr.js';
import { isContextNode } from '../syntax/forms.js';
import type { AxisStep } from '../syntax/step.js';
import { compileCall } from './calls.js';
import { compileComparison } from './comparisons.js';
import { splitAttribute } from './fast-paths/attribute-value.js';
import { memoize, rememberFrequent } from './fast-paths/memoize.js';
import type { SharedWalk } from './fast-paths/shared-walk.js';
import { countBySearch } from './fast-paths/following-preceding/count-by-search.js';
import { compileFirst } from './first.js';
import type { IndexPaths, QueryIndex } from './index-paths.js';
import { compileFilter, compileUnion } from './node-sets.js';
import { resolveTest, type NameOptions } from './node-tests.js';
import { compileOperator, some } from './operators.js';
import { PathPlan } from './paths/path-plan.js';
import { textsOf } from './text-lists.js';

/** The names of an expression, resolved. Values are found at run time, by slot. */
export interface Resolved extends Names {
  uriOf(prefix: string): string;
  slotOf(name: FunctionCall | VariableReference): number;
}

/**
 * How often an expression is evaluated in one run: `once`; for `many` context nodes; for nodes that
 * may be `revisited`; or once for each ancestor that it depends on, `per-anchor`.
 */
export type Frequency = 'once' | 'many' | 'revisited' | 'per-anchor';

/** Turns expressions into closures, each specialised by what its consumer needs. */
export class Compiler<N> {
  #slots = 0;
  /** Fast paths compile some operands in two ways. Sharing the closures keeps compiling linear. */
  readonly #compiled = new Map<Expr, Record<string, unknown>>();
  sharedWalk: SharedWalk<N> | undefined;

  constructor(
    readonly navigator: CompleteNavigator<N>,
    readonly index: QueryIndex<unknown> | undefined,
    readonly names: Resolved,
    readonly analysis: Analysis,
    /** The only options that shape closures. Closures are shared, so they must hold no other. */
    readonly options: NameOptions,
    /** Without it, every step and predicate is evaluated in full, once, in the order written. */
    readonly optimizes: boolean,
  ) {}

  /** The fast paths of the index, if there is one and they are wanted. */
  get indexPaths(): IndexPaths<N> | undefined {
    // With an index, the nodes are its rows.
    return this.optimizes ? (this.index?.fastPaths as IndexPaths<N> | undefined) : undefined;
  }

  #once<T>(expr: Expr, key: string, compile: () => Evaluator<N, T>): Evaluator<N, T> {
    let closures = this.#compiled.get(expr);
    if (!closures) this.#compiled.set(expr, (closures = {}));
    tick();
    return (closures[key] ??= this.timed(compile())) as Evaluator<N, T>;
  }

  /** Reserves a place among a run's tables. */
  newSlot(): number {
    return this.#slots++;
  }

  /**
   * Makes a closure report to the clock, which costs nothing without a time limit. The compiler does
   * this to every closure that it gives out, and to every sink of a step.
   */
  timed<T>(evaluate: Evaluator<N, T>): Evaluator<N, T> {
    if (!hasTimeLimit()) return evaluate;
    return (node, run) => {
      const value = evaluate(node, run);
      // The work that went into a string, and the work still to be done on it, grow with its length.
      tick(typeof value === 'string' ? 1 + (value.length >> 8) : 1);
      return value;
    };
  }

  /** Resolves a step's node test. */
  filterOf(step: Pick<AxisStep, 'axis' | 'test'>): NodeFilter {
    return resolveTest(step, this.options, this.names);
  }

  /** The value, in the expression's own type. */
  value(expr: Expr, frequency: Frequency): Evaluator<N, Value<N>> {
    return this.#once(expr, frequency, () =>
      memoize(this, expr, frequency, (inner) => this.#value(expr, inner)),
    );
  }

  #value(expr: Expr, frequency: Frequency): Evaluator<N, Value<N>> {
    const onIndex = this.indexPaths?.value(this, expr, frequency);
    if (onIndex) return onIndex;
    if (expr instanceof LocationPath) return new PathPlan(this, expr, frequency, 'all').all();
    if (expr instanceof FunctionCall) return compileCall(this, expr, frequency);
    if (expr instanceof ComparisonExpr) return compileComparison(this, expr, frequency);
    if (expr instanceof UnionExpr) return compileUnion(this, expr, frequency);
    if (expr instanceof FilterExpr) return compileFilter(this, expr, frequency);
    if (expr instanceof Constant) {
      const { value } = expr;
      return () => value;
    }
    if (expr instanceof VariableReference) {
      const slot = this.names.slotOf(expr);
      return (_node, run) => run.variables[slot];
    }
    return compileOperator(this, expr, frequency);
  }

  /** All nodes, in document order. The array may be shared, so it must not be changed. */
  nodes(expr: Expr, frequency: Frequency): Evaluator<N, N[]> {
    const value = this.value(expr, frequency);
    const type = this.analysis.typeOf(expr);
    if (type === 'nodes') return value as Evaluator<N, N[]>;
    const text = expr.getText();
    // A variable may be guarded, as in `$v and $v/a`; any other scalar is wrong wherever it stands.
    if (type !== 'any' && !(expr instanceof VariableReference)) throw notNodes(text, type);
    return (node, run) => requireNodeSet(value(node, run), text);
  }

  /** The first node in document order, or `null`. */
  first(expr: Expr, frequency: Frequency): Evaluator<N, N | null> {
    return this.timed(memoize(this, expr, frequency, (inner) => compileFirst(this, expr, inner)));
  }

  /** The number of nodes. */
  count(expr: Expr, frequency: Frequency): Evaluator<N, number> {
    if (this.optimizes && expr instanceof LocationPath) {
      const range = this.indexPaths?.count(this, expr);
      if (range) return this.timed(range);
      const walk = countNodes<N>((sink) => new PathPlan(this, expr, frequency, 'count').each(sink));
      return countBySearch(this, expr, frequency, walk);
    }
    const nodes = this.nodes(expr, frequency);
    return (node, run) => nodes(node, run).length;
  }

  /** Whether `accept` holds for any node. It may see them in any order, and more than once. */
  some(expr: Expr, frequency: Frequency, accept: Sink<N>): Sink<N> {
    if (this.optimizes && expr instanceof LocationPath) {
      return new PathPlan(this, expr, frequency, accept === STOP ? 'any' : 'test').each(accept);
    }
    if (this.optimizes && expr instanceof UnionExpr && !this.analysis.has(expr, EFFECTS)) {
      const { operands } = expr;
      // A branch that is no node-set is an error even after another has found a node.
      if (operands.every((operand) => this.analysis.typeOf(operand) === 'nodes')) {
        return some(
          operands.map((operand) =>
            accept === STOP
              ? this.boolean(operand, frequency)
              : this.some(operand, frequency, accept),
          ),
        );
      }
    }
    const nodes = this.nodes(expr, frequency);
    const test = this.timed(accept);
    return (node, run) => nodes(node, run).some((item) => test(item, run));
  }

  /** Whether `accept` holds for the string value of any node. */
  someText(
    expr: Expr,
    frequency: Frequency,
    accept: (text: string, run: Run<N>) => boolean,
  ): Sink<N> {
    const { navigator } = this;
    const [owners, filter] = splitAttribute(this, expr);
    const textOf = this.#sharedText(expr, frequency);
    let sink: Sink<N> = (node, run) => accept(navigator.getStringValue(node), run);
    if (filter) sink = (node, run) => navigator.someAttributeValue(node, filter, accept, run);
    else if (textOf) sink = (node, run) => accept(textOf(node, run), run);
    return this.some(owners, frequency, sink);
  }

  /** Reads string values, if many context nodes may lead to one large node, as in `[. = ..]`. */
  #sharedText(expr: Expr, frequency: Frequency): Evaluator<N, string> | undefined {
    const { analysis, navigator } = this;
    const isAttribute = expr instanceof LocationPath && expr.steps.at(-1)?.axis === 'attribute';
    if (!this.optimizes || frequency === 'once' || isAttribute) return undefined;
    if (analysis.isOwnToNode(expr) || analysis.has(expr, EFFECTS)) return undefined;
    return rememberFrequent(this, (node) => navigator.getStringValue(node));
  }

  /** The string value of each node, or of a scalar as the only item. */
  strings(expr: Expr, frequency: Frequency): Evaluator<N, string[]> {
    const valueOf = this.value(expr, frequency);
    const textOf =
      this.#sharedText(expr, frequency) ?? ((node) => this.navigator.getStringValue(node));
    return (node, run) => {
      const value = valueOf(node, run);
      if (!Array.isArray(value)) return [toStringValue(value, run.navigator)];
      return value.length === 1 ? [textOf(value[0], run)] : textsOf(value, run);
    };
  }

  /** The string value of each node, as a number. */
  numbers(expr: Expr, frequency: Frequency): Evaluator<N, number[]> {
    const { navigator } = this;
    const nodes = this.nodes(expr, frequency);
    const numberOf = this.timed((node) => navigator.getNumberValue(node));
    return (node, run) => nodes(node, run).map((item) => numberOf(item, run));
  }

  /** The string values of a node-set, or a string or number as the only item. */
  atoms(expr: Expr, frequency: Frequency): Evaluator<N, Atom[]> {
    if (this.analysis.typeOf(expr) === 'nodes') return this.strings(expr, frequency);
    const value = this.value(expr, frequency);
    return (node, run) => [value(node, run) as Atom];
  }

  /** The value, as `boolean()` converts it. */
  boolean(written: Expr, frequency: Frequency): Evaluator<N, boolean> {
    return this.#once(written, `boolean ${frequency}`, () => this.#boolean(written, frequency));
  }

  #boolean(written: Expr, frequency: Frequency): Evaluator<N, boolean> {
    const onIndex = this.indexPaths?.boolean(this, written, frequency);
    if (onIndex) return onIndex;
    const expr =
      this.optimizes && frequency !== 'once' ? foldTail(written, this.analysis) : written;
    return this.#convert(expr, frequency, 'boolean', toBooleanValue, (inner) =>
      splitAttribute(this, expr)[1]
        ? this.someText(expr, inner, STOP)
        : this.some(expr, inner, STOP),
    );
  }

  /** The value, as `string()` converts it. */
  string(expr: Expr, frequency: Frequency): Evaluator<N, string> {
    return this.#convert(expr, frequency, 'string', toStringValue, (inner) =>
      this.#firstText(expr, inner),
    );
  }

  /** The value, as `number()` converts it. */
  number(expr: Expr, frequency: Frequency): Evaluator<N, number> {
    return this.#convert(expr, frequency, 'number', toNumberValue, (inner) => {
      if (splitAttribute(this, expr)[1]) {
        const text = this.#firstText(expr, inner);
        return (node, run) => parseNumber(text(node, run));
      }
      const { navigator } = this;
      const first = compileFirst(this, expr, inner);
      return (node, run) => {
        const found = first(node, run);
        return found === null ? NaN : navigator.getNumberValue(found);
      };
    });
  }

  #convert<T>(
    expr: Expr,
    frequency: Frequency,
    wanted: 'boolean' | 'string' | 'number',
    convert: (value: Value<N>, navigator: CompleteNavigator<N>) => T,
    fromNodes: (frequency: Frequency) => Evaluator<N, T>,
  ): Evaluator<N, T> {
    const type = this.analysis.typeOf(expr);
    if (type === 'nodes') return this.timed(memoize(this, expr, frequency, fromNodes));
    const value = this.value(expr, frequency);
    const { navigator } = this;
    return type === wanted
      ? (value as Evaluator<N, T>)
      : (node, run) => convert(value(node, run), navigator);
  }

  #firstText(expr: Expr, frequency: Frequency): Evaluator<N, string> {
    const { navigator } = this;
    const [owners, filter] = splitAttribute(this, expr);
    if (filter && isContextNode(owners))
      return (node) => navigator.getAttributeValue(node, filter) ?? '';
    const first = compileFirst(this, expr, frequency);
    const textOf = this.#sharedText(expr, frequency);
    return (node, run) => {
      const found = first(node, run);
      if (found === null) return '';
      return textOf ? textOf(found, run) : navigator.getStringValue(found);
    };
  }
}
