import type { ContextArgument, SelectOptions, XPath, XPathOptions } from '../api/xpath.js';

/** Queries in one line, each as `(expression, context, options?)`. */
export interface Selectors<N, Input, Options> {
  /** As `selectNodes`. State `T`, as in `select<Element>(…)`, to narrow the results. */
  select<T extends N = N>(
    this: void,
    expression: string,
    context: ContextArgument<N, Input>,
    options?: Options & SelectOptions<N>,
  ): NoInfer<T>[];
  /** As `selectSingleNode`. */
  selectOne<T extends N = N>(
    this: void,
    expression: string,
    context: ContextArgument<N, Input>,
    options?: Options,
  ): NoInfer<T> | null;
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

/** Makes the one-line functions for an XPath class. They share core's bounded cache of compiled expressions. */
export function createSelectors<N, Input, Options extends XPathOptions<N>>(
  XPathClass: new (expression: string, options?: Options) => XPath<N, Input>,
): Selectors<N, Input, Options> {
  // Bindings go with the call, which spares copying them into contexts of the object's own.
  const compile = (expression: string, options?: Options): XPath<N, Input> =>
    new XPathClass(
      expression,
      options && { ...options, namespaces: undefined, variables: undefined, functions: undefined },
    );
  return {
    select: (expression, context, options) =>
      compile(expression, options).selectNodes(context, options) as never,
    selectOne: (expression, context, options) =>
      compile(expression, options).selectSingleNode(context, options) as never,
    selectText: (expression, context, options) =>
      compile(expression, options).stringValueOf(context, options),
    selectTexts: (expression, context, options) =>
      compile(expression, options).stringValuesOf(context, options),
  };
}
