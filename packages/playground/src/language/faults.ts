// Errors in the page's terms. The library's advice names its options; here there are fields and buttons.
import { parseExpression, XPathError, XPathSyntaxError, type Advice } from '@anyxpath/core';
import { compileTemplate } from '@anyxpath/core/internal';
import type { Range } from '../protocol.js';
import { readTemplate } from './templates.js';

/** A syntax error, in words and as a range of the text. */
export interface SyntaxFault extends Range {
  readonly message: string;
}

const REMEDIES: Readonly<Record<string, string | undefined>> = {
  namespaces: 'Bind the prefix under “Prefixes and variables”.',
  variables: 'Give it a value under “Prefixes and variables”.',
  distinct: 'Use set:distinct().',
};

/** What a user of the page can do, as a sentence; `''` if the page has no such option. */
export function remedyFor({ option }: Advice): string {
  return REMEDIES[option] ?? '';
}

function asSentence(text: string): string {
  return `${text[0].toUpperCase()}${text.slice(1)}${/[.?]$/.test(text) ? '' : '.'}`;
}

/** What to tell the user of an error. */
export function describeError(error: unknown): string {
  const hasAdvice = error instanceof XPathError && error.advice;
  // A syntax error goes on with an excerpt, which the underline makes needless.
  const [fact] = (hasAdvice ? error.fact : (error as Error).message).split('\n');
  const hint = error instanceof XPathSyntaxError && !hasAdvice ? (error.hint ?? '') : '';
  return `${asSentence(fact)} ${hasAdvice ? remedyFor(error.advice!) : hint}`.trim();
}

/** Where the text ends too soon, its last character is marked. */
function faultAt(position: number, text: string, message: string): SyntaxFault {
  const from = Math.max(0, Math.min(position, text.trimEnd().length - 1));
  return { from, to: from + (/^[\w-]+/.exec(text.slice(from))?.[0].length ?? 1), message };
}

/** The syntax error of an expression, if it has one. */
export function findExpressionFault(text: string): SyntaxFault | undefined {
  try {
    if (text.trim()) parseExpression(text, { extendedSyntax: true });
    return undefined;
  } catch (error) {
    return faultAt((error as XPathSyntaxError).position ?? 0, text, describeError(error));
  }
}

/** The syntax error of a template or of one of its expressions, if it has one. */
export function findTemplateFault(text: string): SyntaxFault | undefined {
  try {
    if (text.trim()) compileTemplate(readTemplate(text), { extendedSyntax: true });
    return undefined;
  } catch (error) {
    if (error instanceof XPathError) {
      const { expression = text, position = 0 } = error as Partial<XPathSyntaxError>;
      return faultAt(text.indexOf(expression) + position, text, describeError(error));
    }
    const { lineNumber = 1, columnNumber = 1 } = error as Record<string, number | undefined>;
    const linesBefore = text.split('\n').slice(0, lineNumber - 1);
    const lineStart = linesBefore.reduce((length, line) => length + line.length + 1, 0);
    const message = `The template is unfinished or wrong at line ${lineNumber}, column ${columnNumber}. It is made of quoted expressions, [lists] and {objects}.`;
    return faultAt(lineStart + columnNumber - 1, text, message);
  }
}
