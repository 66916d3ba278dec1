// In `[bidder/increase = current]` both sides change with every node, and mostly hold a node or two.
// Comparing each pair is then far cheaper than a hash table for each context node.
import { COMPARE, createMatcher, type Atom } from '../../model/values/comparisons.js';
import type { Sink } from '../../runtime/run.js';
import type { ComparisonOperator, Expr } from '../../syntax/expr.js';
import type { Compiler } from '../compiler.js';
import { textsOf } from '../text-lists.js';

/** Past this many pairs, one side is summarised after all. */
const MAX_PAIRS = 32;

/** Compares two node-sets that have no effects. */
export function compareShortLists<N>(
  compiler: Compiler<N>,
  operator: ComparisonOperator,
  left: Expr,
  right: Expr,
  asNumbers: boolean,
): Sink<N> {
  const { navigator } = compiler;
  const [leftNodes, rightNodes] = [left, right].map((operand) => compiler.nodes(operand, 'many'));
  const compare = COMPARE[operator];
  const atomOf = compiler.timed((node): Atom =>
    asNumbers ? navigator.getNumberValue(node) : navigator.getStringValue(node),
  );
  return (node, run) => {
    const probes = leftNodes(node, run);
    if (probes.length === 0) return false;
    const known = rightNodes(node, run);
    if (probes.length * known.length > MAX_PAIRS) {
      const matches = createMatcher(operator, textsOf(known, run), asNumbers);
      return probes.some((probe) => matches(atomOf(probe, run)));
    }
    for (const other of known) {
      const atom = atomOf(other, run);
      for (const probe of probes) if (compare(atomOf(probe, run), atom)) return true;
    }
    return false;
  };
}
