export type { Dom } from './dom-types.js';
export { createExpression, evaluate } from './evaluate.js';
export {
  type Guard,
  isArrayOfNodes,
  isAttribute,
  isCDATASection,
  isComment,
  isDocumentFragment,
  isDocumentNode,
  isDocumentTypeNode,
  isElement,
  isNodeLike,
  isProcessingInstruction,
  isTextNode,
} from './guards.js';
export {
  parse,
  type ParsedXPath,
  type Resolver,
  type XPathEvaluateOptions,
  type XPathFunction,
  type XPathFunctionContext,
  type XPathValue,
} from './parse.js';
export { createNSResolver, type NamespaceLookup, type XPathNSResolver } from './resolvers.js';
export {
  select,
  select1,
  selectWithResolver,
  useNamespaces,
  type ScalarValue,
  type SelectedValue,
  type SelectReturnType,
  type SelectSingleReturnType,
  type XPathSelect,
  type XPathSelectWithResolver,
} from './select.js';
export {
  XBoolean,
  XNodeSet,
  XNumber,
  XString,
  XValue,
  type XPathEvaluationResult,
  type XPathNodeSet,
} from './values.js';
export { installXPath, XPathEvaluator } from './w3c/xpath-evaluator.js';
export { XPathExpression } from './w3c/xpath-expression.js';
export { XPathResult } from './w3c/xpath-result.js';
