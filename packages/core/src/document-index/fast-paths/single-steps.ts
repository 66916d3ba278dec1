// `..` and `following-sibling::a[1]` lead to one node at most. On an index such a step is a plain
// function from one row to another, and not a walk that hands nodes to a sink.
import type { Compiler } from '../../compile/compiler.js';
import { constantPosition } from '../../rewrite/positions.js';
import type { Step } from '../../syntax/step.js';
import type { BaseIndex } from '../base-index.js';
import { NONE } from '../columns.js';

/** Gives the row that a step leads to, or `NONE`. */
export type Move = (row: number) => number;

/** Compiles a step to the parent, or to the first child or nearest sibling that passes a node test. */
export function compileMove(
  compiler: Compiler<number>,
  index: BaseIndex<unknown>,
  step: Step,
): Move | undefined {
  if (!step.axis || step.create) return undefined;
  const { axis, predicates } = step;
  const { links, name } = index;
  if (axis === 'parent' && predicates.length === 0) {
    const { accepts } = index.select(compiler.filterOf(step));
    return (row) => {
      const parent = links.parentOf(row);
      return parent !== NONE && accepts[name[parent]] === 1 ? parent : NONE;
    };
  }
  if (axis !== 'child' && !axis.endsWith('sibling')) return undefined;
  if (predicates.length !== 1 || constantPosition(predicates[0], compiler.analysis) !== 1)
    return undefined;
  const { children } = index.select(compiler.filterOf(step));
  if (axis === 'child') return (row) => children.first(row);
  return axis === 'following-sibling'
    ? (row) => children.firstAfter(row)
    : (row) => children.lastBefore(row);
}
