import {
  FunctionCall,
  LocationPath,
  UnionExpr,
  VariableReference,
  type Expr,
} from '../syntax/expr.js';
import type { Step } from '../syntax/step.js';
import type { ContextSupport } from './context/context-support.js';

/** A text that two expressions share if they differ only in spelling: prefixes become URIs, and unions are sorted. */
export function canonicalText<N>(root: Expr, support: ContextSupport<N>): string {
  const { defaultElementNamespace, ignoreNamespaces } = support.options;
  const expand = (prefix: string): string => {
    const uri =
      prefix &&
      prefix !== '*' &&
      support.getNamespaceContext().translateNamespacePrefixToUri(prefix);
    return uri ? `{${uri}}` : prefix;
  };
  const expandStep = (step: Step): Step => {
    if (!step.axis || step.test.type !== 'name') return step;
    const { axis, test } = step;
    let prefix = expand(test.prefix);
    if (ignoreNamespaces === true || (!prefix && (ignoreNamespaces || test.localName === '*')))
      prefix = '*';
    if (!prefix && defaultElementNamespace && axis !== 'attribute' && axis !== 'namespace') {
      prefix = `{${defaultElementNamespace}}`;
    }
    return { ...step, test: { ...test, prefix } };
  };
  const convert = (node: Expr): Expr => {
    const expr = node.map(convert);
    if (expr instanceof LocationPath)
      return new LocationPath(expr.start, expr.steps.map(expandStep));
    if (expr instanceof FunctionCall)
      return new FunctionCall(expand(expr.prefix), expr.localName, expr.args);
    if (expr instanceof VariableReference)
      return new VariableReference(expand(expr.prefix), expr.localName);
    // The default order of an array is that of its items' texts.
    return expr instanceof UnionExpr ? new UnionExpr([...expr.operands].sort()) : expr;
  };
  return convert(root).getText();
}
