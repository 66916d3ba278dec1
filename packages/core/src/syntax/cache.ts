import type { Expr } from '../expr/expr.js';
import { parseExpression, type SyntaxOptions } from './parser.js';

const MAX_PARSED = 256;
const MAX_PARSED_LENGTH = 2048;

const parsed = new Map<string, Expr>();

/** Parses a text, or gives its tree from last time, to which its compiled closures are attached. */
export function parseShared(text: string, options: SyntaxOptions): Expr {
  if (typeof text !== 'string' || text.length > MAX_PARSED_LENGTH)
    return parseExpression(text, options);
  const key = `${options.extendedSyntax ? 'e' : '-'}${options.allowCreate ? 'c' : '-'}${text}`;
  let expr = parsed.get(key);
  if (!expr) {
    parsed.set(key, (expr = parseExpression(text, options)));
    if (parsed.size > MAX_PARSED) parsed.delete(parsed.keys().next().value!);
  }
  return expr;
}
