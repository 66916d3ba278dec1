import { BaseXPath } from '../api/base-xpath.js';
import { findPrefix, resolveVariable, UsedNames } from '../api/binding.js';
import type { XPathOptions } from '../api/xpath.js';
import { UnresolvableError, XPathTypeError } from '../errors.js';
import type { Navigator } from '../model/navigator.js';
import { isScalar, type Scalar } from '../model/values/conversions.js';

/** An XPath object as plain data, fit for `structuredClone`. */
export interface SerializedXPath {
  /** The version of this layout. */
  format: 1;
  /** The expression as it was written. */
  text: string;
  /** The prefixes that the expression uses. */
  namespaces: Record<string, string>;
  /** The variables that the expression uses, and that have a value. */
  variables: Record<string, Scalar>;
  /** All other options that are data. */
  options: Record<string, unknown>;
}

/** Describes an XPath object for another thread. Functions cannot travel, and nodes are refused. */
export function serializeXPath<N>(xpath: BaseXPath<N, never>): SerializedXPath {
  const context = xpath.contextFor(null);
  const support = context.getContextSupport();
  const used = new UsedNames(xpath.getRootExpr());
  const namespaces = new Map<string, string>();
  const variables = new Map<string, Scalar>();
  const prefixes = [...used.variables.values(), ...used.functions.values()].map(
    ({ prefix }) => prefix,
  );
  for (const prefix of [...used.prefixes, ...prefixes]) {
    const uri = prefix && findPrefix(context, prefix);
    if (uri) namespaces.set(prefix, uri);
  }
  for (const [written, name] of used.variables) {
    let value;
    try {
      value = resolveVariable(context, name);
    } catch (error) {
      // An unbound variable is one that each call supplies.
      if (error instanceof UnresolvableError) continue;
      throw error;
    }
    if (!isScalar(value)) {
      throw new XPathTypeError(
        'WRONG_TYPE',
        `$${written} holds nodes, which cannot be serialized; pass it with each call`,
      );
    }
    variables.set(written, value);
  }
  const options = {
    ...support.options,
    namespaces: undefined,
    variables: undefined,
    functions: undefined,
  };
  if (options.timeoutMs === Infinity) delete options.timeoutMs;
  return {
    format: 1,
    text: xpath.toString(),
    namespaces: Object.fromEntries(namespaces),
    variables: Object.fromEntries(variables),
    options: JSON.parse(JSON.stringify(options)) as Record<string, unknown>,
  };
}

/** Rebuilds an XPath object of a given class. `extra` supplies what could not travel. */
export function deserializeXPath<X, Options>(
  data: SerializedXPath,
  target: new (expression: string, options?: Options) => X,
  extra?: Options,
): X;
/** Rebuilds an XPath object for a navigator. `extra` supplies what could not travel. */
export function deserializeXPath<N>(
  data: SerializedXPath,
  target: Navigator<N>,
  extra?: XPathOptions<N>,
): BaseXPath<N>;
export function deserializeXPath(
  data: SerializedXPath,
  target: Navigator<unknown> | (new (expression: string, options?: object) => unknown),
  extra?: object,
): unknown {
  if (data?.format !== 1)
    throw new XPathTypeError('WRONG_TYPE', 'the data is not in format 1 of serializeXPath');
  const options = {
    ...data.options,
    namespaces: data.namespaces,
    variables: data.variables,
    ...extra,
  };
  return typeof target === 'function'
    ? new target(data.text, options)
    : new BaseXPath(data.text, target, options);
}
