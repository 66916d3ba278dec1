// The nodes of a DOM or of an HTML parser are objects too, so a path such as `/childNodes/tagName`
// reads their properties. A path such as `/html/body` was meant for another class, and would find nothing.
import { XPathTypeError } from '@anyxpath/core';
import {
  describeTree,
  identifyTree,
  tokenize,
  type KnownTree,
  type Token,
} from '@anyxpath/core/internal';

/** The trees that have a class or a recipe of their own, but whose nodes can also be read as data. */
export const LINKED_TREES: readonly KnownTree[] = ['dom', 'domhandler', 'parse5', 'nodeHtmlParser'];

/** The names that an expression tests for. That of an attribute starts with `@`. */
function namesIn(tokens: readonly Token[]): string[] {
  return tokens.flatMap(({ kind, text }, i) => {
    if (kind !== 'name' || text === '*' || ['(', '::'].includes(tokens[i + 1].text)) return [];
    return tokens[i - 1]?.text === '@' ? `@${text}` : text;
  });
}

/** Throws `NOT_A_NODE` if the data is such a tree, and the expression searches it but names none of its properties. */
export function refuseSearchForMarkup(expression: string, data: unknown): void {
  const node: unknown = Array.isArray(data) ? data[0] : data;
  const kind = identifyTree(node);
  if (kind === undefined || !LINKED_TREES.includes(kind)) return;
  const tokens = tokenize(expression);
  const names = namesIn(tokens);
  if (names.some((name) => Object.hasOwn(node as object, name))) return;
  if (names.length === 0 && !tokens.some(({ text }) => text === '//')) return;
  throw new XPathTypeError('NOT_A_NODE', `this is ${describeTree(node)}`);
}
