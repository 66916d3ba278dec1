// `//a/..` and `//a/ancestor::b[1]` find one node from each. Sorting row numbers removes the repeats
// far sooner than a set does.
import { pickedBy } from '../../rewrite/positions.js';
import { fromEach, gather } from '../../runtime/sinks.js';
import type { Compiler } from '../../compile/compiler.js';
import type { Stage } from '../../compile/paths/predicates.js';
import { compileStep, type PlannedStep } from '../../compile/paths/steps.js';

/** Valid for a step that finds one node at most. */
export function joinSingles<N>(compiler: Compiler<N>, planned: PlannedStep): Stage<N> | undefined {
  const { axis, predicates } = planned.step;
  if (axis !== 'parent' && !predicates.some((predicate) => pickedBy(predicate, compiler.analysis)))
    return undefined;
  const collect = gather<N, N[]>((sink) => fromEach(compileStep(compiler, planned)(sink)));
  return (contexts, run) => run.sort(collect(contexts, run));
}
