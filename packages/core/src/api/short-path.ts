// Programs build texts such as `/list/item[@id = "7"]/name` on the fly, and run each once. Walking such
// a path at once takes about half the time of compiling and running it (the benchmark `fastPaths`
// has the figure), so its first run on a live tree only walks. This must give just what later runs give.
import { resolveTest } from '../compile/node-tests.js';
import type { Mode } from '../compile/results.js';
import { library } from '../functions/library.js';
import { hasTimeLimit } from '../model/clock.js';
import type { NodeFilter } from '../model/navigator.js';
import { Constant, FunctionCall, LocationPath, type Expr } from '../syntax/expr.js';
import { isComparison } from '../syntax/forms.js';
import type { Axis, AxisStep, Step } from '../syntax/step.js';
import { findPrefix, resolveFunction } from './binding.js';
import type { Context } from './context/context.js';
import type { DefaultNavigator } from './default-navigator.js';

/** A child or attribute step, with one predicate at most. */
interface ShortStep {
  readonly filter: NodeFilter;
  /** Of `[3]`; else 0. */
  readonly position: number;
  /** Of `[@name = "value"]`. */
  readonly key?: { readonly filter: NodeFilter; readonly value: string };
}

const MAX_STEPS = 16;

function isNamed(step: Step, axis: Axis): step is AxisStep {
  return step.axis === axis && step.test.type === 'name' && !step.create;
}

function toShortStep(step: Step, filterOf: (step: AxisStep) => NodeFilter): ShortStep | undefined {
  const { predicates } = step;
  if (!(isNamed(step, 'child') || (isNamed(step, 'attribute') && predicates.length === 0)))
    return undefined;
  const filter = filterOf(step);
  if (predicates.length === 0) return { filter, position: 0 };
  const [only] = predicates;
  if (predicates.length === 1 && only instanceof Constant && typeof only.value === 'number')
    return only.value > 0 ? { filter, position: only.value } : undefined;
  if (predicates.length > 1 || !isComparison(predicates[0], '=')) return undefined;
  const [path, value] = predicates[0].operands;
  if (!(value instanceof Constant) || typeof value.value !== 'string') return undefined;
  if (!(path instanceof LocationPath) || path.start !== 'context' || path.steps.length !== 1)
    return undefined;
  const [attribute] = path.steps;
  if (!isNamed(attribute, 'attribute') || attribute.predicates.length > 0) return undefined;
  const key = { filter: filterOf(attribute), value: value.value };
  return key.filter.localName === null || key.filter.uri === null
    ? undefined
    : { filter, position: 0, key };
}

const isEqual = (text: string, wanted: string): boolean => text === wanted;

function walk<N>(
  navigator: DefaultNavigator<N>,
  start: N,
  steps: readonly ShortStep[],
  needsOne: boolean,
): N[] {
  const found: N[] = [];
  const cursor = navigator.getElementCursor();
  const visit = (node: N, depth: number): boolean => {
    if (depth === steps.length) {
      found.push(node);
      return needsOne;
    }
    const { filter, position, key } = steps[depth];
    if (filter.type === 'attribute') {
      const attributes = navigator.isElement(node) ? navigator.getAttributes(node) : [];
      return attributes.some(
        (attribute) => navigator.matchesName(attribute, filter) && visit(attribute, depth + 1),
      );
    }
    let count = 0;
    for (
      let child = cursor.getFirstChild(node);
      child !== null;
      child = cursor.getNextSibling(child)
    ) {
      if (!navigator.isElement(child) || !navigator.matchesName(child, filter)) continue;
      if (key && !navigator.someAttributeValue(child, key.filter, isEqual, key.value)) continue;
      if (++count === position) return visit(child, depth + 1);
      if (position === 0 && visit(child, depth + 1)) return true;
    }
    return false;
  };
  visit(start, 0);
  return found;
}

/** The steps of a path, if all are short and their prefixes bound. Errors are left to the compiler. */
function toShortSteps(path: LocationPath, context: Context): ShortStep[] | undefined {
  const { options } = context.getContextSupport();
  let isBound = true;
  const uriOf = (prefix: string): string => {
    const uri = findPrefix(context, prefix);
    isBound &&= uri != null;
    return uri ?? '';
  };
  const filterOf = (step: AxisStep): NodeFilter => resolveTest(step, options, { uriOf });
  const steps: ShortStep[] = [];
  for (const step of path.steps) {
    const short = toShortStep(step, filterOf);
    if (!short || !isBound || steps.push(short) > MAX_STEPS) return undefined;
  }
  return steps;
}

/** Whether a call is an ordinary one, at one node of a live tree. */
function isPlainCall(context: Context): boolean {
  return (
    context.getNodeSet().length === 1 &&
    context.getContextSupport().options.optimize !== false &&
    !(hasTimeLimit() || context.indexed || context.caller) &&
    !context.getNavigator().indexHolding(context.node)
  );
}

/** The answer of a short path, or of `string()` of one; `undefined` for any other expression or context. */
export function walkShortPath(expr: Expr, context: Context, mode: Mode): unknown {
  if (mode === 'matches' || mode === 'number' || !isPlainCall(context)) return undefined;
  const isString =
    expr instanceof FunctionCall &&
    expr.localName === 'string' &&
    expr.args.length === 1 &&
    (mode === 'value' || mode === 'string');
  const path = isString ? expr.args[0] : expr;
  if (!(path instanceof LocationPath) || typeof path.start !== 'string') return undefined;
  const steps = toShortSteps(path, context);
  if (!steps || (isString && resolveFunction(context, expr) !== library.string)) return undefined;

  const { node } = context;
  const navigator = context.getNavigator();
  const start = path.start === 'root' ? navigator.getDocumentNode(node) : node;
  const wantsText = isString || mode === 'string';
  const nodes = walk(navigator, start, steps, wantsText || mode === 'first' || mode === 'boolean');
  if (wantsText) return nodes.length > 0 ? navigator.getStringValue(nodes[0]) : '';
  if (mode === 'strings') return nodes.map((each) => navigator.getStringValue(each));
  if (mode === 'boolean') return nodes.length > 0;
  return mode === 'first' ? (nodes[0] ?? null) : nodes;
}
