// Splits each path of an expression at its record, and says how the rows at hand are to be queried.
import {
  LocationPath,
  parseExpression,
  UnionExpr,
  XPathError,
  type Context,
  type Expr,
} from '@anyxpath/core';
import {
  Analysis,
  EFFECTS,
  isScalar,
  resolveFunction,
  resolveVariable,
  RowsProgram,
  signatureOf,
  withKey,
  type ParsedTemplate,
  type StaticType,
} from '@anyxpath/core/internal';
import { alternativesOf, SOME_PARENT, withField } from './alternatives.js';
import { Positions } from './positions.js';
import { ABOVE, OutOfReach, Reach } from './reach.js';
import { findsLeaves, pathsOf, recordStepOf } from './record-step.js';

/** How a stream evaluates an expression over the rows at hand. */
export interface StreamPlan {
  /** The expression, with positions that count the siblings that were let go. */
  readonly results: RowsProgram;
  /** The nodes that may be records, as far as start tags can tell. */
  readonly records: RowsProgram;
  /** Whether an element of a local name may be a record. */
  mayBeRecord(localName: string): boolean;
  /** Whether each batch must list its records, and not only find the one that is unfinished. */
  readonly listsRecords: boolean;
  /** Whether any text outside a record matters, so that one must be whole before it is used. */
  readonly needsWholeTexts: boolean;
  /** Whether a user's function is given nodes, and so may keep them. */
  readonly mayKeepNodes: boolean;
  readonly positions: Positions;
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

function planPaths(expr: Expr, analysis: Analysis, inner: ParsedTemplate | undefined): StreamPlan {
  const reach = new Reach(analysis);
  const positions = new Positions(analysis);
  const results: Expr[] = [];
  const records: Expr[] = [];
  const recordNames = new Set<string>();
  let needsWholeTexts = false;
  for (const steps of pathsOf(expr)) {
    const at = recordStepOf(steps, analysis, inner);
    const leading = steps.slice(0, at + 1).map((step) => positions.rewrite(step));
    results.push(new LocationPath('root', [...leading, ...steps.slice(at + 1)]));

    const inside = steps[at].predicates.findIndex((predicate) => reach.obstacle(predicate, ABOVE));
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
  const unite = (paths: Expr[]): RowsProgram =>
    new RowsProgram(paths.length > 1 ? new UnionExpr(paths) : paths[0]);
  return {
    results: unite(results),
    records: unite(records),
    mayBeRecord: (localName) => recordNames.has(localName) || recordNames.has('*'),
    listsRecords: inner !== undefined,
    mayKeepNodes: analysis.has(expr, EFFECTS),
    needsWholeTexts,
    positions,
  };
}

function attempt<T>(work: () => T): T | OutOfReach {
  try {
    return work();
  } catch (error) {
    if (error instanceof OutOfReach) return error;
    throw error;
  }
}

/** Words the nearest spelling that can be streamed, if there is one. */
function describeAlternative(
  expr: Expr,
  analysis: Analysis,
  inner: ParsedTemplate | undefined,
  { part }: OutOfReach,
): string | undefined {
  const paths = attempt(() => pathsOf(expr));
  if (paths instanceof OutOfReach || paths.length > 1) return undefined;
  for (const { steps, field } of alternativesOf(paths[0], part)) {
    const path = new LocationPath('root', steps);
    const template = inner && part && field ? withField(inner, part, field) : inner;
    if (attempt(() => planPaths(path, analysis, template)) instanceof OutOfReach) continue;
    const needsName = steps.some(({ test }) => test === SOME_PARENT.test);
    return (
      `${field ? `${field.getText()} would work with the path` : 'this path would work:'} ${path.getText()}` +
      (needsName ? " (put the parent's name in place of *, or the whole document is held)" : '')
    );
  }
  return undefined;
}

/**
 * Plans an expression, with the template that is to be filled at each of its nodes, or throws
 * `NOT_STREAMABLE`. The record widens to a parent that the template reads and the path names.
 */
export function planStream(expr: Expr, analysis: Analysis, inner?: ParsedTemplate): StreamPlan {
  const plan = attempt(() => planPaths(expr, analysis, inner));
  if (!(plan instanceof OutOfReach)) return plan;
  const { part, reason } = plan;
  const fact = `${(part?.expr ?? expr).getText()} cannot be streamed: ${reason}`;
  const alternative = describeAlternative(expr, analysis, inner, plan);
  const error = new XPathError('NOT_STREAMABLE', alternative ? `${fact}; ${alternative}` : fact);
  throw withKey(error, part?.key ?? '');
}

/** A plan that gives the elements and attributes as they open, and holds no record. */
export function planStartTags(analysis: Analysis): StreamPlan {
  const [results, records] = ['//* | //@*', '/..'].map(
    (text) => new RowsProgram(parseExpression(text)),
  );
  return {
    results,
    records,
    mayBeRecord: () => false,
    listsRecords: false,
    mayKeepNodes: false,
    needsWholeTexts: false,
    positions: new Positions(analysis),
  };
}
