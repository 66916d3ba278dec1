import { library } from '../../functions/library.js';
import type { Value } from '../../model/values/conversions.js';
import type { Context } from './context.js';
import { expandedName, lookUp, tableOf } from './names.js';
import { unknownFunction } from './unknown-function.js';
import type { ValueInput } from './variable-context.js';

/** A function that expressions can call. Its arguments are already evaluated. */
export type XPathFunction<N = unknown> = (context: Context<N>, args: Value<N>[]) => ValueInput<N>;

/** Supplies the functions that an expression calls. */
export interface FunctionContext<N = unknown> {
  /** The function of a name. For an unknown one it throws, or returns nothing. */
  getFunction(
    uri: string | null,
    prefix: string | null,
    localName: string,
  ): XPathFunction<N> | null | undefined;
}

/** A table of functions, empty unless given some. A key is `name`, `prefix:name` or `{uri}name`. */
export class SimpleFunctionContext<N = unknown> implements FunctionContext<N> {
  readonly #functions: Record<string, XPathFunction<N>>;
  /** The shared functions behind this context's own. */
  protected readonly inherited: Readonly<Record<string, XPathFunction<N>>> = {};

  constructor(functions?: Readonly<Record<string, XPathFunction<N>>>) {
    this.#functions = tableOf(functions);
  }

  /** Adds or replaces a function, in this context alone. */
  registerFunction(uri: string | null, localName: string, implementation: XPathFunction<N>): void {
    this.#functions[expandedName(uri, localName)] = implementation;
  }

  /** {@inheritDoc FunctionContext.getFunction} */
  getFunction(uri: string | null, prefix: string | null, localName: string): XPathFunction<N> {
    const found =
      lookUp(this.#functions, uri, prefix, localName) ??
      lookUp(this.inherited, uri, prefix, localName);
    if (found) return found;
    throw unknownFunction(
      prefix,
      localName,
      Object.keys({ ...this.inherited, ...this.#functions }),
    );
  }
}

/** A table of functions that starts with those of XPath 1.0 and Jaxen's extras. */
export class XPathFunctionContext<N = unknown> extends SimpleFunctionContext<N> {
  /** {@inheritDoc SimpleFunctionContext.inherited} */
  protected override readonly inherited: Readonly<Record<string, XPathFunction<N>>> = library;
}
