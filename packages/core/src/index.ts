export { Context } from './context/context.js';
export {
  ContextSupport,
  type Bindings,
  type CallOptions,
  type EvaluationOptions,
} from './context/context-support.js';
export {
  SimpleFunctionContext,
  XPathFunctionContext,
  type FunctionContext,
  type XPathFunction,
} from './context/function-context.js';
export { SimpleNamespaceContext, type NamespaceContext } from './context/namespace-context.js';
export {
  SimpleVariableContext,
  type ValueInput,
  type VariableContext,
} from './context/variable-context.js';
export {
  FunctionCallError,
  UnresolvableError,
  XPathError,
  XPathLimitError,
  XPathSyntaxError,
  XPathTypeError,
} from './errors.js';
export {
  AndExpr,
  ArithmeticExpr,
  ComparisonExpr,
  Constant,
  Expr,
  FilterExpr,
  FunctionCall,
  LocationPath,
  NegationExpr,
  OrExpr,
  Pattern,
  UnionExpr,
  VariableReference,
  type AnyExpr,
  type ArithmeticOperator,
  type ComparisonOperator,
  type ExprKinds,
  type ExprMapper,
  type ExprVisitor,
} from './expr/expr.js';
export type { Axis, AxisStep, Creation, FunctionStep, NodeTest, QName, Step } from './expr/step.js';
export type { LibraryFunction } from './functions/define.js';
export { EXSLT_SETS, extraFunctions } from './functions/extra-functions.js';
export type { IndexedNode } from './compile/snapshot.js';
export { indexDocument, type DocumentIndex } from './indexing/document-index.js';
export { createNavigator } from './defined/create-navigator.js';
export type { TreeDefinition } from './defined/definition.js';
export { DefaultNavigator } from './navigator/default-navigator.js';
export { prefixDeclaredBy } from './navigator/namespace-scopes.js';
export {
  XML_NAMESPACE,
  type Cursor,
  type MutableNavigator,
  type NameRule,
  type NamespaceDeclaration,
  type Navigator,
  type NewName,
  type NodeFilter,
  type NodeType,
  type Scanner,
  type Visit,
} from './navigator/navigator.js';
export { VirtualNode, VirtualNodes } from './navigator/virtual-node.js';
export { parseExpression, type SyntaxOptions } from './syntax/parser.js';
export { explain, type ExplainedStep, type Explanation } from './toolbox/explain.js';
export { compareDocumentOrder, union } from './toolbox/order.js';
export { getPath, getUniquePath, getUniquePaths } from './toolbox/paths.js';
export { createSelectors, type Selectors } from './toolbox/selectors.js';
export { deserializeXPath, serializeXPath, type SerializedXPath } from './toolbox/serialize.js';
export { toXml } from './toolbox/to-xml.js';
export {
  toBooleanValue,
  toNumberValue,
  toStringValue,
  type Scalar,
  type StringValueSource,
  type Value,
} from './values/conversions.js';
export { quote } from './values/strings.js';
export { BaseXPath } from './xpath/base-xpath.js';
export type { ContextArgument, SelectOptions, XPath, XPathOptions } from './xpath/xpath.js';
