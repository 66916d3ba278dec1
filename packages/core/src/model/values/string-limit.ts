import { XPathLimitError } from '../../errors.js';

/** The longest string that a function may build. Several of these fit a heap of 256 MB. */
export const MAX_STRING_LENGTH = 2 ** 25;

/** Up to this many parts, adding is quicker than `join`, and leaves few pieces. */
const FEW_PARTS = 8;

/** Throws if a string of this length, or several that add up to it, would be past a limit. */
export function checkStringLength(length: number, limit = MAX_STRING_LENGTH): void {
  if (length <= limit) return;
  throw new XPathLimitError(
    'TOO_LARGE',
    `the evaluation builds over ${limit} characters of text at once`,
  );
}

/** Joins strings, unless the result would be past the limit. */
export function joinStrings(parts: readonly string[], separator = ''): string {
  let length = separator.length * (parts.length - 1);
  for (const part of parts) length += part.length;
  checkStringLength(length);
  if (separator || parts.length > FEW_PARTS) return parts.join(separator);
  let text = '';
  for (const part of parts) text += part;
  return text;
}
