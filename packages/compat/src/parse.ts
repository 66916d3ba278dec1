import {
  Context,
  ContextSupport,
  FunctionCallError,
  parseExpression,
  XPathFunctionContext as Library,
  XPathTypeError,
  type FunctionContext,
  type ValueInput,
  type VariableContext,
} from '@anyxpath/core';
import type { DomNode } from '@anyxpath/dom';
import type { Dom } from './dom-types.js';
import { checkContext } from './missing-context.js';
import { XMLNS_NAMESPACE } from './resolvers.js';
import { wrap, XNodeSet, XValue } from './values.js';
import { chooseFirst, CURRENT, type Version } from './version.js';

/** What a variable may hold, or a custom function return. */
export type XPathValue =
  string | number | boolean | DomNode | ArrayLike<DomNode> | XValue | null | undefined;

/** What a custom function learns of where it is called. */
export interface XPathFunctionContext {
  /** The node at which the function is called. */
  contextNode: Dom<'Node'>;
  /** What `position()` gives there. */
  contextPosition: number;
  /** What `last()` gives there. */
  contextSize: number;
  /** The context node of the whole expression. */
  expressionContextNode: Dom<'Node'> | undefined;
}

/** A custom function. */
export type XPathFunction = (context: XPathFunctionContext, ...args: XValue[]) => XPathValue;

/** A binding in any of its three forms: a record, a function, or an object with one method. */
export type Resolver<Method extends string, Second, T> =
  | Readonly<Record<string, T>>
  | ((name: string, second: Second) => T | null | undefined)
  | Record<Method, (name: string, second: Second) => T | null | undefined>;

/** The options of an evaluator's methods. */
export interface XPathEvaluateOptions {
  /** The context node. */
  node?: DomNode;
  /** Prefixes that this leaves unbound are taken from the node's scope. */
  namespaces?: Resolver<'getNamespace', Dom<'Node'>, string>;
  /** The values of variables. */
  variables?: Resolver<'getVariable', string, XPathValue>;
  /** Custom functions, which take precedence over the built-in ones. */
  functions?: Resolver<'getFunction', string, XPathFunction>;
  /** What `position()` gives; by default 1. */
  position?: number;
  /** What `last()` gives; by default 1. */
  size?: number;
  /** Lets a name without a prefix match nodes without one, in any namespace. */
  allowAnyNamespaceForNoPrefix?: boolean;
  /** The same, and matches names in any case. */
  isHtml?: boolean;
}

/** A parsed expression. */
export interface ParsedXPath {
  /** The value, in the expression's own type. */
  evaluate(options?: XPathEvaluateOptions): XValue;
  /** The value as `string()` converts it. */
  evaluateString(options?: XPathEvaluateOptions): string;
  /** The value as `number()` converts it. */
  evaluateNumber(options?: XPathEvaluateOptions): number;
  /** The value as `boolean()` converts it. */
  evaluateBoolean(options?: XPathEvaluateOptions): boolean;
  /** The selected nodes. Throws for any other value. */
  evaluateNodeSet(options?: XPathEvaluateOptions): XNodeSet;
  /** The selected nodes, as an array in document order. */
  select(options?: XPathEvaluateOptions): Dom<'Node'>[];
  /** The first selected node. */
  select1(options?: XPathEvaluateOptions): Dom<'Node'> | null;
}

const library = new Library<DomNode>();

function resolve<Second, T>(
  resolver: Resolver<string, Second, T> | undefined,
  method: string,
  name: string,
  second: Second,
): T | undefined {
  type Lookup = (name: string, second: Second) => T | null | undefined;
  if (!resolver) return undefined;
  if (typeof resolver === 'function') return resolver(name, second) ?? undefined;
  if (typeof resolver[method] === 'function')
    return (resolver[method] as Lookup)(name, second) ?? undefined;
  const isBuiltIn = name in Object.prototype && !Object.hasOwn(resolver, name);
  return isBuiltIn ? undefined : ((resolver[name] as T | null) ?? undefined);
}

function unwrap(value: XPathValue): ValueInput<DomNode> | undefined {
  if (value instanceof XNodeSet) return value.nodes;
  return value instanceof XValue ? value.unwrap() : (value as ValueInput<DomNode> | undefined);
}

function createContext(version: Version, options: XPathEvaluateOptions): Context<DomNode> {
  const { node, position = 1, size = 1 } = options;
  if (!Number.isInteger(position) || !Number.isInteger(size) || position < 1 || position > size) {
    throw new XPathTypeError(
      'WRONG_TYPE',
      'Context position and size must be positive integers, with position <= size',
    );
  }
  const variables: VariableContext<DomNode> = {
    getVariableValue: (uri, _prefix, name) =>
      unwrap(resolve<string, XPathValue>(options.variables, 'getVariable', name, uri ?? '')),
  };
  const functions: FunctionContext<DomNode> = {
    getFunction(uri, prefix, name) {
      const custom = resolve<string, XPathFunction>(
        options.functions,
        'getFunction',
        name,
        uri ?? '',
      );
      if (!custom) return library.getFunction(uri, prefix, name);
      return (context, args) => {
        const where = {
          contextNode: context.node!,
          contextPosition: context.getPosition(),
          contextSize: context.getSize(),
          expressionContextNode: node,
        };
        return unwrap(custom(where, ...args.map((arg) => wrap(arg, version)))) ?? null;
      };
    },
  };
  const namespaces = {
    translateNamespacePrefixToUri: (prefix: string) =>
      resolve<DomNode, string>(options.namespaces, 'getNamespace', prefix, node!) ||
      (prefix === 'xmlns' ? XMLNS_NAMESPACE : null),
  };
  const { navigators } = version;
  let navigator = options.allowAnyNamespaceForNoPrefix ? navigators.anyNamespace : navigators.exact;
  if (options.isHtml) navigator = navigators.anyCase;
  const context = new Context(
    new ContextSupport(namespaces, functions, variables, navigator, {
      ...version.optionsAt(node ?? null),
      namespacesFromContext: true,
    }),
  );
  context.setNodeSet(node ?? null);
  context.setPosition(position);
  context.setSize(size);
  return context;
}

/** Parses an expression once, for evaluation with variables and custom functions. */
export function parse(expression: string): ParsedXPath {
  return parseFor(CURRENT, expression);
}

/** {@link parse}, for any version. */
export function parseFor(version: Version, expression: string): ParsedXPath {
  const expr = parseExpression(expression);
  const evaluateIn = (each: Version, options?: XPathEvaluateOptions): XValue => {
    checkContext(expr, options?.node);
    try {
      return wrap(expr.evaluate(createContext(each, options ?? {})), each);
    } catch (error) {
      // Programs catch the errors of their own functions.
      throw error instanceof FunctionCallError && 'cause' in error ? error.cause : error;
    }
  };
  const evaluate = (options?: XPathEvaluateOptions): XValue => evaluateIn(version, options);
  return {
    evaluate,
    evaluateString: (options) => evaluate(options).stringValue(),
    evaluateNumber: (options) => evaluate(options).numberValue(),
    evaluateBoolean: (options) => evaluate(options).booleanValue(),
    evaluateNodeSet: (options) => evaluate(options).nodeset(),
    select: (options) => evaluate(options).nodeset().toArray(),
    select1: (options) =>
      chooseFirst(version, (each) => evaluateIn(each, options).nodeset().first()),
  };
}
