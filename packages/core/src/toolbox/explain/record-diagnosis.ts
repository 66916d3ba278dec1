// Hints about steps that find nothing because a stream has let the nodes go.
import type { LocationPath } from '../../syntax/expr.js';
import type { Axis } from '../../syntax/step.js';
import type { Probe } from './probe.js';

/** The index of a streamed record, whose ancestors have only their names and attributes. */
export interface PartialIndex<N> {
  holdsContentOf(node: N): boolean;
}

/** Says so if an axis leads from the nodes of `before` to where a streamed record does not reach. */
export function diagnoseRecord<N>(
  before: LocationPath,
  axis: Axis,
  probe: Probe<N>,
): string | undefined {
  const { navigator } = probe;
  const isMissed = (node: N): boolean => {
    const index = navigator.indexHolding(node) as Partial<PartialIndex<N>> | undefined;
    if (!index?.holdsContentOf) return false;
    if (axis === 'following' || axis === 'preceding') return true;
    if (axis === 'child' || axis.startsWith('descendant')) return !index.holdsContentOf(node);
    const parent = axis.endsWith('sibling') ? navigator.getParentNode(node) : null;
    return parent !== null && !index.holdsContentOf(parent);
  };
  if (!probe.select(before).some(isMissed)) return undefined;
  return (
    'This step looks outside a streamed record, which holds only its own content and the names and attributes of its ancestors. ' +
    'Stream the ancestor that holds what you need, or use extractStream, which widens the record to a parent that its path names.'
  );
}
