// `//a/..` and `//a/ancestor::b[1]` find one node from each. Sorting row numbers removes the repeats
// far sooner than a set does.
import type { Compiler } from '../../compile/compiler.js';
import type { Stage } from '../../compile/paths/predicates.js';
import { compileStep, type PlannedStep } from '../../compile/paths/steps.js';
import { pickedBy } from '../../rewrite/positions.js';
import { fromEach, gather } from '../../runtime/sinks.js';
import type { BaseIndex } from '../base-index.js';
import { NONE } from '../columns.js';
import { compileMove, type Move } from './single-steps.js';

/** Valid for a step that finds one node at most. */
export function joinSingles(
  compiler: Compiler<number>,
  index: BaseIndex<unknown>,
  planned: PlannedStep,
): Stage<number> | undefined {
  const { axis, predicates } = planned.step;
  const move = compileMove(compiler, index, planned.step);
  if (move) return moveEach(move, axis === 'parent');
  if (axis !== 'parent' && !predicates.some((predicate) => pickedBy(predicate, compiler.analysis)))
    return undefined;
  const collect = gather<number, number[]>((sink) =>
    fromEach(compileStep(compiler, planned)(sink)),
  );
  return (contexts, run) => run.sort(collect(contexts, run));
}

/** Unless many nodes are likely to lead to the same one, the list is made at its full length at once. */
function moveEach(move: Move, expectsFew: boolean): Stage<number> {
  return (contexts, run) => {
    const found = new Array<number>(expectsFew ? 0 : contexts.length);
    let count = 0;
    let last = NONE;
    let isAscending = true;
    for (let i = 0; i < contexts.length; i++) {
      const row = move(contexts[i]);
      if (row === NONE || row === last) continue;
      isAscending &&= row > last;
      found[count++] = last = row;
    }
    if (count < found.length) found.length = count;
    return isAscending ? found : run.sort(found);
  };
}
