import { BaseXPath, type Scalar } from '@anyxpath/core';
import type { DomNode } from '@anyxpath/dom';
import type { Dom } from './dom-types.js';
import { checkContext } from './missing-context.js';
import { toNamespaceContext, type XPathNSResolver } from './resolvers.js';
import { chooseFirst, CURRENT, type Version } from './version.js';

/** The value of an expression that selects no nodes. */
export type ScalarValue = Scalar;
/** What `select` returns. */
export type SelectReturnType = Dom<'Node'>[] | ScalarValue;
/** What `select1` returns. */
export type SelectSingleReturnType = Dom<'Node'> | ScalarValue | null;
/** One node, or a scalar. */
export type SelectedValue = SelectSingleReturnType;

/** A function like {@link select}. */
export interface XPathSelect {
  /** Gives all nodes, or the scalar value. */
  (expression: string, node: DomNode, single?: false): SelectReturnType;
  /** Gives the first node, or the scalar value. */
  (expression: string, node: DomNode, single: true): SelectSingleReturnType;
}

/** A function like {@link selectWithResolver}. */
export interface XPathSelectWithResolver {
  /** Gives all nodes, or the scalar value. */
  (
    expression: string,
    node: DomNode,
    resolver?: XPathNSResolver | null,
    single?: false,
  ): SelectReturnType;
  /** Gives the first node, or the scalar value. */
  (
    expression: string,
    node: DomNode,
    resolver: XPathNSResolver | null,
    single: true,
  ): SelectSingleReturnType;
}

/** The functions that evaluate an expression in one call. */
interface SelectFunctions {
  select: XPathSelect;
  selectWithResolver: XPathSelectWithResolver;
  useNamespaces(namespaces: Readonly<Record<string, string>>): XPathSelect;
}

/** Makes the `select` functions of a version. */
export function createSelectFunctions(version: Version): SelectFunctions {
  const query = (
    expression: string,
    node: DomNode | null = null,
    resolver?: XPathNSResolver | null,
    single?: boolean,
  ): unknown => {
    const compileFor = ({ navigatorAt, optionsAt }: Version): BaseXPath<DomNode> => {
      const xpath = new BaseXPath(expression, navigatorAt(node), {
        ...optionsAt(node),
        namespaces: toNamespaceContext(resolver),
        namespacesFromContext: !resolver,
      });
      checkContext(xpath.getRootExpr(), node);
      return xpath;
    };
    if (single) return chooseFirst(version, (each) => compileFor(each).selectSingleNode(node));
    const value = compileFor(version).evaluate(node);
    return typeof value === 'object' ? version.toDomNodes(value) : value;
  };
  const selectWith = (resolver: XPathNSResolver | null): XPathSelect =>
    ((expression: string, node: DomNode, single?: boolean) =>
      query(expression, node, resolver, single)) as XPathSelect;
  return {
    select: selectWith(null),
    selectWithResolver: query as XPathSelectWithResolver,
    useNamespaces: (namespaces) =>
      selectWith((prefix) => {
        const uri: unknown = namespaces?.[prefix!];
        return typeof uri === 'string' ? uri : null;
      }),
  };
}

const current = createSelectFunctions(CURRENT);

/** Evaluates an expression with a resolver for its prefixes. With none, the node's own scope serves. */
export const selectWithResolver: XPathSelectWithResolver = current.selectWithResolver;

/** Evaluates an expression: gives its nodes, only the first if `single`, or its scalar value. */
export const select: XPathSelect = current.select;

/** Gives the first node that an expression selects, `null` if there is none, or its scalar value. */
export function select1(expression: string, node: DomNode): SelectSingleReturnType {
  return select(expression, node, true);
}

/** Makes a `select` function that knows the given prefixes, and no others. */
export function useNamespaces(namespaces: Readonly<Record<string, string>>): XPathSelect {
  return current.useNamespaces(namespaces);
}
