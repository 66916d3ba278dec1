import type { Context } from '../api/context/context.js';
import type { Scalar } from '../model/values/conversions.js';
import type { KindOf } from './expression-type.js';

/** A function in a template. It is declared as a method, so that it may ask for a narrower node, such as an `Element`. */
export type TemplateFunction<N> = { apply(node: N): unknown }['apply'];

/**
 * The shape of a result. An expression gives one value, `[expression]` a list of texts,
 * `[expression, template]` a value for each node, and an object a record.
 */
export type Template = string | readonly Template[] | { readonly [key: string]: Template };

/**
 * A {@link Template} that may also hold functions, each of which gives its result for a node of type `N`.
 * Strings and arrays are described by few of their members, or a function under a key such as `link` or
 * `values` would be taken for their method of that name, and its node would have no type.
 */
export type TemplateFor<N> =
  | Pick<string, 'codePointAt'>
  | ArrayLike<TemplateFor<N>>
  | { readonly [key: string]: TemplateFor<N> }
  | TemplateFunction<N>;

type LeafOf<Kind, Text> = Kind extends 'nodes'
  ? Text | null
  : Kind extends 'string'
    ? string
    : Kind extends 'number'
      ? number
      : Kind extends 'boolean'
        ? boolean
        : Kind extends 'none'
          ? null
          : Scalar | null;

/** A template of the type `any` is not taken for a function, whose result could be anything. */
type ResultOf<F> = 0 extends 1 & F
  ? never
  : F extends (node: never) => infer Result
    ? Result
    : never;

/**
 * What a template gives. `Text` is the type of a node's value, and `Functions` that of the option
 * `functions`. Where an expression's text does not settle its type, it may be any scalar or `null`.
 */
export type Extracted<T, Text = string, Functions = object> = T extends string
  ? LeafOf<KindOf<T, Functions>, Text>
  : T extends (node: never) => unknown
    ? ResultOf<T>
    : T extends readonly [string]
      ? Text[]
      : T extends readonly [string, infer Item]
        ? Extracted<Item, Text, Functions>[]
        : T extends readonly unknown[]
          ? unknown[]
          : { -readonly [K in keyof T]: Extracted<T[K], Text, Functions> };

/** The functions of a call: those of its options, unless its context is a `Context`, which has its own. */
export type FunctionsAt<C, Functions> = 0 extends 1 & C
  ? Functions
  : C extends Pick<Context, 'getPosition' | 'getSize'>
    ? Record<string, unknown>
    : Functions;
