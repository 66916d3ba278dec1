// Finds the step of a path whose nodes are its records. In `//page[ns = 0]/title` that is `page`, so a
// stream must hold each `page` until it ends, and may let go of everything else at once.
import {
  FilterExpr,
  LocationPath,
  UnionExpr,
  type Axis,
  type AxisStep,
  type Expr,
} from '@anyxpath/core';
import { relativePath, type Analysis, type ParsedTemplate } from '@anyxpath/core/internal';
import { ABOVE, OutOfReach, Reach } from './reach.js';
import { templateObstacle } from './template-reach.js';

/** The steps of a path that starts at the root. */
export type Steps = readonly AxisStep[];

const DOWNWARD: ReadonlySet<Axis> = new Set([
  'child',
  'descendant',
  'descendant-or-self',
  'self',
  'attribute',
  'namespace',
]);

/** The paths that an expression unites. */
export function pathsOf(expr: Expr): Steps[] {
  if (expr instanceof UnionExpr) return expr.operands.flatMap(pathsOf);
  if (expr instanceof FilterExpr)
    throw new OutOfReach('a predicate after brackets needs all their nodes; put it on a step');
  if (!(expr instanceof LocationPath))
    throw new OutOfReach('a stream gives the nodes of paths, and this is no path');
  if (expr.steps.some(({ axis }) => !axis))
    throw new OutOfReach('a stream gives nodes, and a function as a step gives values');
  const steps = expr.steps as Steps;
  if (steps.some(({ create }) => create)) throw new OutOfReach('a stream cannot be changed');
  const { start } = expr;
  return typeof start === 'string' ? [steps] : pathsOf(start).map((head) => [...head, ...steps]);
}

/** Whether a step may find the node that it starts from, whatever that is, as `.` and `//` do. */
export function mayStay({ axis, test }: AxisStep): boolean {
  return test.type === 'node' && (axis === 'self' || axis === 'descendant-or-self');
}

/** Whether a step finds only attributes, texts or the like. */
export function findsLeaves({ axis, test }: AxisStep): boolean {
  return (
    axis === 'attribute' || axis === 'namespace' || (test.type !== 'name' && test.type !== 'node')
  );
}

/** The index of the step that finds the smallest record that the path itself needs. */
function narrowestRecordStep(steps: Steps, reach: Reach, needsElements: boolean): number {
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
function depthInside(steps: Steps, at: number, reach: Reach): number {
  if (steps.slice(0, at + 1).every(mayStay))
    throw new OutOfReach('its record would be the whole document');
  let depth = reach.afterStep({ ...steps[at], axis: 'self' }, 0);
  for (const step of steps.slice(at + 1)) {
    depth = reach.afterStep(step, depth);
    if (depth === ABOVE) throw new OutOfReach(`the ${step.axis} axis leaves the record`);
  }
  return depth;
}

/** The record's name, if the path shows that every ancestor of that name is a record too, and so is held. */
function nameHeldAt(steps: Steps, at: number): AxisStep['test'] | undefined {
  const { axis, test, predicates } = steps[at];
  if (test.type !== 'name' || test.localName === '*' || axis !== 'child') return undefined;
  const before = steps[at - 1] as AxisStep | undefined;
  const isAtAnyDepth = before?.axis === 'descendant-or-self' && mayStay(before);
  if (isAtAnyDepth && predicates.length + before.predicates.length > 0) return undefined;
  const hasOtherName = (step: AxisStep): boolean =>
    step.axis === 'child' &&
    step.test.type === 'name' &&
    step.test.localName !== '*' &&
    step.test.localName !== test.localName;
  return steps.slice(0, isAtAnyDepth ? at - 1 : at).every(hasOtherName) ? test : undefined;
}

/** Whether a record may widen to a step. In `/wiki//revision`, `wiki` is the whole document and not the parent. */
function mayWidenTo(steps: Steps, at: number): boolean {
  const isRootElement = at === 0 && steps[at].axis === 'child';
  const skipsLevels = steps.slice(at + 1).some(({ axis }) => axis.startsWith('descendant'));
  return !mayStay(steps[at]) && !(isRootElement && skipsLevels);
}

/**
 * The index of the step that finds the record: the narrowest that holds all that the path reads, and
 * all that a template reads from its nodes. Without a template, the attribute of `/feed/@version` is a
 * record by itself, and its element is not held.
 */
export function recordStepOf(steps: Steps, analysis: Analysis, inner?: ParsedTemplate): number {
  const reach = new Reach(analysis);
  let at = narrowestRecordStep(steps, reach, inner !== undefined);
  if (inner) {
    const bare = steps.map((step) => ({ ...step, predicates: [] }));
    const obstacleAt = (step: number): OutOfReach | undefined =>
      templateObstacle(
        inner,
        depthInside(bare, step, reach),
        new Reach(analysis, nameHeldAt(steps, step)),
      );
    const obstacle = obstacleAt(at);
    if (obstacle) {
      at = steps.findLastIndex((_, i) => i < at && mayWidenTo(steps, i) && !obstacleAt(i));
      if (at < 0) throw obstacle;
    }
  }
  depthInside(steps, at, reach);
  return at;
}
