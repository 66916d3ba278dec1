import { InputError } from '@anyxpath/core';

/** The error for a fault at an offset in a text. */
export function errorAt(code: string, reason: string, text: string, offset: number): InputError {
  let line = 1;
  let lineStart = 0;
  for (let at; (at = text.indexOf('\n', lineStart)) >= 0 && at < offset; line++) lineStart = at + 1;
  return new InputError(code, reason, line, offset - lineStart + 1);
}
