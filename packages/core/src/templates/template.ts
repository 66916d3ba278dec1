import { XPathError, XPathLimitError, XPathTypeError } from '../errors.js';
import type { Scalar } from '../model/values/conversions.js';
import type { Expr } from '../syntax/expr.js';
import { parseExpression, type SyntaxOptions } from '../syntax/parser.js';

/**
 * The shape of a result. An expression gives one value, `[expression]` a list of texts,
 * `[expression, template]` a value for each node, and an object a record.
 */
export type Template = string | readonly Template[] | { readonly [key: string]: Template };

/** What a template gives. `Text` is the type of a node's value. */
export type Extracted<T, Text = string> = T extends string
  ? Scalar | null
  : T extends readonly [string]
    ? Text[]
    : T extends readonly [string, infer Item]
      ? Extracted<Item, Text>[]
      : T extends readonly unknown[]
        ? unknown[]
        : { -readonly [K in keyof T]: Extracted<T[K], Text> };

/** An expression of a template, with the keys that lead to it, such as `items[].title`. */
export interface TemplatePart {
  readonly expr: Expr;
  readonly key: string;
}

/** A template whose expressions are parsed. */
export type ParsedTemplate =
  | ({ readonly kind: 'value' | 'texts' } & TemplatePart)
  | ({ readonly kind: 'list'; readonly item: ParsedTemplate } & TemplatePart)
  | { readonly kind: 'record'; readonly fields: readonly (readonly [string, ParsedTemplate])[] };

/** The deepest that a template may nest. */
export const MAX_TEMPLATE_DEPTH = 64;

const named = new WeakSet<object>();

/** Whether an error's message already names a key. */
export function namesKey(error: XPathError): boolean {
  return named.has(error);
}

/** Puts the key at fault before the message of an error of ours, unless a key further in is there. */
export function withKey(error: unknown, key: string): unknown {
  if (error instanceof XPathError && !namesKey(error)) {
    named.add(error);
    if (key) error.message = `in the template at "${key}": ${error.message}`;
  }
  return error;
}

/** Whether a value is an object of keys, and no list, map or the like. */
export function isRecord(value: unknown): value is Record<string, unknown> {
  return Object.prototype.toString.call(value) === '[object Object]';
}

/** Checks a template and parses its expressions. */
export function parseTemplate(
  template: unknown,
  options: SyntaxOptions,
  key = '',
  depth = 0,
): ParsedTemplate {
  try {
    if (depth > MAX_TEMPLATE_DEPTH)
      throw new XPathLimitError(
        'TOO_DEEP',
        `a template may nest ${MAX_TEMPLATE_DEPTH} levels deep`,
      );
    if (typeof template === 'string')
      return { kind: 'value', expr: parseExpression(template, options), key };
    if (isRecord(template)) {
      const fields = Object.entries(template).map(
        ([name, field]) =>
          [name, parseTemplate(field, options, key ? `${key}.${name}` : name, depth + 1)] as const,
      );
      return { kind: 'record', fields };
    }
    if (!Array.isArray(template) || typeof template[0] !== 'string' || template.length > 2)
      throw new XPathTypeError(
        'WRONG_TYPE',
        'a template must be an expression, [expression], [expression, template] or an object',
      );
    const expr = parseExpression(template[0], options);
    if (template.length === 1) return { kind: 'texts', expr, key };
    return {
      kind: 'list',
      expr,
      key,
      item: parseTemplate(template[1], options, `${key}[]`, depth + 1),
    };
  } catch (error) {
    throw withKey(error, key);
  }
}

/** All the expressions of a template. */
export function partsOf(template: ParsedTemplate): TemplatePart[] {
  if (template.kind === 'record') return template.fields.flatMap(([, field]) => partsOf(field));
  return template.kind === 'list' ? [template, ...partsOf(template.item)] : [template];
}
