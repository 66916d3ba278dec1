import type { Expr } from '../syntax/expr.js';
import { parseExpression, type SyntaxOptions } from '../syntax/parser.js';
import { Program } from './program.js';

const MAX_TEXTS = 256;
const MAX_TEXT_LENGTH = 2048;

/** A cache for each combination of the syntax options. A text that was seen only once has `null`. */
const byText: Map<string, Program | null>[] = [];
const byTree = new WeakMap<Expr, Program>();

/** The program of a text, shared with recent uses of the same text. */
export function programOfText(text: string, options: SyntaxOptions): Program {
  const syntax = (options.extendedSyntax ? 1 : 0) + (options.allowCreate ? 2 : 0);
  const programs = (byText[syntax] ??= new Map());
  const known = programs.get(text);
  if (known) return known;
  const program = new Program(parseExpression(text, options));
  if (programs.size === MAX_TEXTS && known === undefined) programs.clear();
  // Texts that are built on the fly never come again, and keeping their trees costs as much as parsing them.
  if (text.length <= MAX_TEXT_LENGTH) programs.set(text, known === null ? program : null);
  return program;
}

/** The program of a tree, made on first use. */
export function programOfTree(expr: Expr): Program {
  let program = byTree.get(expr);
  if (!program) byTree.set(expr, (program = new Program(expr)));
  return program;
}
