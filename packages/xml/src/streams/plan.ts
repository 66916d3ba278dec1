// Splits each path of an expression at its record. In `//page[ns = 0]/title` the record is `page`, so a
// stream must hold each `page` until it ends, and may let go of everything else at once.
import {
  FilterExpr,
  LocationPath,
  parseExpression,
  UnionExpr,
  XPathError,
  type Axis,
  type AxisStep,
  type Context,
  type Expr,
} from '@anyxpath/core';
import {
  Analysis,
  EFFECTS,
  isScalar,
  relativePath,
  resolveFunction,
  resolveVariable,
  signatureOf,
  type ParsedTemplate,
  type StaticType,
} from '@anyxpath/core/internal';
import { callsInOwnContext, Positions } from './positions.js';
import { ABOVE, OutOfReach, Reach } from './reach.js';

/** How a stream evaluates an expression over the rows at hand. */
export interface StreamPlan {
  /** The expression, with positions that count the siblings that were let go. */
  readonly results: Expr;
  /** The nodes that may be records, as far as start tags can tell. */
  readonly records: Expr;
  /** Whether an element of a local name may be a record. */
  mayBeRecord(localName: string): boolean;
  /** Whether each batch must list its records, and not only find the one that is unfinished. */
  readonly listsRecords: boolean;
  /** Whether any text outside a record matters, so that one must be whole before it is used. */
  readonly needsWholeTexts: boolean;
  /** Whether a user's function is given nodes, and so may keep them. */
  readonly mayKeepNodes: boolean;
  readonly positions: Positions;
  /** The least depth of a result below its record. */
  readonly depth: number;
}

/** The error for an expression that a stream cannot answer. */
function notStreamable(expr: Expr, reason: string): XPathError {
  return new XPathError('NOT_STREAMABLE', `${expr.getText()} cannot be streamed: ${reason}`);
}

/** An analysis of expressions whose functions and variables are those of a context. */
export function analysisIn(context: Context): Analysis {
  return new Analysis({
    signatureOf: (call) => signatureOf(resolveFunction(context, call)),
    typeOf(variable) {
      const value = resolveVariable(context, variable);
      return isScalar(value) ? (typeof value as StaticType) : 'nodes';
    },
  });
}

function pathsOf(expr: Expr): LocationPath[] {
  if (expr instanceof UnionExpr) return expr.operands.flatMap(pathsOf);
  if (expr instanceof FilterExpr)
    throw new OutOfReach('a predicate after brackets needs all their nodes; put it on a step');
  if (!(expr instanceof LocationPath))
    throw new OutOfReach('a stream gives the nodes of paths, and this is no path');
  if (expr.steps.some(({ axis }) => !axis))
    throw new OutOfReach('a stream gives nodes, and a function as a step gives values');
  const { start, steps } = expr;
  if (typeof start === 'string') return [expr];
  return pathsOf(start).map((path) => new LocationPath('root', [...path.steps, ...steps]));
}

const DOWNWARD: ReadonlySet<Axis> = new Set([
  'child',
  'descendant',
  'descendant-or-self',
  'self',
  'attribute',
  'namespace',
]);

const mayStay = ({ axis, test }: AxisStep): boolean =>
  test.type === 'node' && (axis === 'self' || axis === 'descendant-or-self');

/** Whether a step finds only attributes, texts or the like. */
function findsLeaves({ axis, test }: AxisStep): boolean {
  return (
    axis === 'attribute' || axis === 'namespace' || (test.type !== 'name' && test.type !== 'node')
  );
}

/** The index of the step that finds the record. */
function recordStepOf(steps: readonly AxisStep[], reach: Reach, needsElements: boolean): number {
  for (const [i, step] of steps.entries()) {
    if (!DOWNWARD.has(step.axis)) throw new OutOfReach(`the ${step.axis} axis leaves the record`);
    if (findsLeaves(step)) {
      // In `//@id` no step names the element, and the root might be one of them.
      const standsAlone = i === 0 || mayStay(steps[i - 1]) || step.axis.startsWith('descendant');
      const fitsAlone = (): boolean =>
        reach.obstacle(relativePath({ ...step, axis: 'self' }), 0) === undefined &&
        i === steps.length - 1;
      return standsAlone || (!needsElements && fitsAlone()) ? i : i - 1;
    }
    if (step.predicates.some((predicate) => reach.obstacle(predicate, ABOVE))) return i;
  }
  return steps.length - 1;
}

