import {
  toBooleanValue,
  toNumberValue,
  toStringValue,
  type Scalar,
  type Value,
} from '../model/values/conversions.js';
import type { Evaluator, Run } from '../runtime/run.js';
import { FunctionCall, LocationPath, type Expr } from '../syntax/expr.js';
import { nodeStep } from '../syntax/step.js';
import type { Compiler, Frequency } from './compiler.js';
import { compileCalls } from './paths/function-steps.js';
import { textsOf } from './text-lists.js';

/** What a caller can ask of a whole expression, with the type of each answer. */
export interface Results<N> {
  value: Value<N>;
  first: N | null;
  strings: string[];
  string: string;
  number: number;
  boolean: boolean;
  /** Whether the context node matches the expression as a pattern. */
  matches: boolean;
}

/** The name of a question in {@link Results}. */
export type Mode = keyof Results<unknown>;

/** A scalar for each of some nodes, which only the whole expression can give. */
interface ScalarList {
  readonly scalars: Scalar[];
}

/** Each node as a node-set of its own, or each scalar. */
function itemsOf<N>(value: Value<N> | ScalarList): Value<N>[] {
  if (Array.isArray(value)) return value.map((node) => [node]);
  return typeof value === 'object' ? value.scalars : [value];
}

/** Compiles a whole expression, to give its answer in the caller's own nodes. */
export function compileResult<N>(
  compiler: Compiler<N>,
  expr: Expr,
  mode: Exclude<Mode, 'matches'>,
): Evaluator<N, unknown> {
  const { navigator } = compiler;
  const list = compileList(compiler, expr);
  if (!list && (mode === 'string' || mode === 'number' || mode === 'boolean'))
    return compiler[mode](expr, 'once');
  if (!list && mode === 'first' && compiler.analysis.typeOf(expr) === 'nodes') {
    const first = compiler.first(expr, 'once');
    return (node, run) => {
      const found = first(node, run);
      return found === null ? null : run.toCaller(found);
    };
  }
  const evaluate = list ?? compiler.value(expr, 'once');
  return (node, run) => {
    const value = evaluate(node, run);
    const isNodes = Array.isArray(value);
    if (mode === 'value' && typeof value !== 'object') return value;
    if (mode === 'value' && isNodes)
      return run.index ? run.index.nodesOf(value as number[]) : value;
    if (mode === 'first' && isNodes) return value.length > 0 ? run.toCaller(value[0]) : null;
    if (mode === 'strings' && isNodes) return textsOf(value, run);
    const items = itemsOf(value);
    const [first = []] = items;
    switch (mode) {
      case 'value':
        return items;
      case 'first':
        return items[0] ?? null;
      case 'strings':
        return items.map((item) => toStringValue(item, navigator));
      case 'string':
        return toStringValue(first, navigator);
      case 'number':
        return toNumberValue(first, navigator);
      case 'boolean':
        return toBooleanValue(first);
    }
  };
}

/** Compiles `data(a)` or `a/f()`, which may give a list of scalars; nothing for any other. */
export function compileList<N>(
  compiler: Compiler<N>,
  expr: Expr,
  frequency: Frequency = 'once',
): Evaluator<N, Value<N> | ScalarList> | undefined {
  const { names } = compiler;
  const isData = (call: Expr): boolean =>
    call instanceof FunctionCall && names.signatureOf(call)?.returns === 'data';
  const scalarsOf = (value: Value<N>, run: Run<N>): Scalar | string[] =>
    Array.isArray(value) ? textsOf(value, run) : value;
  if (isData(expr)) {
    const evaluate = compiler.value(expr, frequency);
    return (node, run) => {
      const scalars = scalarsOf(evaluate(node, run), run);
      return Array.isArray(scalars) ? { scalars } : scalars;
    };
  }
  if (!(expr instanceof LocationPath)) return undefined;
  const last = expr.steps.at(-1);
  if (!last || last.axis) return undefined;
  const contexts = compiler.nodes(
    new LocationPath(expr.start, [...expr.steps.slice(0, -1), nodeStep('self')]),
    frequency,
  );
  const calls = compileCalls(compiler, last, 'many', true);
  const givesData = isData(last.call);
  return (node, run) => {
    const values = calls(contexts(node, run), run);
    return givesData || !values.every(Array.isArray)
      ? { scalars: values.flatMap((value) => scalarsOf(value, run)) }
      : run.sort((values as N[][]).flatMap((nodes) => nodes));
  };
}
