import { XPathError, XPathLimitError, XPathTypeError } from '../errors.js';
import type { Expr } from '../syntax/expr.js';
import { CONTEXT_NODE } from '../syntax/forms.js';
import { parseExpression, type SyntaxOptions } from '../syntax/parser.js';
import type { TemplateFunction } from './template-types.js';

/** An expression of a template, with the keys that lead to it, such as `items[].title`. */
export interface TemplatePart {
  readonly expr: Expr;
  readonly key: string;
}

/**
 * A template whose expressions are parsed. Equal templates share it, so it holds no function: only the
 * place of each among those of {@link functionsOf}, with `.` as its expression.
 */
export type ParsedTemplate =
  | ({ readonly kind: 'value' | 'texts' } & TemplatePart)
  | ({ readonly kind: 'function'; readonly slot: number } & TemplatePart)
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
    const place = key && `in the template at "${key}": `;
    Object.assign(error, { message: place + error.message, fact: place + error.fact });
  }
  return error;
}

/** Whether a value is an object of keys, and no list, map or the like. */
export function isRecord(value: unknown): value is Record<string, unknown> {
  return Object.prototype.toString.call(value) === '[object Object]';
}

/** Checks a template and parses its expressions. */
export function parseTemplate(whole: unknown, options: SyntaxOptions): ParsedTemplate {
  let slots = 0;

  function parsePart(template: unknown, key: string, depth: number): ParsedTemplate {
    if (depth > MAX_TEMPLATE_DEPTH)
      throw new XPathLimitError(
        'TOO_DEEP',
        `a template may nest ${MAX_TEMPLATE_DEPTH} levels deep`,
      );
    if (typeof template === 'string')
      return { kind: 'value', expr: parseExpression(template, options), key };
    if (typeof template === 'function')
      return { kind: 'function', slot: slots++, expr: CONTEXT_NODE, key };
    if (isRecord(template)) {
      const fields = Object.entries(template).map(
        ([name, field]) => [name, parse(field, key ? `${key}.${name}` : name, depth + 1)] as const,
      );
      return { kind: 'record', fields };
    }
    if (!Array.isArray(template) || typeof template[0] !== 'string' || template.length > 2)
      throw new XPathTypeError(
        'WRONG_TYPE',
        'a template must be an expression, [expression], [expression, template], an object or a function',
      );
    const expr = parseExpression(template[0], options);
    if (template.length === 1) return { kind: 'texts', expr, key };
    return { kind: 'list', expr, key, item: parse(template[1], `${key}[]`, depth + 1) };
  }

  function parse(template: unknown, key: string, depth: number): ParsedTemplate {
    try {
      return parsePart(template, key, depth);
    } catch (error) {
      throw withKey(error, key);
    }
  }

  return parse(whole, '', 0);
}

/** The functions of a template that has been checked, in the order written. */
export function functionsOf(template: unknown): TemplateFunction<unknown>[] {
  if (typeof template === 'function') return [template as TemplateFunction<unknown>];
  return typeof template === 'string' ? [] : Object.values(template!).flatMap(functionsOf);
}

/** All the expressions of a template. */
export function partsOf(template: ParsedTemplate): TemplatePart[] {
  if (template.kind === 'record') return template.fields.flatMap(([, field]) => partsOf(field));
  return template.kind === 'list' ? [template, ...partsOf(template.item)] : [template];
}

/** How many values, lists and records a template describes. */
export function widthOf(template: ParsedTemplate): number {
  if (template.kind === 'record')
    return template.fields.reduce((width, [, field]) => width + widthOf(field), 1);
  return template.kind === 'list' ? 1 + widthOf(template.item) : 1;
}