/** The least depth of a path's nodes. Throws unless all that follows the record's step stays inside the record. */
function depthInside(steps: readonly AxisStep[], at: number, reach: Reach): number {
  if (steps.slice(0, at + 1).every(mayStay))
    throw new OutOfReach('its record would be the whole document');
  let depth = reach.afterStep({ ...steps[at], axis: 'self' }, 0);
  for (const step of steps.slice(at + 1)) {
    depth = reach.afterStep(step, depth);
    if (depth === ABOVE) throw new OutOfReach(`the ${step.axis} axis leaves the record`);
  }
  return depth;
}

/**
 * Plans an expression, or throws `NOT_STREAMABLE`. Without `needsElements`, the attribute of
 * `/feed/@version` is a record by itself, and its element is not held.
 */
export function planStream(expr: Expr, analysis: Analysis, needsElements: boolean): StreamPlan {
  const reach = new Reach(analysis);
  const positions = new Positions(analysis);
  const results: Expr[] = [];
  const records: Expr[] = [];
  const recordNames = new Set<string>();
  let needsWholeTexts = false;
  let depth = Infinity;
  try {
    for (const path of pathsOf(expr)) {
      const steps = path.steps as readonly AxisStep[];
      if (steps.some(({ create }) => create)) throw new OutOfReach('a stream cannot be changed');
      const at = recordStepOf(steps, reach, needsElements);
      depth = Math.min(depth, depthInside(steps, at, reach));
      const leading = steps.slice(0, at + 1).map((step) => positions.rewrite(step));
      results.push(new LocationPath('root', [...leading, ...steps.slice(at + 1)]));

      const inside = steps[at].predicates.findIndex((predicate) =>
        reach.obstacle(predicate, ABOVE),
      );
      const predicates = leading[at].predicates.slice(0, inside < 0 ? undefined : inside);
      records.push(
        new LocationPath('root', [...leading.slice(0, at), { ...leading[at], predicates }]),
      );
      const { test } = steps[at];
      if (!findsLeaves(steps[at])) recordNames.add(test.type === 'name' ? test.localName : '*');
      needsWholeTexts ||= leading.some(
        (step, i) =>
          step.test.type === 'text' ||
          (step.test.type === 'node' && (i === at || step.predicates.length > 0)),
      );
    }
  } catch (error) {
    throw error instanceof OutOfReach ? notStreamable(expr, error.reason) : error;
  }
  const unite = (paths: Expr[]): Expr => (paths.length > 1 ? new UnionExpr(paths) : paths[0]);
  const mayBeRecord = (localName: string): boolean =>
    recordNames.has(localName) || recordNames.has('*');
  return {
    results: unite(results),
    records: unite(records),
    mayBeRecord,
    listsRecords: needsElements,
    mayKeepNodes: analysis.has(expr, EFFECTS),
    needsWholeTexts,
    positions,
    depth,
  };
}

/** A plan that gives the elements and attributes as they open, and holds no record. */
export function planStartTags(analysis: Analysis): StreamPlan {
  const [results, records] = ['//* | //@*', '/..'].map((text) => parseExpression(text));
  return {
    results,
    records,
    mayBeRecord: () => false,
    listsRecords: false,
    mayKeepNodes: false,
    needsWholeTexts: false,
    positions: new Positions(analysis),
    depth: ABOVE,
  };
}

/** Throws `NOT_STREAMABLE` unless a template can be filled from the results of a plan. */
export function checkTemplate(
  template: ParsedTemplate,
  depth: number,
  analysis: Analysis,
  isOutermost = true,
): void {
  if (template.kind === 'record') {
    for (const [, field] of template.fields) checkTemplate(field, depth, analysis, isOutermost);
    return;
  }
  const { expr, kind } = template;
  const reach = new Reach(analysis);
  const reason =
    isOutermost && callsInOwnContext(expr, 'last', analysis)
      ? 'last() is not known until the end'
      : reach.obstacle(expr, depth, kind !== 'list');
  if (reason) throw notStreamable(expr, reason);
  if (kind === 'list') checkTemplate(template.item, reach.depthOf(expr, depth), analysis, false);
}
