export { Context } from './api/context/context.js';
export {
  ContextSupport,
  type Bindings,
  type CallOptions,
  type EvaluationOptions,
} from './api/context/context-support.js';
export {
  SimpleFunctionContext,
  XPathFunctionContext,
  type FunctionContext,
  type XPathFunction,
} from './api/context/function-context.js';
export { SimpleNamespaceContext, type NamespaceContext } from './api/context/namespace-context.js';
export {
  SimpleVariableContext,
  type ValueInput,
  type VariableContext,
} from './api/context/variable-context.js';
export {
  FunctionCallError,
  InputError,
  UnresolvableError,
  XPathError,
  XPathLimitError,
  XPathSyntaxError,
  XPathTypeError,
  type Advice,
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
} from './syntax/expr.js';
export type {
  Axis,
  AxisStep,
  Creation,
  FunctionStep,
  NodeTest,
  QName,
  Step,
} from './syntax/step.js';
export type { LibraryFunction } from './functions/define.js';
export { EXSLT_REGEXP, EXSLT_SETS, extraFunctions } from './toolbox/extra-functions.js';
export type { IndexedNode } from './runtime/index-interface.js';
export { indexDocument, type DocumentIndex } from './document-index/document-index.js';
export { createNavigator } from './create-navigator/create-navigator.js';
export type { TreeDefinition } from './create-navigator/definition.js';
export { DefaultNavigator } from './api/default-navigator.js';
export { prefixDeclaredBy } from './model/namespace-scopes.js';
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
} from './model/navigator.js';
export { VirtualNode, VirtualNodes } from './model/virtual-node.js';

export { parseExpression, type SyntaxOptions } from './syntax/parser.js';
export { explain, type ExplainedStep, type Explanation } from './toolbox/explain/explain.js';
export { compareDocumentOrder, union } from './toolbox/order.js';
export { getPath, getUniquePath, getUniquePaths } from './toolbox/paths.js';
export { createSelectors, type Selectors } from './toolbox/selectors.js';
export { deserializeXPath, serializeXPath, type SerializedXPath } from './toolbox/serialize.js';
export { createExtractor, type Extractor } from './templates/extract.js';
export type { Extracted, Template, TemplateFor } from './templates/template-types.js';
export { toObject, type ToObjectOptions } from './toolbox/to-object.js';
export { toXml } from './toolbox/to-xml.js';
export {
  toBooleanValue,
  toNumberValue,
  toStringValue,
  type Scalar,
  type StringValueSource,
  type Value,
} from './model/values/conversions.js';
export { quote } from './syntax/literals.js';
export { BaseXPath } from './api/base-xpath.js';
export type { ContextArgument, SelectOptions, XPath, XPathOptions } from './api/xpath.js';
