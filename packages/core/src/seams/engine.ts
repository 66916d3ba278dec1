// Whatever reads a document takes its names, keys and texts by the engine's own rules.
export { parseNumber } from '../model/values/numbers.js';
export { setOwn } from '../model/values/records.js';
export { trimSpace } from '../model/values/strings.js';
export { TextMap } from '../model/values/text-map.js';
export { isNCName } from '../syntax/lexer.js';

// Whatever reads a document keeps within the heap, as results do.
export { fullHeapError, heapLimit, MEGABYTE } from '../model/heap.js';

// A navigator refuses another library's tree, and names the right class for it.
export { describeTree, identifyTree, type KnownTree } from '../model/known-trees.js';

// The compact document's loops, and streams, keep to the time limit.
export { tick, timeoutError, withTimeLimit } from '../model/clock.js';

// The compact document's fast paths are compiled among the engine's own closures.
export { Compiler, type Frequency } from '../compile/compiler.js';
export { COMPARE, mirror } from '../model/values/comparisons.js';
export { Run, type Evaluator } from '../runtime/run.js';

// Streams, edits and those fast paths take expressions apart and build new ones.
export {
  CONTEXT_NODE,
  isComparison,
  isContextNode,
  relativePath,
  termsOf,
} from '../syntax/forms.js';
export { printStep } from '../syntax/print.js';
export { qualifiedName } from '../syntax/step.js';

// A stream proves that an expression needs only one record, and supplies the positions that it has let go.
export { define, signatureOf } from '../functions/define.js';
export { isScalar } from '../model/values/conversions.js';
export { Analysis, EFFECTS, NODE, type StaticType } from '../rewrite/analysis.js';
export { rangeOf } from '../rewrite/positions.js';

// Streams and `put` resolve names before anything is evaluated, just as an evaluation would.
export { findPrefix, resolveFunction, resolveVariable } from '../api/binding.js';
export { resolveTest } from '../compile/node-tests.js';

// The playground colours and completes expressions.
export { tokenize, type Token } from '../syntax/lexer.js';
export { AXES } from '../syntax/step.js';
