import { BaseXPath, createSelectors, type Scalar, type XPathOptions } from '@anyxpath/core';
import type { DomNode } from '@anyxpath/dom';
import { navigators, toDomNodes } from './compat-navigator.js';
import type { Dom } from './dom-types.js';
import { toNamespaceContext, type XPathNSResolver } from './resolvers.js';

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

const selectors = createSelectors(
  class extends BaseXPath<DomNode> {
    constructor(expression: string, options?: XPathOptions<DomNode>) {
      super(expression, navigators.exact, options);
    }
  },
);

/** Evaluates an expression with a resolver for its prefixes. With none, the node's own scope serves. */
export const selectWithResolver = ((
  expression: string,
  node?: DomNode,
  resolver?: XPathNSResolver | null,
  single?: boolean,
): unknown => {
  const options = resolver
    ? { namespaces: toNamespaceContext(resolver) }
    : { namespacesFromContext: true };
  if (single) return selectors.selectOne(expression, node ?? null, options);
  const items = selectors.select(expression, node ?? null, options);
  return items.length === 1 && typeof items[0] !== 'object' ? items[0] : toDomNodes(items);
}) as XPathSelectWithResolver;

/** Evaluates an expression: gives its nodes, only the first if `single`, or its scalar value. */
export const select = ((expression: string, node: DomNode, single: true) =>
  selectWithResolver(expression, node, null, single)) as XPathSelect;

/** Gives the first node that an expression selects, `null` if there is none, or its scalar value. */
export function select1(expression: string, node: DomNode): SelectSingleReturnType {
  return select(expression, node, true);
}

/** Makes a `select` function that knows the given prefixes, and no others. */
export function useNamespaces(namespaces: Readonly<Record<string, string>>): XPathSelect {
  const resolver = (prefix: string | null): string | null => {
    const uri: unknown = namespaces?.[prefix!];
    return typeof uri === 'string' ? uri : null;
  };
  return ((expression: string, node: DomNode, single: true) =>
    selectWithResolver(expression, node, resolver, single)) as XPathSelect;
}
