import { parseExpression, UnresolvableError } from '@anyxpath/core';
import { compileTemplate } from '@anyxpath/core/internal';
import type { BindingOptions } from '@anyxpath/documents/bindings';
import { hasSeveralInputs, type Settings } from '../settings.js';

/** Throws if any expression of the command line has a syntax error. */
export function checkSyntax({ expression, field = [], template, edits, strict }: Settings): void {
  const options = { extendedSyntax: !strict };
  parseExpression(expression, options);
  for (const [, text] of field) parseExpression(text, options);
  for (const edit of edits) {
    parseExpression(edit.expression, options);
    if (edit.action === 'set-expr') parseExpression(edit.value, options);
  }
  if (template !== undefined) compileTemplate(template, options);
}

/**
 * What the command line says of the names in its expressions. Among several inputs, a prefix that one
 * does not declare is no error there, and is added to `undeclared`.
 */
export function bindingsOf(settings: Settings, undeclared: Set<string>): BindingOptions {
  const { ns: namespaces, var: variables, strict, timeout: timeoutMs } = settings;
  const onUndeclaredPrefix = hasSeveralInputs(settings)
    ? (prefix: string): void => void undeclared.add(prefix)
    : undefined;
  return { namespaces, variables, strict, timeoutMs, onUndeclaredPrefix };
}

/** The error for a prefix that is found to be unbound only when all has been read. */
export function unboundPrefixError(prefix: string): UnresolvableError {
  return new UnresolvableError('UNBOUND_PREFIX', `the prefix "${prefix}" is not bound`, {
    advice: { option: 'namespaces', value: prefix },
  });
}
