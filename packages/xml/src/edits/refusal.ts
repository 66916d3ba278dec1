import { XPathError, XPathTypeError } from '@anyxpath/core';

/** The error for an edit that cannot be made. */
export function refusal(
  reason: string,
  details?: ConstructorParameters<typeof XPathError>[2],
): XPathError {
  return new XPathError('EDIT_REFUSED', `cannot edit: ${reason}`, details);
}

/** Throws unless an argument is a string. `what` names it. */
export function requireString(value: unknown, what: string): asserts value is string {
  if (typeof value === 'string') return;
  const type = value === null ? 'null' : typeof value;
  throw new XPathTypeError('WRONG_TYPE', `${what} must be a string, not ${type}`);
}
