// The parts of an expression, which may be unfinished.
import { tokenize, type Token } from '@anyxpath/core/internal';

/** What a token does. */
export type Role =
  | 'name'
  | 'attribute'
  | 'axis'
  | 'function'
  | 'operator'
  | 'punctuation'
  | 'literal'
  | 'number'
  | 'variable';

/** A token with its role. */
export interface Part {
  readonly text: string;
  readonly from: number;
  readonly role: Role;
}

const PUNCTUATION = ['/', '//', '::', '(', ')', '[', ']', ','];

/** Whether an operator, and not an operand, must come after a part (XPath 1.0 §3.7). */
export function endsOperand(part: Part | undefined): boolean {
  if (!part || part.role === 'operator') return false;
  return part.role === 'punctuation' ? ')]'.includes(part.text) : part.text !== '@';
}

function roleOf({ kind, text }: Token, before: readonly Part[], next: Token): Role {
  if (kind === 'literal' || kind === 'number' || kind === 'variable') return kind;
  if (text === '@') return 'attribute';
  if (text === '.' || text === '..') return 'name';
  if (kind === 'symbol') return PUNCTUATION.includes(text) ? 'punctuation' : 'operator';
  if (endsOperand(before.at(-1))) return 'operator';
  if (next.text === '(') return 'function';
  if (next.text === '::') return 'axis';
  return before.at(-1)?.text === '@' ? 'attribute' : 'name';
}

/** Splits an expression. A literal that is not closed runs to the end. */
export function partsOf(expression: string): Part[] {
  const tokens = tokenize(expression);
  const parts: Part[] = [];
  for (const [i, token] of tokens.slice(0, -1).entries()) {
    const { text, position: from } = token;
    if (text === '"' || text === "'")
      return [...parts, { text: expression.slice(from), from, role: 'literal' }];
    parts.push({ text, from, role: roleOf(token, parts, tokens[i + 1]) });
  }
  return parts;
}
