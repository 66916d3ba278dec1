import type { ContextArgument, SelectOptions, XPath, XPathOptions } from '../xpath/xpath.js';

/** Queries in one line, each as `(expression, context, options?)`. */
export interface Selectors<N, Input, Options> {
  /** As `selectNodes`. */
  select(
    this: void,
    expression: string,
    context: ContextArgument<N, Input>,
    options?: Options & SelectOptions<N>,
  ): N[];
  /** As `selectSingleNode`. */
  selectOne(
    this: void,
    expression: string,
    context: ContextArgument<N, Input>,
    options?: Options,
  ): N | null;
  /** As `stringValueOf`. */
  selectText(
    this: void,
    expression: string,
    context: ContextArgument<N, Input>,
    options?: Options,
  ): string;
  /** As `stringValuesOf`. */
  selectTexts(
    this: void,
    expression: string,
    context: ContextArgument<N, Input>,
    options?: Options,
  ): string[];
}

const MAX_CACHED = 256;
const MAX_CACHED_LENGTH = 4096;

/** Makes the one-line functions for an XPath class, over a cache of the expressions last used. */
export function createSelectors<N, Input, Options extends XPathOptions<N>>(
  XPathClass: new (expression: string, options?: Options) => XPath<N, Input>,
): Selectors<N, Input, Options> {
  const cache = new Map<string, XPath<N, Input>>();
  const compile = (expression: string, options?: Options): XPath<N, Input> => {
    // Bindings are passed with each call, so they neither split the cache nor stay in it.
    const settings = options && {
      ...options,
      namespaces: undefined,
      variables: undefined,
      functions: undefined,
      sortBy: undefined,
    };
    if (
      typeof expression !== 'string' ||
      expression.length > MAX_CACHED_LENGTH ||
      options?.documentLoader
    ) {
      return new XPathClass(expression, settings);
    }
    const key = `${settings ? JSON.stringify(settings) : ''}\n${expression}`;
    const xpath = cache.get(key) ?? new XPathClass(expression, settings);
    cache.delete(key);
    if (cache.set(key, xpath).size > MAX_CACHED) cache.delete(cache.keys().next().value!);
    return xpath;
  };
  return {
    select: (expression, context, options) =>
      compile(expression, options).selectNodes(context, options),
    selectOne: (expression, context, options) =>
      compile(expression, options).selectSingleNode(context, options),
    selectText: (expression, context, options) =>
      compile(expression, options).stringValueOf(context, options),
    selectTexts: (expression, context, options) =>
      compile(expression, options).stringValuesOf(context, options),
  };
}
