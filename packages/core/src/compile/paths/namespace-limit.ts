// An element has a namespace node for every prefix in scope. So a small document with thousands of
// prefixes has many millions of them, which are made only when the namespace axis is walked.
import { XPathLimitError } from '../../errors.js';
import type { Walk } from '../../model/axes.js';
import type { Run } from '../../runtime/run.js';

const ALLOWED_PER_ELEMENT = 256;
const MAX_EXCESS = 2 ** 19;

/** Makes a walk along the namespace axis fail before its nodes can fill the heap. */
export function limitNamespaces<N>(walk: Walk<N, Run<N>>): Walk<N, Run<N>> {
  return (node, visit, run) => {
    const { navigator } = run;
    const count = navigator.isElement(node) ? navigator.getNamespaces(node).length : 0;
    run.excessNamespaces += Math.max(0, count - ALLOWED_PER_ELEMENT);
    if (run.excessNamespaces > MAX_EXCESS)
      throw new XPathLimitError('TOO_LARGE', 'the namespace axis is too large to walk');
    return walk(node, visit, run);
  };
}
