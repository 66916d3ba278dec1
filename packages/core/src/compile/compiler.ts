import type { EvaluationOptions } from '../context/context-support.js';
import type { AnyExpr, Expr, FunctionCall, VariableReference } from '../expr/expr.js';
import type { AxisStep } from '../expr/step.js';
import { notNodes, requireNodeSet } from '../functions/define.js';
import type { DefaultNavigator } from '../navigator/default-navigator.js';
import type { NodeFilter } from '../navigator/navigator.js';
import { EFFECTS, type Analysis, type Names } from '../rewrite/analysis.js';
import { foldTail } from '../rewrite/searches.js';
import { isContextNode } from '../rewrite/steps.js';
import type { Atom } from '../values/comparisons.js';
import { toBooleanValue, toNumberValue, toStringValue, type Value } from '../values/conversions.js';
import { intern } from '../values/interning.js';
import { parseNumber } from '../values/numbers.js';
import { splitAttribute } from './attributes.js';
import { compileCall } from './calls.js';
import { compileComparison } from './comparisons.js';
import { compileFirst } from './first.js';
import { memoize, type Scope } from './memo.js';
import { compileFilter, compileUnion } from './node-sets.js';
import { compileArithmetic, every, some } from './operators.js';
import { PathPlan } from './paths.js';
import { countByPool } from './pools.js';
import type { Evaluator, Run, Sink } from './run.js';
import type { SharedWalk } from './shared-walk.js';
import { STOP, tally } from './sinks.js';
import type { Snapshot } from './snapshot.js';

/** The names of an expression, resolved. Values are found at run time, by slot. */
export interface Resolved extends Names {
  uriOf(prefix: string): string;
  slotOf(name: FunctionCall | VariableReference): number;
}

/** The options that shape closures. Plans are shared, so they must hold no other. */
export type CompileOptions = Pick<
  EvaluationOptions,
  'timeoutMs' | 'ignoreNamespaces' | 'defaultElementNamespace'
>;

/** Turns expressions into closures, each specialised by what its consumer needs. */
export class Compiler<N> {
  #slots = 0;
  sharedWalk: SharedWalk<N> | undefined;

  constructor(
    readonly navigator: DefaultNavigator<N>,
    readonly snapshot: Snapshot<unknown> | undefined,
    readonly names: Resolved,
    readonly analysis: Analysis,
    readonly options: CompileOptions,
    /** Without it, every step and predicate is evaluated in full, once, in the order written. */
    readonly optimizes: boolean,
  ) {}

  /** Reserves a place among a run's tables. */
  newSlot(): number {
    return this.#slots++;
  }

  /** Makes a closure watch the time limit. Without a limit this costs nothing. */
  timed<T>(evaluate: Evaluator<N, T>, weight?: number): Evaluator<N, T> {
    if (this.options.timeoutMs === undefined) return evaluate;
    return (node, run) => (run.tick(weight), evaluate(node, run));
  }

  /** Resolves a step's node test. */
  filterOf({ axis, test }: Pick<AxisStep, 'axis' | 'test'>): NodeFilter {
    if (test.type !== 'name') {
      const localName = 'target' in test ? test.target! : null;
      return { type: test.type === 'node' ? null : test.type, localName, uri: null };
    }
    const type = axis === 'attribute' || axis === 'namespace' ? axis : 'element';
    const localName = test.localName === '*' ? null : intern(test.localName);
    const { prefix } = test;
    const { ignoreNamespaces, defaultElementNamespace } = this.options;
    const isAny = prefix
      ? prefix === '*' || ignoreNamespaces === true
      : ignoreNamespaces || !localName;
    const fallback = (type === 'element' && defaultElementNamespace) || '';
    return {
      type,
      localName,
      uri: isAny ? null : intern(prefix ? this.names.uriOf(prefix) : fallback),
    };
  }

  /** The value, in the expression's own type. */
  value(expr: Expr, scope: Scope): Evaluator<N, Value<N>> {
    return memoize(this, expr, scope, (inner) => this.#value(expr as AnyExpr, inner));
  }

  #value(expr: AnyExpr, scope: Scope): Evaluator<N, Value<N>> {
    switch (expr.kind) {
      case 'Constant': {
        const { value } = expr;
        return () => value;
      }
      case 'VariableReference': {
        const slot = this.names.slotOf(expr);
        return (_node, run) => run.variables[slot];
      }
      case 'Or':
        return some(expr.operands.map((operand) => this.boolean(operand, scope)));
      case 'And':
        return every(expr.operands.map((operand) => this.boolean(operand, scope)));
      case 'Comparison':
        return compileComparison(this, expr, scope);
      case 'Arithmetic':
        return compileArithmetic(
          expr.operators,
          expr.operands.map((operand) => this.number(operand, scope)),
        );
      case 'Negation': {
        const operand = this.number(expr.operand, scope);
        return (node, run) => -operand(node, run);
      }
      case 'FunctionCall':
        return compileCall(this, expr, scope);
      case 'Union':
        return compileUnion(this, expr, scope);
      case 'Filter':
        return compileFilter(this, expr, scope);
      case 'LocationPath':
        return new PathPlan(this, expr, scope, 'all').all();
    }
  }

