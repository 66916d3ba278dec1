// In JSON, `[ok]` keeps the items whose `ok` is `false`, since the node is there.
import { AndExpr, LocationPath, OrExpr, type Expr } from '../../syntax/expr.js';
import { isComparison } from '../../syntax/forms.js';
import { isCallOf, nodesAt, type Probe } from './probe.js';

/** The paths that a predicate converts to booleans. */
function testedPathsOf(expr: Expr): LocationPath[] {
  if (expr instanceof LocationPath) return typeof expr.start === 'string' ? [expr] : [];
  const isLogical =
    expr instanceof AndExpr ||
    expr instanceof OrExpr ||
    isCallOf(expr, 'not', 'boolean') ||
    (isComparison(expr, '=', '!=') &&
      expr.operands.some((side) => isCallOf(side, 'true', 'false')));
  return isLogical ? expr.getChildren().flatMap(testedPathsOf) : [];
}

/** Says so if a predicate takes a value `false` of some of its candidates for true. */
export function diagnoseFalse<N>(
  predicate: Expr,
  candidates: Expr,
  probe: Probe<N>,
): string | undefined {
  const { navigator } = probe;
  if (!navigator.hasTypedLeaves) return undefined;
  const path = testedPathsOf(predicate).find((each) =>
    nodesAt(each, candidates, probe).some((node) => navigator.getLeafValue(node) === false),
  );
  if (!path) return undefined;
  const text = path.getText();
  return `A path is true whenever it finds a node, even where ${text} is false. Write ${text} = 'true' or ${text} = 'false'.`;
}
