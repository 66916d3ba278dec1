// The arguments of `put`. Prefixes and variables are looked up at the call, since a put may run later,
// when the caller has changed them.
import {
  Context,
  ContextSupport,
  LocationPath,
  VariableReference,
  type Expr,
  type ValueInput,
  type XPathOptions,
} from '@anyxpath/core';
import { findPrefix, qualifiedName, resolveVariable, setOwn } from '@anyxpath/core/internal';
import type { XmlNode } from '../../xml-node.js';
import { XmlXPath } from '../../xml-xpath.js';
import { requireXmlText } from '../escaping.js';
import { refusal, requireString } from '../refusal.js';

/** A call of `put`. It is small enough to keep by the thousand, which its parsed path is not. */
export interface PutCall {
  readonly path: string;
  readonly text: string | undefined;
  readonly options: XPathOptions<XmlNode>;
  /** What the prefixes and variables of the path stood for at the call. */
  readonly namespaces: Record<string, string>;
  readonly variables: Record<string, ValueInput<XmlNode>>;
}

/** The syntax tree of a call's path, and all that is needed to evaluate it. */
export function parseCall(call: PutCall): { expr: Expr; support: ContextSupport<XmlNode> } {
  const { path, options, namespaces, variables } = call;
  const xpath = new XmlXPath(path, options);
  const support = new ContextSupport(
    xpath.getNamespaceContext(),
    xpath.getFunctionContext(),
    xpath.getVariableContext(),
    xpath.getNavigator(),
    options,
  );
  return { expr: xpath.getRootExpr(), support: support.with({ namespaces, variables }) };
}

function bindPrefix(
  { namespaces, options }: PutCall,
  prefix: string,
  context: Context<XmlNode>,
): void {
  if (prefix === '' || prefix === '*') return;
  if (prefix === 'xmlns') throw refusal('put cannot set a namespace declaration; use setAttribute');
  const uri = findPrefix(context, prefix);
  if (uri != null) return setOwn(namespaces, prefix, uri);
  if (options.ignoreNamespaces === true) return;
  throw refusal(`the prefix "${prefix}" is not bound`, {
    advice: { option: 'namespaces', value: prefix },
    remedy: `pass { namespaces: { '${prefix}': 'its URI' } }, or set the option namespacesFromContext`,
  });
}

/** Takes the arguments of `put` on a document. */
export function toPutCall(
  path: string,
  text: string | undefined,
  options: XPathOptions<XmlNode> | undefined,
  document: XmlNode,
): PutCall {
  requireString(path, 'a path');
  if (text !== undefined) requireXmlText(text);
  const call: PutCall = { path, text, options: { ...options }, namespaces: {}, variables: {} };
  const { expr, support } = parseCall(call);
  const context = new Context(support);
  context.setNodeSet(document);
  const bindNames = (part: Expr): void => {
    if (part instanceof VariableReference)
      setOwn(call.variables, qualifiedName(part), resolveVariable(context, part));
    for (const step of part instanceof LocationPath ? part.steps : [])
      if (step.axis && step.test.type === 'name') bindPrefix(call, step.test.prefix, context);
    part.getChildren().forEach(bindNames);
  };
  bindNames(expr);
  return call;
}
