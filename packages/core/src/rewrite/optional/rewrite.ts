import type { Expr } from '../../syntax/expr.js';
import type { Analysis } from '../analysis.js';
import { countToExistence } from './counts.js';
import { comparisonToSearch } from './searches.js';
import { dropSelfSteps, fuseDescendants, inlineFilter, narrowByLocalName } from './steps.js';

/** Gives a cheaper expression of the same value, or the one that it was given. */
export type Rewrite = (expr: Expr, analysis: Analysis) => Expr;

const REWRITES: readonly Rewrite[] = [
  dropSelfSteps,
  fuseDescendants,
  inlineFilter,
  narrowByLocalName,
  countToExistence,
  comparisonToSearch,
];

/** Applies the rewrites in turn to every subexpression, from the inside out. */
export function rewrite(expr: Expr, analysis: Analysis, rewrites = REWRITES): Expr {
  return rewrites.reduce(
    (result, apply) => apply(result, analysis),
    expr.map((child) => rewrite(child, analysis, rewrites)),
  );
}
