import { parseExpression } from '@anyxpath/core';
import { compileTemplate } from '@anyxpath/core/internal';
import type { BindingOptions } from '@anyxpath/documents/bindings';
import type { Settings } from '../settings.js';

/** Throws if any expression of the command line has a syntax error. */
export function checkSyntax({ expression, field = [], template, strict }: Settings): void {
  const options = { extendedSyntax: !strict };
  for (const text of [expression, ...field.map(([, value]) => value)])
    parseExpression(text, options);
  if (template !== undefined) compileTemplate(template, options);
}

/** What the command line says of the names in its expressions. */
export function bindingsOf({ ns, var: variables, strict, timeout }: Settings): BindingOptions {
  return { namespaces: ns, variables, strict, timeoutMs: timeout };
}