  /** All nodes, in document order. The array may be shared, so it must not be changed. */
  nodes(expr: Expr, scope: Scope): Evaluator<N, N[]> {
    const value = this.value(expr, scope);
    const type = this.analysis.typeOf(expr);
    if (type === 'nodes') return value as Evaluator<N, N[]>;
    const text = expr.getText();
    // A variable may be guarded, as in `$v and $v/a`; any other scalar is wrong wherever it stands.
    if (type !== 'any' && expr.kind !== 'VariableReference') throw notNodes(text, type);
    return (node, run) => requireNodeSet(value(node, run), text);
  }

  /** The first node in document order, or `null`. */
  first(expr: Expr, scope: Scope): Evaluator<N, N | null> {
    return memoize(this, expr, scope, (inner) => compileFirst(this, expr as AnyExpr, inner));
  }

  /** The number of nodes. */
  count(node: Expr, scope: Scope): Evaluator<N, number> {
    const expr = node as AnyExpr;
    if (this.optimizes && expr.kind === 'LocationPath') {
      const walk = tally<N>((sink) => new PathPlan(this, expr, scope, 'count').each(sink));
      return countByPool(this, expr, scope, walk);
    }
    const nodes = this.nodes(expr, scope);
    return (node, run) => nodes(node, run).length;
  }

  /** Whether `accept` holds for any node. It may see them in any order, and more than once. */
  some(node: Expr, scope: Scope, accept: Sink<N>): Sink<N> {
    const expr = node as AnyExpr;
    if (this.optimizes && expr.kind === 'LocationPath') {
      return new PathPlan(this, expr, scope, accept === STOP ? 'any' : 'test').each(accept);
    }
    if (this.optimizes && expr.kind === 'Union' && !this.analysis.has(expr, EFFECTS)) {
      const { operands } = expr;
      // A branch that is no node-set is an error even after another has found a node.
      if (operands.every((operand) => this.analysis.typeOf(operand) === 'nodes')) {
        return some(
          operands.map((operand) =>
            accept === STOP ? this.boolean(operand, scope) : this.some(operand, scope, accept),
          ),
        );
      }
    }
    const nodes = this.nodes(expr, scope);
    return (node, run) => nodes(node, run).some((item) => accept(item, run));
  }

  /** Whether `accept` holds for the string value of any node. */
  someText(expr: Expr, scope: Scope, accept: (text: string, run: Run<N>) => boolean): Sink<N> {
    const { navigator } = this;
    const [owners, filter] = splitAttribute(this, expr);
    const sink: Sink<N> = filter
      ? (node, run) => {
          const text = navigator.getAttributeValue(node, filter);
          return text !== null && accept(text, run);
        }
      : (node, run) => accept(navigator.getStringValue(node), run);
    return this.some(owners, scope, this.timed(sink));
  }

  /** The string values of all nodes. */
  texts(expr: Expr, scope: Scope): Evaluator<N, string[]> {
    const { navigator } = this;
    const nodes = this.nodes(expr, scope);
    const text = this.timed((node) => navigator.getStringValue(node));
    return (node, run) => nodes(node, run).map((item) => text(item, run));
  }

  /** The string values of a node-set, or a string or number as the only item. */
  atoms(expr: Expr, scope: Scope): Evaluator<N, Atom[]> {
    if (this.analysis.typeOf(expr) === 'nodes') return this.texts(expr, scope);
    const value = this.value(expr, scope);
    return (node, run) => [value(node, run) as Atom];
  }

  boolean(written: Expr, scope: Scope): Evaluator<N, boolean> {
    const expr = this.optimizes && scope !== 'once' ? foldTail(written, this.analysis) : written;
    return this.#convert(expr, scope, 'boolean', toBooleanValue, (inner) =>
      splitAttribute(this, expr)[1]
        ? this.someText(expr, inner, STOP)
        : this.some(expr, inner, STOP),
    );
  }

  string(expr: Expr, scope: Scope): Evaluator<N, string> {
    return this.#convert(expr, scope, 'string', toStringValue, (inner) =>
      this.#firstText(expr, inner),
    );
  }

  number(expr: Expr, scope: Scope): Evaluator<N, number> {
    return this.#convert(expr, scope, 'number', toNumberValue, (inner) => {
      const text = this.#firstText(expr, inner);
      return (node, run) => parseNumber(text(node, run));
    });
  }

  #convert<T>(
    expr: Expr,
    scope: Scope,
    wanted: 'boolean' | 'string' | 'number',
    convert: (value: Value<N>, navigator: DefaultNavigator<N>) => T,
    fromNodes: (scope: Scope) => Evaluator<N, T>,
  ): Evaluator<N, T> {
    const type = this.analysis.typeOf(expr);
    if (type === 'nodes') return memoize(this, expr, scope, fromNodes);
    const value = this.value(expr, scope);
    const { navigator } = this;
    return type === wanted
      ? (value as Evaluator<N, T>)
      : (node, run) => convert(value(node, run), navigator);
  }

  #firstText(expr: Expr, scope: Scope): Evaluator<N, string> {
    const { navigator } = this;
    const [owners, filter] = splitAttribute(this, expr);
    if (filter && isContextNode(owners))
      return (node) => navigator.getAttributeValue(node, filter) ?? '';
    const first = compileFirst(this, expr as AnyExpr, scope);
    return this.timed((node, run) => {
      const found = first(node, run);
      return found === null ? '' : navigator.getStringValue(found);
    });
  }
}
